import { styled } from '../player/display.ts'
import type { Session } from '../player/session.ts'
import type { PlayerEvents } from '../player/types.ts'
import type { BuildState } from './build-state.ts'

const colours = { patched: '#7ee787', replayed: '#f2cc60', restarted: '#ffa198', quiet: '#9198a1' }
/** In milliseconds. After it an outcome turns grey, so that the next is seen to be new. */
const freshFor = 6000

const lineStyle = { display: 'flex', gap: '0.6em', alignItems: 'center', padding: '0.3em 0.8em' }

function text<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, content: string, style: Partial<CSSStyleDeclaration>) {
  return Object.assign(styled(tag, style), { textContent: content })
}

const heading = (content: string, color: string) => text('strong', content, { color, flex: 'none' })
const detail = (content: string) => text('span', content, { flex: '1', minWidth: '0', overflowWrap: 'anywhere' })

/** Under a player in the dev server: what became of the last edit, the other ways to apply it, and the build's troubles. */
export class StatusBar {
  private readonly session: Session
  private readonly builds: BuildState
  private timer = 0
  private lastUpdate: PlayerEvents['update'] | undefined
  private readonly outcome = styled('span', { ...lineStyle, flex: '1', minWidth: '0', padding: '0' })
  private readonly busy = text('span', 'building…', { color: colours.quiet })
  private readonly replay: HTMLElement
  private readonly cancel: HTMLElement
  private readonly failure = styled('div', lineStyle)
  private readonly warnings = styled('details', { padding: '0.3em 0.8em' })

  constructor(session: Session, builds: BuildState, isBehind: () => boolean) {
    this.session = session
    this.builds = builds
    this.replay = this.button('Replay', 'Start the latest build and feed it the same input', session.replay)
    this.cancel = this.button('Cancel', 'Give up the replay, and go on with the earlier build', session.cancelReplay)
    const restart = this.button('Restart', 'Start the latest build afresh', session.restart)
    const line = styled('div', lineStyle)
    line.role = 'status'
    line.append(this.outcome, this.busy, this.replay, this.cancel, restart)
    this.failure.append(
      heading('build failed', colours.restarted),
      detail('this is the last good build'),
      this.button('Show error', 'Bring back the overlay', builds.showError),
    )
    const bar = styled('div', {
      font: '13px/1.35 system-ui, sans-serif',
      textAlign: 'left',
      color: '#e6edf3',
      background: '#0d1117',
    })
    bar.dataset.hot65 = 'notice'
    bar.append(line, this.failure, this.warnings)
    session.addBelow(bar)

    session.events.on('progress', (share) => this.showProgress(share))
    session.events.on('update', (update) => this.showUpdate(update))
    session.events.on('cancel', () => (isBehind() ? this.showBehind() : this.showUpdate(this.lastUpdate)))
    const unsubscribe = builds.events.on('change', () => this.showBuild())
    session.signal.addEventListener('abort', unsubscribe)
    this.showUpdate(this.lastUpdate)
    this.showBuild()
  }

  private button(label: string, hint: string, action: () => void): HTMLElement {
    const button = text('button', label, {
      flex: 'none',
      font: 'inherit',
      color: 'inherit',
      background: '#30363d',
      border: '0',
      borderRadius: '4px',
      padding: '0.25em 0.7em',
      cursor: 'pointer',
    })
    button.type = 'button'
    button.title = hint
    button.onclick = () => {
      action()
      this.session.focus()
    }
    return button
  }

  private present(...parts: HTMLElement[]): void {
    clearTimeout(this.timer)
    this.outcome.replaceChildren(...parts)
    const isReplaying = this.outcome.querySelector('progress') !== null
    this.replay.style.display = isReplaying ? 'none' : ''
    this.cancel.style.display = isReplaying ? '' : 'none'
  }

  private showBehind(): void {
    const reason = 'the replay was cancelled, so this is still the earlier build'
    this.present(heading('not applied', colours.restarted), detail(reason))
  }

  private showUpdate(update: PlayerEvents['update'] | undefined): void {
    this.lastUpdate = update
    if (!update) return void this.present(heading('hot65', colours.quiet))
    const { kind, reason = '' } = update
    const parts = [heading(kind, colours[kind]), detail(reason)]
    this.present(...parts)
    this.timer = window.setTimeout(() => {
      for (const { style } of parts) style.color = colours.quiet
    }, freshFor)
  }

  private showProgress(share: number): void {
    const bar = this.outcome.querySelector('progress') ?? styled('progress', { flex: '1', minWidth: '0' })
    if (!bar.parentNode) this.present(heading('replaying', colours.replayed), bar)
    bar.value = share
  }

  private showBuild(): void {
    const { isBusy, hasFailed, warnings } = this.builds
    this.busy.style.display = isBusy ? '' : 'none'
    this.failure.style.display = hasFailed ? 'flex' : 'none'
    this.warnings.style.display = warnings.length > 0 && !hasFailed ? 'block' : 'none'
    if (warnings.length === 0) return void this.warnings.replaceChildren()
    const [first] = warnings[0].split('\n')
    const more = warnings.length > 1 ? ` (and ${warnings.length - 1} more)` : ''
    this.warnings.replaceChildren(
      text('summary', first + more, { color: colours.replayed, cursor: 'pointer', overflowWrap: 'anywhere' }),
      text('pre', warnings.join('\n'), {
        margin: '0.4em 0',
        maxHeight: '14em',
        overflow: 'auto',
        font: '12px monospace',
      }),
    )
  }
}
