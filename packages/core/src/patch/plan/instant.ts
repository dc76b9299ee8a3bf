/**
 * Runs the machine to an instant at which all that is on the stack can go on in the new build. No pointer may be half
 * stepped then, so it is one at which the program waits, or stands at the head of a loop.
 */
import { noCell } from '../../machine/cells.ts'
import type { StackFrame } from '../../machine/cpu/cpu.ts'
import { isBranch } from '../instructions.ts'
import { nowhere } from '../layout.ts'
import { Refusal } from '../refusal.ts'
import { Residence } from '../residence.ts'
import { byNumber } from '../track/shadow.ts'
import { isBusy } from './busy.ts'
import { callSize, type Obstacle, type Resumption, resume } from './resume.ts'
import { isWritten, type Situation } from './situation.ts'

/** In frames: how long to wait for the program to wait, then for a shallow loop outside interrupts, then at all. */
const patience = { forIdle: 2, forBest: 5, forAny: 150 }

/** The processor, a call or an interrupt, in the program's own code. */
export interface Frame extends Resumption {
  /** In the running build: that of its next instruction, or of its JSR. */
  readonly from: number
  readonly isCall: boolean
  /** Where its address is on the stack. Absent for the processor's own. */
  readonly stackAddress?: number
}

export interface Instant {
  readonly situation: Situation
  /** Innermost first. */
  readonly frames: readonly Frame[]
  readonly pc: number
  readonly depth: number
}

class Search {
  situation: Situation
  obstacle: Obstacle = { reason: 'the program came to no point at which it could be patched' }
  private readonly answers = new Map<number, Resumption | Obstacle>()
  /** For each address, all that the processor held when it was last there. */
  private readonly visits = new Map<number, string>()
  private readonly start: number
  private readonly unlike: Instant | undefined
  private readonly loopPoints = new Set<number>()
  private previous = -1
  private shallowest = Number.POSITIVE_INFINITY
  private checkedFrame = -1
  private busyWith: string | undefined

  constructor(situation: Situation, unlike: Instant | undefined) {
    const { old, machine } = situation
    this.situation = situation
    this.start = machine.cycle
    this.unlike = unlike
    for (const { address, marks } of old.atoms)
      for (const { kind, offset } of marks) if (kind === 'loop') this.loopPoints.add(address + offset)
  }

  /** This is asked before every instruction. */
  instantHere(): Instant | undefined {
    const { cpu, machine, tracker, old } = this.situation
    const { pc, a, x, y, s } = cpu
    const state = `${a} ${x} ${y} ${s} ${tracker.memory.digest}`
    const isIdle = this.visits.get(pc) === state
    const last = this.previous >= pc ? old.opcodes[machine.peek(this.previous)] : undefined
    const isLoopHead = last !== undefined && (isBranch(last) || last.mnemonic === 'jmp')
    this.visits.set(pc, state)
    this.previous = pc
    const isSafePoint = this.loopPoints.has(pc)
    if (!isIdle && !isLoopHead && !isSafePoint) return undefined

    const stack = cpu.callStack()
    const depth = stack.length
    const waited = (machine.cycle - this.start) / machine.cyclesPerFrame
    const isChoosy = waited < patience.forBest
    const isInterrupted = stack.some(({ kind }) => kind === 'interrupt')
    if (!isInterrupted) this.shallowest = Math.min(this.shallowest, depth)
    if (this.unlike && (depth > this.unlike.depth || pc === this.unlike.pc || !(isLoopHead || isSafePoint)))
      return undefined
    if (isChoosy && isInterrupted) return undefined
    const isQuiet = isIdle || isSafePoint
    if (!isQuiet && !this.unlike && (waited < patience.forIdle || (isChoosy && depth > this.shallowest)))
      return undefined
    this.lookAround(Math.floor(waited))
    const frames = this.framesOf(stack)
    if (!frames || (isChoosy && frames.some(({ isUnsafe }) => isUnsafe))) return undefined
    if (isQuiet || !this.busyWith) return { situation: this.situation, frames, pc, depth }
    this.obstacle = { reason: `the program is in the middle of ${this.busyWith}`, isSpecific: true }
    return undefined
  }

  /** What is in memory may change while the machine runs. */
  private lookAround(frame: number): void {
    if (frame === this.checkedFrame) return
    const { shadow, cells } = this.situation
    if (frame > 0) this.situation = { ...this.situation, residence: new Residence(shadow, cells) }
    this.checkedFrame = frame
    this.busyWith = frame < patience.forIdle ? undefined : isBusy(this.situation)
  }

  private framesOf(stack: readonly StackFrame[]): Frame[] | undefined {
    const { cpu, cells, shadow, residence, old, comparison } = this.situation
    const places = [
      { cell: cells.forRead(cpu.pc), isCall: false, stackAddress: undefined },
      ...stack.map((it) => ({ cell: this.cellOf(it), isCall: it.kind === 'call', stackAddress: it.stackAddress })),
    ]
    const frames: Frame[] = []
    for (const { cell, isCall, stackAddress } of places) {
      const from = residence.positionAt(cell)
      const isOverwritten = from !== nowhere && shadow.writers[cell] === byNumber && isWritten(this.situation, from)
      if (from === nowhere || isOverwritten) continue
      const key = 2 * from + +isCall
      const answer = this.answers.get(key) ?? resume(comparison, from, isCall)
      this.answers.set(key, answer)
      if (old.atomAt(from).isStartUp && this.isOverlaid(from))
        return this.blocked({ reason: 'the program is still starting' })
      if ('reason' in answer) return this.blocked(answer)
      frames.push({ ...answer, from, isCall, stackAddress })
    }
    return frames
  }

  /** That of a frame's JSR, or of the instruction that an interrupt came before. */
  private cellOf({ kind, stackAddress, returnAddress }: StackFrame): number {
    const { cells, shadow } = this.situation
    const isCall = kind === 'call'
    const holder = cells.forRead(stackAddress)
    // A return address does not say which bank it is in, but its tag does.
    const pushed = shadow.tags.meaningOf(shadow.tagAt(holder))
    // One that the program has stepped, past data that follows a call, is a pointer like any other.
    if (pushed) return pushed.kind === 'pushed' && pushed.address === returnAddress - +isCall ? pushed.cell : noCell
    const isFromBeforeStart = shadow.writers[holder] === 0
    return isFromBeforeStart ? noCell : cells.forRead((returnAddress - (isCall ? callSize : 0)) & 0xffff)
  }

  /** Whether variables will take the place of the start-up code at a position. */
  private isOverlaid(position: number): boolean {
    const { atoms } = this.situation.old
    const start = this.situation.old.atomAt(position)
    const first = Math.min(...atoms.filter(({ segment }) => segment === start.segment).map(({ address }) => address))
    return atoms.some(({ isBlank, address, size }) => isBlank && size > 0 && address === first)
  }

  private blocked(obstacle: Obstacle): undefined {
    if (obstacle.isSpecific || !this.obstacle.isSpecific) this.obstacle = obstacle
    return undefined
  }
}

/** With `unlike`, it looks briefly for the head of a loop that is no deeper than that instant, and may find none. */
export function findInstant(situation: Situation, unlike?: Instant): Instant | undefined {
  const { machine, shadow, cells } = situation
  const search = new Search(situation, unlike)
  let found: Instant | undefined
  const arrives = () => {
    found = search.instantHere()
    return found !== undefined
  }
  const start = machine.cycle
  machine.runUntil(arrives, (unlike ? patience.forIdle : patience.forAny) * machine.cyclesPerFrame)
  if (!found && !unlike && !machine.stopped) throw new Refusal(search.obstacle.reason)
  if (!found || machine.cycle === start) return found
  return { ...found, situation: { ...situation, residence: new Residence(shadow, cells) } }
}
