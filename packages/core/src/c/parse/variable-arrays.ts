/**
 * Variable-length arrays. Each length is put in a variable where its type is written, and sizes are worked out from
 * those. An array's name stands for what a pointer leads to.
 */
import { arrayRoutines } from '../../ir/routines.ts'
import type { Span } from '../../source/source-file.ts'
import { numberOf } from '../constants.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Entity, Expression, Statement } from '../tree.ts'
import {
  type ArrayType,
  describe,
  innermost,
  isComplete,
  isVariableLength,
  largestObject,
  pointerTo,
  sizeOf,
  type Type,
  unsignedInt,
  unsignedLong,
} from '../types.ts'
import { convert } from './conversions.ts'
import { binary, conditional } from './operators.ts'
import type { Parser } from './parser.ts'
import { assignTo, newLocal, once, valueIn } from './temporaries.ts'

/** Parses a type with `lengths` to gather what must be evaluated for it. With none, it can have no variable length. */
export function gathering<T>(parser: Parser, lengths: Expression[] | undefined, parse: () => T): T {
  const outer = parser.lengths
  parser.lengths = lengths
  try {
    return parse()
  } finally {
    parser.lengths = outer
  }
}

/** The same, for a type that may have variable lengths if it is in a function or a prototype. */
export function withLengths<T>(parser: Parser, parse: () => T): { parsed: T; lengths: Expression[] } {
  const lengths: Expression[] = []
  return { parsed: gathering(parser, parser.function || parser.lengths ? lengths : undefined, parse), lengths }
}

/** The variable for a length that is not constant. A prototype's `[*]` has no `length`. */
export function lengthVariable(
  parser: Parser,
  length: Expression | undefined,
  name: Token | undefined,
  span: Span,
): Entity {
  const { lengths } = parser
  if (length && length.type.kind !== 'integer') parser.fail(length.span, "an array's length must be an integer")
  if (!lengths) {
    const note = { message: 'a variable length is supported only for a local variable or a parameter' }
    parser.fail(length?.span ?? span, "an array's length must be a constant integer", note)
  }
  const count = newLocal(parser, name ? `${name.text}_length` : '.length', unsignedInt, span)
  if (!length) return count
  // One that is too large stays so, and is refused when the array is made.
  const most = numberOf(largestObject, unsignedInt, span)
  const limited = (it: Expression) => conditional(parser, binary(parser, '>', it, most, span), most, it, span)
  lengths.push(assignTo(count, convert(sizeOf(length.type) > 2 ? once(parser, length, limited) : length, unsignedInt)))
  return count
}

export function hasSize(type: Type): boolean {
  return isVariableLength(type) ? hasSize(type.element) : isComplete(type)
}

export function sizeExpression(parser: Parser, type: Type, span: Span, result: Type = unsignedInt): Expression {
  if (!isVariableLength(type)) return numberOf(sizeOf(type), result, span)
  const length = type.count ? convert(valueIn(type.count, span), result) : numberOf(type.length ?? 0, result, span)
  return binary(parser, '*', length, sizeExpression(parser, type.element, span, result), span)
}

/** `size` is an `unsigned long`. */
export function allocation(size: Expression, type: Type, span: Span): Expression {
  return { kind: 'routine', name: arrayRoutines.allocate, operand: size, type, span }
}

/** Points `entity` at `size` new bytes. */
export function allocating(entity: Entity, size: Expression, span: Span): Statement {
  const parts = [{ offset: 0, value: allocation(size, entity.type, span) }]
  return { kind: 'initialise', entity, initialiser: { parts, size: sizeOf(entity.type) }, span }
}

/** Gives the statement that makes the array. What follows in the block is its region. */
export function declareArray(parser: Parser, name: Token, array: ArrayType): { entity: Entity; making: Statement } {
  if (!hasSize(array)) parser.fail(name, `'${name.text}' cannot be of type '${describe(array)}': its size is unknown`)
  const type = pointerTo(innermost(array))
  const entity: Entity = { ...newLocal(parser, name.text, type, name), array }
  parser.bind(name.text, entity)
  const open = parser.function
  const title = `the scope of the variable-length array '${name.text}'`
  if (open) open.region = { outer: open.region, title, array: entity, span: name }
  const span = parser.spanFrom(name)
  return { entity, making: allocating(entity, sizeExpression(parser, array, span, unsignedLong), span) }
}
