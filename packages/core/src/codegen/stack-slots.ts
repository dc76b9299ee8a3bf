import { newInstruction } from '../ir/builder.ts'
import { instructionsOf } from '../ir/graph.ts'
import type { Instruction, IrFunction, Slot } from '../ir/ir.ts'
import { constant } from '../ir/values.ts'

/** Moves the slots of a function that can be re-entered to the software stack, and returns their size. */
export function moveSlotsToStack(fn: IrFunction): number {
  const offsets = new Map<Slot, number>()
  let size = 0
  for (const slot of fn.slots.toSorted((a, b) => a.size - b.size)) {
    offsets.set(slot, size)
    size += slot.size
  }
  if (size === 0) return 0
  const [entry] = fn.blocks
  const frame = newInstruction(fn, entry, { op: 'frame', size }, 2, [])
  for (const user of instructionsOf(fn)) {
    user.operands = user.operands.map((operand, index): Instruction | typeof operand => {
      if (operand.op !== 'slot') return operand
      const block = user.op === 'phi' ? user.block.predecessors[index] : user.block
      const offset = constant((offsets.get(operand.slot) ?? 0) + operand.offset, 2)
      const address = newInstruction(fn, block, { op: 'add' }, 2, [frame, offset])
      block.instructions.splice(user.op === 'phi' ? -1 : block.instructions.indexOf(user), 0, address)
      return address
    })
  }
  entry.instructions.unshift(frame)
  fn.slots = []
  return size
}
