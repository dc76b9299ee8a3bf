/** The first half of a declaration: storage class, qualifiers and the base type. */

import type { Token } from '../preprocess/lexer.ts'
import {
  boolType,
  doubleType,
  floatType,
  type IntegerType,
  intType,
  isVariableLength,
  longDoubleType,
  qualify,
  type Type,
  unqualified,
  voidType,
} from '../types.ts'
import { type Attributes, alignmentSpecifier, attributes } from './attributes.ts'
import { decay } from './conversions.ts'
import { typeName } from './declarators.ts'
import { expression, unread } from './expressions.ts'
import type { Parser } from './parser.ts'
import { enumSpecifier, recordSpecifier } from './records.ts'
import { isUnsupported, refuseUnsupported } from './unsupported.ts'

export interface Specifiers {
  readonly type: Type
  readonly storage?: Token
  readonly inline: boolean
  readonly attributes: Attributes
  /** No type was written, so it is `int`. */
  readonly implicit: boolean
  /** It is `__auto_type`, so that only the qualifiers of `type` count. */
  readonly isDeduced: boolean
}

const storageClasses = new Set(['typedef', 'extern', 'static', 'auto', 'register'])
const baseWords = new Set(['void', '_Bool', 'char', 'short', 'int', 'long', 'signed', 'unsigned', 'float', 'double'])
const otherWords = new Set(
  'struct union enum const volatile __restrict__ __inline__ _Noreturn _Alignas __attribute__ __auto_type'.split(' '),
)

const integerSizes = new Map<string, IntegerType['size']>([
  ['char', 1],
  ['short', 2],
  ['int', 2],
  ['long', 4],
  ['long long', 8],
])

/** Without its underscores, it is an ordinary name in a program that declares it, and in standard C. */
function isTypeof(parser: Parser, { text }: Token): boolean {
  if (text === '__typeof__' || text === '__typeof_unqual__') return true
  return (
    (text === 'typeof' || text === 'typeof_unqual') &&
    (parser.options.standard ?? 'cc65') === 'cc65' &&
    !parser.lookUp(text)
  )
}

export const withoutQualifiers = (type: Type): Type =>
  type.kind === 'array' ? { ...type, element: withoutQualifiers(type.element) } : unqualified(type)

/** typeof = ("typeof" | "typeof_unqual") "(" (type-name | expression) ")" */
function typeofSpecifier(parser: Parser): Type {
  const keyword = parser.next()
  parser.expect('(')
  const type = startsType(parser, parser.token) ? typeName(parser) : typeOfOperand(parser)
  parser.expect(')')
  return keyword.text.includes('unqual') ? withoutQualifiers(type) : type
}

/** The operand is evaluated only if its type has a variable length. */
function typeOfOperand(parser: Parser): Type {
  const operand = unread(parser, expression)
  const { type } = operand
  if (operand.kind === 'member' && operand.member.bits)
    parser.fail(operand.span, 'typeof cannot be applied to a bit-field')
  let inner = type
  while (inner.kind === 'pointer') inner = inner.target
  if (isVariableLength(inner)) parser.lengths?.push(decay(operand))
  return type
}

export function startsType(parser: Parser, token: Token): boolean {
  const { kind, text } = token
  if (kind !== 'name') return false
  if (isTypeof(parser, token) || isUnsupported(parser, token)) return true
  return (
    baseWords.has(text) || otherWords.has(text) || storageClasses.has(text) || parser.lookUp(text)?.kind === 'typedef'
  )
}

function baseType(parser: Parser, words: readonly Token[]): Type {
  const written = words.map((word) => word.text)
  const signs: string[] = written.filter((word) => word === 'signed' || word === 'unsigned')
  const rest = written.filter((word) => !signs.includes(word)).sort()
  const name = rest.join(' ').replace(/^int (long|short)/, '$1') || 'int'
  if (signs.length === 0 && name === 'float') return floatType
  if (signs.length === 0 && name === 'double') return doubleType
  if (signs.length === 0 && name === 'double long') return longDoubleType
  if (signs.length === 0 && name === 'void') return voidType
  if (signs.length === 0 && name === '_Bool') return boolType
  if (signs.length === 0 && name === 'char') return parser.charType
  const size = integerSizes.get(name)
  if (signs.length > 1 || !size) parser.fail(words[0], `'${written.join(' ')}' is not a type`)
  const signed = signs[0] !== 'unsigned'
  const title = signed && name !== 'char' ? name : `${signs[0]} ${name}`
  return { kind: 'integer', name: title, size, signed, explicitSign: signs.length > 0 }
}

/** specifiers = (storage-class | qualifier | base-word | record | enum | typeof | typedef-name | attributes)* */
export function specifiers(parser: Parser): Specifiers {
  return parser.nested(() => readSpecifiers(parser))
}

function readSpecifiers(parser: Parser): Specifiers {
  const words: Token[] = []
  const qualifiers = { const: false, volatile: false }
  const found: Attributes = {}
  let named: Type | undefined
  let storage: Token | undefined
  let inline = false
  let isDeduced = false
  for (let { token } = parser; token.kind === 'name'; token = parser.token) {
    const { text } = token
    refuseUnsupported(parser, token)
    const tagged = text === 'struct' || text === 'union' || text === 'enum'
    if ((named && (tagged || baseWords.has(text))) || (tagged && words.length))
      parser.fail(token, "a declaration has one type; is a ';' missing before this?")
    // cc65 has no `_Bool` of its own, so its programs may define one. The declaration is left with no name.
    if (text === '_Bool' && words.length && storage?.text === 'typedef') parser.next()
    else if (tagged) named = text === 'enum' ? enumSpecifier(parser) : recordSpecifier(parser, text)
    else if (!named && words.length === 0 && isTypeof(parser, token)) named = typeofSpecifier(parser)
    else if (text === '__attribute__') attributes(parser, found)
    else if (text === '_Alignas') alignmentSpecifier(parser, found)
    else if (baseWords.has(text)) words.push(parser.next())
    else if (storageClasses.has(text)) {
      if (storage?.text === text) parser.diagnostics.warning(token, `'${text}' is written twice`)
      else if (storage) parser.fail(token, `'${text}' cannot be combined with '${storage.text}'`)
      storage = parser.next()
    } else if (otherWords.has(text)) {
      if (text === 'const' || text === 'volatile') qualifiers[text] = true
      isDeduced ||= text === '__auto_type'
      inline ||= text === '__inline__'
      if (text === '_Noreturn') found.noreturn = true
      parser.next()
    } else {
      if (named || words.length) break
      const binding = parser.lookUp(text)
      if (binding?.kind === 'typedef') named = binding.type
      else if (!binding && parser.atIdentifier && parser.peek().kind === 'name' && !startsType(parser, parser.peek())) {
        if (!parser.undeclared.has(text)) parser.diagnostics.error(token, `'${text}' is not a known type`)
        parser.undeclared.add(text)
        named = intType
      } else break
      parser.next()
    }
  }
  const type = qualify(named ?? (words.length ? baseType(parser, words) : intType), qualifiers)
  return { type, storage, inline, attributes: found, implicit: !named && words.length === 0, isDeduced }
}
