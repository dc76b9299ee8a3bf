/** The reads and writes of a running program, as they bear on the shadow of its memory. */
import { type Cells, noCell } from '../../machine/cells.ts'
import type { Cpu } from '../../machine/cpu/cpu.ts'
import { byNumber, byPush, type Shadow } from './shadow.ts'
import { Hint, type Input, Kind, type Spoilt, tagBits, tagMask, untagged } from './tags.ts'

/** The two halves of an address are taken to be stored, or worked out, within this many cycles of each other. */
const together = 60

/** Every bit of the result depends on all those of both. */
function mix(cell: number, value: number): number {
  const first = Math.imul((cell << 8) | value, 0x9e3779b1)
  const second = Math.imul(first ^ (first >>> 15), 0x85ebca6b)
  return (second ^ (second >>> 13)) >>> 2
}

/** The half of an address that was last stored or worked out. */
class Recent {
  tag = untagged
  cell = noCell
  value = 0
  cycle = 0

  is(tag: number, now: number): boolean {
    return this.tag === tag && now - this.cycle <= together
  }
}

export class Accesses {
  shadow: Shadow
  /** What was last written to each of the chips' registers, where that had a tag. */
  registers = new Map<number, Input>()
  /** The first use of something that a patch left spoilt. */
  fault: string | undefined
  /** Equal at two moments when memory, but for the stack, is as it was. */
  digest = 0

  private readonly cpu: Cpu
  private readonly cells: Cells
  private readonly peek: (address: number) => number
  private readonly storedLow = new Recent()
  private readonly storedHigh = new Recent()
  private readonly seenLow = new Recent()

  constructor(shadow: Shadow, cpu: Cpu, cells: Cells, peek: (address: number) => number) {
    this.shadow = shadow
    this.cpu = cpu
    this.cells = cells
    this.peek = peek
  }

  valueAt(address: number): number {
    return this.peek(address)
  }

  /** The tag and hint of what the program reads as data. */
  read(address: number): number {
    const cell = this.cells.forRead(address)
    if (cell === noCell) return this.registers.size === 0 ? untagged : this.readRegister(address)
    const { shadow } = this
    const now = this.cpu.cycle
    if (shadow.firstRead[cell] === 0) shadow.firstRead[cell] = now
    shadow.lastUse[cell] = now
    return this.fetch(cell)
  }

  /** The same for an operand, or for what is on the stack. */
  fetch(cell: number): number {
    const { shadow } = this
    const byte = shadow.byteAt(cell)
    if (byte === untagged) return untagged
    const kind = shadow.tags.kinds[byte & tagMask]
    if (kind === Kind.low) this.noteLow(byte, this.cells.get(cell))
    if (kind !== Kind.unset) return byte
    this.raise(byte)
    return untagged
  }

  /** `writer` is the tag of the address. */
  write(address: number, byte: number, value: number, writer: number): void {
    const cell = this.cells.forWrite(address)
    if (cell === noCell) {
      if (byte !== untagged) this.writeRegister(address, byte, value)
      else if (this.registers.size > 0) this.registers.delete(address)
      return
    }
    const { shadow } = this
    this.digest ^= mix(cell, this.cells.get(cell)) ^ mix(cell, value)
    shadow.writers[cell] = writer === untagged ? byNumber : writer
    shadow.lastUse[cell] = this.cpu.cycle
    if (byte === untagged) shadow.marks[cell] = 0
    else this.store(cell, byte, value)
  }

  /** A byte is changed where it is, so a half stays with its other half. */
  modify(address: number, byte: number, value: number, writer: number): void {
    const cell = this.cells.forWrite(address)
    const partner = this.shadow.partners[cell]
    this.write(address, byte, value, writer)
    this.storedLow.tag = this.storedHigh.tag = untagged
    if (cell !== noCell && byte !== untagged) this.shadow.partners[cell] = partner
  }

  /** A byte with no tag is changed, to a value that need not be worked out. */
  change(address: number, writer: number): void {
    const cell = this.cells.forWrite(address)
    if (cell === noCell) return
    this.digest++
    this.shadow.writers[cell] = writer === untagged ? byNumber : writer
    this.shadow.marks[cell] = 0
  }

  /** `depth` is how many bytes have been pushed before it. */
  push(byte: number, value: number, depth = 0): void {
    const cell = this.cells.forWrite(0x100 | ((this.cpu.s - depth) & 0xff))
    this.shadow.writers[cell] = byPush
    if (byte === untagged) this.shadow.marks[cell] = 0
    else this.store(cell, byte, value)
  }

  pushAddress(tag: number, address: number): void {
    const { shadow, cells } = this
    const high = cells.forWrite(0x100 | this.cpu.s)
    const low = cells.forWrite(0x100 | ((this.cpu.s - 1) & 0xff))
    shadow.mark(high, tag === untagged ? untagged : tag + 1, address >> 8)
    shadow.mark(low, tag, address & 0xff)
    shadow.partners[high] = low + 1
    shadow.writers[high] = shadow.writers[low] = byPush
  }

  pull(depth = 0): number {
    return this.fetch(this.cells.forRead(0x100 | ((this.cpu.s + 1 + depth) & 0xff)))
  }

  noteLow(tag: number, value: number): void {
    const { seenLow } = this
    seenLow.tag = tag
    seenLow.value = value
    seenLow.cycle = this.cpu.cycle
  }

  /** A high half's hint gives way to a low half that has just been worked out, if it is weak or if `insists`. */
  withHint(byte: number, insists = false): number {
    const tag = byte & tagMask
    const hint = byte >>> tagBits
    const isSure = (hint & (Hint.known | Hint.weak)) === Hint.known && !insists
    if (isSure || this.shadow.tags.kinds[tag] !== Kind.high || !this.seenLow.is(tag - 1, this.cpu.cycle)) return byte
    return tag | ((Hint.known | this.seenLow.value) << tagBits)
  }

  /** The program depends on a byte's value. */
  use(byte: number): void {
    if (this.shadow.tags.kinds[byte & tagMask] === Kind.stale) this.raise(byte)
  }

  private raise(byte: number): void {
    this.fault ??= (this.shadow.tags.meaningOf(byte) as Spoilt).reason
  }

  private store(cell: number, byte: number, value: number): void {
    const tag = byte & tagMask
    if (this.shadow.tags.kinds[tag] <= Kind.high) this.pair(cell, tag)
    // This comes last: until the processor has written the value, a look at the cell would drop its tag.
    this.shadow.mark(cell, this.withHint(byte), value)
  }

  /** Two halves that are stored one after the other belong together, wherever they are put. */
  private pair(cell: number, tag: number): void {
    const { shadow, storedLow, storedHigh } = this
    const now = this.cpu.cycle
    const kind = shadow.tags.kinds[tag]
    const own = kind === Kind.low ? storedLow : storedHigh
    const other = kind === Kind.low ? storedHigh : storedLow
    const low = kind === Kind.low ? cell : other.cell
    const high = kind === Kind.low ? other.cell : cell
    if (kind === Kind.high) shadow.partners[cell] = 0
    if (other.is(tag ^ 1, now) && !this.isTaken(low, high, tag | 1)) {
      shadow.partners[high] = low + 1
      own.tag = other.tag = untagged
      return
    }
    own.tag = tag
    own.cell = cell
    own.cycle = now
  }

  /** Whether either half stands beside another other half, as a pointer that is only being stepped does. */
  private isTaken(low: number, high: number, highTag: number): boolean {
    const { shadow } = this
    if (high === low + 1) return false
    const hasHigh = shadow.tagAt(low + 1) === highTag && shadow.lowOf(low + 1, highTag) === low
    return hasHigh || (shadow.tagAt(high - 1) === highTag - 1 && shadow.tagAt(high - 2) !== highTag - 1)
  }

  private writeRegister(address: number, byte: number, value: number): void {
    this.use(byte)
    this.registers.set(address, { byte: this.withHint(byte), value })
  }

  /** A register that gives back what was written gives back its tag, though a chip may drive its outer bits. */
  private readRegister(address: number): number {
    const written = this.registers.get(address)
    return written && ((written.value ^ this.peek(address)) & 0x3e) === 0 ? written.byte : untagged
  }
}
