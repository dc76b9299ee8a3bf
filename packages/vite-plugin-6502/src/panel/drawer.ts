/** What the panels share: a drawer at the foot of the page that can be resized, and that says what went wrong. */
import { type Child, h, render, shadowWith } from './dom.ts'
import { css } from './styles.ts'

const lowest = 160

export abstract class Drawer {
  protected readonly root = shadowWith(h('hot65-panel'), css)
  protected error = ''
  private readonly label: string
  private readonly onClose: () => void
  /** Lets the page scroll clear of the drawer. */
  private readonly spacer = h('div')
  private height = Math.round(window.innerHeight * 0.48)
  private revealed = ''

  constructor(label: string, onClose: () => void) {
    this.label = label
    this.onClose = onClose
    this.root.addEventListener('keydown', (event) => {
      if ((event as KeyboardEvent).key === 'Escape') this.dismiss()
    })
  }

  /** The bars at its top, and what fills the rest. */
  protected abstract parts(): { readonly head: Child; readonly body: Child }

  protected abstract setShown(isShown: boolean): void

  get isOpen(): boolean {
    return this.root.host.isConnected
  }

  open(): void {
    if (this.isOpen) return
    document.body.append(this.spacer, this.root.host)
    this.setShown(true)
    this.draw()
    this.root.querySelector('button')?.focus()
  }

  close(): void {
    this.root.host.remove()
    this.spacer.remove()
    this.setShown(false)
  }

  protected closeButton(): HTMLElement {
    const properties = { type: 'button', class: 'plain close', 'aria-label': 'Close', title: 'Close (Esc)' }
    return h('button', { ...properties, onclick: () => this.dismiss() }, '×')
  }

  /** Does what the user asked, shows the error if it throws one, and draws again. */
  protected act(action: () => unknown): void {
    this.error = ''
    try {
      action()
    } catch (error) {
      this.error = (error as Error).message
    }
    this.draw()
  }

  protected draw(): void {
    if (!this.isOpen) return
    const { head, body } = this.parts()
    const error = h('div', { role: 'alert', class: 'error' }, this.error && `${this.error}.`)
    const properties = { class: 'panel', role: 'region', 'aria-label': this.label, style: `height: ${this.height}px` }
    this.spacer.style.height = `${this.height}px`
    render(this.root, h('div', properties, head, error, body, this.handle()))
    this.reveal()
  }

  private dismiss(): void {
    this.close()
    this.onClose()
  }

  private handle(): Child {
    const resize = (height: number) =>
      this.act(() => (this.height = Math.round(Math.max(lowest, Math.min(window.innerHeight, height)))))
    return h('div', {
      class: 'handle',
      role: 'separator',
      tabindex: 0,
      'aria-label': 'Height of the panel',
      'aria-valuenow': this.height,
      'aria-valuemin': lowest,
      'aria-valuemax': window.innerHeight,
      onpointerdown: (event: PointerEvent) => (event.target as Element).setPointerCapture(event.pointerId),
      onpointermove: ({ buttons, clientY }: PointerEvent) => buttons && resize(window.innerHeight - clientY),
      onkeydown: (event: KeyboardEvent) => {
        const distance = { ArrowUp: 40, ArrowDown: -40 }[event.key]
        if (!distance) return
        event.preventDefault()
        resize(this.height + distance)
      },
    })
  }

  /** Scrolls a list to its chosen row, once each time that another is chosen. */
  private reveal(): void {
    const list = this.root.querySelector<HTMLElement>('[data-reveal]')
    const wanted = `${list?.ariaLabel} ${list?.dataset.reveal}`
    const row = wanted !== this.revealed && list?.querySelector('[aria-selected=true]')
    this.revealed = wanted
    if (!list || !row) return
    const box = list.getBoundingClientRect()
    const { top, height } = row.getBoundingClientRect()
    if (top < box.top + height || top > box.bottom - 2 * height) list.scrollTop += top - box.top - box.height / 2
  }
}
