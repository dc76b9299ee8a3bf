import { expect, test } from 'vitest'
import { readCrt, writeCrt } from './crt.ts'
import { readD64, writeD64 } from './d64.ts'
import { readPrg, sysAddress } from './prg.ts'

const text = (string) => Uint8Array.from(string, (character) => character.charCodeAt(0))
const file = (name, size) => ({
  name: text(name),
  type: 'prg',
  bytes: Uint8Array.from({ length: size }, (_, at) => at % 251),
})
const firstFileSector = 16 * 21 * 256

test('a disk reads back as it was written, with or without error bytes', () => {
  const disk = {
    name: text('DISK'),
    files: [0, 1, 253, 254, 255, 508, 9000, 3, 4, 5].map((size) => file(`F${size}`, size)),
  }
  expect(readD64(writeD64(disk))).toEqual(disk)
  expect(readD64(Uint8Array.from([...writeD64(disk), ...new Uint8Array(683)]))).toEqual(disk)
})

test("a file's sectors are ten apart", () => {
  const image = writeD64({ name: text(''), files: [file('A', 600)] })
  expect([...image.subarray(firstFileSector, firstFileSector + 2)]).toEqual([17, 10])
})

test('a full disk says by how many blocks', () => {
  expect(() => writeD64({ name: text(''), files: [file('A', 667 * 254)] })).toThrow('too full by 3 blocks')
})

test('a looping or short disk image is refused', () => {
  const image = writeD64({ name: text(''), files: [file('A', 600)] })
  image.set([17, 0], firstFileSector)
  expect(() => readD64(image)).toThrow('the file "A" loops at track 17, sector 0')
  expect(() => readD64(image.subarray(1))).toThrow('not a D64 image')
})

test('a cartridge reads back, even where its header length says $20, and not when cut short', () => {
  const cartridge = {
    name: 'GAME',
    hardware: 19,
    exrom: 0,
    game: 1,
    chips: [{ bank: 1, address: 0x8000, bytes: text('ROM') }],
  }
  const image = writeCrt(cartridge)
  image[0x13] = 0x20
  expect(readCrt(image)).toEqual(cartridge)
  expect(() => readCrt(image.subarray(0, -2))).toThrow('lacks 2 bytes')
})

test('the SYS address is read from the BASIC line', () => {
  expect(sysAddress(readPrg(text('\x01\x08\x0d\x08\x0a\x00\x9e (2064)\0\0\0')))).toBe(2064)
  expect(sysAddress(readPrg(text('\x00\xc0\x60')))).toBeUndefined()
})
