/** Runs IR modules over a 64 KB memory. It is the reference for what the IR means, and so the oracle of each pass. */
import { floatRoutines } from './float.ts'
import type { Block, Instruction, IrFunction, IrModule, Slot, Value } from './ir.ts'
import { longLongRoutines } from './long-long.ts'
import { arrayRoutines, integerRoutines } from './routines.ts'
import { evaluate, evaluateCast, isInstruction, unsigned } from './values.ts'

/** Stands in for a function that no module defines. It may throw `Exit`. */
export type HostFunction = (values: number[], interpreter: Interpreter) => number | undefined

export interface InterpreterOptions {
  /** By linker name, such as `_putchar`. */
  readonly host?: Readonly<Record<string, HostFunction>>
  readonly stepLimit?: number
  /** Told of each volatile access and each access to a constant address, in order. */
  readonly onAccess?: (kind: 'load' | 'store', address: number, value: number) => void
}

/** The program did something that has no meaning, or ran for too long. */
export class Trap extends Error {}

/** Ends the program from a host function. */
export class Exit {
  readonly status: number

  constructor(status: number) {
    this.status = status
  }
}

interface Frame {
  readonly fn: IrFunction
  readonly parameters: readonly number[]
  readonly values: number[]
  readonly slots: Map<Slot, number>
  readonly argumentsTop: number
}

const firstAddress = 0x0200
const stackTop = 0xc000
/** Fills fresh slots, so that a read of what was never written does not pass for zero. */
const garbage = 0xa5

const pointerReach = 0x100

/** The runtime's tables that `lookUpMasks` reads. */
const maskTables = {
  hot65_bits_up: [1, 2, 4, 8, 16, 32, 64, 128],
  hot65_bits_down: [128, 64, 32, 16, 8, 4, 2, 1],
}

const numberHosts = Object.entries({ ...floatRoutines, ...integerRoutines }).map(
  ([name, compute]): [string, HostFunction] => [name, ([a, b]) => compute(a, b)],
)

const longLongHosts = Object.entries(longLongRoutines).map(([name, compute]): [string, HostFunction] => [
  name,
  ([address], { memory }) => {
    const operands = new DataView(memory.buffer, address)
    const second = operands.getBigUint64(8, true)
    if (second === 0n && name.includes('divide')) throw new Trap('a long long is divided by zero')
    for (const [index, result] of compute(operands.getBigUint64(0, true), second).entries())
      operands.setBigUint64(8 * index, result, true)
    return undefined
  },
])

export class Interpreter {
  readonly memory = new Uint8Array(0x10000)
  steps = 0
  private readonly options: InterpreterOptions
  private readonly addresses = new Map<string, number>()
  private readonly callees = new Map<number, IrFunction | HostFunction>()
  private free = firstAddress
  private stack = stackTop

  constructor(modules: readonly IrModule[], options: InterpreterOptions = {}) {
    this.options = options
    const globals = modules.flatMap((module) => [...module.globals.values()])
    const functions = modules.flatMap((module) => [...module.functions])
    for (const [name, callee] of [
      ...numberHosts,
      ...longLongHosts,
      ...this.arrayHosts(),
      ...Object.entries(options.host ?? {}),
      ...functions,
    ])
      this.callees.set(this.place(name, 1, 1), callee)
    for (const { name, size, alignment } of globals) this.place(name, size, alignment)
    for (const [name, masks] of Object.entries(maskTables)) this.memory.set(masks, this.place(name, masks.length, 1))
    for (const { name, bytes, relocations } of globals) {
      const address = this.addressOf(name)
      if (bytes) this.memory.set(bytes, address)
      for (const { offset, symbol, addend, part } of relocations) {
        const target = this.addressOf(symbol) + addend
        this.store(address + offset, part === 'high' ? target >> 8 : target, part === 'whole' ? 2 : 1)
      }
    }
  }

  addressOf(symbol: string): number {
    const address = this.addresses.get(symbol)
    if (address === undefined) throw new Trap(`${symbol} is not defined`)
    return address
  }

  load(address: number, width: number): number {
    let value = 0
    for (let byte = width; byte--; ) value = value * 256 + this.memory[(address + byte) & 0xffff]
    return value
  }

  store(address: number, value: number, width: number): void {
    for (let byte = 0; byte < width; byte++) this.memory[(address + byte) & 0xffff] = value >>> (byte * 8)
  }

  /** Calls a function by its linker name. The result is unsigned, and 0 where there is none. */
  run(name = '_main', values: number[] = []): number {
    try {
      return this.call(this.addressOf(name), values, [])
    } catch (thrown) {
      if (thrown instanceof Exit) return thrown.status
      throw thrown
    }
  }

  private arrayHosts(): [string, HostFunction][] {
    const allocate: HostFunction = ([size]) => {
      const address = this.free
      this.free += size
      if (this.free > this.stack) throw new Trap('a variable-length array does not fit in memory')
      this.memory.fill(garbage, address, this.free)
      return address
    }
    const release: HostFunction = ([address]) => {
      this.free = address
      return undefined
    }
    return [
      [arrayRoutines.allocate, allocate],
      [arrayRoutines.release, release],
    ]
  }

  private place(name: string, size: number, alignment: number): number {
    const address = Math.ceil(this.free / alignment) * alignment
    this.free = address + size
    if (this.free > stackTop) throw new Trap('the program does not fit in memory')
    this.addresses.set(name, address)
    return address
  }

  private allocate(size: number): number {
    this.stack -= size
    if (this.stack < this.free) throw new Trap('the stack overflows')
    this.memory.fill(garbage, this.stack, this.stack + size)
    return this.stack
  }

  private call(address: number, parameters: number[], operands: readonly Value[]): number {
    const fn = this.callees.get(address)
    if (!fn) throw new Trap(`there is no function at $${address.toString(16)}`)
    if (typeof fn === 'function') return fn(parameters, this) ?? 0
    const stackBefore = this.stack
    // A variadic function may address its last named argument, which lies just above the others.
    const named = fn.signature.convention === 'variadic' ? fn.signature.parameters.at(-1) : undefined
    if (named) this.store(this.allocate(named), parameters[fn.signature.parameters.length - 1], named)
    const argumentsTop = this.stack
    for (let index = fn.signature.parameters.length; index < operands.length; index++)
      this.store(this.allocate(operands[index].width), parameters[index], operands[index].width)
    const slots = new Map(fn.slots.map((slot) => [slot, this.allocate(slot.size)]))
    const result = this.execute({ fn, parameters, values: new Array(fn.nextId), slots, argumentsTop })
    this.stack = stackBefore
    return result
  }

  private read(frame: Frame, value: Value): number {
    if (value.op === 'const') return value.value
    if (value.op === 'global') return (this.addressOf(value.symbol) + value.offset) & 0xffff
    const known = value.op === 'slot' ? frame.slots.get(value.slot) : frame.values[value.id]
    if (known === undefined) throw new Trap(`${frame.fn.name} uses a value (${value.op}) that it has not made`)
    return value.op === 'slot' ? (known + value.offset) & 0xffff : known
  }

  private execute(frame: Frame): number {
    const { stepLimit = 100_000_000 } = this.options
    for (let block = frame.fn.blocks[0]; ; ) {
      const { instructions } = block
      this.steps += instructions.length
      if (this.steps > stepLimit) throw new Trap(`the program is still running after ${stepLimit} steps`)
      const last = instructions[instructions.length - 1]
      for (const instruction of instructions)
        if (instruction !== last && instruction.op !== 'phi')
          frame.values[instruction.id] = this.step(frame, instruction)
      const operand = last.operands.length ? this.read(frame, last.operands[0]) : 0
      if (last.op === 'return') return operand
      if (last.op === 'jump') block = this.follow(frame, block, 0)
      else if (last.op === 'branch') block = this.follow(frame, block, operand ? 0 : 1)
      else if (last.op === 'switch') block = this.follow(frame, block, last.cases.indexOf(operand) + 1)
      else throw new Trap(`${frame.fn.name} reached a block that ends in '${last.op}'`)
    }
  }

  /** Takes an edge. The phis at its end all read before any is written. */
  private follow(frame: Frame, from: Block, successor: number): Block {
    const to = from.successors[successor]
    if (to.instructions[0].op !== 'phi') return to
    // Where several edges join the same two blocks, they are in the same order in both lists.
    let edge = to.predecessors.indexOf(from)
    for (let earlier = 0; earlier < successor; earlier++)
      if (from.successors[earlier] === to) edge = to.predecessors.indexOf(from, edge + 1)
    const phis = to.instructions.filter((instruction) => instruction.op === 'phi')
    const values = phis.map((phi) => this.read(frame, phi.operands[edge]))
    phis.forEach((phi, index) => {
      frame.values[phi.id] = values[index]
    })
    return to
  }

  private step(frame: Frame, instruction: Instruction): number {
    const { operands, width } = instruction
    const a = operands.length > 0 ? this.read(frame, operands[0]) : 0
    const b = operands.length > 1 ? this.read(frame, operands[1]) : 0
    switch (instruction.op) {
      case 'parameter':
        return unsigned(frame.parameters[instruction.index] ?? 0, width)
      case 'zext':
      case 'sext':
      case 'trunc':
        return evaluateCast(instruction.op, a, operands[0].width, width)
      case 'load':
      case 'store': {
        const index = operands[instruction.op === 'load' ? 1 : 2]
        const distance = (instruction.offset ?? 0) + (index ? this.read(frame, index) : 0)
        const size = instruction.op === 'load' ? width : operands[1].width
        if (isInstruction(operands[0]) && (distance < 0 || distance + size > pointerReach))
          throw new Trap(`${frame.fn.name} reaches ${distance} bytes from a pointer, which Y cannot`)
        const address = (a + distance) & 0xffff
        if (instruction.op === 'store') this.store(address, b, operands[1].width)
        const value = instruction.op === 'load' ? this.load(address, width) : b
        if (instruction.volatile || operands[0].op === 'const') this.options.onAccess?.(instruction.op, address, value)
        return value
      }
      case 'copy':
        this.memory.copyWithin(a, b, b + instruction.size)
        return 0
      case 'fill':
        this.memory.fill(b, a, a + instruction.size)
        return 0
      case 'call': {
        const passed = operands.slice(1)
        const values = passed.map((operand) => this.read(frame, operand))
        return unsigned(this.call(a, values, passed), width)
      }
      case 'arguments':
        return frame.argumentsTop
      case 'frame':
        return this.allocate(instruction.size)
      case 'safePoint':
        return 0
      case 'assembly':
      case 'phi':
      case 'jump':
      case 'branch':
      case 'switch':
      case 'return':
      case 'unreachable':
        throw new Trap(`${frame.fn.name} has '${instruction.op}' where it cannot be interpreted`)
      default:
        if (b === 0 && /div|rem/.test(instruction.op)) throw new Trap(`${frame.fn.name} divides by zero`)
        return evaluate(instruction.op, a, b, operands[0].width)
    }
  }
}

/** Runs `_main` and returns its result. */
export function interpret(modules: readonly IrModule[], options: InterpreterOptions = {}): number {
  return new Interpreter(modules, options).run()
}
