import type { CommonInput, Computer, Control, KeyMap } from '@hot65/core/systems'

type Receiver = Pick<Computer<CommonInput>, 'input'>

/** In frames. Two are sure to hold a whole keyboard scan, or a poll by a game that runs at 25 frames a second. */
const shortestPress = 2
const shortestRelease = 2

/** Hands the host's input to a machine between frames, in order, stretching taps that a program could miss. */
export class InputQueue {
  #live = true
  #frame = 0
  #waiting: ReadonlySet<Control>[] = []
  #held: ReadonlySet<Control> = new Set()
  /** The frame from which each control may change again. */
  readonly #settledAt = new Map<Control, number>()
  readonly #keys: KeyMap
  /** What was last sent to each of the pads' ports. */
  readonly #joysticks: number[]

  constructor(keys: KeyMap) {
    this.#keys = keys
    this.#joysticks = keys.pads.ports.map(() => 0)
  }

  /** `held` is everything that is down now. */
  push(held: ReadonlySet<Control>): void {
    if (this.#live) this.#waiting.push(held)
    else this.#waiting = [held]
  }

  /** While the machine stands still, keys are not saved up for it. */
  setLive(live: boolean): void {
    this.#live = live
  }

  /** Call before each frame. `gamepads` has the states of the host's gamepads, of which the keys share the first. */
  feed(machine: Receiver, gamepads: readonly number[]): void {
    this.#frame++
    while (this.#waiting.length > 0 && this.#apply(machine, this.#waiting[0])) this.#waiting.shift()
    const { ports, switches } = this.#keys.pads
    let closed = 0
    for (const control of this.#held) if (this.#isSwitch(control)) closed |= switches[control]
    for (const [index, port] of ports.entries()) {
      const state = (gamepads[index] ?? 0) | (index === 0 ? closed : 0)
      if (state !== this.#joysticks[index]) machine.input({ type: 'joystick', port, state })
      this.#joysticks[index] = state
    }
  }

  /** Tells a new machine what is down, whatever a replay has left it believing. */
  resend(machine: Receiver): void {
    const { keyboard, pads } = this.#keys
    for (const key of this.#settledAt.keys()) {
      if (this.#isSwitch(key) || keyboard?.momentary?.includes(key)) continue
      machine.input({ type: 'key', key, down: this.#held.has(key) })
    }
    for (const [index, port] of pads.ports.entries())
      machine.input({ type: 'joystick', port, state: this.#joysticks[index] })
  }

  #apply(machine: Receiver, next: ReadonlySet<Control>): boolean {
    const changes = [...this.#held, ...next].filter((control) => this.#held.has(control) !== next.has(control))
    if (changes.some((control) => (this.#settledAt.get(control) ?? 0) > this.#frame)) return false
    for (const control of changes) {
      const down = next.has(control)
      this.#settledAt.set(control, this.#frame + (down ? shortestPress : shortestRelease))
      if (!this.#isSwitch(control)) machine.input({ type: 'key', key: control, down })
    }
    this.#held = next
    return true
  }

  #isSwitch(control: Control): boolean {
    return Object.hasOwn(this.#keys.pads.switches, control)
  }
}
