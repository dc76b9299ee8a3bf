import { type Access, isPlain, mayOverlap, writtenBy } from '../ir/addresses.ts'
import { Dominators } from '../ir/dominators.ts'
import type { Block, Instruction, IrFunction, Value } from '../ir/ir.ts'
import { isBinary, isCast, isInstruction, sameValue } from '../ir/values.ts'
import { exposureIn } from './exposure.ts'
import type { Facts } from './facts.ts'
import { type Changed, rewrite } from './rewrite.ts'

interface Known extends Access {
  readonly value: Value
}

const mostRemembered = 24

function isSame(a: Instruction, b: Instruction): boolean {
  return (
    a.op === b.op && a.width === b.width && a.operands.every((operand, index) => sameValue(operand, b.operands[index]))
  )
}

/**
 * Reuses a value that has been computed, loaded or stored before. What is known of memory never passes a join,
 * so a loop reads afresh. Comparisons are left alone: the flags are cheaper to make again than to keep.
 */
export function numberValues(fn: IrFunction, facts: Facts): Changed {
  const dominators = new Dominators(fn.blocks)
  const isExposed = exposureIn(fn, facts)
  const computed = new Map<unknown, Instruction[]>()
  const memoryAfter = new Map<Block, Known[]>()

  return rewrite(fn, (instruction) => {
    const { op, block, operands, width } = instruction
    if (isBinary(op) || isCast(op) || op === 'phi') {
      const [first] = operands
      const key =
        op === 'phi'
          ? block
          : isInstruction(first)
            ? first
            : operands[1] && isInstruction(operands[1])
              ? operands[1]
              : op
      const candidates = computed.get(key) ?? []
      const earlier = candidates.findLast((it) => isSame(it, instruction) && dominators.dominates(it.block, block))
      if (candidates.length === 0) computed.set(key, candidates)
      if (!earlier && candidates.push(instruction) > 4 * mostRemembered) candidates.shift()
      return earlier
    }

    const inherited = block.predecessors.length === 1 ? memoryAfter.get(block.predecessors[0]) : undefined
    let memory = memoryAfter.get(block) ?? inherited ?? []
    const [address, stored] = operands
    const written = writtenBy(instruction)
    let result: Value | undefined
    if (written === 'anything') memory = []
    else if (written) {
      // A write to a chip can change what any address holds, by switching banks.
      const hardware = instruction.op === 'store' && instruction.volatile && address.op === 'const' && address.value < 2
      memory = hardware ? [] : memory.filter((known) => !mayOverlap(known, written, isExposed))
      if (instruction.op === 'store' && isPlain(instruction)) memory.push({ ...written, value: stored })
    } else if (instruction.op === 'load' && isPlain(instruction)) {
      result = memory.find((known) => known.size === width && sameValue(known.address, address))?.value
      if (!result) memory = [...memory, { address, size: width, value: instruction }]
    }
    memoryAfter.set(block, memory.length > mostRemembered ? memory.slice(1) : memory)
    return result
  })
}
