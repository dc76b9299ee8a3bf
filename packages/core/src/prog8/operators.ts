/** Prog8's operators. A calculation stays in the type of its operands; only constants grow. */
import { floatBinary } from '../c/parse/floats.ts'
import type { Expression } from '../c/tree.ts'
import { intType } from '../c/types.ts'
import { floatSign } from '../ir/float.ts'
import type { BinaryOp, CompareOp } from '../ir/ir.ts'
import type { Span } from '../source/source-file.ts'
import { fail } from './failure.ts'
import type { Context } from './program.ts'
import { after, number, operation } from './tree.ts'
import { bool, commonType, fits, float, integerOf, long, type Scalar, typeHolding, ubyte, uword } from './types.ts'
import { cast, constantOf, held, integerConstant, requireInteger, testOf, truth, type Value } from './values.ts'

type Fold = (a: number, b: number) => number

const arithmetic: Record<string, readonly [unsigned: BinaryOp, signed: BinaryOp, fold: Fold]> = {
  '+': ['add', 'add', (a, b) => a + b],
  '-': ['sub', 'sub', (a, b) => a - b],
  '*': ['mul', 'mul', (a, b) => a * b],
  '/': ['udiv', 'sdiv', (a, b) => a / b],
  '%': ['urem', 'srem', (a, b) => a % b],
  '&': ['and', 'and', (a, b) => a & b],
  '|': ['or', 'or', (a, b) => a | b],
  '^': ['xor', 'xor', (a, b) => a ^ b],
}

export const comparisons: Record<string, readonly [CompareOp, CompareOp, (a: number, b: number) => boolean]> = {
  '==': ['eq', 'eq', (a, b) => a === b],
  '!=': ['ne', 'ne', (a, b) => a !== b],
  '<': ['ult', 'slt', (a, b) => a < b],
  '<=': ['ule', 'sle', (a, b) => a <= b],
  '>': ['ult', 'slt', (a, b) => a > b],
  '>=': ['ule', 'sle', (a, b) => a >= b],
}

/** A constant that is no wider takes the other's type, if it fits. */
export function typeFor(left: Value, right: Value): Scalar {
  const adopts = ({ constant, type }: Value, other: Scalar) =>
    constant !== undefined && type !== float && type.size <= other.size && fits(constant, other)
  if (adopts(right, left.type)) return commonType(left.type, left.type)
  return commonType(right.type, adopts(left, right.type) ? right.type : left.type)
}

export function compare(op: string, left: Value, right: Value, span = left.code.span): Value {
  const [unsigned, signed, fold] = comparisons[op]
  if (left.constant !== undefined && right.constant !== undefined)
    return constantOf(+fold(left.constant, right.constant), bool, span)
  let type = typeFor(left, right)
  const constant = left.constant ?? right.constant
  if (constant !== undefined && !fits(constant, type)) type = integerOf(type.size * 2, true)
  const a = cast(left, type).code
  const b = cast(right, type).code
  if (type === float) return truth(floatBinary(op, a, b, span) as Expression)
  const swapped = op[0] === '>'
  return truth({
    kind: 'compare',
    op: type.signed ? signed : unsigned,
    swapped,
    left: a,
    right: b,
    type: intType,
    span,
  })
}

export function choose(test: Value, whenTrue: Value, whenFalse: Value): Value {
  const type = whenTrue.type.name === whenFalse.type.name ? whenTrue.type : typeFor(whenTrue, whenFalse)
  const first = cast(whenTrue, type)
  const second = cast(whenFalse, type)
  if (test.constant !== undefined) return test.constant ? first : second
  const sides = { whenTrue: first.code, whenFalse: second.code }
  return { type, code: { kind: 'conditional', test: testOf(test), ...sides, type: type.c, span: test.code.span } }
}

export function logical(kind: 'and' | 'or', left: Value, right: Value): Value {
  if (left.constant !== undefined) return cast(!left.constant === (kind === 'and') ? left : right, bool)
  return truth({ kind, left: testOf(left), right: testOf(right), type: intType, span: left.code.span })
}

/** A count of the whole width or more shifts everything out. */
function shift(context: Context, op: string, left: Value, count: Value, span: Span): Value {
  const type = commonType(requireInteger(left).type, left.type)
  const places = requireInteger(count).constant
  if (places !== undefined && places < 0) fail(count.code.span, 'a shift cannot be by a negative count')
  if (left.constant !== undefined && places !== undefined) {
    const result = Math.floor(left.constant * 2 ** (op === '<<' ? Math.min(places, 32) : -places))
    return constantOf(result, typeHolding(result, type.size) ?? long, span)
  }
  const steps: Expression[] = []
  const value = held(context, cast(left, type), steps)
  const by = held(context, count, steps)
  const kind = op === '<<' ? 'shl' : type.signed ? 'ashr' : 'lshr'
  const bits = type.size * 8
  const shifted = (amount: Expression | number) => ({ type, code: operation(kind, value.code, amount, type.c) })
  const inRange = compare('<', cast(by, integerOf(by.type.size, false)), integerConstant(bits, span))
  const { code } = choose(inRange, shifted(by.code), kind === 'ashr' ? shifted(bits - 1) : constantOf(0, type, span))
  return { type, code: after(steps, code) }
}

function folded(op: string, left: Value, right: Value, span: Span): Value {
  const result = arithmetic[op][2](left.constant as number, right.constant as number)
  if (left.type === float || right.type === float) return constantOf(result, float, span)
  const value = integerConstant(Math.trunc(result), span, Math.max(left.type.size, right.type.size))
  const type = commonType(left.type, right.type)
  return type.size === value.type.size && fits(Math.trunc(result), type) ? cast(value, type) : value
}

export function binary(context: Context, op: string, left: Value, right: Value, span = left.code.span): Value {
  if (op in comparisons) return compare(op, left, right, span)
  if (op === 'and' || op === 'or') return logical(op, left, right)
  if (op === 'xor') return compare('!=', cast(left, bool), cast(right, bool), span)
  if (op === '<<' || op === '>>') return shift(context, op, left, right, span)
  const { target } = left.type
  if (target && !right.type.target && (op === '+' || op === '-')) {
    const distance = binary(context, '*', cast(requireInteger(right), uword), constantOf(target.size, uword, span))
    return cast(binary(context, op, cast(left, uword), distance, span), left.type)
  }
  if ((op === '/' || op === '%') && right.constant === 0) fail(right.code.span, 'this divides by zero')
  if ('%&|^'.includes(op)) for (const operand of [left, right]) requireInteger(operand)
  if (left.constant !== undefined && right.constant !== undefined) return folded(op, left, right, span)
  const common = typeFor(left, right)
  const a = cast(left, common).code
  const b = cast(right, common).code
  if (common === float) return { type: float, code: floatBinary(op, a, b, span) as Expression }
  const isLogical = left.type === bool && right.type === bool
  const type = !'&|^'.includes(op) ? common : isLogical ? bool : integerOf(common.size, false)
  return { type, code: { ...operation(arithmetic[op][+type.signed] as BinaryOp, a, b, type.c), span } }
}

export function unary(op: string, operand: Value, span: Span): Value {
  const { constant, code } = operand
  const type = commonType(operand.type, operand.type)
  if (op === '+') return operand
  if (op === 'not') {
    if (constant !== undefined) return constantOf(+!constant, bool, span)
    return truth({ kind: 'not', operand: testOf(operand), type: intType, span })
  }
  if (op === '~') {
    if (requireInteger(operand).constant !== undefined) return constantOf(~(constant as number), type, span)
    return { type, code: operation('xor', code, -1, type.c) }
  }
  if (constant !== undefined)
    return type === float ? constantOf(-constant, float, span) : integerConstant(-constant || 0, span, type.size)
  if (type === float) return { type, code: operation('xor', code, floatSign, type.c) }
  return { type, code: operation('sub', number(0, type.c, span), code) }
}

/** `size` bytes of an integer, from its byte `first`. */
export function bytesOf(value: Value, first: number, size = 1): Value {
  const { constant, code } = requireInteger(value)
  const type = size === 1 ? ubyte : uword
  if (constant !== undefined) return constantOf(constant >> (first * 8), type, code.span)
  const whole = first < value.type.size ? value : cast(value, long)
  return cast(first === 0 ? whole : { type: whole.type, code: operation('lshr', whole.code, first * 8) }, type)
}

/** The integer that has these parts, the lowest first. */
export function joined(parts: readonly Value[], type: Scalar): Value {
  const { span } = parts[0].code
  const bits = parts[0].type.size * 8
  const wide = parts.map((part) => cast(cast(part, integerOf(part.type.size, false)), type))
  if (wide.every(({ constant }) => constant !== undefined))
    return constantOf(
      wide.reduce((sum, it, index) => sum + (it.constant as number) * 2 ** (index * bits), 0),
      type,
      span,
    )
  const shifted = wide.map(({ code }, index) => operation('shl', code, index * bits))
  return { type, code: shifted.reduce((all, part) => operation('or', all, part)) }
}
