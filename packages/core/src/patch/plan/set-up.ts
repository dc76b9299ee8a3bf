/** Code that has run and cannot run again has had its effect. Where an edit changes that effect, a patch must too. */
import { noCell } from '../../machine/cells.ts'
import type { Routine, Step } from '../../object/outline.ts'
import { placesIn } from '../formula.ts'
import { fallsThrough, namesData } from '../instructions.ts'
import { isInstruction, type Layout, nowhere, sizeOf, type Token } from '../layout.ts'
import { common } from '../match/diff.ts'
import { stepOf } from '../match/safe-points.ts'
import { Refusal } from '../refusal.ts'
import type { Equates } from './equates.ts'
import { editsIn, isIdle, waysInto } from './insertions.ts'
import type { Frame } from './instant.ts'
import { type Reach, stepsAtPoints, stepsFrom } from './reach.ts'
import { isOnScreen, isRecent, isWritten, latest, type Situation, targetsOf } from './situation.ts'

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

export class SetUp {
  readonly settings: Setting[] = []
  private readonly situation: Situation
  private readonly frames: readonly Frame[]
  private readonly reach: Reach
  /** By routine: the steps that may have run and cannot run again. */
  private readonly spentSteps = new Map<Routine, Step[]>()
  private readonly spentCode: Token[] = []
  /** The cycle by which all of those had been done. */
  private readonly end: number

  constructor(situation: Situation, frames: readonly Frame[], reach: Reach) {
    const { old, shadow } = situation
    this.situation = situation
    this.frames = frames
    this.reach = reach
    let end = 0
    for (const [index, { kind, name }] of old.atoms.entries()) {
      if (old.cells[index] === noCell) continue
      const routine = kind === 'function' ? old.routines.get(name) : undefined
      if (routine && this.hasRun(old.starts[index])) this.noteSpent(routine)
      for (const token of old.tokensOf(index)) {
        if (!this.isSpent(token)) continue
        this.spentCode.push(token)
        const cell = old.cellAt(token.start)
        const after = fallsThrough(old.decode(token.start)) ? shadow.firstRun[cell + sizeOf(token)] : 0
        end = Math.max(end, shadow.firstRun[cell], after)
      }
    }
    this.end = Math.max(end, ...frames.map((frame) => this.endIn(frame)))
  }

  /** Throws a `Refusal` if the effect of set-up has changed in a way that `settings` does not cover. */
  check(equates: Equates): void {
    for (const routine of this.spentSteps.keys()) this.checkRoutine(routine)
    this.checkAssembly(equates)
    this.checkData()
  }

  private hasRun(position: number): boolean {
    return this.situation.shadow.firstRun[this.situation.old.cellAt(position)] > 0
  }

  private isSpent(token: Token | undefined): boolean {
    return !!token && isInstruction(token) && !this.reach.has(token) && this.hasRun(token.start)
  }

  private noteSpent(routine: Routine): void {
    const { old } = this.situation
    const live = this.reach.steps.get(routine)
    if (this.spentSteps.has(routine) || live?.has(0)) return
    const possible = stepsFrom(routine, [0])
    const spent = routine.steps.filter((_, index) => possible.has(index) && !live?.has(index))
    this.spentSteps.set(routine, spent)
    // What has been inlined leaves no sign of having run.
    for (const name of spent.flatMap(({ calls = [] }) => calls)) {
      const callee = old.routines.get(name)
      if (callee) this.noteSpent(callee)
    }
  }

  /** When a function on the stack first came to the part of it that goes on. */
  private endIn({ from, points }: Frame): number {
    const { old, shadow, cpu } = this.situation
    const { name, marks } = old.atomAt(from)
    const routine = old.routines.get(name)
    if (!routine || !this.spentSteps.has(routine)) return 0
    const first = old.cells[old.indexAt(from)]
    const live = marks.filter((mark) => this.reach.steps.get(routine)?.has(stepOf(routine, mark)))
    const times = live.map(({ offset }) => shadow.firstRun[first + offset]).filter((time) => time > 0)
    return points || times.length > 0 ? Math.min(cpu.cycle, ...times) : cpu.cycle
  }

  private refuse(title: string): never {
    throw new Refusal(`set-up code that has already run has changed (${title})`)
  }

  private checkRoutine(before: Routine): void {
    const { old, fresh, comparison } = this.situation
    const { names } = comparison
    const after = names.newRoutineOf(before)
    // If it is gone, so is its call.
    if (!after) return
    const frames = this.frames.filter(({ from }) => old.atomAt(from).name === before.name)
    const positions = frames.flatMap(({ position, points }) =>
      points ? [stepOf(after, points[1])] : stepsAtPoints(after, fresh.atomAt(position).marks),
    )
    const live = stepsFrom(after, positions)
    const possible = stepsFrom(after, [0])
    const olds = (this.spentSteps.get(before) ?? []).filter((step) => hasEffect(old, step))
    const news = after.steps.filter((step, index) => possible.has(index) && !live.has(index) && hasEffect(fresh, step))
    const keyOf = ({ steps }: Routine, step: Step | undefined, isOld: boolean): string =>
      step ? `${names.keyOf(step, isOld)} in ${keyOf({ steps } as Routine, steps[step.guard], isOld)}` : ''
    const kept = common(
      olds.map((step) => keyOf(before, step, true)),
      news.map((step) => keyOf(after, step, false)),
    )
    const removed = olds.filter((_, index) => !kept.some(([from]) => from === index))
    const added = news.filter((_, index) => !kept.some(([, to]) => to === index))
    const isSetting = ({ sets, guard }: Step) => sets !== undefined && guard < 0
    for (const step of added) {
      const [name] = step.names
      const former = removed.find((it) => isSetting(it) && names.newNameOf(it.names[0]) === name)
      const isCertain = frames.length > 0 || (former && this.holds(former))
      if (!isSetting(step) || !isCertain || this.isUsedInSetUp(names.oldNameOf(name), former)) this.refuse(after.title)
      if (news.some((other) => other !== step && other.names.includes(name))) this.refuse(after.title)
      const atom = fresh.indexOf(name)
      if (atom !== undefined) this.settings.push({ atom, value: step.sets as number })
      else if (fresh.image.exports[name] !== undefined) this.refuse(after.title)
    }
    for (const step of removed) {
      const name = names.newNameOf(step.names[0] ?? '')
      const isReplaced = name === undefined || added.some((it) => it.names[0] === name)
      if (!isSetting(step) || !isReplaced) this.refuse(after.title)
    }
  }

  /** Whether a variable still has the value that a step gave it. */
  private holds({ names: [name], sets = 0 }: Step): boolean {
    const { old, cells } = this.situation
    const atom = old.indexOf(name)
    if (atom === undefined) return true
    const bytes = Array.from({ length: old.atoms[atom].size }, (_, at) => cells.get(old.cells[atom] + at))
    return bytes.every((byte, at) => byte === (Math.floor(sets / 256 ** at) & 0xff))
  }

  /** Whether any step of set-up but `own`, or anything that one calls, names a variable. */
  private isUsedInSetUp(name: string | undefined, own: Step | undefined): boolean {
    const steps = new Set([...this.spentSteps.values()].flat())
    for (const step of name === undefined ? [] : steps) {
      if (step !== own && step.names.includes(name as string)) return true
      for (const callee of step.calls ?? [])
        for (const inner of this.situation.old.routines.get(callee)?.steps ?? []) steps.add(inner)
    }
    return false
  }

  private checkAssembly({ unchanged }: Equates): void {
    const { old, fresh, comparison } = this.situation
    for (const token of this.spentCode) {
      const pair = comparison.pairAt(token.start)
      if (pair ? pair.isEdited && !unchanged.has(pair) : !isIdle(old, token)) this.refuse(old.titleAt(token.start))
    }
    for (const token of fresh.instructions()) {
      if (comparison.pairFor(token) || isIdle(fresh, token)) continue
      const ways = waysInto(comparison, token)
      if (ways.every((way) => !this.reach.has(way)) && ways.some((way) => this.isSpent(way)))
        this.refuse(fresh.titleAt(token.start))
    }
  }

  private checkData(): void {
    const { old, fresh, comparison, shadow } = this.situation
    let named: Set<number> | undefined
    for (const pair of comparison.pairs) {
      const { before, after } = pair
      const { kind, local } = old.atomAt(before.start)
      const isCode = isInstruction(before) || kind === 'function'
      if (
        !pair.isEdited ||
        local ||
        kind === 'copy' ||
        kind === 'scratch' ||
        old.cells[old.indexAt(before.start)] === noCell
      )
        continue
      const title = fresh.titleAt(after.start)
      if (isCode) {
        if (shadow.firstRead[old.cellAt(before.start)] > 0)
          throw new Refusal(`${title} has changed, and the program has made a copy of it`)
        continue
      }
      const edits = editsIn(comparison, pair)
      if (edits.length === 0) continue
      if (latest(this.situation, shadow.firstRun, before.start, before.end) > 0 && this.hasState(before))
        throw new Refusal(`${title} has changed, and is code that keeps a state of its own`)
      const reads = edits.map((position) => shadow.firstRead[old.cellAt(position)]).filter((time) => time > 0)
      if (reads.length === 0) continue
      const lastUse = latest(this.situation, shadow.lastUse, before.start, before.end)
      // A picture would be half new: its pixels are shown where they are, and its colours were copied.
      if (
        kind === 'assembly' &&
        isOnScreen(this.situation, before.start, before.end) &&
        !isRecent(this.situation, lastUse, 2)
      )
        throw new Refusal(`${title} has changed, and is on the screen with a copy of a part of it`)
      named ??= this.namedInSetUp()
      const isLive = this.reach.has(before) || lastUse > this.end
      if (!isLive || (named.has(before.start) && reads.some((time) => time <= this.end)))
        throw new Refusal(`${title} has changed, and set-up code has already used it`)
    }
  }

  private hasState({ start, end }: Token): boolean {
    for (let position = start; position < end; position++) if (isWritten(this.situation, position)) return true
    return false
  }

  /** The starts of the data that set-up names, itself or through other data. */
  private namedInSetUp(): Set<number> {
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
    for (const token of this.spentCode) addTargets(token)
    for (const { names, others = [] } of [...this.spentSteps.values()].flat()) {
      for (const name of [...names, ...others]) {
        const atom = old.indexOf(name)
        if (atom !== undefined) add(old.starts[atom])
        else for (const place of placesIn(old.image.exports[name] ?? 0)) add(old.positionOf(place))
      }
    }
    for (const start of named) addTargets(old.tokenAt(start) as Token)
    return named
  }
}
