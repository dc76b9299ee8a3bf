import { expect, test } from 'vitest'
import { compileUnit } from '../../packages/core/src/c/compile.ts'
import { targets } from '../../packages/core/src/platforms/table.ts'
import { Diagnostics } from '../../packages/core/src/source/diagnostics.ts'
import { memoryFiles } from '../../packages/core/src/source/files.ts'
import { sourceOf } from '../../packages/core/src/source/source-file.ts'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'
import { modes, run } from './toolchain.js'

function compiled(text) {
  const diagnostics = new Diagnostics()
  const folders = { includeDirectories: [], systemDirectories: [] }
  const options = { files: memoryFiles({}), target: targets.get('sim6502'), unitName: 'a.c', defines: {}, ...folders }
  const { module } = compileUnit(sourceOf('a.c', text), options, diagnostics)
  return { module, messages: diagnostics.list.map(({ span, message }) => [text.slice(span.start, span.end), message]) }
}

const inFunction = (body) => `int n; void f(void) { ${body} }`

test.each([
  ['int n; int a[n];', 'n', "an array's length must be a constant integer"],
  [inFunction('struct { int a[n]; } s;'), 'n', "an array's length must be a constant integer"],
  [inFunction('static int a[n];'), 'a', "'a' is static, so its length must be a constant integer"],
  [inFunction('int a[n] = { 1 };'), 'a', "'a' has a variable length, so it cannot have an initialiser"],
  [inFunction('(int[n]){ 1 };'), '{', 'a variable-length array cannot have an initialiser'],
  [inFunction('int a[1.5];'), '1.5', "an array's length must be an integer"],
  [inFunction('int a[*];'), '[*]', "'[*]' is allowed only in a prototype"],
  [inFunction('goto in; int a[n]; in: *a = 1;'), 'goto', "cannot jump into the scope of the variable-length array 'a'"],
  [
    inFunction('switch (n) { int a[n]; case 1: *a = 1; }'),
    'case',
    "cannot jump into the scope of the variable-length array 'a'",
  ],
  [
    inFunction('void *p = &&out; { int a[n]; *a = 1; goto *p; } out:;'),
    'goto',
    "'goto *' cannot leave the scope of the variable-length array 'a'",
  ],
  [inFunction('goto in; n = 1 + ({ in: 2; });'), 'goto', 'cannot jump into a statement expression'],
  ['void f(int a[][*]) {}', '[*]', "'[*]' is allowed only in a prototype"],
  [
    inFunction('goto in; typedef int Row[n]; in: n = sizeof(Row);'),
    'goto',
    'cannot jump into the scope of a type with a variable length',
  ],
  ['int n = ({ 1; });', '(', 'a statement expression is allowed only inside a function'],
  [inFunction('switch (n) { case 1 ... 5: case 5:; }'), 'case', 'this switch already has case 5'],
  [inFunction('switch (n) { case 3: case 1 ... 5:; }'), 'case', 'this switch already has a case in 1 ... 5'],
  [inFunction('switch (n) { case 5 ... 1:; }'), '5 ... 1', 'no value is in the range 5 ... 1'],
  [inFunction('int a[] = { [0 ... 3] = n };'), 'n', 'a range of elements can only be given a constant'],
  ['int n = _Generic(1L, int: 1);', '1L', "this _Generic has nothing for 'long'"],
  ['int n = _Generic(1, int: 1, signed: 2);', 'signed', "this _Generic already has 'int'"],
  ['int n = 18446744073709551616;', '18446744073709551616', '18446744073709551616 does not fit in 64 bits'],
  ['enum { big = 1LL << 32 };', 'big', "'big' does not fit in 32 bits"],
  ['double _Complex z;', '_Complex', "'_Complex' is not supported: hot65 has no complex numbers"],
  [inFunction('_Atomic(int) a;'), '_Atomic', "'_Atomic' is not supported: hot65 has no atomic types"],
  ['unsigned __int128 n;', '__int128', "'__int128' is not supported: hot65 has no integers of more than 64 bits"],
  ['char *s = u8"a";', 'u8', "the prefix 'u8' is not supported: hot65 has no Unicode strings or characters"],
  [inFunction('asm("" : "+r"(n));'), '"+r"', "GCC's operands are not supported; name a variable with %v or %o"],
  [
    inFunction('__builtin_popcnt(n);'),
    '__builtin_popcnt',
    "'__builtin_popcnt' is not supported; did you mean '__builtin_popcount'?",
  ],
  [inFunction('n = __builtin_clz();'), '__builtin_clz', "'__builtin_clz' takes 1 argument, but is given 0"],
])('%s is refused by name', (text, at, message) => {
  expect(compiled(text).messages[0]).toEqual([at, message])
})

test.each([
  'int typeof(int typeof_unqual) { return typeof_unqual; } int f(void) { return typeof(1); }',
  '#define __BYTE_ORDER__ 1\n#define __INT_MAX__ 7\n_Static_assert(__BYTE_ORDER__ + __INT_MAX__ == 8, "");',
  'int __builtin_clz(char *text); int f(void) { return __builtin_clz(""); }',
])("a program's own meaning for one of GCC's names stands: %j", (text) => {
  expect(compiled(text).messages).toEqual([])
})

test('an edit inside a statement expression changes the outline of its statement, and of no other', () => {
  const stepsOf = (inner) =>
    compiled(`int n; void g(void); void f(void) { n = 1; n = ({ ${inner} n; }); n = 2; }`).module.outline.routines[0]
      .steps
  const edits = [
    '',
    'g();',
    'while (n) break;',
    'while (n) continue;',
    'switch (n) case 1 ... 2: g();',
    'switch (n) case 1 ... 3: g();',
  ]
  const outlines = edits.map(stepsOf)
  const varieties = outlines[0].map((_, at) => new Set(outlines.map((steps) => steps[at].shape)).size)
  expect(varieties).toEqual([1, 1, edits.length, 1, 1])
  expect(outlines[1][2].calls).toEqual(['_g'])
})

test.each(['-1', '40000L', '0x10001'])('an array of %s ints aborts', (length) => {
  const text = `volatile long n = ${length}; int main(void) { volatile int a[n]; return a[0] = 0; }`
  expect(run(text, modes['with spare zero page'])).toBe(3)
})

test("a compiler's barrier is taken as GCC writes it", () => {
  const text = 'int n; int main(void) { n = 1; __asm__ __volatile__("" ::: "memory", "cc"); return n + 1; }'
  expect(compiled(text).messages).toEqual([])
  expect(run(text, modes['with spare zero page'])).toBe(2)
})

test('an array and malloc share the heap', () => {
  const text = `#include <stdlib.h>
    volatile unsigned n = 40000;
    int main(void) {
      { volatile char a[n]; a[0] = 1; if (malloc(n)) return 1; }
      return malloc(n) ? __builtin_strlen("") : 2;
    }`
  expect(run(text, modes['with spare zero page'])).toBe(0)
})

test("the functions of bits and of overflow give what gcc's do", async (context) => {
  need(context, 'gcc', 'gcc')
  need(context, 'sim65', 'cc65')
  const types = ['uint8_t', 'int16_t', 'uint16_t', 'int32_t', 'uint32_t', 'int64_t', 'uint64_t']
  const overflows = ['add', 'sub', 'mul'].flatMap((name) =>
    types.map((type, at) => {
      const [left, right] = [at + name.charCodeAt(0), 2 * at + 3].map((it) => types[it % types.length])
      return `{ ${type} r; mix(__builtin_${name}_overflow((${left})a, (${right})b, &r)); mix(r); }`
    }),
  )
  const counts = ['popcount', 'parity', 'ffs', 'clrsb', 'clz', 'ctz'].map(
    (name) => `if ((uint32_t)a) mix(OF_32(__builtin_${name})((uint32_t)a)); if (a) mix(__builtin_${name}ll(a));`,
  )
  const { ours, theirs, folder } = workshop(context, {
    'bits.c': `#include <stdint.h>
      #include <stdio.h>
      #if __SIZEOF_INT__ == 4
      #define OF_32(name) name
      #else
      #define OF_32(name) name##l
      #endif
      const uint64_t values[] = { 0, 1, -1, 2, 200, 0x8000, 0xFFFF, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF, 0x100000000,
        -0x12345678900, INT64_MAX, INT64_MIN };
      uint32_t sum;
      __attribute__((noinline)) void mix(uint32_t value) { sum = sum * 33 + value; }
      int main(void) {
        for (int i = 0; i < 14; ++i) {
          uint64_t a = values[i];
          ${counts.join('\n')}
          printf("%x %lx %llx", __builtin_bswap16(a), (unsigned long)__builtin_bswap32(a), __builtin_bswap64(a));
          for (int j = 0; j < 14; ++j) { uint64_t b = values[j]; ${overflows.join('\n')} }
          printf(" %lx\\n", (unsigned long)sum);
        }
      }`,
  })
  await ours('cl65 -t sim6502 -O -o ~bits ~bits.c')
  theirs('gcc -w -o native bits.c')
  expect(theirs('sim65 bits')).toBe(theirs(`${folder}/native`))
})
