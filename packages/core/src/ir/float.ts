/** The IR has no floats: they are 4-byte values, on which these routines of the runtime work. */

const asFloat = new Float32Array(1)
const asBits = new Uint32Array(asFloat.buffer)

export const floatSign = 0x80000000
const quietNaN = 0x7fc00000

export function bitsOfFloat(value: number): number {
  asFloat[0] = value
  return Number.isNaN(value) ? quietNaN : asBits[0]
}

export function floatOfBits(bits: number): number {
  asBits[0] = bits
  return asFloat[0]
}

/** The bits of a comparison's result. None is set if an operand is a NaN. */
export const Ordering = { less: 1, equal: 2, greater: 4 } as const

const arithmetic = (operate: (a: number, b: number) => number) => (a: number, b: number) =>
  bitsOfFloat(operate(floatOfBits(a), floatOfBits(b)))

/** What each computes, on bit patterns. One with two operands takes the first in ptr1 and ptr2. */
export const floatRoutines = {
  hot65_float_add: arithmetic((a, b) => a + b),
  hot65_float_subtract: arithmetic((a, b) => a - b),
  hot65_float_multiply: arithmetic((a, b) => a * b),
  hot65_float_divide: arithmetic((a, b) => a / b),
  hot65_float_compare(left: number, right: number) {
    const a = floatOfBits(left)
    const b = floatOfBits(right)
    return a < b ? Ordering.less : a > b ? Ordering.greater : a === b ? Ordering.equal : 0
  },
  hot65_float_from_signed: (value: number) => bitsOfFloat(value | 0),
  hot65_float_from_unsigned: (value: number) => bitsOfFloat(value),
  /** Right for both `long` and `unsigned long`. What fits neither gives $80000000. */
  hot65_float_to_integer(bits: number) {
    const value = floatOfBits(bits)
    return Math.abs(value) < 2 ** 32 ? value >>> 0 : floatSign
  },
} satisfies Record<string, (a: number, b: number) => number>

export type FloatRoutine = keyof typeof floatRoutines
