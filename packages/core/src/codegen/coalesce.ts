import type { Cell } from './cells.ts'
import type { Code } from './code.ts'
import { findInterference } from './interference.ts'

/** Makes one cell of two that are copies of each other, or that a step could update in place, where nothing forbids. */
export function coalesce(code: Code): void {
  const { neighbours, affinities } = findInterference(code)
  const { partners } = code
  const parents = new Map<Cell, Cell>()
  const find = (cell: Cell): Cell => {
    let root = cell
    for (let next = parents.get(root); next !== undefined; next = parents.get(root)) root = next
    if (root !== cell) parents.set(cell, root)
    return root
  }
  const partnerOf = (cell: Cell) => {
    const partner = partners.get(cell)
    return partner && { ...partner, other: find(partner.other) }
  }
  const canJoin = (a: Cell, b: Cell) => neighbours.has(a) && neighbours.has(b) && !neighbours.get(a)?.has(b)
  const join = (kept: Cell, gone: Cell) => {
    if (kept === gone) return
    parents.set(gone, kept)
    for (const neighbour of neighbours.get(gone) ?? []) {
      neighbours.get(kept)?.add(neighbour)
      neighbours.get(neighbour)?.add(kept)
    }
    const partner = partners.get(gone)
    if (partner && !partners.has(kept)) partners.set(kept, partner)
    partners.delete(gone)
  }

  for (const [cell, { other }] of partners) if (!neighbours.has(cell) || !neighbours.has(other)) partners.delete(cell)
  for (const { cells } of affinities) {
    const [a, b] = cells.map(find)
    if (a === b || !canJoin(a, b)) continue
    const first = partnerOf(a)
    const second = partnerOf(b)
    if (first && second) {
      // Two pointers join whole or not at all.
      if (first.isLow !== second.isLow || !canJoin(first.other, second.other)) continue
      join(first.other, second.other)
    }
    join(a, b)
  }
  for (const [cell, partner] of partners) partners.set(cell, { ...partner, other: find(partner.other) })
  code.rename(find)
}
