/** Numbers as BASIC prints and reads them. Both scale by ten a step at a time, as the last digit shows. */
import {
  bias,
  compare,
  type Float,
  fromNumber,
  negated,
  overTen,
  product,
  rounded,
  sum,
  timesTen,
  toNumber,
  zero,
} from './float.ts'

const digitCount = 9
const largest = rounded(fromNumber(999_999_999.25))
const tooSmall = rounded(fromNumber(99_999_999.9))
/** Of the first digit: 0.01 is the smallest number that is printed with no exponent. */
const lowestPlainPower = -2

/** A positive number's nine digits, and the power of ten of the first. */
function digitsOf(number: Float): { digits: string; power: number } {
  const isFraction = number.exponent <= bias
  let value = isFraction ? product(fromNumber(10 ** digitCount), number) : number
  let power = isFraction ? -1 : digitCount - 1
  for (; compare(value, largest) > 0; power++) value = overTen(value)
  for (; compare(value, tooSmall) <= 0; power--) value = timesTen(value)
  return { digits: String(Math.floor(toNumber(sum(fromNumber(0.5), value)))), power }
}

function withPoint(digits: string, before: number): string {
  const whole = digits.slice(0, Math.max(0, before))
  const fraction = `${'0'.repeat(Math.max(0, -before))}${digits.slice(whole.length)}`.replace(/0+$/, '')
  return fraction ? `${whole}.${fraction}` : whole
}

/** It starts with a space or a minus. */
export function floatText(number: Float): string {
  const sign = number.negative ? '-' : ' '
  if (number.exponent === 0) return `${sign}0`
  const { digits, power } = digitsOf({ ...number, negative: false })
  if (power >= lowestPlainPower && power < digitCount) return sign + withPoint(digits, power + 1)
  return `${sign}${withPoint(digits, 1)}E${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`
}

/** In a program's line, the sign of an exponent is a token: $AA for plus and $AB for minus. */
const syntax = /^ *([-+]?)([\d ]*)(?:\.([\d ]*))?(?:E *([-+\xaa\xab]?)([\d ]*))?/

/** Reads as much as is a number, which may be nothing. Spaces count for nothing. */
export function readFloat(text: string): { value: Float; length: number } {
  const [all, ...parts] = syntax.exec(text) ?? ['']
  const [sign, whole, fraction, powerSign, powerDigits] = parts.map((part = '') => part.replaceAll(' ', ''))
  let value = zero
  for (const digit of whole + fraction) value = sum(rounded(timesTen(value)), fromNumber(Number(digit)))
  const written = Math.min(Number(powerDigits), 100)
  let power = (/[-\xab]/.test(powerSign) ? -written : written) - fraction.length
  for (; power < 0; power++) value = overTen(value)
  for (; power > 0; power--) value = timesTen(value)
  return { value: sign === '-' ? negated(value) : value, length: all.length }
}
