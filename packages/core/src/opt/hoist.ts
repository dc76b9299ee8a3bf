import { type Access, isPlain, mayOverlap, rootOf, writtenBy } from '../ir/addresses.ts'
import { funnelEdges, insertBeforeTerminator, instructionsOf, orderBlocks } from '../ir/graph.ts'
import type { Block, Instruction, IrFunction } from '../ir/ir.ts'
import { entriesOf, type Loop, Loops } from '../ir/loops.ts'
import { isBinary, isCast, isInstruction } from '../ir/values.ts'
import { exposureIn } from './exposure.ts'
import type { Facts } from './facts.ts'
import type { Changed } from './rewrite.ts'

const costly = new Set(['mul', 'udiv', 'sdiv', 'urem', 'srem'])

/** The loops of `fn`, each given one block that leads into it and nowhere else. */
export function loopsWithPreheaders(fn: IrFunction): Loops<Block> {
  const loops = new Loops(fn.blocks)
  const count = fn.blocks.length
  for (const loop of loops.all) {
    const entries = entriesOf(loop)
    if (entries.length > 1 || entries[0].successors.length > 1) funnelEdges(fn, entries, loop.header)
  }
  if (fn.blocks.length === count) return loops
  orderBlocks(fn)
  return new Loops(fn.blocks)
}

/** Nothing may be live at a safe point, and what is live across a recursive call has to be saved. */
export function pinsValues(instruction: Instruction, fn: IrFunction, facts: Facts): boolean {
  if (instruction.op !== 'call') return instruction.op === 'safePoint'
  const [callee] = instruction.operands
  return (
    instruction.safePoint !== undefined || facts.reenters(fn.name, callee.op === 'global' ? callee.symbol : undefined)
  )
}

/** Moves what is the same in every round out of its loop. */
export function hoistInvariants(fn: IrFunction, facts: Facts): Changed {
  const loops = loopsWithPreheaders(fn)
  if (loops.all.length === 0) return false
  const isExposed = exposureIn(fn, facts)

  const hoist = (loop: Loop<Block>): Changed => {
    const body = instructionsOf({ blocks: fn.blocks.filter((block) => loop.blocks.has(block)) })
    if (body.some((it) => pinsValues(it, fn, facts))) return false
    const writes = body.flatMap((instruction) => writtenBy(instruction) ?? [])
    const isSteady = (read: Access) => {
      const root = rootOf(read.address)
      if (root?.op === 'global' && facts.variable(root.symbol).constant) return true
      if (!root || isExposed(root)) return false
      return writes.every((write) => write !== 'anything' && !mayOverlap(read, write, isExposed))
    }
    const invariant = new Set<Instruction>()
    for (const instruction of body) {
      const { op, operands, block, width } = instruction
      if (operands.some((it) => isInstruction(it) && loop.blocks.has(it.block) && !invariant.has(it))) continue
      if (instruction.op === 'load') {
        if (!isPlain(instruction) || !isSteady({ address: operands[0], size: width })) continue
      } else if (costly.has(op)) {
        const everyRound = loop.latches.every((latch) => loops.dominators.dominates(block, latch))
        if (!everyRound || (op !== 'mul' && operands[1].op !== 'const')) continue
      } else if (!isBinary(op) && !isCast(op)) continue
      invariant.add(instruction)
    }
    // A plain variable is as quick to read where it is as from a copy, unless it is a pointer or feeds a sum.
    const worthwhile = new Set<Instruction>()
    for (const user of body.toReversed()) {
      const isFree =
        user.op === 'zext' || user.op === 'trunc' || (user.op === 'load' && !isInstruction(user.operands[0]))
      if (invariant.has(user) && !isFree) worthwhile.add(user)
      const address = user.op === 'load' || user.op === 'store' ? user.operands[0] : undefined
      const parts =
        address?.op === 'add' ? address.operands.flatMap((it) => (it.op === 'add' ? it.operands : it)) : [address]
      for (const operand of worthwhile.has(user) ? user.operands : parts) {
        if (operand && isInstruction(operand) && invariant.has(operand)) worthwhile.add(operand)
      }
    }
    if (worthwhile.size === 0) return false
    for (const block of loop.blocks) block.instructions = block.instructions.filter((it) => !worthwhile.has(it))
    const [preheader] = entriesOf(loop)
    for (const instruction of body) if (worthwhile.has(instruction)) insertBeforeTerminator(preheader, instruction)
    return true
  }
  return loops.all.toReversed().map(hoist).includes(true)
}
