/** Sectors of the disk in drive 8, and its map. As in GEOS, the map is changed in memory until `PutDirHead`. */
import { blockSize } from '../../formats/cvt.ts'
import { fileSectors, type Place, type Spot, sectorSize } from '../../formats/disk-geometry.ts'
import { geosMark, Header, hasGeosMark } from '../../formats/geos-disk.ts'
import { padded } from '../../formats/sector-disk.ts'
import { r1, r2, r3, r4, r5, r6, Var } from './addresses.ts'
import type { Kernal, Routines } from './kernal.ts'

export const DiskStatus = {
  invalidTrack: 2,
  noSpace: 3,
  fullDirectory: 4,
  fileNotFound: 5,
  badMap: 6,
  unopened: 7,
  invalidRecord: 8,
  outOfRecords: 9,
  wrongStructure: 10,
  overflow: 11,
  deviceNotFound: 13,
} as const

/** Ends a routine with a code in X. */
export class DiskError extends Error {
  readonly status: number

  constructor(status: number) {
    super(`disk error ${status}`)
    this.status = status
  }
}

export const driveNumber = 8
/** About what a 1541 takes under GEOS's fast loader, without its seeks. */
const cyclesPerSector = 25000
const driveTypes = { d64: 1, d71: 2, d81: 3 } as const

/** Sets X to the status of `action`. */
export function attempt(k: Kernal, action: (k: Kernal) => unknown): void {
  try {
    action(k)
    k.cpu.x = 0
  } catch (error) {
    if (!(error instanceof DiskError)) throw error
    k.cpu.x = error.status
  }
}

/** Routines that give their status in X. */
export function withStatus(routines: Record<string, (k: Kernal) => unknown>): Routines {
  return Object.fromEntries(Object.entries(routines).map(([name, action]) => [name, (k) => attempt(k, action)]))
}

export const diskOf = (k: Kernal) => k.board.drive.slot.disk
export const placeAt = (k: Kernal, address: number): Place => [k.byte(address), k.byte(address + 1)]

function checked(k: Kernal, place: Place): Place {
  if (k.byte(Var.curDrive) !== driveNumber) throw new DiskError(DiskStatus.deviceNotFound)
  if (!diskOf(k).has(place)) throw new DiskError(DiskStatus.invalidTrack)
  return place
}

export function readSector(k: Kernal, place: Place): Uint8Array {
  k.spend(cyclesPerSector)
  return diskOf(k).sector(checked(k, place)).slice()
}

/** What `bytes` lacks of a whole sector is zeros. */
export function writeSector(k: Kernal, place: Place, bytes: ArrayLike<number>): void {
  k.spend(2 * cyclesPerSector)
  k.board.drive.slot.writable().sector(checked(k, place)).fill(0).set(bytes)
}

/** Each sector that is linked from `first` on, with its content. */
export function* chainFrom(k: Kernal, first: Place): Iterable<readonly [Place, Uint8Array]> {
  const seen = new Set<string>()
  for (let place = first; place[0] !== 0; ) {
    if (seen.has(`${place}`)) throw new DiskError(DiskStatus.invalidTrack)
    seen.add(`${place}`)
    const sector = readSector(k, place)
    yield [place, sector]
    place = [sector[0], sector[1]]
  }
}

/** The sectors of the header and the map, each with its buffer. */
function headSectors(k: Kernal): (readonly [Place, number])[] {
  const { header, bamEntry, trackCounts } = diskOf(k).geometry
  const places = [header[0], bamEntry(1).bits[0], bamEntry(trackCounts[0]).bits[0]]
  const distinct = places.filter((place, index) => places.findIndex((it) => `${it}` === `${place}`) === index)
  return distinct.map((place, index) => [place, [Var.curDirHead, Var.dir2Head, Var.dir3Head][index]])
}

export function getDirHead(k: Kernal): void {
  for (const [place, buffer] of headSectors(k)) k.setBytes(buffer, readSector(k, place))
}

export function putDirHead(k: Kernal): void {
  for (const [place, buffer] of headSectors(k)) writeSector(k, place, k.bytes(buffer, sectorSize))
}

/** Where a track's count of free sectors is in memory, and the sector's bit. */
function mapEntry(k: Kernal, place: Place) {
  const { geometry } = diskOf(k)
  if (checked(k, place)[0] > geometry.trackCounts[0]) throw new DiskError(DiskStatus.invalidTrack)
  const buffers = headSectors(k)
  const inMemory = ([sector, offset]: Spot) => (buffers.find(([it]) => `${it}` === `${sector}`)?.[1] ?? 0) + offset
  const { count, bits } = geometry.bamEntry(place[0])
  return { count: inMemory(count), byte: inMemory(bits) + (place[1] >> 3), mask: 1 << (place[1] & 7) }
}

export function isFree(k: Kernal, place: Place): boolean {
  const { byte, mask } = mapEntry(k, place)
  return (k.byte(byte) & mask) !== 0
}

export function setFree(k: Kernal, place: Place, free: boolean): void {
  const { count, byte, mask } = mapEntry(k, place)
  if (isFree(k, place) === free) throw new DiskError(DiskStatus.badMap)
  k.setBits(byte, mask, free)
  k.setByte(count, k.byte(count) + (free ? 1 : -1))
  k.spend(200)
}

/** Takes `count` sectors, looking from `start` on, or takes none. */
export function allocate(k: Kernal, count: number, start?: Place): Place[] {
  const all = fileSectors(diskOf(k).geometry)
  const first = Math.max(
    0,
    all.findIndex((place) => `${place}` === `${start}`),
  )
  const places: Place[] = []
  for (const place of [...all.slice(first), ...all.slice(0, first)])
    if (places.length < count && isFree(k, place)) places.push(place)
  if (places.length < count) throw new DiskError(DiskStatus.noSpace)
  for (const place of places) setFree(k, place, false)
  return places
}

/** Sectors for `size` bytes. They are also listed at `table`, ending in the last one's link. */
export function allocateTable(k: Kernal, table: number, size: number, start?: Place): Place[] {
  const places = allocate(k, Math.max(1, Math.ceil(size / blockSize)), start)
  k.setBytes(table, [...places.flat(), 0, size - (places.length - 1) * blockSize + 1])
  return places
}

function allocateBlocks(k: Kernal, start?: Place): void {
  const places = allocateTable(k, k.word(r6), k.word(r2), start)
  k.setWord(r2, places.length)
  k.setBytes(r3, places[places.length - 1])
}

function checkMark(k: Kernal, header: number): void {
  k.answer(hasGeosMark(k.ram.subarray(header)) ? 0xff : 0)
  k.setByte(Var.isGEOS, k.cpu.a)
}

export function openDisk(k: Kernal): void {
  const { name, id, geometry } = diskOf(k)
  getDirHead(k)
  checkMark(k, Var.curDirHead)
  k.setBytes(Var.diskName, [...padded(name), ...id.subarray(0, 2)])
  for (const address of [Var.driveType, Var.curType]) k.setByte(address, driveTypes[geometry.format])
  k.setByte(Var.diskOpenFlg, 0xff)
}

const getBlock = (k: Kernal) => k.setBytes(k.word(r4), readSector(k, placeAt(k, r1)))
const putBlock = (k: Kernal) => writeSector(k, placeAt(k, r1), k.bytes(k.word(r4), sectorSize))
const findDrive = (k: Kernal) => checked(k, diskOf(k).geometry.directory)

function throughBuffer(action: (k: Kernal) => void) {
  return (k: Kernal) => {
    k.setWord(r4, Var.diskBlkBuf)
    action(k)
  }
}

export const disk = withStatus({
  GetBlock: getBlock,
  ReadBlock: getBlock,
  ReadBuff: throughBuffer(getBlock),
  PutBlock: putBlock,
  WriteBlock: putBlock,
  VerWriteBlock: putBlock,
  WriteBuff: throughBuffer(putBlock),
  GetDirHead: getDirHead,
  PutDirHead: putDirHead,
  NewDisk: findDrive,
  EnterTurbo: findDrive,
  ExitTurbo: findDrive,
  PurgeTurbo: findDrive,
  ReadLink: (k) => k.setBytes(k.word(r4), readSector(k, placeAt(k, r1)).subarray(0, 2)),
  OpenDisk(k) {
    openDisk(k)
    k.setWord(r5, Var.diskName)
  },
  SetDevice(k) {
    k.setByte(Var.curDevice, k.cpu.a)
    if (k.cpu.a >= driveNumber && k.cpu.a < driveNumber + 4) k.setByte(Var.curDrive, k.cpu.a)
  },
  SetGEOSDisk(k) {
    getDirHead(k)
    if (hasGeosMark(k.ram.subarray(Var.curDirHead))) return
    const [border] = allocate(k, 1)
    writeSector(k, border, [0, 0xff])
    k.setBytes(Var.curDirHead + Header.border, [...border, ...geosMark])
    putDirHead(k)
  },
  ChkDkGEOS: (k) => checkMark(k, k.word(r5)),
  CalcBlksFree(k) {
    const all = fileSectors(diskOf(k).geometry)
    k.setWord(r4, all.filter((place) => isFree(k, place)).length)
    k.setWord(r3, all.length)
    k.spend(1500)
  },
  /** X says where the pointer goes. cc65's library then takes X for a status, as after any other disk routine. */
  GetPtrCurDkNm: (k) => k.setWord(k.cpu.x, Var.diskName),
  FindBAMBit(k) {
    const { byte, mask } = mapEntry(k, placeAt(k, r6))
    k.answer(k.byte(byte) & mask)
  },
  FreeBlock: (k) => setFree(k, placeAt(k, r6), true),
  AllocateBlock: (k) => setFree(k, placeAt(k, r6), false),
  SetNextFree: (k) => k.setBytes(r3, allocate(k, 1, placeAt(k, r3))[0]),
  BlkAlloc: (k) => allocateBlocks(k),
  NxtBlkAlloc: (k) => allocateBlocks(k, placeAt(k, r3)),
})
