import { objectOf, rootOf } from '../ir/addresses.ts'
import { newInstruction } from '../ir/builder.ts'
import { instructionsOf, replaceUses } from '../ir/graph.ts'
import type { IrFunction, Value } from '../ir/ir.ts'
import { isInstruction } from '../ir/values.ts'
import { overlap } from '../source/ranges.ts'
import type { Facts } from './facts.ts'
import type { Changed } from './rewrite.ts'

/** Turns `memset` and `memcpy` of a page or less, at fixed addresses, into loops that are smaller than the call. */
export function expandIntrinsics(fn: IrFunction, facts: Facts): Changed {
  const { io, rom } = facts.platform
  const isPlainRam = (start: number, size: number) =>
    ![...io, ...rom].some((it) => overlap(it, { start, end: start + size }))
  const replacements = new Map<Value, Value>()
  for (const call of instructionsOf(fn)) {
    const [callee, target, source, size] = call.operands
    if (call.op !== 'call' || callee.op !== 'global' || call.operands.length !== 4 || call.width !== 2) continue
    if (size.op !== 'const' || size.value > 0x100 || isInstruction(target) || source.width !== 2) continue
    const { block } = call
    const made = []
    if (callee.symbol === '_memset') {
      made.push(newInstruction(fn, block, { op: 'trunc' }, 1, [source]))
      made.push(newInstruction(fn, block, { op: 'fill', size: size.value }, 0, [target, made[0]]))
    } else if (callee.symbol === '_memcpy' && !isInstruction(source)) {
      // Programs scroll the screen with `memcpy`, and count on the order in which the library's copies.
      const [to, from] = [target, source].map((it) => rootOf(it)).map((root) => root && objectOf(root))
      if (to !== from) made.push(newInstruction(fn, block, { op: 'copy', size: size.value }, 0, [target, source]))
    }
    const addresses = callee.symbol === '_memset' ? [target] : [target, source]
    const isInRam = addresses.every((it) => it.op !== 'const' || isPlainRam(it.value, size.value))
    if (made.length === 0 || !isInRam || facts.function(callee.symbol) || !facts.isLibrary(callee.symbol)) continue
    block.instructions.splice(block.instructions.indexOf(call), 1, ...made)
    replacements.set(call, target)
  }
  replaceUses(fn, replacements)
  return replacements.size > 0
}
