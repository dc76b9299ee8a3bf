import { containers } from '../../formats/program-file.ts'
import { drawVdc, textRows } from '../../machine/chips/vdc-picture.ts'
import { pictureWidth } from '../../machine/chips/vic.ts'
import { toRgba } from '../../machine/chips/vic-pixels.ts'
import { Control1, Register } from '../../machine/chips/vic-registers.ts'
import { lowerCaseSet, upperCaseSet } from '../../machine/commodore/character-sets.ts'
import { Commodore, type CommodoreOptions, type Input, timingOf } from '../../machine/commodore/commodore.ts'
import { checkRoms } from '../../machine/commodore/roms.ts'
import { screenText, showsLowerCase } from '../../machine/commodore/screen-text.ts'
import { MachineError } from '../../machine/machine-error.ts'
import { Board, type Hardware } from './board.ts'
import type { ExtraKey, Pen } from './controls.ts'
import { Editor, romSizes } from './variables.ts'

export { keysFor } from '../../machine/commodore/controls.ts'
export { Joystick } from '../../machine/joystick.ts'
export { MachineError }

export const screenChoices = ['auto', '40', '80', 'both'] as const

/** Which monitors are on. `auto` is the one that the program seems to use. */
export type Screens = (typeof screenChoices)[number]

export interface C128Options extends CommodoreOptions, Hardware {
  /** The default is `auto`. With `80`, `columns` is by default 80 too. */
  readonly screens?: Screens
}

export type C128Input =
  | Input
  | { readonly type: 'key'; readonly key: ExtraKey; readonly down: boolean }
  /** On Protovision's adapter. */
  | { readonly type: 'joystick'; readonly port: 3 | 4; readonly state: number }
  /** Paddles or a Koala Pad, plugged in by the first event. `x` and `y` are from 0 to 255, and `buttons` has two bits. */
  | { readonly type: 'paddles'; readonly port: 1 | 2; readonly x: number; readonly y: number; readonly buttons: number }
  /** An Inkwell light pen, in port 1. */
  | ({ readonly type: 'pen' } & Pen)
  /** What the other end sends to the SwiftLink. */
  | { readonly type: 'serial'; readonly bytes: readonly number[] }

/** A Commodore 128, without its Z80 and its C64 mode. Once made, it stands at the first instruction of its program. */
export class C128 extends Commodore<Board, C128Input> {
  readonly cartridge = {
    bank: 0,
    write(): void {
      throw new MachineError('this C128 has no cartridge')
    },
  }

  #screens: Screens = 'auto'
  /** The VIC-IIe's picture, on its way to being doubled. */
  #small: Int32Array | undefined

  /** Throws a `MachineError` or a `FormatError`, with a message for the user, if the program cannot be started. */
  constructor(options: C128Options) {
    const { roms, program, standard, screens = 'auto', columns = screens === '80' ? 80 : 40 } = options
    // The whole character ROM has the C64's sets first.
    const chargen =
      roms.chargen?.length === 2 * romSizes.chargen ? roms.chargen.subarray(romSizes.chargen) : roms.chargen
    checkRoms({ ...roms, chargen }, romSizes)
    if (program.format === 'crt' || !containers.includes(program.format)) {
      throw new MachineError(`a C128 runs a prg, d64, d71 or d81, not a ${program.format}`)
    }
    super(new Board(timingOf(standard), { ...roms, chargen }, { ...options, columns }), () => new C128(options))
    this.start(options)
    this.screens = screens
  }

  /** What `width`, `height`, `drawTo` and `screenText` describe. It is no part of a snapshot. */
  get screens(): Screens {
    return this.#screens
  }

  set screens(screens: Screens) {
    if (!screenChoices.includes(screens))
      throw new MachineError(`screens is one of '${screenChoices.join("', '")}', not ${screens}`)
    this.#screens = screens
  }

  /** The 80-column screen has twice the pixels each way, and beside it the other is doubled too. */
  get width(): number {
    return pictureWidth * { 40: 1, 80: 2, both: 4 }[this.#shown]
  }

  get height(): number {
    return this.board.timing.visibleLines * (this.#shown === '40' ? 1 : 2)
  }

  /** All that the SwiftLink has sent. */
  get serialOutput(): Uint8Array {
    return Uint8Array.from(this.board.acia?.sent ?? '', (character) => character.charCodeAt(0))
  }

  /** With both screens, the 40-column one comes first. A VDC that shows a bitmap has no text. */
  screenText(): string {
    const { vdc } = this.board
    const character = (code: number) =>
      vdc.showsBitmap ? ' ' : (code & 0x100 ? lowerCaseSet : upperCaseSet)[code & 0x7f]
    const narrow = this.#shown === '80' ? [] : [screenText(this.board)]
    const wide = this.#shown === '40' ? [] : textRows(vdc).map((row) => row.map(character).join(''))
    return [...narrow, ...wide].join('\n')
  }

  /** Fills `rgba` with `width` × `height` pixels. With both screens, the 40-column one is on the left. */
  drawTo(rgba: Uint8Array | Uint8ClampedArray): void {
    const { width: stride, height, board } = this
    if (this.#shown === '40') {
      toRgba(board.vic.picture, rgba)
      return
    }
    const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, stride * height)
    const width = 2 * pictureWidth
    drawVdc(board.vdc, this.frame, { pixels, start: stride - width, stride, width, height })
    if (stride === width) return
    this.#small ??= new Int32Array(board.vic.picture.length * 8)
    const small = this.#small
    toRgba(board.vic.picture, new Uint8Array(small.buffer))
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) pixels[y * stride + x] = small[(y >> 1) * pictureWidth + (x >> 1)]
    }
  }

  protected showsLowerCase(): boolean {
    return this.ram[Editor.mode] & 0x80 ? (this.ram[Editor.color] & 0x80) !== 0 : showsLowerCase(this.board)
  }

  protected apply(input: C128Input): void {
    const { board } = this
    const { controls } = board
    if (input.type === 'paddles') controls.paddles[input.port - 1] = { ...input }
    else if (input.type === 'pen') controls.pen = { ...input }
    else if (input.type === 'joystick' && input.port > 2) controls.adapterJoysticks[input.port - 3] = input.state & 0x1f
    else if (input.type !== 'serial') this.applyCommon(input as Input)
    else if (!board.acia) throw new MachineError('serial input needs the option swiftLink')
    else {
      board.acia.feed(input.bytes, board.now)
      board.catchUp()
    }
  }

  /** A program is taken to use the VDC if the editor is there, if that shows a bitmap, or if it runs fast with the VIC-IIe off. */
  get #shown(): Exclude<Screens, 'auto'> {
    if (this.#screens !== 'auto') return this.#screens
    const { vdc, vic, speed } = this.board
    const isVicOff = speed === 2 && !(vic.registers[Register.control1] & Control1.display)
    return this.ram[Editor.mode] & 0x80 || vdc.showsBitmap || isVicOff ? '80' : '40'
  }
}
