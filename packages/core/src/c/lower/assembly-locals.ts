/**
 * Inline assembly that is written for cc65 finds locals on the software stack and `register` variables in the register
 * bank. Ours are in neither, so they are put there for as long as such a run lasts.
 */
import type { AssemblyLine, Value, Width } from '../../ir/ir.ts'
import { globalAddress } from '../../ir/values.ts'
import type { Entity } from '../tree.ts'
import { sizeOf } from '../types.ts'
import { implied, instruction } from './assembly-lines.ts'
import type { Emitter } from './emitter.ts'

export interface Loan {
  /** These go at the start and at the end of the run, and keep the registers. */
  readonly lines: readonly AssemblyLine[]
  /** Emits what must follow the run. */
  takeBack(): void
}

interface Part {
  readonly entity: Entity
  readonly offset: number
  readonly width: Width
}

/** From its lowest address up. */
function partsOf(entity: Entity): Part[] {
  const size = sizeOf(entity.type)
  if (size === 4) return [{ entity, offset: 0, width: 4 }]
  return Array.from({ length: (size + 1) >> 1 }, (_, word) => ({
    entity,
    offset: word * 2,
    width: word * 2 + 1 < size ? 2 : 1,
  }))
}

const addressOf = (emitter: Emitter, { entity, offset }: Part) => emitter.offset(emitter.variable(entity), offset)

const pushes = { 1: 'pusha', 2: 'pushax', 4: 'pusheax' }
const pops = { 1: 'popa', 2: 'popax', 4: 'popeax' }

/** No local is touched while the stack pointer is moved, since it may be reached through that. */
export function lendOnStack(emitter: Emitter, locals: readonly Entity[]): Loan {
  const parts = locals.flatMap((entity) => partsOf(entity).reverse())
  const values = parts.map((part) => emitter.load(addressOf(emitter, part), part.width))
  for (const value of values) emitter.routine(pushes[value.width as Width], 0, value)
  const takeBack = () => {
    const popped = parts.toReversed().map((part) => [part, emitter.routine(pops[part.width], part.width)] as const)
    for (const [part, value] of popped) emitter.store(addressOf(emitter, part), value)
  }
  return { lines: [], takeBack }
}

/** The variables go to a static area, which changes places with the bank before the run and again after it. */
export function lendInRegisterBank(emitter: Emitter, banked: ReadonlyMap<Entity, number>): Loan {
  const size = Math.max(0, ...[...banked].map(([{ type }, offset]) => offset + sizeOf(type)))
  const area = size > 0 ? emitter.module.scratch(`${emitter.fn.title}.registers`, size, emitter.span) : ''
  const eachPart = (move: (own: Value, lent: Value, width: Width) => void) => {
    for (const [entity, start] of banked)
      for (const part of partsOf(entity))
        move(addressOf(emitter, part), globalAddress(area, start + part.offset), part.width)
  }
  const swaps = [...banked].flatMap(([{ type }, start]) =>
    Array.from({ length: sizeOf(type) }, (_, index) => [
      instruction('lda', 'zeroPage', 'regbank', start + index),
      implied('pha'),
      instruction('lda', 'absolute', area, start + index),
      instruction('sta', 'zeroPage', 'regbank', start + index),
      implied('pla'),
      instruction('sta', 'absolute', area, start + index),
    ]),
  )
  eachPart((own, lent, width) => emitter.store(lent, emitter.load(own, width)))
  return {
    lines: size > 0 ? [implied('pha'), ...swaps.flat(), implied('pla')] : [],
    takeBack: () => eachPart((own, lent, width) => emitter.store(own, emitter.load(lent, width))),
  }
}
