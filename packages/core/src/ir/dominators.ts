/** Orders and dominance, for IR blocks and machine blocks alike. */

export interface Node<T> {
  readonly successors: readonly T[]
  readonly predecessors: readonly T[]
}

/** A node's first successor comes as early as it can. */
export function reversePostorder<T>(entry: T, successorsOf = (node: T) => (node as Node<T>).successors): T[] {
  const order: T[] = []
  const seen = new Set([entry])
  const stack = [{ node: entry, pending: [...successorsOf(entry)] }]
  while (stack.length > 0) {
    const top = stack[stack.length - 1]
    const next = top.pending.pop()
    if (next === undefined) {
      order.push(top.node)
      stack.pop()
    } else if (!seen.has(next)) {
      seen.add(next)
      stack.push({ node: next, pending: [...successorsOf(next)] })
    }
  }
  return order.reverse()
}

/** The iterative algorithm of Cooper, Harvey and Kennedy, over nodes given in reverse postorder. */
export class Dominators<T extends Node<T>> {
  private readonly order: readonly T[]
  private readonly indexOf = new Map<T, number>()
  private readonly parents: Int32Array
  /** A subtree is the run of `sizes[n]` numbers from `numbers[n]`. */
  private readonly numbers: Int32Array
  private readonly sizes: Int32Array

  constructor(order: readonly T[]) {
    this.order = order
    for (const [index, node] of order.entries()) this.indexOf.set(node, index)
    const parents = new Int32Array(order.length).fill(-1)
    parents[0] = 0
    for (let changed = true; changed; ) {
      changed = false
      for (let index = 1; index < order.length; index++) {
        let parent = -1
        for (const predecessor of order[index].predecessors) {
          let other = this.indexOf.get(predecessor) ?? -1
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
    this.sizes = new Int32Array(order.length).fill(1)
    for (let index = order.length - 1; index > 0; index--) this.sizes[parents[index]] += this.sizes[index]
    this.numbers = new Int32Array(order.length)
    const used = new Int32Array(order.length).fill(1)
    for (let index = 1; index < order.length; index++) {
      this.numbers[index] = this.numbers[parents[index]] + used[parents[index]]
      used[parents[index]] += this.sizes[index]
    }
  }

  /** The immediate dominator; the entry's is itself. */
  parent(node: T): T {
    return this.order[this.parents[this.indexOf.get(node) ?? 0]]
  }

  dominates(above: T, below: T): boolean {
    const top = this.indexOf.get(above) ?? 0
    const distance = this.numbers[this.indexOf.get(below) ?? 0] - this.numbers[top]
    return distance >= 0 && distance < this.sizes[top]
  }
}
