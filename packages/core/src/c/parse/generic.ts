import type { Expression } from '../tree.ts'
import { describe, isComplete, strictlyCompatible, type Type, unqualified } from '../types.ts'
import { decay } from './conversions.ts'
import { typeName } from './declarators.ts'
import { assignment, unread } from './expressions.ts'
import type { Parser } from './parser.ts'
import { gathering } from './variable-arrays.ts'

/** generic = "_Generic" "(" assignment ("," (type-name | "default") ":" assignment)+ ")" */
export function genericSelection(parser: Parser): Expression {
  const keyword = parser.next()
  parser.expect('(')
  const control = unread(parser, assignment)
  const wanted = unqualified(decay(control).type)
  const listed: Type[] = []
  let chosen: Expression | undefined
  let otherwise: Expression | undefined
  parser.expect(',')
  do {
    const first = parser.token
    const type = parser.accept('default') ? undefined : gathering(parser, undefined, () => typeName(parser))
    const span = parser.spanFrom(first)
    if (type && !isComplete(type)) parser.fail(span, `_Generic cannot choose '${describe(type)}': its size is unknown`)
    if (type ? listed.some((it) => strictlyCompatible(it, type)) : otherwise)
      parser.fail(span, `this _Generic already has ${type ? `'${describe(type)}'` : 'a default'}`)
    parser.limitChain(listed.length, 'types')
    parser.expect(':')
    const isWanted = type && strictlyCompatible(type, wanted)
    const value = type && !isWanted ? unread(parser, assignment) : assignment(parser)
    if (type) listed.push(type)
    else otherwise = value
    if (isWanted) chosen = value
  } while (parser.accept(','))
  parser.expect(')')
  const result = chosen ?? otherwise ?? parser.fail(control.span, `this _Generic has nothing for '${describe(wanted)}'`)
  return { ...result, span: parser.spanFrom(keyword) }
}
