import { rootOf } from '../ir/addresses.ts'
import type { Instruction, IrFunction, Slot } from '../ir/ir.ts'
import { isInstruction } from '../ir/values.ts'
import { type Facts, noFacts } from './facts.ts'
import type { Changed } from './rewrite.ts'

export function hasEffect(instruction: Instruction): boolean {
  return (
    instruction.width === 0 ||
    instruction.op === 'call' ||
    instruction.op === 'assembly' ||
    (instruction.op === 'load' && instruction.volatile)
  )
}

/** Removes instructions and slots that no effect depends on. */
export function removeDeadCode(fn: IrFunction, facts: Facts): Changed {
  // Until the program's constants are known, any pointer may turn out to be a chip's address.
  const mayReadChip = ({ op, operands }: Instruction) => facts === noFacts && op === 'load' && !rootOf(operands[0])
  const live = new Uint8Array(fn.nextId)
  const slots = new Set<Slot>()
  const work: Instruction[] = []
  const mark = (instruction: Instruction) => {
    if (!live[instruction.id]) work.push(instruction)
    live[instruction.id] = 1
  }
  for (const block of fn.blocks)
    for (const instruction of block.instructions)
      if (hasEffect(instruction) || mayReadChip(instruction)) mark(instruction)
  for (const instruction of work) {
    for (const operand of instruction.operands) {
      if (isInstruction(operand)) mark(operand)
      else if (operand.op === 'slot') slots.add(operand.slot)
    }
  }
  let changed = false
  for (const block of fn.blocks) {
    const kept = block.instructions.filter(({ id }) => live[id])
    changed ||= kept.length < block.instructions.length
    block.instructions = kept
  }
  fn.slots = fn.slots.filter((slot) => slots.has(slot))
  return changed
}
