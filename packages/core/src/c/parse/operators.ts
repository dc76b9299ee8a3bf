/** Gives each operator's node its type, and folds it where the operands are constant. */

import type { BinaryOp, CompareOp } from '../../ir/ir.ts'
import { evaluate64 } from '../../ir/long-long.ts'
import { evaluate, unsigned } from '../../ir/values.ts'
import type { Span } from '../../source/source-file.ts'
import { convertConstant, distanceBetween, exactValue, numberOf, standingFor } from '../constants.ts'
import type { Expression } from '../tree.ts'
import {
  commonType,
  compatible,
  describe,
  holdsConst,
  intType,
  isArithmetic,
  isComplete,
  isLongLong,
  isScalar,
  isSigned,
  memberPath,
  mixesFloatAndPointer,
  type PointerType,
  pointerTo,
  qualify,
  sameConstBelow,
  type Type,
  unqualified,
  unsignedInt,
  voidType,
  widthOf,
} from '../types.ts'
import { checkComparison } from './comparisons.ts'
import { asCondition, convert, convertForAssignment, decay, isLvalue, isNull, promote } from './conversions.ts'
import { floatBinary, floatNegation } from './floats.ts'
import { checkAssignmentSequence, checkSequence, updateReadsFirst } from './order.ts'
import { checkLibraryCall } from './overruns.ts'
import type { Parser } from './parser.ts'
import { recordCast } from './record-casts.ts'
import { hasSize, sizeExpression } from './variable-arrays.ts'

/** For unsigned operands, then for signed ones. */
const arithmeticOps: Record<string, readonly [BinaryOp, BinaryOp]> = {
  '+': ['add', 'add'],
  '-': ['sub', 'sub'],
  '*': ['mul', 'mul'],
  '/': ['udiv', 'sdiv'],
  '%': ['urem', 'srem'],
  '&': ['and', 'and'],
  '|': ['or', 'or'],
  '^': ['xor', 'xor'],
  '<<': ['shl', 'shl'],
  '>>': ['lshr', 'ashr'],
}

const compareOps: Record<string, readonly [CompareOp, CompareOp]> = {
  '==': ['eq', 'eq'],
  '!=': ['ne', 'ne'],
  '<': ['ult', 'slt'],
  '>': ['ult', 'slt'],
  '<=': ['ule', 'sle'],
  '>=': ['ule', 'sle'],
}

function arithmetic(op: BinaryOp, left: Expression, right: Expression, type: Type, span: Span): Expression {
  const width = widthOf(type)
  if (left.kind === 'number' && right.kind === 'number' && (right.value !== 0 || !/div|rem/.test(op))) {
    if (isLongLong(type)) return numberOf(evaluate64(op, exactValue(left), exactValue(right)), type, span)
    // Overflow of an `int` is undefined. cc65 2.19 keeps the exact value, and programs count on `320 * 200 / 8`.
    if (type === intType && /add|sub|mul|sdiv|srem|ashr/.test(op))
      return { kind: 'number', value: evaluate(op, left.value >>> 0, right.value >>> 0, 4) | 0, type, span }
    return numberOf(evaluate(op, unsigned(left.value, width), unsigned(right.value, width), width), type, span)
  }
  const distance = op === 'sub' ? distanceBetween(left, right) : undefined
  return distance === undefined ? { kind: 'binary', op, left, right, type, span } : numberOf(distance, type, span)
}

/** Keeps up `inC99`, where an operand has it. */
function withC99Value(result: Expression, operator: string, left: Expression, right: Expression): Expression {
  if (result.kind !== 'number' || left.kind !== 'number' || right.kind !== 'number' || isLongLong(result.type))
    return result
  const widening = operator === '<<' || operator === '>>' ? left.inC99 : (left.inC99 ?? right.inC99)
  if (widening === undefined) return result
  const [a, b] = [left, right].map((it) => it.inC99 ?? exactValue(it))
  if (b === 0n && (operator === '/' || operator === '%')) return result
  return { ...result, inC99: BigInt.asIntN(64, evaluate64(arithmeticOps[operator][1], a, b)) }
}

/** As in GCC and cc65, a `void *` steps by bytes. */
function strideOf(parser: Parser, pointer: PointerType, span: Span): Expression {
  if (pointer.target.kind === 'void') return numberOf(1, unsignedInt, span)
  if (!hasSize(pointer.target))
    parser.fail(span, `cannot do arithmetic on '${describe(pointer)}': the size of its target is unknown`)
  return sizeExpression(parser, pointer.target, span)
}

function offsetPointer(
  op: BinaryOp,
  pointer: Expression,
  index: Expression,
  stride: Expression,
  span: Span,
): Expression {
  const count = convert(index, isSigned(index.type) ? intType : unsignedInt)
  const bytes =
    stride.kind === 'number' && stride.value === 1
      ? count
      : arithmetic('mul', count, convert(stride, count.type), count.type, span)
  return arithmetic(op, pointer, standingFor(count, bytes), unqualified(pointer.type), span)
}

function comparison(parser: Parser, operator: string, a: Expression, b: Expression, span: Span): Expression {
  const integers = a.type.kind === 'integer' && b.type.kind === 'integer'
  if (a.type.kind !== b.type.kind && !isNull(a) && !isNull(b))
    parser.diagnostics.warning(span, 'comparing a pointer with an integer needs a cast')
  const type = integers ? commonType(a.type, b.type) : unsignedInt
  const op = compareOps[operator][+isSigned(type)]
  const swapped = operator[0] === '>'
  const left = convert(a, type)
  const right = convert(b, type)
  if (
    op !== 'eq' &&
    op !== 'ne' &&
    [a, b].some((it) => it.type.kind === 'pointer' && it.type.target.kind === 'function')
  )
    parser.fail(span, `pointers to functions have no order, so '${operator}' cannot compare them`)
  if (left.kind !== 'number' || right.kind !== 'number') {
    if (integers) checkComparison(parser, op, swapped ? right : left, swapped ? left : right, span)
    return { kind: 'compare', op, swapped, left, right, type: intType, span }
  }
  if (isLongLong(type)) {
    const sign = Math.sign(Number(exactValue(left) - exactValue(right))) * (swapped ? -1 : 1)
    return numberOf(evaluate(compareOps[operator][1], sign >>> 0, 0, 4), intType, span)
  }
  const width = widthOf(type)
  const [first, second] = swapped ? [right.value, left.value] : [left.value, right.value]
  return numberOf(evaluate(op, unsigned(first, width), unsigned(second, width), width), intType, span)
}

function logical(kind: 'and' | 'or', left: Expression, right: Expression, span: Span): Expression {
  if (left.kind === 'number') {
    if ((left.value !== 0) === (kind === 'or')) return numberOf(+(kind === 'or'), intType, span)
    if (right.kind === 'number') return numberOf(+(right.value !== 0), intType, span)
  }
  return { kind, left, right, type: intType, span }
}

export function binary(
  parser: Parser,
  operator: string,
  first: Expression,
  second: Expression,
  span: Span,
): Expression {
  if (operator === '&&' || operator === '||')
    return logical(operator === '&&' ? 'and' : 'or', asCondition(parser, first), asCondition(parser, second), span)
  checkSequence(parser, first, second, span)
  const left = promote(decay(first))
  const right = promote(decay(second))
  const a = left.type
  const b = right.type
  if (a.kind === 'float' || b.kind === 'float') {
    const type = commonType(a, b)
    const result =
      isArithmetic(a) && isArithmetic(b) && floatBinary(operator, convert(left, type), convert(right, type), span)
    if (result) return result
  } else if (operator in compareOps && isScalar(a) && isScalar(b))
    return comparison(parser, operator, left, right, span)
  if (a.kind === 'integer' && b.kind === 'integer') {
    const shifts = operator === '<<' || operator === '>>'
    const type = shifts ? a : commonType(a, b)
    const op = arithmeticOps[operator][+isSigned(type)]
    if (right.kind === 'number' && right.value === 0 && (operator === '/' || operator === '%'))
      parser.diagnostics.warning(span, 'division by zero')
    if (!shifts)
      return withC99Value(arithmetic(op, convert(left, type), convert(right, type), type, span), operator, left, right)
    const bits = a.size * 8
    if (right.kind !== 'number' || (right.value >= 0 && right.value < bits))
      return withC99Value(
        arithmetic(op, left, isLongLong(b) ? convert(right, intType) : right, type, span),
        operator,
        left,
        right,
      )
    parser.diagnostics.warning(span, `'${describe(a)}' has ${bits} bits, so it cannot be shifted by ${right.value}`)
    // C leaves this undefined; cc65 takes the count modulo the width.
    return arithmetic(op, left, numberOf(right.value & (bits - 1), intType, span), type, span)
  }
  if (a.kind === 'pointer' && b.kind === 'integer' && (operator === '+' || operator === '-'))
    return offsetPointer(arithmeticOps[operator][0], left, right, strideOf(parser, a, span), span)
  if (a.kind === 'integer' && b.kind === 'pointer' && operator === '+') {
    const sum = offsetPointer('add', right, left, strideOf(parser, b, span), span)
    return sum.kind === 'binary' ? { ...sum, rightFirst: true } : sum
  }
  if (a.kind === 'pointer' && b.kind === 'pointer' && operator === '-') {
    const [size, other] = [a, b].map((it) => strideOf(parser, it, span))
    const bytes = convert(arithmetic('sub', left, right, unsignedInt, span), intType)
    if (size.kind !== 'number' || other.kind !== 'number') {
      if (compatible(a, b)) return arithmetic('sdiv', bytes, convert(size, intType), intType, span)
    } else if (size.value === other.value && size.value > 0) {
      const stride = size.value
      if (stride === 1) return bytes
      // The division is exact, so a shift is right for negative distances too.
      const shift = Math.log2(stride)
      const [op, by] = Number.isInteger(shift) ? (['ashr', shift] as const) : (['sdiv', stride] as const)
      return arithmetic(op, bytes, numberOf(by, intType, span), intType, span)
    }
  }
  parser.fail(span, `'${operator}' cannot be applied to '${describe(first.type)}' and '${describe(second.type)}'`)
}

export function unary(parser: Parser, operator: string, expression: Expression, span: Span): Expression {
  if (operator === '!') {
    const operand = asCondition(parser, expression)
    return operand.kind === 'number'
      ? numberOf(+(operand.value === 0), intType, span)
      : { kind: 'not', operand, type: intType, span }
  }
  const operand = promote(expression)
  const { type } = operand
  if (type.kind === 'float' && operator === '-') return floatNegation(operand, span)
  if (operator === '+' ? !isArithmetic(type) : type.kind !== 'integer')
    parser.fail(span, `'${operator}' cannot be applied to '${describe(type)}'`)
  if (operator === '-') return binary(parser, '-', numberOf(0, type, span), operand, span)
  if (operator === '~') return arithmetic('xor', operand, numberOf(-1, type, span), type, span)
  return operand.kind === 'number' || operand.kind === 'float' ? operand : { kind: 'convert', operand, type, span }
}

export function dereference(
  parser: Parser,
  expression: Expression,
  span: Span,
): Extract<Expression, { kind: 'dereference' }> {
  const operand = decay(expression)
  if (operand.type.kind !== 'pointer') parser.fail(span, `'${describe(operand.type)}' is not a pointer or an array`)
  return { kind: 'dereference', operand, type: operand.type.target, span }
}

export function member(parser: Parser, operand: Expression, name: string, span: Span): Expression {
  const { type } = operand
  if (type.kind !== 'record') {
    const advice = type.kind === 'pointer' && type.target.kind === 'record' ? "; use '->'" : ''
    parser.fail(span, `'${describe(type)}' is not a struct or a union${advice}`)
  }
  if (!isComplete(type)) parser.fail(span, `'${describe(type)}' is declared but not defined`)
  const path = memberPath(type.record, name) ?? parser.fail(span, `'${describe(type)}' has no member '${name}'`)
  return path.reduce<Expression>(
    (outer, step) => ({ kind: 'member', operand: outer, member: step, type: qualify(step.type, outer.type), span }),
    operand,
  )
}

export function cast(parser: Parser, expression: Expression, type: Type, span: Span): Expression {
  const operand = decay(expression)
  if (
    type.kind !== 'void' &&
    (!isScalar(type) || !isScalar(operand.type) || mixesFloatAndPointer(type, operand.type))
  ) {
    if (type.kind === 'record' && compatible(type, operand.type)) return operand
    return (
      recordCast(parser, operand, type, span) ??
      parser.fail(span, `cannot cast '${describe(operand.type)}' to '${describe(type)}'`)
    )
  }
  return (
    (isScalar(type) && convertConstant(operand, unqualified(type), span)) || {
      kind: 'convert',
      operand,
      type: unqualified(type),
      span,
    }
  )
}

function checkAssignable(parser: Parser, target: Expression): void {
  const { type, span } = target
  if (!isLvalue(target)) parser.fail(span, 'this is not something that can be assigned to')
  if (!isScalar(type) && !(type.kind === 'record' && isComplete(type)))
    parser.fail(span, `cannot assign to '${describe(type)}'`)
  if (type.const)
    parser.fail(span, `cannot assign to ${target.kind === 'entity' ? `'${target.entity.name}'` : 'this'}: it is const`)
  if (holdsConst(type)) parser.fail(span, `cannot assign to '${describe(type)}': it has a const member`)
}

export function assign(parser: Parser, target: Expression, source: Expression, span: Span): Expression {
  checkAssignable(parser, target)
  const value = convertForAssignment(parser, source, target.type)
  checkAssignmentSequence(parser, target, value, span)
  return { kind: 'assign', target, value, targetFirst: true, type: unqualified(target.type), span }
}

export function update(
  parser: Parser,
  operator: string,
  target: Expression,
  source: Expression,
  span: Span,
  yieldsOld = false,
): Expression {
  checkAssignable(parser, target)
  const type = unqualified(target.type)
  const operand = promote(decay(source))
  const old: Expression = { kind: 'updating', which: 'old', type, span }
  const left = isScalar(type) ? convert(old, promote(target).type) : old
  const right: Expression =
    operand.kind === 'number' || operand.kind === 'float'
      ? operand
      : { kind: 'updating', which: 'operand', type: operand.type, span }
  const value = convertForAssignment(parser, binary(parser, operator, left, right, span), type)
  if (target.kind === 'entity') checkSequence(parser, target, operand, span)
  else checkAssignmentSequence(parser, target, operand, span)
  const readsFirst = updateReadsFirst(operator, target)
  return { kind: 'update', target, operand, value, yieldsOld, readsFirst, type, span }
}

function conditionalType(parser: Parser, first: Expression, second: Expression, span: Span): Type {
  const a = first.type
  const b = second.type
  if (isArithmetic(a) && isArithmetic(b)) return commonType(a, b)
  if (a.kind === 'void' || b.kind === 'void') return voidType
  if (a.kind === 'record' && compatible(a, b)) return unqualified(a)
  const mismatch = `the two sides of ':' are '${describe(a)}' and '${describe(b)}'`
  if (!isScalar(a) || !isScalar(b) || mixesFloatAndPointer(a, b)) parser.fail(span, mismatch)
  if (a.kind === 'pointer' && isNull(second)) return a
  if (b.kind === 'pointer' && isNull(first)) return b
  if (a.kind === 'pointer' && b.kind === 'pointer') {
    if (b.target.kind === 'void') return pointerTo(qualify(b.target, a.target))
    if (a.target.kind === 'void' || (compatible(a, b) && sameConstBelow(a.target, b.target)))
      return pointerTo(qualify(a.target, b.target))
  }
  parser.diagnostics.warning(span, mismatch)
  return a.kind === 'pointer' ? a : b
}

export function conditional(
  parser: Parser,
  condition: Expression,
  first: Expression,
  second: Expression,
  span: Span,
): Expression {
  const test = asCondition(parser, condition)
  const sides = [promote(decay(first)), promote(decay(second))]
  const type = conditionalType(parser, sides[0], sides[1], span)
  const [whenTrue, whenFalse] = type.kind === 'record' ? sides : sides.map((side) => convert(side, type))
  if (test.kind === 'number' && isScalar(type)) return cast(parser, test.value ? whenTrue : whenFalse, type, span)
  return { kind: 'conditional', test, whenTrue, whenFalse, type, span }
}

export function call(parser: Parser, designator: Expression, given: readonly Expression[], span: Span): Expression {
  const callee = decay(designator)
  if (callee.type.kind !== 'pointer' || callee.type.target.kind !== 'function')
    parser.fail(designator.span, `'${describe(designator.type)}' is not a function`)
  const calleeType = callee.type.target
  const parameters = calleeType.prototyped ? calleeType.parameters : []
  const open = calleeType.variadic || !calleeType.prototyped
  const entity = designator.kind === 'entity' ? designator.entity : undefined
  if (entity?.interrupt) parser.fail(span, `'${entity.name}' is an interrupt handler, so it cannot be called`)
  if (given.length < parameters.length || (given.length > parameters.length && !open)) {
    const wanted = `${open ? 'at least ' : ''}${parameters.length} argument${parameters.length === 1 ? '' : 's'}`
    const notes = entity ? [{ message: 'it is declared here', span: entity.span }] : []
    parser.fail(
      span,
      `${entity ? `'${entity.name}'` : 'this function'} takes ${wanted}, but is given ${given.length}`,
      ...notes,
    )
  }
  const values = given.map((value, index) =>
    index < parameters.length ? convertForAssignment(parser, value, parameters[index].type) : promote(decay(value)),
  )
  for (const value of values)
    if (value.type.kind === 'void' || !isComplete(value.type))
      parser.fail(value.span, `cannot pass '${describe(value.type)}' as an argument`)
  if (entity?.system) checkLibraryCall(parser, entity.name, values, span)
  const type = unqualified(calleeType.result)
  if (type.kind === 'record' && !isComplete(type)) parser.fail(span, `'${describe(type)}' is declared but not defined`)
  return { kind: 'call', callee, calleeType, values, wrapper: entity?.wrapper, calleeFirst: true, type, span }
}
