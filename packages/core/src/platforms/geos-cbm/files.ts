/** Whole files, and the chains of sectors that they are made of. */
import { blockSize, Entry, entrySize, Info, isVlir } from '../../formats/cvt.ts'
import { type Place, sectorSize } from '../../formats/disk-geometry.ts'
import { recordsIn } from '../../formats/geos-disk.ts'
import { r0, r1, r2, r3, r4, r5, r6, r7, r9, r10, Var } from './addresses.ts'
import { buildEntry, findFile, freeSlot, linkSize, nameIn, placeIn, saveSlot } from './directory.ts'
import {
  allocate,
  allocateTable,
  chainFrom,
  DiskError,
  DiskStatus,
  getDirHead,
  placeAt,
  putDirHead,
  readSector,
  setFree,
  withStatus,
  writeSector,
} from './disk.ts'
import type { Kernal } from './kernal.ts'

const lastLink = [0, 0xff]
export const infoWord = (k: Kernal, header: number, field: number) => k.word(header + linkSize + field)
export const entryAt = (k: Kernal, address: number) => Uint8Array.from(k.bytes(address, entrySize))

/** Reads to the address in r7, which it advances. The sectors are listed from `fileTrScTab`'s second place on. */
export function readChain(k: Kernal, first: Place, limit: number): void {
  let room = limit
  let listed = Var.fileTrScTab + 2
  for (const [place, sector] of chainFrom(k, first)) {
    const content = sector.subarray(linkSize, sector[0] === 0 ? sector[1] + 1 : sectorSize)
    k.setBytes(r1, place)
    if (content.length > room) throw new DiskError(DiskStatus.overflow)
    if (listed < Var.fileTrScTab + sectorSize - 2) k.setBytes(listed, [...place, sector[0], sector[1]])
    k.setBytes(k.word(r7), content)
    k.setWord(r7, k.word(r7) + content.length)
    room -= content.length
    listed += 2
  }
}

/** Writes to the sectors that `table` lists. */
export function writeChain(k: Kernal, table: number, data: number): void {
  for (let index = 0; k.byte(table + 2 * index) !== 0; index++) {
    const [track, last] = k.bytes(table + 2 * index + 2, 2)
    const content = k.bytes(data + blockSize * index, track === 0 ? Math.max(0, last - 1) : blockSize)
    writeSector(k, placeAt(k, table + 2 * index), [track, last, ...content])
  }
}

/** Gives the number of its sectors. */
export function freeChain(k: Kernal, first: Place): number {
  const chain = [...chainFrom(k, first)]
  for (const [place] of chain) setFree(k, place, true)
  return chain.length
}

function freeFile(k: Kernal, entry: Uint8Array): void {
  getDirHead(k)
  const first = placeIn(entry, Entry.first)
  const records = isVlir({ entry }) ? recordsIn(readSector(k, first)) : []
  for (const start of [placeIn(entry, Entry.info), first, ...records]) freeChain(k, start)
  putDirHead(k)
}

function deleteFile(k: Kernal): void {
  const slot = findFile(k, nameIn(k, k.word(r0)))
  freeFile(k, slot.entry)
  slot.entry[Entry.type] = 0
  saveSlot(k, slot)
}

/** Reads a file's info sector to `fileHeader`. r1 is then its first sector, and r7 its load address. */
export function readInfo(k: Kernal, entry: Uint8Array): void {
  k.setBytes(Var.fileHeader, readSector(k, placeIn(entry, Entry.info)))
  k.setBytes(Var.fileTrScTab, placeIn(entry, Entry.info))
  k.setBytes(r1, placeIn(entry, Entry.first))
  k.setWord(r7, infoWord(k, Var.fileHeader, Info.load))
}

/** Of a VLIR file, the first record. */
export function loadFile(k: Kernal, entry: Uint8Array, address?: number): void {
  readInfo(k, entry)
  if (address !== undefined) k.setWord(r7, address)
  const first = isVlir({ entry }) ? placeIn(readSector(k, placeAt(k, r1)), linkSize) : placeAt(k, r1)
  if (first[0] === 0) throw new DiskError(DiskStatus.invalidRecord)
  readChain(k, first, 0x10000 - k.word(r7))
}

export const files = withStatus({
  GetFHdrInfo: (k) => readInfo(k, entryAt(k, k.word(r9))),
  LdFile: (k) => loadFile(k, entryAt(k, k.word(r9))),
  ReadFile: (k) => readChain(k, placeAt(k, r1), k.word(r2)),
  WriteFile: (k) => writeChain(k, k.word(r6), k.word(r7)),
  FreeFile: (k) => freeFile(k, entryAt(k, k.word(r9))),
  DeleteFile: deleteFile,
  FastDelFile: deleteFile,
  FollowChain(k) {
    const chain = [...chainFrom(k, placeAt(k, r1))]
    k.setBytes(k.word(r3), [...k.bytes(r1, 2), ...chain.flatMap(([, sector]) => [sector[0], sector[1]])])
  },
  /** r4 is a sector's buffer and r1 the next sector. r5H counts the bytes that were taken, of the r5L that it holds. */
  ReadByte(k) {
    const buffer = k.word(r4)
    while (k.byte(r5 + 1) >= k.byte(r5)) {
      if (k.byte(r1) === 0) throw new DiskError(DiskStatus.overflow)
      k.setBytes(buffer, readSector(k, placeAt(k, r1)))
      k.setWord(r1, k.word(buffer))
      k.setBytes(r5, [k.byte(buffer) === 0 ? Math.max(0, k.byte(buffer + 1) - 1) : blockSize, 0])
    }
    k.answer(k.byte(buffer + linkSize + k.ram[r5 + 1]++))
  },
  /** A VLIR file gets an index of empty records, and no data. */
  SaveFile(k) {
    const header = k.word(r9)
    const [start, end] = [Info.load, Info.end].map((field) => infoWord(k, header, field))
    const hasRecords = k.byte(header + linkSize + Info.structure) === 1
    getDirHead(k)
    const slot = freeSlot(k, k.byte(r10))
    // The directory may have grown, which must be on record even if the file does not fit.
    putDirHead(k)
    const [info] = allocate(k, 1)
    const places = allocateTable(k, Var.fileTrScTab, hasRecords ? blockSize : (end - start) & 0xffff)
    writeSector(k, info, [...lastLink, ...k.bytes(header + linkSize, blockSize)])
    if (hasRecords) writeSector(k, places[0], lastLink)
    else writeChain(k, Var.fileTrScTab, start)
    slot.entry.set(buildEntry(k, header, [info, places[0]], 1 + places.length))
    saveSlot(k, slot)
    putDirHead(k)
  },
})
