import type { IrFunction } from '../ir/ir.ts'
import { impliedLine, memoryLine } from './emit.ts'
import { type Line, toLabel } from './lines.ts'
import { atSymbol, type MemoryOperand } from './operands.ts'

/** `rts` after `pha` is a jump table's. */
export function leavesFunction(line: Line, previous: Line | undefined): boolean {
  if (line.kind !== 'instruction') return false
  if (line.mnemonic === 'rts') return previous?.kind !== 'instruction' || previous.mnemonic !== 'pha'
  return line.mnemonic === 'rti' || (line.mnemonic === 'jmp' && line.operand?.label === undefined)
}

/**
 * Makes a function that may be an interrupt handler put back the zero page and frames that it shares with the code
 * that it interrupts. Every way out counts, since handlers often end in an inline `rti` or `jmp $EA31`.
 * The registers are the caller's to save, as under cc65; these lines change none.
 *
 * A handler that `recurses` counts its activations in the byte after the copies, and only the outermost does this.
 */
export function protectShared(
  lines: readonly Line[],
  shared: readonly MemoryOperand[],
  area: string,
  recurses: boolean,
): readonly Line[] {
  if (shared.length === 0) return lines
  const depth = atSymbol(area, shared.length)
  const ifOutermost = (name: string, copies: Line[]): Line[] => [
    memoryLine('lda', depth),
    toLabel('bne', name),
    ...copies,
    { kind: 'label', name },
  ]
  const copy = (from: MemoryOperand, to: MemoryOperand) => [memoryLine('lda', from), memoryLine('sta', to)]
  const saves = shared.flatMap((place, index) => copy(place, atSymbol(area, index)))
  const restores = shared.flatMap((place, index) => copy(atSymbol(area, index), place))
  const save = recurses ? [...ifOutermost('.saved', saves), memoryLine('inc', depth)] : saves
  const restore = (at: number) =>
    recurses ? [memoryLine('dec', depth), ...ifOutermost(`.restored${at}`, restores)] : restores
  const keepingA = (inner: Line[]) => [impliedLine('pha'), ...inner, impliedLine('pla')]
  return [
    ...keepingA(save),
    ...lines.flatMap((line, at) => (leavesFunction(line, lines[at - 1]) ? [...keepingA(restore(at)), line] : line)),
  ]
}

/** Gives a function with the `interrupt` attribute its way in and out. An interrupt does not leave decimal mode. */
export function asHandler({ interrupt }: IrFunction, lines: readonly Line[]): readonly Line[] {
  if (!interrupt) return lines
  const each = (mnemonics: string) => mnemonics.split(' ').map(impliedLine)
  const { exit } = interrupt
  const entry = each(exit === undefined ? 'pha txa pha tya pha cld' : 'cld')
  const leave = exit === undefined ? each('pla tay pla tax pla rti') : [memoryLine('jmp', atSymbol(undefined, exit))]
  const returns = (line: Line, at: number) =>
    line.kind === 'instruction' && line.mnemonic === 'rts' && leavesFunction(line, lines[at - 1])
  return [...entry, ...lines.flatMap((line, at) => (returns(line, at) ? leave : line))]
}
