/** The sector image of a 1541 disk. */
import { FormatError } from './format-error.ts'

const fileTypes = ['del', 'seq', 'prg', 'usr', 'rel'] as const

export interface DiskFile {
  /** PETSCII, without its padding. */
  readonly name: Uint8Array
  readonly type: (typeof fileTypes)[number]
  readonly bytes: Uint8Array
}

export interface Disk {
  /** PETSCII, without its padding. */
  readonly name: Uint8Array
  readonly files: readonly DiskFile[]
}

const sectorSize = 256
const payloadSize = 254
const directoryTrack = 18
const standardTracks = 35
const nameLength = 16
const padding = 0xa0
const entrySize = 32
const entriesPerSector = 8
const closedFlag = 0x80
const fileInterleave = 10
const directoryInterleave = 3
const header = { name: 0x90, id: 0xa2, dosType: 0xa5, end: 0xab }
const entry = { type: 2, track: 3, sector: 4, name: 5, blocks: 30 }

type Place = readonly [track: number, sector: number]

function sectorsOn(track: number): number {
  return track <= 17 ? 21 : track <= 24 ? 19 : track <= 30 ? 18 : 17
}

function sectorsBefore(track: number): number {
  let count = 0
  for (let earlier = 1; earlier < track; earlier++) count += sectorsOn(earlier)
  return count
}

function sectorAt(image: Uint8Array, [track, sector]: Place): Uint8Array {
  const start = (sectorsBefore(track) + sector) * sectorSize
  return image.subarray(start, start + sectorSize)
}

function unpadded(bytes: Uint8Array, start: number): Uint8Array {
  const name = bytes.slice(start, start + nameLength)
  const end = name.indexOf(padding)
  return new Uint8Array(end < 0 ? name : name.subarray(0, end))
}

function quoted(name: Uint8Array): string {
  return `"${String.fromCharCode(...name.map((code) => (code >= 0xc1 ? code - 0x80 : code))).replace(/[^ -~]/g, '?')}"`
}

function chain(image: Uint8Array, tracks: number, first: Place, what: string): Uint8Array[] {
  const sectors: Uint8Array[] = []
  const seen = new Set<number>()
  for (let [track, sector] = first; track !== 0; ) {
    if (track > tracks || sector >= sectorsOn(track)) {
      throw new FormatError(`${what} leads to track ${track}, sector ${sector}, which the disk does not have`)
    }
    if (seen.has(track * 256 + sector)) throw new FormatError(`${what} loops at track ${track}, sector ${sector}`)
    seen.add(track * 256 + sector)
    const bytes = sectorAt(image, [track, sector])
    sectors.push(bytes)
    ;[track, sector] = bytes
  }
  return sectors
}

function contentOf(sectors: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(sectors.length * payloadSize)
  for (const [index, sector] of sectors.entries()) bytes.set(sector.subarray(2), index * payloadSize)
  // In the last sector, the link's second byte is the index of the last byte in use.
  const last = sectors.at(-1)
  return last ? bytes.slice(0, bytes.length - payloadSize + Math.max(0, last[1] - 1)) : bytes
}

/** Takes 35, 40 or 42 tracks, with or without a trailing error byte for each sector. */
export function readD64(image: Uint8Array): Disk {
  const tracks = [standardTracks, 40, 42].find((count) =>
    [sectorSize, sectorSize + 1].includes(image.length / sectorsBefore(count + 1)),
  )
  if (!tracks) throw new FormatError(`not a D64 image: it has ${image.length} bytes, where 35 tracks make 174848`)
  const files: DiskFile[] = []
  for (const sector of chain(image, tracks, [directoryTrack, 1], 'the directory')) {
    for (let at = 0; at < sectorSize; at += entrySize) {
      if (!(sector[at + entry.type] & closedFlag)) continue
      const type = fileTypes[sector[at + entry.type] & 7] ?? 'del'
      const name = unpadded(sector, at + entry.name)
      const first: Place = [sector[at + entry.track], sector[at + entry.sector]]
      // DEL entries are directory art, whose links may point anywhere.
      const sectors = type === 'del' ? [] : chain(image, tracks, first, `the file ${quoted(name)}`)
      files.push({ name, type, bytes: contentOf(sectors) })
    }
  }
  return { name: unpadded(sectorAt(image, [directoryTrack, 0]), header.name), files }
}

function interleaved(track: number, step: number, first: number): Place[] {
  const count = sectorsOn(track)
  const order: number[] = []
  for (let sector = first; order.length < count - first; sector = (sector + step) % count) {
    while (sector < first || order.includes(sector)) sector = (sector + 1) % count
    order.push(sector)
  }
  return order.map((sector) => [track, sector])
}

/** Every sector that files may use, from the directory outwards, as the head moves least that way. */
function fileSectors(): Place[] {
  const below = Array.from({ length: directoryTrack - 1 }, (_, index) => directoryTrack - 1 - index)
  const above = Array.from({ length: standardTracks - directoryTrack }, (_, index) => directoryTrack + 1 + index)
  return [...below, ...above].flatMap((track) => interleaved(track, fileInterleave, 0))
}

function blocksOf(file: DiskFile): number {
  return Math.max(1, Math.ceil(file.bytes.length / payloadSize))
}

function putName(sector: Uint8Array, at: number, name: Uint8Array): void {
  if (name.length > nameLength) throw new FormatError(`the name ${quoted(name)} is longer than a disk's 16 characters`)
  sector.fill(padding, at, at + nameLength).set(name, at)
}

function writeHeader(image: Uint8Array, name: Uint8Array, free: readonly Place[]): void {
  const bam = sectorAt(image, [directoryTrack, 0])
  bam.set([directoryTrack, 1, 0x41])
  for (const [track, sector] of free) {
    bam[track * 4]++
    bam[track * 4 + 1 + (sector >> 3)] |= 1 << (sector & 7)
  }
  bam.fill(padding, header.name, header.end)
  putName(bam, header.name, name)
  bam.set([0x36, 0x35], header.id)
  bam.set([0x32, 0x41], header.dosType)
}

function checkFiles(files: readonly DiskFile[], freeBlocks: number, freeEntries: number): void {
  const excess = files.reduce((sum, file) => sum + blocksOf(file), 0) - freeBlocks
  if (excess > 0) throw new FormatError(`the disk is too full by ${excess} blocks: it holds ${freeBlocks}`)
  if (files.length > freeEntries) throw new FormatError(`a disk holds ${freeEntries} files, not ${files.length}`)
  const names = new Set<string>()
  for (const { name, type } of files) {
    if (type === 'rel') throw new FormatError(`${quoted(name)} is a relative file, which cannot be written to a disk`)
    if (type === 'del') continue
    if (names.has(name.join())) throw new FormatError(`two files on the disk are named ${quoted(name)}`)
    names.add(name.join())
  }
}

export function writeD64(disk: Disk): Uint8Array {
  const image = new Uint8Array(sectorsBefore(standardTracks + 1) * sectorSize)
  const free = fileSectors()
  const freeDirectory = interleaved(directoryTrack, directoryInterleave, 1)
  checkFiles(disk.files, free.length, freeDirectory.length * entriesPerSector)
  const directory = freeDirectory.splice(0, Math.max(1, Math.ceil(disk.files.length / entriesPerSector)))
  for (const [index, place] of directory.entries()) sectorAt(image, place).set(directory[index + 1] ?? [0, 0xff])
  for (const [number, file] of disk.files.entries()) {
    const places = free.splice(0, blocksOf(file))
    for (const [index, place] of places.entries()) {
      const part = file.bytes.subarray(index * payloadSize, (index + 1) * payloadSize)
      sectorAt(image, place).set([...(places[index + 1] ?? [0, part.length + 1]), ...part])
    }
    const sector = sectorAt(image, directory[Math.floor(number / entriesPerSector)])
    const at = (number % entriesPerSector) * entrySize
    sector.set([closedFlag | fileTypes.indexOf(file.type), ...places[0]], at + entry.type)
    putName(sector, at + entry.name, file.name)
    sector.set([places.length & 0xff, places.length >> 8], at + entry.blocks)
  }
  writeHeader(image, disk.name, [...free, ...freeDirectory])
  return image
}
