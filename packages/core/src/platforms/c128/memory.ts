import { type Mmu, Source } from '../../machine/chips/mmu.ts'
import type { BoardMemory } from '../../machine/commodore/board.ts'
import type { Roms } from '../../machine/commodore/roms.ts'
import { unmapped } from '../../machine/cpu/cpu.ts'
import { Touch } from '../../machine/touch.ts'
import { io, nothing, ramSize } from '../c64/memory.ts'

export interface Fittings {
  readonly banks: 2 | 4
  /** Whether each function ROM socket, the internal one first, holds 32 KB of RAM. */
  readonly functionRam: readonly [boolean, boolean]
}

const functionSize = 0x8000
/** The ROMs lie in `bytes` as in the address space from $4000 up, and then comes the font. */
const RomOffset = { basic: 0, kernal: 0x8000, chargen: 0xc000, end: 0xd000 } as const
/** Bit 6 is the CAPS LOCK key, which is up. */
const Port = { cpuColors: 1, videoColors: 2, hidesChargen: 4, pulledUp: 0x57 } as const
const colorSize = 0x400

/** The C128's RAM and ROMs, as its MMU arranges them. As on the C64, a page enters the CPU's maps on its first access. */
export class Memory implements BoardMemory {
  /** Bank 0. */
  readonly ram: Uint8Array
  /** The other banks, and then any function RAM. */
  readonly furtherRam: Uint8Array
  /** The bank of colour RAM that the VIC-II sees, and the other one. */
  readonly colorRam = new Uint8Array(colorSize)
  readonly hiddenColors = new Uint8Array(colorSize)
  readonly touched = new Uint8Array(256)
  /** Set for each page of any bank that the VIC-II has read without holding the bus. */
  readonly watched = new Uint8Array(1024)
  readonly videoMap = new Int32Array(4)
  readonly mmu: Mmu
  /** The 8502's port: its directions, and its data. */
  readonly port = new Uint8Array(2)
  videoBank = 0

  readonly #bytes: Uint8Array
  readonly #readMap = new Int32Array(256)
  readonly #writeMap = new Int32Array(256)
  readonly #bankMask: number
  /** Where each function RAM starts in `bytes`, if it is there. */
  readonly #functionStarts: (number | undefined)[] = []
  readonly #romStart: number

  constructor(roms: Roms, mmu: Mmu, { banks, functionRam }: Fittings) {
    this.mmu = mmu
    this.#bankMask = banks - 1
    let end = banks * ramSize
    for (const isFitted of functionRam) {
      this.#functionStarts.push(isFitted ? end : undefined)
      if (isFitted) end += functionSize
    }
    this.#romStart = end
    this.#bytes = new Uint8Array(end + RomOffset.end)
    this.ram = this.#bytes.subarray(0, ramSize)
    this.furtherRam = this.#bytes.subarray(ramSize, end)
    for (const name of ['basic', 'kernal', 'chargen'] as const) this.#bytes.set(roms[name], end + RomOffset[name])
    this.writePort(0, 0)
    this.unmapAll()
  }

  get bytes(): Uint8Array {
    return this.#bytes
  }

  get readMap(): Int32Array {
    return this.#readMap
  }

  get writeMap(): Int32Array {
    return this.#writeMap
  }

  /** The bank of colour RAM that the CPU sees. */
  get cpuColors(): Uint8Array {
    return !(this.lines & Port.cpuColors) === !(this.lines & Port.videoColors) ? this.colorRam : this.hiddenColors
  }

  /** Where a read of this page goes: an offset in `bytes`, `io` or `nothing`. */
  locate(page: number, forDma = false): number {
    const source = this.mmu.sourceOf(page)
    if (source === Source.ram) return this.ramAt(page, forDma)
    if (source === Source.io) return io
    if (source === Source.rom)
      return this.#romStart + (page >> 4 === 0xd ? RomOffset.chargen + ((page & 0x0f) << 8) : (page - 0x40) << 8)
    const start = this.#functionStarts[source - Source.internalFunction]
    return start === undefined ? nothing : start + ((page & 0x7f) << 8)
  }

  /** As `locate`, for a write: it goes to the RAM under a ROM or an empty socket. */
  locateWrite(page: number, forDma = false): number {
    const start = this.locate(page, forDma)
    return start === nothing || start >= this.#romStart ? this.ramAt(page, forDma) : start
  }

  isFirmware(address: number): boolean {
    const start = this.locate(address >> 8) - this.#romStart
    return start >= 0 && start < RomOffset.chargen
  }

  touch(start: number): void {
    if (start < ramSize) this.touched[start >> 8] |= Touch.cpu
  }

  /** Page $FF always has the MMU's registers in it, and a page 0 that has been moved lacks the port. */
  mapForRead(page: number, start: number): void {
    if (page !== 0xff && (page !== 0 || start === 0)) this.#readMap[page] = start
  }

  /** False, with the page left unmapped, if the VIC-II shows it and so must catch up before every write. */
  mapForWrite(page: number, start: number): boolean {
    if (this.watched[start >> 8]) return false
    if (page !== 0xff) this.#writeMap[page] = start
    return true
  }

  watch(address: number, size: number): void {
    for (let at = address; at < address + size; at += 0x100) {
      const start = this.touchForVideo(at)
      if (start >= this.#romStart || this.watched[start >> 8]) continue
      this.watched[start >> 8] = 1
      this.#writeMap.fill(unmapped)
    }
  }

  use(address: number, size: number): void {
    for (let at = address; at < address + size; at += 0x100) this.touchForVideo(at)
  }

  /** What the port reads as is kept in bank 0's bytes 0 and 1, so that zero page needs no special read. */
  writePort(address: number, value: number): void {
    const before = this.lines
    this.port[address] = value
    const [direction, data] = this.port
    this.ram.set([direction, (data & direction) | (Port.pulledUp & ~direction)])
    if ((before ^ this.lines) & Port.videoColors) {
      const shown = this.colorRam.slice()
      this.colorRam.set(this.hiddenColors)
      this.hiddenColors.set(shown)
    }
    this.setVideoBank(this.videoBank)
  }

  /** Also due when the MMU's bank for the VIC-II changes. The font shows in every quarter of memory, or in none. */
  setVideoBank(bank: number): void {
    this.videoBank = bank
    const start = ((this.mmu.videoBank & this.#bankMask) << 16) | (bank << 14)
    for (let block = 0; block < 4; block++) this.videoMap[block] = start | (block << 12)
    if (!(this.lines & Port.hidesChargen)) this.videoMap[1] = this.#romStart + RomOffset.chargen
  }

  showsChargen(address: number): boolean {
    return this.videoMap[address >> 12] >= this.#romStart
  }

  unmapAll(): void {
    this.#readMap.fill(unmapped)
    this.#writeMap.fill(unmapped)
  }

  private get lines(): number {
    return this.port[1] | ~this.port[0]
  }

  private ramAt(page: number, forDma: boolean): number {
    return (forDma ? ((this.mmu.videoBank & this.#bankMask) << 8) | page : this.mmu.ramPage(page, this.#bankMask)) << 8
  }

  private touchForVideo(address: number): number {
    const start = this.videoMap[address >> 12] + (address & 0xfff)
    if (start < ramSize) this.touched[start >> 8] |= Touch.video
    return start
  }
}
