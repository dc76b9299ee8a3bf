/** Which atoms are in memory now. An overlay may not be loaded, and start-up code may have been overwritten. */
import { type Cells, noCell } from '../machine/cells.ts'
import type { ImageAtom } from './image.ts'
import { isInstruction, type Layout, nowhere } from './layout.ts'
import type { Shadow } from './track/shadow.ts'

/** An overlay is taken to be loaded when more than this share of its code is there. It may have modified itself. */
const mostOf = 0.75

/** Atoms of one group come into memory together. */
export function groupOf({ space, segment, kind, isStartUp }: ImageAtom): string {
  if (kind === 'copy') return `copy of ${segment}`
  return isReplaceable({ space }) && !isStartUp ? `area ${space.name}` : segment
}

export const isReplaceable = ({ space }: Pick<ImageAtom, 'space'>): boolean =>
  space.kind === 'overlay' || space.kind === 'bank'

/** Its memory is used again once it has served, and it is of no more use then. */
export const isDisposable = ({ kind, isStartUp, space }: ImageAtom): boolean =>
  space.kind !== 'rom' && (kind === 'copy' || isStartUp === true)

class Group {
  readonly atoms: number[] = []
  start = Number.POSITIVE_INFINITY
  end = 0
  size = 0
  same = 0
  sameOrWritten = 0
  code = 0
  sameCode = 0

  get share(): number {
    return this.code > 0 ? this.sameCode / this.code : this.sameOrWritten / (this.size || 1)
  }
}

function measure(layout: Layout, cells: Cells, isWanted: (index: number) => boolean, writers?: Int32Array) {
  const groups = new Map<string, Group>()
  for (const [index, atom] of layout.atoms.entries()) {
    if (atom.isBlank || layout.cells[index] === noCell || !isWanted(index)) continue
    const group = groups.get(groupOf(atom)) ?? new Group()
    groups.set(groupOf(atom), group)
    group.atoms.push(index)
    for (const token of layout.tokensOf(index)) {
      const first = layout.cellAt(token.start)
      const isCode = atom.kind === 'function' || isInstruction(token)
      group.start = Math.min(group.start, first)
      group.end = Math.max(group.end, first + token.end - token.start)
      for (let position = token.start, cell = first; position < token.end; position++, cell++) {
        const isSame = cells.get(cell) === layout.bytes[position]
        group.size++
        group.same += +isSame
        group.sameOrWritten += +(isSame || !!writers?.[cell])
        group.code += +isCode
        group.sameCode += +(isCode && isSame)
      }
    }
  }
  return [...groups.values()]
}

/** For each atom of a program that has yet to run, whether it is in memory already. */
export function loadedAtStart(layout: Layout, cells: Cells): boolean[] {
  const isLoaded = layout.atoms.map((_, index) => layout.cells[index] !== noCell)
  for (const { atoms, same, size } of measure(layout, cells, () => true))
    for (const index of atoms) isLoaded[index] = same >= 0.99 * size
  return isLoaded
}

export class Residence {
  readonly isResident: boolean[]
  private readonly positions: Int32Array
  private readonly residentGroups = new Map<string, boolean>()

  constructor(shadow: Shadow, cells: Cells) {
    const { layout, isLate, writers } = shadow
    const { atoms } = layout
    this.isResident = atoms.map((_, index) => layout.cells[index] !== noCell)
    const groups = measure(layout, cells, (index) => isLate[index] || isDisposable(atoms[index]), writers)
    const lasting = groups.filter((group) => !isDisposable(atoms[group.atoms[0]]))
    for (const group of groups) {
      const [first] = group.atoms
      const rivals = lasting.filter((it) => it !== group && it.start < group.end && group.start < it.end)
      let isThere = group.share > mostOf && rivals.every((it) => it.share <= group.share)
      if (isDisposable(atoms[first])) isThere = group.same === group.size
      else if (rivals.length === 0 && !isReplaceable(atoms[first])) isThere = group.sameOrWritten > mostOf * group.size
      for (const index of group.atoms) this.isResident[index] = isThere
      this.residentGroups.set(groupOf(atoms[first]), isThere || group.size === 0)
    }
    this.positions = new Int32Array(cells.count)
    for (const index of inOrderOfLoading(layout)) {
      if (!this.isResident[index]) continue
      const first = layout.cells[index]
      for (let at = 0; at < atoms[index].size; at++) this.positions[first + at] = layout.starts[index] + at + 1
    }
  }

  /** The position of the resident atom's byte in a cell. */
  positionAt(cell: number): number {
    return cell === noCell ? nowhere : this.positions[cell] - 1
  }

  /** Whether an atom of another build would be in memory now. */
  wouldHold(atom: ImageAtom): boolean {
    if (atom.isBlank) return true
    return this.residentGroups.get(groupOf(atom)) ?? (!isReplaceable(atom) && !isDisposable(atom))
  }
}

/** Where atoms overlap, the later one in this order is the one that is there. */
export function inOrderOfLoading({ atoms }: Layout): number[] {
  const rank = (atom: ImageAtom) => (isDisposable(atom) ? 0 : atom.isBlank ? 1 : 2)
  const ranks = atoms.map(rank)
  return [...atoms.keys()].sort((a, b) => ranks[a] - ranks[b])
}
