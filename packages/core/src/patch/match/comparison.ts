/** What each byte of the running build has become in a new one, and which of them were edited. */
import type { DataType, PointerData } from '../../object/data-type.ts'
import { storeValue } from '../../object/operators.ts'
import { type Addresses, evaluate, type Formula, type Place, withPlacesReplaced } from '../formula.ts'
import { type ImageAtom, isData, type Mark } from '../image.ts'
import { isBranch } from '../instructions.ts'
import { isInstruction, type Layout, nowhere, sizeOf, type Token } from '../layout.ts'
import { AssemblyMatch } from './assembly.ts'
import { Enums } from './enums.ts'
import { Names } from './names.ts'
import { Retyper, type Retyping } from './retype.ts'
import { matchSafePoints } from './safe-points.ts'

/** The same thing in both builds: an atom of compiled code, or a token of assembly. */
export interface Pair {
  readonly before: Token
  readonly after: Token
  /** Its bytes differ by more than the addresses in them. */
  isEdited: boolean
  /** For data that has a type. */
  readonly types?: readonly [before: Typed, after: Typed]
  /** Present if its bytes have changed their meaning or their number, or were edited. */
  retyping?: Retyping
  /** Its type has changed too much for its value to be kept. */
  isLost?: boolean
}

interface Typed {
  readonly name: string
  readonly type: DataType
}

export class Comparison {
  readonly old: Layout
  readonly fresh: Layout
  readonly names: Names
  readonly enums: Enums
  readonly retyper: Retyper
  readonly pairs: Pair[] = []
  /** For each old position the new one, and the other way. */
  readonly forward: Int32Array
  readonly backward: Int32Array
  /** The old bytes, with each address in them as it is in the new build. */
  readonly relinked: Uint8Array
  /** The bytes of some variable have changed their meaning, so no code that was using them may go on. */
  readonly changesMeaning: boolean
  private readonly assembly: AssemblyMatch
  private readonly byOld = new Map<number, Pair>()
  private readonly byNew = new Map<number, Pair>()
  private readonly oldLabels = new Map<number, number[]>()
  private readonly atoms = new Map<number, number>()
  private readonly safePoints = new Map<number, Map<Mark, Mark>>()
  /** The old positions of addresses of things that are gone. */
  private readonly dangling = new Set<number>()

  constructor(old: Layout, fresh: Layout) {
    this.old = old
    this.fresh = fresh
    this.forward = new Int32Array(old.bytes.length).fill(nowhere)
    this.backward = new Int32Array(fresh.bytes.length).fill(nowhere)
    this.names = new Names(old, fresh)
    this.enums = new Enums(old.image.outlines, fresh.image.outlines, this.names)
    this.retyper = new Retyper(this.names, this.enums)
    this.assembly = new AssemblyMatch(old, fresh)
    this.pairAtoms()
    for (const [before, after] of this.assembly.pairs)
      this.add({ before, after, isEdited: false, types: this.recordsIn(before, after) })
    for (const pair of this.pairs)
      if (isInstruction(pair.before)) this.link(pair, 0, 0, Math.min(sizeOf(pair.before), sizeOf(pair.after)))
    this.relinked = this.relink()
    for (const pair of this.pairs) this.compare(pair)
    this.changesMeaning = this.pairs.some(({ types }) => types && !this.keepsElements(...types))
  }

  /** The pair that holds an old position. */
  pairAt(position: number): Pair | undefined {
    return this.byOld.get(position) ?? this.byOld.get(this.old.tokenAt(position)?.start ?? nowhere)
  }

  /** The pair that a new token is in. */
  pairFor({ start }: Token): Pair | undefined {
    return this.byNew.get(start) ?? (this.backward[start] === nowhere ? undefined : this.pairAt(this.backward[start]))
  }

  /** What an atom of compiled code has become, by their indexes. */
  newAtomOf(index: number): number | undefined {
    return this.atoms.get(index)
  }

  /** The safe points of an old function that are still there. */
  safePointsOf(index: number): ReadonlyMap<Mark, Mark> {
    let matches = this.safePoints.get(index)
    if (matches) return matches
    const sideOf = ({ routines }: Layout, atom?: ImageAtom) => {
      const routine = atom && routines.get(atom.name)
      return routine && { routine, marks: atom.marks }
    }
    const before = sideOf(this.old, this.old.atoms[index])
    const after = sideOf(this.fresh, this.fresh.atoms[this.atoms.get(index) ?? -1])
    matches = before && after ? matchSafePoints(before, after, this.names) : new Map<Mark, Mark>()
    this.safePoints.set(index, matches)
    return matches
  }

  /** What the source would now say for a place: the same distance from the same thing. */
  newPlaceOf(place: Place): Place | undefined {
    const { old, fresh } = this
    const [, index, offset, anchor] = place
    if (index < 0) return undefined
    if (old.atoms[index].kind !== 'assembly') {
      const to = this.atoms.get(index)
      return to === undefined ? undefined : ['@', to, offset]
    }
    const from = old.anchorOf(place)
    const label = anchor !== undefined && anchor >= 0 ? this.assembly.newLabelOf(index, anchor) : undefined
    const position = label?.position ?? this.newAnchorAt(old.starts[index] + from)
    if (position === nowhere) return undefined
    const to = fresh.offsetAt(position)
    return ['@', fresh.indexAt(position), to + offset - from, label && label.mark >= 0 ? label.mark : ~to]
  }

  newFormulaOf(formula: Formula): Formula | undefined {
    return withPlacesReplaced(formula, (place) => this.newPlaceOf(place))
  }

  /** The new position of the label at an old one, if there is one and it is still there. */
  newLabelAt(position: number): number {
    const index = this.old.indexAt(position)
    const offset = this.old.offsetAt(position)
    const labels = this.old.atoms[index].marks.map(
      (mark, at) => mark.offset === offset && this.assembly.newLabelOf(index, at),
    )
    return labels.findLast((label) => !!label)?.position ?? nowhere
  }

  /** The old positions of the labels that are now at a new one. The start of an atom counts as one. */
  oldLabelsAt(position: number): number[] {
    if (this.oldLabels.size === 0) {
      for (const [from, to] of this.assembly.labels)
        this.oldLabels.set(to.position, [...(this.oldLabels.get(to.position) ?? []), from.position])
    }
    return this.oldLabels.get(position) ?? []
  }

  /** Where a pointer to `offset` in typed data should lead, as an offset too. */
  newOffsetIn({ types }: Pair, offset: number, target: PointerData['target']): number | undefined {
    if (!types) return undefined
    const [before, after] = types
    return this.retyper.offsetIn({ ...before, offset: 0 }, { ...after, offset: 0 }, offset, target)
  }

  private newAnchorAt(position: number): number {
    const pair = this.pairAt(position)
    if (pair && (position === pair.before.start || sizeOf(pair.before) === sizeOf(pair.after)))
      return pair.after.start + position - pair.before.start
    if (pair) return this.forward[position]
    const isEnd = !this.old.tokenAt(position)
    if (isEnd && this.old.offsetAt(position) === 0)
      return this.assembly.newLabelOf(this.old.indexAt(position), -1)?.position ?? nowhere
    return (isEnd && this.pairAt(position - 1)?.after.end) || nowhere
  }

  private add(pair: Pair): void {
    this.pairs.push(pair)
    this.byOld.set(pair.before.start, pair)
    this.byNew.set(pair.after.start, pair)
    // Tokens that were joined to make it are found by their own starts.
    if (pair.before.line !== undefined) return
    for (let token = this.old.tokenAt(pair.before.start); token && token.start < pair.before.end; ) {
      this.byOld.set(token.start, pair)
      token = this.old.tokenAt(token.end)
    }
  }

  private link({ before, after }: Pair, from: number, to: number, count: number): void {
    for (let at = 0; at < count; at++) {
      this.forward[before.start + from + at] = after.start + to + at
      this.backward[after.start + to + at] = before.start + from + at
    }
  }

  private pairAtoms(): void {
    const { old, fresh } = this
    for (const [from, before] of old.atoms.entries()) {
      const to = before.kind === 'assembly' ? undefined : fresh.indexOf(this.names.newNameOf(before.name) ?? '')
      if (to === undefined) continue
      const after = fresh.atoms[to]
      if (before.kind !== after.kind && !(isData(before) && isData(after))) continue
      this.atoms.set(from, to)
      const typed = ({ name, type, size }: ImageAtom) => (type?.size === size ? { name, type } : undefined)
      const a = typed(before)
      const b = typed(after)
      this.add({ before: old.extentOf(from), after: fresh.extentOf(to), isEdited: false, types: a && b && [a, b] })
    }
  }

  /** The type of data that is nothing but structs of one kind, as `.tag` makes them. */
  private recordsIn(before: Token, after: Token): Pair['types'] {
    const typed = (layout: Layout, token: Token): Typed | undefined => {
      const first = layout.offsetAt(token.start)
      const records = layout
        .atomAt(token.start)
        .records?.filter((it) => it.offset >= first && it.offset < first + sizeOf(token))
      const element = records?.[0]?.type
      if (!element || records.length * element.size !== sizeOf(token)) return undefined
      if (records.some(({ type }) => type.name !== element.name)) return undefined
      return { name: '', type: { kind: 'array', size: sizeOf(token), element, length: records.length } }
    }
    const a = typed(this.old, before)
    const b = a && typed(this.fresh, after)
    return a && b && [a, b]
  }

  private relink(): Uint8Array {
    const { old, fresh } = this
    const bytes = old.bytes.slice()
    const addresses: Addresses = {
      symbols: fresh.symbols,
      place: (place) => {
        const moved = this.newPlaceOf(place)
        return moved ? fresh.place(moved) : Number.NaN
      },
    }
    for (const [index, { fixups }] of old.atoms.entries()) {
      for (const { offset, size, value } of fixups) {
        const result = evaluate(value, addresses)
        if (Number.isNaN(result)) this.dangling.add(old.starts[index] + offset)
        else storeValue(bytes, old.starts[index] + offset, size, result)
      }
    }
    for (const position of this.dangling) {
      const pair = this.pairAt(position)
      if (pair) pair.isEdited = true
    }
    return bytes
  }

  /** Whether an old byte and a new one are the same, but for where things are. */
  isSameByte(from: number, to: number): boolean {
    return this.relinked[from] === this.fresh.bytes[to] && (this.dangling.size === 0 || !this.dangling.has(from))
  }

  /** How many bytes are the same from the starts on, or with -1 from the ends back. */
  private commonLength({ before, after }: Pair, direction: 1 | -1, most: number): number {
    const from = direction > 0 ? before.start : before.end - 1
    const to = direction > 0 ? after.start : after.end - 1
    let length = 0
    while (length < most && this.isSameByte(from + direction * length, to + direction * length)) length++
    return length
  }

  /** Whether two types differ at most in the length of an array. */
  private keepsElements(before: Typed, after: Typed): boolean {
    const [a, b] = [before.type, after.type]
    if (a.kind !== 'array' || b.kind !== 'array') return this.retyper.isSame(before, after)
    return this.retyper.isSame(before, { ...after, type: { ...b, size: a.size, length: a.length } })
  }

  private compare(pair: Pair): void {
    const { before, after, types } = pair
    const { old, fresh } = this
    const shorter = Math.min(sizeOf(before), sizeOf(after))
    const isSameSize = sizeOf(before) === sizeOf(after)
    if (isInstruction(before) && isBranch(old.decode(before.start)) && !old.fixupAt(before.end - 1)) {
      const target = old.branchTargetAt(before.start)
      const targets = target === nowhere ? [] : [this.newLabelAt(target), this.newAnchorAt(target)]
      const isSameTarget = targets.includes(fresh.branchTargetAt(after.start)) || before.line === after.line
      pair.isEdited = this.commonLength(pair, 1, shorter - 1) < shorter - 1 || !isSameTarget
      if (!pair.isEdited) this.relinked[before.end - 1] = fresh.bytes[after.end - 1]
      return
    }
    const head = this.commonLength(pair, 1, shorter)
    pair.isEdited ||= !isSameSize || head < shorter
    const { kind } = fresh.atomAt(after.start)
    if (isInstruction(before) || (kind === 'function' && pair.isEdited)) return
    if (types && kind !== 'constant' && (pair.isEdited || !this.retyper.isSame(...types))) {
      pair.retyping = this.retyper.between(...types)
      pair.isLost = !pair.retyping
      for (const { from, to } of pair.retyping?.moves ?? [])
        this.link(pair, from.offset, to.offset, Math.min(from.type.size, to.type.size))
    } else if (isSameSize || kind !== 'assembly') this.link(pair, 0, 0, shorter)
    else {
      const tail = this.commonLength(pair, -1, shorter - head)
      this.link(pair, 0, 0, head)
      this.link(pair, sizeOf(before) - tail, sizeOf(after) - tail, tail)
    }
  }
}
