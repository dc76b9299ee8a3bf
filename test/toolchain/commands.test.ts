import { existsSync, readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readCrt } from '../../packages/core/src/formats/crt.ts'
import { need } from '../support/oracles.ts'
import { workshop } from './workshop.ts'

const sum = {
  'main.c': 'int twice(int); int one(void); int main(void) { return twice(ARGUMENT) + one(); }\n',
  'twice.c': 'int twice(int n) { return n + n; }\n',
  'one.s': '.export _one\n_one: lda #ONE\nldx #0\nrts\n',
}

test('cl65 links in one call what the separate tools link in several', async (context) => {
  const { ours, attempt, text } = workshop(context, sum)
  await ours('cl65 -t sim6502 -Osir -DARGUMENT=20 -Wa -D,ONE=1 ~main.c ~twice.c ~one.s -m ~map')
  expect((await attempt('sim65 ~main')).status).toBe(41)
  expect(text('map')).toContain('_main')

  await ours('cc65 -t sim6502 -O -D ARGUMENT=7 ~main.c --create-dep ~main.d')
  await ours('ca65 -t sim6502 ~main.s')
  await ours('cl65 -t sim6502 -c --asm-define ONE=2 ~twice.c ~one.s')
  await ours('ar65 r ~own.lib ~twice.o ~one.o')
  await ours('ld65 -t sim6502 -o ~apart ~main.o ~own.lib sim6502.lib')
  expect((await attempt('sim65 ~apart')).status).toBe(16)
  expect(text('main.d')).toMatch(/main\.s:\t.*main\.c\n/)
})

test("Debian's ld65 and sim65 take our compiled objects and our library", async (context) => {
  need(context, 'ld65', 'cc65')
  const { ours, theirs } = workshop(context, {
    'a.c': '#include <stdio.h>\nint main(void) { printf("%d", 6 * 7); return 0; }\n',
  })
  await ours('cl65 -t sim6502 -O -c ~a.c')
  theirs(`ld65 -t sim6502 -o a a.o ${new URL('../../packages/core/dist/lib/sim6502.lib', import.meta.url).pathname}`)
  expect(theirs('sim65 a')).toBe('42')
})

test.for([
  ['bulid', "unknown command 'bulid'; did you mean 'build'?"],
  ['ca65 --tagret c64 ~bad.s', "unknown option '--tagret'; did you mean '--target'?"],
  ['ca65 ~none.s', 'cannot read none.s: no such file or directory'],
  ['ca65 ~good.s -o ~good.s', 'good.s is an input, so it cannot also be the output'],
  ['ca65 ~good.s --create-dep ~no/such.d', 'cannot write no/such.d: no such file or directory'],
  ['cl65 ~bad.s -o ~old.prg', 'expected an expression, not the end of the line'],
  ['ld65 -t none ~good.s', 'good.s is neither an object file nor a library'],
  ['build ~bad.s -o ~old.prg', 'bad.s:1:6'],
  ['build ~good.s -o ~a.tap', "the output's extension should be one of prg, d64, crt, bin, not tap"],
])('%s fails, says why and leaves the folder as it was', async ([line, message], context) => {
  const { attempt, folder, text } = workshop(context, { 'bad.s': 'lda #\n', 'good.s': 'rts\n', 'old.prg': 'old' })
  expect(await attempt(line)).toMatchObject({ status: 1, error: expect.stringContaining(message) })
  expect(readdirSync(folder).sort()).toEqual(['bad.s', 'good.s', 'old.prg'])
  expect(text('old.prg')).toBe('old')
})

const mark = 'lda #$65\nsta $02A7\njmp *\n'
const basicLine = '.word $080B, 1\n.byte $9E, "2061", 0, 0, 0\n'

test.for([
  ['nothing but code', mark, 0],
  ['data before its code, and segments of its own', `.data\n.byte 2\n.segment "SPRITES"\n.byte 2\n.code\n${mark}`, 2],
  ['an aligned table', `${mark}.align 256\ntable: .byte 1\n.assert <table = 0, error`, 243 + 249],
  ['an origin', `.org $C000\n${mark}`, 0xc000 - 0x080d],
  ['its own BASIC line', `.org $0801\n${basicLine}${mark}`, 0],
  ['its own load address and BASIC line', `.word $0801\n${basicLine}${mark}`, 0],
  ["cc65's header segments", `.segment "LOADADDR"\n.word $0801\n.segment "EXEHDR"\n${basicLine}.code\n${mark}`, 0],
])('an assembly program with %s needs no cfg', async ([, source, padding], context) => {
  const { ours, bytes } = workshop(context, { 'a.s': source })
  await ours('build ~a.s')
  expect(bytes('a.prg').length).toBe(2 + 12 + 8 + padding)
  expect(await ours('run ~a.prg --frames 2 --dump 02A7-02A7')).toMatch(/65\s*$/i)
})

/** It leaves $65 at $02A7 if its data arrived whole and its other memory holds what is put there. */
const checking = (size: number, memory: string) =>
  `
  #include <stdlib.h>
  #include <string.h>
  volatile unsigned char data[${size}] = { 1, [${size - 1}] = 2 };
  volatile unsigned char zeros[${memory === 'bss' ? 32000 : 1}];
  int main(void) {
    volatile unsigned char *far = ${memory === 'heap' ? '(unsigned char *)malloc(32000) + 30000' : 'zeros + sizeof zeros / 16 * 15'};
    *far = 0x62;
    *(unsigned char *)0x02A7 = data[0] + data[${size - 1}] + *far;
    for (;;);
  }\n`.replace(/\[\d+\] = 2/, `${'0,'.repeat(size - 2)} 2`)

test.for([
  ['8K', 1000, 'bss', { hardware: 0, game: 1 }],
  ['16K', 12_000, '', { hardware: 0, game: 0 }],
  ['Magic Desk, as its BSS would be under a 16K ROM', 12_000, 'bss', { hardware: 19, game: 1 }],
  ['Magic Desk, as its heap would be under a 16K ROM', 12_000, 'heap', { hardware: 19, game: 1 }],
  ['Magic Desk, being large', 45_000, '', { hardware: 19, game: 1 }],
])('a C program runs as a cartridge: %s', async ([, size, memory, kind], context) => {
  const { ours, bytes } = workshop(context, { 'a.c': checking(size, memory) })
  await ours('build ~a.c -o ~a.crt')
  expect(readCrt(bytes('a.crt'))).toMatchObject({ exrom: 0, ...kind })
  expect(await ours('run ~a.crt --frames 100 --dump 02A7-02A7')).toMatch(/65\s*$/i)
})

test('cbmconvert finds the program and the other files on the disk', async (context) => {
  need(context, 'cbmconvert', 'cbmconvert')
  const { ours, theirs, bytes, folder } = workshop(context, { 'game.s': `${mark}.res 9000, 5`, 'Level.seq': 'data' })
  await ours('build ~game.s -o ~expected.prg')
  await ours('build ~game.s -o ~game.d64 --file ~Level.seq')
  theirs('cbmconvert -N -d game.d64')
  expect(bytes('game.prg')).toEqual(bytes('expected.prg'))
  expect(existsSync(`${folder}/level.seq`)).toBe(true)
})
