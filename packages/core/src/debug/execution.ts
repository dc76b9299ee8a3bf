/** Runs a machine under watch: breakpoints, watchpoints, steps, BRKs and the overflow of either stack. */
import type { Computer } from '../machine/computer.ts'
import { breakFlag, StackTag } from '../machine/cpu/cpu.ts'
import { type Point, waysOf } from './debug-map.ts'
import { effectiveAddress } from './instructions.ts'
import type { Profile } from './profile.ts'
import type { ProgramView } from './program-view.ts'
import { type SoftwareStack, StackGuard } from './stack-guard.ts'
import { type Step, Stepper } from './stepper.ts'
import { Trail } from './trail.ts'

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

const Mark = { stop: 1, leaves: 2, addressBreak: 4, read: 8, write: 16 } as const
/** After an access from C, the statement gets this long to finish, so that a value is not shown half written. */
const mostInstructionsAfterAccess = 24

/** A stop, in the atom that is now at `base`. */
interface Stop {
  readonly point: Point
  readonly atomIndex: number
  readonly base: number
}

export class Execution {
  profile: Profile | undefined
  private readonly machine: Computer
  private readonly guard: StackGuard
  private view: ProgramView | undefined
  private readonly marks = new Uint8Array(0x10000)
  /** By address. Overlays and banks may share one. */
  private readonly stops = new Map<number, Stop[]>()
  private readonly trail = new Trail()
  private readonly stepper: Stepper
  private readonly breakSites = new Set<number>()
  private watches = false
  /** A halt that waits for the end of a statement. */
  private delayed: { readonly halt: Halt; readonly s: number; patience: number } | undefined
  /** The instruction that was let through last. If an interrupt comes first, it is met again afterwards. */
  private passed = { pc: -1, s: 0, cycle: -1 }
  private readonly reported = new Set<string | number>()
  private readonly interrupted: { pc: number; s: number }[] = []

  constructor(machine: Computer, softwareStack: () => SoftwareStack | undefined) {
    this.machine = machine
    this.stepper = new Stepper(machine, this.trail)
    this.guard = new StackGuard(machine, softwareStack)
  }

  /** With no `view`, only the stacks are watched. `breaksAt` is asked about the first of a point's sites. */
  arm(
    view: ProgramView | undefined,
    breaksAt: (point: Point) => boolean = () => false,
    addresses: Iterable<number> = [],
    watches: readonly Watch[] = [],
  ): void {
    const { marks, stops } = this
    if (view !== this.view) this.stepper.forget()
    if (view) view.trail = this.trail
    this.view = view
    this.breakSites.clear()
    this.watches = watches.length > 0
    marks.fill(0)
    stops.clear()
    for (const { address, atomIndex, point } of view?.stops() ?? []) {
      for (const way of waysOf(point))
        for (const [at, site] of way.sites.entries())
          if (breaksAt({ ...way, sites: way.sites.slice(at) })) this.breakSites.add(site)
      marks[address] |= Mark.stop
      stops.set(address, [...(stops.get(address) ?? []), { point, atomIndex, base: address - point.offset }])
    }
    for (const address of view?.lastCalls() ?? []) marks[address] |= Mark.leaves
    for (const address of addresses) marks[address] |= Mark.addressBreak
    for (const { start, size, reads } of watches)
      for (let at = start; at < start + size; at++) marks[at] |= Mark.write | (reads ? Mark.read : 0)
  }

  /** Call when something else has run, restored or changed the machine. */
  forget(): void {
    this.passed.pc = -1
    this.interrupted.length = 0
    this.delayed = undefined
    this.trail.clear()
    this.stepper.forget()
    this.stepper.aim(undefined, undefined)
    this.reported.clear()
    this.guard.reset()
  }

  /** Sets where the next run is to halt, besides the breakpoints. The present instruction is never that place. */
  aim(step: Step | undefined): void {
    const { cycle } = this.machine
    // A pause at the end of a frame comes before the instruction has been looked at. It is shown whole.
    if (cycle !== this.passed.cycle) {
      this.follow(cycle)
      this.stepper.enterAll()
    }
    this.stepper.aim(step, this.view)
    if (this.watches && !this.delayed) this.noteAccess()
  }

  /** Runs to the end of the present frame, unless it halts first. */
  runFrame(): Halt | undefined {
    const { machine, profile } = this
    const { cpu, frame } = machine
    let halt = this.enterInlinedCalls()
    const ends = () => {
      if (machine.frame !== frame) return true
      const { cycle } = machine
      profile?.note(cpu.pc, cycle)
      if (cycle !== this.passed.cycle) halt = this.check(cycle)
      return halt !== undefined
    }
    if (machine.stopped) machine.runFrame()
    else if (!halt) machine.runUntil(ends, 2 * machine.cyclesPerFrame)
    if (halt) {
      this.delayed = undefined
      this.stepper.aim(undefined, undefined)
    } else profile?.endFrame()
    return halt
  }

  /** The last halt may have been at a call that has been inlined, whose first line begins at the same instruction. */
  private enterInlinedCalls(): Halt | undefined {
    if (this.stepper.step !== 'instruction') return this.beginLines()
    this.stepper.enterAll()
    return undefined
  }

  private check(cycle: number): Halt | undefined {
    const { passed, stepper } = this
    const { s } = this.machine.cpu
    const hasPulled = s > passed.s
    const overflow = s === passed.s ? undefined : this.guard.check(passed.s, passed.pc)
    const mark = this.follow(cycle)
    const isOverflow = overflow !== undefined && this.isFirst(overflow)
    if (isOverflow || (mark ?? 0) & Mark.addressBreak) {
      stepper.enterAll()
      return isOverflow ? { kind: 'overflow', stack: overflow } : { kind: 'breakpoint' }
    }
    if (mark !== undefined) {
      const isStop = (mark & Mark.stop) !== 0
      if (isStop ? stepper.endsWithinLine() && this.isAtStop() : hasPulled && stepper.endsAtReturn(this.view))
        return { kind: 'step' }
      const halt = isStop ? this.beginLines(this.delayed?.halt) : undefined
      if (halt) return halt
    }
    if (this.delayed && (s > this.delayed.s || this.delayed.patience-- <= 0)) return this.delayed.halt
    if (mark !== undefined && stepper.step === 'instruction') return { kind: 'step' }
    if (this.watches && !this.delayed) this.noteAccess()
    return undefined
  }

  /** Takes note of the present instruction, and gives its marks. Nothing if it is met again, after an interrupt. */
  private follow(cycle: number): number | undefined {
    const { passed, interrupted, marks, trail } = this
    const { cpu } = this.machine
    const { pc, s } = cpu
    let isRepeat = false
    if (s !== passed.s) {
      const isInterrupt = s === ((passed.s - 3) & 0xff) && cpu.stackTags[passed.s] === StackTag.interruptHigh
      if (isInterrupt) this.noteInterrupt()
      if (s < passed.s && passed.pc >= 0) trail.notePush(cpu, cycle)
      while (!isInterrupt && interrupted.length > 0 && interrupted[interrupted.length - 1].s <= s)
        isRepeat = interrupted.pop()?.pc === pc
    } else if (passed.pc >= 0 && marks[passed.pc] & Mark.leaves) this.stepper.leave()
    passed.pc = pc
    passed.s = s
    passed.cycle = cycle
    trail.note(pc, s, cycle)
    if (isRepeat) return undefined
    const point = marks[pc] & Mark.stop ? this.stopAt(pc) : undefined
    if (!point) return marks[pc] & ~Mark.stop
    this.stepper.arrive(point)
    return marks[pc]
  }

  /** Another overlay or bank may be at a stop's address. To ask is slow, so it waits until it matters. */
  private stopAt(pc: number): Point | undefined {
    const stops = this.stops.get(pc) ?? []
    const breaks = ({ sites }: Point) => sites.some((site) => this.breakSites.has(site))
    let stop = stops.length === 1 ? stops[0] : undefined
    if (stops.some(({ point }) => waysOf(point).some(breaks)) || (!stop && this.stepper.mayEnd())) {
      const present = this.view?.finder()(pc).atomIndex
      stop = stops.find(({ atomIndex }) => atomIndex === present)
    }
    const ways = stop ? this.trail.waysTo(stop.point, stop.base) : []
    // Where nothing tells the ways apart, it is better to stop for a breakpoint than to miss it.
    return ways.find((way) => way.stop && (ways.length === 1 || breaks(way)))
  }

  /** `waiting` is a halt that is due as soon as a line begins. */
  private beginLines(waiting?: Halt): Halt | undefined {
    const { stepper } = this
    for (let site = stepper.nextLine(); site !== undefined; site = stepper.nextLine()) {
      if (waiting) return waiting
      if (this.breakSites.has(site)) return { kind: 'breakpoint' }
      if (stepper.endsAtLine() && this.isAtStop()) return { kind: 'step' }
    }
    return undefined
  }

  /** It may be a ROM that runs, over the RAM that has the stop. */
  private isAtStop(): boolean {
    return this.view?.finder()(this.machine.cpu.pc).point?.stop === true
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
}
