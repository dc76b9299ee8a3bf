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

/** Runs `fresh` at full speed, with the input of `log`, up to `frame`. */
export async function replayOnto(
  fresh: Computer,
  log: Computer['inputLog'],
  frame: number,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<void> {
  fresh.replay(log)
  const isDone = () => fresh.frame >= frame || fresh.stopped !== undefined
  while (!signal.aborted) {
    for (const end = performance.now() + slice; !isDone() && performance.now() < end; ) fresh.runFrame()
    if (isDone()) return
    onProgress(fresh.frame / frame)
    await yieldToPage()
  }
}
