import type { Control, KeyMap } from '@hot65/core/systems'

interface HeldKey {
  readonly controls: readonly Control[]
  /** A digit or symbol. The computer may need SHIFT for it where the host does not, and the reverse. */
  readonly decidesShift: boolean
}

/** Ctrl with a letter or digit stays the browser's, as does anything with Meta. */
function isShortcut(event: KeyboardEvent, isNamed: boolean): boolean {
  return event.metaKey || (event.ctrlKey && !event.altKey && !isNamed)
}

/** Nothing for a key that the computer has no use for. */
function keyFor({ named, keyboard }: KeyMap, key: string): HeldKey | undefined {
  if (Object.hasOwn(named, key)) return { controls: named[key], decidesShift: false }
  const controls = keyboard?.keysFor(key)
  if (!keyboard || !controls) return undefined
  const isCapital = /^[A-Z]$/.test(key)
  return { controls: isCapital ? [keyboard.shift, ...controls] : controls, decidesShift: !isCapital }
}

/** Keys are mapped by the character that they type, so any host layout works. */
export function listenToKeyboard(
  element: HTMLElement,
  keyMap: KeyMap,
  changed: (held: Set<Control>) => void,
  signal: AbortSignal,
): void {
  const held = new Map<string, HeldKey>()

  function report(): void {
    const keys = [...held.values()]
    const controls = new Set(keys.flatMap((key) => key.controls))
    const last = keys.at(-1)
    const shift = keyMap.keyboard?.shift
    if (shift && last?.decidesShift && !last.controls.includes(shift)) controls.delete(shift)
    changed(controls)
  }

  function press(event: KeyboardEvent): void {
    const key = keyFor(keyMap, event.key)
    if (!key || isShortcut(event, Object.hasOwn(keyMap.named, event.key))) return
    event.preventDefault()
    if (event.repeat) return
    held.set(event.code || event.key, key)
    report()
  }

  function release(event: KeyboardEvent): void {
    // macOS sends no key-up for a key let go while Meta is down.
    if (event.key === 'Meta') releaseAll()
    else if (held.delete(event.code || event.key)) report()
  }

  function releaseAll(): void {
    held.clear()
    report()
  }

  element.addEventListener('keydown', press, { signal })
  element.addEventListener('keyup', release, { signal })
  element.addEventListener('blur', releaseAll, { signal })
}
