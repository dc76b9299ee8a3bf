/** The variables that a loop steps by a constant, and the values that follow them. */
import { phisOf } from '../ir/graph.ts'
import type { Block, Instruction, Value } from '../ir/ir.ts'
import type { Loop } from '../ir/loops.ts'
import { isInstruction, signed } from '../ir/values.ts'

export interface Counter {
  readonly phi: Instruction
  readonly next: Instruction
  readonly initial: Value
  readonly step: number
}

/** The loop must have a preheader. */
export function countersOf({ header, blocks }: Loop<Block>): Counter[] {
  const entry = header.predecessors.findIndex((block) => !blocks.has(block))
  return phisOf(header).flatMap((phi) => {
    const [next, ...others] = phi.operands.filter((_, index) => index !== entry)
    if (next.op !== 'add' || next.operands[0] !== phi || others.some((other) => other !== next)) return []
    const [, step] = next.operands
    return step.op === 'const' ? { phi, next, initial: phi.operands[entry], step: signed(step.value, step.width) } : []
  })
}

export function isInvariant(value: Value, loop: Loop<Block>): boolean {
  return !isInstruction(value) || !loop.blocks.has(value.block)
}
