import type { Computer, Control, System } from '@hot65/core/systems'
import { type Names, readVariable, writeVariable } from '@hot65/core/variables'
import { Display } from './display.ts'
import { Emitter } from './emitter.ts'
import { gamepadStates } from './gamepads.ts'
import { InputQueue } from './input-queue.ts'
import { listenToKeyboard } from './keyboard.ts'
import { Mouse } from './mouse.ts'
import { Pacer } from './pacer.ts'
import { replayOnto, type Watch } from './replay.ts'
import { Speaker } from './speaker.ts'
import { machineOptions } from './systems.ts'
import { touchControls } from './touch.ts'
import type { MountOptions, Player, PlayerEvents, Program } from './types.ts'

/** A program from the dev server has a function under this key, which is told of each player that mounts it. */
export const followers = Symbol.for('hot65.followers')
export type Followed = Program & { [followers]?: (session: Session) => void }

interface SessionEvents extends PlayerEvents {
  /** A new machine has been made, and has yet to run. */
  create: Computer
  /** A new machine has taken over. */
  start: Computer
  /** How much of a long replay is done, from 0 to 1. */
  progress: number
  /** A replay has been given up, and the machine that it was to replace goes on. */
  cancel: undefined
  /** The machine has run for some frames. */
  advance: undefined
  /** The player has been paused, or resumed. */
  pause: boolean
}

/** A mounted program: it joins a machine to the page's picture, sound, input and time. */
export class Session implements Player<Computer> {
  readonly events = new Emitter<SessionEvents>()
  /** What `restart` starts. */
  readonly program: Followed
  /** Describes the running machine. The live loop keeps it so, while `program` may be a build ahead. */
  names: Names
  /** Runs a frame, or a part of one. The debugger puts its own here, which may pause the player. */
  runFrame = (machine: Computer): void => machine.runFrame()
  readonly system: System

  #machine: Computer
  #paused = false
  #muted = false
  #stopReported = false
  #replaying: AbortController | undefined
  /** Those of the computer. */
  readonly #options: Record<string, unknown>
  readonly #lifetime = new AbortController()
  readonly #input: InputQueue
  readonly #mouse: Mouse | undefined
  readonly #display: Display
  readonly #pacer: Pacer
  readonly #speaker: Speaker | undefined

  constructor(element: Element, program: Program, system: System, options: MountOptions) {
    const { signal } = this.#lifetime
    this.program = program
    this.names = program
    this.system = system
    this.#options = machineOptions(system, program.target, options)
    this.#input = new InputQueue(system.keys)
    this.#machine = this.#createMachine()
    this.#display = new Display(element, this.#machine, `${program.name}, on ${system.title}`)
    this.#pacer = new Pacer(this.#machine.framesPerSecond, (frames) => this.#advance(frames))
    if (options.sound !== false) this.#speaker = new Speaker(() => this.#connectSound(), signal)
    const held: Record<'keys' | 'fingers', Iterable<Control>> = { keys: [], fingers: [] }
    const holdBy = (source: keyof typeof held) => (controls: Set<Control>) => {
      held[source] = controls
      this.#input.push(new Set([...held.keys, ...held.fingers]))
    }
    listenToKeyboard(this.#display.canvas, system.keys, holdBy('keys'), signal)
    const wiring = system.mouse?.(this.#options)
    if (wiring) this.#mouse = new Mouse(this.#display.canvas, wiring, signal)
    if (options.touch !== false) this.#display.addBelow(touchControls(system.keys.pads, holdBy('fingers'), signal))
    document.addEventListener('visibilitychange', () => this.#schedule(), { signal })
    this.#schedule()
    this.program[followers]?.(this)
  }

  get canvas(): HTMLCanvasElement {
    return this.#display.canvas
  }

  /** Aborted when the player is destroyed. */
  get signal(): AbortSignal {
    return this.#lifetime.signal
  }

  get isReplaying(): boolean {
    return this.#replaying !== undefined
  }

  get isPaused(): boolean {
    return this.#paused
  }

  get machine(): Computer {
    return this.#machine
  }

  on: Player['on'] = (event, listener) => this.events.on(event, listener)

  read: Player['read'] = (name, type) => readVariable(this.#machine, this.names, name, type)

  write: Player['write'] = (name, value, type) => writeVariable(this.#machine, this.names, name, value, type)

  pause = (): void => this.#setPaused(true)

  resume = (): void => this.#setPaused(false)

  #setPaused(paused: boolean): void {
    this.#paused = paused
    this.#schedule()
    this.events.emit('pause', paused)
  }

  setMuted(muted: boolean): void {
    if (muted === this.#muted) return
    this.#muted = muted
    this.#connectSound()
  }

  restart = (): void => this.restartBecause('a restart was asked for')

  replay = (): Promise<void> => this.replayBecause('a replay was asked for')

  restartBecause(reason: string): void {
    this.#show(this.#createMachine())
    this.events.emit('update', { kind: 'restarted', reason })
  }

  cancelReplay = (): void => {
    if (!this.#replaying) return
    this.#giveUpReplay()
    this.events.emit('cancel', undefined)
  }

  async replayBecause(reason: string): Promise<void> {
    const hadStopped = this.#machine.stopped !== undefined
    const { fresh } = (await this.#replayed()) ?? {}
    if (fresh?.stopped && !hadStopped)
      this.restartBecause(`${reason}, and the replay stopped: ${fresh.stopped.message}`)
    else if (fresh) this.#showReplayed(fresh, reason)
  }

  /**
   * For a machine that has crashed. If the replay does too, within a second more, the fault is the program's and is left
   * to be seen. Tells whether the replay has taken over.
   */
  async replayIfSound(reason: string, watch?: Watch): Promise<boolean> {
    const replayed = await this.#replayed(Math.round(this.#machine.framesPerSecond), watch)
    if (replayed?.hasCrashed) this.cancelReplay()
    else if (replayed) this.#showReplayed(replayed.fresh, reason)
    return replayed?.hasCrashed === false
  }

  /** The old machine stands still until the new one has caught up with it. Nothing if the replay is given up. */
  async #replayed(moreFrames = 0, watch?: Watch): Promise<{ fresh: Computer; hasCrashed: boolean } | undefined> {
    this.#replaying?.abort()
    this.#replaying = new AbortController()
    const { signal } = this.#replaying
    this.#schedule()
    const { inputLog: log, frame } = this.#machine
    const fresh = this.#createMachine()
    const onProgress = (share: number) => this.events.emit('progress', share)
    const hasCrashed = await replayOnto(fresh, { log, frame: frame + moreFrames, watch, signal, onProgress })
    return signal.aborted ? undefined : { fresh, hasCrashed }
  }

  #showReplayed(machine: Computer, reason: string): void {
    this.#show(machine)
    this.events.emit('update', { kind: 'replayed', reason })
  }

  #giveUpReplay(): void {
    this.#replaying?.abort()
    this.#replaying = undefined
    this.#schedule()
  }

  destroy = (): void => {
    if (this.#lifetime.signal.aborted) return
    this.#lifetime.abort()
    this.#replaying?.abort()
    this.#schedule()
    this.#display.remove()
    this.events.clear()
  }

  /** A machine at the start of `program`, not yet joined to the page. */
  #createMachine(): Computer {
    const machine = this.system.create(this.program, this.#options)
    this.events.emit('create', machine)
    return machine
  }

  /** Lets `work` run the present machine, or try out its future, without sound. */
  silently<Result>(work: () => Result): Result {
    this.#machine.setAudioOutput(undefined)
    try {
      return work()
    } finally {
      this.#connectSound()
    }
  }

  /** Lets `change` run the present machine without sound, or restore it, and then shows where it stands. */
  alter(change: () => void): void {
    this.#machine.setAudioOutput(undefined)
    change()
    this.#join()
  }

  redraw(): void {
    this.#display.draw(this.#machine)
  }

  /** Gives the keys to the machine. */
  focus(): void {
    this.canvas.focus({ preventScroll: true })
  }

  /** It goes when the player does. */
  addBelow(element: HTMLElement): void {
    this.#display.addBelow(element)
  }

  /** Over the foot of the picture. */
  setMessage(text: string | undefined): void {
    this.#display.setMessage(text)
  }

  /** Puts `machine` in the place of the present one. */
  #show(machine: Computer): void {
    this.#replaying?.abort()
    this.#replaying = undefined
    this.#machine.setAudioOutput(undefined)
    this.#machine = machine
    this.#join()
    this.events.emit('start', machine)
  }

  #join(): void {
    this.#stopReported = false
    this.#input.resend(this.#machine)
    this.setMessage(undefined)
    this.redraw()
    this.#connectSound()
    this.#schedule()
  }

  #connectSound(): void {
    this.#machine.setAudioOutput(this.#muted ? undefined : this.#speaker?.output)
  }

  #schedule(): void {
    const running =
      !this.#paused && !this.#replaying && !this.#stopReported && !document.hidden && !this.#lifetime.signal.aborted
    this.#pacer.setRunning(running)
    this.#input.setLive(running)
  }

  #advance(frames: number): void {
    const machine = this.#machine
    const gamepads = gamepadStates(this.system.keys.pads)
    for (let frame = 0; frame < frames && !this.#paused; frame++) {
      this.#input.feed(machine, gamepads)
      this.#mouse?.feed(machine)
      this.runFrame(machine)
    }
    const { stopped } = machine
    // The beam has yet to draw what the program last did.
    if (stopped) machine.runFrame()
    this.redraw()
    if (stopped) {
      this.#stopReported = true
      this.#schedule()
      this.setMessage(`Stopped: ${stopped.message}.`)
      this.events.emit('stop', stopped)
    }
    this.events.emit('advance', undefined)
  }
}
