/** What the operators mean, for the assembler and the linker alike. Values are integers of up to 53 bits. */
import type { AddressSize, BinaryOperator, UnaryOperator } from './object-file.ts'

/** Indexed by width in bytes, less one. */
export const addressSizes: readonly AddressSize[] = ['zeroPage', 'absolute', 'far', 'long']

/** The keywords for address sizes, in assembly and in a cfg, with their widths in bytes. */
export const addressSizeWidths: ReadonlyMap<string, number> = new Map(
  Object.entries({ zp: 1, zeropage: 1, direct: 1, abs: 2, absolute: 2, near: 2, far: 3, long: 4, dword: 4 }),
)

export const unaryOperations: Record<UnaryOperator, (value: number) => number> = {
  negate: (value) => 0 - value,
  not: (value) => -1 - value,
  logicalNot: (value) => +(value === 0),
  byte0: (value) => value & 0xff,
  byte1: (value) => (value >> 8) & 0xff,
  byte2: (value) => (value >> 16) & 0xff,
  byte3: (value) => value >>> 24,
  word0: (value) => value & 0xffff,
  word1: (value) => value >>> 16,
}

/** Keeps the low bits of a result that is too large, which are what a later mask wants. */
function narrowed(value: bigint): number {
  return Number.isSafeInteger(Number(value)) ? Number(value) : Number(BigInt.asUintN(52, value))
}

const bothSmall = (a: number, b: number) => (a | 0) === a && (b | 0) === b

/** Division by zero gives NaN. */
export const binaryOperations: Record<BinaryOperator, (left: number, right: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => (Number.isSafeInteger(a * b) ? a * b + 0 : narrowed(BigInt(a) * BigInt(b))),
  '/': (a, b) => (b === 0 ? Number.NaN : Math.trunc(a / b) + 0),
  mod: (a, b) => (a % b) + 0,
  '&': (a, b) => (bothSmall(a, b) ? a & b : Number(BigInt(a) & BigInt(b))),
  '|': (a, b) => (bothSmall(a, b) ? a | b : Number(BigInt(a) | BigInt(b))),
  '^': (a, b) => (bothSmall(a, b) ? a ^ b : Number(BigInt(a) ^ BigInt(b))),
  '<<': (a, b) => (b < 0 || b > 63 ? 0 : binaryOperations['*'](a, 2 ** b)),
  '>>': (a, b) => (b < 0 || b > 63 ? 0 : Math.floor(a / 2 ** b)),
  min: Math.min,
  max: Math.max,
  '=': (a, b) => +(a === b),
  '<>': (a, b) => +(a !== b),
  '<': (a, b) => +(a < b),
  '>': (a, b) => +(a > b),
  '<=': (a, b) => +(a <= b),
  '>=': (a, b) => +(a >= b),
  and: (a, b) => +(a !== 0 && b !== 0),
  or: (a, b) => +(a !== 0 || b !== 0),
  xor: (a, b) => +((a !== 0) !== (b !== 0)),
}

export function hex(value: number, digits = 4): string {
  return value.toString(16).toUpperCase().padStart(digits, '0')
}

/** Why `value` cannot be stored in `size` bytes, if it cannot. Only a branch's offset is a signed byte. */
export function rangeProblem(value: number, size: number, signed: boolean): string | undefined {
  if (size === 4) return undefined
  const count = 1 << (8 * size)
  const lowest = signed ? -count / 2 : 0
  const excess = Math.max(lowest - value, value - (lowest + count - 1))
  if (excess <= 0) return undefined
  if (signed && size === 1) return `range error: the branch is too far by ${excess} byte${excess === 1 ? '' : 's'}`
  const shown = value < 0 ? value : `$${hex(value, 2)}`
  return `range error: ${shown} does not fit in ${size === 1 ? 'a byte' : `${size} bytes`} (${lowest} to ${lowest + count - 1})`
}

/** Stores the low `size` bytes of `value`, low byte first. */
export function storeValue(bytes: Uint8Array, offset: number, size: number, value: number): void {
  for (let index = 0; index < size; index++) bytes[offset + index] = value >> (8 * index)
}

/** The smallest alignment that meets both. */
export function commonAlignment(a: number, b: number): number {
  let divisor = a
  let rest = b
  while (rest !== 0) [divisor, rest] = [rest, divisor % rest]
  return (a / divisor) * b
}
