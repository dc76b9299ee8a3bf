/** After a stall, time beyond this many frames is dropped rather than raced through. */
const mostFramesAtOnce = 6

/** Turns the display's refreshes, at whatever rate, into the machine's frames. */
export class Pacer {
  readonly #framesPerMillisecond: number
  readonly #advance: (frames: number) => void
  #request: number | undefined
  #lastTime: number | undefined
  #owed = 0

  constructor(framesPerSecond: number, advance: (frames: number) => void) {
    this.#framesPerMillisecond = framesPerSecond / 1000
    this.#advance = advance
  }

  setRunning(running: boolean): void {
    if (running) this.#request ??= requestAnimationFrame(this.#refresh)
    else {
      if (this.#request !== undefined) cancelAnimationFrame(this.#request)
      this.#request = this.#lastTime = undefined
    }
  }

  #refresh = (time: number): void => {
    this.#request = requestAnimationFrame(this.#refresh)
    const elapsed = this.#lastTime === undefined ? 1 : (time - this.#lastTime) * this.#framesPerMillisecond
    this.#lastTime = time
    this.#owed = Math.min(this.#owed + elapsed, mostFramesAtOnce)
    const frames = Math.floor(this.#owed)
    this.#owed -= frames
    if (frames > 0) this.#advance(frames)
  }
}
