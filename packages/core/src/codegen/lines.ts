/** Finished code and data as lines. The object writer encodes them; assembly text is another view of the same lines. */
import type { AssemblyLine, AssemblyOperand, LineMode } from '../ir/ir.ts'
import { cpus } from '../isa/cpus.ts'
import { operandSize } from '../isa/opcodes.ts'
import type { Atom } from '../object/object-file.ts'
import type { Span } from '../source/source-file.ts'
import { inverse, isBranch } from './code.ts'

export type Line =
  | AssemblyLine
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  /** One byte of an address, or both. */
  | { readonly kind: 'address'; readonly operand: AssemblyOperand }
  | { readonly kind: 'space'; readonly size: number }
  | { readonly kind: 'safePoint'; readonly name: string }

/** One function or variable. */
export interface Piece {
  readonly atom: Atom
  readonly segment: string
  readonly zeroPage: boolean
  readonly alignment: number
  readonly exported: boolean
  readonly lines: readonly Line[]
  /** The symbols that it defines, at their offsets. */
  readonly symbols: readonly { readonly name: string; readonly offset: number }[]
  readonly span?: Span
}

/** The 6502's opcode, or else the 65C02's, or else an undocumented one from inline assembly. */
export function opcodeOf(mnemonic: string, mode: LineMode): number | undefined {
  return opcodeOn('6502', mnemonic, mode) ?? opcodeOn('65C02', mnemonic, mode) ?? opcodeOn('6502X', mnemonic, mode)
}

export function opcodeOn(cpu: string, mnemonic: string, mode: LineMode): number | undefined {
  return cpus.get(cpu)?.instructions.get(mnemonic)?.[mode]
}

const operandSizes = { ...operandSize, zeroPageIndirect: 1, absoluteIndirectX: 2 }

const symbolsByLines = new WeakMap<readonly Line[], readonly string[]>()

/** The symbols that the lines name. */
export function symbolsIn(lines: readonly Line[]): readonly string[] {
  let symbols = symbolsByLines.get(lines)
  if (!symbols) {
    const found = new Set<string>()
    for (const line of lines)
      if ((line.kind === 'instruction' || line.kind === 'address') && line.operand?.symbol)
        found.add(line.operand.symbol)
    symbols = [...found]
    symbolsByLines.set(lines, symbols)
  }
  return symbols
}

export function sizeOf(line: Line): number {
  switch (line.kind) {
    case 'instruction':
      return 1 + operandSizes[line.mode]
    case 'bytes':
      return line.bytes.length
    case 'address':
      return line.operand.part === 'whole' ? 2 : 1
    case 'space':
      return line.size
    default:
      return 0
  }
}

export function toLabel(mnemonic: string, label: string): Line {
  return {
    kind: 'instruction',
    mnemonic,
    mode: isBranch(mnemonic) || mnemonic === 'bra' ? 'relative' : 'absolute',
    operand: { label, offset: 0, part: 'whole' },
  }
}

export function labelOffsets(lines: readonly Line[]): Map<string, number> {
  const offsets = new Map<string, number>()
  let offset = 0
  for (const line of lines) {
    if (line.kind === 'label') offsets.set(line.name, offset)
    offset += sizeOf(line)
  }
  return offsets
}

function isInReach(
  { mode, operand }: Line & { kind: 'instruction' },
  end: number,
  labels: Map<string, number>,
): boolean {
  if (mode !== 'relative' || operand?.label === undefined) return true
  const distance = (labels.get(operand.label) ?? end) + operand.offset - end
  return distance >= -128 && distance <= 127
}

/** Turns each branch that cannot reach its label into the opposite branch over a jump. */
export function relaxBranches(original: readonly Line[]): readonly Line[] {
  let lines = original
  let made = 0
  for (let before = -1; before !== made; ) {
    before = made
    const labels = labelOffsets(lines)
    const relaxed: Line[] = []
    let offset = 0
    for (const line of lines) {
      offset += sizeOf(line)
      if (line.kind !== 'instruction' || isInReach(line, offset, labels)) {
        relaxed.push(line)
        continue
      }
      const name = `.far${made++}`
      const jump: Line = { ...line, mnemonic: 'jmp', mode: 'absolute' }
      if (isBranch(line.mnemonic)) relaxed.push(toLabel(inverse[line.mnemonic], name), jump, { kind: 'label', name })
      else relaxed.push(jump)
    }
    lines = relaxed
  }
  return lines
}
