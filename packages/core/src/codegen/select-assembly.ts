import { instructionsOf } from '../ir/graph.ts'
import type { AssemblyLine, Instruction, IrFunction } from '../ir/ir.ts'
import { isRuntimeZeroPage, registersAndFlags, scratch, sreg } from './cells.ts'
import type { Byte } from './operands.ts'
import { putInRegisters, takeFromRegisters } from './select-calls.ts'
import type { Selection } from './selection.ts'

function reachesScratch(line: AssemblyLine): boolean {
  return line.kind === 'instruction' && (line.mnemonic === 'jsr' || isRuntimeZeroPage(line.operand?.symbol ?? ''))
}

export function assembly(s: Selection, { lines, operands, width }: Instruction & { op: 'assembly' }): readonly Byte[] {
  const uses = putInRegisters(s, operands.length > 0 ? s.bytes(operands[0]) : [])
  const defines = [...registersAndFlags, ...(lines.some(reachesScratch) ? scratch : width > 2 ? sreg : [])]
  s.emit('assembly', undefined, { lines, uses, defines })
  return takeFromRegisters(s, width)
}

/** Whether the front end may have made inline assembly write sreg, which an interrupt handler must then put back. */
export function passesThroughSreg(fn: IrFunction): boolean {
  return instructionsOf(fn).some(({ op, width }) => op === 'assembly' && width === 4)
}
