import type { BinaryOperator, UnaryOperator } from '../object/object-file.ts'
import { addressSizeWidths } from '../object/operators.ts'
import type { Assembler } from './assembler.ts'
import { entryOf, parseName } from './names.ts'
import { pseudoFunctions, pseudoVariables } from './pseudo-functions.ts'
import { encodeText, plainText } from './text.ts'
import type { Token, TokenKind } from './token.ts'
import { binary, simplify, unary, type Value } from './values.ts'

/** From the loosest binding to the tightest. */
const levels: readonly Partial<Record<TokenKind, BinaryOperator>>[] = [
  { '||': 'or' },
  { '&&': 'and', xor: 'xor' },
  { '=': '=', '<>': '<>', '<': '<', '>': '>', '<=': '<=', '>=': '>=' },
  { '+': '+', '-': '-', '|': '|' },
  { '*': '*', '/': '/', mod: 'mod', '&': '&', '^': '^', '<<': '<<', '>>': '>>' },
]

const infixes = new Map(
  levels.flatMap((operators, level) =>
    Object.entries(operators).map(([kind, operator]) => [kind, { operator, level }]),
  ),
)

const prefixes = new Map<TokenKind, UnaryOperator>([
  ['-', 'negate'],
  ['~', 'not'],
  ['<', 'byte0'],
  ['>', 'byte1'],
  ['^', 'byte2'],
  ['!', 'logicalNot'],
])

/** expression = '!' expression | factor {operator factor} */
export function parseExpression(assembler: Assembler): Value {
  if (assembler.accept('!')) return applied(assembler, 'logicalNot', assembler.nested(parseExpression))
  return continueExpression(assembler, parseFactor(assembler))
}

/** The rest of an expression whose first factor has been read. */
export function continueExpression(assembler: Assembler, first: Value, lowest = 0): Value {
  let left = first
  for (;;) {
    const infix = infixes.get(assembler.token.kind)
    if (!infix || infix.level < lowest) return left
    assembler.next()
    const { operator, level } = infix
    const placedLeft = assembler.placed
    const right = continueExpression(assembler, parseFactor(assembler), level + 1)
    if (placedLeft !== undefined || assembler.placed !== undefined)
      assembler.placed = { kind: 'binary', operator, left: placedLeft ?? left, right: assembler.placed ?? right }
    left = binary(operator, left, right)
  }
}

/** Applies an operator to the expression just read. */
export function applied(assembler: Assembler, operator: UnaryOperator, operand: Value): Value {
  if (assembler.placed !== undefined) assembler.placed = unary(operator, assembler.placed)
  return unary(operator, operand)
}

function characterValue(assembler: Assembler, token: Token): number {
  const bytes = encodeText(assembler, token, assembler.charmap)
  return bytes.length === 1 ? bytes[0] : assembler.fail(token, 'expected a number or one character, not a string')
}

function parsePseudo(assembler: Assembler): Value {
  const name = assembler.token.text
  const variable = pseudoVariables.get(name)
  if (variable) {
    assembler.next()
    return variable(assembler)
  }
  const parseArguments = pseudoFunctions.get(name) ?? assembler.unexpected('an expression')
  assembler.next()
  assembler.expect('(')
  const value = parseArguments(assembler)
  assembler.expect(')')
  return value
}

/** factor = number | character | name | unnamed | '*' | '(' expression ')' | prefix factor | pseudo */
function parseFactor(assembler: Assembler): Value {
  const { token } = assembler
  assembler.placed = undefined
  switch (token.kind) {
    case 'number':
      return assembler.next().value
    case 'identifier':
    case 'cheap':
    case '::': {
      const name = parseName(assembler)
      const symbol = entryOf(assembler, name)
      return assembler.use(symbol, name.token)
    }
    case 'unnamed': {
      const label = assembler.symbols.unnamed(token.value) ?? assembler.fail(token, 'there is no such unnamed label')
      return assembler.use(label, assembler.next())
    }
    case 'string':
      if (!assembler.syntax.features.has('loose_char_term')) assembler.unexpected('an expression')
      return characterValue(assembler, assembler.next())
    case 'character':
      return characterValue(assembler, assembler.next())
    case '*':
    case '$':
      assembler.next()
      assembler.placed = assembler.fixedPlace()
      return assembler.here()
    case '(': {
      assembler.next()
      const value = assembler.nested(parseExpression)
      assembler.expect(')')
      return value
    }
    case '+':
      assembler.next()
      return assembler.nested(parseFactor)
    case 'directive':
      return assembler.nested(parsePseudo)
  }
  const operator = prefixes.get(token.kind) ?? assembler.unexpected('an expression')
  assembler.next()
  return applied(assembler, operator, assembler.nested(parseFactor))
}

/** An expression that is needed now. Unlike ca65, this sees the constants of enclosing scopes without `::`. */
export function parseConstant(assembler: Assembler, lowest = Number.MIN_SAFE_INTEGER, highest = -lowest): number {
  const first = assembler.token
  let value = parseExpression(assembler)
  if (typeof value !== 'number') value = simplify(value, (symbol) => symbol.meaning())
  if (typeof value !== 'number') assembler.fail(first, 'expected a constant, but this value is not known yet')
  if (value < lowest || value > highest)
    assembler.fail(first, `range error: ${value} is not in ${lowest} to ${highest}`)
  return value
}

/** Under `force_range`, the low bytes of `value`; otherwise the value, to be checked. */
export function bounded(assembler: Assembler, value: Value, size: number): Value {
  if (!assembler.syntax.features.has('force_range') || size === 4) return value
  return size === 3 ? binary('&', value, 0xffffff) : unary(size === 1 ? 'byte0' : 'word0', value)
}

export function parseText(assembler: Assembler): string {
  return plainText(assembler.expect('string', 'a string').text)
}

/** One of `words`, in any case. */
export function parseKeyword<Word extends string>(assembler: Assembler, words: readonly Word[]): Word {
  const text = assembler.at('identifier') ? assembler.token.text.toLowerCase() : ''
  const word = words.find((it) => it === text) ?? assembler.unexpected(`one of ${words.join(', ')}`)
  assembler.next()
  return word
}

/** [':' address-size]. Gives the width in bytes, or 0. */
export function parseAddressSize(assembler: Assembler): number {
  if (!assembler.accept(':')) return 0
  return addressSizeWidths.get(parseKeyword(assembler, [...addressSizeWidths.keys(), 'default'])) ?? 0
}

/** ['+' | '-' | 'on' | 'off']. Nothing means on. */
export function parseSwitch(assembler: Assembler): boolean {
  if (assembler.at('identifier')) return parseKeyword(assembler, ['on', 'off']) === 'on'
  return assembler.accept('+') || !assembler.accept('-')
}

/** [',' fill] */
export function parseFill(assembler: Assembler): number | undefined {
  return assembler.accept(',') ? parseConstant(assembler, -128, 255) : undefined
}
