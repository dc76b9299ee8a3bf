/** C's implicit conversions. */

import { constantAddress, convertConstant, numberOf } from '../constants.ts'
import type { Expression } from '../tree.ts'
import {
  boolType,
  compatible,
  describe,
  innermost,
  intType,
  isBool,
  isLongLong,
  isScalar,
  isSigned,
  mixesFloatAndPointer,
  type PointerType,
  pointerTo,
  promoted,
  sameConstBelow,
  sizeOf,
  type Type,
  unqualified,
  unsignedInt,
} from '../types.ts'
import { floatMagnitude } from './floats.ts'
import type { Parser } from './parser.ts'

export function isLvalue(expression: Expression): boolean {
  const { kind } = expression
  if (kind === 'member') return isLvalue(expression.operand)
  return kind === 'entity' || kind === 'dereference' || kind === 'string' || kind === 'compound'
}

export function addressOf(operand: Expression, type: Type, span = operand.span): Expression {
  const address = constantAddress(operand)
  return address && !address.base ? numberOf(address.offset, type, span) : { kind: 'address', operand, type, span }
}

/** An array or a function becomes a pointer. */
export function decay(expression: Expression): Expression {
  const { type } = expression
  if (type.kind === 'array') return addressOf(expression, pointerTo(type.element))
  return type.kind === 'function' ? addressOf(expression, pointerTo(type)) : expression
}

/** Between scalars, or to `void`. */
export function convert(operand: Expression, type: Type): Expression {
  if (operand.type === type) return operand
  return (
    (isScalar(type) && convertConstant(operand, type, operand.span)) || {
      kind: 'convert',
      operand,
      type,
      span: operand.span,
    }
  )
}

export function promote(expression: Expression): Expression {
  const place = expression.kind === 'assign' || expression.kind === 'update' ? expression.target : expression
  const { type } = expression
  const count = (place.kind === 'member' && place.member.bits?.count) || 32
  const narrow = count < 16 || isSigned(type) ? intType : unsignedInt
  return isScalar(type) ? convert(expression, count <= 16 ? narrow : promoted(type)) : expression
}

export function isNull(expression: Expression): boolean {
  const { type } = expression
  return (
    expression.kind === 'number' && expression.value === 0 && (type.kind !== 'pointer' || type.target.kind === 'void')
  )
}

/** A value that is tested against zero. */
export function asCondition(parser: Parser, expression: Expression): Expression {
  const value = decay(expression)
  if (!isScalar(value.type)) parser.fail(value.span, `'${describe(value.type)}' cannot be used as a condition`)
  if (value.type.kind === 'float') return floatMagnitude(value)
  if (isLongLong(value.type)) return convert(value, boolType)
  return value.kind === 'address' && value.operand.kind === 'string' ? numberOf(1, intType, value.span) : value
}

/** Generous to negative numbers, since `~0x80` is meant for a byte. */
function fits(value: number, width: number): boolean {
  return width === 8 || (value < 256 ** width && value >= -(256 ** width))
}

function checkPointers({ diagnostics }: Parser, value: Expression, from: PointerType, to: PointerType): void {
  const a = to.target
  const b = from.target
  const saying = (problem: string) =>
    `converting '${describe(unqualified(from))}' to '${describe(unqualified(to))}' ${problem}`
  if (a.kind === 'integer' && b.kind === 'integer' && a.size === b.size && a.signed !== b.signed)
    diagnostics.warn('pointer-sign', value.span, saying('changes the sign of its target'))
  else if (
    a.kind !== 'void' &&
    b.kind !== 'void' &&
    !(compatible(a, b) && (a.kind === 'function' || sameConstBelow(a, b)))
  )
    diagnostics.warn('pointer-types', value.span, saying('mixes incompatible pointers'))
  if (innermost(b).const && !innermost(a).const) diagnostics.warn('pointer-types', value.span, saying("drops 'const'"))
}

/** Converts as an assignment, an argument or a `return` does. */
export function convertForAssignment(parser: Parser, expression: Expression, target: Type): Expression {
  const value = decay(expression)
  const from = value.type
  const describeConversion = () => `'${describe(unqualified(from))}' to '${describe(unqualified(target))}'`
  if (target.kind === 'record' && compatible(target, from)) return value
  if (!isScalar(target) || !isScalar(from) || mixesFloatAndPointer(target, from))
    parser.fail(value.span, `cannot convert ${describeConversion()}`)
  const { diagnostics } = parser
  if (target.kind === 'pointer' && from.kind === 'pointer') checkPointers(parser, value, from, target)
  else if ((target.kind === 'pointer' || from.kind === 'pointer') && !isNull(value) && !isBool(target))
    diagnostics.warning(value.span, `converting ${describeConversion()} needs a cast`)
  else if (value.kind === 'number' && !isBool(target) && !fits(value.value, sizeOf(target)))
    diagnostics.warn(
      'const-overflow',
      value.span,
      `converting ${describeConversion()} loses the high bits of ${value.exact ?? value.value}`,
    )
  return convert(value, unqualified(target))
}
