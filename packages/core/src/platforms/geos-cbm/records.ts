/** The one open VLIR file. Its index is in `fileHeader`, and goes back to the disk when the file is updated. */
import { Entry, entrySize, isVlir, mostRecords } from '../../formats/cvt.ts'
import { type Place, sectorSize } from '../../formats/disk-geometry.ts'
import { recordsIn } from '../../formats/geos-disk.ts'
import { Own, r0, r1, r2, r7, Var } from './addresses.ts'
import { findFile, linkSize, nameIn, placeIn, stamp } from './directory.ts'
import {
  allocateTable,
  DiskError,
  DiskStatus,
  getDirHead,
  placeAt,
  putDirHead,
  readSector,
  withStatus,
  writeSector,
} from './disk.ts'
import { freeChain, readChain, writeChain } from './files.ts'
import type { Kernal } from './kernal.ts'

const noRecord = 0xff
const emptyRecord: Place = [0, 0xff]

function indexOf(k: Kernal): Place[] {
  if (k.byte(Own.recordIndex) === 0) throw new DiskError(DiskStatus.unopened)
  return Array.from({ length: k.byte(Var.usedRecords) }, (_, at) => placeAt(k, Var.fileHeader + linkSize + 2 * at))
}

/** Leaves the record's first sector in r1, and its track in Y. */
function point(k: Kernal, record: number): Place {
  const place = indexOf(k)[record]
  if (!place) throw new DiskError(DiskStatus.invalidRecord)
  k.setByte(Var.curRecord, record)
  k.setBytes(r1, place)
  k.cpu.y = place[0]
  k.answer(record)
  return place
}

const current = (k: Kernal) => point(k, k.byte(Var.curRecord))

function beginChange(k: Kernal): void {
  if (k.byte(Var.fileWritten) === 0) getDirHead(k)
  k.setByte(Var.fileWritten, 0xff)
}

function splice(k: Kernal, at: number, removed: number, ...added: Place[]): void {
  const index = indexOf(k).toSpliced(at, removed, ...added)
  if (index.length > mostRecords) throw new DiskError(DiskStatus.outOfRecords)
  beginChange(k)
  k.ram.fill(0, Var.fileHeader + linkSize, Var.fileHeader + sectorSize)
  k.setBytes(Var.fileHeader + linkSize, index.flat())
  k.setByte(Var.usedRecords, index.length)
}

const grow = (k: Kernal, blocks: number) => k.setWord(Var.fileSize, k.word(Var.fileSize) + blocks)

function emptyCurrent(k: Kernal): void {
  const first = current(k)
  splice(k, k.byte(Var.curRecord), 1, emptyRecord)
  grow(k, -freeChain(k, first))
}

function update(k: Kernal): void {
  if (k.byte(Own.recordIndex) === 0 || k.byte(Var.fileWritten) === 0) return
  writeSector(k, placeAt(k, Own.recordIndex), k.bytes(Var.fileHeader, sectorSize))
  const sector = readSector(k, placeAt(k, Own.recordEntry))
  const entry = sector.subarray(k.byte(Own.recordEntry + 2))
  stamp(k, entry)
  entry.set(k.bytes(Var.fileSize, 2), Entry.blocks)
  writeSector(k, placeAt(k, Own.recordEntry), sector)
  putDirHead(k)
  k.setByte(Var.fileWritten, 0)
}

function readIndex(k: Kernal, entry: Uint8Array): void {
  const index = readSector(k, placeIn(entry, Entry.first))
  k.setBytes(Var.fileHeader, index)
  k.setBytes(Own.recordIndex, placeIn(entry, Entry.first))
  k.setBytes(Var.usedRecords, [recordsIn(index).length, 0, ...entry.subarray(Entry.blocks, entrySize)])
}

/** After a new build has been put on the disk, an application that reads its own records must find the new ones. */
export function refreshOpenFile(k: Kernal): void {
  if (k.byte(Own.recordIndex) === 0) return
  const entry = readSector(k, placeAt(k, Own.recordEntry)).subarray(k.byte(Own.recordEntry + 2))
  if (isVlir({ entry })) readIndex(k, entry)
}

export const records = withStatus({
  OpenRecordFile(k) {
    k.setByte(Own.recordIndex, 0)
    const { place, offset, entry } = findFile(k, nameIn(k, k.word(r0)))
    if (!isVlir({ entry })) throw new DiskError(DiskStatus.wrongStructure)
    k.setBytes(Own.recordEntry, [...place, offset])
    readIndex(k, entry)
    k.setByte(Var.curRecord, k.byte(Var.usedRecords) > 0 ? 0 : noRecord)
  },
  UpdateRecordFile: update,
  CloseRecordFile(k) {
    update(k)
    k.setByte(Own.recordIndex, 0)
  },
  PointRecord: (k) => point(k, k.cpu.a),
  NextRecord: (k) => point(k, (k.byte(Var.curRecord) + 1) & 0xff),
  PreviousRecord: (k) => point(k, k.byte(Var.curRecord) - 1),
  AppendRecord(k) {
    const record = (k.byte(Var.curRecord) + 1) & 0xff
    splice(k, record, 0, emptyRecord)
    point(k, record)
  },
  InsertRecord(k) {
    current(k)
    splice(k, k.byte(Var.curRecord), 0, emptyRecord)
  },
  DeleteRecord(k) {
    emptyCurrent(k)
    splice(k, k.byte(Var.curRecord), 1)
    k.setByte(Var.curRecord, Math.min(k.byte(Var.curRecord), k.byte(Var.usedRecords) - 1))
  },
  /** A is 0 for an empty record. */
  ReadRecord(k) {
    const first = current(k)
    k.answer(first[0] === 0 ? 0 : 0xff)
    readChain(k, first, k.word(r2))
  },
  WriteRecord(k) {
    emptyCurrent(k)
    if (k.word(r2) === 0) return
    const places = allocateTable(k, Var.fileTrScTab, k.word(r2))
    writeChain(k, Var.fileTrScTab, k.word(r7))
    splice(k, k.byte(Var.curRecord), 1, places[0])
    grow(k, places.length)
  },
})
