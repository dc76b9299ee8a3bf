/** Sets of bit patterns, as runs of integers taken modulo the width. A run may start below zero. */
import type { BinaryOp, CompareOp } from '../ir/ir.ts'
import { maskOf } from '../ir/values.ts'

export interface Interval {
  readonly low: number
  readonly high: number
}

export function anyValue(width: number): Interval {
  return { low: 0, high: maskOf(width) }
}

/** The same set in the window of integers that starts at `start`, or that whole window if it wraps there. */
function seenFrom(start: number, { low, high }: Interval, width: number): Interval {
  const modulus = maskOf(width) + 1
  const shift = Math.floor((low - start) / modulus) * modulus
  const fits = high - shift < start + modulus && Number.isSafeInteger(low) && Number.isSafeInteger(high)
  return fits ? { low: low - shift, high: high - shift } : { low: start, high: start + modulus - 1 }
}

export function asUnsigned(interval: Interval, width: number): Interval {
  return interval.low >= 0 && interval.high < 256 ? interval : seenFrom(0, interval, width)
}

export function asSigned(interval: Interval, width: number): Interval {
  return seenFrom(-(maskOf(width) + 1) / 2, interval, width)
}

function smaller(a: Interval, b: Interval): Interval {
  return b.high - b.low < a.high - a.low ? b : a
}

function hull(a: Interval, b: Interval): Interval {
  return { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) }
}

export function union(a: Interval, b: Interval, width: number): Interval {
  return smaller(hull(asUnsigned(a, width), asUnsigned(b, width)), hull(asSigned(a, width), asSigned(b, width)))
}

function spanning(...values: number[]): Interval {
  return { low: Math.min(...values), high: Math.max(...values) }
}

function product(a: Interval, b: Interval): Interval {
  return spanning(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high)
}

/** What `op` can give. `right` is the one-byte count for a shift. */
export function apply(op: BinaryOp, left: Interval, right: Interval, width: number): Interval {
  const result = unwrapped(op, left, right, width)
  return smaller(asUnsigned(result, width), asSigned(result, width))
}

function unwrapped(op: BinaryOp, left: Interval, right: Interval, width: number): Interval {
  if (op === 'add') return { low: left.low + right.low, high: left.high + right.high }
  if (op === 'sub') return { low: left.low - right.high, high: left.high - right.low }
  if (op === 'mul') return product(left, right)
  const a = op === 'ashr' || op === 'sdiv' || op === 'srem' ? asSigned(left, width) : asUnsigned(left, width)
  if (op === 'shl' || op === 'lshr' || op === 'ashr') {
    const count = asUnsigned(right, 1)
    const least = 2 ** Math.min(count.low, 32)
    const most = 2 ** Math.min(count.high, 32)
    if (op === 'shl') return product(left, { low: least, high: most })
    return spanning(...[a.low / least, a.low / most, a.high / least, a.high / most].map(Math.floor))
  }
  const b = op === 'sdiv' || op === 'srem' ? asSigned(right, width) : asUnsigned(right, width)
  if (op === 'and') return { low: 0, high: Math.min(a.high, b.high) }
  if (op === 'or' || op === 'xor') return { low: 0, high: 2 ** (32 - Math.clz32(a.high | b.high)) - 1 }
  if (b.low < 0) return anyValue(width)
  if (op === 'urem' || op === 'srem') {
    const most = Math.max(0, b.high - 1)
    return { low: Math.max(Math.min(a.low, 0), -most), high: Math.min(Math.max(a.high, 0), most) }
  }
  const least = Math.max(1, b.low)
  const most = Math.max(1, b.high)
  return spanning(...[a.low / least, a.low / most, a.high / least, a.high / most].map(Math.trunc))
}

function viewFor(op: CompareOp): typeof asSigned {
  return op === 'slt' || op === 'sle' ? asSigned : asUnsigned
}

/** What is left of `value` given `value op other`, or `other op value` when it stands on the right. */
export function restrict(value: Interval, op: CompareOp, other: Interval, onRight: boolean, width: number): Interval {
  if (op === 'eq') return smaller(value, other)
  let result: Interval
  if (op === 'ne') {
    if (other.low !== other.high) return value
    const excluded = (bound: number) => +((bound - other.low) % (maskOf(width) + 1) === 0)
    result = { low: value.low + excluded(value.low), high: value.high - excluded(value.high) }
  } else {
    const own = viewFor(op)(value, width)
    const limit = viewFor(op)(other, width)
    const strict = +(op === 'ult' || op === 'slt')
    result = onRight
      ? { low: Math.max(own.low, limit.low + strict), high: own.high }
      : { low: own.low, high: Math.min(own.high, limit.high - strict) }
  }
  // An empty set means that the place is never reached, so any answer will do; a small one helps the analysis.
  return result.low > result.high ? { low: value.low, high: value.low } : smaller(value, result)
}

/** The outcome of a comparison, where the intervals settle it. */
export function decide(op: CompareOp, left: Interval, right: Interval, width: number): boolean | undefined {
  const a = viewFor(op)(left, width)
  const b = viewFor(op)(right, width)
  if (op === 'eq' || op === 'ne') return a.high < b.low || b.high < a.low ? op === 'ne' : undefined
  const strict = +(op === 'ult' || op === 'slt')
  return a.high + strict <= b.low ? true : a.low + strict > b.high ? false : undefined
}
