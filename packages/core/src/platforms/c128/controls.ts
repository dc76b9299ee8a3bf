import { Controls, type Key } from '../../machine/commodore/controls.ts'
import { Joystick } from '../../machine/joystick.ts'

/** The keys that the C64 lacks: a row for each of the VIC-IIe's three lines, a column for each line of port B. */
const matrix = [
  ['Help', 'Keypad8', 'Keypad5', 'Tab', 'Keypad2', 'Keypad4', 'Keypad7', 'Keypad1'],
  ['Escape', 'Keypad+', 'Keypad-', 'LineFeed', 'Enter', 'Keypad6', 'Keypad9', 'Keypad3'],
  ['Alt', 'Keypad0', 'Keypad.', 'Up', 'Down', 'Left', 'Right', 'NoScroll'],
] as const

export type ExtraKey = (typeof matrix)[number][number]

const extraKeys: readonly string[] = matrix.flat()
const Adapter = { directions: 0x0f, fire3: 0x10, fire4: 0x20, picksThird: 0x80 } as const

export interface Pen {
  /** In pixels of the 40-column display. */
  readonly x: number
  readonly y: number
  readonly buttons: number
}

interface Paddles {
  readonly x: number
  readonly y: number
  readonly buttons: number
}

/** The C128's larger keyboard, and what can be plugged in besides joysticks and mice. */
export class C128Controls extends Controls {
  readonly extraHeld = new Uint8Array(matrix.length)
  /** The VIC-IIe's keyboard register, whose low bits select the extra rows. */
  extraLines = 0xff
  /** `Joystick` bits for ports 3 and 4, on Protovision's adapter. */
  readonly adapterJoysticks = new Uint8Array(2)
  readonly paddles: (Paddles | undefined)[] = [undefined, undefined]
  /** In port 1, which alone is wired to the VIC-II. */
  pen: Pen | undefined = undefined

  override setKey(key: Key | ExtraKey, down: boolean): void {
    const index = extraKeys.indexOf(key)
    if (index < 0) super.setKey(key as Key, down)
    else if (down) this.extraHeld[index >> 3] |= 1 << (index & 7)
    else this.extraHeld[index >> 3] &= ~(1 << (index & 7))
  }

  /** An Inkwell pen's second button is on POTY. */
  override paddle(axis: number, outputA: number, cycle: number): number {
    if (axis === 1 && outputA & 0x40 && (this.pen?.buttons ?? 0) & 2) return 0
    const paddles = this.paddles.find((pair, port) => pair && outputA & (0x40 << port))
    return paddles ? (axis === 0 ? paddles.x : paddles.y) & 0xff : super.paddle(axis, outputA, cycle)
  }

  override portA(outputA: number, outputB: number): number {
    return super.portA(outputA, outputB) & ~this.paddleButtons(1)
  }

  override portB(outputA: number, outputB: number): number {
    let levels = super.portB(outputA, outputB) & ~this.paddleButtons(0)
    for (let line = 0; line < matrix.length; line++)
      if (!(this.extraLines & (1 << line))) levels &= ~this.extraHeld[line]
    return (this.pen?.buttons ?? 0) & 1 ? levels & ~Joystick.left : levels
  }

  /** The adapter shows both fire buttons, and the directions of the joystick that line 7 picks. */
  userPort(outputB: number): number {
    const [third, fourth] = this.adapterJoysticks
    const fire = (third & Joystick.fire ? Adapter.fire3 : 0) | (fourth & Joystick.fire ? Adapter.fire4 : 0)
    return outputB & ~(fire | ((outputB & Adapter.picksThird ? third : fourth) & Adapter.directions))
  }

  /** They are on a joystick's left and right lines. */
  private paddleButtons(port: number): number {
    return ((this.paddles[port]?.buttons ?? 0) & 3) * Joystick.left
  }
}
