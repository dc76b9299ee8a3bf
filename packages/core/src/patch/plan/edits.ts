/** What the user edited, by the names that they know, and whether the program is using each part now. */
import { noCell } from '../../machine/cells.ts'
import type { Routine } from '../../object/outline.ts'
import { type ImageAtom, isData, isPrebuilt } from '../image.ts'
import { isInstruction, type Token } from '../layout.ts'
import { stepOf } from '../match/safe-points.ts'
import { Refusal } from '../refusal.ts'
import type { Equates } from './equates.ts'
import { editsIn, isIdle, waysInto } from './insertions.ts'
import type { Frame } from './instant.ts'
import { isOnScreen, isRecent, latest, type Situation } from './situation.ts'

/** What has not been run or read for this many frames is not part of what the program is doing now. */
const lately = 10

interface Edit {
  readonly title: string
  /** `dormant` code is not running now, and `dormant` data has been read but is not being read now. */
  readonly use: 'active' | 'dormant' | 'other'
  /** For an edit to assembly that does something: when its place was last run or read, or 0. */
  readonly usedAt?: number
}

export interface Report {
  readonly changed: string[]
  readonly dormant: string[]
}

/** The routines that are on the stack, and those that the loop in hand calls each time round. */
function runningRoutines({ old }: Situation, frames: readonly Frame[]): Set<Routine> {
  const called = new Set<Routine>()
  const addCalls = ({ steps }: Routine, isRun: (guard: number) => boolean) => {
    const names = steps.flatMap(({ guard, calls = [] }) => (isRun(guard) ? calls : []))
    for (const callee of names.flatMap((name) => old.routines.get(name) ?? [])) called.add(callee)
  }
  const onStack: Routine[] = []
  for (const { from, points } of frames) {
    const routine = old.routines.get(old.atomAt(from).name)
    if (!routine) continue
    onStack.push(routine)
    const here = points && stepOf(routine, points[0])
    if (here !== undefined)
      addCalls(routine, (guard) => guard >= 0 && [here, routine.steps[here].guard].includes(guard))
  }
  for (const routine of called) addCalls(routine, (guard) => guard < 0 || routine.steps[guard].kind === 'loop')
  return new Set([...called, ...onStack])
}

export class Edits {
  private readonly list: Edit[] = []
  private readonly situation: Situation
  private readonly frames: readonly Frame[]

  constructor(situation: Situation, frames: readonly Frame[], equates: Equates) {
    const { old, fresh, comparison } = situation
    this.situation = situation
    this.frames = frames
    this.addRoutines()
    for (const [index, atom] of fresh.atoms.entries()) {
      if (!isData(atom) && (atom.kind !== 'assembly' || atom.isStartUp)) continue
      for (const token of fresh.tokensOf(index)) {
        if (isInstruction(token)) this.addInstruction(token, equates)
        else this.addData(token, atom)
      }
    }
    for (const [index, { instructions }] of old.atoms.entries()) {
      for (const token of instructions ? old.tokensOf(index) : []) {
        if (comparison.pairAt(token.start)) continue
        const title = old.titleAt(token.start)
        if (isInstruction(token) && fresh.hasLabel(title)) this.addCode(title, [token], !isIdle(old, token))
        else this.list.push({ title, use: 'other' })
      }
    }
  }

  report(): Report {
    const titles = (edits: readonly Edit[]) => [...new Set(edits.map(({ title }) => title))]
    const active = new Set(titles(this.list.filter(({ use }) => use === 'active')))
    const dormant = titles(this.list.filter(({ use, title }) => use === 'dormant' && !active.has(title)))
    return { changed: titles(this.list), dormant }
  }

  /**
   * Assembly that ran only before the present loop did may run again some day. But if what is in use has been edited along with
   * it, the one most likely counts on the other: on another screen, other characters, other interrupts.
   */
  checkPrelude(): void {
    const { old, shadow } = this.situation
    const scene = Math.max(0, ...this.frames.map(({ from }) => shadow.firstRun[old.cellAt(from)]))
    const prelude = this.list.find(({ use, usedAt = 0 }) => use === 'dormant' && usedAt > 0 && usedAt < scene)
    const active = this.list.find(({ use, usedAt }) => use === 'active' && usedAt !== undefined)
    if (!prelude || !active) return
    const other = active.title === prelude.title ? 'a part of it' : active.title
    throw new Refusal(`${prelude.title} prepared what is running, and has changed along with ${other}, which is in use`)
  }

  private time(times: Float64Array, { start, end }: Token): number {
    const { old } = this.situation
    return old.cells[old.indexAt(start)] === noCell ? 0 : latest(this.situation, times, start, end)
  }

  private isLately(times: Float64Array, token: Token): boolean {
    return isRecent(this.situation, this.time(times, token), lately)
  }

  private addRoutines(): void {
    const { old, fresh, comparison, shadow } = this.situation
    const { names } = comparison
    const keysOf = (routine: Routine, isOld: boolean) => routine.steps.map((step) => names.keyOf(step, isOld)).join()
    let running: Set<Routine> | undefined
    for (const after of fresh.routines.values()) {
      const { title } = after
      const before = names.oldRoutineOf(after)
      const isEdited = before && (before !== after || names.hasRenamed) && keysOf(before, true) !== keysOf(after, false)
      if (isEdited) {
        const atom = old.indexOf(before.name)
        running ??= runningRoutines(this.situation, this.frames)
        const isActive =
          running.has(before) || (atom !== undefined && this.isLately(shadow.lastRun, old.extentOf(atom)))
        this.list.push({ title, use: isActive ? 'active' : 'dormant' })
      } else if (before ? before.title !== title : fresh.indexOf(after.name) !== undefined)
        this.list.push({ title, use: 'other' })
    }
  }

  private addInstruction(token: Token, { unchanged }: Equates): void {
    const { fresh, comparison } = this.situation
    const pair = comparison.pairFor(token)
    if (pair && !pair.isEdited) return
    const title = fresh.titleAt(token.start)
    if (pair && unchanged.has(pair)) this.list.push({ title, use: 'other' })
    else this.addCode(title, pair ? [pair.before] : waysInto(comparison, token), !isIdle(fresh, token))
  }

  /** `places` are the old instructions with which it runs. */
  private addCode(title: string, places: readonly Token[], hasEffect: boolean): void {
    const { lastRun } = this.situation.shadow
    const isActive = places.some((place) => this.isLately(lastRun, place))
    const use = isActive ? 'active' : places.length > 0 ? 'dormant' : 'other'
    const usedAt = Math.max(0, ...places.map((place) => this.time(lastRun, place)))
    this.list.push({ title, use, usedAt: hasEffect ? usedAt : undefined })
  }

  private addData(token: Token, atom: ImageAtom): void {
    const { old, fresh, comparison, shadow } = this.situation
    const pair = comparison.pairFor(token)
    const isUnnamed = isPrebuilt(atom) || atom.local || atom.title === 'string'
    const isRenamed = pair && isData(atom) && old.atomAt(pair.before.start).title !== atom.title
    if (pair ? !pair.isEdited && !pair.retyping && !isRenamed : isUnnamed) return
    const title = fresh.titleAt(token.start)
    if (!pair?.isEdited || pair.retyping || editsIn(comparison, pair).length === 0) {
      this.list.push({ title, use: 'other' })
      return
    }
    const { before } = pair
    const wasRead = this.time(shadow.firstRead, before) > 0
    const isActive = wasRead
      ? this.isLately(shadow.lastUse, before)
      : isOnScreen(this.situation, before.start, before.end)
    const use = isActive ? 'active' : wasRead ? 'dormant' : 'other'
    this.list.push({ title, use, usedAt: atom.kind === 'assembly' ? this.time(shadow.lastUse, before) : undefined })
  }
}
