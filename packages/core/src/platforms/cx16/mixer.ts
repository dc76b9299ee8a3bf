import type { SampledChip } from '../../machine/chips/sampled-chip.ts'
import type { AudioOutput } from '../../machine/computer.ts'

export const clockRate = 8e6
/** Of the output's coupling capacitor, for each sample. */
const leak = 0.002

/** Runs the sound chips, and takes their sum at the listener's rate. It has no state of the machine's. */
export class Mixer {
  readonly #chips: readonly [SampledChip, SampledChip]
  readonly #block = new Float32Array(256)
  #output: AudioOutput | undefined
  #filled = 0
  #nextAt = 0
  #offset = 0

  constructor(...chips: [SampledChip, SampledChip]) {
    this.#chips = chips
  }

  connect(output: AudioOutput | undefined): void {
    this.#output = output
  }

  /** Call when time has jumped. */
  restartAt(cycle: number): void {
    this.#nextAt = cycle
  }

  runTo(cycle: number): void {
    const [first, second] = this.#chips
    const output = this.#output
    if (!output) this.#nextAt = cycle
    else
      for (; this.#nextAt <= cycle; this.#nextAt += clockRate / output.sampleRate) {
        const level = first.levelAt(this.#nextAt) + second.levelAt(this.#nextAt) - this.#offset
        this.#offset += level * leak
        this.#block[this.#filled] = Math.max(-1, Math.min(1, level))
        this.#filled = (this.#filled + 1) % this.#block.length
        if (this.#filled === 0) output.write(this.#block)
      }
    first.runTo(cycle, output !== undefined)
    second.runTo(cycle, output !== undefined)
  }
}
