/** Orders and dominance, for IR blocks and machine blocks alike. */

export interface Node<T> {
  /** Small, and different for each node of a graph. */
  readonly id: number
  readonly successors: readonly T[]
  readonly predecessors: readonly T[]
}

/** A node's first successor comes as early as it can. */
export function reversePostorder<T>(entry: T, successorsOf = (node: T) => (node as Node<T>).successors): T[] {
  const order: T[] = []
  const seen = new Set([entry])
  const visiting = (node: T) => {
    const successors = successorsOf(node)
    return { node, successors, left: successors.length }
  }
  const stack = [visiting(entry)]
  while (stack.length > 0) {
    const top = stack[stack.length - 1]
    if (top.left === 0) {
      order.push(top.node)
      stack.pop()
      continue
    }
    const next = top.successors[--top.left]
    if (seen.has(next)) continue
    seen.add(next)
    stack.push(visiting(next))
  }
  return order.reverse()
}

const filled = (length: number, value: number): number[] => new Array(length).fill(value)

/** The iterative algorithm of Cooper, Harvey and Kennedy, over nodes given in reverse postorder. */
export class Dominators<T extends Node<T>> {
  private readonly order: readonly T[]
  /** By id. */
  private readonly indexes: (number | undefined)[]
  private readonly parents: number[]
  /** A subtree is the run of `sizes[n]` numbers from `numbers[n]`. */
  private readonly numbers: number[]
  private readonly sizes: number[]

  constructor(order: readonly T[]) {
    this.order = order
    const indexes = new Array<number | undefined>(order.reduce((most, { id }) => Math.max(most, id + 1), 0))
    for (let index = 0; index < order.length; index++) indexes[order[index].id] = index
    this.indexes = indexes
    const parents = filled(order.length, -1)
    parents[0] = 0
    for (let changed = true; changed; ) {
      changed = false
      for (let index = 1; index < order.length; index++) {
        let parent = -1
        const { predecessors } = order[index]
        for (let at = 0; at < predecessors.length; at++) {
          let other = indexes[predecessors[at].id] ?? -1
          if (other < 0 || parents[other] < 0) continue
          if (parent < 0) parent = other
          while (parent !== other) {
            if (parent > other) parent = parents[parent]
            else other = parents[other]
          }
        }
        changed ||= parents[index] !== parent
        parents[index] = parent
      }
    }
    this.parents = parents
    this.sizes = filled(order.length, 1)
    for (let index = order.length - 1; index > 0; index--) this.sizes[parents[index]] += this.sizes[index]
    this.numbers = filled(order.length, 0)
    const used = filled(order.length, 1)
    for (let index = 1; index < order.length; index++) {
      this.numbers[index] = this.numbers[parents[index]] + used[parents[index]]
      used[parents[index]] += this.sizes[index]
    }
  }

  /** The immediate dominator; the entry's is itself. */
  parent(node: T): T {
    return this.order[this.parents[this.indexes[node.id] ?? 0]]
  }

  dominates(above: T, below: T): boolean {
    const top = this.indexes[above.id] ?? 0
    const distance = this.numbers[this.indexes[below.id] ?? 0] - this.numbers[top]
    return distance >= 0 && distance < this.sizes[top]
  }
}
