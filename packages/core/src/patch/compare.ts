/** Which atom of a new image is which of the running one, and what has changed in it. */
import { type Alignment, align } from './align.ts'
import { type Addresses, byteAt, evaluate, type Fixup, type Image, type ImageAtom, visitPlaces } from './image.ts'

export interface Pair {
  readonly before: ImageAtom
  readonly after: ImageAtom
  readonly oldIndex: number
  readonly newIndex: number
  /** For assembly whose bytes or labels differ. */
  readonly alignment: Alignment | undefined
}

const sameMarks = (a: ImageAtom, b: ImageAtom) =>
  a.marks.length === b.marks.length &&
  a.marks.every(({ name, offset }, at) => name === b.marks[at].name && offset === b.marks[at].offset)

function targetsOf({ fixups }: ImageAtom, isWanted: (index: number) => boolean): number[] {
  const targets = new Set<number>()
  for (const { value } of fixups) visitPlaces(value, (index) => isWanted(index) && targets.add(index))
  return [...targets]
}

/** By name first. A function or string that has gone is the one that has come in its place, where that is plain. */
function matchAtoms(old: readonly ImageAtom[], fresh: readonly ImageAtom[]): Map<number, number> {
  const byName = new Map(fresh.map(({ name }, index) => [name, index]))
  const matches = new Map<number, number>()
  const taken = new Set<number>()
  const match = (from: number, to: number | undefined) => {
    if (to === undefined || taken.has(to) || matches.has(from) || old[from].kind !== fresh[to].kind) return
    matches.set(from, to)
    taken.add(to)
  }
  for (const [index, { name }] of old.entries()) match(index, byName.get(name))
  if (matches.size === old.length || taken.size === fresh.length) return matches

  for (const [index, { kind, bytes }] of old.entries()) {
    const twins =
      kind !== 'function' || matches.has(index)
        ? []
        : [...fresh.keys()].filter((at) => !taken.has(at) && fresh[at].bytes === bytes)
    if (twins.length === 1) match(index, twins[0])
  }
  for (const [from, to] of matches) {
    for (const kind of ['function', 'constant']) {
      const gone = targetsOf(old[from], (index) => !matches.has(index) && old[index]?.kind === kind)
      const come =
        gone.length === 0 ? [] : targetsOf(fresh[to], (index) => !taken.has(index) && fresh[index]?.kind === kind)
      if (gone.length === come.length) for (const [at, index] of gone.entries()) match(index, come[at])
    }
  }
  const owners = new Map([...matches].map(([from, to]) => [old[from].name, fresh[to].name]))
  for (const [index, { name, local }] of old.entries()) {
    if (local) match(index, byName.get(`${owners.get(local.owner)}${name.slice(local.owner.length)}`))
  }
  return matches
}

export class Comparison {
  readonly byOld: readonly (Pair | undefined)[]
  readonly byNew: readonly (Pair | undefined)[]
  private readonly oldPlaces: Addresses
  private readonly newPlaces: Addresses
  private readonly identical = new Map<Pair, boolean>()

  constructor(before: Image, after: Image) {
    const [byOld, byNew] = [
      new Array<Pair | undefined>(before.atoms.length),
      new Array<Pair | undefined>(after.atoms.length),
    ]
    for (const [oldIndex, newIndex] of matchAtoms(before.atoms, after.atoms)) {
      const [a, b] = [before.atoms[oldIndex], after.atoms[newIndex]]
      const differs = a.kind === 'assembly' && !(a.size === b.size && a.bytes === b.bytes && sameMarks(a, b))
      byOld[oldIndex] = { before: a, after: b, oldIndex, newIndex, alignment: differs ? align(a, b) : undefined }
      byNew[newIndex] = byOld[oldIndex]
    }
    this.byOld = byOld
    this.byNew = byNew
    // Two formulas mean the same when they agree in one layout, and the new cold one will do.
    const { symbols } = before
    this.newPlaces = { symbols, place: (atom, offset) => after.atoms[atom]?.address + offset }
    this.oldPlaces = {
      symbols,
      place: (atom, offset) => {
        const pair = byOld[atom]
        return pair ? pair.after.address + (newOffset(pair, offset) ?? Number.NaN) : Number.NaN
      },
    }
  }

  sameFixup(before: Fixup, after: Fixup | undefined): boolean {
    return (
      before.size === after?.size && evaluate(before.value, this.oldPlaces) === evaluate(after.value, this.newPlaces)
    )
  }

  /** Whether the first `size` bytes are the same, and refer to the same things. */
  samePrefix({ before, after }: Pair, size: number): boolean {
    if (before.bytes !== after.bytes)
      for (let at = 0; at < size; at++) if (byteAt(before, at) !== byteAt(after, at)) return false
    const [old, fresh] = [before, after].map(({ fixups }) => fixups.filter(({ offset }) => offset < size))
    return (
      old.length === fresh.length &&
      old.every((fixup, at) => fixup.offset === fresh[at].offset && this.sameFixup(fixup, fresh[at]))
    )
  }

  isIdentical(pair: Pair): boolean {
    const known =
      this.identical.get(pair) ?? (pair.before.size === pair.after.size && this.samePrefix(pair, pair.after.size))
    this.identical.set(pair, known)
    return known
  }
}

/** Where an address in an old atom belongs in the new one. */
export function newOffset({ alignment, before, after }: Pair, offset: number): number | undefined {
  if (!alignment || offset < 0) return offset
  const moved =
    alignment.labels.get(offset) ??
    (offset >= before.size ? offset - before.size + after.size : alignment.offsets[offset])
  return moved < 0 ? undefined : moved
}
