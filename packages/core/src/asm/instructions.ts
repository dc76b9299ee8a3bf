import type { Cpu, Encodings } from '../isa/cpus.ts'
import type { Span } from '../source/source-file.ts'
import type { Assembler } from './assembler.ts'
import { bounded, parseExpression } from './expressions.ts'
import { type Form, forms, parseAddress, spanFrom } from './operands.ts'
import { specialOperands } from './special-operands.ts'
import { endsLine, type Token } from './token.ts'
import { binary, simplify, unary, unknownWidth, type Value, widthOf } from './values.ts'

/** A mnemonic of one CPU, with all that can be worked out before its operand is seen. */
export interface Instruction {
  readonly name: string
  readonly encodings: Encodings
  /** With no operand. */
  readonly bare: number | undefined
  readonly immediate: number | undefined
  /** For each form, the opcode with an address of one byte, of two and of three. */
  readonly addressed: ReadonlyMap<Form, readonly (number | undefined)[]>
  readonly special: ((assembler: Assembler) => void) | undefined
}

const instructionsByCpu = new Map<Cpu, Map<string, Instruction>>()

function describe(name: string, encodings: Encodings): Instruction {
  const [mode, assemble] = specialOperands.find(([it]) => encodings[it] !== undefined) ?? []
  return {
    name,
    encodings,
    bare: encodings.implied ?? encodings.accumulator,
    immediate: encodings.immediate ?? encodings.immediateWord,
    addressed: new Map(Object.values(forms).map((form) => [form, form.modes.map((it) => encodings[it])])),
    special: mode && assemble && ((assembler) => assemble(assembler, encodings[mode] ?? 0, encodings)),
  }
}

/** Keyed by the mnemonic in lower case. */
export function instructionsOf(cpu: Cpu): ReadonlyMap<string, Instruction> {
  const known =
    instructionsByCpu.get(cpu) ?? new Map([...cpu.instructions].map(([name, it]) => [name, describe(name, it)]))
  instructionsByCpu.set(cpu, known)
  return known
}

const RTL = 0x6b
/** The bits of the 65816's status that make the accumulator, and the index registers, one byte wide. */
const narrowAccumulator = 0x20
const narrowIndex = 0x10

function refuse(assembler: Assembler, mnemonic: Token, operand: string): never {
  return assembler.fail(mnemonic, `'${mnemonic.text}' cannot take ${operand} on the ${assembler.cpu.name}`)
}

/** The narrowest address that an instruction has of at least `wanted` bytes, or else its widest. 0 if it has none. */
function chooseSize(codes: readonly (number | undefined)[], wanted: number, most: number): number {
  let size = 0
  for (let at = 1; at <= most && size < wanted; at++) if (codes[at - 1] !== undefined) size = at
  return size
}

/** The NMOS CPU reads the second byte of a vector at $xxFF from $xx00. */
function checkVector(assembler: Assembler, address: Value, span: Span): void {
  if (!assembler.cpu.name.startsWith('6502') || assembler.options.relaxChecks) return
  const message = 'this vector crosses a page, so the 6502 reads its high byte from the wrong address'
  const condition = binary('<>', unary('byte0', address), 0xff)
  assembler.assertions.push({ ...assembler.siteOf(span), condition, severity: 'warning', message, linkerOnly: false })
}

function assembleAddressed(assembler: Assembler, mnemonic: Token, { name, encodings, addressed }: Instruction): void {
  const first = assembler.token
  const forced = first.kind === 'z:' ? 1 : first.kind === 'a:' ? 2 : first.kind === 'f:' ? 3 : 0
  if (forced) assembler.next()
  const [written, form] = parseAddress(assembler)
  const span = spanFrom(assembler, first)
  let value = typeof written === 'number' || written.kind === 'section' ? written : simplify(written)
  const codes = addressed.get(form) ?? []
  const width = widthOf(value, written)
  const isNearJump = (name === 'jmp' || name === 'jsr') && !assembler.syntax.features.has('long_jsr_jmp_rts')
  let size = forced || chooseSize(codes, width === unknownWidth ? 2 : width, isNearJump ? 2 : 3)
  let code = codes[size - 1] ?? refuse(assembler, mnemonic, forced ? `${form.title} with '${first.kind}'` : form.title)
  if (size === 2 && !forced && width === unknownWidth && codes[0] !== undefined) {
    assembler.guesses.push({ span, expansion: assembler.expansion, value })
  }
  if (name === 'jmp' && form === forms.indirect && size === 2) checkVector(assembler, value, span)
  if (
    name === 'jsr' &&
    encodings.specialPage &&
    form === forms.direct &&
    typeof value === 'number' &&
    value >> 8 === 0xff
  ) {
    ;[code, size, value] = [encodings.specialPage, 1, value & 0xff]
  }
  // The 65816 takes the bank of a two-byte address from a register. The pointer of an indirect jump is in bank 0.
  const isNear = size === 2 && assembler.cpu.name === '65816' && form !== forms.indirect && form !== forms.long
  if (isNear && typeof value !== 'number') value = unary('word0', value)
  if (size === 1 && assembler.options.relaxChecks) value = unary('byte0', value)
  assembler.section.putOpcode(code)
  assembler.emit(value, size as 1 | 2 | 3, span)
}

/** In smart mode, follows what `rep` and `sep` do to the widths of the registers. */
function trackStatus(assembler: Assembler, bits: Value, size: 1 | 2, span: Span): void {
  const known = simplify(bits)
  if (typeof known !== 'number') {
    assembler.report('warning', assembler.siteOf(span), 'this value is not known yet, so .smart cannot follow it')
    return
  }
  if (known & narrowAccumulator) assembler.accumulatorSize = size
  if (known & narrowIndex) assembler.indexSize = size
}

function assembleImmediate(assembler: Assembler, mnemonic: Token, first: Token, instruction: Instruction): void {
  const { name, encodings, immediate } = instruction
  let size: 1 | 2 = encodings.immediateWord === undefined ? 1 : 2
  if (encodings.immediateA !== undefined) size = assembler.accumulatorSize
  else if (encodings.immediateIndex !== undefined) size = assembler.indexSize
  const value = bounded(assembler, parseExpression(assembler), size)
  const span = spanFrom(assembler, first)
  assembler.section.putOpcode(immediate ?? refuse(assembler, mnemonic, 'an immediate operand'))
  assembler.emit(value, size, span)
  if (assembler.smart && (name === 'rep' || name === 'sep')) trackStatus(assembler, value, name === 'rep' ? 2 : 1, span)
}

function returnsFar({ smart, cpu, syntax, openScopes }: Assembler): boolean {
  return smart && cpu.name === '65816' && syntax.features.has('long_jsr_jmp_rts') && openScopes.at(-1)?.width === 3
}

/** instruction = mnemonic [ 'a' | '#' expression | [override] address | special ] */
export function assembleInstruction(assembler: Assembler, instruction: Instruction): void {
  const mnemonic = assembler.next()
  const first = assembler.token
  const { name, encodings, bare, special } = instruction
  if (special) special(assembler)
  else if (endsLine(first)) {
    assembler.section.putOpcode(
      name === 'rts' && returnsFar(assembler) ? RTL : (bare ?? assembler.unexpected('an operand')),
    )
  } else if (assembler.accept('a')) {
    assembler.section.putOpcode(encodings.accumulator ?? refuse(assembler, mnemonic, 'the accumulator'))
  } else if (assembler.accept('#') || name === 'brk' || name === 'cop' || name === 'wdm') {
    assembleImmediate(assembler, mnemonic, first, instruction)
  } else assembleAddressed(assembler, mnemonic, instruction)
}
