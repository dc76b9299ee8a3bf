import { addEdge } from '../ir/builder.ts'
import { cloneInstruction } from '../ir/clone.ts'
import { funnelEdges, orderBlocks, terminatorOf, usersOf } from '../ir/graph.ts'
import type { IrFunction, Value } from '../ir/ir.ts'
import { entriesOf, Loops } from '../ir/loops.ts'
import type { Changed } from './rewrite.ts'

const longestTest = 16
const notCopied = new Set(['phi', 'call', 'assembly', 'safePoint'])

/**
 * Copies a loop's opening test in front of it, so that each round ends in one branch and no jump. The copy often
 * folds away. This runs while locals are still in slots, when a copy needs no phi.
 */
export function rotateLoops(fn: IrFunction): Changed {
  const users = usersOf(fn)
  let changed = false
  for (const loop of new Loops(fn.blocks).all) {
    const { header } = loop
    const { instructions, successors } = header
    if (terminatorOf(header).op !== 'branch' || successors.every((next) => loop.blocks.has(next))) continue
    const testsAtEnd = loop.latches.every((latch) => latch.successors.some((next) => !loop.blocks.has(next)))
    if (instructions.length > longestTest || testsAtEnd) continue
    if (instructions.some((it) => notCopied.has(it.op) || users[it.id]?.some((user) => user.block !== header))) continue
    if (successors.some((next) => next.instructions[0].op === 'phi')) continue
    // A loop that only polls is already as tight as it can be.
    if ([...loop.blocks].every((block) => block === header || block.instructions.length === 1)) continue

    const guard = funnelEdges(fn, entriesOf(loop), header)
    header.predecessors = header.predecessors.filter((block) => block !== guard)
    guard.successors = []
    const copies = new Map<Value, Value>()
    guard.instructions = instructions.map((instruction) => {
      const copy = cloneInstruction(fn, guard, instruction)
      copy.operands = copy.operands.map((operand) => copies.get(operand) ?? operand)
      copies.set(instruction, copy)
      return copy
    })
    for (const next of successors) addEdge(guard, next)
    for (let outer = loop.parent; outer; outer = outer.parent) outer.blocks.add(guard)
    changed = true
  }
  orderBlocks(fn)
  return changed
}
