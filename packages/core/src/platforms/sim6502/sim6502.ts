import type { Stop } from '../../machine/computer.ts'
import { wdc65c02 } from '../../machine/cpu/cmos.ts'
import { never } from '../../machine/cpu/cpu.ts'
import { FlatBus } from '../../machine/cpu/flat-bus.ts'
import { documentedNmos, nmos } from '../../machine/cpu/instruction-sets.ts'
import { hex } from '../../machine/hex.ts'
import { MachineError } from '../../machine/machine-error.ts'
import type { SimHost, SimOutcome, Simulation } from '../../machine/simulator.ts'
import { cmosTable, nmosTable } from './decode.ts'
import { runFast } from './fast-loop.ts'

const signature = 'sim65'
const headerSize = 12
/** By the header's CPU type. */
const instructionSets = [documentedNmos, wdc65c02, nmos]
/** Short enough for the fast loop's count to stay a small integer, and for it to be re-entered once it is optimised. */
const longestRun = 0x10000
/** The first three came after cc65 2.19. */
const Call = {
  seek: 0xfff1,
  remove: 0xfff2,
  mapError: 0xfff3,
  open: 0xfff4,
  close: 0xfff5,
  read: 0xfff6,
  write: 0xfff7,
  args: 0xfff8,
  exit: 0xfff9,
} as const

export function isSimBinary(file: Uint8Array): boolean {
  return String.fromCharCode(...file.subarray(0, signature.length)) === signature
}

function checkHeader(file: Uint8Array): void {
  if (!isSimBinary(file)) throw new MachineError('invalid header signature: link with -t sim6502')
  if (file.length < headerSize) throw new MachineError('the header is cut short')
  if (file[5] !== 2) throw new MachineError(`header version ${file[5]} is not supported; 2 is`)
  if (file[6] >= instructionSets.length) throw new MachineError(`invalid CPU type ${file[6]}`)
}

/** The machine of the `sim6502` and `sim65c02` targets: RAM, and nine addresses at which the host does a C library call. */
export class Sim6502 extends FlatBus implements Simulation {
  readonly version = 2
  readonly loadAddress: number
  readonly endAddress: number
  readonly resetAddress: number
  readonly #host: SimHost
  readonly #args: readonly string[]
  /** Where in zero page the C stack pointer is. */
  readonly #stackPointer: number
  readonly #table: Int32Array
  #exitStatus: number | undefined

  /** `args` starts with the program's name. Throws a `MachineError` if `file` is not a sim65 binary. */
  constructor(file: Uint8Array, host: SimHost, args: readonly string[] = []) {
    checkHeader(file)
    super(instructionSets[file[6]])
    this.#table = instructionSets[file[6]] === wdc65c02 ? cmosTable : nmosTable
    this.#host = host
    this.#args = args
    this.#stackPointer = file[7]
    this.loadAddress = file[8] | (file[9] << 8)
    this.resetAddress = file[10] | (file[11] << 8)
    this.endAddress = this.loadAddress + file.length - headerSize
    if (this.endAddress > Call.seek) throw new MachineError(`too large to fit below $${hex(Call.seek, 4)}`)
    this.bytes.fill(0xff).set(file.subarray(headerSize), this.loadAddress)
    this.#setWord(0xfffc, this.resetAddress)
    this.cpu.pc = this.resetAddress
    this.cpu.s = 0xff
    this.cpu.interruptMask = 0
    this.cpu.traps.fill(1, Call.seek, Call.exit + 1)
  }

  /** Cycles so far. As in sim65, the final jump to `exit` is not counted. */
  get cycles(): number {
    return this.cpu.cycle
  }

  get cycle(): number {
    return this.cpu.cycle
  }

  get ram(): Uint8Array {
    return this.bytes
  }

  get stopped(): Stop | undefined {
    const address = this.cpu.pc
    if (this.#exitStatus !== undefined) return { address, message: `the program exited with ${this.#exitStatus}` }
    if (!this.jammed) return undefined
    return { address, message: `illegal opcode $${hex(this.bytes[address], 2)} at address $${hex(address, 4)}` }
  }

  peek(address: number): number {
    return this.bytes[address & 0xffff]
  }

  poke(address: number, value: number): void {
    this.bytes[address & 0xffff] = value
  }

  runUntil(predicate: () => boolean, maxCycles: number): boolean {
    const { cpu } = this
    const end = cpu.cycle + maxCycles
    while (cpu.cycle < end && !this.stopped) {
      if (predicate()) return true
      cpu.step()
    }
    return false
  }

  run(maxCycles = never): SimOutcome {
    const { cpu } = this
    while (cpu.cycle < maxCycles && this.#exitStatus === undefined && !this.jammed) {
      if (!cpu.decimal) runFast(cpu, this.bytes, this.#table, Math.min(maxCycles - cpu.cycle, longestRun), Call.seek)
      if (cpu.cycle < maxCycles) cpu.step()
    }
    if (this.#exitStatus !== undefined) return { kind: 'exit', status: this.#exitStatus }
    const { stopped } = this
    return stopped ? { kind: 'error', message: stopped.message } : { kind: 'timeout' }
  }

  override trap(address: number): boolean {
    const { cpu } = this
    if (address === Call.exit) {
      this.#host.trace?.(`PVExit ($${hex(cpu.a, 2)})`)
      this.#exitStatus = cpu.a
      cpu.cycle = Math.max(0, cpu.cycle - (this.bytes[cpu.instructionAddress] === 0x4c ? 3 : 6))
      return true
    }
    const result = this.#call(address, cpu.a | (cpu.x << 8))
    cpu.a = result & 0xff
    cpu.x = (result >> 8) & 0xff
    // A stack full of calls' addresses would otherwise loop with no time passing, out of reach of `maxCycles`.
    if (cpu.instructionAddress >= Call.seek) cpu.cycle++
    cpu.instructionAddress = address
    cpu.returnFromCall()
    return true
  }

  #call(address: number, lastArgument: number): number {
    const host = this.#host
    if (address === Call.open) return this.#open()
    if (address === Call.seek) return this.#seek(lastArgument)
    if (address === Call.remove) return host.remove?.(this.#text(lastArgument)) ?? -1
    if (address === Call.mapError) return lastArgument ? -1 : 0
    if (address === Call.args) return this.#passArguments(lastArgument)
    if (address === Call.close) {
      host.trace?.(`PVClose ($${hex(lastArgument, 4)})`)
      return host.close(lastArgument)
    }
    const buffer = this.#pop(2)
    const descriptor = this.#pop(2)
    const shown = [descriptor, buffer, lastArgument].map((value) => `$${hex(value, 4)}`).join(', ')
    host.trace?.(`${address === Call.read ? 'PVRead' : 'PVWrite'} (${shown})`)
    const bytes = this.bytes.subarray(buffer, buffer + lastArgument)
    return address === Call.read ? host.read(descriptor, bytes) : host.write(descriptor, bytes.slice())
  }

  /** The result's high word goes to `sreg`, which follows the stack pointer. */
  #seek(whence: number): number {
    const offset = this.#pop(2) | (this.#pop(2) << 16)
    const descriptor = this.#pop(2)
    const position = this.#host.seek?.(descriptor, offset, whence) ?? -1
    this.#setWord(this.#stackPointer + 2, position >> 16)
    return position
  }

  #text(address: number): string {
    const rest = this.bytes.subarray(address)
    return new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)))
  }

  /** `open` is variadic, so Y counts the bytes of its arguments. */
  #open(): number {
    const optionalBytes = Math.max(0, this.cpu.y - 4)
    const given = this.#pop(optionalBytes)
    const flags = this.#pop(2)
    const path = this.#text(this.#pop(2))
    this.#host.trace?.(`PVOpen ("${path}", $${hex(flags, 4)})`)
    return this.#host.open(path, flags, optionalBytes >= 2 ? given : 3)
  }

  /** Builds `argv` on the C stack, stores its address at `argvAddress` and gives `argc`. */
  #passArguments(argvAddress: number): number {
    this.#host.trace?.(`PVArgs ($${hex(argvAddress, 4)})`)
    const table = (this.#word(this.#stackPointer) - 2 * (this.#args.length + 1)) & 0xffff
    let top = table
    this.#args.forEach((argument, index) => {
      const text = new TextEncoder().encode(`${argument}\0`)
      top -= text.length
      if (top < 0x200) throw new MachineError('the arguments do not fit in memory')
      this.bytes.set(text, top)
      this.#setWord(table + 2 * index, top)
    })
    this.#setWord(table + 2 * this.#args.length, 0)
    this.#setWord(argvAddress, table)
    this.#setWord(this.#stackPointer, top)
    return this.#args.length
  }

  /** The word on top of the C stack, which then shrinks by `size` bytes. */
  #pop(size: number): number {
    const top = this.#word(this.#stackPointer)
    this.#setWord(this.#stackPointer, top + size)
    return this.#word(top)
  }

  #word(address: number): number {
    return this.bytes[address] | (this.bytes[(address + 1) & 0xffff] << 8)
  }

  #setWord(address: number, value: number): void {
    this.bytes[address] = value
    this.bytes[(address + 1) & 0xffff] = value >> 8
  }
}
