/** Finds the unset state of assembly: what new stores, in code that has run, would have written. */
import { noCell } from '../../machine/cells.ts'
import { hex } from '../../machine/hex.ts'
import { placesIn } from '../formula.ts'
import { fallsThrough, isBranch, isIndexed, isIndirect, isJump, isStore, namesData } from '../instructions.ts'
import { isInstruction, nowhere, type Token } from '../layout.ts'
import type { Shadow } from '../track/shadow.ts'
import type { Equates } from './equates.ts'
import { waysInto } from './insertions.ts'
import { isRecent, type Situation } from './situation.ts'
import type { Unset } from './unset.ts'

/** Code that has run within this many frames is taken to be part of the loop in hand. */
const oneTurn = 3

/**
 * The new and edited instructions that a cold start would have run: those that code which has run leads straight to.
 * `isTurning` asks for those of the loop in hand, or for the others.
 */
function passedInstructions(situation: Situation, { unchanged }: Equates, isTurning: boolean): Token[] {
  const { old, fresh, comparison, shadow } = situation
  const hasRun = ({ start }: Token) => {
    const last = shadow.lastRun[old.cellAt(start)]
    return last > 0 && isRecent(situation, last, oneTurn) === isTurning
  }
  const isNew = (token: Token | undefined): token is Token =>
    !!token && isInstruction(token) && !comparison.pairFor(token)
  const passed = new Set<Token>()
  for (const token of fresh.instructions()) {
    const pair = comparison.pairFor(token)
    const places = pair ? (pair.isEdited && !unchanged.has(pair) ? [pair.before] : []) : waysInto(comparison, token)
    if (places.some(hasRun)) passed.add(token)
  }
  for (const { start, end } of passed) {
    const decoded = fresh.decode(start)
    const [place] = isJump(decoded) ? placesIn(fresh.fixupAt(start + 1)?.value ?? 0) : []
    const decides = isBranch(decoded) && fresh.branchTargetAt(start) > start
    const nexts = [place ? fresh.positionOf(place) : nowhere, fallsThrough(decoded) && !decides ? end : nowhere]
    for (const token of nexts.map((position) => (position === nowhere ? undefined : fresh.tokenAt(position))))
      if (isNew(token)) passed.add(token)
  }
  return [...passed]
}

/** Whether the stores up to this one follow a load of zero. */
function storesZero({ fresh }: Situation, { start }: Token): boolean {
  const register = fresh.decode(start).mnemonic[2]
  if (register === 'z') return true
  for (let token = fresh.tokenAt(start - 1); token && isInstruction(token); token = fresh.tokenAt(token.start - 1)) {
    const decoded = fresh.decode(token.start)
    if (decoded.mnemonic === `ld${register}`)
      return decoded.mode === 'immediate' && fresh.operandAt(token.start) === 0 && !fresh.fixupAt(token.start + 1)
    if (!isStore(decoded) && !/^ld[axy]$/.test(decoded.mnemonic)) return false
  }
  return false
}

/** Whether the routine of a store reads the address that it writes, and no other does. */
function isOwn({ fresh }: Situation, store: Token): boolean {
  const address = fresh.operandAt(store.start)
  const readers = fresh.instructions().filter(({ start }) => {
    const decoded = fresh.decode(start)
    const distance = address - fresh.operandAt(start)
    if (isIndirect(decoded)) return distance === 0 || distance === 1
    return namesData(decoded) && !isStore(decoded) && distance === 0
  })
  return readers.length > 0 && readers.every(({ start }) => fresh.titleAt(start) === fresh.titleAt(store.start))
}

/** Whether a store is to a half of a pointer that some instruction goes through. */
function isPointer({ fresh }: Situation, store: Token): boolean {
  if (!isStore(fresh.decode(store.start))) return false
  const address = fresh.operandAt(store.start)
  return fresh
    .instructions()
    .some(({ start }) => isIndirect(fresh.decode(start)) && [0, 1].includes(address - fresh.operandAt(start)))
}

/** `next` has the history of the new build's memory. */
export function unsetInAssembly(situation: Situation, equates: Equates, next: Shadow): Unset[] {
  const { fresh, comparison, cells } = situation
  // What the loop sets as it turns is zero for one turn, as in a cold start. That is too long for a pointer.
  const turning = passedInstructions(situation, equates, true).filter((token) => isPointer(situation, token))
  return [...passedInstructions(situation, equates, false), ...turning].flatMap((token): Unset[] => {
    const { start } = token
    const decoded = fresh.decode(start)
    const isDirect = !isIndirect(decoded) && decoded.mode !== 'indirectX'
    if (!isStore(decoded) || !isDirect || storesZero(situation, token)) return []
    const address = fresh.operandAt(start)
    const [place] = placesIn(fresh.fixupAt(start + 1)?.value ?? 0)
    if (!place) {
      const isUntouched =
        cells.forWrite(address) === address && next.writers[address] === 0 && next.lastUse[address] === 0
      const title = `what ${fresh.titleAt(start)} keeps at $${hex(address, address < 0x100 ? 2 : 4)}`
      return isUntouched ? [{ start: address, size: 1, title, canWait: isOwn(situation, token) }] : []
    }
    const data = fresh.tokenAt(fresh.positionOf(place))
    const target = fresh.starts[place[1]] + place[2]
    if (!data || isInstruction(data) || comparison.backward[target] !== nowhere || fresh.cells[place[1]] === noCell)
      return []
    const size = isIndexed(decoded) ? Math.max(1, data.end - target) : 1
    return [
      {
        start: fresh.cellAt(target),
        size,
        title: fresh.titleAt(data.start),
        canWait: isOwn(situation, token),
      },
    ]
  })
}
