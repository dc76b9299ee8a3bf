/** An index is a plain number, so one that leads beyond data that has shrunk can be known only by its use. */
import { noCell } from '../../machine/cells.ts'
import { isPlace } from '../formula.ts'
import { isInstruction, nowhere, sizeOf } from '../layout.ts'
import { Refusal } from '../refusal.ts'
import type { Shadow } from '../track/shadow.ts'
import { isRecent, latest, type Situation } from './situation.ts'

/** Uses that lie within this share of a frame of the last one are taken to be one visit. */
const oneVisit = 0.9

/** Sets `next` to watch for uses beyond the new ends. Tells whether an index may be about to get there. */
export function watchShrunkData(situation: Situation, next: Shadow): boolean {
  const { old, fresh, comparison, shadow, machine } = situation
  const ends = new Map<number, { start: number; end: number; reason: string }>()
  let isNear = false
  for (const { before, after, types } of comparison.pairs) {
    const { kind } = old.atomAt(before.start)
    const isArray = types ? types[0].type.kind === 'array' : kind === 'assembly' && !isInstruction(before)
    const element = types?.map(({ type }) => (type.kind === 'array' ? type.element.size : 1)) ?? [1, 1]
    const kept = (sizeOf(after) / (element[1] || 1)) * element[0]
    if (!isArray || kept >= sizeOf(before) || old.cells[old.indexAt(before.start)] === noCell) continue
    const reason = `${fresh.titleAt(after.start)} has shrunk, and an index leads beyond its end`
    const last = latest(situation, shadow.lastUse, before.start, before.end)
    const isInVisit = (start: number, end: number) =>
      last > 0 && last - latest(situation, shadow.lastUse, start, end) < oneVisit * machine.cyclesPerFrame
    // A visit that takes in the first element is a walk over all of them, which starts afresh each time.
    const isWalked = last === 0 || isInVisit(before.start, before.start + element[0])
    // An index that is in use will show itself in the trial.
    if (!isWalked && !isRecent(situation, last, 2) && isInVisit(before.start + kept, before.end))
      throw new Refusal(reason)
    isNear ||= !isWalked
    const start = fresh.addressAt(after.end)
    ends.set(after.start, { start, end: start + ((sizeOf(before) - kept) / element[0]) * element[1], reason })
  }
  for (const { fixups } of ends.size > 0 ? fresh.atoms : []) {
    for (const { value } of fixups) {
      const word = typeof value !== 'number' && (value[0] === 'byte0' || value[0] === 'byte1') ? value[1] : value
      const position = isPlace(word) ? fresh.positionOf(word) : nowhere
      const limit = position === nowhere ? undefined : ends.get(fresh.tokenAt(position)?.start ?? nowhere)
      if (limit && isPlace(word) && fresh.place(word) < limit.start) next.limits.set(next.tags.word(word), limit)
    }
  }
  next.isWatched ||= next.limits.size > 0
  return isNear
}
