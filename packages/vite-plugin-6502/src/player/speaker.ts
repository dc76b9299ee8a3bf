import type { AudioOutput } from '@hot65/core/systems'
import { workletUrl } from './speaker-worklet-url.ts'

/** Sound for the page. Browsers allow it only after a gesture, so until then there is no `output`. */
export class Speaker {
  output: AudioOutput | undefined
  #context: AudioContext | undefined
  readonly #changed: () => void

  constructor(changed: () => void, signal: AbortSignal) {
    this.#changed = changed
    // An insecure page has no worklets.
    if (typeof AudioWorkletNode === 'undefined') return
    for (const gesture of ['pointerdown', 'pointerup', 'keydown']) {
      window.addEventListener(gesture, () => this.#wake(), { signal, capture: true })
    }
    signal.addEventListener('abort', () => this.#context?.close())
    if (navigator.userActivation?.hasBeenActive) this.#wake()
  }

  #wake(): void {
    if (this.#context) void this.#context.resume()
    else {
      const context = new AudioContext()
      this.#context = context
      this.#open(context).catch((error) => {
        if (context.state !== 'closed') console.warn('hot65: there will be no sound.', error)
      })
    }
  }

  async #open(context: AudioContext): Promise<void> {
    await context.audioWorklet.addModule(workletUrl())
    const node = new AudioWorkletNode(context, 'hot65-speaker', { numberOfInputs: 0, outputChannelCount: [1] })
    node.connect(context.destination)
    const output: AudioOutput = { sampleRate: context.sampleRate, write: (block) => node.port.postMessage(block) }
    context.onstatechange = () => {
      this.output = context.state === 'running' ? output : undefined
      this.#changed()
    }
    context.dispatchEvent(new Event('statechange'))
  }
}
