import { addEdge, newInstruction } from '../ir/builder.ts'
import { dropPredecessor, instructionsOf, orderBlocks, replaceUses, splitBlock, terminatorOf } from '../ir/graph.ts'
import type { Block, Instruction, IrFunction, Value } from '../ir/ir.ts'
import { hidesControlFlow, matchesCall } from './inline.ts'
import type { Changed } from './rewrite.ts'

/** Whether all that happens after `call`, the last instruction of `block` but one, is to return its result. */
function returnsAtOnce(block: Block, call: Instruction): boolean {
  let result: Value | undefined = call.width ? call : undefined
  let end = terminatorOf(block)
  if (end.op === 'jump') {
    const [next] = block.successors
    const [first] = next.instructions
    const passesItOn = first.op === 'phi' && first.operands[next.predecessors.indexOf(block)] === result
    if (passesItOn) result = first
    end = next.instructions[+passesItOn]
  }
  return end.op === 'return' && end.operands[0] === result
}

/** Turns a function's last call of itself into a jump to its start. */
export function removeTailRecursion(fn: IrFunction): Changed {
  const calls = fn.blocks.flatMap((block) => {
    const call = block.instructions.at(-2)
    const callsItself = call?.op === 'call' && call.operands[0].op === 'global' && call.operands[0].symbol === fn.name
    return callsItself && matchesCall(fn.signature, call) && returnsAtOnce(block, call) ? call : []
  })
  // The next activation might be given a pointer into this one's slots.
  if (calls.length === 0 || fn.slots.length > 0 || fn.signature.convention === 'variadic') return false
  if (instructionsOf(fn).some(hidesControlFlow)) return false

  const [entry] = fn.blocks
  const parameters = entry.instructions.filter((it) => it.op === 'parameter')
  entry.instructions = entry.instructions.filter((it) => it.op !== 'parameter')
  const start = splitBlock(fn, entry, 0)
  const phis = parameters.map(({ width }) => newInstruction(fn, start, { op: 'phi' }, width, []))
  replaceUses(fn, new Map(parameters.map((parameter, index) => [parameter, phis[index]])))
  start.instructions.unshift(...phis)
  const jumpToStart = (block: Block, values: Value[]) => {
    block.instructions.push(newInstruction(fn, block, { op: 'jump' }, 0, []))
    addEdge(block, start)
    for (const [index, phi] of phis.entries()) phi.operands.push(values[index])
  }
  entry.instructions = parameters
  jumpToStart(entry, [...parameters])
  for (const { block, operands } of calls) {
    for (const next of block.successors.splice(0)) dropPredecessor(next, block)
    block.instructions.splice(-2)
    jumpToStart(
      block,
      parameters.flatMap((it) => (it.op === 'parameter' ? operands[it.index + 1] : [])),
    )
  }
  orderBlocks(fn)
  return true
}
