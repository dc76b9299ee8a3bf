/** `__attribute__` and `_Alignas`. */
import { suggestion } from '../../source/near-name.ts'
import type { Entity } from '../tree.ts'
import { alignmentOf, describe } from '../types.ts'
import { typeName } from './declarators.ts'
import { integerConstant, plainString } from './expressions.ts'
import type { Parser } from './parser.ts'
import { startsType } from './specifiers.ts'

/** Those that have an effect. */
export interface Attributes {
  noinline?: boolean
  always_inline?: boolean
  noreturn?: boolean
  unused?: boolean
  aligned?: number
  section?: string
  interrupt?: Entity['interrupt']
}

const largestAlignment = 0x8000

const obeyed = ['aligned', 'always_inline', 'interrupt', 'noinline', 'noreturn', 'section', 'unused']

/** GCC's attributes that only advise, or that ask for what holds here anyway. */
const harmless = `access alloc_size artificial cdecl cold const deprecated error externally_visible fallthrough flatten
  format format_arg gnu_inline hot leaf malloc may_alias no_instrument_function noclone noipa nonnull nonstring nothrow
  optimize packed pure returns_nonnull returns_twice sentinel used visibility warn_unused_result warning`.split(/\s+/)

function alignment(parser: Parser): number {
  if (startsType(parser, parser.token)) return alignmentOf(typeName(parser))
  const { value, span } = integerConstant(parser, 'an alignment')
  if (value < 0 || value > largestAlignment || value & (value - 1))
    parser.fail(span, `an alignment is a power of two up to ${largestAlignment}, not ${value}`)
  return value
}

/** alignment-specifier = "_Alignas" "(" (type-name | constant) ")" */
export function alignmentSpecifier(parser: Parser, found: Attributes): void {
  parser.next()
  parser.expect('(')
  found.aligned = Math.max(found.aligned ?? 1, alignment(parser))
  parser.expect(')')
}

/** attribute = name ("(" ... ")")? */
function attribute(parser: Parser, found: Attributes): void {
  const token = parser.token.kind === 'name' ? parser.next() : parser.unexpected('an attribute')
  const name = token.text.replace(/^__(.+)__$/, '$1')
  if (name === 'noinline' || name === 'always_inline' || name === 'noreturn' || name === 'unused') found[name] = true
  if (name === 'interrupt') found.interrupt = {}
  if (!obeyed.includes(name) && !harmless.includes(name)) {
    const advice = suggestion(name, [...obeyed, ...harmless])
    parser.diagnostics.warn('unknown-attribute', token, `unknown attribute '${name}' is ignored${advice}`)
  }
  if (!parser.accept('(')) return
  if (name === 'aligned') found.aligned = Math.max(found.aligned ?? 1, alignment(parser))
  else if (name === 'interrupt')
    found.interrupt = { exit: integerConstant(parser, 'the address to leave by').value & 0xffff }
  else if (name === 'section') {
    found.section = plainString(parser)
    if (!/^[A-Za-z_]\w*$/.test(found.section)) parser.fail(token, `'${found.section}' is not a valid segment name`)
  } else {
    for (let depth = 0; depth > 0 || !parser.at(')'); parser.next()) {
      if (parser.atEnd || parser.at(';')) parser.unexpected("')'")
      depth += +parser.at('(') - +parser.at(')')
    }
  }
  parser.expect(')')
}

/** attributes = ("__attribute__" "((" attribute?,* "))")* */
export function attributes(parser: Parser, found: Attributes = {}): Attributes {
  while (parser.accept('__attribute__')) {
    parser.expect('(')
    parser.expect('(')
    do if (!parser.at(')') && !parser.at(',')) attribute(parser, found)
    while (parser.accept(','))
    parser.expect(')')
    parser.expect(')')
  }
  return found
}

/** Each declaration of an entity may add to its attributes. */
export function applyAttributes(parser: Parser, entity: Entity, given: Attributes): void {
  const { type } = entity
  entity.used ||= given.unused || !parser.diagnostics.isOn(type.kind === 'function' ? 'unused-func' : 'unused-var')
  entity.neverReturns ||= given.noreturn
  entity.section = given.section ?? entity.section
  if (given.aligned) entity.alignment = Math.max(entity.alignment ?? 1, given.aligned)
  if (given.noinline) entity.inline = 'never'
  else if (given.always_inline) entity.inline = 'always'
  if (!given.interrupt) return
  if (type.kind !== 'function' || type.result.kind !== 'void' || type.parameters.length > 0 || type.variadic)
    parser.diagnostics.error(
      parser.peek(-1),
      `an interrupt handler is 'void (void)', but '${entity.name}' is '${describe(type)}'`,
    )
  entity.interrupt = given.interrupt
}
