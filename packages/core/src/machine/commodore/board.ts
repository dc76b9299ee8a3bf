import { Cia, CiaRegister } from '../chips/cia.ts'
import { type DmaBus, Reu } from '../chips/reu.ts'
import { Sid } from '../chips/sid.ts'
import { Vic } from '../chips/vic.ts'
import type { VideoMemory } from '../chips/vic-registers.ts'
import type { Timing } from '../chips/vic-timing.ts'
import type { Stop } from '../computer.ts'
import { type Bus, Cpu } from '../cpu/cpu.ts'
import { nmos } from '../cpu/instruction-sets.ts'
import { Drive } from '../drive/drive.ts'
import { SerialPort } from '../drive/serial-port.ts'
import { hex } from '../hex.ts'
import type { Controls } from './controls.ts'
import { FirmwareHost } from './firmware-host.ts'
import type { RomLayout, Roms } from './roms.ts'

export interface BoardMemory extends VideoMemory, Pick<Bus, 'readMap' | 'writeMap'> {
  /** The 64 KB that a program is loaded into. */
  readonly ram: Uint8Array
  readonly touched: Uint8Array
  readonly videoBank: number
  setVideoBank(bank: number): void
  showsChargen(address: number): boolean
  /** Where a page starts in `bytes`. It is negative for one that is not memory. */
  locate(page: number): number
  locateWrite(page: number): number
  locateInCartridge?(bank: number, address: number): number
  isFirmware(address: number): boolean
  unmapAll(): void
}

/** The first page of each chip, and the two pages of the expansion port. */
export const Page = { sid: 0xd4, color: 0xd8, cia1: 0xdc, cia2: 0xdd, io1: 0xde, io2: 0xdf } as const
export const openBus = 0xff
export const reuTrigger = 0xff00
const IrqSource = { vic: 1, cia: 2, reu: 4 } as const

/** The chips that a C64 and a C128 share, wired together. Each computer adds its memory map, and resets the CPU. */
export abstract class CommodoreBoard<Memory extends BoardMemory = BoardMemory, Ports extends Controls = Controls>
  implements Bus, DmaBus
{
  readonly system: RomLayout
  readonly timing: Timing
  readonly memory: Memory
  readonly cpu: Cpu
  readonly vic: Vic
  readonly sid: Sid
  readonly cia1: Cia
  readonly cia2: Cia
  readonly reu: Reu | undefined
  readonly controls: Ports
  readonly drive = new Drive((message) => this.stop(this.cpu.instructionAddress, message))
  readonly serialPort = new SerialPort(this.drive)
  irqSources = 0
  stopped: Stop | undefined = undefined

  readonly #firmware: FirmwareHost | undefined

  constructor(system: RomLayout, timing: Timing, roms: Roms, memory: Memory, controls: Ports, reuKilobytes: number) {
    this.system = system
    this.timing = timing
    this.memory = memory
    this.controls = controls
    const mainsPeriod = Math.round(timing.clockRate / timing.mainsRate)
    this.cpu = new Cpu(this, nmos)
    this.vic = new Vic(timing, memory, (low, cycle) => this.setIrq(IrqSource.vic, low, cycle))
    this.sid = new Sid(timing.clockRate, (axis) => controls.paddle(axis, this.cia1.outputA, this.now))
    this.cia1 = new Cia(mainsPeriod, (low, cycle) => this.setIrq(IrqSource.cia, low, cycle))
    this.cia2 = new Cia(mainsPeriod, (low, cycle) => low && this.cpu.triggerNmi(this.cpuCycleAt(cycle)))
    if (reuKilobytes !== 0) this.reu = new Reu(reuKilobytes, (low) => this.setIrq(IrqSource.reu, low, this.now))
    this.#firmware = roms.entryPoints && new FirmwareHost(this, roms, roms.entryPoints)
    this.cpu.horizon = 0
  }

  abstract peek(address: number): number
  abstract poke(address: number, value: number): void
  abstract read(address: number): number
  abstract write(address: number, value: number): void
  /** $DE00-$DFFF. Only a read `byCpu` has side effects. */
  protected abstract readExpansion(address: number, byCpu: boolean): number
  protected abstract writeExpansion(address: number, value: number): void

  /** In cycles of the chips' 1 MHz clock. Where the CPU can run faster than that, it may end in a half. */
  get time(): number {
    return this.cpu.cycle
  }

  /** The cycle of that clock which is under way. */
  get now(): number {
    return this.cpu.cycle
  }

  /** What the CPU's own count reads at `time`. */
  cpuCycleAt(time: number): number {
    return time
  }

  get bytes(): Uint8Array {
    return this.memory.bytes
  }

  get readMap(): Int32Array {
    return this.memory.readMap
  }

  get writeMap(): Int32Array {
    return this.memory.writeMap
  }

  stop(address: number, message: string): void {
    this.stopped ??= { address, message }
    this.cpu.deadline = 0
  }

  /** CIA 2 holding NMI low hides the key's edge. */
  pressRestore(): void {
    this.catchUp()
    if (!this.cia2.interrupting) this.cpu.triggerNmi(this.cpu.cycle)
  }

  /** Runs one instruction, or as much of a transfer as fits before `deadline`. */
  step(deadline: number): void {
    if (this.dmaDue) this.runDma(deadline)
    else this.cpu.step()
  }

  /** Whether `runDma` is due in place of the next instruction. The CPU's `run` returns when it becomes so. */
  get dmaDue(): boolean {
    return this.reu?.busy === true
  }

  /** Lets the REU work until it has done, or until `deadline`. */
  runDma(deadline: number): void {
    const { cpu, reu } = this
    const since = cpu.cycle
    while (reu?.busy && cpu.cycle < deadline) reu.step(this)
    cpu.resume(since)
  }

  dmaRead(address: number): number {
    if (this.cpu.cycle >= this.cpu.horizon) this.awaitBus()
    this.cpu.socket.observer?.transfer(address, false)
    const value = this.read(address)
    this.cpu.cycle++
    return value
  }

  /** The processor's port is inside the processor, out of reach. */
  dmaWrite(address: number, value: number): void {
    if (this.cpu.cycle >= this.cpu.horizon) this.awaitBus()
    this.cpu.socket.observer?.transfer(address, true)
    if (address > 1) this.write(address, value)
    this.cpu.cycle++
  }

  catchUp(): void {
    const { now } = this
    this.vic.runTo(now)
    if (now >= this.cia1.nextEvent) this.cia1.runTo(now)
    if (now >= this.cia2.nextEvent) this.cia2.runTo(now)
    this.setHorizon()
  }

  /** Brings up to now even the chips that have nothing to tell the CPU. */
  catchUpAll(): void {
    this.sid.runTo(this.now)
    this.cia1.runTo(this.now)
    this.cia2.runTo(this.now)
    this.catchUp()
  }

  awaitBus(): void {
    const { now } = this
    const free = this.vic.runToFreeBus(now)
    if (free > now) this.cpu.cycle = this.cpuCycleAt(free)
    this.catchUp()
  }

  trap(address: number): boolean {
    return this.#firmware?.refusesEntry(address) ?? false
  }

  jam(): void {
    const { pc } = this.cpu
    if (this.#firmware?.serve(pc)) return
    this.stop(pc, `the CPU jammed on opcode $${hex(this.peek(pc), 2)} at $${hex(pc, 4)}`)
  }

  protected setHorizon(): void {
    this.cpu.horizon = this.cpuCycleAt(Math.min(this.vic.nextEvent(), this.cia1.nextEvent, this.cia2.nextEvent))
  }

  private setIrq(source: number, low: boolean, cycle: number): void {
    this.irqSources = low ? this.irqSources | source : this.irqSources & ~source
    if (low || this.irqSources === 0) this.cpu.setIrq(low, this.cpuCycleAt(cycle))
  }

  /** Only a read `byCpu` has side effects. */
  protected readIo(address: number, byCpu: boolean): number {
    const page = address >> 8
    const { now } = this
    if (page < Page.sid) {
      this.vic.runTo(now)
      return byCpu ? this.vic.read(address & 0x3f) : this.vic.peek(address & 0x3f)
    }
    if (page < Page.color) {
      this.sid.runTo(now)
      return this.sid.peek(address & 0x1f)
    }
    if (page < Page.cia1) return this.memory.colorRam[address & 0x3ff]
    if (page >= Page.io1) return this.readExpansion(address, byCpu)
    const cia = page === Page.cia1 ? this.cia1 : this.cia2
    const register = address & 0x0f
    cia.runTo(now)
    if (register <= CiaRegister.portB) return this.readPort(cia, register, byCpu)
    const value = byCpu ? cia.read(register) : cia.peek(register)
    this.cpu.horizon = Math.min(this.cpu.horizon, this.cpuCycleAt(cia.nextEvent))
    return value
  }

  protected writeIo(address: number, value: number): void {
    const page = address >> 8
    const { now } = this
    this.catchUp()
    if (page < Page.sid) this.vic.write(address & 0x3f, value)
    else if (page < Page.color) {
      this.sid.runTo(now)
      this.sid.write(address & 0x1f, value)
    } else if (page < Page.cia1) this.memory.colorRam[address & 0x3ff] = value & 0x0f
    else if (page < Page.io1) {
      const cia = page === Page.cia1 ? this.cia1 : this.cia2
      cia.runTo(now)
      cia.write(address & 0x0f, value)
      if (cia === this.cia2) this.followCia2()
    } else this.writeExpansion(address, value)
    this.setHorizon()
  }

  /** During a transfer, the REU does not answer at its own registers. */
  protected readReu(address: number, byCpu: boolean): number {
    const { reu } = this
    if (!reu || (byCpu && reu.busy)) return openBus
    return byCpu ? reu.read(address) : reu.peek(address)
  }

  protected writeReu(address: number, value: number): void {
    if (this.reu?.busy !== false) return
    this.reu.write(address, value)
    if (this.reu.busy) this.cpu.deadline = 0
  }

  protected readPort(cia: Cia, register: number, byCpu: boolean): number {
    const { outputA, outputB } = cia
    if (cia === this.cia1) {
      if (register === CiaRegister.portA) return this.controls.portA(outputA, outputB)
      if (byCpu) this.controls.scanned = true
      return this.controls.portB(outputA, outputB)
    }
    if (register === CiaRegister.portB) return outputB
    if (byCpu) this.serialPort.update(outputA, this.now)
    return (outputA & 0x3f) | this.serialPort.inputs
  }

  /** CIA 2's port A picks the video bank and drives the serial bus. */
  private followCia2(): void {
    const { outputA } = this.cia2
    this.serialPort.update(outputA, this.now)
    if ((~outputA & 3) === this.memory.videoBank) return
    this.memory.setVideoBank(~outputA & 3)
    this.vic.watchGraphics()
  }
}
