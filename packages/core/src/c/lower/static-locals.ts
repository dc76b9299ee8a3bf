/**
 * Under `static-locals`, a scalar stays an ordinary local unless the program could tell the difference: by reading it
 * before writing it, which finds the last call's value, or by keeping its address.
 */
import type { Instruction, IrFunction, Slot } from '../../ir/ir.ts'
import { globalAddress } from '../../ir/values.ts'
import type { Emitter } from './emitter.ts'

function outlivesCall({ blocks }: IrFunction, slot: Slot): boolean {
  const positionIn = ({ operands }: Instruction) => operands.findLastIndex((it) => it.op === 'slot' && it.slot === slot)
  const isAccess = (user: Instruction) => positionIn(user) === 0 && (user.op === 'load' || user.op === 'store')
  if (blocks.some(({ instructions }) => instructions.some((it) => positionIn(it) >= 0 && !isAccess(it)))) return true
  const unwritten = new Set([blocks[0]])
  for (const { instructions, successors } of unwritten) {
    const first = instructions.find(isAccess)
    if (first?.op === 'load') return true
    if (!first) for (const next of successors) unwritten.add(next)
  }
  return false
}

export function keepStaticLocals({ fn, slots, module }: Emitter): void {
  for (const [entity, slot] of slots) {
    if (!entity.staticLocal || !outlivesCall(fn, slot)) continue
    module.defineVariable(entity, 'BSS')
    for (const user of fn.blocks.flatMap(({ instructions }) => instructions)) {
      user.operands = user.operands.map((it) =>
        it.op === 'slot' && it.slot === slot ? globalAddress(module.nameOf(entity), it.offset) : it,
      )
    }
    fn.slots = fn.slots.filter((it) => it !== slot)
  }
}
