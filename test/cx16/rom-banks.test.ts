import { expect, test } from 'vitest'
import { code } from '../machine/support.ts'
import { computer, lines, listen, peakOf, pitchOf } from './support.ts'

function start(bank, source, files = {}) {
  const bytes = Uint8Array.from([0, 0x10, ...code(`lda #${bank} | sta 1 | ${source} | jmp *`, 0x1000)])
  const machine = computer({ format: 'prg', bytes }, { files })
  machine.runFrame()
  return machine
}
const audio = (...calls) => start(10, calls.join('\n'))
const call = (address, a = 0, x = 0, y = 0, carry = 'clc') =>
  `lda #${a} | ldx #${x} | ldy #${y} | ${carry} | jsr ${address}`
const play = (address, text) =>
  `${call('$c00c', 1)} | jmp :++ | : .byte "${text}" | : ${call(address, text.length, '<:--', '>:--')}`
const voice = (machine, number) => [...machine.videoRam.subarray(0x1f9c0 + 4 * number).subarray(0, 4)]

test('audio_init leaves each PSG voice silent, square and on both sides', () => {
  const machine = audio(call('$c04e', 3, 1, 2), call('$c09f'))
  expect([machine.stopped, voice(machine, 3)]).toEqual([undefined, [0, 0, 0xc0, 0x3f]])
})

test("a PSG voice's attenuation comes off its volume, at once and later", () => {
  expect(voice(audio(call('$c04e', 1, 0x9d, 4), call('$c054', 1, 13)), 1)).toEqual([0x9d, 4, 0xc0 + 50, 0x3f])
  expect(voice(audio(call('$c054', 1, 13), call('$c05a', 1, 1), call('$c05d', 1, 11)), 1)[2]).toBe(0x40)
})

test("an FM channel's attenuation goes to its carriers, which follow the algorithm", () => {
  const level = (algorithm, carry) =>
    audio(
      call('$c08a', 10, 0x71),
      call('$c075', 1, 5),
      call('$c08a', algorithm, 0x21),
      call('$c081', 0, 0x71, 0, carry),
    ).cpu.a
  expect([level(3, 'sec'), level(4, 'sec'), level(4, 'clc')]).toEqual([10, 15, 10])
})

test.each([
  ['bas2fm', '$c01b', 0x4a, 0x4a],
  ['bas2midi', '$c01e', 0x41, 60],
  ['midi2fm', '$c03c', 60, 0x3e],
  ['fm2bas', '$c024', 0x3e, 0x41],
  ['midi2psg', '$c03f', 69, 1181],
  ['freq2psg', '$c036', 440, 1181],
  ['freq2midi', '$c033', 440, 69],
  ['midi2fm, of too low a note,', '$c03c', 3, undefined],
])('notecon_%s converts', (_, address, from, to) => {
  const { cpu } = audio(call(address, 0, from & 0xff, from >> 8))
  expect(cpu.status & 1 ? undefined : cpu.x + 256 * cpu.y).toBe(to)
})

test('a preset plays its note, and a drum is heard', () => {
  expect(pitchOf(listen(audio(call('$c069', 2, 160, 0, 'sec'), call('$c003', 2, 0x4a)), 12))).toBeCloseTo(440, -0.5)
  expect(peakOf(listen(audio(call('$c06f', 0, 49)), 3))).toBeGreaterThan(0.01)
})

test('a patch loads from an open file, and a short one gives the status', () => {
  const open = `jmp :++ | : .byte "P" | : ${call('$ffbd', 1, '<:--', '>:--')} | ${call('$ffba', 2, 8, 2)} | jsr $ffc0`
  const load = (size, then = 'nop') =>
    start(10, `${open} | ${call('$c06c', 1, 2)} | ${then}`, { P: new Uint8Array(size).fill(9) })
  expect(load(26, call('$c081', 0, 0xf9)).cpu.a).toBe(9)
  expect(load(20).cpu.a & 0x40).toBe(0x40)
})

test('a string takes the time of its notes, and a chord takes a voice for each', () => {
  const machine = audio(play('$c018', 'T200O5L8C+4.R<B-S0G'), 'inc $400')
  machine.runUntil(() => machine.ram[0x400] === 1, 1e8)
  expect([machine.frame, voice(machine, 1)]).toEqual([54, [28, 4, 0xc0, 0x3f]])
  const chord = audio(play('$c090', 'I70V30CRG'))
  expect([1, 2, 3].map((number) => voice(chord, number))).toEqual([
    [190, 2, 222, 70],
    [0, 0, 192, 63],
    [28, 4, 255, 63],
  ])
})

test('the maths library is in BASIC’s bank', () => {
  const print = 'jsr $fe06 | ldx #0 | : lda $100,x | beq :+ | jsr $ffd2 | inx | bne :- | :'
  const sevenths = `${call('$fe03', 0, 0, 22)} | jsr $fe6c | ${call('$fe87', 0xf9)} | jsr $fe27 | ${print}`
  expect(lines(start(4, sevenths))).toEqual(['-3.14285714'])
})

test('another bank does not have those calls', () => {
  expect(start(0, 'jsr $c09f').stopped.message).toContain('$C09F in ROM bank 0')
})
