import { Dominators } from '../ir/dominators.ts'
import { phisOf, usersOf } from '../ir/graph.ts'
import type { Block, Instruction, IrFunction } from '../ir/ir.ts'
import { isBinary, isCast, isCompare, isInstruction } from '../ir/values.ts'

/**
 * Delays computing a value: into the one branch that needs it, and a step such as `i + 1` to just before its first
 * use. The old value is then dead when the new one is made, so the two can share a place and the step becomes `inc`.
 */
export function sinkValues(fn: IrFunction): void {
  const users = usersOf(fn)
  const dominators = new Dominators(fn.blocks)
  const placesOfUse = (value: Instruction): Block[] =>
    (users[value.id] ?? []).flatMap((user) =>
      user.op === 'phi' ? user.block.predecessors.filter((_, at) => user.operands[at] === value) : user.block,
    )
  for (const block of fn.blocks) {
    const { instructions } = block
    const branches = block.successors.filter((next) => next.predecessors.length === 1)
    for (let index = instructions.length - 2; index >= 0; index--) {
      const instruction = instructions[index]
      const { op, operands } = instruction
      if (!isBinary(op) && !isCast(op) && !isCompare(op)) continue
      const places = placesOfUse(instruction)
      const home = branches.find((next) => places.every((place) => dominators.dominates(next, place)))
      const isStep = (op === 'add' && operands[1].op === 'const') || op === 'zext' || op === 'trunc'
      const feedsOnLoad = operands.some((it) => isInstruction(it) && it.op === 'load' && it.block === block)
      if (home && !feedsOnLoad) {
        instructions.splice(index, 1)
        instruction.block = home
        home.instructions.splice(phisOf(home).length, 0, instruction)
      } else if (isStep && !feedsOnLoad) {
        let to = index
        while (to + 2 < instructions.length && !instructions[to + 1].operands.includes(instruction)) to++
        instructions.copyWithin(index, index + 1, to + 1)
        instructions[to] = instruction
      }
    }
  }
}
