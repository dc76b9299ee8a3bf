import { crc32 } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { Joystick } from '../../packages/core/src/platforms/c64/c64.ts'
import { easyFlash, flashCommand } from './easyflash.ts'
import { pokes, runFrames, start } from './support.ts'

/** Mixes the controls, noise, a timer and the raster into memory, the picture and the sound, and does `more` each time round. */
const busy = (
  more = '',
) => `${pokes(0xd40f, 0xff)} | sta $d414 | sta $d015 | ${pokes(0xd412, 0x81)} | ${pokes(0xd417, 0xf4, 0x1f)}
  ${pokes(0xd011, 0x1b)}
  loop: lda $dc00 | adc $cb | adc $d419 | adc $d41b | adc $dc04 | adc $d012 | adc $fb | sta $fb
  ldx $fc | sta $0400,x | sta $d020 | sta $d001 | sta $d416 | inc $fc | ${more} | jmp loop`

const swapWithReu = `${pokes(0xdf02, 0, 4)} | lda $fb | sta $df05 | ${pokes(0xdf07, 0, 4)} | ${pokes(0xdf01, 0x92)}`
const writeFlash = `lda $fc | and #7 | sta $de00 | ${flashCommand(0x8000, 0xa0)} | lda $fb | sta $8000,x | sta $df00,x
  eor $8001,x | eor $df01,x | sta $fb`
const saveScreen = `lda #1 | ldx #8 | tay | jsr $ffba | lda #3 | ldx #<name | ldy #>name | jsr $ffbd | ${pokes(0xfd, 0, 4)}
  lda #$fd | ldx #0 | ldy #5 | jsr $ffd8 | jmp loop | name: .byte "@:A"`

const machines = {
  PAL: () => start(busy()),
  NTSC: () => start(busy(), { standard: 'ntsc' }),
  'an REU': () => start(busy(swapWithReu), { reu: 512 }),
  'an EasyFlash that is written to': () => start('', { program: easyFlash(busy(writeFlash)) }),
  'a disk that is written to': () => start(busy(saveScreen)),
}

function play(machine) {
  machine.input({ type: 'text', text: 'ab' })
  machine.input({ type: 'mouse', port: 1, dx: 90, dy: -7, buttons: 2 })
  runFrames(machine, 2).input({ type: 'joystick', port: 2, state: Joystick.left })
  machine.runUntil(() => false, 1234)
  machine.input({ type: 'key', key: 'Space', down: true })
  runFrames(machine, 3)
}

function listen(machine) {
  const ear = { sound: 0 }
  machine.setAudioOutput({
    sampleRate: 44100,
    write: (block) => (ear.sound = crc32(new Uint8Array(block.buffer), ear.sound)),
  })
  return ear
}

/** Checksums of all that a user could see or hear, and of the snapshot for the rest. */
function outcome(machine, { sound }) {
  const rgba = new Uint8Array(machine.width * machine.height * 4)
  machine.drawTo(rgba)
  const digest = (_, value) => (ArrayBuffer.isView(value) ? crc32(new Uint8Array(value.buffer)) : value)
  const state = JSON.stringify(machine.snapshot(), digest)
  const { cycle, stopped, inputLog } = machine
  return {
    cycle,
    stopped,
    inputLog: [...inputLog],
    sound,
    picture: crc32(rgba),
    ram: crc32(machine.ram),
    disk: crc32(machine.disk),
    state,
  }
}

describe.for(Object.entries(machines))('with %s', ([, make]) => {
  test('a replay of the input log repeats the run bit for bit', () => {
    const [first, second, idle] = [make(), make(), make()]
    const ears = [first, second].map(listen)
    play(first)
    second.replay(first.inputLog)
    expect(outcome(runFrames(second, first.frame), ears[1])).toEqual(outcome(first, ears[0]))
    expect([first.stopped, ears[0].sound === 0]).toEqual([undefined, false])
    expect(crc32(runFrames(idle, first.frame).ram)).not.toBe(crc32(first.ram))
  })

  test('a snapshot taken in mid-frame continues identically, there and on another machine', () => {
    const machines = [make(), make()]
    const ears = machines.map(listen)
    const [first] = machines
    first.input({ type: 'mouse', port: 1, dx: -200, dy: 0, buttons: 0 })
    first.runUntil(() => false, 50000)
    const snapshot = first.snapshot()
    const carryOn = (index) => {
      ears[index].sound = 0
      play(machines[index])
      return outcome(machines[index], ears[index])
    }
    const expected = carryOn(0)
    for (const index of [0, 1, 1]) {
      machines[index].restore(snapshot)
      expect(carryOn(index)).toEqual(expected)
    }
  })
})

/** The objects that a value holds, and their sizes in bytes or entries. */
function partsOf(value, parts = new Map()) {
  if (typeof value !== 'object' || value === null || parts.has(value)) return parts
  parts.set(value, value.byteLength ?? 8 * Object.keys(value).length)
  if (!ArrayBuffer.isView(value)) for (const field of Object.values(value)) partsOf(field, parts)
  return parts
}

test('a snapshot shares the disk, the input log and what is unchanged in the REU with the one before', () => {
  const machine = start('sei | jmp *', { reu: 16384, disk: new Uint8Array(819200) })
  const stash = (bank, pages) => {
    for (const [at, value] of [0, 0xe0, 0, 0, bank, 0, pages].entries()) machine.poke(0xdf02 + at, value)
    machine.poke(0xdf01, 0x90)
    runFrames(machine, 1)
  }
  for (let bank = 0; bank < 30; bank++) stash(bank, 0x20)
  for (let event = 0; event < 50000; event++) machine.input({ type: 'joystick', port: 2, state: event & 1 })
  const before = partsOf(machine.snapshot())
  stash(200, 1)
  machine.input({ type: 'joystick', port: 1, state: 0 })
  const snapshot = machine.snapshot()
  const added = [...partsOf(snapshot)].reduce((sum, [part, size]) => sum + (before.has(part) ? 0 : size), 0)
  expect(added).toBeLessThan(170_000)
  machine.restore(snapshot)
  expect(machine.inputLog).toHaveLength(50001)
})
