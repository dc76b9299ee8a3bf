import type { Cartridge } from '../../formats/crt.ts'
import type { VideoMemory } from '../../machine/chips/vic-registers.ts'
import type { Roms } from '../../machine/commodore/roms.ts'
import { unmapped } from '../../machine/cpu/cpu.ts'
import { Touch } from '../../machine/touch.ts'
import { CartridgePort, romSizeOf } from './cartridge.ts'

/** What `locate` gives for a page that is not memory. */
export const io = -2
export const nothing = -3
/** Only from `locateWrite`. */
export const cartridgeRom = -4

export const ramSize = 0x10000
const Start = { basic: 0x10000, kernal: 0x12000, chargen: 0x14000, cartridge: 0x15000 } as const
const Port = { loram: 1, hiram: 2, charen: 4, pulledUp: 0x17, floating: 0xc8 } as const

/**
 * RAM, ROMs and the logic that banks them. A page enters the CPU's maps on its first access, which is how the
 * touched pages are recorded at no cost to later accesses.
 */
export class Memory implements VideoMemory {
  readonly ram: Uint8Array
  readonly colorRam = new Uint8Array(0x400)
  readonly touched = new Uint8Array(256)
  /** Set for each page that the VIC-II has read without holding the bus. */
  readonly watched = new Uint8Array(256)
  readonly videoMap = new Int32Array(4)
  readonly cartridge: CartridgePort
  videoBank = 0
  portDirection = 0
  portData = 0
  /** The last level driven on each pin, which an unconnected input keeps. */
  portCharge = 0

  readonly #bytes: Uint8Array
  readonly #readMap = new Int32Array(256)
  readonly #writeMap = new Int32Array(256)

  constructor(roms: Roms, cartridge?: Cartridge) {
    this.#bytes = new Uint8Array(Start.cartridge + romSizeOf(cartridge))
    this.cartridge = new CartridgePort(cartridge, this.#bytes.subarray(Start.cartridge))
    this.ram = this.#bytes.subarray(0, ramSize)
    for (const name of ['basic', 'kernal', 'chargen'] as const) this.#bytes.set(roms[name], Start[name])
    this.writePort(0, 0)
    this.setVideoBank(0)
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

  /** Where a read of this page goes: an offset in `bytes`, `io` or `nothing`. */
  locate(page: number): number {
    const { cartridge } = this
    const address = page << 8
    const offset = address & 0x1fff
    if (page < 0x10) return address
    if (cartridge.ultimax) {
      if (page >= 0xe0) return Start.cartridge + cartridge.high + offset
      if (page >= 0xd0) return io
      return page >= 0x80 && page < 0xa0 ? Start.cartridge + cartridge.low + offset : nothing
    }
    const lines = this.portData | ~this.portDirection
    const hiram = (lines & Port.hiram) !== 0
    const both = hiram && (lines & Port.loram) !== 0
    if (page >= 0xe0) return hiram ? Start.kernal + offset : address
    if (page >= 0xd0) {
      if (!(lines & (Port.loram | Port.hiram))) return address
      if (lines & Port.charen) return io
      return hiram || !cartridge.game ? Start.chargen + (address & 0xfff) : address
    }
    if (page >= 0xc0 || page < 0x80) return address
    if (page < 0xa0) return both && cartridge.exrom ? Start.cartridge + cartridge.low + offset : address
    if (cartridge.game) return hiram ? Start.cartridge + cartridge.high + offset : address
    return both ? Start.basic + offset : address
  }

  /** Whether the CPU now sees the BASIC or KERNAL ROM at this address. */
  isFirmware(address: number): boolean {
    const start = this.locate(address >> 8)
    return start >= Start.basic && start < Start.chargen
  }

  /** As `locate`, for a write: it goes to the RAM under a ROM, except in Ultimax mode. */
  locateWrite(page: number): number {
    const start = this.locate(page)
    if (start < ramSize) return start
    return this.cartridge.ultimax ? cartridgeRom : page << 8
  }

  locateInCartridge(bank: number, address: number): number {
    return Start.cartridge + this.cartridge.offsetOf(bank, address)
  }

  mapForRead(page: number, start: number): void {
    this.#readMap[page] = start
    if (start < ramSize) this.touched[page] |= Touch.cpu
  }

  /** False, with the page left unmapped, if the VIC-II shows it and so must catch up before every write. */
  mapForWrite(page: number): boolean {
    this.touched[page] |= Touch.cpu
    if (this.watched[page] && page >> 6 === this.videoBank) return false
    this.#writeMap[page] = page << 8
    return true
  }

  watch(address: number, size: number): void {
    for (let at = address; at < address + size; at += 0x100) {
      const page = this.touchForVideo(at)
      if (page > 0xff) continue
      this.watched[page] = 1
      this.#writeMap[page] = unmapped
    }
  }

  use(address: number, size: number): void {
    for (let at = address; at < address + size; at += 0x100) this.touchForVideo(at)
  }

  /** The 6510's port. What it reads as is kept in RAM bytes 0 and 1, so that zero page needs no special read. */
  writePort(address: number, value: number): void {
    const before = this.portData | ~this.portDirection
    if (address === 0) this.portDirection = value
    else this.portData = value
    const inputs = ~this.portDirection
    this.portCharge = (this.portCharge & inputs) | (this.portData & this.portDirection)
    this.ram[0] = this.portDirection
    this.ram[1] = (this.portCharge & (this.portDirection | Port.floating)) | (Port.pulledUp & inputs)
    if ((before ^ (this.portData | inputs)) & (Port.loram | Port.hiram | Port.charen)) this.unmapBanked()
  }

  writeCartridge(address: number, value: number): void {
    const wasUltimax = this.cartridge.ultimax
    this.cartridge.write(address, value)
    this.setVideoBank(this.videoBank)
    if (this.cartridge.ultimax === wasUltimax) this.unmapBanked()
    else this.unmapAll()
  }

  setVideoBank(bank: number): void {
    this.videoBank = bank
    for (let block = 0; block < 4; block++) this.videoMap[block] = (bank << 14) | (block << 12)
    if (this.cartridge.ultimax) this.videoMap[3] = Start.cartridge + this.cartridge.high + 0x1000
    else if (bank % 2 === 0) this.videoMap[1] = Start.chargen
  }

  /** Whether the VIC-II sees the character ROM at this address of its own. */
  showsChargen(address: number): boolean {
    return this.videoMap[address >> 12] === Start.chargen
  }

  unmapAll(): void {
    this.#readMap.fill(unmapped)
    this.#writeMap.fill(unmapped)
  }

  /** Gives the page in `bytes`, which is past $FF for a ROM. */
  private touchForVideo(address: number): number {
    const page = (this.videoMap[address >> 12] + (address & 0xfff)) >> 8
    if (page <= 0xff) this.touched[page] |= Touch.video
    return page
  }

  private unmapBanked(): void {
    this.#readMap.fill(unmapped, 0x80)
    this.#writeMap.fill(unmapped, 0xd0, 0xe0)
  }
}
