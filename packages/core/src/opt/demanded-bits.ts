import { instructionsOf } from '../ir/graph.ts'
import type { Instruction, IrFunction } from '../ir/ir.ts'
import { isInstruction, maskOf } from '../ir/values.ts'
import { hasEffect } from './dead-code.ts'

const all = -1

/** Carries go upward only, so a sum needs its operands' bits up to the highest that is wanted of it. */
function upToHighest(bits: number): number {
  return bits === 0 ? 0 : all >>> Math.clz32(bits)
}

function neededOf({ op, operands }: Instruction, index: number, wanted: number): number {
  const other = operands[1]
  const fixed = other?.op === 'const' ? other.value : undefined
  const signBit = 1 << (operands[0].width * 8 - 1)
  switch (op) {
    case 'add':
    case 'sub':
    case 'mul':
      return upToHighest(wanted)
    case 'and':
      return wanted & (fixed ?? all)
    case 'or':
    case 'xor':
    case 'phi':
    case 'trunc':
    case 'zext':
      return wanted
    case 'sext':
      return wanted & ~maskOf(operands[0].width) ? wanted | signBit : wanted
    case 'shl':
      return index === 1 ? all : fixed === undefined ? upToHighest(wanted) : wanted >>> fixed
    case 'lshr':
    case 'ashr':
      return fixed === undefined ? all : (wanted << fixed) | (op === 'ashr' ? signBit : 0)
    default:
      return all
  }
}

/** For each instruction, by id, the bits of its result that can change what the program does. */
export function demandedBits(fn: IrFunction): Uint32Array {
  const demanded = new Uint32Array(fn.nextId)
  const work = instructionsOf(fn).filter(hasEffect)
  for (let user = work.pop(); user; user = work.pop()) {
    for (const [index, operand] of user.operands.entries()) {
      if (!isInstruction(operand)) continue
      const before = demanded[operand.id]
      demanded[operand.id] |= neededOf(user, index, demanded[user.id]) & maskOf(operand.width)
      if (demanded[operand.id] !== before) work.push(operand)
    }
  }
  return demanded
}
