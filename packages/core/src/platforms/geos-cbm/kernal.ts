/**
 * What the stand-in's routines work with. Each routine has an address, at which the CPU traps. One that calls the
 * program names the routine that goes on afterwards, and keeps its locals on the 6502's stack.
 */

import { type Cpu, StackTag } from '../../machine/cpu/cpu.ts'
import { hex } from '../../machine/hex.ts'
import { Touch } from '../../machine/touch.ts'
import { jumpTables, Own } from './addresses.ts'
import type { GeosBoard } from './board.ts'

export type Routines = Readonly<Record<string, (kernal: Kernal) => void>>

const Opcode = { jmp: 0x4c, rts: 0x60 } as const
const processorPort = 1
export const ioVisible = 0x35
/** A routine does its work at once, and then lets its time pass in slices, between which interrupts are served. */
const slice = 64
const overhead = 12

const passingTime: Routines = {
  passTime(k) {
    const counter = 0x101 + k.cpu.s
    k.cpu.cycle += slice - overhead
    k.setWord(counter, k.word(counter) - 1)
    if (k.word(counter) > 0) k.jump(k.cpu.pc)
    else k.cpu.s = (k.cpu.s + 2) & 0xff
  },
}

export class Kernal {
  readonly board: GeosBoard
  readonly cpu: Cpu
  readonly ram: Uint8Array
  private readonly routines: Routines
  private readonly names: readonly string[]
  private readonly addresses: ReadonlyMap<string, number>
  /** Of the routine that is running: its cost so far, and where it goes on if it does not return. */
  private spent = 0
  private next: number | undefined

  constructor(board: GeosBoard, routines: Routines) {
    this.board = board
    this.cpu = board.cpu
    this.ram = board.memory.ram
    this.routines = { ...routines, ...passingTime }
    this.names = [...new Set([...Object.values(jumpTables).flat(), ...Object.keys(this.routines)])]
    this.addresses = new Map(this.names.map((name, index) => [name, Own.routines + index]))
    this.ram.fill(Opcode.rts, Own.routines, Own.routines + this.names.length)
    this.cpu.traps.fill(1, 0x9000, 0xa000).fill(1, 0xc000, 0xd000)
    for (const [start, names] of Object.entries(jumpTables)) {
      for (const [index, name] of names.entries()) {
        const entry = Number(start) + 3 * index
        this.ram[entry] = Opcode.jmp
        this.setWord(entry + 1, this.addressOf(name))
        if (entry < 0xd000) this.cpu.traps[entry] = 0
      }
    }
    board.onTrap((address) => this.serve(address))
  }

  addressOf(name: string): number {
    const address = this.addresses.get(name)
    if (address === undefined) throw new RangeError(`the stand-in has no routine ${name}`)
    return address
  }

  private serve(address: number): boolean {
    if (address >> 12 !== 0x9 && address >> 12 !== 0xc) return false
    const name = this.names[address - Own.routines]
    if (!name) this.stop(`the program goes to $${hex(address, 4)}, which is in GEOS but not in its jump table`)
    else if (!this.routines[name]) this.stop(`the program calls ${name}, which hot65's stand-in for GEOS does not have`)
    else this.run(name)
    return true
  }

  /** Runs a routine as the CPU's next instruction. */
  run(name: string): void {
    const { cpu } = this
    this.spent = 0
    this.next = undefined
    cpu.instructionAddress = cpu.pc
    this.routines[name](this)
    if (!this.board.stopped) this.leave()
  }

  private leave(): void {
    const { cpu, next, spent } = this
    cpu.cycle += overhead
    const staysInside = next === undefined || this.names[next - Own.routines] !== undefined
    if (staysInside && spent > slice) {
      if (next !== undefined) this.pushReturn(next)
      const slices = Math.min(0xffff, Math.round(spent / slice))
      this.push(slices >> 8, slices & 0xff)
      cpu.pc = this.addressOf('passTime')
      return
    }
    cpu.cycle += Math.round(spent)
    if (next === undefined) cpu.returnFromCall()
    else cpu.pc = next
  }

  stop(message: string): void {
    this.board.stop(this.cpu.pc, message)
  }

  spend(cycles: number): void {
    this.spent += cycles
  }

  /** Goes on at an address instead of returning. At 0 there is nothing to do, so it does return. */
  jump(address: number): void {
    this.next = address || undefined
  }

  /** Goes on with another routine, which pulls the `locals`, last first. */
  goTo(name: string, ...locals: number[]): void {
    this.push(...locals)
    this.jump(this.addressOf(name))
  }

  /** Calls an address, unless it is 0, and then goes on as `goTo` does. */
  call(address: number, name: string, ...locals: number[]): void {
    this.goTo(name, ...locals)
    if (address === 0) return
    this.pushReturn(this.addressOf(name))
    this.jump(address)
  }

  private pushReturn(address: number): void {
    this.cpu.push((address - 1) >> 8, StackTag.callHigh)
    this.cpu.push((address - 1) & 0xff, StackTag.callLow)
  }

  push(...values: number[]): void {
    for (const value of values) this.cpu.push(value, StackTag.data)
  }

  pull(): number {
    return this.cpu.pull()
  }

  /** The address of what follows the JSR that called this routine, for the routines that take data from there. */
  get afterCall(): number {
    return this.word(0x101 + this.cpu.s) + 1
  }

  set afterCall(address: number) {
    this.setWord(0x101 + this.cpu.s, address - 1)
  }

  /** Sets A, and the N and Z flags by it. */
  answer(value: number): void {
    this.cpu.a = this.cpu.result = value & 0xff
  }

  byte(address: number): number {
    return this.ram[address & 0xffff]
  }

  word(address: number): number {
    return this.byte(address) | (this.byte(address + 1) << 8)
  }

  bytes(address: number, count: number): number[] {
    return Array.from({ length: count }, (_, at) => this.byte(address + at))
  }

  /** Up to its terminator, or `longest`. */
  string(address: number, longest = 256): number[] {
    const codes: number[] = []
    while (codes.length < longest && this.byte(address + codes.length)) codes.push(this.byte(address + codes.length))
    return codes
  }

  setByte(address: number, value: number): void {
    const at = address & 0xffff
    if (at <= processorPort || at >> 12 === 0xd) this.board.poke(at, value & 0xff)
    else this.ram[at] = value
    this.board.memory.touched[at >> 8] |= Touch.cpu
  }

  setWord(address: number, value: number): void {
    this.setBytes(address, [value & 0xff, (value >> 8) & 0xff])
  }

  setBytes(address: number, values: ArrayLike<number>): void {
    for (let at = 0; at < values.length; at++) this.setByte(address + at, values[at])
  }

  setBits(address: number, mask: number, on: boolean): void {
    this.setByte(address, on ? this.byte(address) | mask : this.byte(address) & ~mask)
  }

  /** Runs `action` with the chips in view, whatever the program has banked in. */
  withIo<Result>(action: (board: GeosBoard) => Result): Result {
    const { memory } = this.board
    const port = memory.portData
    memory.writePort(processorPort, ioVisible)
    const result = action(this.board)
    memory.writePort(processorPort, port)
    return result
  }
}

export const codesOf = (text: string) => Array.from(text, (character) => character.charCodeAt(0))
