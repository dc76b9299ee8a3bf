import { Vera } from '../../machine/chips/vera.ts'
import { Via } from '../../machine/chips/via.ts'
import { Ym2151 } from '../../machine/chips/ym2151.ts'
import type { Stop } from '../../machine/computer.ts'
import { wdc65c02 } from '../../machine/cpu/cmos.ts'
import { type Bus, Cpu, never, unmapped } from '../../machine/cpu/cpu.ts'
import { hex } from '../../machine/hex.ts'
import { Touch } from '../../machine/touch.ts'
import { Banks, windowStart } from './banks.ts'
import { Mixer } from './mixer.ts'

export const ramBank = 0
export const romBank = 1
export const ioPage = 0x9f
export const romStart = 0xc000

/** Offsets in the I/O page. */
const Chip = { vera: 0x20, ym2151: 0x40, none: 0x42 } as const
const wai = 0xcb
/** The indexed stores. The extra cycle of each reads no chip. */
const indexedStores = [0x91, 0x99, 0x9d, 0x9e]

class Cmos extends Cpu {
  override enterHandler(status: number): void {
    super.enterHandler(status)
    this.decimal = 0
  }
}

/** The X16's wiring. The interrupt line is looked at as each raster line starts, and whenever the CPU touches a chip. */
export class Board implements Bus {
  /** What the CPU sees, the ROM included. */
  readonly bytes = new Uint8Array(0x10000)
  readonly touched = new Uint8Array(256)
  readonly banks: Banks
  readonly vera = new Vera()
  readonly ym2151 = new Ym2151()
  readonly vias = [new Via(), new Via()]
  readonly cpu: Cpu
  /** After WAI. */
  waiting = false
  interrupting = false
  stopped: Stop | undefined = undefined

  readonly #mixer = new Mixer(this.vera.sound, this.ym2151)
  /** A page is mapped when it is first touched. */
  readonly #readMap = new Int32Array(256).fill(unmapped)
  readonly #writeMap = new Int32Array(256).fill(unmapped)
  readonly #trap: (address: number) => boolean

  constructor(bankCount: number, trap: (address: number) => boolean) {
    this.banks = new Banks(this.bytes, bankCount)
    this.#trap = trap
    this.cpu = new Cmos(this, wdc65c02)
    this.cpu.horizon = 0
  }

  get readMap(): Int32Array {
    return this.#readMap
  }

  get writeMap(): Int32Array {
    return this.#writeMap
  }

  get mixer(): Mixer {
    return this.#mixer
  }

  unmapAll(): void {
    this.#readMap.fill(unmapped)
    this.#writeMap.fill(unmapped)
  }

  stop(address: number, message: string): void {
    this.stopped ??= { address, message }
    this.cpu.deadline = 0
  }

  peek(address: number): number {
    if (address >> 8 !== ioPage) return this.bytes[address]
    const { cycle } = this.cpu
    const offset = address & 0xff
    this.runChips()
    if (offset < Chip.vera) return this.vias[offset >> 4].peek(offset & 0x0f, cycle)
    if (offset < Chip.ym2151) return this.vera.peek(offset - Chip.vera)
    return offset < Chip.none ? this.ym2151.status(cycle) : ioPage
  }

  read(address: number): number {
    const page = address >> 8
    if (page !== ioPage) {
      this.touched[page] |= Touch.cpu
      this.#readMap[page] = page << 8
      return this.bytes[address]
    }
    const offset = address & 0xff
    if (offset >= Chip.ym2151 || indexedStores.includes(this.bytes[this.cpu.instructionAddress]))
      return this.peek(address)
    this.runChips()
    if (offset >= Chip.vera) return this.vera.read(offset - Chip.vera)
    const value = this.vias[offset >> 4].read(offset & 0x0f, this.cpu.cycle)
    this.#updateInterrupt()
    return value
  }

  write(address: number, value: number): void {
    const page = address >> 8
    if (page === ioPage) this.#writeChip(address & 0xff, value)
    else if (address < (this.banks.selected < this.banks.count ? romStart : windowStart)) {
      this.touched[page] |= Touch.cpu
      this.#writeMap[page] = page << 8
      this.bytes[address] = value
      if (address !== ramBank) return
      this.banks.select(value)
      if (value >= this.banks.count) this.#writeMap.fill(unmapped, windowStart >> 8)
    }
  }

  /** Changes nothing that the CPU can tell, so it may be called at any time. */
  runChips(): void {
    const { cycle } = this.cpu
    this.vera.runTo(cycle)
    this.#mixer.runTo(cycle)
    this.vias[0].runTo(cycle)
    this.vias[1].runTo(cycle)
  }

  catchUp(): void {
    this.runChips()
    this.#updateInterrupt()
  }

  awaitBus(): void {
    this.catchUp()
  }

  trap(address: number): boolean {
    return this.#trap(address)
  }

  jam(): void {
    const { cpu } = this
    if (this.bytes[cpu.pc] !== wai) this.stop(cpu.pc, `the processor met STP at $${hex(cpu.pc, 4)}`)
    else {
      cpu.pc = (cpu.pc + 1) & 0xffff
      cpu.deadline = 0
      this.waiting = !this.interrupting
    }
  }

  /** Lets time pass for a CPU that has stopped or waits. */
  idle(until: number): void {
    const { cpu } = this
    cpu.cycle = Math.max(cpu.cycle, Math.min(until, this.stopped ? never : cpu.horizon))
    if (cpu.cycle >= cpu.horizon) this.catchUp()
  }

  #writeChip(offset: number, value: number): void {
    const { cycle, instructionAddress } = this.cpu
    this.runChips()
    if (offset < Chip.vera) this.vias[offset >> 4].write(offset & 0x0f, value, cycle)
    else if (offset < Chip.ym2151) this.vera.write(offset - Chip.vera, value)
    else if (offset === Chip.ym2151) this.ym2151.address = value
    else if (offset < Chip.none) this.ym2151.write(value, cycle)
    if (this.vera.wantsEffects)
      this.stop(
        instructionAddress,
        `the program switched on VERA FX at $${hex(instructionAddress, 4)}, which hot65 lacks`,
      )
    this.#updateInterrupt()
  }

  #updateInterrupt(): void {
    const { cpu, vera, vias } = this
    const low = vera.interrupting || this.ym2151.interrupting || vias[0].interrupting || vias[1].interrupting
    // A CPU that waits takes the interrupt before its next instruction.
    if (low !== this.interrupting) cpu.setIrq(low, cpu.cycle - (this.waiting ? 2 : 0))
    this.interrupting = low
    if (low) this.waiting = false
    cpu.horizon = Math.min(vera.nextLineAt, vias[0].nextEvent, vias[1].nextEvent)
  }
}
