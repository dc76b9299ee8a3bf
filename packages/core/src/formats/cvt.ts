/** Convert files, which hold one GEOS file as blocks of 254 bytes: its directory entry, its info sector, then its data. */
import { FormatError } from './format-error.ts'

export const blockSize = 254
export const mostRecords = 127

/** Offsets in a directory entry, which here lacks the two bytes of a sector's link. */
export const Entry = { type: 0, first: 1, name: 3, info: 19, structure: 21, kind: 22, date: 23, blocks: 28 } as const
export const entrySize = 30

/** Offsets in an info sector, which here lacks its link too. */
export const Info = { type: 66, kind: 67, structure: 68, load: 69, end: 71, start: 73, className: 75 } as const

export const Kind = { deskAccessory: 5, application: 6, autoExec: 14 } as const

export interface GeosFile {
  readonly entry: Uint8Array
  readonly info: Uint8Array
  /** A sequential file has one. In a VLIR file, an empty record is absent. */
  readonly records: readonly (Uint8Array | undefined)[]
}

const signature = ' formatted GEOS file'

export const isVlir = ({ entry }: Pick<GeosFile, 'entry'>) => entry[Entry.structure] === 1

export function isCvt(bytes: Uint8Array): boolean {
  const text = String.fromCharCode(...bytes.subarray(entrySize, entrySize + 3 + signature.length))
  return text === `PRG${signature}` || text === `SEQ${signature}`
}

export function loadAddressOf({ info }: GeosFile): number {
  return info[Info.load] | (info[Info.load + 1] << 8)
}

/** Throws a `FormatError` if it is not one, or is cut short. */
export function readCvt(bytes: Uint8Array): GeosFile {
  if (!isCvt(bytes)) throw new FormatError("not a GEOS Convert file: it lacks the words 'formatted GEOS file'")
  const block = (index: number) => bytes.slice(index * blockSize, (index + 1) * blockSize)
  const entry = bytes.slice(0, entrySize)
  const info = block(1)
  const headerBlocks = isVlir({ entry }) ? 3 : 2
  if (bytes.length < headerBlocks * blockSize) throw new FormatError('the Convert file ends within its header')
  if (!isVlir({ entry })) return { entry, info, records: [bytes.slice(2 * blockSize)] }

  // Each record is given as its number of blocks, and the index of the last byte in its last sector.
  const table = block(2)
  const records: (Uint8Array | undefined)[] = []
  let start = headerBlocks * blockSize
  while (records.length < mostRecords) {
    const [blocks, last] = table.subarray(2 * records.length)
    if (blocks === 0 && last === 0) break
    const size = (blocks - 1) * blockSize + Math.max(0, last - 1)
    if (blocks > 0 && size > 0 && start + size > bytes.length)
      throw new FormatError(`the Convert file ends within record ${records.length}`)
    records.push(blocks > 0 ? bytes.slice(start, start + size) : undefined)
    start += blocks * blockSize
  }
  return { entry, info, records }
}
