/** The code of the running build that has run and cannot run again. */
import { noCell } from '../../machine/cells.ts'
import type { Routine, Step } from '../../object/outline.ts'
import { placesIn } from '../formula.ts'
import { fallsThrough, namesData } from '../instructions.ts'
import { isInstruction, nowhere, sizeOf, type Token } from '../layout.ts'
import { stepOf } from '../match/safe-points.ts'
import type { Frame } from './instant.ts'
import { type Reach, stepsFrom } from './reach.ts'
import { type Situation, targetsOf } from './situation.ts'

export class Spent {
  /** By routine. Compiled code does not show which of them have run, so these are all that may have. */
  readonly steps = new Map<Routine, Step[]>()
  readonly instructions: Token[] = []
  /** The cycle by which all of it had been done. */
  readonly end: number
  private readonly situation: Situation
  private readonly reach: Reach
  private named: ReadonlySet<number> | undefined

  constructor(situation: Situation, frames: readonly Frame[], reach: Reach) {
    const { old, shadow } = situation
    this.situation = situation
    this.reach = reach
    let end = 0
    for (const [index, { kind, name }] of old.atoms.entries()) {
      if (old.cells[index] === noCell) continue
      const routine = kind === 'function' ? old.routines.get(name) : undefined
      if (routine && this.hasRun(old.starts[index])) this.addRoutine(routine)
      for (const token of old.tokensOf(index).filter((it) => this.has(it))) {
        this.instructions.push(token)
        const cell = old.cellAt(token.start)
        const after = fallsThrough(old.decode(token.start)) ? shadow.firstRun[cell + sizeOf(token)] : 0
        end = Math.max(end, shadow.firstRun[cell], after)
      }
    }
    this.end = Math.max(end, ...frames.map((frame) => this.endIn(frame)))
  }

  has(token: Token): boolean {
    return isInstruction(token) && !this.reach.has(token) && this.hasRun(token.start)
  }

  /** Its steps, and then those of all that they call. */
  stepsWithCallees(): Set<Step> {
    const { routines } = this.situation.old
    const steps = new Set([...this.steps.values()].flat())
    for (const { calls = [] } of steps)
      for (const step of calls.flatMap((name) => routines.get(name)?.steps ?? [])) steps.add(step)
    return steps
  }

  /** The starts of the data that it names, itself or through other data. */
  namedData(): ReadonlySet<number> {
    if (this.named) return this.named
    const { old, residence } = this.situation
    const named = new Set<number>()
    const add = (position: number) => {
      const token = position === nowhere ? undefined : old.tokenAt(position)
      if (token && !isInstruction(token) && old.atomAt(position).kind !== 'function') named.add(token.start)
    }
    const addTargets = (token: Token) => {
      for (const { value } of old.fixupsIn(token)) for (const target of targetsOf(this.situation, value)) add(target)
      if (isInstruction(token) && namesData(old.decode(token.start)))
        add(residence.positionAt(old.operandAt(token.start)))
    }
    for (const token of this.instructions) addTargets(token)
    for (const { names, others = [] } of [...this.steps.values()].flat()) {
      for (const name of [...names, ...others]) {
        const atom = old.indexOf(name)
        if (atom !== undefined) add(old.starts[atom])
        else for (const place of placesIn(old.image.exports[name] ?? 0)) add(old.positionOf(place))
      }
    }
    for (const start of named) addTargets(old.tokenAt(start) as Token)
    this.named = named
    return named
  }

  private hasRun(position: number): boolean {
    return this.situation.shadow.firstRun[this.situation.old.cellAt(position)] > 0
  }

  private addRoutine(routine: Routine): void {
    const { old } = this.situation
    const live = this.reach.steps.get(routine)
    if (this.steps.has(routine) || live?.has(0)) return
    const possible = stepsFrom(routine, [0])
    const spent = routine.steps.filter((_, index) => possible.has(index) && !live?.has(index))
    this.steps.set(routine, spent)
    // What has been inlined leaves no sign of having run.
    for (const name of spent.flatMap(({ calls = [] }) => calls)) {
      const callee = old.routines.get(name)
      if (callee) this.addRoutine(callee)
    }
  }

  /** When a function on the stack first came to the part of it that goes on. */
  private endIn({ from, points }: Frame): number {
    const { old, shadow, cpu } = this.situation
    const { name, marks } = old.atomAt(from)
    const routine = old.routines.get(name)
    if (!routine || !this.steps.has(routine)) return 0
    const first = old.cells[old.indexAt(from)]
    const live = marks.filter((mark) => this.reach.steps.get(routine)?.has(stepOf(routine, mark)))
    const times = live.map(({ offset }) => shadow.firstRun[first + offset]).filter((time) => time > 0)
    return points || times.length > 0 ? Math.min(cpu.cycle, ...times) : cpu.cycle
  }
}
