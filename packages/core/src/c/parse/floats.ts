/** The operators of floats, as routines of the runtime and work on their bits. Constants are folded. */
import { bitsOfFloat, type FloatRoutine, floatOfBits, floatRoutines, floatSign, Ordering } from '../../ir/float.ts'
import type { Span } from '../../source/source-file.ts'
import { numberOf } from '../constants.ts'
import type { Expression } from '../tree.ts'
import { intType, unsignedChar, unsignedLong } from '../types.ts'

const arithmetic: Record<string, FloatRoutine> = {
  '+': 'hot65_float_add',
  '-': 'hot65_float_subtract',
  '*': 'hot65_float_multiply',
  '/': 'hot65_float_divide',
}

const { less, equal, greater } = Ordering
/** `!=` holds where `==` does not, which for a NaN is not the same as less or greater. */
const orderings: Record<string, number> = {
  '<': less,
  '<=': less | equal,
  '>': greater,
  '>=': greater | equal,
  '==': equal,
  '!=': equal,
}

const fractionBits = 0x7fffff

function compare(operator: string, left: Expression, right: Expression, span: Span): Expression {
  const [name, type] = ['hot65_float_compare', unsignedChar] as const
  if (left.kind === 'float' && right.kind === 'float')
    return numberOf(
      +(!(floatRoutines[name](left.bits, right.bits) & orderings[operator]) === (operator === '!=')),
      intType,
      span,
    )
  const ordering: Expression = { kind: 'floatRoutine', name, left, right, type, span }
  const held: Expression = {
    kind: 'binary',
    op: 'and',
    left: ordering,
    right: numberOf(orderings[operator], type, span),
    type,
    span,
  }
  const op = operator === '!=' ? 'eq' : 'ne'
  return { kind: 'compare', op, swapped: false, left: held, right: numberOf(0, type, span), type: intType, span }
}

/** Both operands are floats already. Nothing for an operator that floats do not have. */
export function floatBinary(operator: string, left: Expression, right: Expression, span: Span): Expression | undefined {
  if (operator in orderings) return compare(operator, left, right, span)
  const name = arithmetic[operator]
  const { type } = left
  if (!name) return undefined
  if (right.kind === 'float') {
    if (left.kind === 'float') return { kind: 'float', bits: floatRoutines[name](left.bits, right.bits), type, span }
    // A power of two has an exact reciprocal, and multiplying is quicker.
    const reciprocal = 1 / floatOfBits(right.bits)
    if (operator === '/' && !(right.bits & fractionBits) && Number.isFinite(reciprocal))
      return floatBinary('*', left, { ...right, bits: bitsOfFloat(reciprocal) }, span)
  }
  return { kind: 'floatRoutine', name, left, right, type, span }
}

export function floatNegation(operand: Expression, span: Span): Expression {
  if (operand.kind === 'float') return { ...operand, bits: (operand.bits ^ floatSign) >>> 0, span }
  return {
    kind: 'binary',
    op: 'xor',
    left: operand,
    right: numberOf(floatSign, unsignedLong, span),
    type: operand.type,
    span,
  }
}

/** An integer that is zero exactly when the float is. */
export const floatMagnitude = (operand: Expression): Expression => floatBits(operand, ~floatSign)

export function floatBits(operand: Expression, mask: number): Expression {
  const { span } = operand
  if (operand.kind === 'float') return numberOf(operand.bits & mask, unsignedLong, span)
  return {
    kind: 'binary',
    op: 'and',
    left: operand,
    right: numberOf(mask, unsignedLong, span),
    type: unsignedLong,
    span,
  }
}
