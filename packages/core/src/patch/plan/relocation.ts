/** Works out what a tagged byte would be in the new build, and its tag there. */
import type { PointerData } from '../../object/data-type.ts'
import { evaluate, type Formula, isPlace, type Place, placesIn } from '../formula.ts'
import { isInstruction, nowhere, sizeOf } from '../layout.ts'
import { byNumber, type Shadow } from '../track/shadow.ts'
import {
  type Derived,
  Hint,
  type Input,
  Kind,
  operate,
  type Pushed,
  tagBits,
  tagMask,
  untagged,
} from '../track/tags.ts'
import { resume } from './resume.ts'
import { isWritten, type Situation } from './situation.ts'

/** Why a value cannot be corrected. */
export interface Doubt {
  readonly reason: string
  /** It is the address of something that the new build lacks. */
  readonly isGone?: boolean
}

/** What becomes of a word. */
export interface Shift {
  readonly by: number
  /** That of its low half, in the new build. */
  readonly tag: number
}

/** The result of an operation in each build, with its carry in bit 8, and its new tag. */
interface Derivation {
  readonly before: number
  readonly after: number
  readonly tag: number
}

export const isDoubt = (it: object): it is Doubt => 'reason' in it

const signedWord = (value: number) => (value << 16) >> 16

export class Relocation {
  private readonly situation: Situation
  private readonly next: Shadow
  private readonly shifts = new Map<number, Shift | Doubt>()
  private readonly derivations = new Map<number, Derivation | Doubt>()

  constructor(situation: Situation, next: Shadow) {
    this.situation = situation
    this.next = next
  }

  /** The value that a word had before the program stepped it. */
  linkedValue(tag: number): number {
    const { shadow, old } = this.situation
    const meaning = shadow.tags.meaningOf(tag)
    if (meaning?.kind === 'pushed') return meaning.address
    return meaning?.kind === 'word' && !meaning.operands ? evaluate(meaning.formula, old) & 0xffff : Number.NaN
  }

  /** The position of the running build that a word with the value `address` leads to, or comes from. */
  targetsOf(tag: number, address?: number): number[] {
    const { shadow, old, residence } = this.situation
    const meaning = shadow.tags.meaningOf(tag)
    if (meaning?.kind === 'pushed') return [residence.positionAt(meaning.cell)].filter((it) => it !== nowhere)
    if (meaning?.kind !== 'word') return []
    const { formula } = meaning
    const sources = placesIn(formula).map((place) => old.positionOf(place))
    if (address === undefined || (address === this.linkedValue(tag) && sources.length > 0)) return sources
    const atom = isPlace(formula) ? old.atoms[formula[1]] : undefined
    const offset = atom ? address - atom.address : -1
    if (atom && isPlace(formula) && offset >= 0 && offset < atom.size)
      return [...sources, old.starts[formula[1]] + offset]
    return [...sources, residence.positionAt(address)].filter((it) => it !== nowhere)
  }

  /** For a word that now has the value `address`, or as it was linked. `target` is the type of the pointer. */
  shiftOf(tag: number, address?: number, target?: PointerData['target']): Shift | Doubt {
    const low = tag & tagMask & ~1
    if (address !== undefined) return this.shift(low, address, target)
    const known = this.shifts.get(low) ?? this.shift(low, undefined, 'scalar')
    this.shifts.set(low, known)
    return known
  }

  /** A byte by itself. `low` is the value of the low half that goes with a high one. */
  byteOf({ byte, value }: Input, low?: number): Input | Doubt {
    const { tags } = this.situation.shadow
    const tag = byte & tagMask
    const meaning = tags.meaningOf(tag)
    if (!meaning) return { byte, value }
    switch (meaning.kind) {
      case 'word':
      case 'pushed': {
        if (tags.kinds[tag] === Kind.low) return this.lowHalf(tag, value)
        const hint = byte >>> tagBits
        return this.highHalf(tag, value, low ?? (hint & Hint.known ? hint & 0xff : undefined))
      }
      case 'derived':
        return this.derived(tag, meaning, value)
      case 'opaque': {
        const moved = this.whatMoves(tag)
        if (moved !== undefined)
          return {
            reason: `${moved} must move, and the program has made something of its address that cannot be corrected`,
          }
        const words = meaning.words.map((word) => (this.shiftOf(word) as Shift).tag)
        return { byte: meaning.words.length > 0 ? this.next.tags.opaque(...words) : this.next.tags.anything(), value }
      }
      default:
        return { byte: this.next.tags.spoilt(meaning.kind, meaning.reason), value }
    }
  }

  /** The title of something that a tag depends on and that is not where it was. */
  whatMoves(tag: number): string | undefined {
    const { shadow, old, fresh, comparison } = this.situation
    const words = shadow.tags.wordsIn(tag)
    for (const word of words) {
      const shift = this.shiftOf(word)
      if (isDoubt(shift) || shift.by !== 0) return this.titleOf(word)
    }
    const moved =
      words.length === 0 &&
      comparison.pairs.find((it) => old.addressAt(it.before.start) !== fresh.addressAt(it.after.start))
    return moved ? old.titleAt(moved.before.start) : undefined
  }

  titleOf(tag: number): string {
    const [position] = this.targetsOf(tag)
    return position === undefined ? 'a segment' : this.situation.old.titleAt(position)
  }

  private lowHalf(tag: number, value: number): Input | Doubt {
    // An address in zero page is whole in one byte.
    const shift = this.shiftOf(tag, this.linkedValue(tag) < 0x100 && this.isPointer(tag) ? value : undefined, 'scalar')
    return isDoubt(shift) ? shift : { byte: shift.tag, value: (value + shift.by) & 0xff }
  }

  private highHalf(tag: number, value: number, low: number | undefined): Input | Doubt {
    const shift = this.shiftOf(tag, low === undefined ? undefined : (value << 8) | low)
    if (isDoubt(shift)) return shift
    if (low === undefined && shift.by % 0x100 !== 0)
      return { reason: `${this.titleOf(tag)} must move, and half of an address in it was found without the other` }
    const word = (value << 8) + (low ?? 0) + shift.by
    const hint = low === undefined ? 0 : Hint.known | (word & 0xff)
    return { byte: shift.tag === untagged ? untagged : (shift.tag + 1) | (hint << tagBits), value: (word >> 8) & 0xff }
  }

  private isPointer(tag: number): boolean {
    const meaning = this.situation.shadow.tags.meaningOf(tag)
    return meaning?.kind === 'word' && isPlace(meaning.formula)
  }

  private rederive({ operator, a, b, carry }: Derived): Derivation | Doubt {
    const inputs = [a, b, carry].map((input) => this.byteOf(input))
    const doubt = inputs.find(isDoubt)
    if (doubt) return doubt
    const [first, second, carried] = inputs as Input[]
    return {
      before: operate(operator, a.value, b.value, carry.value),
      after: operate(operator, first.value, second.value, carried.value),
      tag: this.next.tags.derive(operator, first, second, carried),
    }
  }

  private derived(tag: number, meaning: Derived, value: number): Input | Doubt {
    const known = this.derivations.get(tag & ~1) ?? this.rederive(meaning)
    this.derivations.set(tag & ~1, known)
    if (isDoubt(known)) return known
    const isCarry = tag & 1
    const { before, after } = known
    const isAddress = this.situation.shadow.tags.usedAsAddress.has(tag)
    // Stepping such an address may have carried from one half into the other.
    const moved = isAddress && value !== (before & 0xff) ? this.whatMoves(tag) : undefined
    if (moved !== undefined)
      return { reason: `${moved} must move, and the program has made an address from its own that cannot be corrected` }
    if (isAddress) this.next.tags.usedAsAddress.add(known.tag)
    const by = isCarry ? (after >> 8) - (before >> 8) : after - before
    return { byte: isCarry ? this.next.tags.carryOf(known.tag) : known.tag, value: (value + by) & 0xff }
  }

  private shift(tag: number, address: number | undefined, target: PointerData['target']): Shift | Doubt {
    const { shadow, old, fresh, comparison } = this.situation
    const meaning = shadow.tags.meaningOf(tag)
    if (meaning?.kind === 'pushed') return this.pushed(meaning, address)
    if (meaning?.kind !== 'word') return { by: 0, tag: untagged }
    const { formula } = meaning
    if (isPlace(formula)) return this.pointer(formula, address ?? old.place(formula), target)
    const moved = comparison.newFormulaOf(formula)
    const by = moved === undefined ? Number.NaN : evaluate(moved, fresh) - evaluate(formula, old)
    if (moved === undefined || Number.isNaN(by))
      return { reason: `${this.titleOf(tag)} is gone, but its address is still held` }
    return { by, tag: this.next.tags.word(moved) }
  }

  private pushed({ cell, address: pushed, isCall }: Pushed, address = pushed): Shift | Doubt {
    const { old, fresh, comparison, residence, shadow } = this.situation
    const from = residence.positionAt(cell)
    if (from === nowhere || (shadow.writers[cell] === byNumber && isWritten(this.situation, from)))
      return { by: 0, tag: untagged }
    const length = isCall ? 2 : 0
    const offset = old.offsetAt(from)
    if (address !== pushed) return this.pointer(['@', old.indexAt(from), offset + length, ~offset], address, undefined)
    const answer = resume(comparison, from, isCall)
    if ('reason' in answer)
      return { reason: `${old.titleAt(from)} has changed, and the program holds an address in it to go back to` }
    const to = fresh.addressAt(answer.position)
    return { by: to - address, tag: this.next.tags.pushed(fresh.cellAt(answer.position) - length, to, isCall) }
  }

  private pointer(place: Place, address: number, target: PointerData['target']): Shift | Doubt {
    const { old, fresh, comparison } = this.situation
    const atom = old.atoms[place[1]]
    if (!atom) return { by: 0, tag: untagged }
    const title = old.titleAt(old.positionOf(place))
    const moved = comparison.newPlaceOf(place)
    const offset = place[2] + signedWord(address - old.place(place))
    const isStepped = offset !== place[2]
    const hasLostLabel = (place[3] ?? -1) >= 0 && (moved?.[3] ?? -1) < 0
    const gone = { reason: `${title} is gone, but a pointer still leads to it`, isGone: true }
    const shrunk = { reason: `${title} has changed, and a pointer leads to a part of it that is gone` }
    const to = (newPlace: Formula, newAddress: number) => ({
      by: signedWord(newAddress - address),
      tag: this.next.tags.word(newPlace),
    })
    const rigidly = () => (moved ? to(moved, address + fresh.place(moved) - old.place(place)) : gone)

    if (atom.kind !== 'assembly') {
      const pair = comparison.pairAt(old.starts[place[1]])
      if (!moved || !pair) return rigidly()
      if (atom.kind === 'function') return Math.abs(offset) <= 1 || !pair.isEdited ? rigidly() : shrunk
      const isSame = pair.types ? comparison.retyper.isSame(...pair.types) : sizeOf(pair.before) === sizeOf(pair.after)
      const isOutside = offset < 0 || offset > atom.size
      if (isSame || atom.kind === 'copy' || atom.kind === 'scratch' || (isOutside && !comparison.changesMeaning))
        return rigidly()
      const within = offset < sizeOf(pair.after) ? offset : undefined
      const found = isOutside ? undefined : pair.types ? comparison.newOffsetIn(pair, offset, target) : within
      return found === undefined ? shrunk : to(['@', moved[1], found], fresh.atoms[moved[1]].address + found)
    }

    const anchor = old.anchorOf(place)
    const position = old.starts[place[1]] + offset
    const own = comparison.pairAt(old.starts[place[1]] + anchor)
    if (own?.retyping && moved && position > own.before.start && position <= own.before.end) {
      // In an array of `.tag`s, a pointer to an element is taken to mean the element, not its first field.
      const type = own.types?.[0].type
      const record = type?.kind === 'array' && 'name' in type.element ? type.element.name : ''
      const found = comparison.newOffsetIn(own, position - own.before.start, { record })
      return found === undefined ? shrunk : to(moved, fresh.addressAt(own.after.start) + found)
    }
    const isBiased = offset < anchor && place[2] < anchor
    if (!isStepped || isBiased || offset < 0 || offset > atom.size) return hasLostLabel ? gone : rigidly()
    const found = this.stepped(position, own && !isInstruction(own.before) ? own.before.end : nowhere)
    if (found === nowhere) return moved ? shrunk : gone
    const at = fresh.offsetAt(found)
    return to(moved ?? ['@', fresh.indexAt(found), at, ~at], fresh.addressAt(found))
  }

  /** Where a pointer that has been stepped to a position should be. `end` is that of the data that it started in. */
  private stepped(position: number, end: number): number {
    const { old, comparison } = this.situation
    const isAtEnd = position === end || !old.tokenAt(position)
    if (!isAtEnd) return comparison.forward[position]
    const last = old.offsetAt(position) > 0 ? comparison.forward[position - 1] : nowhere
    return last === nowhere ? (comparison.pairAt(position - 1)?.after.end ?? nowhere) : last + 1
  }
}
