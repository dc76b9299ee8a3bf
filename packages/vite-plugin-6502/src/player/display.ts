import type { Computer } from '@hot65/core/systems'

/** Styles are set through the DOM, which a strict content security policy allows. */
export function styled<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, style: Partial<CSSStyleDeclaration>) {
  const element = document.createElement(tag)
  Object.assign(element.style, style)
  return element
}

/** The canvas, and the message that shows when the machine stops. */
export class Display {
  readonly canvas: HTMLCanvasElement
  readonly #context: CanvasRenderingContext2D
  #image: ImageData
  /** Holds our own canvas. There is none when the page brought the canvas. */
  readonly #frame: HTMLElement | undefined
  readonly #below: HTMLElement[] = []
  readonly #message = styled('div', {
    padding: '0.75em 1em',
    font: '14px/1.4 system-ui, sans-serif',
    color: '#fff',
    background: '#7a1420',
  })

  constructor(element: Element, { width, height }: Computer, label: string) {
    if (element instanceof HTMLCanvasElement) this.canvas = element
    else {
      this.canvas = styled('canvas', { display: 'block', width: '100%', height: 'auto' })
      this.#frame = styled('div', { position: 'relative', width: '100%' })
      Object.assign(this.#message.style, { position: 'absolute', inset: 'auto 0 0' })
      this.#frame.append(this.canvas)
      element.append(this.#frame)
    }
    const { canvas } = this
    Object.assign(canvas, { width, height, tabIndex: 0, role: 'application' })
    canvas.ariaLabel ??= label
    canvas.style.imageRendering = 'pixelated'
    this.#message.role = 'alert'
    const context = canvas.getContext('2d', { alpha: false })
    if (!context) throw new Error('the canvas is already in use for something other than 2D drawing')
    this.#context = context
    this.#image = context.createImageData(width, height)
    if (!document.activeElement || document.activeElement === document.body) canvas.focus({ preventScroll: true })
  }

  /** Puts `element` under the picture and what is there already, outside the frame whose foot the messages cover. */
  addBelow(element: HTMLElement): void {
    const last = this.#below.at(-1) ?? this.#frame ?? this.canvas
    last.after(element)
    this.#below.push(element)
  }

  draw(machine: Computer): void {
    const { width, height } = machine
    if (width !== this.#image.width || height !== this.#image.height) {
      Object.assign(this.canvas, { width, height })
      this.#image = this.#context.createImageData(width, height)
    }
    machine.drawTo(this.#image.data)
    this.#context.putImageData(this.#image, 0, 0)
  }

  setMessage(text: string | undefined): void {
    this.#message.textContent = text ?? ''
    if (text) this.canvas.after(this.#message)
    else this.#message.remove()
  }

  remove(): void {
    this.#message.remove()
    this.#frame?.remove()
    for (const element of this.#below) element.remove()
  }
}
