/** The calls of GCC's `__builtin_` names. */
import { suggestion } from '../../source/near-name.ts'
import { numberOf } from '../constants.ts'
import { effectsOf } from '../effects.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Expression } from '../tree.ts'
import {
  describe,
  intType,
  isComplete,
  pointerTo,
  sizeOf,
  strictlyCompatible,
  type Type,
  unsignedChar,
  unsignedInt,
  unsignedLong,
  voidType,
} from '../types.ts'
import { arithmeticBuiltIns, Calculator } from './built-in-arithmetic.ts'
import { libraryFunction, libraryName } from './built-in-library.ts'
import { addressOf, convert, convertForAssignment, decay, promote } from './conversions.ts'
import { typeName } from './declarators.ts'
import { assignment, expression, integerConstant, unread } from './expressions.ts'
import * as operators from './operators.ts'
import type { Parser } from './parser.ts'
import { withoutQualifiers } from './specifiers.ts'
import { after, newLocal, valueIn } from './temporaries.ts'
import { allocation } from './variable-arrays.ts'

const prefix = '__builtin_'

/** Reads what stands between the parentheses. */
type Reader = (parser: Parser, name: Token) => Expression

function argumentsOf(parser: Parser): Expression[] {
  const values: Expression[] = []
  if (!parser.at(')')) {
    do values.push(assignment(parser))
    while (parser.accept(','))
  }
  return values
}

/** A reader of `least` to `most` ordinary arguments. */
function taking(
  least: number,
  most: number,
  build: (parser: Parser, values: Expression[], name: Token) => Expression,
): Reader {
  return (parser, name) => {
    const values = argumentsOf(parser)
    const wanted = `${least === most ? least : `${least} to ${most}`} argument${most === 1 ? '' : 's'}`
    if (values.length < least || values.length > most)
      parser.fail(name, `'${name.text}' takes ${wanted}, but is given ${values.length}`)
    return build(parser, values, name)
  }
}

function afterComma<T>(parser: Parser, parse: (parser: Parser) => T): T {
  parser.expect(',')
  return parse(parser)
}

const withEffects = (values: Expression[]) => values.filter((it) => effectsOf(it).writes.size > 0).map(decay)
const nothing = (name: Token) => convert(numberOf(0, intType, name), voidType)

function callLibrary(parser: Parser, name: string, values: Expression[], token: Token): Expression {
  const entity = libraryFunction(parser, name, token)
  entity.used = true
  return operators.call(parser, valueIn(entity, token), values, parser.spanFrom(token))
}

/** Where `va_start` begins. */
export function unnamedArguments(parser: Parser, name: Token): Expression {
  if (!parser.function?.type.variadic) parser.fail(name, "va_start needs a function whose parameters end in '...'")
  return { kind: 'arguments', type: pointerTo(unsignedChar), span: name }
}

/** As the macro in `stdarg.h`. */
function nextArgument(parser: Parser, name: Token): Expression {
  const list = assignment(parser)
  const type = afterComma(parser, typeName)
  if (!isComplete(type)) parser.fail(name, `the size of '${describe(type)}' is unknown`)
  const size = sizeOf(type)
  const address = operators.update(parser, '-', list, numberOf(size === 4 ? 4 : 2, intType, name), name)
  const at = (pointer: Expression, target: Type) =>
    operators.dereference(parser, convert(pointer, pointerTo(target)), name)
  return at(size <= 2 || size === 4 ? address : at(address, pointerTo(type)), type)
}

/** offsetof = type-name "," name ("." name | "[" expression "]")* */
function offsetOf(parser: Parser, name: Token): Expression {
  let place: Expression = operators.dereference(parser, numberOf(0, pointerTo(typeName(parser)), name), name)
  parser.expect(',')
  do {
    const member = parser.identifier('the name of a member')
    place = operators.member(parser, place, member.text, member)
    if (place.kind === 'member' && place.member.bits) parser.fail(member, 'a bit-field has no address')
    while (parser.accept('[')) {
      place = operators.dereference(parser, operators.binary(parser, '+', place, expression(parser), member), member)
      parser.expect(']')
    }
  } while (parser.accept('.'))
  return convert(addressOf(place, pointerTo(place.type)), unsignedInt)
}

const hint = (_: Parser, [value, ...rest]: Expression[]) => after(withEffects(rest), promote(decay(value)))

const readers: Record<string, Reader> = {
  expect: taking(2, 2, hint),
  expect_with_probability: taking(3, 3, hint),
  assume_aligned: taking(2, 3, (parser, [value]) => convertForAssignment(parser, value, pointerTo(voidType))),
  prefetch: taking(1, 3, (_, values, name) => after(withEffects(values), nothing(name))),
  // It is never known, which is the most for types 0 and 1, and the least for 2 and 3.
  object_size: taking(2, 2, (_, [, kind], name) =>
    numberOf(kind.kind === 'number' && kind.value > 1 ? 0 : -1, unsignedInt, name),
  ),
  trap: taking(0, 0, (parser, _, name) => callLibrary(parser, 'abort', [], name)),
  unreachable: taking(0, 0, (_, __, span) => ({
    kind: 'statements',
    body: { kind: 'unreachable', span },
    type: voidType,
    span,
  })),
  constant_p(parser, name) {
    const { kind } = unread(parser, assignment)
    return numberOf(+(kind === 'number' || kind === 'float' || kind === 'string'), intType, name)
  },
  types_compatible_p(parser, name) {
    const first = withoutQualifiers(typeName(parser))
    return numberOf(+strictlyCompatible(first, withoutQualifiers(afterComma(parser, typeName))), intType, name)
  },
  choose_expr(parser) {
    const isFirst = integerConstant(parser, 'the choice').value !== 0
    const [first, second] = [isFirst, !isFirst].map((isRead) =>
      afterComma(parser, () => (isRead ? assignment(parser) : unread(parser, assignment))),
    )
    return isFirst ? first : second
  },
  alloca: taking(1, 1, (parser, [size], name) => {
    const open = parser.function ?? parser.fail(name, 'alloca is allowed only inside a function')
    open.firstArray ??= newLocal(parser, 'alloca_start', pointerTo(voidType), name)
    const bytes = convert(convertForAssignment(parser, size, unsignedInt), unsignedLong)
    return allocation(bytes, pointerTo(voidType), name)
  }),
  offsetof: offsetOf,
  va_start: taking(1, 2, (parser, [list], name) =>
    convert(operators.assign(parser, list, unnamedArguments(parser, name), name), voidType),
  ),
  va_arg: nextArgument,
  va_copy: taking(2, 2, (parser, [list, source], name) =>
    convert(operators.assign(parser, list, source, name), voidType),
  ),
  va_end: taking(1, 1, (_, values, name) => after(withEffects(values), nothing(name))),
}

function readerOf(name: string): Reader | undefined {
  if (Object.hasOwn(readers, name)) return readers[name]
  const arithmetic = arithmeticBuiltIns.get(name)
  if (arithmetic) {
    const { count, build } = arithmetic
    return taking(count, count, (parser, values, token) =>
      parser.diagnostics.without('const-comparison', () =>
        build(new Calculator(parser, parser.spanFrom(token)), values),
      ),
    )
  }
  const library = libraryName(name)
  return library ? (parser, token) => callLibrary(parser, library, argumentsOf(parser), token) : undefined
}

export const isBuiltIn = (name: string) => name.startsWith(prefix) && readerOf(name.slice(prefix.length)) !== undefined

/** built-in = name "(" arguments ")" */
export function builtInCall(parser: Parser, name: Token): Expression {
  const read = readerOf(name.text.slice(prefix.length))
  if (!read) {
    const known = [...Object.keys(readers), ...arithmeticBuiltIns.keys()].map((it) => prefix + it)
    parser.fail(name, `'${name.text}' is not supported${suggestion(name.text, known)}`)
  }
  parser.expect('(')
  const value = read(parser, name)
  parser.expect(')')
  return { ...value, span: parser.spanFrom(name) }
}
