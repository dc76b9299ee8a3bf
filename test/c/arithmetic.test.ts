/** Each multiplication and division routine, called by compiled code, against JavaScript's arithmetic. */
import { expect, test } from 'vitest'
import { Dice } from './random/expressions.js'
import { compile, finish, linked, load, modes, translate } from './toolchain.js'

const sizes = { uint8_t: 8, int8_t: 8, uint16_t: 16, int16_t: 16, uint32_t: 32, int32_t: 32 }
const fitted = (type, value) => (type[0] === 'u' ? BigInt.asUintN : BigInt.asIntN)(sizes[type], value)

/** Every byte; for a wider type, what lies next to a power of two, and random values of each length. */
function samplesOf(type) {
  if (sizes[type] === 8) return Array.from({ length: 256 }, (_, value) => fitted(type, BigInt(value)))
  const dice = new Dice(1)
  const near = (power) => [power, power - 1, -power, 1 - power, power + dice.below(power)]
  const powers = Array.from({ length: sizes[type] }, (_, bit) => 2 ** bit)
  return powers.flatMap(near).map((value) => fitted(type, BigInt(value)))
}

test.each([
  ['uint8_t', 'uint8_t', 'uint16_t'],
  ['uint16_t', 'uint8_t', 'uint16_t'],
  ['uint16_t', 'uint16_t', 'uint16_t'],
  ['int16_t', 'int16_t', 'int16_t'],
  ['uint16_t', 'uint16_t', 'uint32_t'],
  ['int16_t', 'int16_t', 'int32_t'],
  ['uint32_t', 'uint8_t', 'uint32_t'],
  ['uint32_t', 'uint32_t', 'uint32_t'],
  ['int32_t', 'int32_t', 'int32_t'],
])('%s and %s multiply and divide as %s', (left, right, type) => {
  const [lefts, rights] = [samplesOf(left), samplesOf(right)]
  const text = `#include <stdint.h>
    static const ${left} lefts[] = { ${lefts} };
    static const ${right} rights[] = { ${rights} };
    uint32_t sums[${lefts.length}][3];
    int main(void) {
      unsigned i, j;
      for (i = 0; i < ${lefts.length}; ++i) for (j = 0; j < ${rights.length}; ++j) {
        ${type} a = lefts[i], b = rights[j];
        sums[i][0] += a * b;
        if (b) { sums[i][1] += a / b; sums[i][2] += a % b; }
      }
      return 0;
    }`
  const program = linked(compile(translate(text), modes['with spare zero page']).object)
  const machine = load(program)
  expect(finish(machine)).toBe(0)
  const operations = [(a, b) => a * b, (a, b) => b && a / b, (a, b) => b && a % b]
  const sumOf = (a, operation) => rights.reduce((sum, b) => sum + fitted(type, operation(a, b)), 0n)
  const expected = lefts.flatMap((a) => operations.map((it) => Number(fitted('uint32_t', sumOf(a, it)))))
  const memory = Buffer.from(machine.bytes)
  expect(expected.map((_, at) => memory.readUInt32LE(program.addressOf('_sums') + 4 * at))).toEqual(expected)
})
