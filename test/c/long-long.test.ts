import { describe, expect, test } from 'vitest'
import { longLongRoutines } from '../../packages/core/src/ir/long-long.ts'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'
import { Dice } from './random/expressions.js'
import { compile, finish, linked, load, modes, translate } from './toolchain.js'

const build = (text) => linked(compile(translate(text), modes['with spare zero page']).object)

/** Of every length, with runs of zeros and of ones, so that carries and ties are met. */
function operand(dice) {
  const byte = () => BigInt(dice.pick([0, 0, 0xff, 0x80, 1, dice.below(256), dice.below(256)]))
  const bits = dice.some(8, 8, byte).reduce((all, next) => (all << 8n) | next) >> BigInt(dice.pick([0, dice.below(64)]))
  return BigInt.asUintN(64, dice.percent(25) ? -bits : bits)
}

const expressions = {
  hot65_multiply64: 'a * b',
  hot65_divide64: 'it->second = a % b, a / b',
  hot65_divide_signed64: 'it->second = (long long)a % (long long)b, (long long)a / (long long)b',
  hot65_shift_left64: 'a << (b & 63)',
  hot65_shift_right64: 'a >> (b & 63)',
  hot65_shift_right_signed64: '(long long)a >> (b & 63)',
  hot65_float_from_signed64: 'both.real = (long long)a, both.bits',
  hot65_float_from_unsigned64: 'both.real = a, both.bits',
  hot65_float_to_integer64: 'both.bits = a, (long long)both.real',
}

test.each(Object.keys(longLongRoutines))('%s agrees with BigInt', (name) => {
  const count = 400
  const program = build(`volatile struct Pair { unsigned long long first, second; } pairs[${count}] = { 1 };
    union { float real; unsigned long bits; } both;
    int main(void) {
      for (volatile struct Pair *it = pairs; it != pairs + ${count}; ++it) {
        unsigned long long a = it->first, b = it->second;
        it->first = (${expressions[name]});
      }
    }`)
  const dice = new Dice(64)
  const float = () => BigInt(dice.below(2) * 2 ** 31 + dice.between(120, 195) * 2 ** 23 + dice.below(2 ** 23))
  const pairs = dice.some(count, count, () => [name.includes('to_') ? float() : operand(dice), operand(dice) || 1n])
  const machine = load(program)
  const memory = new DataView(machine.bytes.buffer, machine.bytes.byteOffset + program.addressOf('_pairs'))
  for (const [index, value] of pairs.flat().entries()) memory.setBigUint64(8 * index, value, true)
  expect(finish(machine)).toBe(0)
  for (const [index, pair] of pairs.entries()) {
    const expected = longLongRoutines[name](...pair).map((it) => BigInt.asUintN(64, it))
    const found = expected.map((_, at) => memory.getBigUint64(16 * index + 8 * at, true))
    expect(found, `of ${pair}`).toEqual(expected)
  }
})

describe('long long as text', () => {
  const program = String.raw`#include <errno.h>
    #include <inttypes.h>
    #include <limits.h>
    #include <stdio.h>
    #include <stdlib.h>
    static const long long values[] = { 0, 1, -1, 4294967296, -1234567890123456789, LLONG_MAX, LLONG_MIN };
    static const char *const formats[] = { "%lld", "%+lli", "% 25lld|", "%-25llu|", "%025lld", "%.22lld", "%.0lld",
      "%llx", "%#llX", "%#llo", "%#024llx" };
    static const char *const texts[] = { "0", " -42x", "9223372036854775807", "9223372036854775808", "0xFEDCBA9876543210",
      "-9223372036854775808", "-9223372036854775809", "18446744073709551615", "18446744073709551616", "0777777777777", "z" };
    int main(void) {
      unsigned i, j;
      long long first = -1, second = -1;
      uint64_t third;
      long plain;
      char *end;
      for (i = 0; i < sizeof values / sizeof *values; ++i)
        for (j = 0; j < sizeof formats / sizeof *formats; ++j) printf(formats[j], values[i]), putchar('\n');
      printf("%d %lld %ld %" PRIx64 " %s %hhd %.1f%lln\n", 1, 2LL, -3L, UINT64_C(1) << 60, "five", 6, 7.5, &first);
      printf("%lld %lld %lld\n", first, llabs(atoll("-99999999999")), lldiv(-99999999999, 10).rem);
      for (i = 0; i < sizeof texts / sizeof *texts; ++i) {
        errno = 0, first = strtoll(texts[i], &end, 0);
        printf("%lld %d %d ", first, errno == ERANGE, (int)(end - texts[i]));
        errno = 0, third = strtoull(texts[i], &end, 0);
        printf("%" PRIu64 " %d\n", third, errno == ERANGE);
      }
      i = sscanf("-5000000000 7 ffffffffff 12", "%lld %ld %" SCNx64 " %*lld%lln", &first, &plain, &third, &second);
      printf("%u %lld %ld %" PRIo64 " %lld\n", i, first, plain, third, second);
    }`

  test("printf, scanf and strtoll give what gcc's do", async (context) => {
    need(context, 'gcc', 'gcc')
    need(context, 'sim65', 'cc65')
    const { ours, theirs, folder } = workshop(context, { 'text.c': program })
    await ours('cl65 -t sim6502 -O -o ~text ~text.c')
    theirs('gcc -w -o native text.c')
    expect(theirs('sim65 text')).toBe(theirs(`${folder}/native`))
  })

  test.for(['c64', 'c128', 'cx16'])("conio's functions link with it for the %s", async (target, context) => {
    const { ours } = workshop(context, {
      'a.c': `#include <conio.h>
        int main(void) { long long n; cscanf("%lld", &n); cprintf("<%lld>", n * n); for (;;) {} }`,
    })
    await ours(`build -t ${target} -o ~a.prg ~a.c`)
    expect(await ours(`run -t ${target} ~a.prg --frames 200 --screen --type 3000000000\\n`)).toContain(
      '<9000000000000000000>',
    )
  })

  test('a program that passes none links none of it', () => {
    const { addressOf } = build('#include <stdio.h>\nint main(void) { long n; scanf("%ld", &n); printf("%ld", n); }')
    const names = ['hot65_long_long_printing', '_hot65_long_long_scanning', 'hot65_negate64', 'hot65_begin64']
    expect(names.filter(addressOf)).toEqual([])
    expect(addressOf('__format')).toBeDefined()
  })
})

test.each([
  '#include <stdint.h>\ntypedef struct { long low; } uint64_t;',
  'typedef unsigned long uint64_t;\n#include <stdint.h>',
  '#define uint64_t unsigned long\n#include <stdint.h>',
])("a program's own uint64_t stands: %j", (text) => {
  expect(finish(load(build(`${text}\nint main(void) { return sizeof(uint64_t); }`)))).toBe(4)
})
