/** What C leaves open or undefined, and programs for cc65 count on. Where Debian's cc65 is installed, it must agree. */
import { describe, expect, test } from 'vitest'
import { diskFiles } from '../../packages/core/dist/cli/disk.js'
import { Project } from '../../packages/core/dist/project/project.js'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'

const program = (top, body) =>
  `#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\ntypedef unsigned char u8;\n${top}\nint main(void) { ${body} return 0; }`

/** Each has what it prints, what stands before `main`, and its body. */
const programs = {
  "an assignment's address comes before its value": [
    '81 82 03 10 0',
    'u8 row[] = { 1, 2, 3 }, *p = row, out[2], n; u8 next(void) { return ++n * 10; }',
    `*p = *p++ | 0x80; *p = *p++ | 0x80; out[n] = next();
     printf("%02x %02x %02x %d %d", row[0], row[1], row[2], out[0], out[1]);`,
  ],
  'only += and -= on a named place read it after their operand': [
    '11 7 7 10 7',
    'int g, *p = &g; int set(void) { g = 9; return 2; }\n#define TRY(it) g = 5; it set(); printf("%d", g);\n#define AND putchar(32);',
    'TRY(g +=) AND TRY(g -=) AND TRY(g |=) AND TRY(g *=) AND TRY(*p +=)',
  ],
  'an index comes before the pointer that it is added to, and a callee before its arguments': [
    '3 1',
    `u8 row[] = { 1, 2, 3, 4 }, *p = row; int one(int n) { return n; } int ten(int n) { return 10 * n; } int (*f)(int) = one;
     int move(void) { ++p; f = ten; return 1; }`,
    'int at = *(move() + p); f = one; printf("%d %d", at, f(move()));',
  ],
  'inline assembly finds the value of the statement before it': [
    '65 66 67 1234 ff 12345678 8 7',
    'u8 seen[3], at, high, got, first; unsigned word; long wide, copy; signed char small; u8 eight(void) { return 8; }',
    `u8 i, letter;
     for (i = 0; i < 3; ++i) { at = i; letter = 65 + i; asm("ldx %v", at); asm("sta %v,x", seen); }
     copy = 0; wide = 0x12345670 + eight();
     asm("sta %v", copy); asm("stx %v+1", copy); asm("lda sreg"); asm("sta %v+2", copy); asm("lda sreg+1"); asm("sta %v+3", copy);
     { unsigned sum = 0x1230 + at * 2; asm("sta %v", word); asm("stx %v+1", word); }
     small = -at; asm("stx %v", high);
     (eight(), asm("sta %v", got));
     at = 7; asm("jsr %v", keep);
     printf("%d %d %d %x %x %lx %d %d", seen[0], seen[1], seen[2], word, high, copy, got, first);`,
    'void keep(u8 n) { first = n; }',
  ],
  '__AX__ holds the value of the statement before it': [
    '1234 34 12',
    'unsigned word; u8 low, high; unsigned next(void) { return 0x1234; } unsigned relay(void) { next(); return __AX__; }',
    'word = relay(); next(); low = __A__; next(); high = __AX__ >> 8; printf("%x %x %x", word, low, high);',
  ],
  'a const object or a string that is written to is read afresh': [
    '9 5 7 6',
    'const u8 shape[2] = { 1, 2 }, lives = 3, speed = 1; void patch(u8 *p) { p[0] = 9; }',
    `char *label = "lives 0"; patch((u8 *)shape); label[6] = '5'; *(u8 *)&lives = 7; asm("lda #6"); asm("sta %v", speed);
     printf("%d %c %d %d", shape[0], label[6], lives, speed);`,
  ],
  "a string's zero may land just past a local buffer": [
    'ok 12345678',
    'void append(char *to, unsigned n) { unsigned long done = n; char digits[4]; ultoa(done, digits, 10); strcat(to, digits); }',
    'char line[20]; strcpy(line, "ok "); append(line, 1234); append(line, 5678); printf("%s", line);',
  ],
  'a cast to or from a struct gives the same bytes': [
    '201 1 3 4 201',
    'struct pair { u8 low, high; } p = { 1, 2 }; struct four { u8 a, b, c, d; } q = { 1, 2, 3, 4 }; unsigned w = 0x304;',
    'struct pair r; r = (struct pair)w; printf("%x %x %x %x %x", (unsigned)p, (u8)p, ((struct pair)w).high, r.low, (unsigned)q);',
  ],
  '#if knows sizeof': [
    'yes',
    'struct three { int a; u8 b; };',
    '\n#if sizeof(int) == 2 && sizeof(char *) == 2 && sizeof(struct three) == 3 && sizeof(u8) == 1\nprintf("yes");\n#endif\n',
  ],
}

describe.for(Object.entries(programs))('%s', ([, [printed, top, body, more = '']]) => {
  const files = { 'main.c': program(`${top}\n${more}`, body) }

  test.for(['cl65 -t sim6502', 'build -t sim6502', 'cl65 -t sim6502 -O -c'])('after %s', async (command, context) => {
    const { ours } = workshop(context, files)
    const isAlone = command.endsWith('-c')
    await ours(`${command} -o ~${isAlone ? 'main.o' : 'main'} ~main.c`)
    if (isAlone) await ours('cl65 -t sim6502 -o ~main ~main.o')
    expect(await ours('sim65 -x 1000000 ~main')).toBe(printed)
  })

  test('as under cc65', (context) => {
    need(context, 'cl65', 'cc65')
    const { theirs } = workshop(context, files)
    theirs('cl65 -t sim6502 -o main main.c')
    expect(theirs('sim65 -x 1000000 main')).toBe(printed)
  })
})

async function warningsOf(context, source, flags = '') {
  const { attempt } = workshop(context, { 'main.c': source })
  const { status, error } = await attempt(`cc65 -t c64 -W -unused-var,-unused-param${flags} ~main.c`)
  expect(status, error).toBe(0)
  return [...error.matchAll(/^warning: (.*)/gm)].map(([, message]) => message)
}

describe('where the result may differ from that of cc65', () => {
  const around = (body) =>
    program(
      'u8 a, b, row[4], *p; volatile u8 v; extern u8 theirs[1]; struct { u8 x, y; } s; void f(void);',
      `unsigned i; ${body}`,
    )
  const delay = 'this loop only counts, so as a delay it is many times shorter than under cc65'
  const stray = (names) => `this assembly reads ${names}, which the C code before it does not set as under cc65`

  test.for([
    ['for (i = 0; i < 1000; ++i) {}', delay],
    ['while (a--);', delay],
    ['do asm("nop"); while (--i);', delay],
    ['while (i < s.x) i = i + 1;', delay],
    ['for (a = 0; a < 9; a++) for (v = 0; v < 200; v++);', delay],
    ['memset(&a, 0, 3);', "'memset' is given 3 bytes, but 'a' has 1 byte"],
    ['memcpy(p, row + 2, 4);', "'memcpy' is given 4 bytes from offset 2, but 'row' has 4 bytes"],
    ['fread(&s, 2, 2, stdin);', "'fread' is given 4 bytes, but 's' has 2 bytes"],
    ['strcpy((char *)row, "four");', "'strcpy' copies 5 bytes, but 'row' has 4 bytes"],
    [
      'for (i = 0; i <= 4; ++i) row[i] = 0;',
      "the loop's last round reaches 1 byte from offset 4, but 'row' has 4 bytes",
    ],
    [
      'extern int far[3]; for (a = 0; a < 5; a++) { f(); b += far[a]; }',
      "the loop's last round reaches 2 bytes from offset 8, but 'far' has 6 bytes",
    ],
    ['while (--i) continue;', delay],
    ['row[4] = 1;', "this reaches 1 byte from offset 4, but 'row' has 4 bytes"],
    ['i = *(unsigned *)&a;', "this reaches 2 bytes, but 'a' has 1 byte"],
    ['b = a + a++;', "'a' is changed on one side of this operator and used on the other"],
    ['a |= ++a;', "'a' is changed on one side of this operator and used on the other"],
    ['row[a++] = a;', "'a' is changed on one side of this operator and used on the other"],
    ['a = a++ & 3;', "'a' is changed on one side of this operator and used on the other"],
    ['f(); asm("sta $d020");', stray('A')],
    ['asm("ldy #0"); a = 1; asm("sta $400,y");', stray('Y')],
    ['a = b; asm("beq out"); asm("inc $d020"); asm("out:");', stray('the flags')],
    ['asm("lda #1"); asm("sta tmp1"); a = 2; asm("ora tmp1");', stray('tmp1')],
    ['if (a) asm("stx $d020");', stray('X')],
  ])('%s gives a warning', async ([body, message], context) => {
    expect(await warningsOf(context, around(body))).toEqual([message])
  })

  test('code that only looks like those gives none', async (context) => {
    const bodies = `for (i = 0; row[i]; ++i); while (*p++); while (v); for (i = 1; i < a; i <<= 1); for (i = 0; i * i < a; ++i);
      while (i < 9) row[i++] = 0; p = &row[4]; p = &(row[4]); i = sizeof(row[9]); a = theirs[5]; memset(&s.x, 0, 2); for (i = 0; i < 4; ++i) row[i] = 0; for (i = 0; i < 9; ++i) { if (i > 3) break; row[i] = 0; }
      row[a] = a++; a = ++a & 3;
      f(); asm("pha"); asm("txa"); asm("pha"); asm("jsr $ffd2"); asm("sta $400,y"); f(); asm("lda #1"); asm("clc"); asm("adc #1");`
    expect(await warningsOf(context, around(bodies))).toEqual([])
  })

  test('-W error leaves them warnings, and each has a switch', async (context) => {
    const source = around('while (a--); row[4] = a + a++; f(); asm("tax"); i = (unsigned)s;')
    expect(await warningsOf(context, source, ',error')).toHaveLength(5)
    expect(await warningsOf(context, source, ',-delay-loop,-overrun,-unsequenced,-asm-input,-old-cc65')).toEqual([])
  })
})

test('rows of characters with no length get that of the longest string', async (context) => {
  const source = program(
    'char rows[4][] = { "one", "th" "ree" };',
    'printf("%d %s %d", sizeof rows, rows[1], rows[3][5]);',
  )
  expect(await warningsOf(context, source)).toEqual(["'char [4][]' is not C; its strings make it 'char [4][6]'"])
  const { ours } = workshop(context, { 'main.c': source })
  await ours('build -t sim6502 -o ~main ~main.c')
  expect(await ours('sim65 ~main')).toBe('24 three 0')
})

describe("GCC's attributes and pragmas", () => {
  test('an unknown attribute gives a warning, and one that only advises does not', async (context) => {
    expect(await warningsOf(context, '__attribute__((interupt, cold, __pure__)) void tick(void) {}')).toEqual([
      "unknown attribute 'interupt' is ignored; did you mean 'interrupt'?",
    ])
  })

  test('aligned holds for every object of a type, and push_macro keeps a definition', async (context) => {
    const top = `struct a { u8 x; } __attribute__((aligned(16))); struct __attribute__((aligned(8))) b { u8 x; };
      typedef u8 page[3] __attribute__((aligned(256))); u8 odd; struct a one, two[2]; struct b three; page four;
      #define N 1\n#pragma push_macro("N")\n#pragma push_macro("M")\n#undef N\n#define N 2\n#define M 3\nint inner = N + M;
      #pragma pop_macro("N")\n#pragma pop_macro("M")\nint M = N;`
    const body = `printf("%d %d %d %d %d", sizeof one, sizeof three,
      (unsigned)&one % 16 + (unsigned)&two[1] % 16 + (unsigned)&three % 8 + (unsigned)four % 256, inner, M);`
    const { ours } = workshop(context, { 'main.c': program(top, body) })
    await ours('build -t sim6502 -o ~main ~main.c')
    expect(await ours('sim65 ~main')).toBe('16 8 0 5 1')
  })
})

describe('code in segments of its own', () => {
  const banked = (text) => `#pragma code-name(push, "OVERLAY1")\n${text}\n#pragma code-name(pop)\n`

  test.for([
    ['*(volatile u8 *)1 = n;', true],
    ['bank = n;', true],
    ['*port = n;', true],
    ['choose(n);', true],
    ['n += *(u8 *)0xC083;', true],
    ['kept = n;', false],
  ])('calls a function in CODE that has %s only if that may switch banks', async ([statement, calls], context) => {
    const source = `typedef unsigned char u8; extern u8 bank; u8 kept, *port; void choose(u8);
      u8 helper(u8 n) { ${statement} return n; }
      ${banked('u8 sum(void) { u8 i, sum = 0; for (i = 0; i < 9; ++i) sum += helper(i); return sum; }')}`
    const { ours, text } = workshop(context, { 'main.c': source })
    await ours('cc65 -t c64 -O ~main.c')
    expect(text('main.s').includes('jsr _helper')).toBe(calls)
  })

  const launching = (pragma) => `#include <stdio.h>
    struct ship { int x, y; } fleet[4]; unsigned char ticks; void trampoline(void);
    void place(struct ship *s, int x, int y) { s->x = x * 16; s->y = y * 16; printf("%d ", s->x); }
    ${pragma ? '#pragma wrapped-call(push, trampoline, 1)' : ''}\nvoid launch(struct ship *s, int n);
    ${pragma ? '#pragma wrapped-call(pop)' : ''}
    ${banked('void launch(struct ship *s, int n) { place(s, n, ticks); place(s + 1, ticks, n); }')}
    int main(void) { launch(fleet, ticks); launch(fleet + 2, 3); place(fleet, 1, ticks); return 0; }`

  test.for([false, true])('is not taken for an interrupt handler (wrapped: %s)', async (isWrapped, context) => {
    const trampoline = '.importzp ptr4\n.export _trampoline\n_trampoline: jmp (ptr4)'
    const { ours, bytes } = workshop(context, { 'main.c': launching(isWrapped), 'call.s': trampoline })
    await ours('cl65 -O -C c64-overlay.cfg -o ~x.prg ~main.c ~call.s')
    expect(bytes('x.prg.1').length).toBeLessThan(isWrapped ? 90 : 64)
  })

  test('may be entered by its address alone', async (context) => {
    const source = `#include <cbm.h>\n#include <stdio.h>\nextern char _OVERLAY1_LOAD__[];
      __attribute__((noinline)) int digits(int n) { char text[8]; return sprintf(text, "%d", n); }
      ${banked('int entry(int a, int b) { char text[8]; sprintf(text, "%d", a); return digits(b) + text[0] - 48; }')}
      int main(void) { char text[8]; sprintf(text, "kept"); cbm_load("main.1", 8, 0);
        printf("%d %s", ((int (*)(int, int))_OVERLAY1_LOAD__)(4, 100), text); return 0; }`
    const { ours } = workshop(context, { 'main.c': source })
    await ours('build -C c64-overlay.cfg -o ~x.d64 ~main.c')
    expect(await ours('run ~x.d64 --frames 30 --screen')).toContain('7 kept')
  })
})

describe('an address that comes before a call which waits', () => {
  const typing = (statement) => `#include <conio.h>
    char line[8]; unsigned char length, other;
    char key(unsigned char n) { other += n; return cgetc(); } char counting(void) { ++length; return cgetc(); }
    int main(void) { for (;;) { ${statement}; cprintf("%d%c%c%d ", length, line[0] | 32, line[1] | 32, other); } }`

  test.for([
    ['line[length++] = cgetc()', '1A 0 2AB0', true],
    ['line[length++] = key(other + 1)', '1A 1 2AB3', true],
    ['line[length++] = key(length)', '1A 1 2AB3', false],
    ['line[length] = counting()', '1A 0 2AB0', false],
  ])('in %s is found after it only if nothing can tell', async ([statement, shown, isSafe], context) => {
    const { ours, folder } = workshop(context, { 'main.c': typing(statement) })
    await ours('build -o ~x.prg ~main.c')
    expect(await ours('run ~x.prg --frames 40 --type ab --screen')).toContain(shown)
    const { link } = new Project(diskFiles, `${folder}/main.c`).build()
    const { safePoints } = link.sections.find(({ section }) => section.atom?.name === '_main').section.atom
    expect(safePoints.some(({ kind }) => kind.startsWith('call'))).toBe(isSafe)
  })
})

test("GEOS's icons have their height under both of cc65's spellings", async (context) => {
  const source = `#include <geos.h>\nstruct icondef icon = { 0, 1, 2, 3, 4, 0x605 };
    _Static_assert(sizeof icon == 8 && sizeof(struct iconpic) == 6, "");
    _Static_assert(&icon.height - &icon.width == 1 && &icon.heigth - &icon.width == 1, "");`
  const { ours, text } = workshop(context, { 'main.c': source })
  await ours('cc65 -t geos-cbm ~main.c')
  expect(text('main.s')).toContain('$00,$00,$01,$02,$03,$04,$05,$06')
})
