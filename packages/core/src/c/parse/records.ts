/** Structs, unions and enums. */
import type { Token } from '../preprocess/lexer.ts'
import {
  alignmentOf,
  describe,
  type Enumeration,
  type IntegerType,
  integerType,
  intType,
  isComplete,
  isFlexible,
  isLongLong,
  isVariableLength,
  largestObject,
  longType,
  type Member,
  memberPath,
  type RecordDefinition,
  type RecordType,
  sizeOf,
  type Type,
  unqualified,
  unsignedChar,
  unsignedInt,
  unsignedLong,
} from '../types.ts'
import { type Attributes, attributes } from './attributes.ts'
import { staticAssertion } from './declarations.ts'
import { declarator } from './declarators.ts'
import { integerConstant } from './expressions.ts'
import type { Parser } from './parser.ts'
import { type Specifiers, specifiers } from './specifiers.ts'
import { gathering } from './variable-arrays.ts'

const roundUp = (size: number, alignment: number) => Math.ceil(size / alignment) * alignment

/** Places members one after another. Bit-fields fill bytes from the lowest bit up. */
class Layout {
  readonly members: Member[] = []
  size = 0
  alignment = 1
  private nextBit = 0
  private readonly overlaid: boolean

  constructor(record: RecordDefinition) {
    this.overlaid = record.keyword === 'union'
  }

  add(name: string | undefined, type: Type, asked = 1): void {
    const alignment = Math.max(asked, alignmentOf(type))
    this.alignment = Math.max(this.alignment, alignment)
    if (!this.overlaid) this.size = roundUp(this.size, alignment)
    this.members.push({ name, type, offset: this.reserve(sizeOf(type) * 8, true) / 8 })
  }

  addBits(name: string | undefined, type: IntegerType, count: number): void {
    // A field must be reachable with one access of an `int`, or of its own type where that is wider.
    const overflows = (this.nextBit % 8) + count > Math.max(16, type.size * 8)
    const bit = this.reserve(count, count === 0 || overflows)
    if (name) this.members.push({ name, type, offset: bit >> 3, bits: { shift: bit & 7, count } })
  }

  private reserve(bits: number, atByte: boolean): number {
    const start = this.overlaid ? 0 : atByte ? this.size * 8 : this.nextBit
    this.nextBit = start + bits
    this.size = Math.max(this.size, Math.ceil(this.nextBit / 8))
    return start
  }
}

/** member = declarator? (":" width)? */
function member(parser: Parser, record: RecordDefinition, layout: Layout, specified: Specifiers): void {
  const first = parser.token
  const {
    name,
    type,
    attributes: trailing,
  } = declarator(parser, specified.type, parser.at(':') ? 'optional' : 'required')
  const span = name ?? first
  const previous = record.keyword === 'struct' && layout.members.at(-1)
  if (previous && isFlexible(previous.type))
    parser.fail(span, `no member can follow '${describe(previous.type)}': it ends in a flexible array`)
  if (name && memberPath({ ...record, members: layout.members }, name.text))
    parser.fail(name, `there is already a member '${name.text}'`)
  if (parser.accept(':')) {
    const count = integerConstant(parser, "a bit-field's width")
    if (type.kind !== 'integer') parser.fail(span, `a bit-field cannot be of type '${describe(type)}'`)
    if (count.value < (name ? 1 : 0) || count.value > type.size * 8)
      parser.fail(count.span, `a bit-field of type '${describe(type)}' has 1 to ${type.size * 8} bits`)
    // cc65 has no `long long`, so there the choice is GCC's.
    const keepsSign = !!type.explicitSign || isLongLong(type)
    layout.addBits(name?.text, { ...type, signed: type.signed && keepsSign }, count.value)
  } else {
    const flexible =
      type.kind === 'array' &&
      !isVariableLength(type) &&
      parser.at(';') &&
      parser.peek().text === '}' &&
      layout.members.length > 0
    if (!isComplete(type) && !flexible)
      parser.fail(span, `a member cannot be of type '${describe(type)}': its size is unknown`)
    layout.add(name?.text, type, trailing.aligned ?? specified.attributes.aligned)
  }
}

function memberDeclaration(parser: Parser, record: RecordDefinition, layout: Layout): void {
  if (parser.accept(';')) return
  if (parser.at('_Static_assert')) {
    staticAssertion(parser)
    return
  }
  const first = parser.token
  const specified = specifiers(parser)
  const { type, storage, implicit } = specified
  if (storage) parser.fail(storage, `a member cannot be '${storage.text}'`)
  if (implicit && !parser.atIdentifier) parser.unexpected('a member')
  if (!parser.at(';')) {
    do member(parser, record, layout, specified)
    while (parser.accept(','))
  } else if (type.kind === 'record' && !type.record.tag) layout.add(undefined, unqualified(type))
  else parser.diagnostics.warning(first, 'this declares no member')
  parser.expect(';')
}

function readTag(parser: Parser, found: Attributes = {}): Token | undefined {
  parser.next()
  attributes(parser, found)
  return parser.at('{') ? undefined : parser.identifier("a tag or '{'")
}

/** record = ("struct" | "union") (tag | tag? "{" member-declaration* "}") */
export function recordSpecifier(parser: Parser, keyword: RecordDefinition['keyword']): Type {
  const first = parser.token
  const found: Attributes = {}
  const tag = readTag(parser, found)
  const declaresHere = parser.at('{') || parser.at(';')
  const earlier = tag && (declaresHere ? parser.scope.tags.get(tag.text) : parser.lookUpTag(tag.text))
  if (earlier && (earlier.kind !== 'record' || earlier.record.keyword !== keyword))
    parser.fail(tag, `'${tag.text}' is not the tag of a ${keyword}`)
  const type: RecordType = earlier ?? { kind: 'record', record: { keyword, tag: tag?.text, size: 0, alignment: 1 } }
  if (tag && !earlier) parser.scope.tags.set(tag.text, type)
  if (!parser.accept('{')) return type
  const { record } = type
  const layout = new Layout(record)
  if (parser.at('}')) parser.diagnostics.error(parser.token, `a ${keyword} needs at least one member`)
  while (!parser.accept('}'))
    parser.recover(() => gathering(parser, undefined, () => memberDeclaration(parser, record, layout)))
  if (record.members) parser.fail(tag ?? first, `'${describe(type)}' is already defined`)
  if (layout.size > largestObject) parser.fail(tag ?? first, `'${describe(type)}' is larger than 64 KB`)
  record.members = layout.members
  // Attributes that follow the brace are the type's, and not those of what is being declared.
  record.alignment = Math.max(layout.alignment, attributes(parser, found).aligned ?? 1)
  record.size = roundUp(layout.size, record.alignment)
  return type
}

function enumeratorType(value: number): IntegerType {
  if (value >= -0x8000 && value <= 0x7fff) return intType
  if (value >= 0 && value <= 0xffff) return unsignedInt
  return value <= 0x7fffffff ? longType : unsignedLong
}

/** As in cc65 since 2.19, an enum is the smallest type that holds its values, and unsigned unless one is negative. */
function typeHolding(least: number, most: number): IntegerType {
  if (least >= 0) return most <= 0xff ? unsignedChar : most <= 0xffff ? unsignedInt : unsignedLong
  const reach = Math.max(-least, most + 1)
  return reach <= 0x80 ? integerType('signed char', 1, true) : reach <= 0x8000 ? intType : longType
}

/** enum = "enum" (tag | tag? "{" (name ("=" constant)?),* "}") */
export function enumSpecifier(parser: Parser): Type {
  const tag = readTag(parser)
  const earlier = tag && (parser.at('{') ? parser.scope.tags.get(tag.text) : parser.lookUpTag(tag.text))
  if (earlier?.kind === 'record') parser.fail(tag ?? parser.token, `'${tag?.text}' is not the tag of an enum`)
  if (!parser.accept('{')) return earlier ?? intType
  if (tag && earlier) parser.fail(tag, `'enum ${tag.text}' is already defined`)
  const enumeration: Enumeration = { values: Object.create(null), isCounted: false }
  let value = 0
  let least = 0
  let most = 0
  let count = 0
  let isNumbered = false
  do {
    const name = parser.identifier('the name of an enumerator')
    if (parser.accept('=')) {
      value = integerConstant(parser, "an enumerator's value").value
      isNumbered ||= count > 0
    }
    count++
    enumeration.values[name.text] = value
    if (value > 0xffffffff || value < -0x80000000) parser.fail(name, `'${name.text}' does not fit in 32 bits`)
    parser.bind(name.text, { kind: 'enumerator', value, of: enumeration, type: enumeratorType(value), span: name })
    least = Math.min(least, value)
    most = Math.max(most, value++)
  } while (parser.accept(',') && !parser.at('}'))
  parser.expect('}')
  enumeration.isCounted = count > 1 && !isNumbered
  const name = `enum ${tag?.text ?? '<unnamed>'}`
  const type = { ...typeHolding(least, most), name, explicitSign: true, enumeration }
  if (tag) parser.scope.tags.set(tag.text, type)
  return type
}
