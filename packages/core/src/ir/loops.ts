import { Dominators, type Node } from './dominators.ts'

export interface Loop<T> {
  readonly header: T
  /** With those of inner loops. */
  readonly blocks: Set<T>
  /** The blocks that go back to the header. */
  readonly latches: readonly T[]
  readonly parent: Loop<T> | undefined
  readonly depth: number
}

/** The natural loops of a graph given in reverse postorder. */
export class Loops<T extends Node<T>> {
  /** A loop comes before those inside it. */
  readonly all: Loop<T>[] = []
  readonly dominators: Dominators<T>
  private readonly innermost = new Map<T, Loop<T>>()

  constructor(order: readonly T[]) {
    this.dominators = new Dominators(order)
    for (const header of order) {
      const latches = header.predecessors.filter((block) => this.dominators.dominates(header, block))
      if (latches.length === 0) continue
      const blocks = new Set([header, ...latches])
      for (const block of blocks) if (block !== header) for (const before of block.predecessors) blocks.add(before)
      const parent = this.innermost.get(header)
      const loop = { header, blocks, latches, parent, depth: (parent?.depth ?? 0) + 1 }
      for (const block of blocks) this.innermost.set(block, loop)
      this.all.push(loop)
    }
  }

  of(block: T): Loop<T> | undefined {
    return this.innermost.get(block)
  }

  depth(block: T): number {
    return this.innermost.get(block)?.depth ?? 0
  }
}

export function entriesOf<T extends Node<T>>(loop: Loop<T>): T[] {
  return loop.header.predecessors.filter((block) => !loop.blocks.has(block))
}

/** The blocks that can leave the loop. */
export function exitsOf<T extends Node<T>>(loop: Loop<T>): T[] {
  return [...loop.blocks].filter((block) => block.successors.some((successor) => !loop.blocks.has(successor)))
}
