import { impliedLine, memoryLine } from './emit.ts'
import type { Line } from './lines.ts'
import { atSymbol, type MemoryOperand } from './operands.ts'

/** `rts` after `pha` is a jump table's. */
function leavesFunction(line: Line, previous: Line | undefined): boolean {
  if (line.kind !== 'instruction') return false
  if (line.mnemonic === 'rts') return previous?.kind !== 'instruction' || previous.mnemonic !== 'pha'
  return line.mnemonic === 'rti' || (line.mnemonic === 'jmp' && line.operand?.label === undefined)
}

/**
 * Makes a function that may be an interrupt handler put back the zero page and frames that it shares with the code
 * that it interrupts. Every way out counts, since handlers often end in an inline `rti` or `jmp $EA31`.
 * The registers are the caller's to save, as under cc65; these lines change none.
 */
export function protectShared(lines: readonly Line[], shared: readonly MemoryOperand[], area: string): readonly Line[] {
  if (shared.length === 0) return lines
  const copyAll = (saves: boolean): Line[] => [
    impliedLine('pha'),
    ...shared.flatMap((place, index) => {
      const [from, to] = saves ? [place, atSymbol(area, index)] : [atSymbol(area, index), place]
      return [memoryLine('lda', from), memoryLine('sta', to)]
    }),
    impliedLine('pla'),
  ]
  return [
    ...copyAll(true),
    ...lines.flatMap((line, index) => (leavesFunction(line, lines[index - 1]) ? [...copyAll(false), line] : line)),
  ]
}
