/** Lays memory out as a cold start of the new build would have it, and makes the shadow that goes with it. */
import { noCell } from '../../machine/cells.ts'
import { Touch } from '../../machine/touch.ts'
import { evaluate } from '../formula.ts'
import { isInstruction, nowhere } from '../layout.ts'
import { Refusal } from '../refusal.ts'
import { inOrderOfLoading, isDisposable, isReplaceable } from '../residence.ts'
import { byNumber, type Shadow } from '../track/shadow.ts'
import { Kind, untagged } from '../track/tags.ts'
import type { Contents } from './contents.ts'
import type { Equates } from './equates.ts'
import type { Held } from './held.ts'
import { isDoubt, type Relocation } from './relocation.ts'
import { isWritten, type Situation } from './situation.ts'

const ramSize = 0x10000
const histories = ['firstRun', 'lastRun', 'firstRead', 'lastUse'] as const

export class NewMemory {
  private readonly situation: Situation
  private readonly next: Shadow
  private readonly relocation: Relocation
  private readonly held: Held
  /** For each cell, its new value plus 1, or 0 to leave it. */
  private readonly values: Uint16Array
  /** For each cell, the position of the new build that is there, plus 1. */
  private readonly positions: Int32Array
  /** Where each cell that holds half an address has gone. */
  private readonly moved = new Map<number, number>()
  private readonly writerTags = new Map<number, number>()

  constructor(
    situation: Situation,
    next: Shadow,
    relocation: Relocation,
    held: Held,
    contents: Contents,
    equates: Equates,
  ) {
    const { fresh, residence, cells } = situation
    this.situation = situation
    this.next = next
    this.relocation = relocation
    this.held = held
    this.values = new Uint16Array(cells.count)
    this.positions = new Int32Array(cells.count)
    const isInMemory = fresh.atoms.map((atom, index) => fresh.cells[index] !== noCell && residence.wouldHold(atom))
    const isLate = fresh.atoms.map((atom, index) => {
      const isAwaited = isReplaceable(atom) || (!isInMemory[index] && !isDisposable(atom))
      return isAwaited && fresh.cells[index] !== noCell
    })
    const loose = this.vacate()
    next.seed(isInMemory, isLate)
    for (const index of inOrderOfLoading(fresh)) if (isInMemory[index]) this.place(index, contents)
    this.keepHistory()
    this.placeLoose(loose, equates)
    for (const [cell, { partner }] of held.cells) {
      const high = this.moved.get(cell)
      if (high !== undefined && partner !== undefined) next.partners[high] = (this.moved.get(partner) ?? noCell) + 1
    }
  }

  valueAt(cell: number): number {
    return this.values[cell] === 0 ? this.situation.cells.get(cell) : this.values[cell] - 1
  }

  set(cell: number, value: number, byte = untagged): void {
    this.values[cell] = value + 1
    this.next.mark(cell, byte, value)
  }

  /** Gives a function that undoes it, for ROM, which is in no snapshot. */
  write(): () => void {
    const { cells } = this.situation
    const { values } = this
    const undone: number[] = []
    for (let cell = 0; cell < values.length; cell++) {
      if (values[cell] === 0 || cells.get(cell) === values[cell] - 1) continue
      if (cell >= ramSize) undone.push(cell, cells.get(cell))
      cells.set(cell, values[cell] - 1)
    }
    return () => {
      for (let at = 0; at < undone.length; at += 2) cells.set(undone[at], undone[at + 1])
    }
  }

  /** What the program has written by number stays at that number, whatever the linker has put there. */
  private isPinned(cell: number): boolean {
    const { shadow, residence } = this.situation
    if (shadow.writers[cell] !== byNumber) return false
    const position = residence.positionAt(cell)
    return position === nowhere ? !shadow.isProgram[cell] : isWritten(this.situation, position)
  }

  /** Clears the atoms' memory, but for what is on the screen, and gives the cells outside it that are of interest. */
  private vacate(): number[] {
    const { shadow, residence, old, cells } = this.situation
    const { writers, firstRun, lastUse } = shadow
    const { touchedPages } = this.situation.machine
    const loose: number[] = []
    for (let cell = 0; cell < cells.count; cell++) {
      const position = residence.positionAt(cell)
      if (position === nowhere) {
        if (writers[cell] !== 0 || (cell < ramSize && (lastUse[cell] !== 0 || firstRun[cell] !== 0))) loose.push(cell)
      } else if (this.isPinned(cell)) loose.push(cell)
      else if (old.atomAt(position).space.kind !== 'rom' && !(touchedPages[cell >> 8] & Touch.video))
        this.values[cell] = 1
    }
    return [
      ...new Set([
        ...loose,
        ...[...this.held.cells.keys()].filter((cell) => residence.positionAt(cell) === nowhere),
        ...this.heapCells(),
      ]),
    ]
  }

  private heapCells(): number[] {
    const { old, cells } = this.situation
    const { heap } = old.image
    if (!heap) return []
    const start = evaluate(heap.start, old)
    const pointer = evaluate(heap.next, old)
    const end = cells.get(pointer) | (cells.get(pointer + 1) << 8)
    return Array.from({ length: Math.max(0, end - start) }, (_, at) => start + at)
  }

  private place(index: number, { bytes, sources }: Contents): void {
    const { old, fresh } = this.situation
    const { start, end } = fresh.extentOf(index)
    const isBlank = fresh.atoms[index].isBlank
    for (let position = start, cell = fresh.cells[index]; position < end; position++, cell++) {
      this.values[cell] = bytes[position] + 1
      this.positions[cell] = position + 1
      const source = sources[position]
      if (source === nowhere) {
        if (isBlank || bytes[position] !== fresh.bytes[position]) this.next.marks[cell] = 0
      } else this.carry(old.cellAt(source), cell, bytes[position])
    }
  }

  private carry(
    from: number,
    to: number,
    value = this.held.cells.get(from)?.value ?? this.situation.cells.get(from),
  ): void {
    const corrected = this.held.cells.get(from)
    this.set(to, value, corrected?.byte)
    this.next.writers[to] = this.newWriter(from)
    if (corrected) this.moved.set(from, to)
  }

  /** A cell that was written through a pointer must move as that pointer does. */
  private newWriter(cell: number): number {
    const { shadow } = this.situation
    const writer = shadow.writers[cell]
    if (writer <= byNumber) return writer
    let tag = this.writerTags.get(writer)
    if (tag !== undefined) return tag
    const { relocation, next } = this
    const shift = relocation.shiftOf(writer)
    const kind = shadow.tags.kinds[writer]
    const isPage = kind === Kind.high
    const moved = kind === Kind.low || kind >= Kind.stale ? undefined : relocation.whatMoves(writer)
    if (moved !== undefined && !(isPage && !isDoubt(shift) && shift.by % 0x100 === 0))
      throw new Refusal(`${moved} must move, and the program has written to it at an address that cannot be corrected`)
    if (kind > Kind.high) tag = next.tags.opaque(...shadow.tags.wordsIn(writer).map((word) => this.tagOf(word)))
    else tag = isDoubt(shift) || shift.tag === untagged ? untagged : shift.tag + +isPage
    // It was written through some address, and that is all that matters once the address is gone.
    tag ||= next.tags.word(0)
    this.writerTags.set(writer, tag)
    return tag
  }

  private tagOf(word: number): number {
    const shift = this.relocation.shiftOf(word)
    return isDoubt(shift) ? untagged : shift.tag
  }

  private copyHistory(from: number, to: number): void {
    const { shadow } = this.situation
    const { next } = this
    if (shadow.firstRun[from] !== 0) {
      next.firstRun[to] = shadow.firstRun[from]
      next.lastRun[to] = shadow.lastRun[from]
    }
    if (shadow.lastUse[from] !== 0) {
      next.firstRead[to] = shadow.firstRead[from]
      next.lastUse[to] = shadow.lastUse[from]
    }
  }

  private keepHistory(): void {
    const { old, fresh, comparison } = this.situation
    for (const { before, after, isEdited } of comparison.pairs) {
      const index = old.indexAt(before.start)
      if (old.cells[index] === noCell || fresh.cells[fresh.indexAt(after.start)] === noCell) continue
      const from = old.cellAt(before.start)
      const to = fresh.cellAt(after.start)
      if (isEdited && old.atoms[index].kind === 'function') {
        this.copyHistory(from, to)
        for (const [a, b] of comparison.safePointsOf(index)) this.copyHistory(from + a.offset, to + b.offset)
      } else if (isInstruction(before)) this.copyHistory(from, to)
      else {
        for (let at = before.start; at < before.end; at++) {
          const place = comparison.forward[at] === nowhere ? at - before.start : comparison.forward[at] - after.start
          if (place < after.end - after.start) this.copyHistory(from + at - before.start, to + place)
        }
      }
    }
  }

  /** The heap, the stacks, and whatever else the program keeps outside its atoms. */
  private placeLoose(loose: readonly number[], equates: Equates): void {
    const { shadow, old, fresh, residence } = this.situation
    const heap = new Set(this.heapCells())
    const heapShift = old.image.heap ? evaluate(old.image.heap.start, fresh) - evaluate(old.image.heap.start, old) : 0
    const filled = new Set<number>()
    for (const cell of loose) {
      const writer = shadow.writers[cell]
      if (equates.vacated.has(cell)) {
        if (this.positions[cell] === 0) this.set(cell, 0)
        continue
      }
      const shift = writer > byNumber ? this.relocation.shiftOf(writer) : undefined
      const isPointedTo = shift && !isDoubt(shift) && shadow.tags.kinds[writer] <= Kind.high && cell < ramSize
      const to = cell + (heap.has(cell) ? heapShift : isPointedTo ? shift.by : 0)
      if (to < 0 || (to >= ramSize && to !== cell)) continue
      const isOwn = heap.has(cell) || (writer !== 0 && (writer !== byNumber || this.isPinned(cell)))
      if (this.positions[to] !== 0 && !(isOwn && this.overwrites(cell, to))) continue
      if (isOwn && filled.has(to))
        throw new Refusal('the new build leaves no room for what the program keeps outside its segments')
      if (isOwn) filled.add(to)
      else if (filled.has(to)) continue
      this.carry(cell, to)
      if (this.positions[to] === 0 || residence.positionAt(cell) === nowhere) this.copyHistory(cell, to)
    }
    for (const [to, from] of equates.moves) {
      this.carry(from, to)
      for (const history of histories) this.next[history][to] = shadow[history][from]
    }
  }

  /** Whether what was written outside the atoms, or over them by number, takes the place of an atom's byte. */
  private overwrites(from: number, to: number): boolean {
    const { fresh, comparison, old, shadow, residence } = this.situation
    const position = this.positions[to] - 1
    const atom = fresh.atomAt(position)
    if (isDisposable(atom)) return true
    // A variable that the program has written by its name since is newer.
    if (this.next.writers[to] > byNumber) return false
    const source = comparison.backward[position]
    const token = fresh.tokenAt(position)
    const isCode = atom.kind === 'function' || (token !== undefined && isInstruction(token))
    const wasOverwritten =
      source !== nowhere && shadow.writers[old.cellAt(source)] !== 0 && this.isPinned(old.cellAt(source))
    if (!isCode || wasOverwritten || residence.positionAt(from) !== nowhere) return true
    // It may have been left by a routine that has long been done, or by a stack that has since shrunk.
    if (shadow.firstRead[from] === 0 && shadow.writers[from] !== byNumber) return false
    throw new Refusal(`${fresh.titleAt(position)} now lies in memory that the program has written to`)
  }
}
