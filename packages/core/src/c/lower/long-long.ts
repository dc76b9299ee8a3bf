/**
 * A `long long` is two values of 4 bytes, which the optimiser takes for any others. Where one value is called for, a
 * handle stands for the two. It is never an operand.
 */
import type { BinaryOp, CompareOp, Value, Width } from '../../ir/ir.ts'
import type { LongLongRoutine } from '../../ir/long-long.ts'
import { constant, slotAddress } from '../../ir/values.ts'
import { type BitRange, isBool, isLongLong, isSigned, type Type, widthOf } from '../types.ts'
import type { Emitter } from './emitter.ts'
import type { Place } from './places.ts'

type Halves = readonly [low: Value, high: Value]

const handles = new WeakMap<Value, Halves>()
const zero = constant(0, 4)

function join(low: Value, high: Value): Value {
  const handle = slotAddress({ name: 'long long', size: 8 })
  handles.set(handle, [low, high])
  return handle
}

const halvesOf = (handle: Value) => handles.get(handle) as Halves

export const isHandle = (value: Value) => handles.has(value)

export function constant64(value: bigint): Value {
  const half = (bits: bigint) => constant(Number(BigInt.asUintN(32, bits)), 4)
  return join(half(value), half(value >> 32n))
}

function constantOf(handle: Value): bigint | undefined {
  const [low, high] = halvesOf(handle)
  return low.op === 'const' && high.op === 'const' ? (BigInt(high.value) << 32n) | BigInt(low.value) : undefined
}

export function load64(emitter: Emitter, address: Value, volatile = false): Value {
  return join(emitter.load(address, 4, volatile), emitter.load(emitter.offset(address, 4), 4, volatile))
}

export function store64(emitter: Emitter, address: Value, value: Value, volatile = false): void {
  for (const [index, half] of halvesOf(value).entries())
    emitter.store(emitter.offset(address, 4 * index), half, volatile)
}

/** Gives the address of the results, which are to be read at once. */
function callRoutine(emitter: Emitter, name: LongLongRoutine, first: Value, second?: Value): Value {
  const operands = emitter.sharedTemporary('operands', 16)
  for (const [index, value] of (second ? [first, second] : [first]).entries()) {
    const address = emitter.offset(operands, 8 * index)
    if (isHandle(value)) store64(emitter, address, value)
    else emitter.store(address, value)
  }
  emitter.routine(name, 0, operands)
  return operands
}

function shiftBy(emitter: Emitter, op: BinaryOp, value: Value, count: number): Value {
  if (count === 0) return value
  const shift = (how: BinaryOp, half: Value, by: number) => emitter.binary(how, half, constant(by, 1))
  const [low, high] = halvesOf(value)
  if (op === 'shl') {
    if (count >= 32) return join(zero, shift(op, low, count - 32))
    return join(shift(op, low, count), emitter.binary('or', shift(op, high, count), shift('lshr', low, 32 - count)))
  }
  if (count >= 32) return join(shift(op, high, count - 32), op === 'ashr' ? shift(op, high, 31) : zero)
  return join(emitter.binary('or', shift('lshr', low, count), shift('shl', high, 32 - count)), shift(op, high, count))
}

function addOrSubtract(emitter: Emitter, op: 'add' | 'sub', left: Value, right: Value): Value {
  const [leftLow, leftHigh] = halvesOf(left)
  const [rightLow, rightHigh] = halvesOf(right)
  const low = emitter.binary(op, leftLow, rightLow)
  const carry = op === 'add' ? emitter.compare('ult', low, rightLow) : emitter.compare('ult', leftLow, rightLow)
  return join(low, emitter.binary(op, emitter.binary(op, leftHigh, rightHigh), emitter.resize(carry, 4, false)))
}

/** Nothing unless `right` is a power of two, and the operation is then a shift or a mask. */
function byPowerOfTwo(emitter: Emitter, op: BinaryOp, left: Value, right: Value): Value | undefined {
  const factor = constantOf(right)
  if (!factor || factor & (factor - 1n)) return undefined
  if (op === 'urem') return binary64(emitter, 'and', left, constant64(factor - 1n))
  const count = factor.toString(2).length - 1
  return op === 'mul' || op === 'udiv' ? shiftBy(emitter, op === 'mul' ? 'shl' : 'lshr', left, count) : undefined
}

const routines = {
  mul: 'hot65_multiply64',
  udiv: 'hot65_divide64',
  urem: 'hot65_divide64',
  sdiv: 'hot65_divide_signed64',
  srem: 'hot65_divide_signed64',
  shl: 'hot65_shift_left64',
  lshr: 'hot65_shift_right64',
  ashr: 'hot65_shift_right_signed64',
} as const

/** A shift's count is one byte. */
export function binary64(emitter: Emitter, op: BinaryOp, left: Value, right: Value): Value {
  if (op === 'add' || op === 'sub') return addOrSubtract(emitter, op, left, right)
  if (op === 'and' || op === 'or' || op === 'xor') {
    const [low, high] = halvesOf(left).map((half, index) => emitter.binary(op, half, halvesOf(right)[index]))
    return join(low, high)
  }
  if (right.op === 'const') return shiftBy(emitter, op, left, right.value & 63)
  // The routine is quicker with the smaller factor second.
  if (op === 'mul' && constantOf(left) !== undefined && constantOf(right) === undefined)
    return binary64(emitter, op, right, left)
  const reduced = isHandle(right) && byPowerOfTwo(emitter, op, left, right)
  if (reduced) return reduced
  const results = callRoutine(emitter, routines[op], left, right)
  return load64(emitter, emitter.offset(results, op === 'urem' || op === 'srem' ? 8 : 0))
}

export function compare64(emitter: Emitter, op: CompareOp, left: Value, right: Value): Value {
  const [leftLow, leftHigh] = halvesOf(left)
  const [rightLow, rightHigh] = halvesOf(right)
  if (op === 'eq' || op === 'ne') {
    const [low, high] = halvesOf(binary64(emitter, 'xor', left, right))
    return emitter.compare(op, emitter.binary('or', low, high), zero)
  }
  const byLow = emitter.compare(op.endsWith('lt') ? 'ult' : 'ule', leftLow, rightLow)
  const tied = emitter.binary('and', byLow, emitter.compare('eq', leftHigh, rightHigh))
  return emitter.binary('or', tied, emitter.compare(op[0] === 's' ? 'slt' : 'ult', leftHigh, rightHigh))
}

/** Between scalars, of which one at least is a `long long`. */
export function convert64(emitter: Emitter, value: Value, from: Type, to: Type): Value {
  if (from.kind === 'float') return load64(emitter, callRoutine(emitter, 'hot65_float_to_integer64', value))
  if (!isLongLong(from)) {
    const low = emitter.resize(value, 4, isSigned(from))
    return join(low, isSigned(from) ? emitter.binary('ashr', low, constant(31, 1)) : zero)
  }
  if (isLongLong(to)) return value
  if (isBool(to)) return compare64(emitter, 'ne', value, constant64(0n))
  if (to.kind !== 'float') return emitter.resize(halvesOf(value)[0], widthOf(to), false)
  const name = isSigned(from) ? 'hot65_float_from_signed64' : 'hot65_float_from_unsigned64'
  return emitter.load(callRoutine(emitter, name, value), 4)
}

/** The accesses that reach just the bytes of a bit-field. */
function piecesOf({ shift, count }: BitRange): { offset: number; width: Width }[] {
  const size = (shift + count + 7) >> 3
  const pieces: { offset: number; width: Width }[] = []
  for (let offset = 0; offset < size; offset += pieces[pieces.length - 1].width)
    pieces.push({ offset, width: size - offset >= 4 ? 4 : size - offset >= 2 ? 2 : 1 })
  return pieces
}

function loadContainer(emitter: Emitter, { address, type }: Place, bits: BitRange): Value {
  let container = constant64(0n)
  for (const { offset, width } of piecesOf(bits)) {
    const piece = emitter.resize(emitter.load(emitter.offset(address, offset), width, !!type.volatile), 4, false)
    container = binary64(emitter, 'or', container, shiftBy(emitter, 'shl', join(piece, zero), 8 * offset))
  }
  return container
}

const maskOf = ({ shift, count }: BitRange) => ((1n << BigInt(count)) - 1n) << BigInt(shift)

function extract(emitter: Emitter, container: Value, { shift, count }: BitRange, type: Type): Value {
  if (isSigned(type))
    return shiftBy(emitter, 'ashr', shiftBy(emitter, 'shl', container, 64 - shift - count), 64 - count)
  return binary64(emitter, 'and', shiftBy(emitter, 'lshr', container, shift), constant64(maskOf({ shift: 0, count })))
}

export function read64(emitter: Emitter, place: Place): Value {
  const { address, type, bits } = place
  return bits
    ? extract(emitter, loadContainer(emitter, place, bits), bits, type)
    : load64(emitter, address, !!type.volatile)
}

/** Returns what the place then holds. */
export function write64(emitter: Emitter, place: Place, value: Value): Value {
  const { address, type, bits } = place
  if (!bits) {
    store64(emitter, address, value, !!type.volatile)
    return value
  }
  let merged = shiftBy(emitter, 'shl', value, bits.shift)
  if (bits.shift > 0 || bits.count % 8 > 0) {
    const kept = binary64(emitter, 'and', loadContainer(emitter, place, bits), constant64(~maskOf(bits)))
    merged = binary64(emitter, 'or', kept, binary64(emitter, 'and', merged, constant64(maskOf(bits))))
  }
  for (const { offset, width } of piecesOf(bits)) {
    const [piece] = halvesOf(shiftBy(emitter, 'lshr', merged, 8 * offset))
    emitter.store(emitter.offset(address, offset), emitter.resize(piece, width, false), !!type.volatile)
  }
  return extract(emitter, value, { shift: 0, count: bits.count }, type)
}
