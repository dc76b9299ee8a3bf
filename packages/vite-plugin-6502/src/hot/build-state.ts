/** What the dev server says of one import's builds: errors, warnings, and that one is under way. */
import type { ViteHotContext } from 'vite/types/hot.d.ts'
import { Emitter } from '../player/emitter.ts'
import { type Building, type ErrorRequest, events, type Verdict } from './messages.ts'

const isInWorker = typeof document === 'undefined'

function closeOverlays(): void {
  if (isInWorker) return
  for (const overlay of document.querySelectorAll<Element & { close(): void }>('vite-error-overlay')) overlay.close()
}

/** The import whose error Vite last showed, if it was one of ours. Its overlay holds one error at a time. */
let lastShown: string | undefined
/** The page's imports whose latest build has failed. */
const failing = new Map<string, BuildState>()

export class BuildState {
  readonly events = new Emitter<{ change: undefined }>()
  warnings: readonly string[] = []
  isBusy = false
  private readonly hot: ViteHotContext
  private readonly key: string

  constructor(hot: ViteHotContext, key: string) {
    this.hot = hot
    this.key = key
    hot.on('vite:error', ({ err }) => (lastShown = err.program as string | undefined))
    hot.on(events.verdict, (verdict: Verdict) => this.hear(verdict))
    hot.on(events.building, ({ program, busy }: Building) => program === key && this.setBusy(busy))
    // The end of that build will not be heard.
    hot.on('vite:ws:disconnect', () => this.setBusy(false))
  }

  get hasFailed(): boolean {
    return failing.has(this.key)
  }

  showError = (): void => {
    this.hot.send(events.errorRequest, { key: this.key, isForAllPages: isInWorker } satisfies ErrorRequest)
  }

  private setBusy(isBusy: boolean): void {
    this.isBusy = isBusy
    this.events.emit('change', undefined)
  }

  private hear({ key, hasFailed, warnings }: Verdict): void {
    if (!hasFailed) failing.delete(key)
    if (!hasFailed && key === lastShown) {
      lastShown = undefined
      closeOverlays()
      failing.values().next().value?.showError()
    }
    if (key !== this.key) return
    if (hasFailed) {
      failing.set(key, this)
      this.showError()
    }
    // For a program that no player shows.
    for (const warning of warnings) if (!this.warnings.includes(warning)) console.warn(`hot65: ${warning}`)
    this.warnings = warnings
    this.events.emit('change', undefined)
  }
}
