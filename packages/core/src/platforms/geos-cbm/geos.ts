import { Entry } from '../../formats/cvt.ts'
import { isDiskFormat } from '../../formats/disk-geometry.ts'
import { applicationOn, diskFor } from '../../formats/geos-disk.ts'
import { nameAt } from '../../formats/sector-disk.ts'
import { pictureWidth } from '../../machine/chips/vic.ts'
import { toRgba } from '../../machine/chips/vic-pixels.ts'
import { Commodore, type CommodoreOptions, type Input, timingOf } from '../../machine/commodore/commodore.ts'
import { checkRoms } from '../../machine/commodore/roms.ts'
import type { OperatingSystem } from '../../machine/computer.ts'
import { MachineError } from '../../machine/machine-error.ts'
import { screenWidth, Var } from './addresses.ts'
import { GeosBoard, type Pointer } from './board.ts'
import { heldPointers } from './context.ts'
import { dialogs } from './dialogs.ts'
import { directory } from './directory.ts'
import { attempt, disk, openDisk } from './disk.ts'
import { files } from './files.ts'
import { graphics } from './graphics.ts'
import { icons } from './icons.ts'
import { input } from './input.ts'
import { Kernal } from './kernal.ts'
import { memory } from './memory.ts'
import { menus } from './menus.ts'
import { patches, watchTables } from './patches.ts'
import { processes } from './processes.ts'
import { records, refreshOpenFile } from './records.ts'
import { screenText } from './screen-text.ts'
import { sprites } from './sprites.ts'
import { boot, system } from './start-up.ts'
import { text } from './text.ts'

export type GeosInput = Input | ({ readonly type: 'pointer' } & Pointer)

export interface GeosOptions extends Omit<CommodoreOptions, 'program' | 'disk'> {
  /** A Convert file, which is put on a disk of its own, or a disk, whose first application is started. */
  readonly program: { readonly format: string; readonly bytes: Uint8Array }
}

const routines = {
  ...graphics,
  ...text,
  ...sprites,
  ...input,
  ...processes,
  ...menus,
  ...icons,
  ...dialogs,
  ...memory,
  ...disk,
  ...directory,
  ...files,
  ...records,
  ...system,
  ...patches,
}

/** An RTS at $C000. The C64 starts that, and so has its own KERNAL set up for an application that calls it. */
const placeholder = { format: 'prg', bytes: Uint8Array.of(0x00, 0xc0, 0x60) } as const
const kilobytesPerBank = 64
const firstScreenLine = 51

/** Where the top left corner of GEOS's screen is in the picture. */
export function screenOrigin(standard: GeosOptions['standard']): { readonly x: number; readonly y: number } {
  return { x: (pictureWidth - screenWidth) / 2, y: firstScreenLine - timingOf(standard).firstVisibleLine }
}

/**
 * A C64 with a stand-in for GEOS's kernal. It has the members of `C64`. Once made, it stands at the first instruction
 * of its application.
 */
export class Geos extends Commodore<GeosBoard, GeosInput> {
  readonly width = pictureWidth
  readonly height: number
  readonly cartridge = { bank: 0, write: () => {} }
  readonly #kernal: Kernal

  /** Throws a `MachineError` or a `FormatError`, with a message for the user, if the application cannot be started. */
  constructor(options: GeosOptions) {
    const { roms, standard, reu = 0 } = options
    const { format, bytes } = options.program
    checkRoms(roms)
    if (format !== 'cvt' && !isDiskFormat(format))
      throw new MachineError(`GEOS runs a cvt, d64, d71 or d81, not a ${format}`)
    const mounted = diskFor(format, bytes)
    const name = nameAt(applicationOn(mounted).entry, Entry.name)
    super(new GeosBoard(timingOf(standard), roms, undefined, reu), () => new Geos(options))
    this.height = this.board.timing.visibleLines
    this.start({ roms, program: placeholder, disk: mounted.image })
    this.#kernal = new Kernal(this.board, routines)
    const status = boot(this.#kernal, name, reu / kilobytesPerBank)
    if (status !== 0) throw new MachineError(`the application cannot be loaded: GEOS's disk error ${status}`)
  }

  get operatingSystem(): OperatingSystem {
    return { pointers: heldPointers(this.#kernal), beforePatch: () => watchTables(this.#kernal) }
  }

  override get disk(): Uint8Array {
    return super.disk
  }

  /** GEOS takes note of the new disk at once, unless it has changes to write to the old one. */
  override set disk(image: Uint8Array) {
    const kernal = this.#kernal
    const { a, x, result } = kernal.cpu
    super.disk = image
    if (!kernal.byte(Var.fileWritten)) attempt(kernal, () => [openDisk, refreshOpenFile].map((step) => step(kernal)))
    Object.assign(kernal.cpu, { a, x, result })
  }

  /** The text that stands on the screen in the system font, a line for each baseline. */
  screenText(): string {
    return screenText(this.ram)
  }

  drawTo(rgba: Uint8Array | Uint8ClampedArray): void {
    toRgba(this.board.vic.picture, rgba)
  }

  protected showsLowerCase(): boolean {
    return true
  }

  protected apply(input: GeosInput): void {
    if (input.type === 'pointer') this.board.pointer = { x: input.x | 0, y: input.y | 0, buttons: input.buttons }
    else this.applyCommon(input)
  }
}
