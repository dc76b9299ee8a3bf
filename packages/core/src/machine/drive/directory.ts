import type { Disk, DiskFile } from '../../formats/d64.ts'

const blocksOnDisk = 664
const bytesPerBlock = 254
const listingAddress = 0x0401
const reverseOn = '\x12'

/** The drive handles PETSCII as strings of byte values. */
export function textOf(bytes: Iterable<number>): string {
  return Array.from(bytes, (code) => String.fromCharCode(code)).join('')
}

export function bytesOf(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0))
}

/** `?` matches one character, and `*` all the rest. */
export function matches(pattern: string, file: DiskFile): boolean {
  const name = textOf(file.name)
  const [fixed, rest] = pattern.split('*')
  if (rest === undefined ? name.length !== fixed.length : name.length < fixed.length) return false
  return [...fixed].every((character, index) => character === '?' || character === name[index])
}

function blocksOf(file: DiskFile): number {
  return file.type === 'del' ? 0 : Math.max(1, Math.ceil(file.bytes.length / bytesPerBlock))
}

/** The directory as a 1541 sends it: a BASIC program whose line numbers are sizes, 32 bytes for each file. */
export function listDirectory(disk: Disk, id: string, pattern: string): number[] {
  const line = (number: number, text: string) => [1, 1, number & 0xff, number >> 8, ...bytesOf(text), 0]
  const entry = (file: DiskFile) => {
    const indent = ' '.repeat(Math.max(0, 4 - String(blocksOf(file)).length))
    return line(blocksOf(file), `${indent}${`"${textOf(file.name)}"`.padEnd(19)}${file.type.toUpperCase()}`.padEnd(27))
  }
  const free = disk.files.reduce((left, file) => left - blocksOf(file), blocksOnDisk)
  return [
    ...[listingAddress & 0xff, listingAddress >> 8],
    ...line(0, `${reverseOn}"${textOf(disk.name).padEnd(16)}" ${id}`),
    ...disk.files.filter((file) => matches(pattern, file)).flatMap(entry),
    ...line(Math.max(0, free), 'BLOCKS FREE.'.padEnd(25)),
    ...[0, 0],
  ]
}
