/** Code that has run and cannot run again has had its effect. Where an edit changes that effect, a patch must too. */
import type { Routine, Step } from '../../object/outline.ts'
import type { Layout } from '../layout.ts'
import { common } from '../match/diff.ts'
import { stepOf } from '../match/safe-points.ts'
import { Refusal } from '../refusal.ts'
import type { Equates } from './equates.ts'
import { isIdle, waysInto } from './insertions.ts'
import type { Frame } from './instant.ts'
import { type Reach, stepsAtPoints, stepsFrom } from './reach.ts'
import type { Situation } from './situation.ts'
import type { Spent } from './spent.ts'

/** A constant that set-up now gives a variable, which the patch can give it instead. */
export interface Setting {
  /** The variable's atom in the new build. */
  readonly atom: number
  readonly value: number
}

/** It only waits. */
const harmless = new Set(['_waitvsync'])

/** The steps that do more than wait or decide. */
function hasEffect({ routines }: Layout, { kind, writes, fills, updates, sets, calls = [] }: Step): boolean {
  const visited = new Set<string>()
  const changesAnything = (name: string): boolean => {
    if (harmless.has(name) || visited.has(name)) return false
    visited.add(name)
    const steps = routines.get(name)?.steps
    return !steps || steps.some((step) => step.writes || step.calls?.some(changesAnything))
  }
  return kind === 'exit' || !!(writes || fills || updates) || sets !== undefined || calls.some(changesAnything)
}

const isSetting = ({ sets, guard }: Step) => sets !== undefined && guard < 0
const changed = (title: string) => new Refusal(`set-up code that has already run has changed (${title})`)

export class SetUp {
  private readonly situation: Situation
  private readonly frames: readonly Frame[]
  private readonly spent: Spent

  constructor(situation: Situation, frames: readonly Frame[], spent: Spent) {
    this.situation = situation
    this.frames = frames
    this.spent = spent
  }

  /** Throws a `Refusal` if compiled set-up has changed in any other way than by these. */
  settings(): Setting[] {
    return [...this.spent.steps.keys()].flatMap((routine) => this.settingsIn(routine))
  }

  checkAssembly(reach: Reach, { unchanged }: Equates): void {
    const { old, fresh, comparison } = this.situation
    for (const token of this.spent.instructions) {
      const pair = comparison.pairAt(token.start)
      const hasChanged = pair ? pair.isEdited && !unchanged.has(pair) : !isIdle(old, token)
      if (hasChanged) throw changed(old.titleAt(token.start))
    }
    for (const token of fresh.instructions()) {
      if (comparison.pairFor(token) || isIdle(fresh, token)) continue
      const ways = waysInto(comparison, token)
      const canRun = ways.some((way) => reach.has(way))
      if (!canRun && ways.some((way) => this.spent.has(way))) throw changed(fresh.titleAt(token.start))
    }
  }

  private settingsIn(before: Routine): Setting[] {
    const { old, fresh, comparison } = this.situation
    const { names } = comparison
    const after = names.newRoutineOf(before)
    // If it is gone, so is its call.
    if (!after) return []
    const frames = this.frames.filter(({ from }) => old.atomAt(from).name === before.name)
    const olds = (this.spent.steps.get(before) ?? []).filter((step) => hasEffect(old, step))
    const news = this.newSetUpOf(after, frames)
    const kept = common(
      olds.map((step) => this.keyOf(before, step, true)),
      news.map((step) => this.keyOf(after, step, false)),
    )
    const removed = olds.filter((_, index) => !kept.some(([from]) => from === index))
    const added = news.filter((_, index) => !kept.some(([, to]) => to === index))
    for (const step of removed) {
      const name = names.newNameOf(step.names[0] ?? '')
      const isReplaced = name === undefined || added.some((it) => it.names[0] === name)
      if (!isSetting(step) || !isReplaced) throw changed(after.title)
    }
    return added.flatMap((step) => {
      const [name] = step.names
      const former = removed.find((it) => names.newNameOf(it.names[0]) === name)
      // A routine that is not on the stack may never have been called.
      const hasRun = frames.length > 0 || (former !== undefined && this.holds(former))
      const isUsed = news.some((it) => it !== step && it.names.includes(name)) || this.wasUsed(name, former)
      const atom = fresh.indexOf(name)
      const isInAssembly = atom === undefined && name in fresh.image.exports
      if (!isSetting(step) || !hasRun || isUsed || isInAssembly) throw changed(after.title)
      return atom === undefined ? [] : { atom, value: step.sets as number }
    })
  }

  /** The steps with an effect that would not run again, were these frames in the new routine. */
  private newSetUpOf(routine: Routine, frames: readonly Frame[]): Step[] {
    const { fresh } = this.situation
    const places = frames.flatMap(({ position, points }) =>
      points ? [stepOf(routine, points[1])] : stepsAtPoints(routine, fresh.atomAt(position).marks),
    )
    const live = stepsFrom(routine, places)
    const possible = stepsFrom(routine, [0])
    return routine.steps.filter((step, index) => possible.has(index) && !live.has(index) && hasEffect(fresh, step))
  }

  /** With those of the conditions that it stands under. */
  private keyOf(routine: Routine, step: Step | undefined, isOld: boolean): string {
    if (!step) return ''
    const own = this.situation.comparison.names.keyOf(step, isOld)
    return `${own} in ${this.keyOf(routine, routine.steps[step.guard], isOld)}`
  }

  /** Whether a variable still has the value that a step gave it. */
  private holds({ names: [name], sets = 0 }: Step): boolean {
    const { old, cells } = this.situation
    const atom = old.indexOf(name)
    if (atom === undefined) return true
    const bytes = Array.from({ length: old.atoms[atom].size }, (_, at) => cells.get(old.cells[atom] + at))
    return bytes.every((byte, at) => byte === (Math.floor(sets / 256 ** at) & 0xff))
  }

  /** Whether any step of the old set-up but `own`, or anything that one called, named a variable. */
  private wasUsed(newName: string, own: Step | undefined): boolean {
    const name = this.situation.comparison.names.oldNameOf(newName)
    return name !== undefined && [...this.spent.stepsWithCallees()].some((it) => it !== own && it.names.includes(name))
  }
}
