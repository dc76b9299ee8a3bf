/** What of the running build can still be run or read: all that the frames, the vectors and held addresses lead to. */
import type { Routine } from '../../object/outline.ts'
import { evaluate, type Place, placesIn } from '../formula.ts'
import { isPrebuilt } from '../image.ts'
import { fallsThrough, isJump, namesData } from '../instructions.ts'
import { isInstruction, nowhere, type Token } from '../layout.ts'
import { stepOf } from '../match/safe-points.ts'
import type { Lead } from './held.ts'
import type { Frame } from './instant.ts'
import { type Situation, targetsOf } from './situation.ts'

/** The steps of a routine that can follow those given, and those themselves. */
export function stepsFrom({ steps }: Routine, first: Iterable<number>): Set<number> {
  const reached = new Set(first)
  for (const index of reached) for (const next of steps[index].next) reached.add(next)
  return reached
}

/** Where a function that stands at no safe point may be. It is taken to be past its set-up, if it has any. */
export function stepsAtPoints(
  routine: Routine,
  marks: readonly { site?: number; name: string; offset: number }[],
): number[] {
  const inLoops = marks
    .map((mark) => stepOf(routine, mark))
    .filter((step) => stepsFrom(routine, routine.steps[step].next).has(step))
  return inLoops.length > 0 ? inLoops : [0]
}

/** What can follow some steps of a routine, and all that those steps name. */
interface Course {
  readonly steps: ReadonlySet<number>
  readonly names: ReadonlySet<string>
}

function courseFrom(routine: Routine, first: readonly number[]): Course {
  const steps = stepsFrom(routine, first)
  const names = new Set<string>()
  for (const index of steps) {
    const { names: own, others = [] } = routine.steps[index]
    for (const name of [...own, ...others]) names.add(name)
  }
  return { steps, names }
}

/** Most routines are entered at their start, and are the same objects from build to build. */
const wholeCourses = new WeakMap<Routine, Course>()

function wholeCourseOf(routine: Routine): Course {
  let course = wholeCourses.get(routine)
  if (!course) {
    course = courseFrom(routine, [0])
    wholeCourses.set(routine, course)
  }
  return course
}

export class Reach {
  /** By routine. */
  readonly steps = new Map<Routine, ReadonlySet<number>>()
  /** 1 at the position of each instruction, and at the start of each token of data. */
  private readonly reached: Uint8Array
  private readonly pending: number[] = []
  private readonly named = new Set<string>()
  private readonly leads = new Map<number, number[]>()
  private readonly situation: Situation

  constructor(situation: Situation, frames: readonly Frame[], leads: readonly Lead[]) {
    const { old, cells, machine, residence } = situation
    this.situation = situation
    this.reached = new Uint8Array(old.bytes.length)
    for (const { holder, target } of leads) {
      const token = holder === nowhere ? undefined : old.tokenAt(holder)
      if (!token) this.visit(target)
      else this.leads.set(token.start, [...(this.leads.get(token.start) ?? []), target])
    }
    for (const { from, isCall, points } of frames) {
      const { kind, name, marks } = old.atomAt(from)
      const routine = kind === 'function' ? old.routines.get(name) : undefined
      if (routine)
        this.enter(routine, courseFrom(routine, points ? [stepOf(routine, points[0])] : stepsAtPoints(routine, marks)))
      else if (isCall) this.runOn(from + old.decode(from).size)
      else this.visit(from)
    }
    for (const vector of [...old.image.vectors, ...(machine.operatingSystem?.pointers ?? [])])
      this.visit(residence.positionAt(cells.get(vector) | (cells.get(vector + 1) << 8)))
    for (const place of placesIn(old.image.hook ?? 0)) this.visitPlace(place)
    for (let position = this.pending.pop(); position !== undefined; position = this.pending.pop()) this.follow(position)
  }

  has({ start }: Token): boolean {
    return this.reached[start] === 1
  }

  private visit(position: number): void {
    if (position === nowhere) return
    const { old } = this.situation
    const token = old.tokenAt(position)
    // Nothing is known of a library's instructions but what following them shows.
    const start = token && isPrebuilt(old.atomAt(position)) ? position : token?.start
    if (start === undefined || this.reached[start]) return
    this.reached[start] = 1
    this.pending.push(start)
  }

  private visitPlace(place: Place): void {
    this.visit(this.situation.old.positionOf(place))
  }

  /** Goes on at a position, past any data that stands there, and into the next atom. */
  private runOn(position: number): void {
    const { old, residence } = this.situation
    let token = old.tokenAt(position)
    if (!token) this.visit(residence.positionAt(old.cellAt(position)))
    else if (isPrebuilt(old.atomAt(position))) this.visit(position)
    else {
      this.visit(token.start)
      while (token && !isInstruction(token)) token = old.tokenAt(token.end)
      if (token) this.visit(token.start)
    }
  }

  private call(routine: Routine): void {
    if (!this.steps.get(routine)?.has(0)) this.enter(routine, wholeCourseOf(routine))
  }

  private enter(routine: Routine, { steps, names }: Course): void {
    const { old } = this.situation
    const known = this.steps.get(routine)
    this.steps.set(routine, known ? new Set([...known, ...steps]) : steps)
    for (const name of names) {
      if (this.named.has(name)) continue
      this.named.add(name)
      const callee = old.routines.get(name)
      const atom = old.indexOf(name)
      if (callee) this.call(callee)
      if (atom !== undefined) this.visit(old.starts[atom])
      else for (const place of placesIn(old.image.exports[name] ?? 0)) this.visitPlace(place)
    }
  }

  private follow(position: number): void {
    const { old } = this.situation
    const atom = old.atomAt(position)
    const token = old.tokenAt(position) as Token
    const routine = atom.kind === 'function' ? old.routines.get(atom.name) : undefined
    for (const target of this.leads.get(position) ?? []) this.visit(target)
    const isTable = isPrebuilt(atom) && atom.segment !== 'CODE' && atom.fixups.every(({ use }) => use !== 'operand')
    if (routine) this.call(routine)
    else if (isInstruction(token) || (isPrebuilt(atom) && !isTable)) this.followInstruction(position)
    else for (const { value } of old.fixupsIn(token)) for (const place of placesIn(value)) this.visitPlace(place)
  }

  private followInstruction(position: number): void {
    const { old, residence } = this.situation
    const decoded = old.decode(position)
    const fixup = decoded.size > 1 ? old.fixupAt(position + 1) : undefined
    const places = placesIn(fixup?.value ?? 0)
    const targets = targetsOf(this.situation, fixup?.value ?? 0)
    const isAddress = isJump(decoded) || namesData(decoded)
    const address = fixup ? evaluate(fixup.value, old) : old.operandAt(position)
    if (isJump(decoded) || (places.length === 0 && isAddress)) targets.push(residence.positionAt(address & 0xffff))
    for (const target of targets) {
      const token = target === nowhere ? undefined : old.tokenAt(target)
      const isCode =
        token &&
        (isInstruction(token) ||
          (old.atomAt(target).segment === old.atomAt(position).segment && isPrebuilt(old.atomAt(target))))
      // To change an instruction is not to run it.
      if (!isCode || !namesData(decoded)) this.visit(target)
    }
    this.visit(old.branchTargetAt(position))
    const next = position + decoded.size
    if (fallsThrough(decoded) && old.indexAt(next) === old.indexAt(position)) this.runOn(next)
  }
}
