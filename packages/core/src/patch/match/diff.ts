/** Above this many comparisons, the middles of two lists are taken to have nothing in common. */
const mostWork = 4_000_000

export type Matches = [from: number, to: number][]

/** The longest common subsequence of two lists, as pairs of indexes in order. */
export function common<T>(old: readonly T[], fresh: readonly T[]): Matches {
  const shorter = Math.min(old.length, fresh.length)
  let head = 0
  while (head < shorter && old[head] === fresh[head]) head++
  let tail = 0
  while (head + tail < shorter && old[old.length - 1 - tail] === fresh[fresh.length - 1 - tail]) tail++
  const rows = old.length - head - tail
  const columns = fresh.length - head - tail
  const matches: Matches = Array.from({ length: head }, (_, index) => [index, index])
  if (rows > 0 && columns > 0 && rows * columns <= mostWork) {
    const width = columns + 1
    const longest = new Uint16Array((rows + 1) * width)
    for (let row = rows; row--; ) {
      for (let column = columns; column--; ) {
        const at = row * width + column
        const isSame = old[head + row] === fresh[head + column]
        longest[at] = isSame ? longest[at + width + 1] + 1 : Math.max(longest[at + 1], longest[at + width])
      }
    }
    for (let row = 0, column = 0; row < rows && column < columns; ) {
      const at = row * width + column
      if (old[head + row] === fresh[head + column]) matches.push([head + row++, head + column++])
      else if (longest[at + width] >= longest[at + 1]) row++
      else column++
    }
  }
  for (; tail > 0; tail--) matches.push([old.length - tail, fresh.length - tail])
  return matches
}

/** Pairs items by the first key, then those left between the pairs by the next, and so on. */
export function pairUp<T>(
  old: readonly T[],
  fresh: readonly T[],
  [keyOf, ...looser]: readonly ((item: T, isOld: boolean) => unknown)[],
): [T, T][] {
  if (!keyOf || old.length === 0 || fresh.length === 0) return []
  const oldKeys = old.map((item) => keyOf(item, true))
  const newKeys = fresh.map((item) => keyOf(item, false))
  const pairs: [T, T][] = []
  let nextOld = 0
  let nextNew = 0
  for (const [from, to] of [...common(oldKeys, newKeys), [old.length, fresh.length]]) {
    if (from > nextOld && to > nextNew)
      pairs.push(...pairUp(old.slice(nextOld, from), fresh.slice(nextNew, to), looser))
    if (from < old.length) pairs.push([old[from], fresh[to]])
    nextOld = from + 1
    nextNew = to + 1
  }
  return pairs
}

/** Counts evidence that one thing has become another, and gives the best for each, one to one. */
export class Votes<T> {
  private readonly counts = new Map<T, Map<T, number>>()

  add(from: T, to: T): void {
    const tally = this.counts.get(from) ?? new Map<T, number>()
    this.counts.set(from, tally.set(to, (tally.get(to) ?? 0) + 1))
  }

  winners(isEnough: (from: T, to: T, count: number) => boolean = () => true): Map<T, T> {
    const all = [...this.counts].flatMap(([from, tally]) => [...tally].map(([to, count]) => ({ from, to, count })))
    const winners = new Map<T, T>()
    const taken = new Set<T>()
    for (const { from, to, count } of all.sort((a, b) => b.count - a.count)) {
      if (winners.has(from) || taken.has(to) || !isEnough(from, to, count)) continue
      winners.set(from, to)
      taken.add(to)
    }
    return winners
  }
}
