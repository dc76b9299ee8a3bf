/** C's implicit conversions. */
import { constantAddress, numberOf } from '../constants.ts'
import type { Expression } from '../tree.ts'
import {
  compatible,
  describe,
  innermost,
  intType,
  isBool,
  isScalar,
  pointerTo,
  promoted,
  type Type,
  unqualified,
  widthOf,
} from '../types.ts'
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
  if (operand.kind === 'number' && isScalar(type)) return numberOf(operand.value, type, operand.span)
  return { kind: 'convert', operand, type, span: operand.span }
}

export function promote(expression: Expression): Expression {
  const place = expression.kind === 'assign' || expression.kind === 'update' ? expression.target : expression
  const fitsInt = place.kind === 'member' && place.member.bits && place.member.bits.count < 16
  return isScalar(expression.type) ? convert(expression, fitsInt ? intType : promoted(expression.type)) : expression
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
  return value.kind === 'address' && value.operand.kind === 'string' ? numberOf(1, intType, value.span) : value
}

/** Generous to negative numbers, since `~0x80` is meant for a byte. */
function fits(value: number, width: number): boolean {
  return value < 256 ** width && value >= -(256 ** width)
}

/** Converts as an assignment, an argument or a `return` does. */
export function convertForAssignment(parser: Parser, expression: Expression, target: Type): Expression {
  const value = decay(expression)
  const from = value.type
  const describeConversion = () => `'${describe(unqualified(from))}' to '${describe(unqualified(target))}'`
  const warn = (problem: string) =>
    parser.diagnostics.warning(value.span, `converting ${describeConversion()} ${problem}`)
  if (target.kind === 'record' && compatible(target, from)) return value
  if (!isScalar(target) || !isScalar(from)) parser.fail(value.span, `cannot convert ${describeConversion()}`)
  if (target.kind === 'pointer' && from.kind === 'pointer') {
    const [a, b] = [target.target, from.target]
    const bothBytes = a.kind === 'integer' && b.kind === 'integer' && a.size === 1 && b.size === 1
    if (a.kind !== 'void' && b.kind !== 'void' && !bothBytes && !compatible(a, b)) warn('mixes incompatible pointers')
    else if (innermost(b).const && !innermost(a).const) warn("drops 'const'")
  } else if (target.kind !== from.kind && !isNull(value) && !isBool(target)) warn('needs a cast')
  else if (value.kind === 'number' && !isBool(target) && !fits(value.value, widthOf(target)))
    warn(`loses the high bits of ${value.value}`)
  return convert(value, unqualified(target))
}
