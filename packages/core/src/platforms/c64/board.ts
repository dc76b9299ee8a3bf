import type { Cartridge } from '../../formats/crt.ts'
import type { Timing } from '../../machine/chips/vic-timing.ts'
import { CommodoreBoard, openBus, Page, reuTrigger } from '../../machine/commodore/board.ts'
import { Controls } from '../../machine/commodore/controls.ts'
import { c64System, type Roms } from '../../machine/commodore/roms.ts'
import { unmapped } from '../../machine/cpu/cpu.ts'
import { MachineError } from '../../machine/machine-error.ts'
import { cartridgeRom, io, Memory } from './memory.ts'

/** The C64's circuit board: it decodes addresses for the chips, the ROMs and a cartridge. */
export class Board extends CommodoreBoard<Memory> {
  constructor(timing: Timing, roms: Roms, cartridge?: Cartridge, reuKilobytes = 0) {
    super(c64System, timing, roms, new Memory(roms, cartridge), new Controls(), reuKilobytes)
    if (this.reu && this.memory.cartridge.ram) {
      throw new MachineError('an EasyFlash and an REU cannot be used together: both answer at $DF00')
    }
    this.cpu.reset()
  }

  peek(address: number): number {
    const start = this.memory.locate(address >> 8)
    if (start >= 0) return this.bytes[start + (address & 0xff)]
    return start === io ? this.readIo(address, false) : openBus
  }

  poke(address: number, value: number): void {
    const start = this.memory.locateWrite(address >> 8)
    this.catchUp()
    if (address < 2) this.memory.writePort(address, value)
    else if (start >= 0) this.memory.ram[address] = value
    else if (start === io) this.writeIo(address, value)
    else if (start === cartridgeRom) this.memory.writeCartridge(address, value)
    if (address === reuTrigger) this.reu?.trigger()
  }

  read(address: number): number {
    const start = this.memory.locate(address >> 8)
    if (start < 0) return start === io ? this.readIo(address, true) : openBus
    this.memory.mapForRead(address >> 8, start)
    return this.bytes[start + (address & 0xff)]
  }

  write(address: number, value: number): void {
    const { memory } = this
    const start = memory.locateWrite(address >> 8)
    if (address < 2) memory.writePort(address, value)
    else if (start >= 0) {
      if (!memory.mapForWrite(address >> 8)) this.vic.runTo(this.cpu.cycle)
      memory.ram[address] = value
    } else if (start === io) this.writeIo(address, value)
    else if (start === cartridgeRom) {
      this.vic.runTo(this.cpu.cycle)
      memory.writeCartridge(address, value)
    }
    if (this.reu && address >= reuTrigger) {
      // The REU must see every write to this page.
      memory.writeMap[address >> 8] = unmapped
      if (address === reuTrigger) this.reu.trigger()
      if (this.reu.busy) this.cpu.deadline = 0
    }
  }

  protected readExpansion(address: number, byCpu: boolean): number {
    if (address >> 8 !== Page.io2) return openBus
    return this.memory.cartridge.ram?.[address & 0xff] ?? this.readReu(address, byCpu)
  }

  protected writeExpansion(address: number, value: number): void {
    const { ram } = this.memory.cartridge
    if (address >> 8 === Page.io1) this.memory.writeCartridge(address, value)
    else if (ram) ram[address & 0xff] = value
    else this.writeReu(address, value)
  }
}
