import { expect, test } from 'vitest'
import { writeCrt } from '../../packages/core/src/formats/crt.ts'
import { writeD64 } from '../../packages/core/src/formats/d64.ts'
import { prebuiltProgram } from '../../packages/core/src/platforms/prebuilt.ts'
import { Host } from './drive-host.ts'
import { bytesOf, prg, runFrames, seeded, start } from './support.ts'

const basic = bytesOf('\x01\x08\x0b\x08\x0a\x00\x9e2061\0\0\0\xee\x20\xd0\x60')
const files = Array.from({ length: 10 }, (_, at) => ({
  name: bytesOf(`F${at}`),
  type: 'prg',
  bytes: prg(`rts | .res ${at * 100}`),
}))
const disk = (format) => writeD64({ name: bytesOf('TEST'), files }, format)
const chips = [0, 1, 2].map((bank) => ({ bank, address: 0x8000, bytes: bytesOf('\x09\x80\x09\x80\xc3\xc2\xcd80\x60') }))
const cartridge = (hardware) => writeCrt({ name: 'TEST', hardware, exrom: 0, game: 1, chips })

/** Changes a few bytes in or beside those that are in use, and sometimes the length. */
function mutate(original, used, random) {
  const bytes = original.slice(0, random(8) ? original.length : random(original.length))
  for (let count = 1 + random(12); count > 0; count--) {
    bytes[used[random(used.length)] + random(2)] = [random(256), random(42), 0, 0xff][random(4)]
  }
  return bytes
}

test.for([
  ['prg', basic],
  ['p00', Uint8Array.from([...bytesOf('C64File\0TEST'.padEnd(26, '\0')), ...basic])],
  ['d64', disk('d64')],
  ['d71', disk('d71')],
  ['d81', disk('d81')],
  ['crt', cartridge(19)],
  ['crt', cartridge(32)],
])('a damaged %s is read, mounted and used, or refused with a message', ([extension, original]) => {
  const random = seeded(original.length)
  const used = [...original.keys()].filter(
    (at) => original.length < 1000 || (original[at] !== 0 && original[at] !== 0xff),
  )
  const outcomes = new Set()
  for (let round = 0; round < 48; round++) {
    try {
      const program = prebuiltProgram(`game.${extension}`, mutate(original, used, random))
      if (round % 6 === 0) runFrames(start('', { program }), 1)
      if (extension[0] === 'd') {
        const host = new Host(program.bytes)
        host.load('$')
        host.save('@:F3', new Uint8Array(2000))
        for (const command of ['C:NEW=F5,F6', 'S:F*', 'N:NEW']) expect(host.command(command)).toMatch(/^\d\d,/)
      }
      outcomes.add('used')
    } catch (error) {
      expect(error.name, error.stack).toMatch(/^(Format|Machine)Error$/)
      outcomes.add('refused')
    }
  }
  expect(outcomes.size).toBe(2)
})
