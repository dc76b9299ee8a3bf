/** Runs a machine under watch: breakpoints, watchpoints, steps, BRKs and the overflow of either stack. */
import type { Computer } from '../machine/computer.ts'
import { breakFlag, StackTag } from '../machine/cpu/cpu.ts'
import type { Point } from './debug-map.ts'
import { effectiveAddress } from './instructions.ts'
import type { Profile } from './profile.ts'
import type { ProgramView } from './program-view.ts'
import { type SoftwareStack, StackGuard } from './stack-guard.ts'

export type Step = 'instruction' | 'into' | 'over' | 'out'

export type Halt =
  | { readonly kind: 'step' | 'breakpoint' }
  /** `by` is the instruction that made the access. */
  | { readonly kind: 'watchpoint'; readonly address: number; readonly access: 'read' | 'written'; readonly by: number }
  | { readonly kind: 'brk'; readonly by: number }
  | { readonly kind: 'overflow'; readonly stack: 'hardware' | 'software' }

export interface Watch {
  readonly start: number
  readonly size: number
  readonly reads: boolean
}

const Mark = { line: 1, lineBreak: 2, addressBreak: 4, read: 8, write: 16 } as const
/** After an access from C, the statement gets this long to finish, so that a value is not shown half written. */
const mostInstructionsAfterAccess = 24

/** How deep a place is: in interrupts, in calls, and in inlined functions. */
interface Depth {
  readonly interrupts: number
  readonly calls: number
  readonly inlined: number
  readonly atom: number | undefined
}

export class Execution {
  profile: Profile | undefined
  private readonly machine: Computer
  private readonly guard: StackGuard
  private view: ProgramView | undefined
  private readonly marks = new Uint8Array(0x10000)
  /** A number for each line that begins at an address. */
  private readonly lines = new Int32Array(0x10000)
  /** By stack pointer: the line that was last begun, and where. */
  private readonly lastLine = new Int32Array(0x100)
  private readonly lastAddress = new Int32Array(0x100)
  private breaksAt: (point: Point) => boolean = () => false
  private watches = false
  private goal: { readonly step: Step; readonly from: Depth } | undefined
  /** The stack pointer when a step out last looked at the depth. */
  private outS = -1
  /** A halt that waits for the end of a statement. */
  private delayed: { readonly halt: Halt; readonly s: number; patience: number } | undefined
  /** The instruction that was let through last. If an interrupt comes first, it is met again afterwards. */
  private passed = { pc: -1, s: 0, cycle: -1 }
  private readonly reported = new Set<string | number>()
  private readonly interrupted: { pc: number; s: number }[] = []

  constructor(machine: Computer, softwareStack: () => SoftwareStack | undefined) {
    this.machine = machine
    this.guard = new StackGuard(machine, softwareStack)
  }

  /** With no `view`, only the stacks are watched. */
  arm(
    view: ProgramView | undefined,
    breaksAt: (point: Point) => boolean,
    addresses: Iterable<number>,
    watches: readonly Watch[],
  ): void {
    const { marks } = this
    this.view = view
    this.breaksAt = breaksAt
    this.watches = watches.length > 0
    marks.fill(0)
    const numbers = new Map<string, number>()
    for (const { address, point } of view?.stops() ?? []) {
      marks[address] |= Mark.line | (breaksAt(point) ? Mark.lineBreak : 0)
      numbers.set(`${point.sites}`, numbers.get(`${point.sites}`) ?? numbers.size + 1)
      this.lines[address] = numbers.get(`${point.sites}`) as number
    }
    for (const address of addresses) marks[address] |= Mark.addressBreak
    for (const { start, size, reads } of watches)
      for (let at = start; at < start + size; at++) marks[at] |= Mark.write | (reads ? Mark.read : 0)
  }

  /** Call when something else has run, restored or changed the machine. */
  forget(): void {
    this.passed.pc = -1
    this.interrupted.length = 0
    this.goal = this.delayed = undefined
    this.reported.clear()
    this.guard.reset()
  }

  /** Sets where the next run is to halt, besides the breakpoints. The present instruction is never that place. */
  aim(step: Step | undefined): void {
    const { cpu, cycle } = this.machine
    this.goal = step && { step, from: this.depth() }
    const point = this.view?.finder()(cpu.pc).point
    const stop = point && [...(this.view?.stops() ?? [])].find((it) => `${it.point.sites}` === `${point.sites}`)
    this.lastLine[cpu.s] = stop ? this.lines[stop.address] : 0
    this.lastAddress[cpu.s] = cpu.pc
    this.passed = { pc: cpu.pc, s: cpu.s, cycle }
    if (this.watches && !this.delayed) this.noteAccess()
  }

  /** Runs to the end of the present frame, unless it halts first. */
  runFrame(): Halt | undefined {
    const { machine, profile } = this
    const { cpu, frame } = machine
    let halt: Halt | undefined
    const ends = () => {
      if (machine.frame !== frame) return true
      const { cycle } = machine
      profile?.note(cpu.pc, cycle)
      if (cycle !== this.passed.cycle) halt = this.check(cycle)
      return halt !== undefined
    }
    if (machine.stopped) machine.runFrame()
    else machine.runUntil(ends, 2 * machine.cyclesPerFrame)
    if (halt) this.goal = this.delayed = undefined
    else profile?.endFrame()
    return halt
  }

  private check(cycle: number): Halt | undefined {
    const { passed, interrupted } = this
    const { pc, s, stackTags } = this.machine.cpu
    let isRepeat = false
    let overflow: Halt | undefined
    if (s !== passed.s) {
      const stack = this.guard.check(passed.s, passed.pc)
      if (stack && this.isFirst(stack)) overflow = { kind: 'overflow', stack }
      const isInterrupt = s === ((passed.s - 3) & 0xff) && stackTags[passed.s] === StackTag.interruptHigh
      if (isInterrupt) this.noteInterrupt()
      while (!isInterrupt && interrupted.length > 0 && interrupted[interrupted.length - 1].s <= s)
        isRepeat = interrupted.pop()?.pc === pc
    }
    passed.pc = pc
    passed.s = s
    passed.cycle = cycle
    const mark = isRepeat ? 0 : this.marks[pc]
    const isNewLine = (mark & Mark.line) !== 0 && this.beginsLine(pc, s)
    if (overflow) return overflow
    if (this.delayed && (isNewLine || s > this.delayed.s || this.delayed.patience-- <= 0)) return this.delayed.halt
    if (mark & Mark.addressBreak || (isNewLine && mark & Mark.lineBreak && this.isBreakpoint(pc)))
      return { kind: 'breakpoint' }
    if (this.goal && !isRepeat && this.reaches(this.goal, isNewLine, s)) return { kind: 'step' }
    if (this.watches && !this.delayed) this.noteAccess()
    return undefined
  }

  /** A program may do on purpose what looks like a crash, so each is reported once. */
  private isFirst(mishap: string | number): boolean {
    if (this.reported.has(mishap)) return false
    this.reported.add(mishap)
    return true
  }

  private noteInterrupt(): void {
    const { machine, passed } = this
    this.interrupted.push({ pc: passed.pc, s: passed.s })
    // An access that was foreseen has not happened yet.
    if (this.delayed?.halt.kind === 'watchpoint' && this.delayed.halt.by === passed.pc) this.delayed = undefined
    const isBrk = machine.peek(passed.pc) === 0 && machine.peek(0x100 | ((machine.cpu.s + 1) & 0xff)) & breakFlag
    // The firmware stops the machine at a BRK that reaches it, and is given the time to.
    if (isBrk && this.isFirst(passed.pc))
      this.delayed = { halt: { kind: 'brk', by: passed.pc }, s: passed.s - 1, patience: mostInstructionsAfterAccess }
  }

  /** A line begins once, however its instructions are scattered, and again when a loop comes back to it. */
  private beginsLine(pc: number, s: number): boolean {
    const isNew = this.lines[pc] !== this.lastLine[s] || pc <= this.lastAddress[s]
    this.lastLine[s] = this.lines[pc]
    this.lastAddress[s] = pc
    return isNew
  }

  /** Another overlay or bank may be at the breakpoint's address. */
  private isBreakpoint(pc: number): boolean {
    const point = this.view?.finder()(pc).point
    return !!point?.stop && this.breaksAt(point)
  }

  private noteAccess(): void {
    const { machine, view } = this
    const { pc, s } = machine.cpu
    const instruction = view?.decode[machine.peek(pc)]
    if (!instruction || !(instruction.reads || instruction.writes)) return
    const address = effectiveAddress(machine, instruction)
    if (!(this.marks[address] & (instruction.writes ? Mark.write : Mark.read))) return
    const halt: Halt = { kind: 'watchpoint', address, access: instruction.writes ? 'written' : 'read', by: pc }
    this.delayed = { halt, s, patience: view?.finder()(pc).atom?.language === 'c' ? mostInstructionsAfterAccess : 0 }
  }

  private depth(): Depth {
    const { cpu } = this.machine
    const frames = cpu.callStack()
    const { point, atom, atomIndex } = this.view?.finder()(cpu.pc) ?? {}
    const interrupts = frames.filter(({ kind }) => kind === 'interrupt').length
    const inlined = point?.sites.length ?? 1
    return { interrupts, calls: frames.length, inlined, atom: atom?.language === 'c' ? atomIndex : undefined }
  }

  private reaches({ step, from }: NonNullable<Execution['goal']>, isNewLine: boolean, s: number): boolean {
    if (step === 'instruction') return true
    const mayHaveReturned = step === 'out' && s !== this.outS
    this.outS = s
    if (!isNewLine && !mayHaveReturned) return false
    if (this.machine.cpu.callStack().length > from.calls && step !== 'into') return false
    const now = this.depth()
    if (now.interrupts > from.interrupts) return false
    if (step === 'into' || now.calls < from.calls) return true
    // A function that ends in a jump to another has called it, as far as the source is concerned.
    if (now.atom !== from.atom && from.atom !== undefined) return false
    return isNewLine && (step === 'over' ? now.inlined <= from.inlined : now.inlined < from.inlined)
  }
}
