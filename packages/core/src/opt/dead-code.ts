import { rootOf } from '../ir/addresses.ts'
import { instructionsOf } from '../ir/graph.ts'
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
  const live: boolean[] = new Array(fn.nextId).fill(false)
  const slots = new Set<Slot>()
  const all = instructionsOf(fn)
  const work = all.filter((instruction) => hasEffect(instruction) || mayReadChip(instruction))
  for (let at = 0; at < work.length; at++) live[work[at].id] = true
  for (let at = 0; at < work.length; at++) {
    const { operands } = work[at]
    for (let index = 0; index < operands.length; index++) {
      const operand = operands[index]
      if (operand.op === 'slot') slots.add(operand.slot)
      else if (isInstruction(operand) && !live[operand.id]) {
        live[operand.id] = true
        work.push(operand)
      }
    }
  }
  const changed = all.some(({ id }) => !live[id])
  if (changed) for (const block of fn.blocks) block.instructions = block.instructions.filter(({ id }) => live[id])
  fn.slots = fn.slots.filter((slot) => slots.has(slot))
  return changed
}
