/** The operands that are not one address or one immediate: branches, and those with several parts. */
import type { Encodings } from '../isa/cpus.ts'
import type { CpuMode } from '../isa/instruction-sets.ts'
import type { Assembler } from './assembler.ts'
import { parseConstant, parseExpression } from './expressions.ts'
import { forms, parseAddress, spanFrom } from './operands.ts'
import { binary, distance, simplify, unary, widthOf } from './values.ts'

type Assemble = (assembler: Assembler, code: number, encodings: Encodings) => void
type Field = (assembler: Assembler) => void

/** An offset of `size` bytes, counted from `from` bytes after its own first. */
function branch(assembler: Assembler, size: 1 | 2 = 1, from: number = size, opcode?: number): void {
  const first = assembler.token
  const target = parseExpression(assembler)
  if (opcode !== undefined) assembler.section.putOpcode(opcode)
  assembler.emit(distance(target, binary('+', assembler.here(), from)), size, spanFrom(assembler, first), true)
}

function number(assembler: Assembler, size: 1 | 2 = 1): void {
  const first = assembler.token
  assembler.emit(parseExpression(assembler), size, first)
}

const word: Field = (assembler) => number(assembler, 2)

function immediate(assembler: Assembler): void {
  assembler.expect('#')
  number(assembler)
}

/** As in ca65, `*` in such a field is the address of the field itself. */
function fields(...parts: Field[]): Assemble {
  return (assembler, code) => {
    assembler.section.putOpcode(code)
    parts.forEach((part, index) => {
      if (index > 0) assembler.expect(',')
      part(assembler)
    })
  }
}

/** Each bank is given after `#`, or as an address in it. The destination's is stored first. */
const blockMove: Assemble = (assembler, code) => {
  const first = assembler.token
  const bank = () => (assembler.accept('#') ? parseExpression(assembler) : unary('byte2', parseExpression(assembler)))
  const [source, , destination] = [bank(), assembler.expect(','), bank()]
  assembler.section.putOpcode(code)
  for (const value of [destination, source]) assembler.emit(value, 1, first)
}

const masked: Assemble = (assembler, code, encodings) => {
  const first = assembler.expect('#')
  const [mask, , [address, form]] = [parseExpression(assembler), assembler.expect(','), parseAddress(assembler)]
  if (form !== forms.direct && form !== forms.x) assembler.fail(first, `a mask cannot be tested against ${form.title}`)
  const isShort = widthOf(simplify(address), address) === 1
  const mode = `mask${isShort ? 'ZeroPage' : 'Absolute'}${form === forms.x ? 'X' : ''}` as const
  assembler.section.putOpcode(encodings[mode] ?? code)
  assembler.emit(mask, 1, first)
  assembler.emit(address, isShort ? 1 : 2, first)
}

/** register = ['@'] ('r0' to 'r15' | constant) */
function register(assembler: Assembler, _: number, encodings: Encodings): void {
  const first = assembler.token
  const code = assembler.accept('@') ? encodings.registerIndirect : (encodings.register ?? encodings.registerWord)
  if (code === undefined) assembler.fail(first, `this instruction ${first.kind === '@' ? 'cannot take' : 'needs'} '@'`)
  const named = assembler.at('identifier') && /^r(\d|1[0-5])$/i.test(assembler.token.text)
  assembler.section.putOpcode(code + (named ? Number(assembler.next().text.slice(1)) : parseConstant(assembler, 0, 15)))
  if (encodings.registerWord === undefined) return
  assembler.expect(',')
  word(assembler)
}

const bitBranch: Assemble = (assembler, code, encodings) => {
  const { accumulatorRelative } = encodings
  if (accumulatorRelative === undefined || !assembler.accept('a'))
    return fields(number, branch)(assembler, code, encodings)
  assembler.expect(',')
  // ca65 counts this offset from a third byte, as if there were an address.
  branch(assembler, 1, 2, accumulatorRelative)
}

/** A mnemonic that has one of these modes has no ordinary ones. */
export const specialOperands = Object.entries({
  relative: (assembler, code) => branch(assembler, 1, 1, code),
  relativeLong: (assembler, code) => branch(assembler, 2, 2, code),
  relativeWord: (assembler, code) => branch(assembler, 2, 1, code),
  zeroPageRelative: bitBranch,
  zeroPageImmediate: fields(number, immediate),
  transfer: fields(word, word, word),
  blockMove,
  maskZeroPage: masked,
  register,
  registerIndirect: register,
  registerWord: register,
} satisfies Partial<Record<CpuMode, Assemble>>) as [CpuMode, Assemble][]
