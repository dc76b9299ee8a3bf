import { expect, test } from 'vitest'
import { C64 } from '../../packages/core/src/platforms/c64/c64.ts'
import { firmware, lines, openRoms, runFrames, start } from './support.ts'

const printing = (bytes) => `ldx #0 | : lda text,x | beq * | jsr $ffd2 | inx | bne :- | text: .byte ${bytes}, 0`
const print = (bytes, options) => runFrames(start(printing(`$93, ${bytes}`), options), 40)

const editing = [
  ['cursor keys', '"AB", $11, "C", $9d, $9d, $91, "D", $13, $1d, $1d, $1d, "E"', ['AD E', '  C']],
  ['delete and insert', '"ABCD", $9d, $14, $9d, $94, "X"', ['AXBD']],
  ['lower case', '$0e, "A", $c1, $5c', ['aA£']],
  ['graphics', '$b0, $c0, $ae, $de, $73', ['┌─┐π♥']],
  ['a control code between quotes', '$22, $13, $22, $1d, "A"', ['"S" A']],
  ['wrapping', `"${'X'.repeat(41)}", 13, "Y"`, ['X'.repeat(40), 'X', 'Y']],
  ['scrolling', `"A", 13, "B", 13, "C"${', 13'.repeat(23)}`, ['B', 'C', '']],
]

test.for(editing)('CHROUT handles %s', ([, bytes, expected]) => {
  expect(lines(print(bytes)).slice(0, expected.length)).toEqual(expected)
})

test('CHROUT leaves the same screen as Open ROMs do', (context) => {
  const roms = openRoms(context)
  for (const [name, bytes] of editing) expect(lines(print(bytes)), name).toEqual(lines(print(bytes, { roms })))
})

test('colour codes colour, and RETURN ends reverse', () => {
  const machine = print('$1c, $12, "A", 13, $9b, "B"')
  expect([0x0400, 0xd800, 0x0428, 0xd828].map((address) => machine.peek(address))).toEqual([0x81, 2, 2, 15])
})

test('CHRIN gives the edited line without its prompt, even across a scroll', () => {
  const machine = start(`clc | ldx #24 | ldy #35 | jsr $fff0 | lda #'?' | jsr $ffd2
    ldy #0 | : jsr $ffcf | sta $c100,y | iny | cmp #13 | bne :- | jmp *`)
  machine.input({ type: 'text', text: 'hex\bllo "64"\n' })
  runFrames(machine, 60)
  expect(String.fromCharCode(...machine.ram.subarray(0xc100, 0xc10c))).toBe('HELLO "64"\r\0')
})

test('the key tables agree with Open ROMs for every letter, alone and with the Commodore key', (context) => {
  const typed = (roms) => {
    const machine = start(': jsr $ffe4 | beq :- | ldx $fb | sta $c100,x | inc $fb | bne :-', { roms })
    machine.poke(0xfb, 0)
    for (const modifier of [[], ['Commodore']]) {
      for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ') {
        for (const down of [true, false]) {
          for (const key of [...modifier, letter]) machine.input({ type: 'key', key, down })
          runFrames(machine, 2)
        }
      }
    }
    return [...machine.ram.subarray(0xc100, 0xc100 + machine.peek(0xfb))]
  }
  expect(typed(firmware)).toEqual(typed(openRoms(context)))
})

test('joystick 1 types nothing', () => {
  const machine = start('jmp *')
  machine.input({ type: 'joystick', port: 1, state: 0x11 })
  expect(runFrames(machine, 5).peek(0xc6)).toBe(0)
})

test('the jiffy clock counts 60 a second', () => {
  const machine = start('lda #0 | tax | tay | jsr $ffdb | jmp *')
  machine.runUntil(() => false, 985248)
  expect(machine.peek(0xa2)).toBe(60)
})

test('a program that returns keeps its screen and gets READY', () => {
  const machine = runFrames(
    start('lda #<text | ldy #>text | jsr $ab1e | ldx #<40960 | lda #>40960 | jmp $bdcd | text: .byte "N=", 0'),
    3,
  )
  expect([...lines(machine).slice(0, 2), machine.stopped]).toEqual(['N=40960', 'READY.', undefined])
})

test('a copy of the ROMs in RAM works', () => {
  const machine =
    start(`lda #$e0 | sta $fc | ldy #0 | sty $fb | : lda ($fb),y | sta ($fb),y | iny | bne :- | inc $fc | bne :-
    lda #$35 | sta 1 | lda #9 | jsr $ffb1 | lda $90 | sta $fb | jmp *`)
  expect([runFrames(machine, 10).peek(0xfb), machine.stopped]).toEqual([0x80, undefined])
})

test.for([
  ['jsr $b08b', 0xb08b, /calls \$B08B in the BASIC ROM.*Supply C64 ROMs/],
  ['jsr $e12a', 0xe12a, /calls \$E12A in the KERNAL ROM.*Supply C64 ROMs/],
  ['nop | brk', 0xc001, /BRK at \$C001/],
  ['nop | .byte $12', 0xc001, /jammed on opcode \$12 at \$C001/],
])('%s stops the machine, saying where', ([source, address, message]) => {
  expect(runFrames(start(source), 1).stopped).toEqual({ address, message: expect.stringMatching(message) })
})

test('a BASIC program stops with advice, and runs once there are ROMs', (context) => {
  const bytes = Uint8Array.of(1, 8, 0x0b, 8, 10, 0, 0x99, 0x22, 0x48, 0x49, 0x22, 0, 0, 0)
  const program = { format: 'prg', bytes }
  expect(new C64({ roms: firmware, program }).stopped.message).toMatch(/written in BASIC.*Supply C64 ROMs/)
  expect(lines(runFrames(new C64({ roms: openRoms(context), program }), 10))).toContain('HI')
})
