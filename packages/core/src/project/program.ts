/** A linked program in the container that the user asked for. */
import type { LoadImage, WriteContext } from '../containers/container.ts'
import { containersFor, type ProgramFormat, rawFormat } from '../containers/table.ts'
import type { DiskFormat } from '../formats/disk-geometry.ts'
import { FormatError } from '../formats/format-error.ts'
import type { LinkResult } from '../link/link.ts'
import type { OutputFile } from '../link/output.ts'
import type { Platform } from '../platforms/platform.ts'
import { FileRefused } from '../source/files.ts'
import type { Linked } from '../sources/source-kind.ts'
import { symbolsOf, typesOf } from './names.ts'

export interface Program {
  readonly name: string
  readonly target: string
  /** Only a prebuilt program is on the larger disks. */
  readonly format: ProgramFormat | DiskFormat
  readonly bytes: Uint8Array
  /** Where the program's first byte goes in memory, whatever the container. */
  readonly loadAddress: number
  /** The linker's names, and each label or C name that means one address. */
  readonly symbols: Record<string, number>
  /** The type of each C variable, such as `i16` or `const u8[25][40]`, under one of its names in `symbols`. */
  readonly types: Record<string, string>
  /** For a computer with a memory card: the files that go there beside it, by name, in base 64. */
  readonly files?: Record<string, string>
}

export interface Packaged {
  readonly program: Program | undefined
  readonly companions: readonly OutputFile[]
  readonly formats: readonly ProgramFormat[]
}

const base64 = (bytes: Uint8Array) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))

/** The banks of the ROM that a link has put its program in, if it has. */
export function romBanksIn(platform: Platform, link: LinkResult): LoadImage['romBanks'] {
  return containersFor(platform)
    .map((container) => container.romBanks?.(link))
    .find(Boolean)
}

/** Why the program cannot be put in a container. `fromSource` has the reasons that its entry's kind knows of. */
function obstacleTo(format: ProgramFormat, image: LoadImage, fromSource: Linked['obstacle']): string | undefined {
  const containers = containersFor(image.platform)
  const container = containers.find(({ name }) => name === format)
  if (!container) {
    const choices = containers.map(({ name }) => name).join(', ')
    return `a program for ${image.platform.name} cannot be a ${format}; use ${choices.replace(/, (?=\w+$)/, ' or ')}`
  }
  if (!image.romBanks) return fromSource?.(format)
  if (container.romBanks || format === rawFormat) return undefined
  const rom = containers.find((it) => it.romBanks)
  return `the cfg puts this program in a cartridge's ROM, so it cannot be a ${format}; use ${rom?.name}`
}

/** With no format asked for, it takes the first of the platform's that the program can be. */
export function packageProgram(
  context: WriteContext,
  image: LoadImage,
  asked: ProgramFormat | undefined,
  fromSource: Linked['obstacle'],
): Packaged {
  const possible = containersFor(image.platform).filter(({ name }) => !obstacleTo(name, image, fromSource))
  const formats = possible.map(({ name }) => name)
  const format = asked ?? formats[0]
  try {
    const container = possible.find(({ name }) => name === format)
    if (!container) throw new FormatError(obstacleTo(format, image, fromSource))
    const written = container.write(image, context)
    if (!written) return { program: undefined, companions: [], formats }
    const { bytes, loadAddress, companions = [], bringsCompanions } = written
    const symbols = symbolsOf(image)
    const program: Program = {
      name: image.name,
      target: image.platform.name,
      format,
      bytes,
      loadAddress,
      symbols,
      types: typesOf(image, symbols),
      ...(bringsCompanions && { files: Object.fromEntries(companions.map((it) => [it.name, base64(it.bytes)])) }),
    }
    return { program, companions, formats }
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof FileRefused)) throw error
    context.diagnostics.error(undefined, error.message)
    return { program: undefined, companions: [], formats }
  }
}
