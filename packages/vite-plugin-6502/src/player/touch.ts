import type { Control, Pads } from '@hot65/core/systems'
import { styled } from './display.ts'

/** As a share of the pad's width, from its middle. */
const deadZone = 0.12
/** An axis counts within 60° of its direction, so each diagonal gets 30° and each straight direction 60°. */
const axisShare = 0.5

/** In pixels. */
const barHeight = 136
const widthToFlank = 560
/** Shared among the round buttons, as far as they fit. */
const buttonsWidth = 124
const largestButton = 84

const surface: Partial<CSSStyleDeclaration> = {
  display: 'grid',
  placeItems: 'center',
  flex: 'none',
  padding: '0',
  border: '0',
  font: '600 14px system-ui, sans-serif',
  color: '#fff',
  background: '#3a3a46',
  touchAction: 'none',
  pointerEvents: 'auto',
}

function directionsAt(pad: HTMLElement, { clientX, clientY }: PointerEvent): Control[] {
  const { left, top, width, height } = pad.getBoundingClientRect()
  const x = (clientX - left) / width - 0.5
  const y = (clientY - top) / height - 0.5
  const distance = Math.hypot(x, y)
  const along = (offset: number, back: Control, forth: Control) =>
    distance > deadZone && Math.abs(offset) > axisShare * distance ? [offset < 0 ? back : forth] : []
  return [...along(x, 'left', 'right'), ...along(y, 'up', 'down')]
}

function directionPad(): HTMLElement {
  const pad = styled('div', { ...surface, width: '120px', height: '120px', borderRadius: '50%' })
  Object.assign(pad, { role: 'application', ariaLabel: 'Joystick' })
  for (const [quarter, area] of ['1 / 2', '2 / 3', '3 / 2', '2 / 1'].entries()) {
    const arrow = styled('div', { gridArea: area, width: '18px', height: '14px', background: '#fff' })
    Object.assign(arrow.style, { clipPath: 'polygon(50% 0, 100% 100%, 0 100%)', rotate: `${90 * quarter}deg` })
    pad.append(arrow)
  }
  return pad
}

/** A direction pad, and the computer's keys and buttons. They show while the main pointer is a finger. */
export function touchControls(
  { touch }: Pads,
  changed: (held: Set<Control>) => void,
  signal: AbortSignal,
): HTMLElement {
  const fingers = new Map<number, { element: HTMLElement; controls: Control[] }>()
  const parts: HTMLElement[] = []

  function report(): void {
    const held = [...fingers.values()]
    for (const part of parts) part.style.filter = held.some(({ element }) => element === part) ? 'brightness(1.5)' : ''
    changed(new Set(held.flatMap(({ controls }) => controls)))
  }

  function follow(element: HTMLElement, controlsAt: (event: PointerEvent) => Control[]): HTMLElement {
    const hold = (event: PointerEvent) => {
      const controls = controlsAt(event)
      if (`${controls}` === `${fingers.get(event.pointerId)?.controls}`) return
      fingers.set(event.pointerId, { element, controls })
      report()
    }
    element.onpointerdown = (event) => {
      element.setPointerCapture(event.pointerId)
      hold(event)
    }
    element.onpointermove = (event) => void (fingers.has(event.pointerId) && hold(event))
    element.onpointerup = element.onpointercancel = ({ pointerId }) => void (fingers.delete(pointerId) && report())
    parts.push(element)
    return element
  }

  function button(label: string, control: Control, style: Partial<CSSStyleDeclaration>): HTMLElement {
    const element = styled('button', { ...surface, ...style })
    Object.assign(element, { type: 'button', textContent: label, tabIndex: -1 })
    return follow(element, () => [control])
  }

  const pad = directionPad()
  const keyStyle = { width: '68px', height: '44px', borderRadius: '8px' }
  const keys = styled('div', { display: 'grid', gap: '8px' })
  for (const [label, control] of Object.entries(touch.keys)) keys.append(button(label, control, keyStyle))
  const size = `${Math.min(largestButton, buttonsWidth / Object.keys(touch.buttons).length)}px`
  const roundStyle = { width: size, height: size, borderRadius: '50%', background: '#b3303c' }
  const bar = styled('div', { alignItems: 'center', justifyContent: 'space-between', gap: '4px', padding: '8px' })
  Object.assign(bar.style, { position: 'relative', userSelect: 'none', webkitUserSelect: 'none' })
  bar.append(
    follow(pad, (event) => directionsAt(pad, event)),
    keys,
    ...Object.entries(touch.buttons).map(([label, control]) => button(label, control, roundStyle)),
  )
  // Neither a long press nor a tap is to take the focus from the canvas.
  bar.oncontextmenu = bar.onmousedown = (event) => event.preventDefault()

  const coarse = matchMedia('(pointer: coarse)')
  const sideways = matchMedia('(orientation: landscape) and (max-height: 500px)')
  const show = () => {
    bar.style.display = coarse.matches ? 'flex' : 'none'
    // A phone that is held sideways has no room under the picture, so the controls go over its lower corners.
    const flanks = sideways.matches && bar.clientWidth >= widthToFlank
    Object.assign(bar.style, {
      marginTop: flanks ? `-${barHeight}px` : '',
      background: flanks ? '' : '#15151b',
      opacity: flanks ? '0.8' : '',
      pointerEvents: flanks ? 'none' : '',
    })
    keys.style.marginLeft = flanks ? 'auto' : ''
  }
  const resizes = new ResizeObserver(show)
  resizes.observe(bar)
  for (const query of [coarse, sideways]) query.addEventListener('change', show, { signal })
  signal.addEventListener('abort', () => {
    resizes.disconnect()
    bar.remove()
  })
  show()
  return bar
}
