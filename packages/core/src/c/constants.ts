/** Constant expressions: numbers, and addresses that the linker will know. */
import { bitsOfFloat, floatOfBits, floatRoutines } from '../ir/float.ts'
import type { DataRelocation } from '../ir/ir.ts'
import { floatFromInteger, integerFromFloat } from '../ir/long-long.ts'
import { signed, unsigned } from '../ir/values.ts'
import type { Span } from '../source/source-file.ts'
import type { Expression } from './tree.ts'
import { isBool, isLongLong, isSigned, type Type, widthOf } from './types.ts'

export type NumberExpression = Extract<Expression, { kind: 'number' }>

export const exactValue = ({ value, exact }: NumberExpression): bigint => exact ?? BigInt(value)

function fromBigInt(value: bigint, type: Type, span: Span): Expression {
  if (type.kind === 'float') return { kind: 'float', bits: floatFromInteger(value), type, span }
  if (!isLongLong(type)) return numberOf(Number(isBool(type) ? value : BigInt.asUintN(32, value)), type, span)
  const exact = isSigned(type) ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)
  return { kind: 'number', value: Number(exact), exact, type, span }
}

/** The integer `value`, converted to a scalar type. */
export function numberOf(value: number | bigint, type: Type, span: Span): Expression {
  if (typeof value === 'bigint' || isLongLong(type)) return fromBigInt(BigInt(value), type, span)
  if (type.kind === 'float') return { kind: 'float', bits: bitsOfFloat(value), type, span }
  const wrapped = isBool(type) ? +(value !== 0) : (isSigned(type) ? signed : unsigned)(value, widthOf(type))
  return { kind: 'number', value: wrapped, type, span }
}

/** `result`, which remembers the enumerator that `source` was written as. */
export function standingFor(source: Expression, result: Expression): Expression {
  const enumerator = source.kind === 'number' && source.enumerator
  return enumerator && result.kind === 'number' ? { ...result, enumerator } : result
}

/** A number or a float, converted to a scalar type. Nothing for any other expression. */
export function convertConstant(operand: Expression, type: Type, span: Span): Expression | undefined {
  if (operand.kind === 'number') {
    const wider = isLongLong(type) || type.kind === 'float' ? operand.inC99 : undefined
    return standingFor(operand, numberOf(wider ?? operand.exact ?? operand.value, type, span))
  }
  if (operand.kind !== 'float') return undefined
  if (type.kind === 'float') return { ...operand, type, span }
  const { bits } = operand
  if (isLongLong(type)) return numberOf(integerFromFloat(bits), type, span)
  return numberOf(isBool(type) ? floatOfBits(bits) : floatRoutines.hot65_float_to_integer(bits), type, span)
}

export type StaticObject = Extract<Expression, { kind: 'entity' | 'string' }>

/** An object's address plus an offset, or one byte of that; with no `base`, a plain number. */
export interface LinkConstant {
  readonly base?: StaticObject
  readonly offset: number
  readonly part: DataRelocation['part']
}

export function constantAddress(place: Expression): LinkConstant | undefined {
  switch (place.kind) {
    case 'entity':
      return place.entity.storage === 'automatic' ? undefined : { base: place, offset: 0, part: 'whole' }
    case 'string':
      return { base: place, offset: 0, part: 'whole' }
    case 'dereference':
      return linkConstant(place.operand)
    case 'member':
      return displaced(constantAddress(place.operand), place.member.offset)
    default:
      return undefined
  }
}

function displaced(address: LinkConstant | undefined, by: number): LinkConstant | undefined {
  return address?.part === 'whole' ? { ...address, offset: address.offset + by } : undefined
}

export function linkConstant(expression: Expression): LinkConstant | undefined {
  switch (expression.kind) {
    case 'number':
      return { offset: expression.value, part: 'whole' }
    case 'float':
      return { offset: expression.bits, part: 'whole' }
    case 'address':
      return constantAddress(expression.operand)
    case 'convert': {
      const { type, operand } = expression
      const keepsBits = type.kind === 'pointer' || (type.kind === 'integer' && !isBool(type))
      const inner = keepsBits ? linkConstant(operand) : undefined
      return inner?.part === 'whole' && widthOf(type) === 1 ? { ...inner, part: 'low' } : inner
    }
    case 'binary': {
      const { op, left, right } = expression
      if (isLongLong(expression.type)) return undefined
      if (op === 'add' && left.kind === 'number') return displaced(linkConstant(right), left.value)
      if (right.kind !== 'number') return undefined
      const inner = linkConstant(left)
      if (op === 'add' || op === 'sub') return displaced(inner, op === 'add' ? right.value : -right.value)
      if (inner && ((op === 'and' && right.value === 0xff) || (op === 'urem' && right.value === 0x100)))
        return inner.part === 'whole' ? { ...inner, part: 'low' } : inner
      const takesHigh = op === 'udiv' ? right.value === 0x100 : (op === 'lshr' || op === 'ashr') && right.value === 8
      return takesHigh && inner?.part === 'whole' ? { ...inner, part: 'high' } : undefined
    }
    default:
      return undefined
  }
}

/** How many bytes `a` lies above `b`, where both are constant addresses in one variable. */
export function distanceBetween(a: Expression, b: Expression): number | undefined {
  const first = a.type.kind === 'pointer' || a.kind === 'convert' ? linkConstant(a) : undefined
  const second = first?.part === 'whole' ? linkConstant(b) : undefined
  if (first?.base?.kind !== 'entity' || second?.base?.kind !== 'entity' || second.part !== 'whole') return undefined
  return first.base.entity === second.base.entity ? first.offset - second.offset : undefined
}
