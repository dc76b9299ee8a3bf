/** Runs on the audio thread. It is served as a file of its own, so it imports nothing. */

declare const sampleRate: number
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void
declare class AudioWorkletProcessor {
  readonly port: MessagePort
}

/** Samples to keep in hand: enough to ride out a late refresh or two. */
const reserve = Math.round(sampleRate * 0.07)
const capacity = 8 * reserve
/** The display's clock and the sound card's differ, so playback bends by up to this much to hold the reserve. */
const mostBend = 0.005
/** Per sample. Sound starts and stops with a fade of a few milliseconds, as a step would click. */
const fadeStep = 1 / 256

class SpeakerProcessor extends AudioWorkletProcessor {
  readonly #ring = new Float32Array(capacity)
  #written = 0
  #played = 0
  #averageFill = reserve
  #playing = false
  #gain = 0
  #sample = 0

  constructor() {
    super()
    this.port.onmessage = ({ data }: MessageEvent<Float32Array>) => {
      for (const sample of data) this.#ring[this.#written++ % capacity] = sample
    }
  }

  process(_inputs: Float32Array[][], [[output]]: Float32Array[][]): boolean {
    const fill = this.#written - this.#played
    if (fill > 4 * reserve) this.#playing = false
    if (!this.#playing && this.#gain === 0 && fill >= reserve) {
      this.#playing = true
      this.#played = this.#written - reserve
      this.#averageFill = reserve
    } else this.#averageFill += (fill - this.#averageFill) / 200
    const speed = 1 + mostBend * Math.max(-1, Math.min(1, 2 * (this.#averageFill / reserve - 1)))
    for (let index = 0; index < output.length; index++) {
      if (this.#written - this.#played < 2) this.#playing = false
      if (this.#playing) {
        const whole = Math.floor(this.#played)
        const before = this.#ring[whole % capacity]
        this.#sample = before + (this.#ring[(whole + 1) % capacity] - before) * (this.#played - whole)
        this.#played += speed
      }
      this.#gain = Math.max(0, Math.min(1, this.#gain + (this.#playing ? fadeStep : -fadeStep)))
      output[index] = this.#sample * this.#gain
    }
    return true
  }
}

registerProcessor('hot65-speaker', SpeakerProcessor)
