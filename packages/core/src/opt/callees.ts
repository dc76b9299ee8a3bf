/** What one function's optimisation may ask about those that it calls. Each question is as narrow as it can be, so that an edit to a callee seldom changes the answer. */
import { instructionsOf, terminatorOf } from '../ir/graph.ts'
import type { Instruction, IrFunction, Signature, Value } from '../ir/ir.ts'

export interface Callees {
  /** Its optimised body, unless that costs more than `mostCost` and has not asked to be inlined. */
  body(name: string, mostCost: number): IrFunction | undefined
  /** Its signature, if all its results are less than 256. */
  returningByte(name: string): Signature | undefined
}

const free = new Set(['parameter', 'phi', 'zext', 'trunc', 'jump', 'return', 'unreachable'])

/** Roughly the instructions' size, in units of three bytes. */
export function costOf(instructions: readonly Instruction[]): number {
  let cost = 0
  for (const { op, width, operands } of instructions) {
    if (!free.has(op)) cost += op === 'call' ? operands.length * 2 : Math.max(width, operands.at(-1)?.width ?? 1)
  }
  return cost
}

/** By its form alone, which is enough once a function has been narrowed. */
export function isPlainlyByte(value: Value): boolean {
  return value.op === 'const' ? value.value < 0x100 : value.op === 'zext' && value.operands[0].width === 1
}

function returnsByte({ blocks, signature }: IrFunction): boolean {
  const ends = blocks.map(terminatorOf).filter(({ op }) => op === 'return')
  return signature.result > 0 && ends.every(({ operands }) => isPlainlyByte(operands[0]))
}

/** An optimised body does not change. */
const measures = new WeakMap<IrFunction, { readonly cost: number; readonly returnsByte: boolean }>()

function measure(body: IrFunction) {
  let known = measures.get(body)
  if (!known) {
    known = { cost: costOf(instructionsOf(body)), returnsByte: returnsByte(body) }
    measures.set(body, known)
  }
  return known
}

/** `bodyOf` gives the optimised body of a function that has been compiled already. */
export function calleesFrom(bodyOf: (name: string) => IrFunction | undefined): Callees {
  return {
    body(name, mostCost) {
      const body = bodyOf(name)
      if (!body || body.inline === 'never') return undefined
      return body.inline || measure(body).cost <= mostCost ? body : undefined
    },
    returningByte(name) {
      const body = bodyOf(name)
      return body && measure(body).returnsByte ? body.signature : undefined
    },
  }
}
