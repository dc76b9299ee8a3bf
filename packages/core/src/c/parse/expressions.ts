import { bitsOfFloat } from '../../ir/float.ts'
import { numberOf } from '../constants.ts'
import { Failure } from '../failure.ts'
import { isFloating, readBytes, readCharacter, readFloat, readInteger, readText } from '../literals.ts'
import { precedenceOf } from '../precedence.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Entity, Expression } from '../tree.ts'
import {
  alignmentOf,
  describe,
  doubleType,
  floatType,
  intType,
  isVariableLength,
  largestObject,
  longDoubleType,
  longLongType,
  longType,
  pointerTo,
  type Type,
  unsignedChar,
  unsignedInt,
  unsignedLong,
  unsignedLongLong,
  voidType,
} from '../types.ts'
import { builtInCall, unnamedArguments } from './built-ins.ts'
import { addressOf, decay, isLvalue, promote } from './conversions.ts'
import { typeName } from './declarators.ts'
import { declareImplicitly, defineStatic } from './entities.ts'
import { genericSelection } from './generic.ts'
import { initialiser } from './initialisers.ts'
import { inlineAssembly, registersOf } from './inline-assembly.ts'
import * as operators from './operators.ts'
import { checkAccess } from './overruns.ts'
import type { Parser } from './parser.ts'
import { startsType } from './specifiers.ts'
import { labelNamed, statementExpression } from './statements.ts'
import { after, once, valueIn } from './temporaries.ts'
import { refuseUnsupported } from './unsupported.ts'
import { hasSize, sizeExpression, withLengths } from './variable-arrays.ts'

/** expression = assignment ("," assignment)* */
export function expression(parser: Parser): Expression {
  let left = assignment(parser)
  for (let count = 1; parser.accept(','); count++) {
    parser.limitChain(count, 'operators')
    const right = decay(assignment(parser))
    left = { kind: 'comma', left, right, type: right.type, span: parser.spanFrom(left.span) }
  }
  return left
}

const compoundAssignments = new Set('+= -= *= /= %= &= |= ^= <<= >>='.split(' '))

/** assignment = conditional (("=" | "+=" | ...) assignment)? */
export function assignment(parser: Parser): Expression {
  const target = conditional(parser)
  const { text } = parser.token
  if (text !== '=' && !compoundAssignments.has(text)) return target
  parser.next()
  const value = parser.nested(() => assignment(parser))
  const span = parser.spanFrom(target.span)
  return text === '='
    ? operators.assign(parser, target, value, span)
    : operators.update(parser, text.slice(0, -1), target, value, span)
}

export function integerConstant(parser: Parser, what: string): Extract<Expression, { kind: 'number' }> {
  const value = conditional(parser)
  if (value.kind !== 'number') parser.fail(value.span, `${what} must be a constant integer`)
  return value
}

/** Adjacent strings, as text for the compiler itself. */
export function plainString(parser: Parser): string {
  if (parser.token.kind !== 'string') parser.unexpected('a string')
  let text = ''
  while (parser.token.kind === 'string') text += readText(parser.next())
  return text
}

/** conditional = binary ("?" expression? ":" conditional)? */
function conditional(parser: Parser): Expression {
  const test = binary(parser, 1)
  if (!parser.accept('?')) return test
  if (parser.accept(':')) {
    const otherwise = parser.nested(() => conditional(parser))
    const span = parser.spanFrom(test.span)
    return once(parser, promote(decay(test)), (it) => operators.conditional(parser, it, it, otherwise, span))
  }
  const whenTrue = parser.nested(() => expression(parser))
  parser.expect(':')
  const whenFalse = parser.nested(() => conditional(parser))
  return operators.conditional(parser, test, whenTrue, whenFalse, parser.spanFrom(test.span))
}

/** binary = unary (operator unary)*, by precedence */
function binary(parser: Parser, lowest: number): Expression {
  for (let left = unary(parser), count = 0; ; ) {
    const precedence = precedenceOf.get(parser.token.text) ?? 0
    if (precedence < lowest) return left
    if (left.kind !== 'number') parser.limitChain(++count, 'operators')
    const operator = parser.next().text
    const right = binary(parser, precedence + 1)
    left = operators.binary(parser, operator, left, right, parser.spanFrom(left.span))
  }
}

/** unary = ("+" | "-" | "~" | "!" | "*" | "&" | "++" | "--" | "(" type-name ")") unary | sizeof | "&&" label | postfix */
function unary(parser: Parser): Expression {
  const value = unaryForm(parser)
  if (parser.unreadDepth === 0) checkAccess(parser, value)
  return value
}

/** Parses an operand that is not read, as those of `&` and `sizeof` are not. */
export function unread(parser: Parser, parse: (parser: Parser) => Expression): Expression {
  parser.unreadDepth++
  try {
    return parse(parser)
  } finally {
    parser.unreadDepth--
  }
}

function unaryForm(parser: Parser): Expression {
  const { token } = parser
  switch (token.text) {
    case '+':
    case '-':
    case '~':
    case '!':
    case '*':
    case '&':
    case '++':
    case '--':
      parser.next()
      return prefixed(
        parser,
        token,
        parser.nested(() => (token.text === '&' ? unread(parser, unary) : unary(parser))),
      )
    case '&&':
      return labelAddress(parser)
    case 'sizeof':
    case '_Alignof':
      return parser.nested(() => sizeofOperator(parser))
  }
  const { parsed: type, lengths } = parenthesisedType(parser) ?? {}
  if (!type || !lengths) return postfix(parser, primary(parser))
  if (parser.at('{')) return after(lengths, postfix(parser, compoundLiteral(parser, type, token)))
  const operand = parser.nested(() => unary(parser))
  return after(lengths, operators.cast(parser, operand, type, parser.spanFrom(token)))
}

function prefixed(parser: Parser, operator: Token, operand: Expression): Expression {
  const span = parser.spanFrom(operator)
  const { text } = operator
  if (text === '*') return operators.dereference(parser, operand, span)
  if (text.length === 2) return operators.update(parser, text[0], operand, numberOf(1, intType, span), span)
  if (text !== '&') return operators.unary(parser, text, operand, span)
  if (!isLvalue(operand)) parser.fail(span, 'this value has no address')
  if (operand.kind === 'member' && operand.member.bits) parser.fail(span, 'a bit-field has no address')
  if (operand.kind === 'entity') operand.entity.addressTaken = true
  return addressOf(operand, pointerTo(operand.type), span)
}

function parenthesisedType(parser: Parser): { parsed: Type; lengths: Expression[] } | undefined {
  if (!parser.at('(') || !startsType(parser, parser.peek())) return undefined
  parser.next()
  const type = withLengths(parser, () => typeName(parser))
  parser.expect(')')
  return type
}

/** sizeof = ("sizeof" | "_Alignof") ("(" type-name ")" | unary) */
function sizeofOperator(parser: Parser): Expression {
  const keyword = parser.next()
  const { parsed, lengths = [] } = parenthesisedType(parser) ?? {}
  let type = parsed
  if (!type || parser.at('{')) {
    const operand = type ? postfix(parser, compoundLiteral(parser, type, keyword)) : unread(parser, unary)
    if (operand.kind === 'member' && operand.member.bits) parser.fail(operand.span, 'a bit-field has no size in bytes')
    type = operand.type
    if (isVariableLength(type)) lengths.push(decay(operand))
  }
  const span = parser.spanFrom(keyword)
  if (!hasSize(type)) parser.fail(span, `the size of '${describe(type)}' is unknown`)
  if (keyword.text !== 'sizeof') return numberOf(alignmentOf(type), unsignedInt, span)
  return after(isVariableLength(type) ? lengths : [], sizeExpression(parser, type, span))
}

function labelAddress(parser: Parser): Expression {
  const operator = parser.next()
  const { addressedLabels } = parser.function ?? parser.fail(operator, "a label's address exists only in its function")
  const label = labelNamed(parser, parser.identifier('a label'))
  label.jumpedTo = true
  if (!addressedLabels.includes(label)) addressedLabels.push(label)
  return numberOf(addressedLabels.indexOf(label) + 1, pointerTo(voidType), parser.spanFrom(operator))
}

function compoundLiteral(parser: Parser, written: Type, first: Token): Expression {
  const { type, ...initial } = initialiser(parser, written)
  const span = parser.spanFrom(first)
  const owner = parser.function?.entity
  const entity: Entity = {
    kind: 'entity',
    name: '.literal',
    type,
    span,
    storage: owner ? 'automatic' : 'internal',
    owner,
  }
  if (owner) parser.sizes.addVariable(type, span)
  if (owner) return { kind: 'compound', entity, initialiser: initial, type, span }
  defineStatic(parser, entity, initial)
  return { kind: 'entity', entity, type, span }
}

/** postfix = primary ("[" expression "]" | "(" arguments ")" | ("." | "->") name | "++" | "--")* */
function postfix(parser: Parser, first: Expression): Expression {
  for (let operand = first, count = 0; ; count++) {
    parser.limitChain(count, 'operators')
    const { text } = parser.token
    if (parser.accept('[')) {
      const index = parser.nested(() => expression(parser))
      parser.expect(']')
      const span = parser.spanFrom(first.span)
      if (decay(operand).type.kind !== 'pointer' && decay(index).type.kind !== 'pointer')
        parser.fail(span, `'${describe(operand.type)}' is not a pointer or an array`)
      const element = operators.dereference(parser, operators.binary(parser, '+', operand, index, span), span)
      operand = { ...element, subscripts: operand.type.kind === 'array' ? 'array' : 'pointer' }
    } else if (parser.accept('(')) {
      const values: Expression[] = []
      if (!parser.at(')')) {
        do values.push(parser.nested(() => assignment(parser)))
        while (parser.accept(','))
      }
      parser.expect(')')
      operand = operators.call(parser, operand, values, parser.spanFrom(first.span))
    } else if (text === '.' || text === '->') {
      parser.next()
      const name = parser.identifier('the name of a member').text
      const span = parser.spanFrom(first.span)
      operand = operators.member(
        parser,
        text === '.' ? operand : operators.dereference(parser, operand, span),
        name,
        span,
      )
    } else if (text === '++' || text === '--') {
      parser.next()
      const span = parser.spanFrom(first.span)
      operand = operators.update(parser, text[0], operand, numberOf(1, intType, span), span, true)
    } else return operand
  }
}

/** primary = number | character | string+ | "(" expression ")" | statement-expression | generic | inline-assembly | name */
function primary(parser: Parser): Expression {
  const { token, diagnostics } = parser
  if (token.kind === 'number') return (isFloating(token) ? floatLiteral : integerLiteral)(parser, parser.next())
  if (token.kind === 'character') {
    const code = readCharacter(parser.next(), parser.pragmas, diagnostics)
    return numberOf(parser.charType.signed && code > 127 ? code - 256 : code, intType, token)
  }
  if (token.kind === 'string') {
    const codes: number[] = []
    while (parser.token.kind === 'string' && codes.length < largestObject)
      for (const code of readBytes(parser.next(), parser.pragmas, diagnostics)) codes.push(code)
    return stringLiteral(parser, codes, token)
  }
  if (parser.at('(') && parser.peek().text === '{') return parser.nested(() => statementExpression(parser))
  if (parser.at('_Generic')) return parser.nested(() => genericSelection(parser))
  if (parser.accept('(')) {
    const inner = parser.nested(() => expression(parser))
    parser.expect(')')
    return { ...inner, span: parser.spanFrom(token) }
  }
  if (parser.at('__asm__')) return inlineAssembly(parser)
  return named(parser, parser.identifier('an expression'))
}

function floatLiteral(parser: Parser, token: Token): Expression {
  const bits = bitsOfFloat(readFloat(token, parser.diagnostics))
  return {
    kind: 'float',
    bits,
    type: /f$/i.test(token.text) ? floatType : /l$/i.test(token.text) ? longDoubleType : doubleType,
    span: token,
  }
}

function integerLiteral(parser: Parser, token: Token): Expression {
  const { standard = 'cc65' } = parser.options
  if (standard !== 'cc65' && /^0b/i.test(token.text))
    parser.fail(token, `${standard.toUpperCase()} has no binary constants`)
  const { value, exact, decimal, unsigned, long, longLong } = readInteger(token, parser.diagnostics)
  if (longLong) return numberOf(exact, unsigned || exact >> 63n ? unsignedLongLong : longLongType, token)
  if (!long && !unsigned && value <= 0x7fff) return numberOf(value, intType, token)
  if (!long && (unsigned || !decimal) && value <= 0xffff) return numberOf(value, unsignedInt, token)
  if (decimal && !unsigned && value > 0x7fffffff)
    return { kind: 'number', value, inC99: exact, type: unsignedLong, span: token }
  return numberOf(value, unsigned || value > 0x7fffffff ? unsignedLong : longType, token)
}

function stringLiteral(parser: Parser, codes: readonly number[], first: Token): Expression {
  const { pragmas } = parser
  const bytes = [...codes, pragmas.charmap[0]]
  if (bytes.length > largestObject) parser.fail(first, 'this string is larger than 64 KB')
  parser.sizes.addValues(bytes.length, first)
  const writable = pragmas.isOn('writable-strings')
  const segment = writable || pragmas.isOn('local-strings') ? pragmas.segment(writable ? 'data' : 'rodata') : undefined
  const type: Type = { kind: 'array', element: parser.charType, length: bytes.length }
  return { kind: 'string', bytes, writable, segment, type, span: parser.spanFrom(first) }
}

const pseudoRegisters = new Map([
  ['__A__', unsignedChar],
  ['__AX__', unsignedInt],
  ['__EAX__', unsignedLong],
])

const functionNames = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__'])

/** The names that every function has without declaring them. */
function builtIn(parser: Parser, name: Token): Expression | undefined {
  const open = parser.function
  if (!open) return undefined
  if (functionNames.has(name.text))
    return stringLiteral(
      parser,
      Array.from(open.entity.name, (char) => parser.pragmas.charmap[char.charCodeAt(0)]),
      name,
    )
  if (name.text === '__builtin_arguments') return unnamedArguments(parser, name)
  const type = pseudoRegisters.get(name.text)
  if (!type) return undefined
  const registers = registersOf(open)
  registers.width = Math.max(registers.width, type.size)
  return { kind: 'entity', entity: registers.entity, type, span: name }
}

function named(parser: Parser, name: Token): Expression {
  const declared = parser.lookUp(name.text)
  if (!declared && name.text.startsWith('__builtin_') && parser.at('('))
    return parser.nested(() => builtInCall(parser, name))
  if (!declared && /^(u8?|U)$/.test(name.text) && /^["']/.test(parser.token.text) && !parser.token.spaced)
    parser.fail(name, `the prefix '${name.text}' is not supported: hot65 has no Unicode strings or characters`)
  refuseUnsupported(parser, name)
  const binding = declared ?? (parser.at('(') ? declareImplicitly(parser, name) : undefined)
  if (binding?.kind === 'entity') {
    binding.used = true
    if (parser.function) parser.sizes.addToFunction(parser.function.entity, name)
    const variable = valueIn(binding, name)
    return binding.array ? { kind: 'dereference', operand: variable, type: binding.array, span: name } : variable
  }
  if (binding?.kind === 'enumerator') {
    const { value, of, type } = binding
    return { kind: 'number', value, enumerator: { name: name.text, of }, type, span: name }
  }
  if (binding) parser.fail(name, `expected an expression, but '${name.text}' is a type`)
  const found = builtIn(parser, name)
  if (found) return found
  if (!parser.undeclared.has(name.text)) parser.diagnostics.error(name, `'${name.text}' is not declared`)
  parser.undeclared.add(name.text)
  throw new Failure()
}
