/**
 * The IR has no 64-bit values: a `long long` is two of 4 bytes. These routines of the runtime do what would be too long
 * to spell out. Each takes the address of two operands that follow one another, and leaves its results in their place.
 */
import { bitsOfFloat, floatOfBits } from './float.ts'
import type { BinaryOp } from './ir.ts'

const asSigned = (bits: bigint) => BigInt.asIntN(64, bits)

const operations: Record<BinaryOp, (a: bigint, b: bigint) => bigint> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  udiv: (a, b) => a / b,
  urem: (a, b) => a % b,
  sdiv: (a, b) => asSigned(a) / asSigned(b),
  srem: (a, b) => asSigned(a) % asSigned(b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b) => a << (b & 63n),
  lshr: (a, b) => a >> (b & 63n),
  ashr: (a, b) => asSigned(a) >> (b & 63n),
}

/** The result is unsigned. A divisor must not be 0. */
export function evaluate64(op: BinaryOp, a: bigint, b: bigint): bigint {
  return BigInt.asUintN(64, operations[op](BigInt.asUintN(64, a), BigInt.asUintN(64, b)))
}

/** The bits of the nearest float. Going by way of a double would round twice. */
export function floatFromInteger(value: bigint): number {
  const magnitude = value < 0n ? -value : value
  const dropped = magnitude >> 53n ? magnitude & 0x7ffn : 0n
  // A bit that stands for those dropped keeps a near miss from looking like a tie.
  const rounded = Number(dropped ? (magnitude - dropped) | 0x800n : magnitude)
  return bitsOfFloat(value < 0n ? -rounded : rounded)
}

/** Right for both signs of `long long`. What fits neither gives $8000000000000000. */
export function integerFromFloat(bits: number): bigint {
  const value = floatOfBits(bits)
  return Math.abs(value) < 2 ** 64 ? BigInt(Math.trunc(value)) : 1n << 63n
}

const giving =
  (...ops: BinaryOp[]) =>
  (a: bigint, b: bigint) =>
    ops.map((op) => evaluate64(op, a, b))

/** What each leaves, given unsigned operands. A count is one byte, and a float is the low half of its place. */
export const longLongRoutines = {
  hot65_multiply64: giving('mul'),
  hot65_divide64: giving('udiv', 'urem'),
  hot65_divide_signed64: giving('sdiv', 'srem'),
  hot65_shift_left64: giving('shl'),
  hot65_shift_right64: giving('lshr'),
  hot65_shift_right_signed64: giving('ashr'),
  hot65_float_from_signed64: (a: bigint) => [BigInt(floatFromInteger(asSigned(a)))],
  hot65_float_from_unsigned64: (a: bigint) => [BigInt(floatFromInteger(a))],
  hot65_float_to_integer64: (a: bigint) => [integerFromFloat(Number(BigInt.asUintN(32, a)))],
} satisfies Record<string, (a: bigint, b: bigint) => bigint[]>

export type LongLongRoutine = keyof typeof longLongRoutines
