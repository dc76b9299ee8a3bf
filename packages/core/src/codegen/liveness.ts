import { CellSet } from './cells.ts'
import type { Code, CodeBlock, Op } from './code.ts'

/** Which cells hold something that will be used. Working it out also removes the instructions that nothing needs. */
export class Liveness {
  private readonly entering: CellSet[] = []
  private readonly leaving: CellSet[] = []
  private readonly live: CellSet

  constructor(code: Code) {
    const live = new CellSet(code.cellCount)
    this.live = live
    for (const block of code.blocks) {
      this.entering[block.id] = new CellSet(code.cellCount)
      this.leaving[block.id] = new CellSet(code.cellCount)
    }
    const wasteful = new Set<CodeBlock>()
    const pending = new Set(code.blocks.toReversed())
    for (const block of pending) {
      pending.delete(block)
      live.assign(this.after(block))
      wasteful.delete(block)
      for (let index = block.ops.length - 1; index >= 0; index--) {
        if (isNeeded(block.ops[index], live)) step(block.ops[index], live)
        else wasteful.add(block)
      }
      if (!this.before(block).absorb(live)) continue
      for (const predecessor of block.predecessors) if (this.after(predecessor).absorb(live)) pending.add(predecessor)
    }
    for (const block of wasteful) {
      live.assign(this.after(block))
      const kept: Op[] = []
      for (let index = block.ops.length - 1; index >= 0; index--) {
        if (!isNeeded(block.ops[index], live)) continue
        step(block.ops[index], live)
        kept.push(block.ops[index])
      }
      block.ops = kept.reverse()
    }
  }

  before(block: CodeBlock): CellSet {
    return this.entering[block.id]
  }

  after(block: CodeBlock): CellSet {
    return this.leaving[block.id]
  }

  /** Visits a block's instructions from the last, each with what is live after it. The set is reused. */
  walk(block: CodeBlock, visit: (each: Op, live: CellSet, index: number) => void): void {
    this.live.assign(this.after(block))
    for (let index = block.ops.length - 1; index >= 0; index--) {
      visit(block.ops[index], this.live, index)
      step(block.ops[index], this.live)
    }
  }

  /** The live registers and flags, as bits, before each instruction and after the last. */
  registers(block: CodeBlock): Uint8Array {
    const masks = new Uint8Array(block.ops.length + 1)
    masks[0] = this.before(block).registers
    this.walk(block, (_, live, index) => {
      masks[index + 1] = live.registers
    })
    return masks
  }
}

function isNeeded(each: Op, live: CellSet): boolean {
  if (each.hasEffect) return true
  for (const cell of each.writes) if (live.has(cell)) return true
  return false
}

function step(each: Op, live: CellSet): void {
  for (const cell of each.writes) live.delete(cell)
  for (const cell of each.reads) live.add(cell)
}
