import type { ViteHotContext } from 'vite/types/hot.d.ts'
import { type DebugAnswer, type DebugRequest, events, type SentDebugAnswer } from '../hot/messages.ts'

/** Fetches the debug maps of one import's builds, and keeps the latest. */
export class DebugMaps {
  private readonly hot: ViteHotContext
  private readonly waiting = new Map<string, (answer: DebugAnswer) => void>()
  private latest: { readonly version: string; readonly answer: Promise<DebugAnswer> } | undefined

  constructor(hot: ViteHotContext) {
    this.hot = hot
    hot.on(events.debug, (answer: SentDebugAnswer) => {
      this.waiting.get(answer.version)?.({ ...answer, map: answer.map && JSON.parse(answer.map) })
      this.waiting.delete(answer.version)
    })
  }

  get(request: DebugRequest): Promise<DebugAnswer> {
    const { version } = request
    if (this.latest?.version !== version) {
      this.latest = { version, answer: new Promise((resolve) => this.waiting.set(version, resolve)) }
      this.hot.send(events.debug, request)
    }
    return this.latest.answer
  }
}
