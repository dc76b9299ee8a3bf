import { Mouse } from '../chips/mouse.ts'

/** The keyboard matrix: a row for each line of CIA 1's port A, a column for each line of port B. */
const matrix = [
  ['Delete', 'Return', 'CursorRight', 'F7', 'F1', 'F3', 'F5', 'CursorDown'],
  ['3', 'W', 'A', '4', 'Z', 'S', 'E', 'LeftShift'],
  ['5', 'R', 'D', '6', 'C', 'F', 'T', 'X'],
  ['7', 'Y', 'G', '8', 'B', 'H', 'U', 'V'],
  ['9', 'I', 'J', '0', 'M', 'K', 'O', 'N'],
  ['+', 'P', 'L', '-', '.', ':', '@', ','],
  ['£', '*', ';', 'Home', 'RightShift', '=', '↑', '/'],
  ['1', '←', 'Control', '2', 'Space', 'Commodore', 'Q', 'Stop'],
] as const

/** RESTORE is not in the matrix: it is wired to NMI. */
export type Key = (typeof matrix)[number][number] | 'Restore'

const keys: readonly string[] = matrix.flat()

const chords: Record<string, readonly Key[]> = {
  ' ': ['Space'],
  '\n': ['Return'],
  '\b': ['Delete'],
  '^': ['↑'],
  _: ['←'],
  '\\': ['£'],
  π: ['LeftShift', '↑'],
}
for (const [index, symbol] of [...'!"#$%&\'()[]<>?'].entries())
  chords[symbol] = ['LeftShift', '123456789:;,./'[index] as Key]

/** The keys that type a character, if any do. A letter of either case is its key alone. */
export function keysFor(character: string): readonly Key[] | undefined {
  if (Object.hasOwn(chords, character)) return chords[character]
  const name = /^[a-z]$/.test(character) ? character.toUpperCase() : character
  return name.length === 1 && keys.includes(name) ? [name as Key] : undefined
}

/** The keyboard, joysticks and mice, as they pull CIA 1's lines low. */
export class Controls {
  /** For each line of port A, the lines of port B that held keys join it to. */
  readonly held = new Uint8Array(8)
  /** `Joystick` bits for ports 1 and 2. */
  readonly joysticks = new Uint8Array(2)
  readonly mice = [new Mouse(), new Mouse()]
  /** Whether the program has looked at the keyboard since this was cleared. */
  scanned = false

  setKey(key: Key, down: boolean): void {
    const index = keys.indexOf(key)
    if (index < 0) throw new RangeError(`the C64 has no key '${key}'`)
    if (down) this.held[index >> 3] |= 1 << (index & 7)
    else this.held[index >> 3] &= ~(1 << (index & 7))
  }

  /** Port A's line 6 switches control port 1 through to the SID's paddle inputs, and line 7 port 2. */
  paddle(axis: number, outputA: number, cycle: number): number {
    const mouse = this.mice.find(({ pluggedIn }, port) => pluggedIn && outputA & (0x40 << port))
    return mouse?.potentiometer(axis, cycle) ?? 0xff
  }

  portA(outputA: number, outputB: number): number {
    let levels = outputA & ~(this.joysticks[1] | this.mice[1].lines)
    for (let line = 0; line < 8; line++) if (this.held[line] & ~outputB) levels &= ~(1 << line)
    return levels
  }

  /** Joystick 2 selects no keyboard line here, so that one host key can be both a cursor key and a direction. */
  portB(outputA: number, outputB: number): number {
    let levels = outputB & ~(this.joysticks[0] | this.mice[0].lines)
    for (let line = 0; line < 8; line++) if (!(outputA & (1 << line))) levels &= ~this.held[line]
    return levels
  }
}
