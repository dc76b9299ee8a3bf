/**
 * Follows IR values through the back end's passes, for a debugger, without those passes knowing. It rests on one rule:
 * a pass leaves alone what a live cell holds beside any instruction that it keeps. So after each pass, the facts beside
 * the survivors are kept where their cell is still live, and spread along the block again through copies.
 */
import { A, type Cell, type Cells, X, Y } from './cells.ts'
import type { Code, CodeBlock, Op } from './code.ts'
import { Liveness } from './liveness.ts'
import { cellOf } from './operands.ts'

/** That a cell holds the byte with some number. */
export type Fact = number

const byteNumbers = 2 ** 24
export const factOf = (cell: Cell, byte: number): Fact => cell * byteNumbers + byte
export const cellIn = (fact: Fact): Cell => Math.floor(fact / byteNumbers)
export const byteIn = (fact: Fact): number => fact % byteNumbers

const registers: Record<string, Cell> = { a: A, x: X, y: Y }

function copyIn({ mnemonic, operand, details, loads, stores, transfers }: Op): { from: Cell; to: Cell } | undefined {
  const cell = cellOf(operand)
  const [from, to] = transfers !== undefined ? [transfers, registers[mnemonic[2]]] : [stores ?? cell, loads ?? cell]
  const isCopy = (transfers ?? loads ?? stores) !== undefined && !details.guard
  return isCopy && from !== undefined && to !== undefined ? { from, to } : undefined
}

/** What holds on the other side of an instruction. */
function across(each: Op, facts: Iterable<Fact>, direction: 'forward' | 'backward'): Fact[] {
  const copy = copyIn(each)
  const [source, target] = direction === 'forward' ? [copy?.from, copy?.to] : [copy?.to, copy?.from]
  const result: Fact[] = []
  for (const fact of facts) {
    if (!each.writes.includes(cellIn(fact))) result.push(fact)
    if (cellIn(fact) === source) result.push(factOf(target as Cell, byteIn(fact)))
  }
  return result
}

/** Before each instruction of each block, and after its last. `Liveness` edits code, so it is given a copy. */
function liveCells(code: Code): Map<CodeBlock, Cells[]> {
  const copies = new Map(code.blocks.map((block): [CodeBlock, CodeBlock] => [block, { ...block, predecessors: [] }]))
  for (const copy of copies.values()) for (const next of copy.successors) copies.get(next)?.predecessors.push(copy)
  const liveness = new Liveness({ ...code, blocks: [...copies.values()] })
  return new Map(
    [...copies].map(([block, copy]) => {
      const afterNeeded = new Map<Op, Cells>()
      liveness.walk(copy, (each, live) => afterNeeded.set(each, live.fixed()))
      const sets = [liveness.before(copy)]
      for (const each of block.ops) sets.push(afterNeeded.get(each) ?? sets[sets.length - 1])
      return [block, sets]
    }),
  )
}

export class ValueLocations {
  private readonly code: Code
  private before = new Map<Op, readonly Fact[]>()
  private after = new Map<Op, readonly Fact[]>()

  constructor(code: Code) {
    this.code = code
  }

  holdBefore(each: Op, facts: readonly Fact[]): void {
    this.before.set(each, [...(this.before.get(each) ?? []), ...facts])
  }

  rename(old: Op, renamed: Op, rename: (cell: Cell) => Cell): void {
    for (const side of [this.before, this.after]) {
      const facts = side.get(old)?.map((fact) => factOf(rename(cellIn(fact)), byteIn(fact)))
      if (facts) side.set(renamed, facts)
    }
  }

  forget(each: Op): void {
    this.before.delete(each)
    this.after.delete(each)
  }

  /** Call after each pass. */
  settle(): void {
    const before = new Map<Op, Fact[]>()
    const after = new Map<Op, Fact[]>()
    for (const [{ ops }, live] of liveCells(this.code)) {
      const held = live.map(() => new Set<Fact>())
      const add = (at: number, facts: readonly Fact[] = []) => {
        for (const fact of facts) if (live[at].has(cellIn(fact))) held[at].add(fact)
      }
      for (let at = ops.length - 1; at >= 0; at--) {
        add(at + 1, this.after.get(ops[at]))
        add(at, this.before.get(ops[at]))
        add(at, across(ops[at], held[at + 1], 'backward'))
      }
      for (const [at, each] of ops.entries()) {
        add(at + 1, across(each, held[at], 'forward'))
        before.set(each, [...held[at]])
        after.set(each, [...held[at + 1]])
      }
    }
    this.before = before
    this.after = after
  }

  /** All that holds before each instruction of finished code, whether it is live or merely not yet overwritten. */
  everywhere(): Map<Op, ReadonlySet<Fact>> {
    const live = liveCells(this.code)
    const found = new Map<Op, ReadonlySet<Fact>>()
    const leaving = new Map<CodeBlock, ReadonlySet<Fact>>()
    const pending = new Set(this.code.blocks)
    for (const block of pending) {
      pending.delete(block)
      const [first = [], ...others] = block.predecessors.flatMap((it) => leaving.get(it) ?? [])
      let facts = block === this.code.blocks[0] ? [] : [...first].filter((it) => others.every((set) => set.has(it)))
      for (const [at, each] of block.ops.entries()) {
        const held = new Set([...facts, ...(this.before.get(each) ?? [])])
        found.set(each, held)
        facts = [...across(each, held, 'forward'), ...(this.after.get(each) ?? [])]
        // Another activation uses the same cells, and only the live ones are put back.
        if (each.details.reenters) facts = facts.filter((fact) => live.get(block)?.[at + 1].has(cellIn(fact)))
      }
      const out = new Set(facts)
      if (out.size === leaving.get(block)?.size) continue
      leaving.set(block, out)
      for (const next of block.successors) pending.add(next)
    }
    return found
  }
}
