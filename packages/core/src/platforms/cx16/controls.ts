/** The keyboard, the controllers and the mouse, as the KERNAL's drivers find them. */

/** By name, the PETSCII code of each key that types no character, alone and with shift. */
const namedKeys: Readonly<Record<string, readonly number[]>> = {
  Return: [0x0d, 0x8d],
  Space: [0x20, 0xa0],
  Delete: [0x14, 0x94],
  Home: [0x13, 0x93],
  Stop: [0x03, 0x83],
  CursorDown: [0x11, 0x91],
  CursorRight: [0x1d, 0x9d],
  CursorUp: [0x91],
  CursorLeft: [0x9d],
  Tab: [0x09, 0x18],
  Insert: [0x94],
  ForwardDelete: [0x19],
  End: [0x04, 0x84],
  PageUp: [0x82],
  PageDown: [0x02],
  F1: [0x85],
  F2: [0x89],
  F3: [0x86],
  F4: [0x8a],
  F5: [0x87],
  F6: [0x8b],
  F7: [0x88],
  F8: [0x8c],
  F9: [0x10],
  F10: [0x15],
  F11: [0x16],
  F12: [0x17],
}
/** In the order of their bits in `kbdbuf_get_modifiers`. */
const modifierKeys = ['LeftShift', 'Alt', 'Control']
const typedNames: Readonly<Record<string, string>> = { ' ': 'Space', '\n': 'Return', '\b': 'Delete' }
const petsciiSymbols: Readonly<Record<string, number>> = { _: 0xa4, '|': 0xdd, '£': 0x5c }

/** A controller's buttons, as bits of a `joystick` event. The first five are those of a C64's joystick. */
export const Button = {
  up: 1,
  down: 2,
  left: 4,
  right: 8,
  a: 0x10,
  b: 0x20,
  select: 0x40,
  start: 0x80,
  y: 0x100,
  x: 0x200,
  l: 0x400,
  r: 0x800,
}
/** As a controller shifts them out, each with the keys that stand for it in joystick 0. */
const shifted = Object.entries({
  b: 'Z Alt',
  y: 'A',
  select: 'LeftShift',
  start: 'Return',
  up: 'CursorUp',
  down: 'CursorDown',
  left: 'CursorLeft',
  right: 'CursorRight',
  a: 'X Control',
  x: 'S',
  l: 'D',
  r: 'C',
}).map(([name, keys]) => ({ bit: Button[name as keyof typeof Button], keys: keys.split(' ') }))

/** In scans. */
const repeatDelay = 30
const repeatInterval = 4
const mostWaiting = 16

/** The key that types a character. A letter's is its capital; a symbol's is the symbol, wherever a layout has it. */
export function keyFor(character: string): string | undefined {
  if (Object.hasOwn(typedNames, character)) return typedNames[character]
  return /^[!-~£]$/.test(character) ? character.toUpperCase() : undefined
}

interface Stroke {
  readonly key: string
  readonly modifiers: number
}

function codeOf({ key, modifiers }: Stroke, iso: boolean): number {
  const shift = modifiers & 1
  if (key === 'Space' && iso) return 0x20
  if (Object.hasOwn(namedKeys, key)) return namedKeys[key][shift] ?? namedKeys[key][0]
  const code = key.charCodeAt(0)
  if (!/[A-Z]/.test(key)) return iso ? code : (petsciiSymbols[key] ?? code)
  if (modifiers & 4) return code & 0x1f
  return iso ? code | (shift ? 0 : 0x20) : code | (shift ? 0x80 : 0)
}

export class Controls {
  held: readonly string[] = []
  strokes: readonly Stroke[] = []
  text = ''
  untilRepeat = 0
  /** `Button` bits, or -1 for a controller that has never been touched, and so is not plugged in. */
  readonly controllers = new Int32Array(4).fill(-1)
  /** In pixels of the picture. */
  pointer: { readonly x: number; readonly y: number } | undefined = undefined
  moveX = 0
  moveY = 0
  buttons = 0

  get modifiers(): number {
    return modifierKeys.reduce((bits, key, bit) => (this.held.includes(key) ? bits | (1 << bit) : bits), 0)
  }

  setKey(key: string, down: boolean): void {
    if (keyFor(key) !== key && !Object.hasOwn(namedKeys, key) && !modifierKeys.includes(key))
      throw new RangeError(`the X16 has no key '${key}'`)
    if (down === this.held.includes(key)) return
    this.held = down ? [...this.held, key] : this.held.filter((it) => it !== key)
    this.untilRepeat = down ? repeatDelay : 0
    if (down) this.#strike(key)
  }

  /** The next code, or 0. Text is typed only while the program has taken all before it. */
  scan(iso: boolean, lowerCase: boolean, isIdle: boolean): number {
    if (this.untilRepeat > 0 && --this.untilRepeat === 0) {
      this.untilRepeat = repeatInterval
      this.#strike(this.held[this.held.length - 1])
    }
    const [stroke] = this.strokes
    if (stroke) {
      this.strokes = this.strokes.slice(1)
      return codeOf(stroke, iso)
    }
    if (this.text === '' || !isIdle) return 0
    const [character] = this.text
    this.text = this.text.slice(1)
    return codeOf(
      { key: keyFor(character) as string, modifiers: +((iso || lowerCase) && /[A-Z]/.test(character)) },
      iso,
    )
  }

  /** The 24 bits that `joystick_get` gives, A's highest. */
  joystick(number: number): number {
    const state = this.controllers[number - 1]
    if (state < 0) return 0xffffff
    let bits = 0xffff00
    for (const [index, { bit, keys }] of shifted.entries())
      if (number === 0 ? keys.some((key) => this.held.includes(key)) : state & bit) bits ^= 0x800000 >> index
    return bits
  }

  #strike(key: string): void {
    if (!modifierKeys.includes(key) && this.strokes.length < mostWaiting)
      this.strokes = [...this.strokes, { key, modifiers: this.modifiers }]
  }
}
