/** Notes each statement as it is lowered, and then gives the function's outline. */
import type { Block, Instruction, IrFunction } from '../../ir/ir.ts'
import type { Routine, Step } from '../../object/outline.ts'
import type { Entity, Expression, Initialiser } from '../tree.ts'
import { type DataUses, type Naming, Phrase } from './phrase.ts'

/** What a step consists of: expressions, plain words, and a variable with its initialiser. */
export type Part = Expression | string | undefined | { readonly entity: Entity; readonly initialiser: Initialiser }

interface Noted {
  readonly kind: Step['kind']
  readonly parts: readonly Part[]
  readonly guard: number
  /** Of the first instruction that is made for it. */
  readonly firstId: number
}

/** The number that a step gives a whole variable, if it does nothing else. */
function constantSet([part, ...rest]: readonly Part[]): number | undefined {
  if (typeof part !== 'object' || rest.length > 0) return undefined
  let value: Expression | undefined
  if (!('kind' in part)) value = part.entity.type.kind === 'integer' ? part.initialiser.parts[0]?.value : undefined
  else if (part.kind === 'assign' && part.target.kind === 'entity') value = part.value
  return value?.kind === 'number' && value.type.kind === 'integer' && Number.isSafeInteger(value.value)
    ? value.value
    : undefined
}

function noteSymbols(instruction: Instruction, symbols: Set<string>): void {
  for (const operand of instruction.operands) if (operand.op === 'global') symbols.add(operand.symbol)
  if (instruction.op !== 'assembly') return
  for (const line of instruction.lines)
    if (line.kind === 'instruction' && line.operand?.symbol) symbols.add(line.operand.symbol)
}

export class Outliner {
  private readonly fn: IrFunction
  private readonly noted: Noted[] = []
  private guard = -1
  /** How many statement expressions stand around what is being lowered. */
  private depth = 0

  constructor(fn: IrFunction) {
    this.fn = fn
    this.step('gap')
  }

  /** The instructions made from now on belong to this step. */
  step(kind: Step['kind'], ...parts: Part[]): void {
    if (this.depth === 0) this.noted.push({ kind, parts, guard: this.guard, firstId: this.fn.nextId })
  }

  /** A step that holds those which `lower` makes. */
  around(kind: 'choice' | 'option' | 'loop', parts: Part[], lower: () => void): void {
    if (this.depth > 0) {
      lower()
      return
    }
    const outer = this.guard
    this.step(kind, ...parts)
    this.guard = this.noted.length - 1
    lower()
    this.guard = outer
    if (kind === 'loop') this.step('gap')
  }

  /** The statements that `lower` meets are part of the present step, whose phrase reads them. */
  within(lower: () => void): void {
    this.depth++
    lower()
    this.depth--
  }

  /** A `case` holds the steps up to the next one. */
  startCase(title: string): void {
    if (this.depth > 0) return
    const { kind, guard } = this.noted[this.guard]
    if (kind === 'option') this.guard = guard
    this.step('option', title)
    this.guard = this.noted.length - 1
  }

  finish(naming: Naming, uses: DataUses): Routine {
    const { fn, noted } = this
    const links = noted.map(() => ({ next: new Set<number>(), symbols: new Set<string>(), site: -1 }))
    const ends = new Map<Block, { first: number; last: number }>()
    let site = 0
    let current = 0
    for (const block of fn.blocks) {
      let first: number | undefined
      for (const instruction of block.instructions) {
        const previous = current
        while (instruction.id >= noted[current + 1]?.firstId) current++
        if (first !== undefined && previous !== current) links[previous].next.add(current)
        first ??= current
        if (links[current].site < 0) links[current].site = site
        noteSymbols(instruction, links[current].symbols)
        site++
      }
      ends.set(block, { first: first ?? current, last: current })
    }
    for (const [block, { last }] of ends)
      for (const successor of block.successors) links[last].next.add(ends.get(successor)?.first ?? last)
    links[0].next.add(ends.get(fn.blocks[0])?.first ?? 0)
    // One with no instruction stands where the next one does.
    for (const link of links.toReversed()) site = link.site = link.site < 0 ? site : link.site

    const steps = noted.map(({ kind, parts, guard }, index): Step => {
      const phrase = new Phrase(naming, uses)
      phrase.word(kind)
      for (const part of parts) {
        if (typeof part !== 'object') phrase.word(part ?? '')
        else if ('kind' in part) phrase.expression(part)
        else phrase.initialiser(part.entity, part.initialiser)
      }
      const { shape, names, writes, calls, fills, updates } = phrase.result()
      const { next, symbols, site } = links[index]
      const unnamed = [...symbols].filter((symbol) => !names.includes(symbol))
      const others = unnamed.length > 0 ? unnamed : undefined
      const sets = kind === 'action' ? constantSet(parts) : undefined
      return { kind, shape, names, writes, calls, fills, updates, others, guard, next: [...next], site, sets }
    })
    return { name: fn.name, title: fn.title, steps }
  }
}
