/** The lines of assembly that the front end writes itself. */
import type { AssemblyLine, LineMode } from '../../ir/ir.ts'

export const implied = (mnemonic: string): AssemblyLine => ({ kind: 'instruction', mnemonic, mode: 'implied' })

export function instruction(mnemonic: string, mode: LineMode, symbol: string | undefined, offset = 0): AssemblyLine {
  return { kind: 'instruction', mnemonic, mode, operand: { symbol, offset, part: 'whole' } }
}

/** Where a branch or a jump goes, if it names the place. */
export function destinationOf(line: AssemblyLine): string | undefined {
  if (line.kind === 'label') return undefined
  return line.mode === 'relative' || (line.mode === 'absolute' && line.mnemonic === 'jmp')
    ? line.operand?.symbol
    : undefined
}
