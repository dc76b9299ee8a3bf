/**
 * Assembly also lays out its data with equates, structs and enums, which leave no relocation. An edit to one shows as
 * instructions whose source is the same and whose operands are not.
 */
import { noCell } from '../../machine/cells.ts'
import { type Place, placesIn } from '../formula.ts'
import { isIndexed, isIndirect, isStore, namesData } from '../instructions.ts'
import { isInstruction, type Layout, nowhere, type Token } from '../layout.ts'
import type { Pair } from '../match/comparison.ts'
import { changedLooseType } from '../match/loose-types.ts'
import { Refusal } from '../refusal.ts'
import type { Situation } from './situation.ts'

const zeroPageEnd = 0x100

const placeIn = (layout: Layout, { start }: Token): Place | undefined =>
  placesIn(layout.fixupAt(start + 1)?.value ?? 0)[0]

/** The addresses of data that instructions give as numbers. */
function addressesByNumber(layout: Layout, instructions: readonly Token[]): Set<number> {
  const addresses = new Set<number>()
  for (const token of instructions) {
    const decoded = layout.decode(token.start)
    if (!namesData(decoded) || placeIn(layout, token)) continue
    const address = layout.operandAt(token.start)
    addresses.add(address)
    if (isIndirect(decoded)) addresses.add(address + 1)
  }
  return addresses
}

export class Equates {
  /** For each variable that has a new address, by that address: the old one. */
  readonly moves = new Map<number, number>()
  /** The old addresses that nothing names any more. */
  readonly vacated = new Set<number>()
  /** The edited instructions that do what they did, to data that has moved. */
  readonly unchanged = new Set<Pair>()
  private readonly situation: Situation
  private oldAddresses: ReadonlySet<number> = new Set()
  private newAddresses: ReadonlySet<number> = new Set()

  constructor(situation: Situation) {
    const { old, fresh, comparison } = situation
    this.situation = situation
    const edited = comparison.pairs.filter(({ before, after, isEdited }) => {
      const isCode = isEdited && isInstruction(before)
      return isCode && old.decode(before.start).mnemonic === fresh.decode(after.start).mnemonic
    })
    if (edited.length === 0) return
    this.oldAddresses = addressesByNumber(old, old.instructions())
    this.newAddresses = addressesByNumber(fresh, fresh.instructions())
    const renumbered = edited.filter((pair) => pair.before.line === pair.after.line || this.isRenamed(pair))
    const loads = renumbered.filter(({ before }) => !isStore(old.decode(before.start)))
    const read = new Set(loads.map(({ before }) => old.operandAt(before.start)))
    for (const pair of renumbered) {
      if (this.namesRecord(pair) || this.carries(pair, read)) this.unchanged.add(pair)
      else this.check(pair)
    }
    const kept = comparison.pairs.filter(({ before, isEdited }) => isInstruction(before) && !isEdited)
    const stillNamed = addressesByNumber(
      old,
      kept.map(({ before }) => before),
    )
    for (const from of this.moves.values()) if (!stillNamed.has(from)) this.vacated.add(from)
  }

  /** Whether an old instruction names memory by number, or by a label that is gone. */
  private namesVariable(token: Token): boolean {
    const { old, cells, comparison } = this.situation
    const place = placeIn(old, token)
    const isMemory = cells.forWrite(old.operandAt(token.start)) !== noCell
    return namesData(old.decode(token.start)) && isMemory && !(place && comparison.newPlaceOf(place))
  }

  /** Whether it named a variable that nothing names now, and names one that is new. */
  private isRenamed({ before, after }: Pair): boolean {
    const { old, fresh, comparison, shadow } = this.situation
    if (!this.namesVariable(before) || !namesData(fresh.decode(after.start))) return false
    if (!placeIn(old, before) && this.newAddresses.has(old.operandAt(before.start))) return false
    const place = placeIn(fresh, after)
    if (place) return comparison.backward[fresh.positionOf(place)] === nowhere && placeIn(old, before) === undefined
    const to = fresh.operandAt(after.start)
    return to < zeroPageEnd && !this.oldAddresses.has(to) && shadow.lastUse[to] === 0
  }

  /** Whether it names a field of a `.tag`, whose object is converted like any typed one. */
  private namesRecord({ before }: Pair): boolean {
    const { old, comparison } = this.situation
    const place = placeIn(old, before)
    return place !== undefined && comparison.pairAt(old.positionOf(place))?.retyping !== undefined
  }

  /** Notes the move of a variable, where its extent is plain. One that is only written, like a screen, is no variable. */
  private carries({ before, after }: Pair, read: ReadonlySet<number>): boolean {
    const { old, fresh } = this.situation
    const decoded = old.decode(before.start)
    const from = old.operandAt(before.start)
    const isSmall = from < zeroPageEnd
    if (!this.namesVariable(before) || !(isSmall || (read.has(from) && !isIndexed(decoded)))) return false
    let end = from + (isIndirect(decoded) ? 2 : 1)
    // An array in zero page reaches to the next variable.
    const later = isIndexed(decoded) ? [...this.oldAddresses].filter((it) => it > from && it < zeroPageEnd) : []
    if (later.length > 0) end = Math.min(...later)
    for (let at = from; at < end; at++) this.moves.set(fresh.operandAt(after.start) + at - from, at)
    return true
  }

  private check({ before, after }: Pair): void {
    const { old, comparison, shadow } = this.situation
    const type = before.line === after.line && changedLooseType(comparison, 'assembly')
    if (type) throw new Refusal(`${type} has changed, and its values cannot all be found`)
    const { start } = before
    const hasRead = shadow.firstRun[old.cellAt(start)] > 0 && !isStore(old.decode(start))
    if (hasRead && this.namesVariable(before) && shadow.writers[old.operandAt(start)] !== 0)
      throw new Refusal(`data that ${old.titleAt(start)} reads by its address has moved`)
  }
}
