/** What the atoms of the new build should hold: their own bytes, with the program's state carried over. */
import { isInstruction, nowhere, sizeOf } from '../layout.ts'
import type { Pair } from '../match/comparison.ts'
import { Refusal } from '../refusal.ts'
import type { Held } from './held.ts'
import { isWritten, type Situation } from './situation.ts'
import { convert, isPlainCopy, isSameValue } from './values.ts'

/** Edited data of at most this many bytes is one number, and takes its new value whole. */
const largestNumber = 4

export class Contents {
  /** By new position. */
  readonly bytes: Uint8Array
  /** For each of those, the old position whose value it keeps. */
  readonly sources: Int32Array
  private readonly situation: Situation
  private readonly held: Held

  constructor(situation: Situation, held: Held) {
    const { fresh, old, comparison, residence } = situation
    this.situation = situation
    this.held = held
    this.bytes = fresh.bytes.slice()
    this.sources = new Int32Array(fresh.bytes.length).fill(nowhere)
    for (const [index, { local }] of fresh.atoms.entries())
      if (local?.initial) this.bytes.set(local.initial, fresh.starts[index])
    for (const pair of comparison.pairs)
      if (sizeOf(pair.before) > 0 && residence.isResident[old.indexAt(pair.before.start)]) this.carry(pair)
  }

  private valueAt(position: number): number {
    const cell = this.situation.old.cellAt(position)
    return this.held.cells.get(cell)?.value ?? this.situation.cells.get(cell)
  }

  private isChanged(position: number): boolean {
    return isWritten(this.situation, position) || this.held.cells.has(this.situation.old.cellAt(position))
  }

  private keep(from: number, to: number): void {
    if (to === nowhere || !this.isChanged(from)) return
    this.bytes[to] = this.valueAt(from)
    this.sources[to] = from
  }

  private carry(pair: Pair): void {
    const { old, fresh, comparison } = this.situation
    const { before, after, isEdited } = pair
    const was = old.atomAt(before.start)
    const atom = fresh.atomAt(after.start)
    const initial = atom.local?.initial
    const startsAfresh = initial && `${initial.slice(0, was.size)}` !== `${was.local?.initial?.slice(0, atom.size)}`
    if (pair.isLost && !atom.local)
      throw new Refusal(`the type of ${fresh.titleAt(after.start)} has changed too much for its value to be kept`)
    if (pair.isLost || (startsAfresh && !pair.retyping?.moves.some(({ renumbering }) => renumbering))) return
    if (pair.retyping) {
      this.carryByMeaning(pair)
      return
    }
    const isEditedAt = (from: number) =>
      comparison.forward[from] === nowhere || !comparison.isSameByte(from, comparison.forward[from])
    if (isEdited && atom.kind !== 'scratch') {
      if (isInstruction(before) || atom.kind === 'function' || atom.kind === 'constant' || atom.kind === 'copy') return
      const isOneValue = sizeOf(before) <= largestNumber
      for (let from = before.start; from < before.end; from++) {
        const isCutOff = comparison.forward[from] === nowhere && from - before.start >= sizeOf(after)
        if (!isCutOff && isEditedAt(from) && (isOneValue || this.isChanged(from))) return
      }
    }
    for (let from = before.start; from < before.end; from++)
      if (!isEdited || atom.kind === 'scratch' || !isEditedAt(from)) this.keep(from, comparison.forward[from])
  }

  /** A part whose initial value was edited takes the new one, and the others keep what they mean. */
  private carryByMeaning({ before, after, retyping }: Pair): void {
    const { fresh, comparison } = this.situation
    const linked = comparison.relinked.subarray(before.start, before.end)
    const fresher = fresh.bytes.subarray(after.start, after.end)
    const expected = fresher.slice()
    const moves = retyping?.moves ?? []
    const edited = new Set<object>()
    for (const move of moves) {
      const { from, to, table } = move
      convert(move, linked, expected)
      const isSame = isSameValue(expected, to, fresher, to) || isSameValue(linked, from, fresher, to)
      if (!isSame) edited.add(table ?? move)
    }
    const present = Uint8Array.from(linked, (_, at) => this.valueAt(before.start + at))
    const target = this.bytes.subarray(after.start, after.end)
    for (const move of moves) {
      const { from, to, table } = move
      if (edited.has(table ?? move)) continue
      const size = Math.min(from.type.size, to.type.size)
      if (!isPlainCopy(move)) {
        const found = convert(move, present, target)
        if (found !== undefined)
          throw new Refusal(`${fresh.titleAt(after.start)} holds ${found}, which its enum does not have now`)
      }
      for (let at = 0; at < size; at++) {
        const source = before.start + from.offset + at
        const position = after.start + to.offset + at
        if (isPlainCopy(move)) this.keep(source, position)
        else if (this.bytes[position] === this.valueAt(source)) this.sources[position] = source
      }
    }
  }
}
