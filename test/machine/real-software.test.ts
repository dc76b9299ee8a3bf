// Where real system software has a trap, the stand-ins have it too, and the library keeps clear of it. The expected values
// are those of Commodore's ROMs and drives under VICE, and of the X16's ROM under its own emulator.
import { describe, expect, test } from 'vitest'
import { firmware as c128Firmware } from '../../packages/core/dist/firmware/c128.js'
import { C128 } from '../../packages/core/dist/platforms/c128/c128.js'
import { session } from '../c/c64-session.js'
import { build as buildProg8 } from '../prog8/support.js'
import { workshop } from '../toolchain/workshop.ts'
import { hot65, lines, openRoms, runFrames, start } from './support.ts'

const heading = 'A heading that is longer than one row of the screen'
const headers = ['cbm', 'conio', 'device', 'stdio', 'string'].map((name) => `#include <${name}.h>\n`).join('')

/** Builds the body of `main`, and gives the lines that `hot65 run` shows. */
async function screenOf(context, target, body, flags = '') {
  const { ours } = workshop(context, { 'main.c': `${headers}int main(void) { ${body} for (;;); }` })
  await ours(`cl65 -O -t ${target} -o ~main.prg ~main.c`)
  const text = await ours(`run ~main.prg -t ${target} --frames 60 --screen${flags}`)
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd())
}

describe("the C64's editor", () => {
  const print = (count, code) => `ldx #${count} | lda #${code} | : jsr $ffd2 | dex | bne :-`
  const plot = (row, column) => `ldx #${row} | ldy #${column} | clc | jsr $fff0`
  /** The cursor's row, its place in its line, that line's last place, and the row where the line starts. */
  function cursorAfter(...steps) {
    const { ram } = runFrames(start(`${steps.join('\n')} | jmp *`), 20)
    return [ram[0xd6], ram[0xd3], ram[0xd5], (ram[0xd1] + 256 * ram[0xd2] - 0x400) / 40]
  }

  test.each([
    ['a row that is printed past its end is joined to the next', [print(50, 65)], [1, 50, 79, 0]],
    ['a line is at most two rows', [print(90, 65)], [2, 10, 39, 2]],
    ['PLOT counts from the start of the line', [print(50, 65), plot(1, 5)], [1, 45, 79, 0]],
    ['RETURN leaves the whole line', [print(50, 65), plot(0, 5), print(1, 13)], [2, 0, 39, 2]],
    ['scrolling takes a whole line away', [print(50, 65), plot(24, 0), print(1, 13)], [23, 0, 39, 23]],
    ['inserting into a full row opens another', [plot(0, 39), print(1, 148)], [0, 39, 79, 0]],
    ['$E87C goes to the next line, in the same column', [plot(3, 7), 'jsr $e87c'], [4, 7, 39, 4]],
    ['$E6B6 moves on as a character does', [plot(3, 39), 'jsr $e6b6'], [4, 40, 79, 3]],
    ['$E701 goes to the end of the line before', [print(50, 65), plot(2, 0), 'jsr $e701'], [1, 79, 79, 0]],
  ])('%s', (_, steps, cursor) => expect(cursorAfter(...steps)).toEqual(cursor))

  test('input reads as far as the line length says, though the cursor was moved behind its back', () => {
    const moveByHand = 'lda #10 | sta $d6 | lda #0 | sta $d3 | lda #$90 | sta $d1 | lda #5 | sta $d2'
    const count = 'ldx #0 | : inx | jsr $ffcf | cmp #13 | bne :- | stx 2 | jmp *'
    const machine = start(`${print(50, 65)} | ${moveByHand} | lda #1 | sta $0400+11*40 | ${count}`)
    machine.input({ type: 'text', text: 'ab\n' })
    expect(runFrames(machine, 40).ram[2]).toBe(42)
  })

  test('inserted places show control codes, and deleting pulls in the second row', () => {
    const steps = [print(41, 65), plot(0, 0), print(1, 148), print(1, 17), print(2, 29), print(2, 20)]
    expect(lines(runFrames(start(`${steps.join('\n')} | jmp *`), 20)).slice(0, 2)).toEqual([`Q${'A'.repeat(39)}`, ''])
  })
})

describe('conio mixes with the KERNAL', () => {
  test.for(['c64', 'c128'])('on the %s, fgets after gotoxy reads only its own line', async (target, context) => {
    const body = `static char line[100]; clrscr(); printf("${heading}");
      cputsxy(0, 11, "menu text"); cputsxy(0, 10, "name: "); fgets(line, sizeof line, stdin);
      gotoxy(0, 15); cprintf("length %u", strlen(line));`
    expect((await screenOf(context, target, body, ' --type ab\\n')).at(-1)).toBe('length 3')
  })

  test('on the C64, printf goes on from gotoxy in either row of a line', async (context) => {
    const body = `clrscr(); printf("${heading}\\n"); gotoxy(30, 1); printf("0123456789abcdefghij");
      gotoxy(0, 3); cputs("row3"); gotoxy(30, 5); printf("0123456789abcdefghij"); gotoy(10); cputs("row10");
      gotoxy(38, 5); cputs("ABCD\\rE\\nF");`
    expect(await screenOf(context, 'c64', body)).toEqual([
      heading.slice(0, 40),
      `${heading.slice(40).padEnd(30)}0123456789`,
      'abcdefghij',
      'row3',
      '',
      '01234567AB'.padStart(40),
      'EDcdefghij',
      ' F',
      '',
      '',
      '          row10',
    ])
  })

  test('on the X16, it keeps to the columns of a joined row', async (context) => {
    const body = `unsigned char i; videomode(VIDEOMODE_40x30); clrscr();
      for (i = 0; i < 50; ++i) putchar('a' + i % 26);
      i = wherex(); cputs("CONIO"); cputsxy(20, 1, "ROW1"); gotoxy(0, 5); cprintf("wherex was %u", i);
      gotoxy(3, 1); __asm__("sec"); __asm__("jsr $fff0"); __asm__("sty $22"); gotoxy(0, 6); cprintf("%u", *(char *)0x22);`
    const [, second, ...rest] = await screenOf(context, 'cx16', body)
    expect([second, ...rest.slice(-2)]).toEqual(['opqrstuvwxCONIO     ROW1', 'wherex was 10', '43'])
  })
})

describe('the drive', () => {
  test('puts a RETURN into an empty file, and runs past the end of a file of one byte', async (context) => {
    const body = `static unsigned char bytes[9]; int size, count, at;
      for (size = 0; size < 3; ++size) {
        cbm_open(2, 8, 2, "@:file,s,w"); if (size) cbm_write(2, "ab", size); cbm_close(2);
        cbm_open(2, 8, 2, "file"); count = cbm_read(2, bytes, 9); cbm_close(2);
        for (at = 0; at < count; ++at) printf("%02x ", bytes[at]);
        puts("");
      }`
    expect(await screenOf(context, 'c64', body)).toEqual(['0d 00 02 0d', '41 00 02 41', '41 42'])
  })

  test('answers only to its own number on the serial bus', (context) => {
    const open = (device) => `lda #2 | ldx #${device} | tay | jsr $ffba | lda #1 | ldx #0 | ldy #$c0 | jsr $ffbd
      jsr $ffc0 | ror ${0xc100 + device} | lda #2 | jsr $ffc3`
    const machine = runFrames(start(`${open(9)} | ${open(8)} | jmp *`, { roms: openRoms(context) }), 30)
    expect([machine.ram[0xc108], machine.ram[0xc109]]).toEqual([0, 0x80])
  })
})

describe('Prog8 on the C128', () => {
  const run = (body) => {
    const source = `%import textio\n%import diskio\n%zeropage basicsafe\nmain {\nubyte[60] buf\nsub start() {\n${body}\n}\n}`
    const running = session(buildProg8(source, { target: 'c128' }).bytes, {}, { Machine: C128, roms: c128Firmware })
    running.until(/READY/)
    return running.machine
  }
  const readBack = (between) => `void diskio.f_open_w("t")\nvoid diskio.f_write("hello", 5)\ndiskio.f_close_w()
    void diskio.f_open("t")\n${between}\nvoid diskio.f_read(buf, 50)\ndiskio.f_close()\ntxt.print_ubhex(buf[0], true)`

  test("reads a file's first byte, which a second call to talk would garble", () => {
    expect(lines(run(readBack('')))[0]).toBe('$48')
    expect(lines(run(readBack('diskio.reset_read_channel()')))[0]).toBe('$A4')
  })

  test('gives BASIC its interrupt back, without which PLAY never ends', () => {
    const machine = run('txt.print_ub(c128.INIT_STATUS & 1)')
    expect([lines(machine)[0], machine.ram[0xa04] & 1]).toEqual(['0', 1])
  })
})

describe('arguments', () => {
  const source = `#include <stdio.h>
    int main(int count, char **words) { printf("%d", count); while (*++words) printf("[%s]", *words); return 0; }`

  test.for(['c64', 'c128', 'cx16'])('reach main on the %s', async (target, context) => {
    const { ours, folder } = workshop(context, { 'main.c': source })
    await ours(`cl65 -t ${target} -o ~main.prg ~main.c`)
    const run = (...args) =>
      hot65('run', `${folder}/main.prg`, '-t', target, '--frames', '9', '--screen', '--', ...args)
    expect((await run('One', 'two words', '', '-x', 'a"b')).out).toContain('6[One][two words][][-x][a"b]')
    expect((await run(...'123456789')).out).toContain('10[1][2][3][4][5][6][7][8][9]')
    expect((await run()).out).toMatch(/^1 /)
  })

  test("are typed at another BASIC's prompt", (context) => {
    const { ram } = start('jmp *', { roms: openRoms(context), args: ['a-long-first', 'second'] })
    expect(Buffer.from(ram.subarray(0x200, 0x230)).toString('latin1')).toContain('A-LONG-FIRST SECOND')
  })

  test.each([
    [['é'], 'an argument cannot hold "é", which PETSCII lacks'],
    [['a "b"'], `the argument 'a "b"' needs quotes, so it cannot hold one`],
    [[...'0123456789'], 'a program takes 9 arguments, not 10'],
    [['x'.repeat(70)], "the arguments take 71 characters, and BASIC's line has room for 67"],
  ])('%j are refused', (args, message) => expect(() => start('rts', { args })).toThrow(message))
})
