/** What is known of each cell of memory while one build runs, besides its value. */
import { type Cells, noCell } from '../../machine/cells.ts'
import { evaluate, halfOf, isConstant } from '../formula.ts'
import type { Layout } from '../layout.ts'
import { Hint, Kind, Tags, tagBits, tagMask, untagged } from './tags.ts'

/** In `writers`: the cell was written at an address that no relocation had a part in. */
export const byNumber = 1
/** In `writers`: the cell was last written as a part of the processor's stack. */
export const byPush = -1

/** Addresses that a pointer or index into data that has shrunk would lead to. */
export interface Limit {
  readonly start: number
  readonly end: number
  readonly reason: string
}

/** A byte of an address, as the linker left it in an atom. */
interface Linked {
  readonly position: number
  readonly byte: number
}

const blockBits = 10
/** How many bytes on each side of an address must be an atom's, for it to be taken as that atom's. */
const context = 8

export class Shadow {
  readonly layout: Layout
  readonly tags: Tags
  /**
   * A cell's tag, and below it the value that it had then. The host writes to memory unseen, and a tag is good only
   * while the value stays.
   */
  readonly marks: Int32Array
  /** For a high half: what was known of its low half, and the cell that holds that half now, plus 1. */
  readonly hints: Uint16Array
  readonly partners: Int32Array
  /** The tag of the address through which each cell was last written, `byNumber`, `byPush`, or 0 for never. */
  readonly writers: Int32Array
  /** Cycles, with 0 for never. To be used is to be read or written as data. */
  readonly firstRun: Float64Array
  readonly lastRun: Float64Array
  readonly firstRead: Float64Array
  readonly lastUse: Float64Array
  /** 1 for each cell that an atom may be in. */
  readonly isProgram: Uint8Array
  /** For each atom: it was not in memory when this build began to run, or may be replaced by another. */
  readonly isLate: boolean[] = []
  /** The words of which a half has gone where it cannot be followed. */
  readonly escaped = new Set<number>()
  /** By the low tag of the word that the address is made from. */
  readonly limits = new Map<number, Limit>()
  /** There are limits, or spoilt cells. */
  isWatched = false

  private cells: Cells
  private readonly usedBlocks: Uint8Array
  /** For the cells of late atoms: the addresses that would be there. */
  private readonly awaited = new Map<number, Linked[]>()

  constructor(layout: Layout, cells: Cells) {
    const { count } = cells
    this.layout = layout
    this.cells = cells
    this.tags = new Tags(layout)
    this.marks = new Int32Array(count)
    this.hints = new Uint16Array(count)
    this.partners = new Int32Array(count)
    this.writers = new Int32Array(count)
    this.firstRun = new Float64Array(count)
    this.lastRun = new Float64Array(count)
    this.firstRead = new Float64Array(count)
    this.lastUse = new Float64Array(count)
    this.isProgram = new Uint8Array(count)
    this.usedBlocks = new Uint8Array((count >> blockBits) + 1)
    for (const [index, { size }] of layout.atoms.entries())
      if (layout.cells[index] !== noCell) this.isProgram.fill(1, layout.cells[index], layout.cells[index] + size)
  }

  /** From now on it is that of another machine, in the same state. */
  follow(cells: Cells): void {
    this.cells = cells
  }

  /** Tags the addresses in the atoms that are in memory, and waits for the late ones. */
  seed(isInMemory: readonly boolean[], isLate: readonly boolean[]): void {
    const { layout, partners, tags } = this
    // Halves that stand apart, as in separate tables, go together in their order.
    const lows = new Map<number, number[]>()
    const highs = new Map<number, number[]>()
    for (const [index, { fixups }] of layout.atoms.entries()) {
      this.isLate[index] = isLate[index]
      if (!isInMemory[index] && !isLate[index]) continue
      for (const { offset, size, value, use } of fixups) {
        if (use === 'branch' || isConstant(value)) continue
        for (let at = 0; at < size; at++) {
          const { word, isHigh } = halfOf(value, at)
          const tag = tags.word(word) + +isHigh
          const hint = isHigh ? Hint.known | Hint.weak | (evaluate(word, layout) & 0xff) : 0
          const position = layout.starts[index] + offset + at
          const cell = layout.cellAt(position)
          const byte = tag | (hint << tagBits)
          if (isLate[index]) this.awaited.set(cell, [...(this.awaited.get(cell) ?? []), { position, byte }])
          if (!isInMemory[index]) continue
          this.mark(cell, byte, layout.bytes[position])
          if (size > 1 && isHigh) partners[cell] = cell
          const halves = isHigh ? highs : lows
          if (size === 1 && !halves.get(tag & ~1)?.push(cell)) halves.set(tag & ~1, [cell])
        }
      }
    }
    for (const [word, cells] of highs) {
      const others = lows.get(word)
      if (others?.length === cells.length) for (const [at, cell] of cells.entries()) partners[cell] = others[at] + 1
    }
  }

  tagAt(cell: number): number {
    const mark = this.marks[cell]
    if (mark !== 0) {
      if ((mark & 0xff) === this.cells.get(cell)) return mark >> 8
      this.marks[cell] = 0
    }
    return this.awaited.size > 0 && this.isProgram[cell] ? this.recognise(cell) : untagged
  }

  /** The tag, and for a high half its hint. */
  byteAt(cell: number): number {
    const tag = this.tagAt(cell)
    if (this.tags.kinds[tag] !== Kind.high) return tag
    const low = this.lowOf(cell, tag)
    const isLinked = low !== noCell && this.writers[low] === 0
    const hint = low === noCell ? this.hints[cell] : Hint.known | (isLinked ? Hint.weak : 0) | this.cells.get(low)
    return tag | (hint << tagBits)
  }

  /** The cell that holds the low half of the high one with `tag` in `cell`. */
  lowOf(cell: number, tag: number): number {
    const partner = this.partners[cell] - 1
    if (partner >= 0 && this.tagAt(partner) === tag - 1) return partner
    return cell > 0 && this.tagAt(cell - 1) === tag - 1 ? cell - 1 : noCell
  }

  mark(cell: number, byte: number, value: number): void {
    this.marks[cell] = byte === untagged ? 0 : ((byte & tagMask) << 8) | value
    this.hints[cell] = byte >>> tagBits
    this.usedBlocks[cell >> blockBits] = 1
  }

  /** In order. */
  taggedCells(): number[] {
    for (const cell of this.awaited.keys()) this.tagAt(cell)
    const found: number[] = []
    const { marks } = this
    for (const [block, isUsed] of this.usedBlocks.entries()) {
      const end = isUsed ? Math.min(marks.length, (block + 1) << blockBits) : 0
      for (let cell = block << blockBits; cell < end; cell++)
        if (marks[cell] !== 0 && this.tagAt(cell)) found.push(cell)
    }
    return found
  }

  /** The tags, for a snapshot. The rest is history, which going back in time may keep. */
  save(): Int32Array {
    const cells = this.taggedCells()
    const saved = new Int32Array(4 * cells.length)
    for (const [index, cell] of cells.entries())
      saved.set([cell, this.marks[cell], this.hints[cell], this.partners[cell]], 4 * index)
    return saved
  }

  load(saved: Int32Array): void {
    for (const [block, isUsed] of this.usedBlocks.entries())
      if (isUsed) this.marks.fill(0, block << blockBits, (block + 1) << blockBits)
    for (let at = 0; at < saved.length; at += 4) {
      const cell = saved[at]
      this.marks[cell] = saved[at + 1]
      this.hints[cell] = saved[at + 2]
      this.partners[cell] = saved[at + 3]
    }
  }

  /** What is loaded from a disk comes with no tags, so it is known by its bytes when it is first looked at. */
  private recognise(cell: number): number {
    const { layout, cells } = this
    const value = cells.get(cell)
    for (const { position, byte } of this.awaited.get(cell) ?? []) {
      if (layout.bytes[position] !== value) continue
      const { start, end } = layout.extentOf(layout.indexAt(position))
      const first = Math.max(start, position - context)
      const last = Math.min(end, position + context)
      let same = 0
      for (let at = first; at < last; at++) same += +(layout.bytes[at] === cells.get(cell + at - position))
      if (same <= 0.75 * (last - first)) continue
      this.mark(cell, byte, value)
      return byte & tagMask
    }
    return untagged
  }
}
