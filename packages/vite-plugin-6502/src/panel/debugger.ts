/** Debugs one player. It watches for crashes and keeps the recent past all the time; the rest waits until it is wanted. */
import {
  Breakpoints,
  type DebugMap,
  Execution,
  type Halt,
  Profile,
  ProgramView,
  type Step,
  Timeline,
} from '@hot65/core/debug'
import type { Computer } from '@hot65/core/systems'
import type { Updater } from '../hot/updater.ts'
import { Emitter } from '../player/emitter.ts'
import type { Session } from '../player/session.ts'
import type { PlayerEvents } from '../player/types.ts'
import type { DebugMaps } from './debug-maps.ts'
import { describeHalt, isCrash, mishapOf, type Reason } from './halt-text.ts'

export type PastUpdate = PlayerEvents['update'] & { readonly time: Date; readonly frame: number }

const mostUpdatesKept = 200

export class Debugger {
  /** `halt` is for when the machine has come to a place that the user should see. */
  readonly events = new Emitter<{ change: undefined; halt: Reason | undefined }>()
  readonly session: Session
  readonly breakpoints = new Breakpoints()
  readonly updates: PastUpdate[] = []
  /** Absent until the map of the running build has come, and `problem` says why if it will not. */
  view: ProgramView | undefined
  problem: string | undefined
  reason: Reason | undefined
  timeline!: Timeline
  private execution!: Execution
  private readonly updater: Updater
  private readonly maps: DebugMaps
  private isShown = false
  private awaited: string | undefined

  constructor(session: Session, updater: Updater, maps: DebugMaps) {
    this.session = session
    this.updater = updater
    this.maps = maps
    this.attach()
    session.runFrame = () => this.runFrame()
    session.events.on('start', () => this.attach())
    session.events.on('update', (update) => this.noteUpdate(update))
    session.events.on('stop', (stop) => this.halt({ kind: 'stop', ...stop }))
    session.events.on('pause', (isPaused) => (isPaused ? this.events.emit('halt', this.reason) : this.goOn()))
  }

  get isPaused(): boolean {
    return this.session.isPaused || this.session.machine.stopped !== undefined
  }

  get profile(): Profile | undefined {
    return this.execution.profile
  }

  /** The instruction to show: after a crash, the one at fault. */
  get pc(): number {
    const { reason } = this
    return reason?.kind === 'stop' ? reason.address : reason?.kind === 'brk' ? reason.by : this.session.machine.cpu.pc
  }

  setShown(isShown: boolean): void {
    this.isShown = isShown
    this.resetProfile()
    this.fetchMap()
  }

  resetProfile(): void {
    this.execution.profile = this.isShown ? new Profile(this.session.machine) : undefined
  }

  togglePause(): void {
    if (this.session.isPaused) this.session.resume()
    else this.session.pause()
  }

  /** A step that takes long runs at the machine's own speed, and can be paused. */
  step(step: Step): void {
    this.session.resume()
    this.execution.aim(step)
    this.runFrame()
    this.session.redraw()
  }

  stepFrame(): void {
    this.session.resume()
    this.runFrame()
    this.session.redraw()
    this.session.pause()
  }

  /** Call after changing `breakpoints`. */
  rearm(): void {
    const { view } = this
    if (view) this.execution.arm(view, ...this.breakpoints.resolve(view))
    else this.execution.arm(undefined)
    this.events.emit('change', undefined)
  }

  /** Call after changing the machine's memory or registers. */
  noteEdit(): void {
    this.timeline.keep()
    this.events.emit('change', undefined)
  }

  rewindTo(frame: number): void {
    const { session, timeline } = this
    const { machine } = session
    session.pause()
    session.alter(() => {
      timeline.goTo(frame)
      this.updater.catchUp()
    })
    if (session.machine !== machine || session.isReplaying) return
    this.execution.forget()
    this.resetProfile()
    this.reason = machine.stopped && { kind: 'stop', ...machine.stopped }
    this.rearm()
    this.events.emit('halt', this.reason)
  }

  private get hasBreakpoints(): boolean {
    return !this.breakpoints.isEmpty || this.updater.running.image.hasBreakpoints
  }

  private attach(): void {
    const { machine } = this.session
    this.execution = new Execution(machine, () => this.softwareStack())
    this.timeline = new Timeline(machine, () => this.updater.checkpoint())
    this.followBuild()
  }

  private softwareStack() {
    const { program, image } = this.updater.running
    const pointer = program.symbols.sp ?? program.symbols.c_sp
    const isSized = pointer !== undefined && program.symbols.__STACKSIZE__ > 0
    return isSized ? { pointer, bottom: image.free.memory[1] } : undefined
  }

  private noteUpdate(update: PlayerEvents['update']): void {
    this.updates.unshift({ ...update, time: new Date(), frame: this.session.machine.frame })
    this.updates.splice(mostUpdatesKept)
    if (update.kind === 'patched') this.followPatch()
    this.events.emit('change', undefined)
  }

  private followPatch(): void {
    // A snapshot does not hold a cartridge's ROM, so it cannot go back past a change to that.
    if (this.updater.running.image.atoms.some(({ space }) => space.kind === 'rom')) this.timeline.clear()
    else this.timeline.keep()
    this.execution.forget()
    this.followBuild()
  }

  private followBuild(): void {
    this.view = this.reason = this.awaited = undefined
    this.resetProfile()
    this.fetchMap()
    this.rearm()
  }

  private async fetchMap(): Promise<void> {
    const { key, version } = this.updater.running
    if (this.view || (!this.isShown && !this.reason && !this.hasBreakpoints)) return
    this.awaited = version
    const { map, problem } = await this.maps.get({ key, version, cpu: this.session.system.cpu })
    if (this.awaited !== version) return
    this.awaited = undefined
    this.problem = problem
    if (map) this.use(map)
    else this.events.emit('change', undefined)
  }

  private use(map: DebugMap): void {
    this.view = new ProgramView(map, this.session.machine, this.updater.live)
    this.breakpoints.follow(map)
    this.rearm()
    if (this.isPaused) this.announce()
  }

  private goOn(): void {
    if (this.session.machine.stopped) return
    if (this.timeline.lastFrame !== this.session.machine.frame) this.timeline.keep()
    this.reason = undefined
    this.session.setMessage(undefined)
    this.execution.aim(undefined)
    this.events.emit('change', undefined)
  }

  private runFrame(): void {
    // The new build's breakpoints are not known yet, and none may be missed.
    if (this.awaited && this.hasBreakpoints) return
    const halt: Halt | undefined = this.execution.runFrame()
    this.timeline.record()
    if (!halt) return
    this.reason = halt
    this.session.pause()
    this.halt(halt)
    if (isCrash(halt)) void this.updater.checkCrash(mishapOf(halt, this.pc), (machine) => this.watch(machine))
  }

  private watch(machine: Computer): () => boolean {
    const execution = new Execution(machine, () => this.softwareStack())
    return () => execution.runFrame() !== undefined || machine.stopped !== undefined
  }

  private halt(reason: Reason): void {
    this.reason = reason
    this.announce()
    this.fetchMap()
  }

  private announce(): void {
    const { reason } = this
    if (reason && isCrash(reason)) this.session.setMessage(`${describeHalt(reason, this.pc, this.view)}.`)
    this.events.emit('halt', reason)
  }
}
