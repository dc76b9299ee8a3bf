/** One instruction as a statement that the assembler will turn back into just its bytes. */
import { cpus } from '../../isa/cpus.ts'
import { operandForms } from '../../isa/decoding.ts'
import type { Analysis } from '../analysis/analyse.ts'
import type { Instruction } from '../analysis/trace.ts'
import { naturalSize, type Operands } from './operands.ts'
import { hexNumber, type Statement } from './syntaxes.ts'

/** Undocumented opcodes that do the same as another, which is what an assembler would choose. */
function isDuplicate({ decoded: { mnemonic, mode, documented }, offset }: Instruction, bytes: Uint8Array): boolean {
  return !documented && (mnemonic === 'nop' || cpus.get('6502X')?.instructions.get(mnemonic)?.[mode] !== bytes[offset])
}

function branch(
  instruction: Instruction,
  mnemonic: string,
  { references }: Analysis,
  operands: Operands,
): Statement | undefined {
  const { offset, address, size, operand, decoded, destination = 0 } = instruction
  const { name, addressMask } = operands.syntax
  const distance = decoded.mode === 'relativeLong' ? (operand << 16) >> 16 : (operand << (40 - 8 * size)) >> 24
  // No assembler lets a branch wrap around the end of its bank.
  if (address + size + distance !== destination || (address & 0xffff) + size > 0xffff) return undefined
  const reference = references.operands.get(offset)
  const target = destination & addressMask
  const text =
    reference?.shift === 0 && operands.valueOf(reference.to) <= addressMask
      ? operands.symbolic(reference, target, 3)
      : hexNumber(target, 4)
  if (decoded.mode !== 'zeroPageRelative') return [mnemonic, text]
  const tested = `${hexNumber(operand & 0xff)},${text}`
  return name === '64tass' ? [mnemonic.slice(0, 3), `${mnemonic[3]},${tested}`] : [mnemonic, tested]
}

/** Nothing where the bytes must be written out instead. */
export function instructionStatement(
  instruction: Instruction,
  analysis: Analysis,
  operands: Operands,
): Statement | undefined {
  const { bytes, layout, references, annotations } = analysis
  const { offset, decoded, operand, address } = instruction
  const { syntax } = operands
  const { mode } = decoded
  const size = instruction.size - 1
  const mnemonic = syntax.mnemonic(decoded)
  if (!mnemonic || isDuplicate(instruction, bytes) || (mnemonic === 'brk' && size > 0)) return undefined
  if (size === 0) return [mnemonic, mode === 'accumulator' ? syntax.accumulator : undefined]
  if (/elative/.test(mode)) return branch(instruction, mnemonic, analysis, operands)

  const reference = references.operands.get(offset)
  const format = layout.formats.get(offset)
  const isValue = mode.startsWith('immediate') || mode === 'blockMove'
  const textOf = (value: number, width: number) =>
    reference
      ? operands.symbolic(reference, value, width, !isValue && width === 1)
      : operands.literal(value, width, format, isValue)
  // The source bank is written first and stored last.
  if (mode === 'blockMove') return [mnemonic, `#${textOf(operand >> 8, 1)},#${textOf(operand & 0xff, 1)}`]
  if (mnemonic === 'cop' || mnemonic === 'wdm')
    return [mnemonic, (syntax.name === '64tass' ? '#' : '') + textOf(operand, 1)]
  if (mnemonic === 'pea') return [mnemonic, (syntax.name === '64tass' ? '#' : '') + textOf(operand, 2)]
  // 64tass wants the program's bank in a 16-bit jump.
  const wantsBank =
    syntax.name === '64tass' && mnemonic[0] === 'j' && (mode === 'absolute' || mode === 'absoluteIndirectX')
  const bank = wantsBank ? address & 0xff0000 : 0
  if (bank > 0 && annotations.cpu !== '65816') return undefined
  const text = bank > 0 ? textOf(bank + operand, 3) : textOf(operand, size)
  // Merlin cannot tell that a label is in the direct page where the instruction has no longer form.
  const hasNoLonger = /ndirect/.test(mode) ? mode !== 'indirectY' : /^st[xy]$/.test(mnemonic) && mode !== 'zeroPage'
  if (
    syntax.name === 'merlin32' &&
    size === 1 &&
    hasNoLonger &&
    reference?.to.kind === 'label' &&
    reference.to.value < 0x100
  )
    return undefined
  const written = (operandForms[mode] as string).replace('*', () => text)
  if (/^[rs]mb\d/.test(mnemonic))
    return syntax.name === '64tass' ? [mnemonic.slice(0, 3), `${mnemonic[3]},${written}`] : [mnemonic, written]
  if (!/^(zeroPage|absolute|long)[XY]?$/.test(mode) || (mnemonic[0] === 'j' && syntax.name !== 'acme'))
    return [mnemonic, written]

  // An assembler that makes one pass takes a label that is still to come for 16 bits, and ACME goes on doing so.
  const isUnsure = reference && size !== 2 && (reference.to.kind === 'label' || reference.to.kind === 'preLabel')
  const hasShorter = mode !== 'absoluteY' || /^(ldx|stx|[ls]ax)$/.test(mnemonic)
  if (!hasShorter && syntax.name === 'merlin32') return [mnemonic, written]
  const isMisleading =
    reference &&
    syntax.name !== 'merlin32' &&
    (reference.shift > 0 || naturalSize(operands.valueOf(reference.to)) !== size)
  const isForced = naturalSize(operand) !== size || isUnsure || isMisleading || (size === 3 && syntax.name !== 'ca65')
  return isForced && mnemonic !== 'jsl' && mnemonic !== 'jml'
    ? syntax.force(mnemonic, written, size)
    : [mnemonic, written]
}
