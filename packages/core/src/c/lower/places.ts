/** Reading and writing objects, bit-fields among them. */
import type { Value, Width } from '../../ir/ir.ts'
import { constant } from '../../ir/values.ts'
import { type BitRange, holdsVolatile, isLongLong, isScalar, isSigned, sizeOf, type Type, widthOf } from '../types.ts'
import type { Emitter } from './emitter.ts'
import { read64, write64 } from './long-long.ts'

export interface Place {
  readonly address: Value
  readonly type: Type
  readonly bits?: BitRange
  /** It is `__A__`, `__AX__` or `__EAX__`. They are one variable, which is always read and written whole. */
  readonly registers?: boolean
}

/** The width in which a scalar or a small struct travels, if it is one. */
export function registerWidth(type: Type): Width | undefined {
  const size = type.kind === 'void' ? 0 : sizeOf(type)
  return size === 1 || size === 2 || size === 4 ? size : undefined
}

/** The bytes that a bit-field touches, and the width that holds them. */
function containerOf({ shift, count }: BitRange): { size: number; width: Width } {
  const size = (shift + count + 7) >> 3
  return { size, width: size > 2 ? 4 : size === 2 ? 2 : 1 }
}

function loadContainer(emitter: Emitter, { address, type }: Place, bits: BitRange): Value {
  const { size, width } = containerOf(bits)
  if (size !== 3) return emitter.load(address, width, !!type.volatile)
  const low = emitter.resize(emitter.load(address, 2, !!type.volatile), 4, false)
  const high = emitter.resize(emitter.load(emitter.offset(address, 2), 1, !!type.volatile), 4, false)
  return emitter.binary('or', low, emitter.binary('shl', high, constant(16, 1)))
}

function storeContainer(emitter: Emitter, { address, type }: Place, bits: BitRange, value: Value): void {
  const split = containerOf(bits).size === 3
  emitter.store(address, split ? emitter.resize(value, 2, false) : value, !!type.volatile)
  if (!split) return
  const high = emitter.resize(emitter.binary('lshr', value, constant(16, 1)), 1, false)
  emitter.store(emitter.offset(address, 2), high, !!type.volatile)
}

function extract(emitter: Emitter, container: Value, { shift, count }: BitRange, type: Type): Value {
  const above = container.width * 8 - shift - count
  let field: Value
  if (isSigned(type)) {
    field = emitter.binary('ashr', emitter.binary('shl', container, constant(above, 1)), constant(above + shift, 1))
  } else {
    field = emitter.binary('lshr', container, constant(shift, 1))
    if (above > 0) field = emitter.binary('and', field, constant(2 ** count - 1, field.width))
  }
  return emitter.resize(field, widthOf(type), isSigned(type))
}

/** The value of a struct is its address. */
export function read(emitter: Emitter, place: Place): Value {
  const { address, type, bits } = place
  if (!isScalar(type)) return address
  if (isLongLong(type)) return read64(emitter, place)
  if (place.registers) return emitter.resize(emitter.load(address, 4), widthOf(type), false)
  if (bits) return extract(emitter, loadContainer(emitter, place, bits), bits, type)
  return emitter.load(address, widthOf(type), !!type.volatile)
}

/** Returns what the place then holds. */
export function write(emitter: Emitter, place: Place, value: Value, sourceType = place.type): Value {
  const { address, type, bits } = place
  if (type.kind === 'record') {
    copyRecord(emitter, place, value, sourceType)
    return address
  }
  if (isLongLong(type)) return write64(emitter, place, value)
  if (!bits) {
    emitter.passesRegisters ||= !!place.registers
    emitter.store(address, place.registers ? emitter.resize(value, 4, false) : value, !!type.volatile)
    return value
  }
  const { size, width } = containerOf(bits)
  const mask = (2 ** bits.count - 1) * 2 ** bits.shift
  let merged = emitter.binary('shl', emitter.resize(value, width, false), constant(bits.shift, 1))
  if (bits.count < size * 8) {
    const kept = emitter.binary('and', loadContainer(emitter, place, bits), constant(~mask, width))
    merged = emitter.binary('or', kept, emitter.binary('and', merged, constant(mask, width)))
  }
  storeContainer(emitter, place, bits, merged)
  return extract(emitter, value, { shift: 0, count: bits.count }, type)
}

/** Beyond this, a volatile struct is copied as a block, since a load and a store for each byte would be huge. */
const largestVolatileCopy = 64

function copyRecord(emitter: Emitter, { address, type }: Place, source: Value, sourceType: Type): void {
  const size = sizeOf(type)
  const [readsVolatile, writesVolatile] = [holdsVolatile(sourceType), holdsVolatile(type)]
  if ((readsVolatile || writesVolatile) && size <= largestVolatileCopy) {
    for (let at = 0; at < size; at++)
      emitter.store(
        emitter.offset(address, at),
        emitter.load(emitter.offset(source, at), 1, readsVolatile),
        writesVolatile,
      )
  } else if (size > 0) emitter.emit({ op: 'copy', size }, 0, address, source)
}
