import type { AudioOutput } from '../computer.ts'

/** The analogue part is worked out once in this many cycles. */
export const cyclesPerStep = 8

const blockSize = 256
/** A voice spans ±2048 × 255. Three of them and some resonance fit in ±1. */
const gain = 1 / (2048 * 255 * 4 * 15)
/** The 6581's mixer has an offset, so that writes to the volume are heard. Sample players rely on it. */
const mixerOffset = 2048 * 255
/** The corner of the output's coupling capacitor, in Hz. */
const couplingFrequency = 16
const Mode = { lowPass: 0x10, bandPass: 0x20, highPass: 0x40, voice3Off: 0x80 } as const

/** The SID's analogue part: a two-pole state-variable filter and the volume, then averaging to the sample rate. */
export class SidMixer {
  cutoff = 0
  resonanceRouting = 0
  modeVolume = 0
  lowPass = 0
  bandPass = 0
  /** What the coupling capacitor has charged to. */
  offset = 0
  sum = 0
  summedSteps = 0
  filled = 0
  readonly block = new Float32Array(blockSize)

  readonly #stepRate: number
  #output: AudioOutput | undefined
  #stepsPerSample = 1

  constructor(clockRate: number) {
    this.#stepRate = clockRate / cyclesPerStep
  }

  get connected(): boolean {
    return this.#output !== undefined
  }

  connect(output: AudioOutput | undefined): void {
    this.#output = output
    this.#stepsPerSample = output ? this.#stepRate / output.sampleRate : 1
    this.offset = mixerOffset * (this.modeVolume & 0x0f) * gain
  }

  mix(voice1: number, voice2: number, voice3: number): void {
    const { resonanceRouting: routing, modeVolume: mode } = this
    const filtered = (routing & 1 ? voice1 : 0) + (routing & 2 ? voice2 : 0) + (routing & 4 ? voice3 : 0)
    let level = mixerOffset + (routing & 1 ? 0 : voice1) + (routing & 2 ? 0 : voice2)
    if (!(routing & 4) && !(mode & Mode.voice3Off)) level += voice3

    // The data sheet's range: 30 Hz to 12 kHz, linear. The tiny term keeps a silent filter out of slow denormals.
    const radiansPerHertz = (2 * Math.PI) / this.#stepRate
    const frequency = (30 + 5.8 * this.cutoff) * radiansPerHertz
    this.lowPass += frequency * this.bandPass
    const highPass = filtered + 1e-9 - this.lowPass - this.bandPass / (Math.SQRT1_2 + (routing >> 4) / 15)
    this.bandPass += frequency * highPass
    if (mode & Mode.lowPass) level += this.lowPass
    if (mode & Mode.bandPass) level += this.bandPass
    if (mode & Mode.highPass) level += highPass

    const sample = level * (mode & 0x0f) * gain - this.offset
    this.offset += (sample + 1e-12) * couplingFrequency * radiansPerHertz
    // A step that straddles two samples is shared between them.
    let share = 1
    while (this.summedSteps + share >= this.#stepsPerSample) {
      const part = this.#stepsPerSample - this.summedSteps
      this.block[this.filled++] = Math.max(-1, Math.min(1, (this.sum + sample * part) / this.#stepsPerSample))
      this.sum = this.summedSteps = 0
      share -= part
      if (this.filled === blockSize) {
        this.filled = 0
        this.#output?.write(this.block)
      }
    }
    this.sum += sample * share
    this.summedSteps += share
  }
}
