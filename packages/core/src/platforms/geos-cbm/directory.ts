/** The directory. Its sectors pass through `diskBlkBuf`, where programs read and change them. */
import { Entry, entrySize, Info } from '../../formats/cvt.ts'
import { interleaved, type Place, sectorSize } from '../../formats/disk-geometry.ts'
import { nameAt, padded } from '../../formats/sector-disk.ts'
import { nameEntrySize, r0, r1, r2, r5, r6, r7, r9, r10, Var } from './addresses.ts'
import {
  chainFrom,
  DiskError,
  DiskStatus,
  diskOf,
  isFree,
  placeAt,
  readSector,
  setFree,
  withStatus,
  writeSector,
} from './disk.ts'
import type { Kernal } from './kernal.ts'

export interface Slot {
  readonly place: Place
  readonly sector: Uint8Array
  /** Of `entry` in `sector`. */
  readonly offset: number
  readonly entry: Uint8Array
}

export const linkSize = 2
const slotSize = linkSize + entrySize
const longestName = 16

export const placeIn = (bytes: Uint8Array, at: number): Place => [bytes[at], bytes[at + 1]]
export const nameIn = (k: Kernal, address: number) => Uint8Array.from(k.string(address, longestName))

function* slotsOf(k: Kernal): Iterable<Slot> {
  for (const [place, sector] of chainFrom(k, diskOf(k).geometry.directory))
    for (let offset = linkSize; offset < sectorSize; offset += slotSize)
      yield { place, sector, offset, entry: sector.subarray(offset, offset + entrySize) }
}

/** Leaves a slot where GEOS does: its sector in `diskBlkBuf` and r1, and its address in r5. */
function expose(k: Kernal, slot: Slot): Slot {
  k.setBytes(Var.diskBlkBuf, slot.sector)
  k.setBytes(r1, slot.place)
  k.setWord(r5, Var.diskBlkBuf + slot.offset)
  return slot
}

export function findFile(k: Kernal, name: Uint8Array): Slot {
  for (const slot of slotsOf(k)) {
    if (slot.entry[Entry.type] === 0 || `${nameAt(slot.entry, Entry.name)}` !== `${name}`) continue
    k.setBytes(Var.dirEntryBuf, slot.entry)
    return expose(k, slot)
  }
  throw new DiskError(DiskStatus.fileNotFound)
}

export const saveSlot = (k: Kernal, { place, sector }: Slot) => writeSector(k, place, sector)

/** The first from a page on. The directory grows if it must, which changes the map in memory. */
export function freeSlot(k: Kernal, page: number): Slot {
  const { geometry } = diskOf(k)
  for (;;) {
    const slots = [...slotsOf(k)]
    const free = slots.slice((page * sectorSize) / slotSize).find(({ entry }) => entry[Entry.type] === 0)
    if (free) return expose(k, free)
    const next = interleaved(geometry, geometry.directory, geometry.directoryInterleave).find((it) => isFree(k, it))
    if (!next) throw new DiskError(DiskStatus.fullDirectory)
    setFree(k, next, false)
    writeSector(k, next, [0, 0xff])
    slots[slots.length - 1].sector.set(next)
    saveSlot(k, slots[slots.length - 1])
  }
}

/** The files of a kind whose class starts with the string at `prefix`, if that is not 0. */
export function namesOfKind(k: Kernal, kind: number, prefix: number): Uint8Array[] {
  const wanted = prefix ? k.string(prefix) : []
  const isOfClass = (entry: Uint8Array) => {
    const info = wanted.length > 0 && entry[Entry.info] ? readSector(k, placeIn(entry, Entry.info)) : []
    return wanted.every((code, at) => info[linkSize + Info.className + at] === code)
  }
  const entries = Array.from(slotsOf(k), ({ entry }) => entry)
  const found = entries.filter((entry) => entry[Entry.type] !== 0 && entry[Entry.kind] === kind && isOfClass(entry))
  return found.map((entry) => nameAt(entry, Entry.name))
}

export const stamp = (k: Kernal, entry: Uint8Array) => entry.set(k.bytes(Var.date, 5), Entry.date)

/** An entry for the info sector at `header`, whose first word points to the name. */
export function buildEntry(k: Kernal, header: number, [info, first]: readonly Place[], blocks: number): Uint8Array {
  const [type, kind, structure] = k.bytes(header + linkSize + Info.type, 3)
  const entry = new Uint8Array(entrySize)
  entry.set([type, ...first, ...padded(nameIn(k, k.word(header))), ...info, structure, kind])
  entry.set([blocks & 0xff, blocks >> 8], Entry.blocks)
  stamp(k, entry)
  k.setBytes(Var.dirEntryBuf, entry)
  return entry
}

const givenEntry = (k: Kernal) =>
  buildEntry(
    k,
    k.word(r9),
    [0, 2].map((at) => placeAt(k, k.word(r6) + at)),
    k.word(r2),
  )

function showSector(k: Kernal, place: Place): void {
  const sector = readSector(k, place)
  expose(k, { place, sector, offset: linkSize, entry: sector })
}

export const directory = withStatus({
  FindFile: (k) => findFile(k, nameIn(k, k.word(r6))),
  /** It counts r7H down by one for each name. */
  FindFTypes(k) {
    const names = namesOfKind(k, k.byte(r7), k.word(r10)).slice(0, k.byte(r7 + 1))
    k.setBytes(k.word(r6), new Uint8Array(nameEntrySize * k.byte(r7 + 1)))
    for (const [index, name] of names.entries()) k.setBytes(k.word(r6) + nameEntrySize * index, name)
    k.setByte(r7 + 1, k.byte(r7 + 1) - names.length)
  },
  Get1stDirEntry(k) {
    showSector(k, diskOf(k).geometry.directory)
    k.cpu.y = 0
  },
  /** Y is not 0 after the last. */
  GetNxtDirEntry(k) {
    const isInSector = k.word(r5) + slotSize < Var.diskBlkBuf + sectorSize
    k.cpu.y = isInSector || k.byte(Var.diskBlkBuf) !== 0 ? 0 : 0xff
    if (isInSector) k.setWord(r5, k.word(r5) + slotSize)
    else if (k.cpu.y === 0) showSector(k, placeAt(k, Var.diskBlkBuf))
  },
  GetFreeDirBlk(k) {
    k.cpu.y = freeSlot(k, k.byte(r10)).offset
  },
  BldGDirEntry: givenEntry,
  SetGDirEntry(k) {
    const slot = freeSlot(k, k.byte(r10))
    slot.entry.set(givenEntry(k))
    saveSlot(k, slot)
  },
  RenameFile(k) {
    const name = padded(nameIn(k, k.word(r0)))
    const slot = findFile(k, nameIn(k, k.word(r6)))
    slot.entry.set(name, Entry.name)
    saveSlot(k, slot)
  },
})
