/** Finds the unset state of compiled code: new variables, fields and elements that statements which have run fill. */
import { noCell } from '../../machine/cells.ts'
import { type DataType, isRecord } from '../../object/data-type.ts'
import type { Routine, Step } from '../../object/outline.ts'
import { type ImageAtom, isData } from '../image.ts'
import type { Layout } from '../layout.ts'
import type { Addition } from '../match/retype.ts'
import { stepOf } from '../match/safe-points.ts'
import type { Frame } from './instant.ts'
import type { Reach } from './reach.ts'
import type { Situation } from './situation.ts'
import type { Unset } from './unset.ts'

/** A step of the new build. */
interface Statement {
  readonly routine: Routine
  readonly step: Step
}

type Verdict = Pick<Unset, 'canWait'> | undefined

const isChoice = ({ kind }: Step) => kind === 'choice' || kind === 'option'

/** From the innermost out. */
function guardsOf({ routine: { steps }, step }: Statement): Step[] {
  const guards: Step[] = []
  for (let at = step.guard; at >= 0; at = steps[at].guard) guards.push(steps[at])
  return guards
}

const statementsOf = (routine: Routine): Statement[] => routine.steps.map((step) => ({ routine, step }))
const isUnconditional = (statement: Statement) => !guardsOf(statement).some(isChoice)

/** As steps call them. */
function fieldNamesIn(type: DataType | undefined): string[] {
  if (type?.kind === 'array') return fieldNamesIn(type.element)
  if (!type || !isRecord(type)) return []
  return type.fields.flatMap((field) => [`${type.name}.${field.name}`, ...fieldNamesIn(field.type)])
}

/** With all that they are sure to call. */
function withCallees({ routines }: Layout, steps: Set<Step>): Set<Step> {
  for (const { calls = [] } of steps) {
    const callees = calls.flatMap((name) => routines.get(name) ?? [])
    for (const { step } of callees.flatMap(statementsOf).filter(isUnconditional)) steps.add(step)
  }
  return steps
}

/** Where each function on the stack stands in the new build, innermost first. */
function placesOf({ fresh }: Situation, frames: readonly Frame[]): Statement[] {
  return frames.flatMap(({ position, points }) => {
    const routine = fresh.routines.get(fresh.atomAt(position).name)
    return routine && points ? { routine, step: routine.steps[stepOf(routine, points[1])] } : []
  })
}

/** The steps that a cold start would certainly have been through. */
function passedSteps(places: readonly Statement[]): Step[] {
  return places.flatMap((place) => {
    const { routine, step } = place
    const around = guardsOf(place)
    const earlier = statementsOf(routine).slice(0, routine.steps.indexOf(step))
    return earlier
      .filter((it) => guardsOf(it).every((guard) => around.includes(guard) || !isChoice(guard)))
      .map((it) => it.step)
  })
}

/** The body of the innermost loop in hand that does more than wait, but for the cases of its switches. */
function turningStatements(places: readonly Statement[]): Statement[] {
  for (const place of places) {
    for (const loop of [place.step, ...guardsOf(place)].filter(({ kind }) => kind === 'loop')) {
      const body = statementsOf(place.routine).filter((it) => guardsOf(it).includes(loop))
      const isEachTurn = (it: Statement) =>
        guardsOf(it).every((guard) => guard.kind !== 'option' || guardsOf(place).includes(guard))
      if (body.some(({ step }) => step.kind === 'action')) return body.filter(isEachTurn)
    }
  }
  return []
}

function holdsPointer(type: DataType | undefined): boolean {
  if (type?.kind === 'array') return holdsPointer(type.element)
  return type?.kind === 'pointer' || (!!type && isRecord(type) && type.fields.some((field) => holdsPointer(field.type)))
}

class Judge {
  private readonly situation: Situation
  private readonly reach: Reach
  private readonly passed: ReadonlySet<Step>
  private readonly turning: ReadonlySet<Step>
  private readonly statements: readonly Statement[]
  private readonly oldKeys = new Map<Routine, Set<string>>()
  private readonly verdicts = new Map<string, Verdict>()

  constructor(situation: Situation, frames: readonly Frame[], reach: Reach) {
    this.situation = situation
    this.reach = reach
    const places = placesOf(situation, frames)
    this.passed = withCallees(situation.fresh, new Set(passedSteps(places)))
    const turning = turningStatements(places)
    const always = withCallees(situation.fresh, new Set(turning.filter(isUnconditional).map(({ step }) => step)))
    this.turning = new Set([...turning.map(({ step }) => step), ...always])
    this.statements = [...situation.fresh.routines.values()].flatMap(statementsOf)
  }

  /** Nothing if it would still be zero in a cold start, as far as can be told. */
  verdictOn(name: string, isGrowth: boolean, isPointer: boolean): Verdict {
    const key = `${name} ${isGrowth} ${isPointer}`
    if (!this.verdicts.has(key)) this.verdicts.set(key, isGrowth ? this.onGrowth(name) : this.onNew(name, isPointer))
    return this.verdicts.get(key)
  }

  private fillersOf(name: string): Statement[] {
    return this.statements.filter(({ step }) => step.fills?.includes(name))
  }

  /** More elements matter if what fills the array has changed too, as when it counts to the new length. */
  private onGrowth(name: string): Verdict {
    const hasChanged = (it: Statement) => [it.step, ...guardsOf(it)].some((step) => !this.isOld(it.routine, step))
    return this.fillersOf(name).some((it) => this.passed.has(it.step) && hasChanged(it))
      ? { canWait: false }
      : undefined
  }

  private onNew(name: string, isPointer: boolean): Verdict {
    // What the loop sets as it turns is zero for one turn, as in a cold start. That is too long for a pointer.
    const all = this.fillersOf(name)
    const fillers = all.filter(({ step }) => !this.turning.has(step))
    const certain = fillers.find(({ step }) => this.passed.has(step))
    if (certain) {
      const isOwn = this.statements.every(
        ({ routine, step }) => routine === certain.routine || !step.names.includes(name),
      )
      return { canWait: isOwn && this.canRunAgain(certain.routine) }
    }
    // One that is counted up and down may well start from zero, unless its routine sets it every time.
    const isStepped = this.statements.some(({ step }) => step.updates?.includes(name))
    const mayBePassed = (it: Statement) => this.isAmongOld(it) && (!isStepped || isUnconditional(it))
    const isRisky = isPointer && all.some((it) => this.passed.has(it.step) || mayBePassed(it))
    return isRisky || fillers.some(mayBePassed) ? { canWait: true } : undefined
  }

  private isOld(routine: Routine, step: Step): boolean {
    const { names } = this.situation.comparison
    const keys =
      this.oldKeys.get(routine) ?? new Set(names.oldRoutineOf(routine)?.steps.map((it) => names.keyOf(it, true)))
    this.oldKeys.set(routine, keys)
    return keys.has(names.keyOf(step, false))
  }

  private canRunAgain(routine: Routine): boolean {
    const former = this.situation.comparison.names.oldRoutineOf(routine)
    return !former || this.reach.steps.get(former)?.has(0) === true
  }

  /** It stands among statements that were there before, in a routine that has run or that has been inlined. */
  private isAmongOld({ routine, step }: Statement): boolean {
    const { old, comparison, shadow } = this.situation
    const former = comparison.names.oldRoutineOf(routine)
    const atom = former && old.indexOf(former.name)
    if (!former || (atom !== undefined && shadow.firstRun[old.cells[atom]] === 0)) return false
    return routine.steps.some((it) => it.guard === step.guard && it.kind === 'action' && this.isOld(routine, it))
  }
}

function titleOf({ name, isGrowth }: Addition, atom: ImageAtom): string {
  if (isGrowth) return `a part of ${atom.title}`
  return name === atom.name ? atom.title : `${name.slice(name.indexOf('.') + 1)} in ${atom.title}`
}

export function unsetInCompiled(situation: Situation, frames: readonly Frame[], reach: Reach): Unset[] {
  const { fresh, comparison } = situation
  const unset: Unset[] = []
  let judge: Judge | undefined
  for (const [index, atom] of fresh.atoms.entries()) {
    if (!isData(atom) || atom.local || fresh.cells[index] === noCell) continue
    const pair = comparison.pairFor(fresh.extentOf(index))
    const whole: Addition = { offset: 0, size: atom.size, name: atom.name, type: atom.type }
    for (const addition of pair ? (pair.retyping?.additions ?? []) : [whole]) {
      const { offset, size, name, type, isGrowth = false } = addition
      const start = fresh.starts[index] + offset
      if (fresh.bytes.subarray(start, start + size).some(Boolean)) continue
      judge ??= new Judge(situation, frames, reach)
      const names = [name, ...fieldNamesIn(type)]
      const verdict = names.map((it) => judge?.verdictOn(it, isGrowth, holdsPointer(type))).find(Boolean)
      if (verdict) unset.push({ start: fresh.cells[index] + offset, size, title: titleOf(addition, atom), ...verdict })
    }
  }
  return unset
}
