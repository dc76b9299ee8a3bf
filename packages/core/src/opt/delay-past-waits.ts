/**
 * In `line[length++] = cgetc()` the address comes first, and would be live across the call, which then could not be a
 * safe point. Where the callee cannot tell, all that is done for the address is moved after the call.
 */
import { objectOf, rootOf } from '../ir/addresses.ts'
import { usersOf } from '../ir/graph.ts'
import type { Instruction, IrFunction, Value } from '../ir/ir.ts'
import { isComputable } from '../ir/origins.ts'
import { isInstruction } from '../ir/values.ts'
import { exposureIn } from './exposure.ts'
import type { Facts } from './facts.ts'
import type { Changed } from './rewrite.ts'

/** `instructions`, and those of their block that they are computed from. */
function withOperands(instructions: readonly Instruction[]): Set<Instruction> {
  const all = new Set(instructions)
  for (const { operands, block } of all)
    for (const operand of operands) if (isInstruction(operand) && operand.block === block) all.add(operand)
  return all
}

/** For a function whose calls have been given their safe points, and whose locals are still in slots. */
export function delayPastWaits(fn: IrFunction, facts: Facts): Changed {
  const users = usersOf(fn)
  const isExposed = exposureIn(fn, facts)
  const isUnseenBy = (callee: string, it: Instruction) => {
    if (it.op !== 'load' && it.op !== 'store') return isComputable(it)
    const root = rootOf(it.operands[0])
    if (it.volatile || !root || isExposed(root)) return false
    return root.op === 'slot' || !(facts.variable(root.symbol).shared || facts.reaches(callee, root.symbol))
  }

  const delayPast = (call: Instruction, callee: string): Changed => {
    const { instructions } = call.block
    const at = instructions.indexOf(call)
    const upToCall = new Set(instructions.slice(0, at + 1))
    const isLive = (it: Instruction) => it !== call && users[it.id]?.some((user) => !upToCall.has(user))
    const held = withOperands([...upToCall].filter(isLive))
    const start = instructions.findIndex((it) => held.has(it))
    if (start < 0) return false
    const forCall = withOperands([call])
    const stretch = instructions.slice(start, at)
    const staying = stretch.filter((it) => forCall.has(it))
    const moving = stretch.filter((it) => !forCall.has(it))
    // What is read for the arguments must not be what the delayed code writes. That is private, so it is read by name.
    const mayStay = (it: Instruction) =>
      isComputable(it) ||
      (it.op === 'load' &&
        !moving.some(({ op, operands }) => op === 'store' && isSameVariable(operands[0], it.operands[0])))
    if (staying.some((it) => held.has(it) || !mayStay(it)) || !moving.every((it) => isUnseenBy(callee, it)))
      return false
    instructions.splice(start, at + 1 - start, ...staying, call, ...moving)
    return true
  }

  let changed = false
  for (const call of fn.blocks.flatMap(({ instructions }) => instructions)) {
    const [callee] = call.operands
    if (call.op === 'call' && call.safePoint && callee.op === 'global')
      changed = delayPast(call, callee.symbol) || changed
  }
  return changed
}

function isSameVariable(a: Value, b: Value): boolean {
  const first = rootOf(a)
  const second = rootOf(b)
  return !!first && !!second && objectOf(first) === objectOf(second)
}
