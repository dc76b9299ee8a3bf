import { CellSet, type Cells, type FixedCells, noCells } from './cells.ts'
import type { Code, CodeBlock, Op } from './code.ts'

/** Which cells hold something that will be used. Working it out also removes the instructions that nothing needs. */
export class Liveness {
  /** By block id. */
  private readonly entering: FixedCells[]
  private readonly live: CellSet

  constructor({ blocks, blockCount, cellCount }: Pick<Code, 'blocks' | 'blockCount' | 'cellCount'>) {
    this.live = new CellSet(cellCount)
    this.entering = new Array(blockCount).fill(noCells)
    const isStale: boolean[] = new Array(blockCount).fill(true)
    const isWasteful: boolean[] = new Array(blockCount).fill(false)
    // Each sweep takes a block once, so one with hundreds of successors is not done again for each of them.
    for (let changed = true; changed; ) {
      changed = false
      for (let position = blocks.length - 1; position >= 0; position--) {
        const block = blocks[position]
        if (!isStale[block.id]) continue
        isStale[block.id] = false
        isWasteful[block.id] = this.passThrough(block)
        if (!this.grow(block)) continue
        for (const predecessor of block.predecessors) isStale[predecessor.id] = true
        changed = true
      }
    }
    for (const block of blocks) if (isWasteful[block.id]) this.dropNeedless(block)
  }

  before(block: CodeBlock): Cells {
    return this.entering[block.id]
  }

  /** Visits a block's instructions from the last, each with what is live after it. The set is reused. */
  walk(block: CodeBlock, visit: (each: Op, live: CellSet, index: number) => void): void {
    const live = this.after(block)
    for (let index = block.ops.length - 1; index >= 0; index--) {
      visit(block.ops[index], live, index)
      step(block.ops[index], live)
    }
  }

  /** The live registers and flags, as bits, before each instruction and after the last. */
  registers({ ops, successors }: CodeBlock): number[] {
    let live = 0
    for (const next of successors) live |= this.entering[next.id].registers
    const masks: number[] = new Array(ops.length + 1).fill(live)
    for (let index = ops.length - 1; index >= 0; index--)
      masks[index] = (masks[index + 1] & ~ops[index].registersWritten) | ops[index].registersRead
    return masks
  }

  private after({ successors }: CodeBlock): CellSet {
    this.live.clear()
    for (let index = 0; index < successors.length; index++) this.live.addAll(this.entering[successors[index].id])
    return this.live
  }

  /** Leaves in `live` what the block needs, and says whether it has instructions that nothing needs. */
  private passThrough(block: CodeBlock): boolean {
    const live = this.after(block)
    let isWasteful = false
    for (let index = block.ops.length - 1; index >= 0; index--) {
      if (isNeeded(block.ops[index], live)) step(block.ops[index], live)
      else isWasteful = true
    }
    return isWasteful
  }

  /** The sets only grow, so one of the same size is the same. */
  private grow(block: CodeBlock): boolean {
    const known = this.entering[block.id]
    if (known.registers === this.live.registers && known.bytes().length === this.live.size) return false
    this.entering[block.id] = this.live.fixed()
    return true
  }

  private dropNeedless(block: CodeBlock): void {
    const live = this.after(block)
    const kept: Op[] = []
    for (let index = block.ops.length - 1; index >= 0; index--) {
      if (!isNeeded(block.ops[index], live)) continue
      step(block.ops[index], live)
      kept.push(block.ops[index])
    }
    block.ops = kept.reverse()
  }
}

function isNeeded({ hasEffect, registersWritten, bytesWritten }: Op, live: CellSet): boolean {
  if (hasEffect || (registersWritten & live.registers) !== 0) return true
  for (let index = 0; index < bytesWritten.length; index++) if (live.has(bytesWritten[index])) return true
  return false
}

function step({ registersRead, registersWritten, bytesRead, bytesWritten }: Op, live: CellSet): void {
  live.registers = (live.registers & ~registersWritten) | registersRead
  for (let index = 0; index < bytesWritten.length; index++) live.delete(bytesWritten[index])
  for (let index = 0; index < bytesRead.length; index++) live.add(bytesRead[index])
}
