import type { Cpu } from '../../machine/cpu/cpu.ts'
import { windowStart } from './banks.ts'
import { type Board, ramBank, romStart } from './board.ts'

/**
 * The KERNAL's variables that cc65's library reaches into. The reference promises none of these places, so our own
 * library leaves them alone.
 */
export const Variable = {
  nameAddress: 0x8a,
  memoryTop: 0x259,
  rowAddress: 0x262,
  status: 0x287,
  inputDevice: 0x28b,
  outputDevice: 0x28c,
  nameLength: 0x28f,
  logicalFile: 0x290,
  secondary: 0x291,
  device: 0x292,
  colourUnderCursor: 0x373,
  colour: 0x376,
  reverse: 0x377,
  cursorOff: 0x37b,
  blinkCount: 0x37c,
  underCursor: 0x37d,
  cursorShown: 0x37e,
  column: 0x380,
  lastPlace: 0x382,
  row: 0x383,
  columns: 0x386,
  rows: 0x387,
  stashPointer: 0x3b2,
  basicEnd: 0x3e1,
} as const

/** A routine that gives `again` has nothing to return yet, and is entered again after any interrupt. */
export const again = Symbol('again')
export type Routines = Record<string, () => unknown>

/** A part of the KERNAL. Its routines run on the host, and take and give what the reference says in the CPU's registers. */
export abstract class Service {
  readonly #board: Board

  constructor(board: Board) {
    this.#board = board
  }

  /** By their names in the Programmer's Reference. */
  abstract routines(): Routines

  protected get board(): Board {
    return this.#board
  }

  protected get cpu(): Cpu {
    return this.#board.cpu
  }

  protected get ram(): Uint8Array {
    return this.#board.bytes
  }

  protected get xy(): number {
    return this.cpu.x | (this.cpu.y << 8)
  }

  protected set xy(value: number) {
    this.cpu.x = value & 0xff
    this.cpu.y = (value >> 8) & 0xff
  }

  /** Sets A and its flags. */
  protected give(value: number): void {
    this.cpu.a = this.cpu.result = value & 0xff
  }

  protected word(address: number): number {
    return this.ram[address] | (this.ram[(address + 1) & 0xffff] << 8)
  }

  protected setWord(address: number, value: number): void {
    this.board.write(address & 0xffff, value & 0xff)
    this.board.write((address + 1) & 0xffff, (value >> 8) & 0xff)
  }

  /** One of the sixteen-bit registers, r0 to r15. */
  protected r(number: number): number {
    return this.word(2 + 2 * number)
  }

  protected setR(number: number, value: number): void {
    this.setWord(2 + 2 * number, value)
  }

  /** The address after one. From the end of a bank, that is the start of the next, which is selected. */
  protected following(address: number): number {
    if (address + 1 !== romStart) return (address + 1) & 0xffff
    this.board.write(ramBank, (this.ram[ramBank] + 1) & 0xff)
    return windowStart
  }
}
