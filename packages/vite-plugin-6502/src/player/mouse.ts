import type { Computer, MouseWiring } from '@hot65/core/systems'

/** In frames. A program that polls once a frame must see even the quickest click. */
const shortestClick = 3
const mostWaiting = 16

/** Hands the host's mouse to a machine between frames. */
export class Mouse {
  readonly #wiring: MouseWiring
  /** Where it is, and how far it has moved, for each state of the buttons that the machine has yet to see. */
  readonly #waiting = [{ x: 0, y: 0, dx: 0, dy: 0, buttons: 0 }]
  #sent = { x: 0, y: 0, buttons: 0 }
  #framesHeld = 0
  /** It is plugged into each new machine by one event. */
  #machine: Computer | undefined

  constructor(canvas: HTMLCanvasElement, wiring: MouseWiring, signal: AbortSignal) {
    this.#wiring = wiring
    const listen = (event: PointerEvent) => {
      const box = canvas.getBoundingClientRect()
      // The picture keeps its shape inside the element, as under `object-fit: contain`.
      const scale = Math.max(canvas.width / box.width, canvas.height / box.height)
      const x = canvas.width / 2 + (event.clientX - box.x - box.width / 2) * scale
      const y = canvas.height / 2 + (event.clientY - box.y - box.height / 2) * scale
      const [before = this.#sent, newest] = [this.#waiting.at(-2), this.#waiting[this.#waiting.length - 1]]
      // A press stays where it was made, however soon the drag goes on.
      if (!wiring.captures && newest.buttons !== before.buttons) this.#waiting.push({ ...newest, dx: 0, dy: 0 })
      const last = this.#waiting[this.#waiting.length - 1]
      Object.assign(last, { x, y, dx: last.dx + event.movementX * scale, dy: last.dy + event.movementY * scale })
      const buttons = event.buttons & 3
      if (buttons !== last.buttons) this.#waiting.push({ x, y, dx: 0, dy: 0, buttons })
      if (this.#waiting.length > mostWaiting) this.#waiting.shift()
      if (event.type !== 'pointerdown' || document.pointerLockElement) return
      // A browser may refuse, and the mouse then works without.
      if (wiring.captures && event.pointerType === 'mouse') canvas.requestPointerLock()?.catch(() => {})
      else canvas.setPointerCapture(event.pointerId)
    }
    for (const type of ['pointermove', 'pointerdown', 'pointerup'] as const)
      canvas.addEventListener(type, listen, { signal })
    canvas.addEventListener('contextmenu', (event) => event.preventDefault(), { signal })
    canvas.style.touchAction = 'none'
    if (!wiring.captures) canvas.style.cursor = 'none'
  }

  /** Call before each frame. */
  feed(machine: Computer): void {
    const [state] = this.#waiting
    const { buttons } = state
    const [x, y, dx, dy] = [state.x, state.y, state.dx, state.dy].map(Math.trunc)
    const sent = this.#sent
    const hasChanged = dx !== 0 || dy !== 0 || x !== sent.x || y !== sent.y || buttons !== sent.buttons
    if (hasChanged || (machine !== this.#machine && this.#wiring.captures))
      machine.input(this.#wiring.input({ x, y, dx, dy, buttons }))
    this.#framesHeld = hasChanged && (buttons !== sent.buttons || buttons === 0) ? 1 : this.#framesHeld + 1
    this.#machine = machine
    this.#sent = { x, y, buttons }
    state.dx -= dx
    state.dy -= dy
    if (this.#waiting.length > 1 && this.#framesHeld >= shortestClick) this.#waiting.shift()
  }
}
