/** Flattens an initialiser, with its designators and omitted braces, into values at offsets. */
import { linkConstant, numberOf } from '../constants.ts'
import type { Expression, Initialiser, InitialPart } from '../tree.ts'
import {
  type ArrayType,
  compatible,
  describe,
  isComplete,
  isScalar,
  isVariableLength,
  largestObject,
  type Member,
  memberPath,
  type RecordType,
  sizeOf,
  type Type,
  unsignedChar,
} from '../types.ts'
import { convertForAssignment, decay } from './conversions.ts'
import { assignment, integerConstant } from './expressions.ts'
import type { Parser } from './parser.ts'

/** An aggregate that is being filled, and the index of its next element or member. */
interface Cursor {
  readonly type: ArrayType | RecordType
  readonly offset: number
  index: number
}

/** A designator such as `[2 ... 5]`. */
interface Repeat {
  readonly count: number
  readonly stride: number
}

function childOf({ type, offset, index }: Cursor): Member | undefined {
  if (type.kind === 'array')
    return index < (type.length ?? Infinity)
      ? { type: type.element, offset: offset + index * sizeOf(type.element) }
      : undefined
  const member = type.record.members?.[index]
  return member && { ...member, offset: offset + member.offset }
}

function advance(cursor: Cursor): void {
  cursor.index = cursor.type.kind === 'record' && cursor.type.record.keyword === 'union' ? Infinity : cursor.index + 1
}

function isCharArray(type: Type): type is ArrayType {
  return type.kind === 'array' && type.element.kind === 'integer' && type.element.size === 1
}

class InitialiserReader {
  private readonly written: InitialPart[] = []
  /** For each byte, how many parts had been written when it was last erased. */
  private erasedAt: Uint32Array | undefined
  /** The end of the furthest subobject that has been reached. */
  extent = 0
  private readonly parser: Parser

  constructor(parser: Parser) {
    this.parser = parser
  }

  /** initialiser = assignment | "{" (designation? initialiser),* "}" */
  read(place: Member): void {
    const { parser } = this
    if (!parser.accept('{')) {
      const value = assignment(parser)
      if (!this.takesWhole(place.type, value) && place.type.kind === 'array')
        parser.fail(value.span, "an array's initialiser goes in braces")
      this.add(place, value)
      return
    }
    const { type, offset } = place
    if (offset < this.extent && !isScalar(type)) this.erase(offset, sizeOf(type))
    if (parser.at('}')) {
      if (isScalar(type)) this.add(place, numberOf(0, type, parser.token))
    } else if ((type.kind === 'array' || type.kind === 'record') && !(isCharArray(type) && this.atLoneString())) {
      this.readList({ type, offset, index: 0 })
    } else {
      parser.nested(() => this.read(place))
      parser.accept(',')
    }
    parser.expect('}')
    this.reach(offset + sizeOf(type))
  }

  /** cc65's `void data = { ... }` lays out each value in its own type. */
  readVoidData(): void {
    const { parser } = this
    parser.expect('{')
    do {
      const value = decay(assignment(parser))
      if (!isScalar(value.type)) parser.fail(value.span, `'void' data cannot hold '${describe(value.type)}'`)
      this.add({ type: value.type, offset: this.extent }, value)
    } while (parser.accept(',') && !parser.at('}'))
    parser.expect('}')
  }

  /** Some versions of cc65 take `char rows[4][] = { "one", "three" }`. Gives that type with its lengths. */
  readRows(declared: ArrayType, row: ArrayType): ArrayType {
    const parser: Parser = this.parser
    const opening = parser.token
    const unknown = `cannot initialise '${describe(declared)}': its size is unknown`
    if (!parser.accept('{')) parser.fail(opening, unknown)
    const strings: Extract<Expression, { kind: 'string' }>[] = []
    do {
      const value = parser.token.kind === 'string' ? assignment(parser) : undefined
      if (value?.kind !== 'string') parser.fail(opening, unknown)
      if (strings.push(value) > (declared.length ?? Infinity))
        parser.fail(value.span, `too many values for '${describe(declared)}'`)
    } while (parser.accept(',') && !parser.at('}'))
    parser.expect('}')
    const length = strings.reduce((longest, { bytes }) => Math.max(longest, bytes.length), 0)
    const type = { ...declared, element: { ...row, length }, length: declared.length ?? strings.length }
    this.reach(sizeOf(type))
    for (const [index, value] of strings.entries()) this.add({ type: type.element, offset: index * length }, value)
    parser.diagnostics.warn(
      'old-cc65',
      opening,
      `'${describe(declared)}' is not C; its strings make it '${describe(type)}'`,
    )
    return type
  }

  private atLoneString(): boolean {
    let ahead = 0
    while (this.parser.peek(ahead).kind === 'string') ahead++
    return ahead > 0 && /^[,}]$/.test(this.parser.peek(ahead).text)
  }

  private readList(root: Cursor): void {
    const { parser } = this
    const cursors = [root]
    do {
      const repeats = parser.at('.') || parser.at('[') ? this.designate(cursors) : []
      const from = this.written.length
      const isBraced = parser.at('{')
      let place = this.nextPlace(cursors)
      if (isBraced) parser.nested(() => this.read(place))
      else {
        const value = assignment(parser)
        while (!this.takesWhole(place.type, value)) {
          this.descend(cursors, place)
          place = this.nextPlace(cursors)
        }
        this.add(place, value)
      }
      if (repeats.length > 0) this.repeat(from, place, repeats)
      advance(cursors[cursors.length - 1])
    } while (parser.accept(',') && !parser.at('}'))
  }

  private takesWhole(type: Type, value: Expression): boolean {
    if (type.kind === 'array') return value.kind === 'string' && isCharArray(type)
    return type.kind !== 'record' || compatible(type, value.type)
  }

  private descend(cursors: Cursor[], { type, offset }: Member): Cursor {
    if (type.kind !== 'array' && type.kind !== 'record')
      this.parser.fail(this.parser.token, `'${describe(type)}' has no elements or members`)
    const cursor = { type, offset, index: 0 }
    if (!childOf(cursor)) this.parser.fail(this.parser.token, `'${describe(type)}' is empty, so its initialiser is {}`)
    cursors.push(cursor)
    return cursor
  }

  /** The subobject that the next value is for. Aggregates whose braces were left out close as they fill. */
  private nextPlace(cursors: Cursor[]): Member {
    for (;;) {
      const child = childOf(cursors[cursors.length - 1])
      if (child) return child
      if (cursors.length === 1)
        this.parser.fail(this.parser.token, `too many values for '${describe(cursors[0].type)}'`)
      cursors.pop()
      advance(cursors[cursors.length - 1])
    }
  }

  /** Gives the earlier elements of each range the parts from `from` on, which were read for `place` in the last. */
  private repeat(from: number, place: Member, repeats: readonly Repeat[]): void {
    const parts = this.written.slice(from)
    const computed = parts.find(({ value }) => !linkConstant(value))
    if (computed) this.parser.fail(computed.value.span, 'a range of elements can only be given a constant')
    let distances = [0]
    for (const { count, stride } of repeats)
      distances = distances.flatMap((outer) =>
        Array.from({ length: stride ? count : 1 }, (_, at) => outer + at * stride),
      )
    this.parser.sizes.addValues(distances.length * parts.length, this.parser.peek(-1))
    for (const distance of distances.slice(1)) {
      if (!isScalar(place.type)) this.erase(place.offset - distance, sizeOf(place.type))
      for (const part of parts) this.written.push({ ...part, offset: part.offset - distance })
    }
  }

  /** designation = ("." name | "[" constant ("..." constant)? "]")+ "=" */
  private designate(cursors: Cursor[]): Repeat[] {
    const parser: Parser = this.parser
    const repeats: Repeat[] = []
    cursors.length = 1
    for (let cursor = cursors[0]; ; cursor = this.descend(cursors, this.nextPlace(cursors))) {
      const { type } = cursor
      const opening = parser.next()
      if (opening.text === '[') {
        const first = integerConstant(parser, 'an index').value
        cursor.index = parser.accept('...') ? integerConstant(parser, 'an index').value : first
        parser.expect(']')
        const span = parser.spanFrom(opening)
        if (first > cursor.index) parser.fail(span, `no element is in the range ${first} ... ${cursor.index}`)
        if (type.kind !== 'array' || first < 0 || !childOf(cursor))
          parser.fail(span, `'${describe(type)}' has no element ${first < 0 ? first : cursor.index}`)
        if (first < cursor.index) repeats.push({ count: cursor.index - first + 1, stride: sizeOf(type.element) })
      } else {
        const name = parser.identifier('the name of a member')
        const path = type.kind === 'record' ? memberPath(type.record, name.text) : undefined
        if (!path) parser.fail(name, `'${describe(type)}' has no member '${name.text}'`)
        for (const step of path) {
          if (step !== path[0]) cursor = this.descend(cursors, this.nextPlace(cursors))
          if (cursor.type.kind === 'record') cursor.index = cursor.type.record.members?.indexOf(step) ?? 0
        }
      }
      if (!parser.at('.') && !parser.at('[')) break
    }
    parser.expect('=')
    return repeats
  }

  private add({ type, offset, bits }: Member, value: Expression): void {
    if (type.kind === 'array' && value.kind === 'string') {
      const length = type.length ?? value.bytes.length
      if (value.bytes.length - 1 > length)
        this.parser.fail(value.span, `this string is too long for '${describe(type)}'`)
      if (offset < this.extent) this.erase(offset, length)
      value.bytes.slice(0, length).forEach((byte, index) => {
        this.written.push({ offset: offset + index, value: numberOf(byte, unsignedChar, value.span) })
      })
      this.reach(offset + length)
    } else {
      this.written.push({ offset, bits, value: convertForAssignment(this.parser, value, type) })
      this.reach(offset + (bits ? (bits.shift + bits.count + 7) >> 3 : sizeOf(type)))
    }
  }

  /** A subobject that is initialised again starts from zeros. */
  private erase(offset: number, size: number): void {
    this.erasedAt ??= new Uint32Array(largestObject + 1)
    this.erasedAt.fill(this.written.length, offset, offset + size)
  }

  get parts(): InitialPart[] {
    const { written, erasedAt } = this
    return erasedAt ? written.filter(({ offset }, index) => index >= erasedAt[offset]) : written
  }

  private reach(end: number): void {
    if (end > largestObject) this.parser.fail(this.parser.peek(-1), 'this initialiser is larger than 64 KB')
    this.extent = Math.max(this.extent, end)
  }
}

/** The result's type is `declared` with the length or size that the initialiser gives it. */
export function initialiser(parser: Parser, declared: Type): Initialiser & { readonly type: Type } {
  const reader = new InitialiserReader(parser)
  let type = declared
  if (isVariableLength(declared)) parser.fail(parser.token, 'a variable-length array cannot have an initialiser')
  if (type.kind === 'void') {
    reader.readVoidData()
    type = { ...type, size: reader.extent }
  } else if (type.kind === 'array' && isCharArray(type.element) && type.element.length === undefined) {
    type = reader.readRows(type, type.element)
  } else {
    if (!isComplete(type.kind === 'array' ? type.element : type))
      parser.fail(parser.token, `cannot initialise '${describe(type)}': its size is unknown`)
    reader.read({ type, offset: 0 })
    if (type.kind === 'array' && type.length === undefined)
      type = { ...type, length: Math.ceil(reader.extent / (sizeOf(type.element) || 1)) }
  }
  const { parts } = reader
  parser.sizes.addValues(parts.length, parser.peek(-1))
  return { type, parts, size: Math.max(sizeOf(type), reader.extent) }
}
