import type { CpuMode, Encodings } from '../isa/cpus.ts'
import type { Span } from '../source/source-file.ts'
import type { Assembler } from './assembler.ts'
import { bounded, continueExpression, parseExpression } from './expressions.ts'
import { endsLine, type Token, type TokenKind } from './token.ts'
import { binary, distance, simplify, unknownWidth, type Value, widthOf } from './values.ts'

/** A way to write an operand: its mode with a one-byte address, and with a two-byte one. */
interface Form {
  readonly title: string
  readonly short: CpuMode
  readonly long?: CpuMode
}

const forms = {
  direct: { title: 'an address', short: 'zeroPage', long: 'absolute' },
  x: { title: 'address,x', short: 'zeroPageX', long: 'absoluteX' },
  y: { title: 'address,y', short: 'zeroPageY', long: 'absoluteY' },
  indirect: { title: '(address)', short: 'zeroPageIndirect', long: 'indirect' },
  indirectX: { title: '(address,x)', short: 'indirectX', long: 'absoluteIndirectX' },
  indirectY: { title: '(address),y', short: 'indirectY' },
} satisfies Record<string, Form>

const overrides = new Map<TokenKind, number>([
  ['z:', 1],
  ['a:', 2],
  ['f:', 3],
])

function parseIndex(assembler: Assembler): Form {
  if (!assembler.accept(',')) return forms.direct
  if (assembler.accept('x')) return forms.x
  assembler.expect('y', "'x' or 'y'")
  return forms.y
}

/** address = '(' expression ',' 'x' ')' | '(' expression ')' [',' 'y'] | expression [',' ('x' | 'y')] */
function parseAddress(assembler: Assembler): [Value, Form] {
  const brackets = assembler.syntax.features.has('bracket_as_indirect')
  if (!assembler.accept(brackets ? '[' : '(')) return [parseExpression(assembler), parseIndex(assembler)]
  const value = parseExpression(assembler)
  const indexed = assembler.accept(',') && assembler.expect('x')
  assembler.expect(brackets ? ']' : ')')
  if (indexed) return [value, forms.indirectX]
  if (endsLine(assembler.token)) return [value, forms.indirect]
  // An operator after the parenthesis shows that it only grouped, as in `stx (:+)+1`.
  if (!assembler.accept(',')) return [continueExpression(assembler, value), parseIndex(assembler)]
  assembler.expect('y')
  return [value, forms.indirectY]
}

/** From `first` up to the token in hand, where both are on one line. */
function spanFrom(assembler: Assembler, first: Token): Span {
  const { file, start } = assembler.token
  if (file !== first.file || start <= first.end || start > first.end + 80) return first
  let end = start
  while (file.text[end - 1] <= ' ') end--
  return { file, start: first.start, end }
}

function emitBranchOffset(assembler: Assembler, target: Value, span: Span): void {
  assembler.emit(distance(target, binary('+', assembler.here(), 1)), 1, span, true)
}

function refuse(assembler: Assembler, mnemonic: Token, operand: string): never {
  return assembler.fail(mnemonic, `'${mnemonic.text}' cannot take ${operand} on the ${assembler.cpu.name}`)
}

function assembleAddressed(assembler: Assembler, mnemonic: Token, encodings: Encodings): void {
  const first = assembler.token
  const forced = overrides.get(first.kind)
  if (forced) assembler.next()
  const [written, form] = parseAddress(assembler)
  const span = spanFrom(assembler, first)
  const value = typeof written === 'number' || written.kind === 'section' ? written : simplify(written)
  const short = !forced || forced === 1 ? encodings[form.short] : undefined
  const long = form.long && (!forced || forced === 2) ? encodings[form.long] : undefined
  const width = widthOf(value, written)
  if (short !== undefined && (long === undefined || width === 1)) {
    assembler.section.putByte(short)
    assembler.emit(value, 1, span)
  } else if (long !== undefined) {
    if (short !== undefined && width === unknownWidth) assembler.guesses.push({ ...assembler.siteOf(span), value })
    assembler.section.putByte(long)
    assembler.emit(value, 2, span)
  } else refuse(assembler, mnemonic, forced ? `${form.title} with '${first.kind}'` : form.title)
}

/** instruction = mnemonic [ 'a' | '#' expression | [override] address ] */
export function assembleInstruction(assembler: Assembler, encodings: Encodings): void {
  const mnemonic = assembler.next()
  const first = assembler.token
  const { section } = assembler
  if (endsLine(first)) {
    section.putByte(encodings.implied ?? encodings.accumulator ?? assembler.unexpected('an operand'))
  } else if (assembler.accept('a')) {
    section.putByte(encodings.accumulator ?? refuse(assembler, mnemonic, 'the accumulator'))
  } else if (assembler.accept('#') || mnemonic.text.toLowerCase() === 'brk') {
    const value = bounded(assembler, parseExpression(assembler), 1)
    section.putByte(encodings.immediate ?? refuse(assembler, mnemonic, 'an immediate operand'))
    assembler.emit(value, 1, spanFrom(assembler, first))
  } else if (encodings.relative !== undefined) {
    const target = parseExpression(assembler)
    section.putByte(encodings.relative)
    emitBranchOffset(assembler, target, spanFrom(assembler, first))
  } else if (encodings.zeroPageRelative !== undefined) {
    const address = parseExpression(assembler)
    assembler.expect(',')
    section.putByte(encodings.zeroPageRelative)
    assembler.emit(address, 1, first)
    // As in ca65, `*` in this target is the address of the instruction's third byte.
    emitBranchOffset(assembler, parseExpression(assembler), spanFrom(assembler, first))
  } else assembleAddressed(assembler, mnemonic, encodings)
}
