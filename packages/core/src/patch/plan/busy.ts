import { noCell } from '../../machine/cells.ts'
import { isInstruction } from '../layout.ts'
import { Kind } from '../track/tags.ts'
import { isRecent, latest, type Situation } from './situation.ts'

/** What the program is partway through unpacking or copying, if that is itself or something that was edited. */
export function isBusy(situation: Situation): string | undefined {
  const { old, shadow, cells, residence, comparison } = situation
  const isInUse = (start: number, end: number) => isRecent(situation, latest(situation, shadow.lastUse, start, end), 1)
  for (const [index, { kind, segment }] of old.atoms.entries()) {
    const { start, end } = old.extentOf(index)
    const isOnItsWay = kind === 'copy' || (shadow.isLate[index] && !residence.isResident[index])
    if (isOnItsWay && old.cells[index] !== noCell && isInUse(start, end)) return `copying segment ${segment}`
  }
  const read = comparison.pairs.filter(({ before, isEdited }) => {
    const isCode = isInstruction(before) || old.atomAt(before.start).kind === 'function'
    return isEdited && !isCode && isInUse(before.start, before.end)
  })
  if (read.length === 0) return undefined
  for (const cell of shadow.taggedCells()) {
    const tag = shadow.tagAt(cell)
    const low = shadow.tags.kinds[tag] === Kind.high ? shadow.lowOf(cell, tag) : noCell
    if (low === noCell || shadow.writers[low] === 0 || !isRecent(situation, shadow.lastUse[low], 1)) continue
    const address = cells.get(low) | (cells.get(cell) << 8)
    const inside = read.find(
      ({ before }) => address > old.addressAt(before.start) && address < old.addressAt(before.end - 1),
    )
    if (inside) return `reading ${old.titleAt(inside.before.start)}`
  }
  return undefined
}
