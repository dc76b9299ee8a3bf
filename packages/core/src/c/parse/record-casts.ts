/** Casts to and from structs, which C forbids. cc65 2.19 takes the same bytes as the other type. */
import type { Span } from '../../source/source-file.ts'
import { variableOf } from '../effects.ts'
import type { Entity, Expression } from '../tree.ts'
import { describe, isComplete, pointerTo, sizeOf, type Type, unqualified, unsignedChar } from '../types.ts'
import { addressOf, convert, isLvalue } from './conversions.ts'
import type { Parser } from './parser.ts'

const hasBytes = (type: Type) => ['integer', 'pointer', 'record'].includes(type.kind) && isComplete(type)

/** A copy of `value`, with zeros after it up to `size`. */
function copied(parser: Parser, value: Expression, size: number): Expression | undefined {
  const { span } = value
  const owner = parser.function?.entity
  if (!owner) return undefined
  const type: Type = { kind: 'array', element: unsignedChar, length: size }
  const entity: Entity = { kind: 'entity', name: '.cast', type, span, storage: 'automatic', owner }
  parser.sizes.addVariable(type, span)
  return { kind: 'compound', entity, initialiser: { parts: [{ offset: 0, value }], size }, type, span }
}

/** Nothing where 2.19 has no such cast. */
export function recordCast(parser: Parser, operand: Expression, type: Type, span: Span): Expression | undefined {
  if (!hasBytes(operand.type) || !hasBytes(type)) return undefined
  const size = Math.max(sizeOf(type), sizeOf(operand.type))
  const isBits = operand.kind === 'member' && operand.member.bits
  const inPlace = isLvalue(operand) && !isBits && size === sizeOf(operand.type)
  const place = inPlace ? operand : copied(parser, operand, size)
  if (!place) return undefined
  const variable = variableOf(place)
  if (variable) variable.addressTaken = true
  const cast = `casting '${describe(operand.type)}' to '${describe(type)}'`
  parser.diagnostics.warn('old-cc65', span, `${cast} is not C; as in cc65 2.19, it gives the same bytes`)
  const address = convert(addressOf(place, pointerTo(place.type)), pointerTo(type))
  return {
    kind: 'dereference',
    operand: address,
    type: { ...unqualified(type), volatile: operand.type.volatile },
    span,
  }
}
