import { Acia } from '../../machine/chips/acia.ts'
import { type Cia, CiaRegister } from '../../machine/chips/cia.ts'
import { Mmu } from '../../machine/chips/mmu.ts'
import { GeoRam, RamCart } from '../../machine/chips/paged-ram.ts'
import { Vdc } from '../../machine/chips/vdc.ts'
import type { Timing } from '../../machine/chips/vic-timing.ts'
import { CommodoreBoard, openBus, Page, reuTrigger } from '../../machine/commodore/board.ts'
import { noC64Mode } from '../../machine/commodore/firmware-host.ts'
import type { Roms } from '../../machine/commodore/roms.ts'
import { never } from '../../machine/cpu/cpu.ts'
import { MachineError } from '../../machine/machine-error.ts'
import { io } from '../c64/memory.ts'
import { C128Controls } from './controls.ts'
import { Memory } from './memory.ts'
import { c128System } from './variables.ts'

/** What is in the computer and plugged into it. Sizes are in kilobytes, and 0 stands for none. */
export interface Hardware {
  /** The 40/80 key: the screen that the machine starts on. */
  readonly columns?: 40 | 80
  /** The default is 128. */
  readonly ram?: 128 | 256
  /** The default is 64, as in the C128DCR. */
  readonly vdcRam?: 16 | 64
  readonly reu?: number
  /** A power of two from 512 to 4096. */
  readonly geoRam?: number
  readonly ramCart?: 0 | 64 | 128
  /** 32 KB of RAM in place of the internal or the external function ROM. */
  readonly functionRam?: 'internal' | 'external'
  /** A SwiftLink serial cartridge, at $DE00. */
  readonly swiftLink?: boolean
}

const OwnPage = { mmu: 0xd5, vdc: 0xd6, unused: 0xd7 } as const
const VicRegister = { penX: 0x13, penY: 0x14, keyboard: 0x2f, clock: 0x30 } as const
const mmuHigh = 0xff00
const mmuHighEnd = 0xff05
/** Once a line the VIC-IIe refreshes the RAM for five cycles, which a fast CPU must take at the slow rate. */
const refreshCycles = 5
const refreshStart = 10
/** The sprite coordinates of the display's corner. */
const Corner = { x: 24, y: 50 } as const
/** In pixels: how far the beam moves on before a light pen responds. */
const penDelay = 24

function checkHardware(hardware: Hardware): void {
  const choices = { columns: [40, 80], ram: [128, 256], functionRam: ['internal', 'external'] }
  for (const [name, allowed] of Object.entries<unknown[]>(choices)) {
    const value = hardware[name as keyof Hardware]
    if (value !== undefined && !allowed.includes(value))
      throw new MachineError(`${name} is ${allowed.join(' or ')}, not ${value}`)
  }
  const { reu, geoRam, ramCart, swiftLink } = hardware
  if ((geoRam || ramCart) && [reu, geoRam, ramCart, swiftLink].filter(Boolean).length > 1) {
    throw new MachineError('a GeoRAM or a RamCart takes all of $DE00-$DFFF, so no other cartridge can join it')
  }
}

/**
 * The C128's circuit board. The CPU counts its own cycles, which in 2 MHz mode are half as long as the chips'.
 * `switchCycle` and `switchTime` are the two counts at the last change of speed.
 */
export class Board extends CommodoreBoard<Memory, C128Controls> {
  readonly vdc: Vdc
  readonly pagedRam: GeoRam | RamCart | undefined
  readonly acia: Acia | undefined
  clockRegister = 0
  /** The CPU's cycles in one of the chips'. */
  speed = 1
  switchCycle = 0
  switchTime = 0
  nextRefresh = never

  constructor(timing: Timing, roms: Roms, hardware: Hardware) {
    checkHardware(hardware)
    const { columns, ram, vdcRam = 64, reu = 0, geoRam, ramCart, functionRam, swiftLink } = hardware
    const memory = new Memory(roms, new Mmu(columns !== 80), {
      banks: ram === 256 ? 4 : 2,
      functionRam: [functionRam === 'internal', functionRam === 'external'],
    })
    super(c128System, timing, roms, memory, new C128Controls(), reu)
    this.vdc = new Vdc(vdcRam)
    this.pagedRam = geoRam ? new GeoRam(geoRam) : ramCart ? new RamCart(ramCart) : undefined
    if (swiftLink) this.acia = new Acia(timing.clockRate, (cycle) => this.cpu.triggerNmi(this.cpuCycleAt(cycle)))
    this.cpu.reset()
  }

  override get time(): number {
    return this.switchTime + (this.cpu.cycle - this.switchCycle) / this.speed
  }

  override get now(): number {
    return Math.floor(this.time)
  }

  override cpuCycleAt(time: number): number {
    return Math.min(never, this.switchCycle + (time - this.switchTime) * this.speed)
  }

  peek(address: number): number {
    return this.load(address, this.memory.locate(address >> 8), false)
  }

  poke(address: number, value: number): void {
    this.catchUp()
    this.store(address, this.memory.locateWrite(address >> 8), value)
  }

  read(address: number): number {
    const { memory } = this
    const forDma = this.dmaDue
    const start = memory.locate(address >> 8, forDma)
    if (start === io) this.stretch()
    else if (start >= 0) {
      memory.touch(start)
      if (!forDma) memory.mapForRead(address >> 8, start)
    }
    return this.load(address, start, true)
  }

  write(address: number, value: number): void {
    const { memory } = this
    const forDma = this.dmaDue
    const start = memory.locateWrite(address >> 8, forDma)
    if (start === io) this.stretch()
    else {
      memory.touch(start)
      if (forDma || !memory.mapForWrite(address >> 8, start)) this.vic.runTo(this.now)
    }
    this.store(address, start, value)
  }

  /** The REU keeps to the slow clock. */
  override dmaRead(address: number): number {
    this.stretch()
    return super.dmaRead(address)
  }

  override dmaWrite(address: number, value: number): void {
    this.stretch()
    super.dmaWrite(address, value)
  }

  override catchUp(): void {
    this.acia?.runTo(this.now)
    super.catchUp()
  }

  /** In 2 MHz mode the CPU has both halves of each cycle, and the VIC-IIe never takes the bus. */
  override awaitBus(): void {
    if (this.speed === 1) super.awaitBus()
    else {
      if (this.now >= this.nextRefresh) {
        this.cpu.cycle += refreshCycles
        this.scheduleRefresh()
      }
      this.catchUp()
    }
  }

  protected override setHorizon(): void {
    const { cia1, cia2, vic } = this
    const video = this.speed === 1 ? vic.nextEvent() : Math.max(vic.nextEvent(), this.now + 1)
    const next = Math.min(video, cia1.nextEvent, cia2.nextEvent, this.nextRefresh, this.acia?.nextEvent ?? never)
    this.cpu.horizon = this.cpuCycleAt(next)
  }

  protected override readIo(address: number, byCpu: boolean): number {
    const page = address >> 8
    if (page < Page.sid) return this.readOwnVicRegister(address & 0x3f) ?? super.readIo(address, byCpu)
    if (page === OwnPage.mmu) return this.memory.mmu.peek(address & 0xff)
    if (page === OwnPage.vdc) return byCpu ? this.vdc.read(address & 1, this.now) : this.vdc.peek(address & 1, this.now)
    if (page === OwnPage.unused) return openBus
    return page >= Page.color && page < Page.cia1
      ? this.memory.cpuColors[address & 0x3ff]
      : super.readIo(address, byCpu)
  }

  protected override writeIo(address: number, value: number): void {
    const page = address >> 8
    const vicRegister = page < Page.sid ? address & 0x3f : undefined
    if (vicRegister === VicRegister.keyboard) this.controls.extraLines = value
    else if (vicRegister === VicRegister.clock) this.setClock(value)
    else if (page === OwnPage.mmu) this.writeMmu(address & 0xff, value)
    else if (page === OwnPage.vdc) this.vdc.write(address & 1, value, this.now)
    else if (page >= Page.color && page < Page.cia1) {
      this.vic.runTo(this.now)
      this.memory.cpuColors[address & 0x3ff] = value & 0x0f
    } else if (page !== OwnPage.unused) super.writeIo(address, value)
  }

  protected override readPort(cia: Cia, register: number, byCpu: boolean): number {
    const levels = super.readPort(cia, register, byCpu)
    return cia === this.cia2 && register === CiaRegister.portB ? this.controls.userPort(levels) : levels
  }

  protected readExpansion(address: number, byCpu: boolean): number {
    const { acia, pagedRam } = this
    if (pagedRam) return pagedRam.peek(address)
    if (address >> 8 === Page.io2) return this.readReu(address, byCpu)
    acia?.runTo(this.now)
    return (byCpu ? acia?.read(address & 3) : acia?.peek(address & 3)) ?? openBus
  }

  protected writeExpansion(address: number, value: number): void {
    if (this.pagedRam) this.pagedRam.write(address, value)
    else if (address >> 8 === Page.io2) this.writeReu(address, value)
    else this.acia?.write(address & 3, value, this.now)
  }

  private load(address: number, start: number, byCpu: boolean): number {
    if (address < 2) return this.memory.ram[address]
    if (address >= mmuHigh && address < mmuHighEnd) return this.memory.mmu.peek(address - mmuHigh)
    if (start >= 0) return this.bytes[start + (address & 0xff)]
    return start === io ? this.readIo(address, byCpu) : openBus
  }

  private store(address: number, start: number, value: number): void {
    const { memory } = this
    if (address < 2) {
      this.vic.runTo(this.now)
      memory.writePort(address, value)
    } else if (address >= mmuHigh && address < mmuHighEnd) {
      memory.mmu.writeHigh(address - mmuHigh, value)
      memory.unmapAll()
      if (address === reuTrigger) this.reu?.trigger()
      if (this.dmaDue) this.cpu.deadline = 0
    } else if (start === io) this.writeIo(address, value)
    else this.bytes[start + (address & 0xff)] = value
  }

  private writeMmu(register: number, value: number): void {
    const { memory } = this
    this.vic.runTo(this.now)
    memory.mmu.write(register, value)
    memory.unmapAll()
    memory.setVideoBank(memory.videoBank)
    this.vic.watchGraphics()
    const { mode } = memory.mmu
    const noZ80 = "the program starts the Z80, which hot65's C128 does not have"
    if (mode !== 'c128') this.stop(this.cpu.instructionAddress, mode === 'c64' ? noC64Mode : noZ80)
  }

  /** The two that only the VIC-IIe has, and the light pen's, which hold its place while it is on the screen. */
  private readOwnVicRegister(register: number): number | undefined {
    const { pen, extraLines } = this.controls
    if (register === VicRegister.keyboard) return extraLines | 0xf8
    if (register === VicRegister.clock) return this.clockRegister | 0xfc
    if (register === VicRegister.penX) return pen && ((pen.x + Corner.x + penDelay) >> 1) & 0xff
    return register === VicRegister.penY ? pen && (pen.y + Corner.y) & 0xff : undefined
  }

  /** An I/O chip answers only in the second half of a slow cycle, for which a fast CPU waits. */
  private stretch(): void {
    if (this.speed === 2 && (this.cpu.cycle - this.switchCycle) % 2 === 0) this.cpu.cycle++
  }

  private setClock(value: number): void {
    const { cpu } = this
    this.clockRegister = value
    const speed = 1 + (value & 1)
    if (speed === this.speed) return
    this.catchUp()
    // This access is the last at the old speed: in the second half of a cycle for a fast CPU.
    this.switchTime = this.now
    this.switchCycle = cpu.cycle - (speed - 1)
    this.speed = speed
    this.scheduleRefresh()
    this.setHorizon()
    cpu.deadline = 0
  }

  private scheduleRefresh(): void {
    const { cyclesPerLine } = this.timing
    const line = Math.floor((this.now - refreshStart) / cyclesPerLine)
    this.nextRefresh = this.speed === 1 ? never : (line + 1) * cyclesPerLine + refreshStart
  }
}
