import type { Computer, Processor } from '../machine/computer.ts'
import type { Cpu } from '../machine/cpu/cpu.ts'
import type { MachineOf } from '../platforms/systems.ts'
import type { Program } from '../project/program.ts'
import { suggestion } from '../source/near-name.ts'
import { type Callee, harnessNames, sizesOf } from './harness.ts'
import type { Started } from './start.ts'
import {
  type BigValue,
  bigIntegerBits,
  integerBits,
  type NewValue,
  readVariable,
  type Value,
  writeVariable,
} from './variables.ts'

export interface Registers {
  a: number
  x: number
  y: number
  carry: boolean
}

type Argument = number | bigint | Partial<Registers>

/** How long start-up, or one call, may take: a minute at 1 MHz. */
const mostCycles = 60_000_000
/** A machine that has stopped lets this much time pass before it is found out. */
const cyclesBetweenLooks = 20_000
const Flag = { carry: 1, interruptMask: 4, decimal: 8 } as const
const stackPage = 0x100

const hasFrames = (machine: Processor): machine is Computer => 'runFrame' in machine

/** A program on a machine of its own. It starts out at the first instruction of `main`, and runs only when told to. */
export class TestProgram<Machine extends Processor = MachineOf<string>> {
  readonly machine: Machine
  readonly symbols: Readonly<Record<string, number>>
  readonly #program: Program
  readonly #callees: readonly Callee[]
  /** The names of the C functions that have code. */
  readonly #compiled: ReadonlySet<string>
  readonly #output: () => string
  #hasExited = false

  constructor(program: Program, started: Started<Machine>, callees: readonly Callee[], compiled: ReadonlySet<string>) {
    this.#compiled = compiled
    this.#program = program
    this.#callees = callees
    this.symbols = program.symbols
    this.machine = started.machine
    this.#output = started.output
    const { _main } = program.symbols
    if (_main !== undefined) this.#finish('start-up', () => this.machine.cpu.pc === _main)
  }

  /** The text on the screen. For a simulator, all that the program has written to standard output and error. */
  get output(): string {
    return this.#output()
  }

  /** A variable's value, by its C type or else by `type`. */
  read<Read extends Value | BigValue = Value>(name: string, type?: string): Read {
    return readVariable<Read>(this.machine, this.#program, name, type)
  }

  write(name: string, value: NewValue, type?: string): void {
    writeVariable(this.machine, this.#program, name, value, type)
  }

  /** Calls a function as an interrupt would: the program is left where it was. */
  call(name: string, ...args: number[]): number | undefined
  call(name: string, registers: Partial<Registers>): Registers
  call(name: string, ...args: (number | bigint)[]): number | bigint | undefined
  call(name: string, ...args: Argument[]): number | bigint | Registers | undefined {
    return this.#invoke(name, args, false).result
  }

  /** Calls a function with IRQs masked, and gives the CPU's cycles from its first instruction through its return. */
  cycles(name: string, ...args: (number | bigint)[] | [Partial<Registers>]): number {
    return this.#invoke(name, args, true).cycles
  }

  /** Lets the program run on. */
  runFrames(count = 1): void {
    const { machine } = this
    if (!hasFrames(machine)) throw new Error(`${this.#program.target} has no frames; use runToExit`)
    if (!Number.isInteger(count) || count < 0) throw new RangeError(`cannot run ${count} frames`)
    const end = machine.frame + count
    const { _exit } = this.symbols
    const isDone = () => {
      this.#hasExited ||= machine.cpu.pc === _exit
      return machine.frame >= end
    }
    while (machine.frame < end && !machine.stopped) machine.runUntil(isDone, machine.cyclesPerFrame)
    if (machine.stopped) throw new Error(`the program stopped in frame ${machine.frame}: ${machine.stopped.message}`)
  }

  /** Lets the program run on until `main` returns or `exit` is called, and gives the status. */
  runToExit(): number {
    if (this.#hasExited) throw new Error('the program has already exited')
    if (this.symbols._exit === undefined) throw new Error('the program has no exit')
    this.#runUntil('the program', () => false)
    return this.machine.cpu.a
  }

  #finish(what: string, isDone: () => boolean): void {
    this.#runUntil(what, isDone)
    if (this.#hasExited) throw new Error(`${what} called exit(${this.machine.cpu.a})`)
  }

  /** An exit ends the run too. */
  #runUntil(what: string, isDone: () => boolean): void {
    const { machine } = this
    const { _exit } = this.symbols
    const limit = machine.cycle + mostCycles
    let hasEnded = false
    while (!hasEnded && !machine.stopped && machine.cycle < limit)
      hasEnded = machine.runUntil(() => isDone() || machine.cpu.pc === _exit, cyclesBetweenLooks)
    if (machine.stopped) throw new Error(`${what} stopped the machine: ${machine.stopped.message}`)
    if (!hasEnded) throw new Error(`${what} did not return in ${mostCycles.toLocaleString('en')} cycles`)
    this.#hasExited = machine.cpu.pc === _exit
  }

  #invoke(name: string, args: readonly Argument[], isTimed: boolean) {
    if (this.#hasExited) throw new Error(`cannot call ${name}, since the program has exited`)
    const matches = this.#callees.filter((it) => [it.title, it.name].includes(name))
    if (matches.length > 1) throw new Error(`'${name}' is ambiguous; use ${matches.map((it) => it.name).join(' or ')}`)
    return matches[0] ? this.#callC(matches[0], args, isTimed) : this.#callAssembly(name, args, isTimed)
  }

  #callC(callee: Callee, args: readonly unknown[], isTimed: boolean) {
    const { title, name } = callee
    const { parameters, result, signedResult } = sizesOf(callee)
    if (args.length !== parameters.length)
      throw new TypeError(
        `${title} takes ${parameters.length} argument${parameters.length === 1 ? '' : 's'}, not ${args.length}`,
      )
    const bits = parameters.map((size, index) => bigIntegerBits(args[index], size, `argument ${index + 1} of ${title}`))
    this.write(harnessNames.slots, [this.#callees.indexOf(callee), ...bits], `u64[${bits.length + 1}]`)
    const { cycles } = this.#run(title, this.symbols[harnessNames.entry], this.symbols[name], {}, isTimed)
    const value = this.read<number | bigint>(harnessNames.slots, `${signedResult ? 'i' : 'u'}${result === 8 ? 64 : 32}`)
    return { cycles, result: result ? value : undefined }
  }

  /** Numbers are passed as cc65's fastcall passes `int`s. */
  #callAssembly(name: string, args: readonly Argument[], isTimed: boolean) {
    const { symbols } = this
    if (this.#compiled.has(name)) throw new Error(`${name} is C that was not kept callable; see the option functions`)
    if (!Object.hasOwn(symbols, name)) {
      const known = [...this.#callees.map(({ title }) => title), ...Object.keys(symbols)]
      throw new Error(`the program has no function '${name}'${suggestion(name, known)}`)
    }
    if (Object.hasOwn(this.#program.types, name)) throw new TypeError(`${name} is a variable, not a function`)
    const address = symbols[name]
    if (typeof args[0] === 'object') {
      const { cycles, registers } = this.#run(name, address, address, args[0], isTimed)
      return { cycles, result: registers }
    }
    const words = args.map((value, index) => integerBits(value, 2, `argument ${index + 1} of ${name}`) & 0xffff)
    const last = words.pop() ?? 0
    for (const word of words) this.#push(word)
    const { cycles, registers } = this.#run(name, address, address, { a: last & 0xff, x: last >> 8 }, isTimed)
    return { cycles, result: registers.a | (registers.x << 8) }
  }

  #push(word: number): void {
    const pointer = 'c_sp' in this.symbols ? 'c_sp' : 'sp'
    if (!(pointer in this.symbols)) throw new Error('the program has no C stack; pass registers, as in { a: 1, x: 2 }')
    const top = (this.read(pointer, 'u16') as number) - 2
    this.write(pointer, top, 'u16')
    this.machine.ram.set([word & 0xff, word >> 8], top)
  }

  /** Calls `entry`, and counts the cycles spent in the first call of `timed`, less those that other chips take. */
  #run(title: string, entry: number, timed: number, given: Partial<Registers>, masksIrq: boolean) {
    const { machine } = this
    const cpu = machine.cpu as Cpu
    const { a, x, y, s, pc, status } = cpu
    const [newA, newX, newY] = (['a', 'x', 'y'] as const).map((it) => integerBits(given[it] ?? 0, 1, it) & 0xff)
    const flags = (status & ~(Flag.carry | Flag.decimal)) | (given.carry ? Flag.carry : 0)
    machine.ram[stackPage | s] = (pc - 1) >> 8
    machine.ram[stackPage | ((s - 1) & 0xff)] = pc - 1
    Object.assign(cpu, { a: newA, x: newX, y: newY, s: (s - 2) & 0xff, pc: entry })
    cpu.status = masksIrq ? flags | Flag.interruptMask : flags

    let cycles = 0
    let depth: number | undefined
    let isInside = false
    let before = cpu.cycle
    this.#finish(title, () => {
      const stalled = cpu.stalledUntil > before ? cpu.stalledUntil - cpu.stalledFrom : 0
      if (isInside) cycles += cpu.cycle - before - stalled
      before = cpu.cycle
      if (depth === undefined && cpu.pc === timed) {
        depth = cpu.s
        isInside = true
      }
      if (depth !== undefined && timed !== entry && cpu.s > depth) isInside = false
      return cpu.pc === pc && cpu.s === s
    })
    const registers: Registers = { a: cpu.a, x: cpu.x, y: cpu.y, carry: (cpu.status & Flag.carry) !== 0 }
    Object.assign(cpu, { a, x, y, status })
    return { cycles, registers }
  }
}
