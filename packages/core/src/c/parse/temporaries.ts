/** Variables that the parser makes, for what it spells out in plainer C. */
import type { Span } from '../../source/source-file.ts'
import type { Entity, Expression } from '../tree.ts'
import { type Type, unqualified } from '../types.ts'
import type { Parser } from './parser.ts'

/** A name that starts with a dot is hidden from the debugger, and from the hot patcher. */
export function newLocal(parser: Parser, name: string, type: Type, span: Span): Entity {
  parser.sizes.addVariable(type, span)
  return { kind: 'entity', name, type: unqualified(type), span, storage: 'automatic', owner: parser.function?.entity }
}

export const valueIn = (entity: Entity, span = entity.span): Expression => ({
  kind: 'entity',
  entity,
  type: entity.type,
  span,
})

/** `value` has the variable's type already. */
export function assignTo(entity: Entity, value: Expression): Expression {
  return { kind: 'assign', target: valueIn(entity), value, type: entity.type, span: value.span }
}

/** The value of `last`, once the others have been evaluated. */
export function after(others: readonly Expression[], last: Expression): Expression {
  const { type, span } = last
  return others.reduceRight((right, left) => ({ kind: 'comma', left, right, type, span }), last)
}

/** Evaluates `value` once, however often `use` names it. */
export function once(parser: Parser, value: Expression, use: (value: Expression) => Expression): Expression {
  if (value.kind === 'number' || value.kind === 'float') return use(value)
  const entity = newLocal(parser, '.value', value.type, value.span)
  return after([assignTo(entity, value)], use(valueIn(entity)))
}
