/** The kinds of file that hold a program built elsewhere. A page may load this, so it imports none of the toolchain. */
import { isCrt, readCrt } from '../formats/crt.ts'
import { isCvt, loadAddressOf, readCvt } from '../formats/cvt.ts'
import { firstProgram } from '../formats/d64.ts'
import { type DiskFormat, diskFormats } from '../formats/disk-geometry.ts'
import { isP00, readP00 } from '../formats/p00.ts'
import { readPrg } from '../formats/prg.ts'
import type { Program } from '../project/program.ts'

/** Its functions throw a `FormatError` if the file is damaged. */
export interface Reader {
  /** In lower case, without the dot. */
  readonly extension: string
  /** What the program is, once it has been unwrapped. */
  readonly format: Program['format']
  /** Whether the file starts as only this kind does. That counts for more than its name. */
  hasSignature?(file: Uint8Array): boolean
  /** Whether a file that has no signature, and no extension that we know, is to be taken for this kind. */
  resembles?(file: Uint8Array): boolean
  /** The program inside, where the file only wraps it. */
  unwrap?(file: Uint8Array): Uint8Array
  /** Given the unwrapped bytes: where the program's first byte goes in memory. */
  loadAddress(bytes: Uint8Array): number
}

/** Far more than fits in memory, and less than any disk. */
const largestPrg = 0x20000

const prg: Reader = { extension: 'prg', format: 'prg', loadAddress: (bytes) => readPrg(bytes).loadAddress }

/** A drive goes by the image's size, so any disk may be called a D64. */
function disk(format: DiskFormat): Reader {
  return {
    extension: format,
    format,
    resembles: (file) => file.length > largestPrg,
    loadAddress(bytes) {
      const first = firstProgram(bytes)
      return first ? prg.loadAddress(first) : 0
    },
  }
}

export const readers: readonly Reader[] = [
  prg,
  { ...prg, extension: 'p00', hasSignature: isP00, unwrap: readP00 },
  ...diskFormats.map(disk),
  { extension: 'crt', format: 'crt', hasSignature: isCrt, loadAddress: (bytes) => readCrt(bytes).chips[0].address },
  { extension: 'cvt', format: 'cvt', hasSignature: isCvt, loadAddress: (bytes) => loadAddressOf(readCvt(bytes)) },
]

export const prebuiltExtensions: readonly string[] = readers.map(({ extension }) => extension)

/** For messages: "PRG, P00, ... or CVT". */
export const prebuiltKinds = prebuiltExtensions
  .join(', ')
  .toUpperCase()
  .replace(/, (?=\w+$)/, ' or ')

/** Tapes and raw disks. With no signature that we look for, they would be taken for a PRG or a D64. */
export const unreadableExtensions: readonly string[] = ['g64', 't64', 'tap']

/** A PRG has no signature, so it is what any other file is taken for. */
export function readerFor(extension: string, file: Uint8Array): Reader {
  return (
    readers.find((reader) => reader.hasSignature?.(file)) ??
    readers.find((reader) => reader.extension === extension) ??
    readers.find((reader) => reader.resembles?.(file)) ??
    prg
  )
}
