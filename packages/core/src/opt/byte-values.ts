/** Carries across calls the knowledge that an `int` only ever holds a byte. */
import { newInstruction } from '../ir/builder.ts'
import { instructionsOf, replaceUses } from '../ir/graph.ts'
import type { Instruction, IrFunction } from '../ir/ir.ts'
import type { Callees } from './callees.ts'
import type { Facts } from './facts.ts'
import { matchesCall } from './inline.ts'
import type { Changed } from './rewrite.ts'

/** Cuts such parameters and results to a byte and widens them again, which narrowing then makes use of. */
export function assumeBytes(fn: IrFunction, facts: Facts, callees: Callees): Changed {
  const byteArguments = facts.function(fn.name)?.byteArguments ?? []
  const isByte = (value: Instruction) => {
    if (value.width < 2) return false
    if (value.op === 'parameter') return byteArguments[value.index]
    const [target] = value.operands
    const isDirect = value.op === 'call' && target.op === 'global' && !facts.reenters(fn.name, target.symbol)
    const signature = isDirect ? callees.returningByte(target.symbol) : undefined
    return signature !== undefined && matchesCall(signature, value)
  }
  const cuts = instructionsOf(fn)
    .filter(isByte)
    .map((value) => {
      const cut = newInstruction(fn, value.block, { op: 'trunc' }, 1, [value])
      return { value, cut, widened: newInstruction(fn, value.block, { op: 'zext' }, value.width, [cut]) }
    })
  replaceUses(fn, new Map(cuts.map(({ value, widened }) => [value, widened])))
  for (const { value, cut, widened } of cuts)
    value.block.instructions.splice(value.block.instructions.indexOf(value) + 1, 0, cut, widened)
  return cuts.length > 0
}
