import type { UnaryOperator } from '../../object/object-file.ts'
import { limits } from '../../source/limits.ts'
import type { Assembler, Directive } from '../assembler.ts'
import { applied, bounded, parseConstant, parseExpression, parseFill } from '../expressions.ts'
import { encodeText } from '../text.ts'
import type { Token } from '../token.ts'
import { unary } from '../values.ts'
import { parseFile } from './control.ts'
import { parseStructName } from './scopes.ts'

/** A directive whose operands are a list of `item`. */
export function listOf(item: (assembler: Assembler, first: Token) => void): Directive {
  return (assembler) => {
    do item(assembler, assembler.token)
    while (assembler.accept(','))
  }
}

function sized(size: 1 | 2 | 3 | 4) {
  return (assembler: Assembler, first: Token) =>
    assembler.emit(bounded(assembler, parseExpression(assembler), size), size, first)
}

const oneByte = sized(1)

/** On the 65816, an address within its bank. */
function nearAddress(assembler: Assembler, first: Token): void {
  const value = bounded(assembler, parseExpression(assembler), 2)
  assembler.emit(assembler.cpu.name === '65816' ? unary('word0', value) : value, 2, first)
}

function bytesOrText(mapped: boolean): Directive {
  return listOf((assembler, first) => {
    if (first.kind !== 'string') oneByte(assembler, first)
    else assembler.section.putBytes(encodeText(assembler, assembler.next(), mapped ? assembler.charmap : undefined))
  })
}

function parts(...operators: UnaryOperator[]): Directive {
  return listOf((assembler, first) => {
    const value = parseExpression(assembler)
    const { placed } = assembler
    for (const operator of operators) {
      assembler.placed = placed
      assembler.emit(applied(assembler, operator, value), 1, first)
    }
  })
}

function zeroTerminated(assembler: Assembler): void {
  do assembler.section.putBytes(encodeText(assembler, assembler.expect('string', 'a string'), assembler.charmap))
  while (assembler.accept(','))
  assembler.section.putByte(0)
}

/** .incbin file [',' start [',' size]] */
function includeBinary(assembler: Assembler): void {
  const { binaryDirectories = [], includeDirectories = [] } = assembler.options
  const { bytes } = parseFile(assembler, [...binaryDirectories, ...includeDirectories])
  const start = assembler.accept(',') ? parseConstant(assembler, 0, bytes.length) : 0
  const size = assembler.accept(',') ? parseConstant(assembler, -1, bytes.length - start) : -1
  assembler.section.putBytes(bytes.subarray(start, size < 0 ? undefined : start + size))
}

function reserveStruct(assembler: Assembler): void {
  const { section, layouts } = assembler
  const type = parseStructName(assembler)
  layouts.noteObject(type)
  section.records.push({ offset: section.length, type })
  section.reserve(type.size)
}

function mapCharacter(assembler: Assembler): void {
  const from = parseConstant(assembler, 0, 255)
  assembler.expect(',')
  assembler.charmap[from] = parseConstant(assembler, 0, 255)
}

export const dataDirectives: Record<string, Directive> = {
  '.byte .byt': bytesOrText(true),
  '.literal': bytesOrText(false),
  '.word': listOf(sized(2)),
  '.addr': listOf(nearAddress),
  '.faraddr': listOf(sized(3)),
  '.dword': listOf(sized(4)),
  '.dbyt': parts('byte1', 'byte0'),
  '.lobytes': parts('byte0'),
  '.hibytes': parts('byte1'),
  '.bankbytes': parts('byte2'),
  '.asciiz': zeroTerminated,
  '.res': (assembler) =>
    assembler.section.reserve(parseConstant(assembler, 0, limits.segmentBytes), parseFill(assembler)),
  '.tag': reserveStruct,
  '.incbin': includeBinary,
  '.charmap': mapCharacter,
  '.pushcharmap': (assembler, keyword) => {
    assembler.remember(keyword)
    assembler.saved.charmaps.push(assembler.charmap.slice())
  },
  '.popcharmap': (assembler, keyword) => {
    assembler.charmap = assembler.saved.charmaps.pop() ?? assembler.fail(keyword, '.popcharmap has no .pushcharmap')
  },
}
