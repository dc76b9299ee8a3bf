import { describe, expect, test } from 'vitest'
import { Interpreter, interpret } from '../ir/interpret.ts'
import { verify } from '../ir/verify.ts'
import { layoutOf } from '../object/data-type.ts'
import { targets } from '../platforms/table.ts'
import { Diagnostics, formatDiagnostic } from '../source/diagnostics.ts'
import { memoryFiles } from '../source/files.ts'
import { positionOf, sourceOf } from '../source/source-file.ts'
import { compileUnit, preprocessToText } from './compile.ts'

function optionsWith({ files = {}, target = 'sim6502', ...rest } = {}) {
  const folders = { includeDirectories: ['/include'], systemDirectories: ['/system'] }
  return { files: memoryFiles(files), target: targets.get(target), unitName: 'a.c', defines: {}, ...folders, ...rest }
}

function compile(text, options?) {
  const diagnostics = new Diagnostics()
  const unit = compileUnit(sourceOf('/src/a.c', text), optionsWith(options), diagnostics)
  if (!diagnostics.failed) for (const fn of unit.module.functions.values()) verify(fn)
  const messages = diagnostics.list.map(({ severity, span, message }) => {
    const { line, column } = positionOf(span)
    return `${line}:${column} ${severity}: ${message}`
  })
  return { ...unit, messages }
}

function expand(text, options?) {
  const diagnostics = new Diagnostics()
  const output = preprocessToText(sourceOf('/src/a.c', text), optionsWith(options), diagnostics)
  expect(diagnostics.list).toEqual([])
  return output.trim().replace(/\s+/g, ' ')
}

const instructionsOf = (module, name, op) =>
  module.functions
    .get(name)
    .blocks.flatMap((block) => block.instructions)
    .filter((it) => it.op === op)

describe('an error in a macro', () => {
  const files = {
    '/src/tuning.h': '#define GRAVITY GRAVTY\n#define FALL(n) (n + GRAVITY)\n#define HALF(p) (*p / 2)\n',
    '/system/own.h': '#define LIMIT missing\n',
  }
  function report(line) {
    const diagnostics = new Diagnostics()
    const text = `#include <own.h>\n#include "tuning.h"\nint f(int x) { ${line} }`
    compileUnit(sourceOf('/src/a.c', text), optionsWith({ files }), diagnostics)
    return formatDiagnostic(diagnostics.list[0])
  }
  const places = (line) => report(line).match(/\w+\.[ch]:\d+:\d+/g)

  test('is shown where it is written, with each use that led there', () => {
    expect(report('return FALL(x);')).toBe(
      `error: 'GRAVTY' is not declared
  /src/tuning.h:1:17
  1 | #define GRAVITY GRAVTY
    |                 ^^^^^^
  note: in the expansion of 'GRAVITY'
  /src/tuning.h:2:22
  2 | #define FALL(n) (n + GRAVITY)
    |                      ^^^^^^^
  note: in the expansion of 'FALL'
  /src/a.c:3:23
  3 | int f(int x) { return FALL(x); }
    |                       ^^^^`,
    )
  })

  test('of an expression is found there too', () => {
    expect(places('return HALF(x);')).toEqual(['tuning.h:3:18', 'a.c:3:23'])
  })

  test("stays at the use if it is in an argument, or in a system header's macro", () => {
    expect(places('return FALL(y);')).toEqual(['a.c:3:28'])
    expect(places('return LIMIT;')).toEqual(['a.c:3:23'])
  })
})

describe('the preprocessor', () => {
  test.each([
    ['#define a a b\n#define b a\na', 'a a'],
    ['#define f(x) x g\n#define g(x) f(x)\nf(1)(2)', '1 2 g'],
    ['#define f(x) [x]\nf f(f(1)) f (2)', 'f [[1]] [2]'],
    ['#define s(x) #x\n#define t(x) s(x)\n#define N 4\ns( N  "\\n" ) t(N)', String.raw`"N \"\\n\"" "4"`],
    ['#define j(a,b,c) a##b##c\nj(x,,1) j(,,) j(<,<,=)', 'x1 <<='],
    ['#define p(f,...) q(f, ##__VA_ARGS__)\np(1) p(1,2,(3,4))', 'q(1) q(1,2,(3,4))'],
    ['#if -1 < 0xF0000000 * 0 || 1 << 32 || 1 >> -4 != 16\nno\n#endif\n<% %:%: :>', '{ ## ]'],
    ['__CPU__ __CPU_6502__ __CC65_STD__ __STDC_VERSION__ __STDC_NO_COMPLEX__', '2 1 2 199901L 1'],
    ['_Pragma("bss-" _Pragma("once") "name(\\"Z\\")")', '#pragma bss-name("Z")'],
    ['#define m -\n-m', '- -'],
    ["#if 0\n#if ? don't\n#else\n#endif\n#elif defined A || -1 > 0u\nyes\n#else\nno\n#endif", 'yes'],
    ["#if 1 || 1/0\n#if 0x10000 * 2 == 131072 && 'a' == 97\nyes\n#endif\n#endif", 'yes'],
    ['lo\\\nng /* a\nb */ __LINE__ // c\\\nd\n#line 70 "z.c"\n__LINE__ __FILE__', 'long 3 70 "z.c"'],
    ['#define P(x) _Pragma(#x)\nP(bss-name("Z")) __HOT65__ __SIM6502__', '#pragma bss-name("Z") 1 1'],
  ])('expands %j', (text, expected) => expect(expand(text)).toBe(expected))

  test.each([
    ['#embed "data.bin"', '0,10,255'],
    ['#define N 1\n#embed "data.bin" limit(N + 1) gnu::offset(1) prefix(7,) suffix(,8) if_empty(9)', '7,10,255,8'],
    ['#embed "data.bin" __limit__(0) prefix(7,) if_empty(9)', '9'],
    ['#if __has_embed("data.bin") == 1 && !__has_include(<data.bin>) && defined __has_include\nyes\n#endif', 'yes'],
  ])('embeds %j', (text, expected) => {
    expect(expand(text, { files: { '/src/data.bin': Uint8Array.of(0, 10, 255) } }).replaceAll(' ', '')).toBe(expected)
  })

  test('reads a header afresh once it has changed', () => {
    const versions = ['1', '2'].map((text) => expand('#include "a.h"', { files: { '/src/a.h': text } }))
    expect(versions).toEqual(['1', '2'])
  })

  test('takes definitions with parameters from the options', () => {
    expect(expand('MAX(1,2)', { defines: { 'MAX(a,b)': 'a>b?a:b' } }).replaceAll(' ', '')).toBe('1>2?1:2')
  })

  test('searches beside the file, then the include folders, then the system, and says what it read', () => {
    const files = {
      '/src/own.h': '#pragma once\nint own;',
      '/include/own.h': 'int shadowed;',
      '/system/lib.h': 'void lib(void);',
    }
    const text =
      '#include "own.h"\n#include "own.h"\n#define H <lib.h>\n#include H\n#pragma link("music.s")\nvoid f(void) { lib(); }'
    const { module, includes, links, messages } = compile(text, { files })
    expect(messages).toEqual([])
    expect(includes).toMatchObject([
      { path: '/src/own.h', quoted: true },
      { path: '/system/lib.h', quoted: false },
    ])
    expect(links.map(({ name }) => name)).toEqual(['music.s'])
    expect(module.externals.get('_lib').system).toBe(true)
  })
})

describe('diagnostics', () => {
  test('go on after an error, without echoes of it', () => {
    const text = `int f(int a) {
  a = b + 1;
  for (a = ; a < 3; ++a) { b++; }
  a++
  if (a.x) { a = 1; } else a = 2;
  byte c = 1;
  return f(c, b);
}
struct s { int x; int x; } v = { 1, 2 };
long long long g;`
    expect(compile(text).messages).toEqual([
      "2:7 error: 'b' is not declared",
      "3:12 error: expected an expression, but found ';'",
      "4:4 error: expected ';' after this",
      "5:7 error: 'int' is not a struct or a union",
      "6:3 error: 'byte' is not a known type",
      "9:23 error: there is already a member 'x'",
      "9:37 error: too many values for 'struct s'",
      "10:1 error: 'long long long' is not a type",
    ])
  })

  test.each([
    ['#include "gone.h"', "1:10 error: cannot find 'gone.h'"],
    ['#if 1\nint a;', '1:2 error: this #if has no #endif'],
    ['int a; /* b', '1:8 error: this comment never ends'],
    ['char *s = "abc;', '1:11 error: this " is not closed on its line'],
    ['int a = 09;', "1:9 error: '09' is not a valid number"],
    ['int a, b = a;', '1:12 error: a global or static variable must be initialised with a constant'],
    ['int a; long a;', "1:13 error: 'a' is declared as 'long', but was 'int'"],
    ['void f(word);', "1:8 error: 'word' is not a known type"],
    ['char a[300][300];', '1:7 error: this array is larger than 64 KB'],
    ['void f(void) { const int a = 1; a++; }', "1:33 error: cannot assign to 'a': it is const"],
    ['void f(void) { goto out; }', "1:21 error: there is no label 'out' in 'f'"],
    ['void f(int a) { switch (a) { case 1: case 1: ; } }', '1:38 error: this switch already has case 1'],
    ['static void g(void); void f(void) { g(); }', "1:37 error: 'g' is static but never defined"],
    ['void f(void) {\nint a;', "1:14 error: this '{' is never closed"],
    ['_Static_assert(sizeof(int) == 4, "wide");', '1:16 error: static assertion failed: wide'],
    ['#pragma code-name(pop)', '1:9 error: #pragma code-name has nothing to pop'],
    ['void f(void) { g(); }', "1:16 warning: 'g' is called without a declaration; is an #include missing?"],
    ['int *p; long *q(void) { return p; }', "1:32 warning: converting 'int *' to 'long *' mixes incompatible pointers"],
    ['char *p = 1024;', "1:11 warning: converting 'int' to 'char *' needs a cast"],
    ['char c = 256, d = ~0x80;', "1:10 warning: converting 'int' to 'char' loses the high bits of 256"],
    ['float f = 1e39;', '1:11 warning: 1e39 is too large for a float, so it is infinite'],
    ['float f = 1.2.3;', "1:11 error: '1.2.3' is not a valid number"],
    ['int f(float a) { return a % 2; }', "1:25 error: '%' cannot be applied to 'float' and 'int'"],
    ['char *p = (char *)1.5;', "1:11 error: cannot cast 'double' to 'char *'"],
    ['char a[1.0];', "1:8 error: an array's length must be an integer"],
    ['_Alignas(3) char a;', '1:10 error: an alignment is a power of two up to 32768, not 3'],
    ['#embed "a.c" size(1)', "1:8 error: cannot find 'a.c'"],
    [
      'void f(int *); void f(const int *);',
      "1:21 error: 'f' is declared as 'void (const int *)', but was 'void (int *)'",
    ],
    ['typedef void F(void); F f { }', "1:25 error: the definition of 'f' needs its own parameter list"],
    ['struct s { int n, a[]; } b[2];', "1:27 error: an array cannot hold 'struct s': it ends in a flexible array"],
    [
      'struct s { const int n; } a, b; void f(void) { a = b; }',
      "1:48 error: cannot assign to 'struct s': it has a const member",
    ],
    ['int f(void) { return f < f; }', "1:22 error: pointers to functions have no order, so '<' cannot compare them"],
    ['char a;\n#pragma bss-name("Z")\nchar a;', "3:6 error: 'a' is put in Z here, but was put in BSS"],
    [
      '__attribute__((interrupt)) int f(void);',
      "1:38 error: an interrupt handler is 'void (void)', but 'f' is 'int (void)'",
    ],
    [
      'void f(void) __attribute__((interrupt)); void g(void) { f(); }',
      "1:57 error: 'f' is an interrupt handler, so it cannot be called",
    ],
  ])('%j gives one message', (text, message) => expect(compile(text).messages).toEqual([message]))

  test.each([
    `int a = ${'('.repeat(50_000)}`,
    `int f(int a) { return a${'+a'.repeat(50_000)}; }`,
    `#if ${'!'.repeat(50_000)}1\n#endif`,
  ])('deep nesting is an error (%#)', (text) => {
    expect(compile(text).messages).toEqual([expect.stringMatching(/error: .* more than (512 deep|1,024 operators)/)])
  })

  test('a header that includes itself is an error', () => {
    const { messages } = compile('#include "a.h"', { files: { '/src/a.h': '#include "a.h"' } })
    expect(messages).toEqual(["1:10 error: too many includes: does 'a.h' include itself?"])
  })
})

describe('warnings', () => {
  const cases = [
    ['unused-var', 'void f(void) { int a; }', "variable 'a' is never used"],
    ['unused-var', 'static int a;', "variable 'a' is never used"],
    ['unused-param', 'void f(int a) { }', "parameter 'a' is never used"],
    ['unused-func', 'static void f(void) { }', "function 'f' is never used"],
    ['unused-label', 'void f(void) { a: ; }', "label 'a' is never used"],
    ['return-type', 'int f(int a) { while (1) if (a) break; }', "'f' can reach its end without returning a value"],
    ['return-type', 'int f(void) { return; }', "'f' should return a value"],
    ['unreachable-code', 'void f(void) { return; f(); }', 'this is never reached'],
    [
      'const-comparison',
      'void f(unsigned a) { while (a >= 0) a -= 2; }',
      'this comparison is always true: the value is from 0 to 65535',
    ],
    [
      'const-comparison',
      'int f(char a) { return a == -1; }',
      'this comparison is always false: the value is from 0 to 255',
    ],
    ['const-overflow', 'char a = 256;', "converting 'int' to 'char' loses the high bits of 256"],
    ['no-effect', 'void f(int a) { a == 1; }', "this statement has no effect; is '=' meant?"],
    [
      'pointer-types',
      'int **a; const int **f(void) { return a; }',
      "converting 'int **' to 'const int **' mixes incompatible pointers",
    ],
    [
      'pointer-sign',
      'int a; unsigned *b = &a;',
      "converting 'int *' to 'unsigned int *' changes the sign of its target",
    ],
    ['struct-param', 'struct s { int a; }; void f(struct s);', "'struct s' is passed by value"],
    ['remap-zero', '#pragma charmap(0, 1)', 'mapping to or from 0 changes where strings end'],
    ['unknown-pragma', '#pragma pack(1)', 'unknown #pragma pack is ignored'],
  ]

  test.each(cases)('%s: %j', (name, text, message) => {
    const said = (prefix, warnings) =>
      compile(prefix + text, { warnings }).messages.map((it) => it.replace(/^\S+ /, ''))
    expect(said('', { [name]: true })).toEqual([`warning: ${message}`])
    expect(said('', { [name]: false })).toEqual([])
    expect(said(`#pragma warn(${name}, push, off)\n`, { [name]: true })).toEqual([])
    expect(said('#pragma warn(error, on)\n', { [name]: true })).toEqual([`error: ${message}`])
  })

  test.each([
    'int f(int a) { for (;;) if (a) return 1; }',
    'int f(int a) { switch (a) { case 1: return 1; break; default: return 2; } }',
    '_Noreturn void stop(void); int f(void) { stop(); }',
    'char f(char a) { asm("asl"); }',
    'enum e { A }; int f(enum e a) { return a >= 0; }',
    'void f(int a __attribute__((unused)), int b) { (void)b; *(char *)0xDC0D; }',
    'static inline void f(void) { } int main(void) { }',
  ])('there is none for %j', (text) => expect(compile(text).messages).toEqual([]))
})

describe('standards', () => {
  test.each([
    ['c89', 'int asm, fastcall, inline, restrict = 4 //**/ 2;', []],
    ['c89', 'int a; // b', ["1:8 error: C89 has no '//' comments"]],
    ['c99', 'int asm, cdecl = 0b1;', ['1:18 error: C99 has no binary constants']],
    [
      'c99',
      'inline void f(void) { g(); }',
      ["1:23 error: 'g' is called without a declaration; is an #include missing?"],
    ],
  ])('%s: %j', (standard, text, messages) => expect(compile(text, { standard }).messages).toEqual(messages))
})

describe('lowering', () => {
  test('data goes to the segments that cc65 uses, under names that survive an edit', () => {
    const text = `int zero, one = 1; static const char table[] = { 1, 2 };
      #pragma bss-name(push, "ZEROPAGE")
      char fast;
      #pragma bss-name(pop)
      const char *f(void) { static long count; { static char count; } return "hi"; }
      const char *second = table + 1;`
    const { globals } = compile(text).module
    expect([...globals.values()].map((it) => `${it.name} ${it.segment} ${layoutOf(it.type)}`)).toEqual([
      '_zero BSS i16',
      '_one DATA i16',
      'a.c:_table RODATA u8[2]',
      '_fast ZEROPAGE u8',
      'a.c:_f.count BSS i32',
      'a.c:_f.count.2 BSS u8',
      expect.stringMatching(/^a\.c:string\.[\da-f]{8} RODATA u8\[3\]$/),
      '_second DATA pointer',
    ])
    expect(globals.get('_fast').zeroPage).toBe(true)
    expect(globals.get('_second').relocations).toEqual([{ offset: 0, symbol: 'a.c:_table', addend: 1, part: 'whole' }])
    const edited = compile(`char *other = "new";\n${text}`).module.globals
    expect([...edited.keys()]).toEqual(expect.arrayContaining([...globals.keys()]))
  })

  test('a variable is zero page by its segment, or by zpsym where its segment allows', () => {
    const text = `extern char a, b;\n#pragma zpsym("a")\n#pragma zpsym("b")\nchar a;
      #pragma bss-name("OWN")\nchar b, c;\n#pragma bss-name("FAST", "zp")\nchar d;`
    expect([...compile(text).module.globals.values()].map((it) => it.zeroPage)).toEqual([false, true, false, true])
  })

  test('text is PETSCII on the C64', () => {
    const { module } = compile(`char s[] = "aA\\n£"; int c = 'b';`, { target: 'c64' })
    expect([...module.globals.get('_s').bytes]).toEqual([0x41, 0xc1, 0x0d, 0x5c, 0])
    expect([...module.globals.get('_c').bytes]).toEqual([0x42, 0])
  })

  test('an escape that gives a number is mapped as a letter is', () => {
    const { module } = compile(String.raw`char s[] = "\x41\101A\u00a3";`, { target: 'c64' })
    expect([...module.globals.get('_s').bytes]).toEqual([0xc1, 0xc1, 0xc1, 0x5c, 0])
  })

  test('a float constant is rounded once, not by way of a double', () => {
    const { module } = compile('float f[] = { 1.00000005960464477539062500001, 1.000000059604644775390625, 0x1p-149 };')
    expect([...new Uint32Array(module.globals.get('_f').bytes.buffer)]).toEqual([0x3f800001, 0x3f800000, 1])
  })

  test('a register is reached at a constant address, and a bit-field touches only its own byte', () => {
    const text = `struct chip { char pad[0x20], border; unsigned low : 4, high : 4; };
      int main(void) { (*(struct chip *)0xD000).border = 5; ((struct chip *)0xD000)->high = 3; }`
    const accesses = []
    interpret([compile(text).module], { onAccess: (...access) => accesses.push(access) })
    expect(accesses).toEqual([
      ['store', 0xd020, 5],
      ['load', 0xd021, 0],
      ['store', 0xd021, 0x30],
    ])
  })

  test('main brings in the start-up code, and its arguments only if it names them', () => {
    expect([...compile('int main(void) {}').module.forcedImports]).toEqual(['__STARTUP__'])
    const { module } = compile('int main(int argc) { return argc; }')
    expect([...module.forcedImports]).toEqual(['__STARTUP__', 'initmainargs'])
    expect(module.functions.get('_main').signature).toMatchObject({ parameters: [2, 2], convention: 'cdecl' })
  })

  test('a call with no prototype passes promoted arguments', () => {
    const { module } = compile('int g(); void f(char c) { g(c, 1L); }')
    expect(instructionsOf(module, '_f', 'call')[0].signature).toMatchObject({
      parameters: [2, 4],
      convention: 'fastcall',
    })
  })

  test('units link under the interpreter, which stops what cannot go on', () => {
    const caller = compile('int twice(int), host(int); int main(void) { return twice(host(20)); }').module
    const callee = compile('int twice(int n) { while (!n); return 84 / (n - 19); }', { unitName: 'b.c' }).module
    const run = (result) => new Interpreter([caller, callee], { host: { _host: () => result }, stepLimit: 1000 }).run()
    expect(run(21)).toBe(42)
    expect(() => run(19)).toThrow('_twice divides by zero')
    expect(() => run(0)).toThrow('still running after 1000 steps')
    expect(() => interpret([caller])).toThrow('_host is not defined')
  })
})

describe('inline assembly', () => {
  const assemble = (body) =>
    compile(`static char own[4]; extern char fast;\n#pragma zpsym("fast")\nvoid f(void) { char local; ${body} }`, {
      warnings: { 'unused-var': false },
    })

  test('adjacent statements are one instruction, with modes chosen by their operands', () => {
    const { module, messages } = assemble(`again: asm("lda %v+%b,x", own, 2); __asm__("sta %v", fast);
      asm("@wait: ldx $%s\\n\\tbpl @wait", "20"), asm("LDA (ptr1),Y ; read"); asm("ldy #>(_own+1)");
      asm("lda $20,y"); asm("asl"); asm("jsr %w", 0xFFD2); asm("jne %g", again);`)
    expect(messages).toEqual([])
    const [run, ...others] = instructionsOf(module, '_f', 'assembly')
    const show = ({ name, mnemonic, mode, operand = {} }) =>
      name ?? [mnemonic, mode, ...Object.values(operand)].join(' ')
    expect(others).toEqual([])
    expect(run.lines.map(show)).toEqual([
      'label@again',
      'lda absoluteX a.c:_own 2 whole',
      'sta zeroPage _fast 0 whole',
      '@wait',
      'ldx zeroPage 32 whole',
      'bpl relative @wait 0 whole',
      'lda indirectY ptr1 0 whole',
      'ldy immediate a.c:_own 1 high',
      'lda absoluteY 32 whole',
      'asl accumulator',
      'jsr absolute 65490 whole',
      'bne relative label@again 0 whole',
    ])
    expect([...module.externals.values()].map(({ name, zeroPage }) => [name, zeroPage])).toEqual([
      ['_fast', true],
      ['ptr1', true],
    ])
  })

  test.each([
    ['asm(".byte 1");', "'.byte' is not a 6502 instruction; anything else belongs in an assembly file"],
    ['asm("stx $1234,x");', "'stx' cannot take the operand '$1234,x'"],
    ['asm("lda #300");', "'300' must fit in a byte here"],
    ['asm("lda (%v),y", own);', "'_own' must be in the zero page here"],
    ['asm("lda %v", local);', "%v cannot name the local 'local'; make it static or register, or use %o"],
    ['asm("ldy #%o", own);', "'own' is not on the stack; use %v"],
    ['asm("stz $10");', "'stz' is not a 6502 instruction"],
    [
      'asm("lda #<%g", out); ++local; out: ++local;',
      "'out' stands before C code, so inline assembly can only jump to it",
    ],
    ['register long a, b; asm("lda %v+%v", a, b);', "'b' does not fit in the 6 bytes of register variables"],
  ])('%s is refused', (body, message) => {
    expect(assemble(body).messages).toEqual([expect.stringContaining(`error: ${message}`)])
  })
})
