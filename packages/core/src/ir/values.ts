/** Making, recognising and computing with IR values. */
import type { BinaryOp, CastOp, CompareOp, Immediate, Instruction, Slot, Value, Width } from './ir.ts'

/** All bits of a width, as an unsigned number. */
export function maskOf(width: number): number {
  return width === 4 ? 0xffffffff : (1 << (width * 8)) - 1
}

export function unsigned(value: number, width: number): number {
  return width === 4 ? value >>> 0 : value & ((1 << (width * 8)) - 1)
}

export function signed(value: number, width: number): number {
  const unused = 32 - width * 8
  return (value << unused) >> unused
}

export function constant(value: number, width: number): Immediate {
  return { op: 'const', width: width as Width, value: unsigned(value, width) }
}

export function globalAddress(symbol: string, offset = 0): Immediate {
  return { op: 'global', width: 2, symbol, offset: signed(offset, 2) }
}

export function slotAddress(slot: Slot, offset = 0): Immediate {
  return { op: 'slot', width: 2, slot, offset: signed(offset, 2) }
}

export function isInstruction(value: Value): value is Instruction {
  return value.op !== 'const' && value.op !== 'global' && value.op !== 'slot'
}

export function isConstant(value: Value, expected: number): boolean {
  return value.op === 'const' && value.value === unsigned(expected, value.width)
}

export function sameValue(a: Value, b: Value): boolean {
  if (a.op === 'const') return b.op === 'const' && a.value === b.value && a.width === b.width
  if (a.op === 'global') return b.op === 'global' && a.symbol === b.symbol && a.offset === b.offset
  if (a.op === 'slot') return b.op === 'slot' && a.slot === b.slot && a.offset === b.offset
  return a === b
}

/** Each takes unsigned operands and their width. Division by zero has no value, and callers must not ask. */
const arithmetic: Record<BinaryOp | CompareOp, (a: number, b: number, width: number) => number> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: Math.imul,
  udiv: (a, b) => Math.trunc(a / b),
  sdiv: (a, b, width) => Math.trunc(signed(a, width) / signed(b, width)),
  urem: (a, b) => a % b,
  srem: (a, b, width) => signed(a, width) % signed(b, width),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b) => (b > 31 ? 0 : a << b),
  lshr: (a, b) => (b > 31 ? 0 : a >>> b),
  ashr: (a, b, width) => signed(a, width) >> Math.min(b, 31),
  eq: (a, b) => +(a === b),
  ne: (a, b) => +(a !== b),
  ult: (a, b) => +(a < b),
  ule: (a, b) => +(a <= b),
  slt: (a, b, width) => +(signed(a, width) < signed(b, width)),
  sle: (a, b, width) => +(signed(a, width) <= signed(b, width)),
}

export function evaluate(op: BinaryOp | CompareOp, a: number, b: number, width: number): number {
  return unsigned(arithmetic[op](a, b, width), width)
}

export function evaluateCast(op: CastOp, value: number, from: number, to: number): number {
  return unsigned(op === 'sext' ? signed(value, from) : value, to)
}

export function isCompare(op: string): op is CompareOp {
  return op === 'eq' || op === 'ne' || op === 'ult' || op === 'ule' || op === 'slt' || op === 'sle'
}

const binaryOps = new Set(Object.keys(arithmetic).filter((op) => !isCompare(op)))

export function isBinary(op: string): op is BinaryOp {
  return binaryOps.has(op)
}

export function isCast(op: string): op is CastOp {
  return op === 'zext' || op === 'sext' || op === 'trunc'
}

/** The name of the variable that a slot becomes, if it must outlast a safe point. */
export function localName(owner: string, slot: string): string {
  return `${owner}:local.${slot}`
}
