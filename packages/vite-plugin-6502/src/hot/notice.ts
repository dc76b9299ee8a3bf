import type { Session } from '../player/session.ts'
import type { PlayerEvents } from '../player/types.ts'

const colours = { patched: '#7ee787', replayed: '#f2cc60', restarted: '#ffa198' }
const shownFor = 6000

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, style: Partial<CSSStyleDeclaration>, text = '') {
  const made = document.createElement(tag)
  Object.assign(made.style, style)
  made.textContent = text
  return made
}

/** The strip over a player that says what became of an edit, and offers the other ways to apply it. */
export class Notice {
  private readonly session: Session
  private timer = 0
  private readonly strip = element('div', {
    position: 'absolute',
    inset: 'auto 0 0',
    display: 'flex',
    gap: '0.6em',
    alignItems: 'center',
    padding: '0.4em 0.8em',
    font: '13px/1.35 system-ui, sans-serif',
    color: '#e6edf3',
    background: 'rgb(13 17 23 / 88%)',
  })

  constructor(session: Session) {
    this.session = session
    this.strip.role = 'status'
    this.strip.dataset.hot65 = 'notice'
    session.signal.addEventListener('abort', () => this.strip.remove())
  }

  private button(label: string, hint: string, action: () => void): HTMLElement {
    const style = {
      font: 'inherit',
      color: 'inherit',
      background: '#30363d',
      border: '0',
      borderRadius: '4px',
      padding: '0.2em 0.7em',
      cursor: 'pointer',
    }
    const button = element('button', style, label)
    button.title = hint
    button.onclick = () => {
      action()
      this.session.canvas.focus()
    }
    return button
  }

  private present(...parts: HTMLElement[]): void {
    clearTimeout(this.timer)
    const { canvas } = this.session
    // Over the picture where the player has made a frame for it; else below the page's own canvas.
    this.strip.style.position = canvas.parentElement?.style.position === 'relative' ? 'absolute' : 'static'
    this.strip.replaceChildren(...parts)
    canvas.after(this.strip)
  }

  private replayButton(): HTMLElement {
    return this.button('Replay', 'Start the new build and feed it the same input', this.session.replay)
  }

  /** It stays for as long as the machine is behind the source. */
  showCancelled(isBehind: boolean): void {
    if (!isBehind) {
      this.strip.remove()
      return
    }
    this.present(
      element('strong', { color: colours.restarted }, 'not applied'),
      element('span', { flex: '1' }, 'the replay was cancelled, so this is still the earlier build'),
      this.replayButton(),
      this.button('Restart', 'Start the new build afresh', this.session.restart),
    )
  }

  show({ kind, reason = '' }: PlayerEvents['update']): void {
    this.present(
      element('strong', { color: colours[kind] }, kind),
      element('span', { flex: '1' }, reason),
      ...(kind === 'patched' ? [this.replayButton()] : []),
      this.button('Restart', 'Start the new build afresh', this.session.restart),
    )
    const hide = () => {
      if (this.strip.matches(':hover, :focus-within')) this.timer = window.setTimeout(hide, shownFor / 4)
      else this.strip.remove()
    }
    this.timer = window.setTimeout(hide, shownFor)
  }

  showProgress(share: number): void {
    let bar = this.strip.isConnected ? this.strip.querySelector('progress') : null
    if (!bar) {
      bar = element('progress', { flex: '1' })
      this.present(
        element('strong', { color: colours.replayed }, 'replaying'),
        bar,
        this.button(
          'Cancel',
          'Give up the replay, and go on with the build that was running',
          this.session.cancelReplay,
        ),
        this.button('Restart', 'Give up the replay, and start the new build afresh', this.session.restart),
      )
    }
    bar.value = share
  }
}
