import { type Observer, ObserverSocket } from './observer.ts'

/** A cycle that never comes. */
export const never = Number.MAX_SAFE_INTEGER

/** In a page map: the page has no direct mapping, so the access goes to the bus. */
export const unmapped = -1

/** The computer as the CPU sees it. In every call, `cpu.cycle` is the cycle of the access. */
export interface Bus {
  /** RAM and ROMs, end to end. */
  readonly bytes: Uint8Array
  /** For each page, where it starts in `bytes`, or `unmapped`. */
  readonly readMap: Int32Array
  readonly writeMap: Int32Array
  read(address: number): number
  /** Also gets every write to addresses 0 and 1, where a 6510 has its port. */
  write(address: number, value: number): void
  /** `cpu.horizon` has come: run the chips up to now and set the next horizon. */
  catchUp(): void
  /** As `catchUp`, before a read: also advances `cpu.cycle` for as long as another chip holds the bus. */
  awaitBus(): void
  /** The CPU is about to run an address marked in `cpu.traps`. True skips the instruction. */
  trap(address: number): boolean
  /** The CPU met an opcode that halts it, at `cpu.pc`. */
  jam(): void
}

/** An instruction is an addressing mode, which gives an address, followed by an operation on that address. */
export interface InstructionSet {
  readonly modes: readonly ((cpu: Cpu) => number)[]
  readonly operations: readonly ((cpu: Cpu, address: number) => void)[]
}

export interface StackFrame {
  readonly kind: 'call' | 'interrupt'
  /** Where the low byte of the saved address is, in page 1. An interrupt's saved status is just below. */
  readonly stackAddress: number
  /** Where execution goes on. For a call, the stack holds this address less one. */
  readonly returnAddress: number
}

/** What pushed a stack byte. */
export const StackTag = { data: 0, callLow: 1, callHigh: 2, interruptLow: 3, interruptHigh: 4 } as const

const Vector = { nmi: 0xfffa, reset: 0xfffc, irq: 0xfffe } as const
export const breakFlag = 0x10

/** The NMOS 6502. Every cycle is one call of `read`, `write` or `idle`, so chips see each access on time. */
export class Cpu {
  a = 0
  x = 0
  y = 0
  s = 0xfd
  pc = 0
  carry = 0
  overflow = 0
  decimal = 0
  interruptMask = 1
  /** The last result: Z is set when its low byte is 0, and N when bit 7 or bit 15 is set. */
  result = 1

  /** Cycles completed, which is also the number of the next one. */
  cycle = 0
  /** The first cycle at which a chip may interrupt or take the bus. */
  horizon = never
  /** `run` returns at the first instruction boundary at or after this cycle. */
  deadline = 0
  /** Where the instruction now running, or else the last one, starts. */
  instructionAddress = 0

  /** The IRQ line is low from `irqFrom` until just before `irqUntil`. */
  irqFrom = never
  irqUntil = never
  /** The cycle of an NMI edge that has not been served. */
  nmiAt = never
  /** False when no interrupt can be due, which spares the comparisons. */
  polling = false
  /** CLI, SEI and PLP change I after the poll: at the boundary `maskChangedAt`, `previousMask` still counts. */
  maskChangedAt = never
  previousMask = 1
  /** The instruction that ends at `earlyPollAt` polled this many cycles sooner than most do. */
  earlyPoll = 0
  earlyPollAt = never
  /** The last read that had to wait for the bus: when it was first tried, and when it was done. */
  stalledFrom = 0
  stalledUntil = 0
  /** The first instruction of a handler always runs: there is no poll at this boundary. */
  handlerEnteredAt = never

  readonly stackTags = new Uint8Array(256)
  readonly socket = new ObserverSocket()

  #observer: Observer | undefined
  readonly #traps = new Uint8Array(0x10000)
  readonly #bus: Bus
  readonly #bytes: Uint8Array
  readonly #readMap: Int32Array
  readonly #writeMap: Int32Array
  readonly #modes: InstructionSet['modes']
  readonly #operations: InstructionSet['operations']

  constructor(bus: Bus, instructions: InstructionSet) {
    this.#bus = bus
    this.#bytes = bus.bytes
    this.#readMap = bus.readMap
    this.#writeMap = bus.writeMap
    this.#modes = instructions.modes
    this.#operations = instructions.operations
  }

  /** Non-zero at each address that the bus wants to hear of before it runs. */
  get traps(): Uint8Array {
    return this.#traps
  }

  /** The P register, with B clear. */
  get status(): number {
    const negative = this.result & 0x8080 ? 0x80 : 0
    const zero = this.result & 0xff ? 0 : 2
    return negative | (this.overflow << 6) | 0x20 | (this.decimal << 3) | (this.interruptMask << 2) | zero | this.carry
  }

  set status(value: number) {
    this.result = ((value & 0x80) << 8) | (~value & 2)
    this.overflow = (value >> 6) & 1
    this.decimal = (value >> 3) & 1
    this.interruptMask = (value >> 2) & 1
    this.carry = value & 1
  }

  /** In place of any earlier one. */
  observe(observer: Observer | undefined): void {
    this.#observer = observer
    this.socket.observer = observer
  }

  reset(): void {
    this.interruptMask = 1
    this.s = 0xfd
    this.pc = this.read(Vector.reset) | (this.read(Vector.reset + 1) << 8)
    this.instructionAddress = this.pc
  }

  /** Runs whole instructions until `deadline`, which a bus call may bring forward. */
  run(deadline: number): void {
    this.deadline = deadline
    while (this.cycle < this.deadline) this.step()
  }

  /** Runs one instruction, or enters one interrupt handler. */
  step(): void {
    if (this.cycle >= this.horizon) this.#bus.catchUp()
    const pc = this.pc
    if (this.polling && this.interruptDue()) {
      this.read(pc)
      this.read(pc)
      this.enterHandler(this.status)
    } else if (this.#traps[pc] === 0 || !this.isTrapped(pc)) {
      this.instructionAddress = pc
      const opcode = this.fetch()
      const address = this.#modes[opcode](this)
      this.#observer?.instruction(opcode, address)
      this.#operations[opcode](this, address)
    }
  }

  read(address: number): number {
    if (this.cycle >= this.horizon) this.awaitBus()
    const start = this.#readMap[address >> 8]
    const value = start >= 0 ? this.#bytes[start + (address & 0xff)] : this.#bus.read(address)
    this.cycle++
    return value
  }

  write(address: number, value: number): void {
    const start = this.#writeMap[address >> 8]
    if (start >= 0 && address > 1) this.#bytes[start + (address & 0xff)] = value
    else this.#bus.write(address, value)
    this.cycle++
  }

  /** A dummy read of zero page or the stack, where no chip can notice it. */
  idle(): void {
    if (this.cycle >= this.horizon) this.awaitBus()
    this.cycle++
  }

  fetch(): number {
    const pc = this.pc
    this.pc = (pc + 1) & 0xffff
    return this.read(pc)
  }

  push(value: number, tag: number): void {
    this.stackTags[this.s] = tag
    this.write(0x100 | this.s, value)
    this.s = (this.s - 1) & 0xff
  }

  pull(): number {
    this.s = (this.s + 1) & 0xff
    this.stackTags[this.s] = StackTag.data
    return this.read(0x100 | this.s)
  }

  jam(): void {
    const { a, x, y } = this
    this.pc = this.instructionAddress
    this.#bus.jam()
    this.#observer?.hosted(a, x, y)
  }

  /** Does what RTS does in no time, for a routine that the host has run in the CPU's place. */
  returnFromCall(): void {
    const { cycle, horizon } = this
    this.horizon = never
    this.pc = ((this.pull() | (this.pull() << 8)) + 1) & 0xffff
    this.cycle = cycle
    this.horizon = horizon
  }

  /** The IRQ line changes at `cycle`, which may lie in the past, since chips run behind the CPU. */
  setIrq(low: boolean, cycle: number): void {
    if (low) {
      const wasLow = this.irqFrom !== never && this.irqUntil === never
      this.irqFrom = wasLow ? Math.min(this.irqFrom, cycle) : cycle
      this.irqUntil = never
      this.polling = true
    } else if (this.irqFrom !== never && this.irqUntil === never) this.irqUntil = cycle
  }

  triggerNmi(cycle: number): void {
    this.nmiAt = Math.min(this.nmiAt, cycle)
    this.polling = true
  }

  /** Call just before an instruction changes I in its last cycle. */
  delayMask(): void {
    this.previousMask = this.interruptMask
    this.maskChangedAt = this.cycle
  }

  /** For how long the cycle just run waited for the bus. */
  get lastStall(): number {
    return this.stalledUntil === this.cycle - 1 ? this.stalledUntil - this.stalledFrom : 0
  }

  /** Call at the end of an instruction that polls `cycles` sooner than most, and not while its last cycle waits. */
  pollEarly(cycles: number): void {
    this.earlyPoll = cycles + this.lastStall
    this.earlyPollAt = this.cycle
  }

  /** Call when another chip has held the CPU between two instructions, from `since`. It had polled before that. */
  resume(since: number): void {
    this.earlyPoll = this.cycle - since + (this.earlyPollAt === since ? this.earlyPoll : 0)
    this.earlyPollAt = this.cycle
  }

  /** The last five cycles of BRK, IRQ and NMI. An NMI that comes early enough takes over either of the others. */
  enterHandler(status: number): void {
    this.#observer?.interrupt()
    this.push(this.pc >> 8, StackTag.interruptHigh)
    this.push(this.pc & 0xff, StackTag.interruptLow)
    this.push(status, StackTag.data)
    if (this.cycle >= this.horizon) this.#bus.catchUp()
    let vector: number = Vector.irq
    if (this.nmiAt <= this.cycle - 2) {
      vector = Vector.nmi
      this.nmiAt = never
    }
    this.interruptMask = 1
    this.pc = this.read(vector) | (this.read(vector + 1) << 8)
    this.instructionAddress = this.pc
    this.handlerEnteredAt = this.cycle
  }

  /** The calls and interrupts that have not returned, innermost first. Addresses pushed as data are left out. */
  callStack(): StackFrame[] {
    const frames: StackFrame[] = []
    for (let slot = this.s + 1; slot < 0xff; slot++) {
      const tag = this.stackTags[slot]
      if ((tag !== StackTag.callLow && tag !== StackTag.interruptLow) || this.stackTags[slot + 1] !== tag + 1) continue
      const stackAddress = 0x100 | slot
      const saved = this.#bytes[stackAddress] | (this.#bytes[stackAddress + 1] << 8)
      if (tag === StackTag.callLow) frames.push({ kind: 'call', stackAddress, returnAddress: (saved + 1) & 0xffff })
      else frames.push({ kind: 'interrupt', stackAddress, returnAddress: saved })
    }
    return frames
  }

  private isTrapped(address: number): boolean {
    const { a, x, y } = this
    if (!this.#bus.trap(address)) return false
    this.#observer?.hosted(a, x, y)
    return true
  }

  private awaitBus(): void {
    this.stalledFrom = this.cycle
    this.#bus.awaitBus()
    this.stalledUntil = this.cycle
  }

  /** The lines are sampled in an instruction's last cycle but one. */
  private interruptDue(): boolean {
    const now = this.cycle
    if (now === this.handlerEnteredAt) return false
    const polledAt = now - 2 - (now === this.earlyPollAt ? this.earlyPoll : 0)
    if (this.nmiAt <= polledAt) return true
    if (this.irqUntil <= polledAt) this.irqFrom = this.irqUntil = never
    this.polling = this.irqFrom !== never || this.nmiAt !== never
    return this.irqFrom <= polledAt && (now === this.maskChangedAt ? this.previousMask : this.interruptMask) === 0
  }
}
