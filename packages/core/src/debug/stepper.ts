/** Follows each function's activation from line to line, inlined or not, and knows where a step ends. */
import type { Computer } from '../machine/computer.ts'
import type { Point } from './debug-map.ts'
import type { ProgramView } from './program-view.ts'
import { frameSlot, type Trail } from './trail.ts'

export type Step = 'instruction' | 'into' | 'over' | 'out'

interface Activation {
  /** Counts up, so that a step can tell what was there before it from what it has called. */
  readonly number: number
  site: number
  /** The inlined call that is running. */
  call: number | undefined
  /** The stops and calls that the line has been through. To meet one again is to have gone round a loop. */
  readonly passed: Set<number>
}

/** A routine on the processor's stack: its function, then those that are running inlined in it. */
interface Routine {
  readonly calledAt: number
  readonly activations: Activation[]
}

interface Goal {
  readonly step: Step
  readonly from: Activation | undefined
  readonly slot: number
  readonly interrupts: number
  readonly lastNumber: number
}

/** Depths count from the outermost function, and a point's lists from the innermost. */
const siteAt = ({ sites }: Point, depth: number) => sites[sites.length - 1 - depth]
const callAt = ({ calls = [] }: Point, depth: number): number | undefined => calls[calls.length - 1 - depth]
/** Negative for a stop, to keep it apart from the calls. */
const markAt = (point: Point, depth: number) => callAt(point, depth) ?? ~point.offset

export class Stepper {
  private readonly machine: Computer
  private readonly trail: Trail
  /** By slot. */
  private readonly routines = new Map<number, Routine>()
  private lastNumber = 0
  private goal: Goal | undefined
  /** The stop that the machine is at, and the depth at which a line is to begin next. */
  private present: { readonly point: Point; readonly activations: Activation[]; depth: number } | undefined

  constructor(machine: Computer, trail: Trail) {
    this.machine = machine
    this.trail = trail
  }

  get step(): Step | undefined {
    return this.goal?.step
  }

  forget(): void {
    this.routines.clear()
    this.present = undefined
    this.trail.unentered = 0
  }

  aim(step: Step | undefined, view: ProgramView | undefined): void {
    if (view) this.adopt(view)
    const slot = frameSlot(this.machine.cpu)
    const from = this.activationsAt(slot).at(-1)
    this.goal = step && { step, from, slot, interrupts: this.interrupts(), lastNumber: this.lastNumber }
  }

  /** Call at a stop, and then take the lines that begin there from `nextLine`. */
  arrive(point: Point): void {
    const activations = this.activationsAt(frameSlot(this.machine.cpu))
    let depth = 0
    for (; depth < Math.min(point.sites.length, activations.length); depth++) {
      const activation = activations[depth]
      const call = callAt(point, depth)
      if (activation.site !== siteAt(point, depth)) break
      if (call !== undefined && call === activation.call) continue
      if (activation.passed.has(markAt(point, depth))) break
      activation.passed.add(markAt(point, depth))
      activation.call = call
      activations.length = depth + 1
    }
    activations.splice(depth + 1)
    this.present = { point, activations, depth }
    this.trail.unentered = point.sites.length - activations.length
  }

  /** Begins a line, and gives its site. At the start of an inlined call, the caller's comes before the callee's. */
  nextLine(): number | undefined {
    const { present } = this
    if (!present || present.depth === present.point.sites.length) return undefined
    const { point, activations } = present
    const depth = present.depth++
    activations[depth] ??= { number: ++this.lastNumber, site: 0, call: undefined, passed: new Set() }
    const activation = activations[depth]
    activation.site = siteAt(point, depth)
    activation.call = callAt(point, depth)
    activation.passed.clear()
    activation.passed.add(markAt(point, depth))
    this.trail.unentered = point.sites.length - activations.length
    return activation.site
  }

  /** Begins the rest of them. */
  enterAll(): void {
    while (this.nextLine() !== undefined);
  }

  /** Call when the present function has made its last call as a jump. */
  leave(): void {
    this.routines.delete(frameSlot(this.machine.cpu))
  }

  /** Whether a step is under way that could end in the present routine. */
  mayEnd(): boolean {
    const { goal } = this
    if (!goal) return false
    return goal.step === 'into' || goal.step === 'instruction' || frameSlot(this.machine.cpu) >= goal.slot
  }

  /** Whether the step ends at the line that has just begun. */
  endsAtLine(): boolean {
    const { goal } = this
    if (!goal) return false
    if (goal.step === 'instruction') return true
    if (goal.step === 'out') return this.isOut()
    const isOld = (this.present?.activations.at(-1)?.number ?? 0) <= goal.lastNumber
    // Code with no lines may jump to some that has.
    const isFirstSeen = !goal.from && frameSlot(this.machine.cpu) >= goal.slot
    return (goal.step === 'into' || isOld || isFirstSeen) && this.interrupts() <= goal.interrupts
  }

  /** Whether a step out ends at this stop, before any line has begun here. */
  endsWithinLine(): boolean {
    const { present } = this
    return this.step === 'out' && !!present && present.depth >= present.activations.length && this.isOut()
  }

  /** Whether a step out ends here, just after a return: in the line that called, or in code that has no lines. */
  endsAtReturn(view: ProgramView | undefined): boolean {
    const { cpu } = this.machine
    const slot = frameSlot(cpu)
    if (this.goal?.step !== 'out' || slot <= this.goal.slot) return false
    const { point } = view?.finder()(cpu.pc) ?? {}
    const activations = this.activationsAt(slot)
    if (!point) return true
    const isSame = ({ site, call }: Activation, depth: number) =>
      site === siteAt(point, depth) && call === callAt(point, depth)
    return activations.length > 0 && activations.every(isSame)
  }

  private isOut(): boolean {
    const { goal } = this
    const activation = this.present?.activations.at(-1)
    return !!goal && !!activation && activation !== goal.from && activation.number <= goal.lastNumber
  }

  private interrupts(): number {
    return this.machine.cpu.callStack().filter(({ kind }) => kind === 'interrupt').length
  }

  private activationsAt(slot: number): Activation[] {
    const calledAt = this.trail.calledAt[slot]
    let routine = this.routines.get(slot)
    if (routine?.calledAt !== calledAt) {
      routine = { calledAt, activations: [] }
      this.routines.set(slot, routine)
    }
    return routine.activations
  }

  /** The routines that were called before anything followed them are taken to be at the lines of their instructions. */
  private adopt(view: ProgramView): void {
    let find: ReturnType<ProgramView['finder']> | undefined
    for (const { address, slot } of view.routines().toReversed()) {
      const activations = this.activationsAt(slot)
      if (activations.length > 0) continue
      find ??= view.finder()
      const { point } = find(address)
      if (!point) continue
      for (let depth = 0; depth < point.sites.length; depth++) {
        const passed = new Set([markAt(point, depth)])
        activations.push({ number: ++this.lastNumber, site: siteAt(point, depth), call: callAt(point, depth), passed })
      }
    }
  }
}
