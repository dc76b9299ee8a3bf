import { describe, expect, test } from 'vitest'
import { replaceDiskFiles } from '../../packages/core/dist/patch/live-program.js'
import { readD64 } from '../../packages/core/src/formats/d64.ts'
import { Live, waitFrame } from './live.ts'
import { bulk, expectKept, looping, OUT, out } from './programs.ts'

describe('a function on the stack', () => {
  test("main's loop takes an edit and keeps its locals", () => {
    const live = new Live(looping('', 'total += 1; OUT = total;', 'unsigned total = 1000;'))
    const before = live.word(out)
    live.patch(['main.c', 'total += 1;', `${bulk} total += 7;`])
    expect(live.rate(out)).toBe(7)
    expect(live.word(out)).toBeGreaterThan(before + 35)
    expectKept(live)
  })

  test('a loop two calls deep and both its callers are edited at once', () => {
    const live = new Live({
      'main.c': `${OUT}${waitFrame}unsigned ticks; char stop;
      static unsigned play(unsigned step) { unsigned sum = 0; while (!stop) { wait_frame(); ++ticks; sum += step; OUT = sum; } return sum; }
      static void level(char number) { unsigned bonus = number * 100; OUT = play(number) + bonus; OUT += 1; }
      int main(void) { volatile char first = 3; level(first); for (;;); }`,
    })
    live.patch(
      ['main.c', 'sum += step;', `${bulk} sum += step * 2;`],
      ['main.c', 'OUT += 1;', `OUT = bonus + 5; ${bulk}`],
    )
    expect(live.rate(out)).toBe(6)
    expectKept(live)
    live.machine.poke(live.address('stop'), 1)
    expect(live.run(3).word(out)).toBe(305)
  })

  test('a program that is blocked in cgetc takes an edit to what follows', () => {
    const live = new Live({
      'main.c': `#include <conio.h>\n${OUT}int main(void) { unsigned keys = 40; for (;;) { char key = cgetc(); OUT = ++keys + (key == 'a'); } }`,
    })
    live.machine.input({ type: 'text', text: 'a' })
    expect(live.run(20).word(out)).toBe(42)
    live.patch(['main.c', 'OUT = ++keys', `${bulk} OUT = 1000 + ++keys`])
    live.machine.input({ type: 'text', text: 'a' })
    expect(live.run(20).word(out)).toBe(1043)
  })

  test("a new local takes its constant initialiser, and an edited one's new value", () => {
    const live = new Live(looping('', 'OUT += 1;', '/**/'))
    expect(live.patch(['main.c', '/**/', 'char speed = 4;'], ['main.c', '+= 1', '+= speed']).rate(out)).toBe(4)
    expect(live.patch(['main.c', 'speed = 4', 'speed = 9']).rate(out)).toBe(9)
    expectKept(live)
  })

  test('a new local that only set-up could compute is refused', () => {
    const live = new Live(looping('', 'OUT += 1;', '/**/'))
    expect(live.save(['main.c', '/**/', 'char speed = *(char *)0xd020;'], ['main.c', '+= 1', '+= speed'])).toEqual({
      kind: 'refused',
      reason: 'speed is new in main, and gets its value from code that has already run',
    })
    expect(live.rate(out)).toBe(1)
  })

  test('a new waiting loop before the running one is not mistaken for it', () => {
    const live = new Live(looping('', 'OUT += 1;', '/**/'))
    live.patch(['main.c', '/**/', 'while (*(char *)0xdc00 & 16) wait_frame();'], ['main.c', '+= 1', '+= 2'])
    expect(live.rate(out)).toBe(2)
  })
})

describe('functions', () => {
  const twice = 'step(1); step(ticks & 0);'
  const base = () => new Live(looping(`void step(unsigned by) { OUT += by; ${bulk} /**/ }`, twice))

  test('one grows, and shrinks again', () => {
    const live = base().patch(['main.c', '/**/', `/*<*/ OUT += 2; ${bulk} /*>*/`])
    expect(live.rate(out)).toBe(5)
    expect(live.patch(['main.c', `/*<*/ OUT += 2; ${bulk} /*>*/`, '']).rate(out)).toBe(1)
    expectKept(live)
  })

  test('one is added, renamed and removed', () => {
    const extra = `static void extra(void) { OUT += 10; ${bulk} }\n`
    const live = base().patch(
      ['main.c', 'void step', `${extra}void step`],
      ['main.c', twice, `${twice} extra(); extra();`],
    )
    expect(live.rate(out)).toBe(21)
    expect(live.patch(['main.c', 'extra', 'bonus']).rate(out)).toBe(21)
    expect(live.patch(['main.c', ' bonus(); bonus();', '']).rate(out)).toBe(1)
    expectKept(live)
  })

  test('one changes its parameters along with its callers', () => {
    const live = base().patch(
      ['main.c', 'unsigned by)', 'long scale, char by, char more)'],
      ['main.c', 'OUT += by', 'OUT += by * scale + more'],
      ['main.c', twice, 'step(3, 2, 1); step(ticks, 0, 4);'],
    )
    expect(live.rate(out)).toBe(11)
  })

  test('an edit to an inlined one reaches its callers', () => {
    const live = new Live(looping('static char amount(void) { return 2; }', 'OUT += amount();'))
    expect(live.program.symbols.amount).toBeUndefined()
    expect(live.patch(['main.c', 'return 2', 'return 5']).rate(out)).toBe(5)
  })

  test('one held in a pointer moves twice, and the pointer still equals it', () => {
    const live = new Live(
      looping(
        'void a(void) { OUT += 1; /**/ } void b(void) {} void (*state)(void) = b; char same;',
        'state(); same = state == a;',
        'state = a;',
      ),
    )
    for (const rate of [3, 5]) {
      expect(live.patch(['main.c', '/**/', `OUT += 2; ${bulk} /**/`]).rate(out)).toBe(rate)
      expect(live.byte('same')).toBe(1)
    }
  })

  test('an empty one held in a pointer grows', () => {
    const live = new Live(
      looping('void a(void) {/**/} void b(void) {} void (*state)(void) = b;', 'state();', 'state = a;'),
    )
    expect(live.patch(['main.c', '/**/', 'OUT += 3;']).rate(out)).toBe(3)
  })

  test('removing one that a pointer leads to is refused', () => {
    const live = new Live(
      looping('void a(void) { OUT += 1; } void b(void) {} void (*state)(void) = b;', 'state();', 'state = a;'),
    )
    expect(live.save(['main.c', 'state = a;', ''])).toEqual({
      kind: 'refused',
      reason: 'a is gone, but a pointer still leads to it',
    })
  })

  test('a library function comes into use', () => {
    const live = new Live(looping('#include <string.h>\nchar text[8] = "abc";', 'OUT += 1;'))
    expect(live.patch(['main.c', 'OUT += 1', 'OUT += strlen(text) * ticks / ticks']).rate(out)).toBe(3)
  })

  test('an interrupt handler is edited while its interrupt is live', () => {
    const live = new Live(
      looping(
        'static void handler(void) { *(char *)0xd019 = 1; OUT += 1; /**/ __asm__("jmp $ea81"); }',
        '',
        `__asm__("sei"); *(char *)0xdc0d = 0x7f; *(char *)0xdc0d; *(char *)0xd011 = 0x1b; *(char *)0xd012 = 100;
         *(void (**)(void))0x314 = handler; *(char *)0xd01a = 1; __asm__("cli");`,
      ),
    )
    expect(live.rate(out)).toBe(1)
    expect(live.patch(['main.c', '/**/', `${bulk} OUT += ticks * 3 / ticks;`]).rate(out)).toBe(4)
    expectKept(live)
  })

  test('the hook runs once after each patch', () => {
    const live = new Live(looping('char calls; void hot65_patched(void) { ++calls; }', 'OUT += 1;'))
    expect(live.byte('calls')).toBe(0)
    live.patch(['main.c', '+= 1', '+= 2']).patch(['main.c', '+= 2', '+= 3'])
    expect([live.byte('calls'), live.rate(out)]).toEqual([2, 3])
  })
})

describe('data', () => {
  test('a macro in a header changes', () => {
    const live = new Live({ ...looping('#include "tuning.h"', 'OUT += SPEED;'), 'tuning.h': '#define SPEED 2' })
    expect(live.patch(['tuning.h', '2', '300']).rate(out)).toBe(300)
    expectKept(live)
  })

  test('a string grows, and a pointer that set-up aimed at it follows', () => {
    const live = new Live(looping('#include <string.h>\nconst char *text;', 'OUT = strlen(text);', 'text = "short";'))
    expect(live.patch(['main.c', '"short"', '"a good deal longer"']).run(2).word(out)).toBe(18)
  })

  test('a const table changes size', () => {
    const live = new Live(
      looping('const char table[] = {1, 2};', '{ char i; for (i = 0; i < sizeof table; ++i) OUT += table[i]; }'),
    )
    expect(live.patch(['main.c', '{1, 2}', '{1, 2, 3, 4, 5}']).rate(out)).toBe(15)
  })

  test('an edited initialiser takes effect, a new variable gets its own, and the rest keep their values', () => {
    const live = new Live(looping('char speed = 1; unsigned far = 500; /**/', 'OUT += speed; ++far;'))
    live.patch(
      ['main.c', 'speed = 1', 'speed = 6'],
      ['main.c', '/**/', 'char extra = 2; long fresh;'],
      ['main.c', '+= speed', '+= speed + extra + fresh'],
    )
    expect(live.word('far')).toBe(500 + live.word('ticks'))
    expect(live.rate(out)).toBe(8)
  })

  test('an array grows, keeps its elements, and takes pointers into it along', () => {
    const live = new Live(
      looping(
        'char cells[4]; char after; struct { char tag; char *at; } cursor;',
        '++*cursor.at; after = 1;',
        'cells[0] = 9; cursor.at = cells + 2;',
      ),
    )
    const before = live.address('cells')
    live.patch(['main.c', 'cells[4]', 'cells[300]'], ['main.c', 'after = 1;', bulk]).run(5)
    expect(live.address('cells')).not.toBe(before)
    expect([0, 1, 2, 299].map((at) => live.byte('cells', at))).toEqual([9, 0, live.word('ticks'), 0])
  })

  test('memory that the program uses by address is left alone', () => {
    const live = new Live(looping('#include <string.h>', 'OUT += 1;', 'memset((char *)0x8000, 0x55, 0x2000);'))
    live.patch(['main.c', 'OUT += 1;', `OUT += 2; ${bulk}`])
    expect(live.machine.ram.subarray(0x8000, 0xa000).every((byte) => byte === 0x55)).toBe(true)
    expect(live.rate(out)).toBe(2)
  })
})

describe('containers', () => {
  test('a program that a cartridge has loaded is patched', () => {
    const live = new Live(looping('', 'OUT += 1;'), { format: 'crt', frames: 40 })
    expect(live.patch(['main.c', 'OUT += 1;', `${bulk} OUT += 4;`]).rate(out)).toBe(4)
  })

  test('a file on the disk is replaced, and what the program saved stays', () => {
    const sources = { ...looping('#include <cbm.h>', '', 'cbm_save("best", 8, (void *)0x400, 3);'), 'level.seq': 'one' }
    const live = new Live(sources, { format: 'd64', files: ['level.seq'], frames: 40 })
    const before = live.program.bytes
    live.patch(['level.seq', 'three'])
    const { files } = readD64(replaceDiskFiles(live.machine.disk, before, live.program.bytes))
    const text = (bytes) => new TextDecoder().decode(bytes)
    expect(files.map(({ name }) => text(name))).toEqual(['MAIN', 'LEVEL', 'BEST'])
    expect(text(files[1].bytes)).toBe('three')
  })

  test('a program that has ended has no state to keep', () => {
    const live = new Live({ 'main.c': `${OUT}int main(void) { OUT = 1; return 0; }` })
    expect(live.save(['main.c', '= 1', '= 2'])).toEqual({ kind: 'ended', reason: 'the program was not running' })
  })

  test('a build is the same bytes whatever was built before it', () => {
    const sources = looping('void step(void) { OUT += 1; }', 'step(); step();')
    const edited = new Live(sources)
      .patch(['main.c', '+= 1;', `+= 2; ${bulk}`])
      .patch(['main.c', `+= 2; ${bulk}`, '+= 1;'])
    expect(edited.program.bytes).toEqual(new Live(sources).program.bytes)
  })
})
