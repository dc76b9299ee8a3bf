/**
 * The arithmetic of Commodore's BASIC. A number is kept with 32 bits of mantissa, and worked on with 8 more, which are
 * cut off and not rounded. Programs see those errors in the last digit, so the four operations make the same ones.
 */

export interface Float {
  /** 0 for the number zero. Otherwise the mantissa, as a fraction, is multiplied by two to the power of this less 128. */
  readonly exponent: number
  /** 40 bits, of which the first is set. */
  readonly mantissa: number
  readonly negative: boolean
}

/** By the numbers that BASIC gives them. */
export const basicErrors: Readonly<Record<number, string>> = {
  14: 'ILLEGAL QUANTITY',
  15: 'OVERFLOW',
  20: 'DIVISION BY ZERO',
}
export const Fault = { illegalQuantity: 14, overflow: 15, divisionByZero: 20 } as const

export class BasicError extends Error {
  readonly code: number

  constructor(code: number) {
    super(basicErrors[code])
    this.code = code
  }
}

export const bias = 128
const width = 40
const limit = 2 ** width
/** One in the last place that is kept. */
export const lastPlace = 0x100

export const zero: Float = { exponent: 0, mantissa: 0, negative: false }

const shifted = (mantissa: number, places: number) => Math.floor(mantissa / 2 ** places)

export function normalised({ exponent, mantissa, negative }: Float): Float {
  if (mantissa < lastPlace) return zero
  if (mantissa >= limit) return normalised({ exponent: exponent + 1, mantissa: shifted(mantissa, 1), negative })
  const places = width - mantissa.toString(2).length
  if (exponent - places > 0xff) throw new BasicError(Fault.overflow)
  return exponent <= places ? zero : { exponent: exponent - places, mantissa: mantissa * 2 ** places, negative }
}

export const truncated = (value: Float): Float => ({
  ...value,
  mantissa: value.mantissa - (value.mantissa % lastPlace),
})

export function rounded(value: Float): Float {
  if (value.exponent === 0) return truncated(value)
  return truncated(normalised({ ...value, mantissa: value.mantissa + lastPlace / 2 }))
}

export const negated = (value: Float): Float => (value.exponent === 0 ? value : { ...value, negative: !value.negative })

export function toNumber({ exponent, mantissa, negative }: Float): number {
  return exponent === 0 ? 0 : (negative ? -mantissa : mantissa) * 2 ** (exponent - bias - width)
}

export function fromNumber(number: number): Float {
  if (Number.isNaN(number)) throw new BasicError(Fault.illegalQuantity)
  const size = Math.abs(number)
  if (size >= 2 ** 127) throw new BasicError(Fault.overflow)
  if (size < 2 ** -128) return zero
  const power = Math.floor(Math.log2(size)) + 1
  return normalised({ exponent: bias + power, mantissa: Math.round(size * 2 ** (width - power)), negative: number < 0 })
}

/** Where the exponents are equal, `second` gives the sign that `first` adds to or takes from. */
export function sum(first: Float, second: Float, signsDiffer = first.negative !== second.negative): Float {
  if (second.exponent === 0) return first
  if (first.exponent === 0) return second
  const [large, small] = first.exponent > second.exponent ? [first, second] : [second, first]
  const aligned = shifted(small.mantissa, large.exponent - small.exponent)
  const total = signsDiffer ? large.mantissa - aligned : large.mantissa + aligned
  return normalised({ exponent: large.exponent, mantissa: Math.abs(total), negative: large.negative !== total < 0 })
}

export function product(first: Float, second: Float, negative = first.negative !== second.negative): Float {
  if (first.exponent === 0 || second.exponent === 0) return zero
  const exponent = first.exponent + second.exponent - bias
  if (exponent > 0xff) throw new BasicError(Fault.overflow)
  const mantissa = Number((BigInt(first.mantissa) * BigInt(second.mantissa)) >> BigInt(width))
  return normalised({ exponent, mantissa, negative })
}

/** A quotient is worked out to 34 bits. */
export function quotient(dividend: Float, divisor: Float, negative = dividend.negative !== divisor.negative): Float {
  const bits = 34
  if (divisor.exponent === 0) throw new BasicError(Fault.divisionByZero)
  if (dividend.exponent === 0) return zero
  const by = rounded(divisor)
  const exponent = dividend.exponent - by.exponent + bias + 1
  if (exponent > 0xff) throw new BasicError(Fault.overflow)
  const digits = Number((BigInt(dividend.mantissa) << BigInt(bits - 1)) / BigInt(by.mantissa))
  return normalised({ exponent, mantissa: digits * 2 ** (width - bits), negative })
}

const doubled = (value: Float, times: number) => normalised({ ...value, exponent: value.exponent + times })

export function timesTen(value: Float): Float {
  if (value.exponent === 0) return value
  const once = rounded(value)
  return doubled(sum(once, doubled(once, 2)), 1)
}

export const overTen = (value: Float): Float => quotient(rounded(value), fromNumber(10))

/** -1, 0 or 1. What `value` would be if it were stored is what counts. */
export const compare = (value: Float, other: Float) => Math.sign(toNumber(rounded(value)) - toNumber(other))
