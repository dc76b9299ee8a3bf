import { firmware } from '@hot65/core/firmware/c64'
import { C64 } from '@hot65/core/machine/c64'
import { Display } from './display.ts'
import { Emitter } from './emitter.ts'
import { gamepadJoysticks } from './gamepads.ts'
import { InputQueue } from './input-queue.ts'
import { listenToKeyboard } from './keyboard.ts'
import { Pacer } from './pacer.ts'
import { Speaker } from './speaker.ts'
import type { MountOptions, Player, PlayerEvents, Program } from './types.ts'

/** A mounted program: it joins a machine to the page's picture, sound, input and time. */
export class Session implements Player {
  readonly events = new Emitter<PlayerEvents>()
  /** What `restart` starts. */
  program: Program

  #machine: C64
  #paused = false
  #stopReported = false
  readonly #options: MountOptions
  readonly #lifetime = new AbortController()
  readonly #input = new InputQueue()
  readonly #display: Display
  readonly #pacer: Pacer
  readonly #speaker: Speaker | undefined

  constructor(element: Element, program: Program, options: MountOptions) {
    const { signal } = this.#lifetime
    this.program = program
    this.#options = options
    this.#machine = this.createMachine()
    this.#display = new Display(element, this.#machine, program.name)
    this.#pacer = new Pacer(this.#machine.framesPerSecond, (frames) => this.#advance(frames))
    if (options.sound !== false) this.#speaker = new Speaker(() => this.#connectSound(), signal)
    listenToKeyboard(this.#display.canvas, (held) => this.#input.push(held), signal)
    document.addEventListener('visibilitychange', () => this.#schedule(), { signal })
    this.#schedule()
  }

  get machine(): C64 {
    return this.#machine
  }

  on: Player['on'] = (event, listener) => this.events.on(event, listener)

  pause = (): void => {
    this.#paused = true
    this.#schedule()
  }

  resume = (): void => {
    this.#paused = false
    this.#schedule()
  }

  restart = (): void => this.show(this.createMachine())

  destroy = (): void => {
    if (this.#lifetime.signal.aborted) return
    this.#lifetime.abort()
    this.#schedule()
    this.#display.remove()
    this.events.clear()
  }

  /** A machine at the start of `program`, not yet joined to the page. */
  createMachine(): C64 {
    const { name, target } = this.program
    if (target !== 'c64') throw new Error(`${name} is built for ${target}, and the player runs only c64 programs`)
    return new C64({ roms: this.#options.roms ?? firmware, program: this.program })
  }

  /** Puts `machine` in the place of the present one. */
  show(machine: C64): void {
    this.#machine.setAudioOutput(undefined)
    this.#machine = machine
    this.#stopReported = false
    this.#input.resend(machine)
    this.#display.setMessage(undefined)
    this.#connectSound()
    this.#schedule()
  }

  #connectSound(): void {
    this.#machine.setAudioOutput(this.#speaker?.output)
  }

  #schedule(): void {
    const running = !this.#paused && !this.#stopReported && !document.hidden && !this.#lifetime.signal.aborted
    this.#pacer.setRunning(running)
    this.#input.setLive(running)
  }

  #advance(frames: number): void {
    const machine = this.#machine
    const joysticks = gamepadJoysticks()
    for (let frame = 0; frame < frames; frame++) {
      this.#input.feed(machine, joysticks)
      machine.runFrame()
    }
    const { stopped } = machine
    // The beam has yet to draw what the program last did.
    if (stopped) machine.runFrame()
    this.#display.draw(machine)
    if (!stopped) return
    this.#stopReported = true
    this.#schedule()
    this.#display.setMessage(`Stopped: ${stopped.message}.`)
    this.events.emit('stop', stopped)
  }
}
