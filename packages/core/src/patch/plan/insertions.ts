/** Where in the running build an edit stands. */
import { fallsThrough } from '../instructions.ts'
import { isInstruction, type Layout, nowhere, type Token } from '../layout.ts'
import type { Comparison, Pair } from '../match/comparison.ts'

export const isIdle = (layout: Layout, { start }: Token): boolean => layout.decode(start).mnemonic === 'nop'

/**
 * The old instructions whose running would now take in a new one: that which falls into it, and, if it stands after a
 * label, that which used to. None for a new instruction that only follows another, unless that one does nothing.
 */
export function waysInto(comparison: Comparison, { start }: Token): Token[] {
  const { old, fresh } = comparison
  const labelled = comparison.oldLabelsAt(start).flatMap((position) => old.tokenAt(position) ?? [])
  const ways = labelled.filter(isInstruction)
  const previous = fresh.offsetAt(start) > 0 ? fresh.tokenAt(start - 1) : undefined
  if (!previous || !isInstruction(previous) || !fallsThrough(fresh.decode(previous.start))) return ways
  const pair = comparison.pairFor(previous)
  if (pair) return [pair.before, ...ways]
  return isIdle(fresh, previous) ? [...ways, ...waysInto(comparison, previous)] : ways
}

/** The old positions of data whose initial values have changed, or beside which something has been put in. */
export function editsIn(comparison: Comparison, { before, after, retyping }: Pair): number[] {
  const { fresh, forward, backward, relinked } = comparison
  if (fresh.atomAt(after.start).isBlank) return []
  const renumbered = new Set(retyping?.moves.flatMap(({ from, renumbering }) => (renumbering ? from.offset : [])))
  const isInserted = (to: number) => !retyping && to >= after.start && to < after.end && backward[to] === nowhere
  const edits: number[] = []
  for (let from = before.start; from < before.end; from++) {
    const to = forward[from]
    // Zeros come and go with padding, and so do fields that no one has read.
    const isLost = to === nowhere && !retyping && relinked[from] !== 0
    const isChanged = to !== nowhere && !comparison.isSameByte(from, to) && !renumbered.has(from - before.start)
    const isBeside = to !== nowhere && [to - 1, to + 1].some((it) => isInserted(it) && fresh.bytes[it] !== 0)
    const isReplaced =
      to === nowhere &&
      isInserted(after.start + from - before.start) &&
      fresh.bytes[after.start + from - before.start] !== 0
    if (isLost || isChanged || isBeside || isReplaced) edits.push(from)
  }
  return edits
}
