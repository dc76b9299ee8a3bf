import type { Computer } from '@hot65/core/systems'

/** Milliseconds of work between chances for the page to draw. */
const slice = 40

/** Unlike a timer, a message is not slowed down in a hidden tab. */
function yieldToPage(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(undefined)
  })
}

/** Gives a function that runs a machine for a frame, and tells whether it has crashed. */
export type Watch = (machine: Computer) => () => boolean

const untilStopped: Watch = (machine) => () => {
  machine.runFrame()
  return machine.stopped !== undefined
}

export interface Replay {
  readonly log: Computer['inputLog']
  /** The one to run to. */
  readonly frame: number
  readonly watch?: Watch
  readonly signal: AbortSignal
  onProgress(share: number): void
}

/** Runs `fresh` at full speed with the input of the log. Tells whether it crashed on the way. */
export async function replayOnto(fresh: Computer, replay: Replay): Promise<boolean> {
  const { log, frame, watch = untilStopped, signal, onProgress } = replay
  const crashes = watch(fresh)
  fresh.replay(log)
  while (!signal.aborted && fresh.frame < frame) {
    const end = performance.now() + slice
    while (fresh.frame < frame && performance.now() < end) if (crashes()) return true
    if (fresh.frame >= frame) break
    onProgress(fresh.frame / frame)
    await yieldToPage()
  }
  return false
}
