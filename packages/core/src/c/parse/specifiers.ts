/** The first half of a declaration: storage class, qualifiers and the base type. */

import type { Token } from '../preprocess/lexer.ts'
import {
  boolType,
  doubleType,
  floatType,
  type IntegerType,
  integerType,
  intType,
  qualify,
  type Type,
  voidType,
} from '../types.ts'
import { type Attributes, alignmentSpecifier, attributes } from './attributes.ts'
import type { Parser } from './parser.ts'
import { enumSpecifier, recordSpecifier } from './records.ts'

export interface Specifiers {
  readonly type: Type
  readonly storage?: Token
  readonly inline: boolean
  readonly attributes: Attributes
  /** No type was written, so it is `int`. */
  readonly implicit: boolean
}

const storageClasses = new Set(['typedef', 'extern', 'static', 'auto', 'register'])
const baseWords = new Set(['void', '_Bool', 'char', 'short', 'int', 'long', 'signed', 'unsigned', 'float', 'double'])
const otherWords = new Set(
  'struct union enum const volatile __restrict__ __inline__ _Noreturn _Alignas __attribute__'.split(' '),
)

const integerSizes = new Map<string, IntegerType['size']>([
  ['char', 1],
  ['short', 2],
  ['int', 2],
  ['long', 4],
  ['long long', 8],
])

export function startsType(parser: Parser, { kind, text }: Token): boolean {
  if (kind !== 'name') return false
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
  if (signs.length === 0 && (name === 'double' || name === 'double long')) return doubleType
  if (signs.length === 0 && name === 'void') return voidType
  if (signs.length === 0 && name === '_Bool') return boolType
  if (signs.length === 0 && name === 'char') return parser.charType
  const size = integerSizes.get(name)
  if (signs.length > 1 || !size) parser.fail(words[0], `'${written.join(' ')}' is not a type`)
  const signed = signs[0] !== 'unsigned'
  const title = signed && name !== 'char' ? name : `${signs[0]} ${name}`
  return { ...integerType(title, size, signed), explicitSign: signs.length > 0 }
}

/** specifiers = (storage-class | qualifier | base-word | record | enum | typedef-name | attributes)* */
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
  for (let { token } = parser; token.kind === 'name'; token = parser.token) {
    const { text } = token
    const tagged = text === 'struct' || text === 'union' || text === 'enum'
    if ((named && (tagged || baseWords.has(text))) || (tagged && words.length))
      parser.fail(token, "a declaration has one type; is a ';' missing before this?")
    // cc65 has no `_Bool` of its own, so its programs may define one. The declaration is left with no name.
    if (text === '_Bool' && words.length && storage?.text === 'typedef') parser.next()
    else if (tagged) named = text === 'enum' ? enumSpecifier(parser) : recordSpecifier(parser, text)
    else if (text === '__attribute__') attributes(parser, found)
    else if (text === '_Alignas') alignmentSpecifier(parser, found)
    else if (baseWords.has(text)) words.push(parser.next())
    else if (storageClasses.has(text)) {
      if (storage?.text === text) parser.diagnostics.warning(token, `'${text}' is written twice`)
      else if (storage) parser.fail(token, `'${text}' cannot be combined with '${storage.text}'`)
      storage = parser.next()
    } else if (otherWords.has(text)) {
      if (text === 'const' || text === 'volatile') qualifiers[text] = true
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
  return { type, storage, inline, attributes: found, implicit: !named && words.length === 0 }
}
