import fc from 'fast-check'
import { expect, test } from 'vitest'
import { evaluate, unsigned } from '../ir/values.ts'
import { apply, decide, restrict, union } from './interval.ts'

const edges = [0, 1, 128, 256, 0x8000, 0x10000, 2 ** 31, 2 ** 32, -128, -0x8000, -(2 ** 31)]
const distance = fc.oneof(fc.nat(3), fc.nat(300), fc.nat(70_000))

/** An interval near an edge, with one of its members. */
const sample = fc
  .tuple(fc.constantFrom(...edges), fc.integer({ min: -9, max: 9 }), distance, distance)
  .map(([edge, offset, below, above]) => ({
    member: edge + offset,
    low: edge + offset - below,
    high: edge + offset + above,
  }))

function holds({ low, high }, value, width) {
  const modulus = 2 ** (8 * width)
  return (((value - low) % modulus) + modulus) % modulus <= high - low
}

function forAll(check) {
  fc.assert(fc.property(sample, sample, fc.constantFrom(1, 2, 4), check), { seed: 1, numRuns: 2000 })
}

test('the interval of an operation holds each of its results', () => {
  forAll((a, b, width) => {
    for (const op of 'add sub mul udiv sdiv urem srem and or xor shl lshr ashr'.split(' ')) {
      const right = unsigned(b.member, /sh/.test(op) ? 1 : width)
      if (right === 0 && /div|rem/.test(op)) continue
      const result = evaluate(op, unsigned(a.member, width), right, width)
      expect(holds(apply(op, a, b, width), result, width), op).toBe(true)
    }
  })
})

test('a union holds the members of both', () => {
  forAll((a, b, width) => [a, b].every(({ member }) => holds(union(a, b, width), member, width)))
})

test('a comparison is never decided wrongly, and rules out no value that passes it', () => {
  forAll((a, b, width) => {
    for (const op of ['eq', 'ne', 'ult', 'ule', 'slt', 'sle']) {
      const outcome = evaluate(op, unsigned(a.member, width), unsigned(b.member, width), width) === 1
      expect(decide(op, a, b, width) ?? outcome, op).toBe(outcome)
      if (!outcome) continue
      expect(holds(restrict(a, op, b, false, width), a.member, width), op).toBe(true)
      expect(holds(restrict(b, op, a, true, width), b.member, width), op).toBe(true)
    }
  })
})
