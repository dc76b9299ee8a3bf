import { readCrt } from '../../formats/crt.ts'
import { containers } from '../../formats/program-file.ts'
import { pictureWidth } from '../../machine/chips/vic.ts'
import { toRgba } from '../../machine/chips/vic-pixels.ts'
import { Commodore, type CommodoreOptions, type Input, timingOf } from '../../machine/commodore/commodore.ts'
import type { Key } from '../../machine/commodore/controls.ts'
import { checkRoms, type Roms } from '../../machine/commodore/roms.ts'
import { screenText, showsLowerCase } from '../../machine/commodore/screen-text.ts'
import type { Computer as AnyComputer } from '../../machine/computer.ts'
import { MachineError } from '../../machine/machine-error.ts'
import { Board } from './board.ts'

export { programFile } from '../../formats/program-file.ts'
export type { Input, LoggedInput } from '../../machine/commodore/commodore.ts'
export { keysFor } from '../../machine/commodore/controls.ts'
export type { AudioOutput, Snapshot, Stop } from '../../machine/computer.ts'
export type { StackFrame } from '../../machine/cpu/cpu.ts'
export { Joystick } from '../../machine/joystick.ts'
export { Touch } from '../../machine/touch.ts'
export { type Key, MachineError, type Roms }

/** A computer that has a drive, and takes the C64's input. */
export interface Computer extends AnyComputer {
  disk: Uint8Array
  input(input: Input): void
}

export interface C64Options extends CommodoreOptions {}

/** A Commodore 64. Once made, it stands at the first instruction of its program, or at reset for a cartridge. */
export class C64 extends Commodore<Board, Input> {
  readonly width = pictureWidth
  readonly height: number

  /** Throws a `MachineError` or a `FormatError`, with a message for the user, if the program cannot be started. */
  constructor(options: C64Options) {
    const { roms, program, standard, reu } = options
    const { format, bytes } = program
    checkRoms(roms)
    if (!containers.includes(format)) throw new MachineError(`a C64 runs a prg, d64, d71, d81 or crt, not a ${format}`)
    super(
      new Board(timingOf(standard), roms, format === 'crt' ? readCrt(bytes) : undefined, reu),
      () => new C64(options),
    )
    this.height = this.board.timing.visibleLines
    this.start(options)
  }

  /** The cartridge's selected bank, and a way to change its ROM. */
  get cartridge(): { readonly bank: number; write(bank: number, address: number, bytes: ArrayLike<number>): void } {
    const { cartridge } = this.board.memory
    return { bank: cartridge.bank, write: (bank, address, bytes) => cartridge.reprogram(bank, address, bytes) }
  }

  /** The text screen that the VIC-II shows: 25 lines of 40 characters. */
  screenText(): string {
    return screenText(this.board)
  }

  /** Fills `rgba` with `width` × `height` pixels. In mid-frame, those below the beam are the last frame's. */
  drawTo(rgba: Uint8Array | Uint8ClampedArray): void {
    toRgba(this.board.vic.picture, rgba)
  }

  protected showsLowerCase(): boolean {
    return showsLowerCase(this.board)
  }

  protected apply(input: Input): void {
    this.applyCommon(input)
  }
}
