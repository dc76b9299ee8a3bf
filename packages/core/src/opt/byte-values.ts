/** Carries across calls the knowledge that an `int` only ever holds a byte. */
import { newInstruction } from '../ir/builder.ts'
import { instructionsOf, replaceUses, terminatorOf } from '../ir/graph.ts'
import type { Instruction, IrFunction, Value } from '../ir/ir.ts'
import type { Facts } from './facts.ts'
import { type Bodies, matchesCall } from './inline.ts'
import type { Changed } from './rewrite.ts'

/** By its form alone, which is enough once a function has been narrowed. */
export function isPlainlyByte(value: Value): boolean {
  return value.op === 'const' ? value.value < 0x100 : value.op === 'zext' && value.operands[0].width === 1
}

function returnsByte({ blocks }: IrFunction): boolean {
  const ends = blocks.map(terminatorOf).filter(({ op }) => op === 'return')
  return ends.every(({ operands }) => isPlainlyByte(operands[0]))
}

/** Cuts such parameters and results to a byte and widens them again, which narrowing then makes use of. */
export function assumeBytes(fn: IrFunction, facts: Facts, bodies: Bodies): Changed {
  const byteArguments = facts.function(fn.name)?.byteArguments ?? []
  const isByte = (value: Instruction) => {
    if (value.width < 2) return false
    if (value.op === 'parameter') return byteArguments[value.index]
    const [target] = value.operands
    const isDirect = value.op === 'call' && target.op === 'global' && !facts.reenters(fn.name, target.symbol)
    const callee = isDirect ? bodies(target.symbol) : undefined
    return callee !== undefined && matchesCall(callee, value) && returnsByte(callee)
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
