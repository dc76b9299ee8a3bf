import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bitsOfFloat, floatOfBits, floatRoutines } from '../../packages/core/src/ir/float.ts'
import { compile, finish, linked, load, modes, translate } from './toolchain.js'

const rounds = Number(process.env.HOT65_FLOAT_ROUNDS ?? 1)
const sample = (arbitrary, count) => fc.sample(arbitrary, { seed: 6502, numRuns: count * rounds })
const build = (text) => linked(compile(translate(text), modes['with spare zero page']).object)

/** Builds once, and gives a function that runs `body` on `a`, `b` and `text`, and reads `result` and `text` back. */
function machineFor(body) {
  const program = build(`#include <math.h>
    #include <stdio.h>
    #include <stdlib.h>
    volatile union { float f; long l; unsigned long u; } a = { 1 }, b = { 1 }, result = { 1 };
    char text[200] = "?", format[16] = "?";
    int main(void) { ${body}; return 0; }`)
  return ({ a = 0, b = 0, text = '', format = '' }) => {
    const machine = load(program)
    const view = Buffer.from(machine.bytes.buffer)
    view.writeUInt32LE(a, program.addressOf('_a'))
    view.writeUInt32LE(b, program.addressOf('_b'))
    view.write(`${text}\0`, program.addressOf('_text'))
    view.write(`${format}\0`, program.addressOf('_format'))
    if (finish(machine) !== 0) throw new Error(`${body} did not finish`)
    const start = program.addressOf('_text')
    return {
      bits: view.readUInt32LE(program.addressOf('_result')),
      text: view.toString('latin1', start, view.indexOf(0, start)),
    }
  }
}

const edges = [
  0, 1, 0x7fffff, 0x800000, 0x3f000000, 0x3f800000, 0x40400000, 0x4f000000, 0x7f7fffff, 0x7f800000, 0x7fc00000,
]
const signedEdges = edges.flatMap((bits) => [bits, bits + 2 ** 31])
const word = fc.noBias(fc.integer({ min: 0, max: 2 ** 32 - 1 }))
/** Mantissas with long runs of zeros or ones make the ties and the carries. */
const fraction = fc
  .tuple(word, fc.nat(23), fc.nat(3))
  .map(([bits, cut, kind]) => [bits, bits << cut, bits >>> (cut + 9), ~(bits << cut)][kind] & 0x807fffff)
const withExponent = (min, max) =>
  fc.tuple(fraction, fc.noBias(fc.integer({ min, max }))).map(([bits, exponent]) => (bits | (exponent << 23)) >>> 0)
const anyFloat = fc.oneof(withExponent(0, 255), withExponent(112, 140), withExponent(0, 3))
const canonical = (bits) => bitsOfFloat(floatOfBits(bits))
const hex = (...all) => all.map((bits) => bits.toString(16)).join(' ')

describe('arithmetic', () => {
  const pairs = [
    ...signedEdges.flatMap((a) => signedEdges.map((b) => [a, b])),
    ...sample(fc.tuple(anyFloat, anyFloat), 1500),
    ...sample(fc.tuple(withExponent(125, 128), withExponent(100, 128)), 700),
  ]

  test.each([
    ['a.f + b.f', (a, b) => a + b],
    ['a.f - b.f', (a, b) => a - b],
    ['a.f * b.f', (a, b) => a * b],
    ['a.f / b.f', (a, b) => a / b],
    [
      '(a.f < b.f) + 2 * (a.f <= b.f) + 4 * (a.f != b.f) + 8 * (a.f > b.f) + 16 * !a.f',
      (a, b) => (a < b) + 2 * (a <= b) + 4 * (a !== b) + 8 * (a > b) + 16 * (a === 0),
    ],
    ['fmod(a.f, b.f)', (a, b) => a % b],
    ['sqrt(a.f)', Math.sqrt],
    ['floor(a.f)', Math.floor],
    ['ceil(a.f)', Math.ceil],
    ['round(a.f)', (a) => Math.sign(a) * Math.round(Math.abs(a))],
    ['ldexp(a.f, (signed char)b.l)', (a, _, __, b) => a * 2 ** ((b << 24) >> 24)],
    ['a.l', (_, __, a) => a | 0],
    ['a.u', (_, __, a) => a],
  ])('%s is what Math.fround gives', (expression, exact) => {
    const run = machineFor(`result.f = ${expression}`)
    const wrong = pairs.filter(
      ([a, b]) =>
        canonical(run({ a, b }).bits) !== bitsOfFloat(Math.fround(exact(floatOfBits(a), floatOfBits(b), a, b))),
    )
    expect(wrong.slice(0, 5).map((pair) => hex(...pair))).toEqual([])
  })

  test('conversion to an integer drops the fraction, as the compiler does for constants', () => {
    const run = machineFor('result.l = a.f')
    for (const a of [...signedEdges, ...sample(withExponent(120, 162), 600)]) {
      const value = floatOfBits(a)
      expect(run({ a }).bits, hex(a)).toBe(floatRoutines.hot65_float_to_integer(a))
      if (Math.abs(value) < 2 ** 31) expect(run({ a }).bits | 0).toBe(Math.trunc(value) | 0)
    }
  })
})

describe('math.h', () => {
  const ordinary = withExponent(118, 133)
  const pairs = [
    ...signedEdges.flatMap((a) => [0, 2 ** 31, 0x3f000000, 0xc0400000, 0x7f800000, 0xff800000].map((b) => [a, b])),
    ...sample(fc.tuple(fc.oneof(ordinary, ordinary, anyFloat), withExponent(122, 130)), 120),
  ]
  const exactly = {
    exp2: (a) => 2 ** a,
    // JavaScript and C differ on powers of 1.
    pow: (a, b) => (a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b),
  }
  const unary = 'sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp exp2 expm1 log log2 log10 log1p cbrt'
  const calls = [
    ...unary.split(' ').map((name) => [name, 'a.f']),
    ...['atan2', 'hypot', 'pow'].map((name) => [name, 'a.f, b.f']),
  ]

  test.each(calls)('%s is within a last place of the nearest float', (name, values) => {
    const run = machineFor(`result.f = ${name}(${values})`)
    const wrong = pairs.flatMap(([a, b]) => {
      const got = canonical(run({ a, b }).bits)
      const wanted = bitsOfFloat((exactly[name] ?? Math[name])(floatOfBits(a), floatOfBits(b)))
      return Math.abs(got - wanted) > 1 ? hex(a, b, got, wanted) : []
    })
    expect(wrong.slice(0, 5)).toEqual([])
  })

  test.each([
    ['pow(10, 7)', 1e7],
    ['pow(-2, -3)', -0.125],
    ['pow(81, 0.25)', 3],
    ['log10(1000)', 3],
    ['log2(1024)', 10],
    ['exp2(100)', 2 ** 100],
    ['cbrt(-27)', -3],
    ['hypot(3, 4)', 5],
    ['rint(2.5) + lrint(-3.5) + lround(2.5)', 1],
    ['modf(-2.75, (double *)&a.f) * 100 + a.f', -77],
    ['frexp(48, (int *)&a.l) + a.l', 6.75],
  ])('%s is exact', (expression, value) =>
    expect(floatOfBits(machineFor(`result.f = ${expression}`)({}).bits)).toBe(value),
  )
})

describe('text', () => {
  const finite = sample(anyFloat, 150).filter((bits) => Number.isFinite(floatOfBits(bits)))

  test.each([
    ['%f', 3.14159274, '3.141593'],
    ['%.0f', 2.5, '2'],
    ['%.0f', 3.5, '4'],
    ['%#.0f', 0.5, '0.'],
    ['%.2f', 0.996, '1.00'],
    ['%.2f', 0.006, '0.01'],
    ['%.2f', -0.0004, '-0.00'],
    ['%.1f', 999.96, '1000.0'],
    ['%f', 2 ** 100, '1267650600228229401496703205376.000000'],
    ['%.20f', 0.1, '0.10000000149011611938'],
    ['%e', 0, '0.000000e+00'],
    ['%.2E', 9.999e-20, '1.00E-19'],
    ['%.0e', 2 ** -149, '1e-45'],
    ['%g', 0, '0'],
    ['%g', 100000, '100000'],
    ['%g', 999999.5, '1e+06'],
    ['%g', 0.0001, '0.0001'],
    ['%g', 0.00001234, '1.234e-05'],
    ['%#g', 1.5, '1.50000'],
    ['%+09.2f', 1.5, '+00001.50'],
    ['%-7.1f|', -1.25, '-1.2   |'],
    ['%5G', -Infinity, ' -INF'],
    ['%f', Number.NaN, 'nan'],
  ])('%s of %d is %j', (format, value, text) => {
    expect(machineFor('sprintf(text, format, a.f)')({ a: bitsOfFloat(value), format }).text).toBe(text)
  })

  test('every digit that printf gives is exact', () => {
    const run = machineFor('sprintf(text, format, a.f)')
    for (const a of finite.filter((bits) => bits << 1)) {
      const value = floatOfBits(a)
      // JavaScript rounds a tie upwards, and C to even.
      if (!/\.\d{30}50+e/.test(value.toExponential(100)))
        expect(run({ a, format: '%.30e' }).text).toBe(value.toExponential(30).replace(/(e[+-])(\d)$/, '$10$2'))
    }
  })

  test('strtod reads back what nine digits say, and decides a near tie by its last digit', () => {
    const run = machineFor('result.f = strtod(text, NULL)')
    for (const a of finite.filter((bits) => bits << 1 && (bits & 0x7fffff) !== 0x7fffff)) {
      expect(hex(run({ text: floatOfBits(a).toPrecision(9) }).bits)).toBe(hex(a))
      const halfway = ((floatOfBits(a) + floatOfBits(a + 1)) / 2).toExponential(100)
      if (!halfway.includes('000000e')) continue
      expect(hex(run({ text: halfway }).bits), halfway).toBe(hex(a + (a & 1)))
      expect(hex(run({ text: halfway.replace('e', '1e') }).bits), halfway).toBe(hex(a + 1))
    }
  })

  test.each([
    [' -12.5e1x', -125, 'x'],
    ['.5e', 0.5, 'e'],
    ['0x1.8p1', 3, ''],
    ['0x', 0, 'x'],
    ['-.', 0, '-.'],
    ['1e99', Infinity, ''],
    ['1e-9999', 0, ''],
    ['-Infinity!', -Infinity, '!'],
    ['nan(1)', Number.NaN, ''],
  ])('strtod reads %j', (text, value, rest) => {
    const got = machineFor(
      'char *end; result.f = strtod(text, &end); sprintf(format, "%s", end); sprintf(text, "%s", format)',
    )({ text })
    expect([floatOfBits(got.bits), got.text]).toEqual([value, rest])
  })

  test('a program that prints no float links none of this', () => {
    const printing = (value) => build(`#include <stdio.h>\nint main(void) { printf("%f", ${value}); }`)
    expect(printing('1').addressOf('___float_format')).toBeUndefined()
    expect(printing('1.0').addressOf('___float_format')).toBeDefined()
    expect(printing('1.0').addressOf('hot65_float_add')).toBeUndefined()
  })
})
