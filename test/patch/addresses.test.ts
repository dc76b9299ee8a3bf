// Wherever an address is kept, and whatever has been done to it, it follows what it is the address of.
import { describe, expect, test } from 'vitest'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { LiveProgram } from '../../packages/core/dist/patch/live-program.js'
import { C64 } from '../../packages/core/dist/platforms/c64/c64.js'
import { Live } from './live.ts'
import { add, bulk, looping, loopingAssembly, out, padding, withConfig } from './programs.ts'

/** `table` holds its own offsets, and crosses pages wherever it is. */
const table = 'table: .repeat 600, i\n.byte <i\n.endrepeat\n'
const set = (low, high, value = 'table') => `lda #<(${value})\nsta ${low}\nlda #>(${value})\nsta ${high}\n`
const step = (low, high) => `clc\nlda ${low}\nadc #9\nsta ${low}\nbcc :+\ninc ${high}\n:\n`
const through = (low, high) => `lda ${low}\nsta $02\nlda ${high}\nsta $03\nldy #0\nlda ($02),y\nsta $c000\n`

/** Each shows at $C000 the byte of `table` that it has come to, nine further on each frame. */
const walkers = {
  'an equate in zero page': [set('$fb', '$fc'), `${step('$fb', '$fc')}ldy #0\nlda ($fb),y\nsta $c000`],
  'an operand': ['', `${step('read+1', 'read+2')}read: lda table\nsta $c000`],
  'two immediate operands': [
    '',
    `${step('lo+1', 'hi+1')}lo: lda #<table\nsta $02\nhi: lda #>table\nsta $03\nldy #0\nlda ($02),y\nsta $c000`,
  ],
  'two bytes with the high one first': [set('$c011', '$c010'), step('$c011', '$c010') + through('$c011', '$c010')],
  'separate tables': [
    `ldx #3\n: ${set('lo,x', 'hi,x')}dex\nbpl :-\nldx #2\n`,
    `ldx #0\n${step('lo,x', 'hi,x')}ldx #3\n${step('lo,x', 'hi,x')}${step('lo,x', 'hi,x')}${through('lo', 'hi')}`,
    'lo: .res 4\nhi: .res 4\n',
  ],
  'separate initialised bytes': [
    '',
    step('lo', 'hi') + through('lo', 'hi'),
    'lo: .byte <table, 0, 0\nhi: .byte >table\n',
  ],
  'a sum with its carry': [
    set('$fb', '$fc'),
    `clc\nlda #9\nadc $fb\nsta $fb\nlda #0\nadc $fc\nsta $fc\n${through('$fb', '$fc')}`,
  ],
  'the stack': [
    'lda #>table\npha\nlda #<table\npha\n',
    `pla\nsta $fb\npla\nsta $fc\n${step('$fb', '$fc')}${through('$fb', '$fc')}lda $fc\npha\nlda $fb\npha\n${set('$fb', '$fc', 0)}`,
  ],
  'a distance from another label': [
    `sec\nlda #<table\nsbc #<wait\nsta $fb\nlda #>table\nsbc #>wait\nsta $fc\n`,
    `${step('$fb', '$fc')}clc\nlda $fb\nadc #<wait\nsta $fd\nlda $fc\nadc #>wait\nsta $fe\n${through('$fd', '$fe')}`,
  ],
}

describe.for([
  ['relocatable code', ''],
  ['code under .org', '.org $1000\n'],
])('in %s, an address that is stepped', ([, origin]) => {
  test.for(Object.entries(walkers))('is kept in %s', ([, [setUp, body, data = '']]) => {
    const { 'main.s': source } = loopingAssembly(`;more\n${body}`, `${data};gap\n${table}`, setUp)
    const live = new Live({ 'main.s': origin + (origin ? source.replace('.segment "DATA"', '') : source) })
    for (const [code, gap] of [
      [3, 77],
      [1, 130],
      [7, 1],
      [2, 200],
    ]) {
      live
        .patch(['main.s', ';more', `;more\n${padding(code)}`], ['main.s', ';gap', `gap${gap}: .res ${gap}\n;gap`])
        .run(4)
      live.machine.runUntil(() => live.machine.cpu.pc === live.address('loop'), 40_000)
      expect(live.byte(out)).toBe((9 * (live.byte('ticks') - 100)) & 0xff)
    }
  })
})

describe('what is made from an address', () => {
  const shifted = 'lda #<shape\nsta $fb\nlda #>shape\nldx #6\n: lsr\nror $fb\ndex\nbne :-\nlda $fb\n'

  test.for([
    ['by the assembler', 'lda #<(shape / 64)\n'],
    ['by shifts', shifted],
  ])('a sprite pointer that is worked out %s, and then animated, follows its shape', ([, load]) => {
    const sources = loopingAssembly('', '.segment "ART"\n;art\nshape: .res 128, $ff\n', `${load}sta $07f8\ninc $07f8`)
    const live = withConfig(sources, 'ART: type = rw, load = MAIN, start = $2000;')
    live.patch(['main.s', ';art', 'title: .res 192, 1'])
    expect(live.byte(0x7f8)).toBe(0x84)
  })

  test('a chip’s register follows a character set, however often its other bits are set', () => {
    const flip = 'lda $d018\nand #$0f\nora #$10\nsta $d018\n'.repeat(5)
    const sources = loopingAssembly(flip, '.segment "ART"\nfont: .res 8, 1\n', 'lda #<(font / 1024)\nsta $d018')
    const live = withConfig(sources, 'ART: type = ro, load = MAIN, start = $2000;').run(20)
    live.patch(['game.cfg', '$2000', '$3800'])
    expect(live.machine.peek(0xd018)).toBe(0x1f)
  })

  test('in C, an address that is divided, masked or kept in an integer follows', () => {
    const declarations = 'char cells[300]; int page; unsigned hidden, plain; unsigned char low, high;'
    const setUp =
      'page = (int)cells / 64; hidden = ~(unsigned)cells; plain = (unsigned)(cells + *(char *)0xc100); low = plain; high = plain >> 8;'
    const live = new Live(looping(declarations, '++*(char *)~hidden; OUT = page + low + high;', setUp))
    live.patch(['main.c', 'OUT = page', `${bulk} ${bulk} OUT = page`]).run(3)
    const cells = live.address('cells')
    expect([live.word('page'), live.word('plain'), live.byte('low') + 256 * live.byte('high')]).toEqual([
      cells >> 6,
      cells,
      cells,
    ])
    expect(live.word('ticks') - live.byte('cells')).toBeLessThanOrEqual(1)
  })

  test('a length that the library works out from two addresses is a plain number', () => {
    const declarations = '#include <string.h>\nchar name[] = "hot65", cells[300];'
    const body = '++cells[strlen(name) + (strchr(name, 54) - name)]; /**/'
    const live = new Live(looping(declarations, body)).patch(['main.c', '/**/', bulk]).run(2)
    expect(live.word('ticks') - live.byte('cells', 8)).toBeLessThanOrEqual(1)
  })

  test('a buffer that the program has aligned for itself cannot move', () => {
    const live = new Live(
      looping('char room[512], *page;', '++page[3];', 'page = (char *)(((unsigned)room + 255) & 0xff00);'),
    )
    expect(live.refusal(['main.c', '++page[3];', `++page[3]; ${bulk}`])).toBe(
      'room must move, and the program has written to it at an address that cannot be corrected',
    )
  })

  test('an address that has been sent to an REU keeps its target from moving', () => {
    const stash = '*(unsigned *)0xdf02 = (unsigned)&kept; *(unsigned *)0xdf07 = 2; *(char *)0xdf01 = 0x90;'
    const computer = (program) => new C64({ roms: firmware, program, reu: 128 })
    const live = new Live(looping('char cells[4]; char *volatile kept = cells;', 'OUT += 1;', stash), { computer })
    expect(live.patch(['main.c', '+= 1', '+= 1 + 0']).rate(out)).toBe(1)
    expect(live.refusal(['main.c', 'OUT +=', `${bulk} OUT +=`])).toBe(
      'cells must move, and its address has gone where it cannot be corrected',
    )
  })
})

describe('pointers', () => {
  test('the heap moves with its lists', () => {
    const declarations = '#include <stdlib.h>\nstruct node { struct node *next; unsigned value; } *list, *at;'
    const body = `at = malloc(sizeof *at + (ticks & 7)); at->next = list; at->value = ticks; list = at; free(malloc(30));
      OUT = 0; for (at = list; at; at = at->next) OUT += at->value; /**/`
    const live = new Live(looping(declarations, body))
    for (const _ of [1, 2, 3]) live.patch(['main.c', '/**/', `${bulk} /**/`]).run(3)
    let sum = 0
    for (let at = live.word('list'); at; at = live.word(at)) sum += live.word(at, 2)
    const last = live.word(live.word('list'), 2)
    expect([last >= 18, sum]).toEqual([true, (last * (last + 1)) / 2])
  })

  test('a heap that is full leaves no room for a larger build', () => {
    const setUp = 'while (malloc(1000)); while (malloc(1));'
    const live = new Live(looping('#include <stdlib.h>', '/**/', setUp))
    expect(live.refusal(['main.c', '/**/', bulk])).toMatch(/heap is too full|no room/)
  })

  test('a jmp_buf goes back to where it was set', () => {
    const sources = {
      'main.c': `#include <cbm.h>\n#include <setjmp.h>\njmp_buf back; char jumps, pad[3];
        void __attribute__((noinline)) turn(void) { waitvsync(); /**/ longjmp(back, 1); }
        int main(void) { setjmp(back); ++jumps; turn(); return 0; }`,
    }
    const live = new Live(sources).patch(['main.c', '/**/', bulk])
    expect(live.rate('jumps') % 256).toBe(1)
  })

  test('text that follows a call is still found by the return address', () => {
    const print =
      'print: pla\nsta $fb\npla\nsta $fc\njsr wait\nldy #1\nlda ($fb),y\nsta $c002\ninc $fb\nbne :+\ninc $fc\n: lda $fc\npha\nlda $fb\npha\nrts\n'
    const live = new Live(loopingAssembly(';more\njsr print\n.byte 7', print))
    for (const value of [8, 9]) {
      live.machine.runUntil(() => live.machine.cpu.pc === live.address('print') + 6, 60_000)
      live.patch(['main.s', ';more', `;more\n${padding(37)}`], ['main.s', `.byte ${value - 1}`, `.byte ${value}`])
      expect(live.run(3).byte(0xc002)).toBe(value)
    }
  })

  test('a pointer into what is cut off an array gets a replay, and one into what is left does not', () => {
    const live = new Live(looping('char cells[40], *at;', '++*at;', 'at = cells + 20 + *(char *)0xc100;'))
    live.patch(['main.c', '[40]', '[21]'])
    expect(live.refusal(['main.c', '[21]', '[20]'])).toMatch(
      /^cells has (shrunk|changed), and an? (index|pointer) leads/,
    )
  })

  test('an index into what is cut off gets a replay, even while it is not being used', () => {
    const declarations = 'const char speeds[] = {1, 2, 3, 4, 5, 6}; char level, speed;'
    const live = new Live(looping(declarations, 'if (ticks == 2) speed = speeds[level += 4]; OUT += speed;'))
    expect(live.refusal(['main.c', ', 4, 5, 6}', '}'])).toBe('speeds has shrunk, and an index leads beyond its end')
  })

  test('a scroller goes on at the same word when text is put in before it', () => {
    const text = (first) => `text: .byte ${first}, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", 0\n`
    const body = 'ldy #0\nlda ($fb),y\nsta $c002\ninc $fb\nbne :+\ninc $fc\n:'
    const live = new Live(loopingAssembly(body, text('1'), set('$fb', '$fc', 'text')))
    const before = live.word(0xfb) - live.address('text') - live.byte('ticks')
    live.patch(['main.s', text('1'), text('1, 2, 3, 4')])
    expect(live.word(0xfb) - live.address('text') - live.byte('ticks')).toBe(before + 3)
  })

  test('what is left in a temporary that is about to be overwritten does not stand in the way', () => {
    const show = (name) => `${set('$fb', '$fc', name)}ldy #0\nlda ($fb),y\nsta $c002\n`
    const live = new Live(loopingAssembly(`${show('one')};two\n${show('two')};end`, 'one: .byte 1\ntwo: .byte 2\n'))
    live.patch(['main.s', `;two\n${show('two')}`, ''], ['main.s', 'two: .byte 2\n', ''])
    expect(live.run(2).byte(0xc002)).toBe(1)
  })
})

describe('a program that unpacks', () => {
  /** Copies `packed` a byte at a time, with a pause after each, and then adds up the copy each frame. */
  const unpacking = (pause) => ({
    'main.s': `sei\nagain: ${set('$fb', '$fc', 'packed')}${set('$fd', '$fe', '$6000')}
      next: ldy #0\nlda ($fb),y\nbeq loop\nsta ($fd),y\nldx #${pause}\n: inc $c003\ndex\nbne :-
      inc $fb\nbne :+\ninc $fc\n: inc $fd\nbne next\ninc $fe\njmp next
      loop: bit $d011\nbpl loop\n;more\nlda $c004\nbeq loop\nbne again\npacked: .res 2000, 1\n.byte 0\n`,
  })

  test('is waited for, so that what it unpacks is all old or all new', () => {
    const live = new Live(unpacking(10), { frames: 3 })
    expect(live.save(['main.s', '2000, 1', '2000, 2'])).toMatchObject({ kind: 'patched' })
    expect(new Set(live.machine.ram.subarray(0x6000, 0x6000 + 2000))).toEqual(new Set([1]))
  })

  test('goes on unharmed when other things move under it', () => {
    const live = new Live(unpacking(10), { frames: 3 }).patch(['main.s', ';more', padding(33)])
    expect(live.byte(0x6000 + 1999)).toBe(0)
    expect(
      live
        .run(20)
        .machine.ram.subarray(0x6000, 0x6000 + 2001)
        .join(''),
    ).toBe(`${'1'.repeat(2000)}0`)
  })

  test('is replayed if that takes too long', () => {
    const live = new Live(unpacking(200), { frames: 3 })
    expect(live.refusal(['main.s', '2000, 1', '2000, 2'])).toBe('the program is in the middle of reading packed')
  })

  test('is replayed if it has copied code that is then edited', () => {
    const copy = 'ldx #last-moved\n: lda moved-1,x\nsta $c100-1,x\ndex\nbne :-'
    const live = new Live(loopingAssembly(`${copy}\njsr $c100`, `moved: ${add(1)}rts\nlast:\n`))
    expect(live.refusal(['main.s', 'adc #1', 'adc #2'])).toBe(
      'moved has changed, and the program has made a copy of it',
    )
  })
})

describe('what is known of the addresses', () => {
  const pointing = () => looping('char cells[4], *at;', '++*at; /**/', 'at = cells + *(char *)0xc100;')
  const expectFollowing = (live) => expect(live.patch(['main.c', '/**/', bulk]).word('at')).toBe(live.address('cells'))

  test('goes back with a snapshot, also across a patch', () => {
    const live = new Live(pointing())
    const snapshot = live.machine.snapshot()
    live.patch(['main.c', '++*at;', `++*at; ${bulk}`]).run(2)
    live.machine.restore(snapshot)
    expectFollowing(live)
  })

  test('is worked out for a machine that has already run', () => {
    const live = new Live(pointing())
    live.machine = live.computer(live.program)
    for (let frame = 0; frame < 5; frame++) live.machine.runFrame()
    live.patcher = new LiveProgram(live.machine, live.image)
    expectFollowing(live)
  })

  test('is lost with a snapshot of a machine that was not followed', () => {
    const live = new Live(pointing())
    const other = live.computer(live.program)
    other.runFrame()
    live.machine.restore(other.snapshot())
    expect(live.refusal(['main.c', '/**/', bulk])).toBe(
      'the machine has been restored to a moment that was not followed',
    )
  })
})
