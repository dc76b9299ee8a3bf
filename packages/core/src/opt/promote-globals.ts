import { isPlain, rootOf, writtenBy } from '../ir/addresses.ts'
import { newInstruction } from '../ir/builder.ts'
import { funnelEdges, instructionsOf, orderBlocks, phisOf, usersOf } from '../ir/graph.ts'
import type { Block, Instruction, IrFunction, Value } from '../ir/ir.ts'
import { entriesOf, type Loop } from '../ir/loops.ts'
import { changeHomes } from '../ir/origins.ts'
import { globalAddress, slotAddress } from '../ir/values.ts'
import { exposureIn } from './exposure.ts'
import type { Facts } from './facts.ts'
import { loopsWithPreheaders } from './hoist.ts'
import type { Changed } from './rewrite.ts'

/**
 * Keeps a global that a loop steps in a local while the loop runs, so that it can be narrowed and live in X or Y.
 * Programs written for cc65 make most of their counters global, since there that is quicker.
 */
export function promoteGlobals(fn: IrFunction, facts: Facts): Changed {
  const isStep = ({ op, operands: [address, value] }: Instruction) =>
    op === 'store' && address.op === 'global' && value.op === 'add' && value.operands[1].op === 'const'
  if (!instructionsOf(fn).some(isStep)) return false
  const loops = loopsWithPreheaders(fn)
  const isExposed = exposureIn(fn, facts)
  const users = usersOf(fn)
  const copy = (block: Block, at: number, from: Value, to: Value, width: number) => {
    const load = newInstruction(fn, block, { op: 'load', volatile: false }, width, [from])
    block.instructions.splice(at, 0, load, newInstruction(fn, block, { op: 'store', volatile: false }, 0, [to, load]))
  }

  const promote = (loop: Loop<Block>): Changed => {
    const body = instructionsOf(loop)
    if (body.some((it) => writtenBy(it) === 'anything')) return false
    // A tally gains nothing. What does is a variable that the loop tests, indexes with or points through.
    const matters = (value: Value, depth = 3): boolean =>
      value.op !== 'const' &&
      'id' in value &&
      depth > 0 &&
      (users[value.id] ?? []).some((user) =>
        user.op === 'store'
          ? user.operands[0] === value
          : user.op === 'load' || user.op === 'branch' || matters(user, depth - 1),
      )
    const exits: Block[] = []
    for (const step of body.filter(isStep)) {
      const [address, { width }] = step.operands
      if (address.op !== 'global' || isExposed(address)) continue
      const { shared, size } = facts.variable(address.symbol)
      const accesses = body.filter((it) =>
        it.operands.some((operand) => operand.op === 'global' && operand.symbol === address.symbol),
      )
      const isWhole = (it: Instruction) =>
        (it.op === 'load' || it.op === 'store') &&
        isPlain(it) &&
        rootOf(it.operands[0])?.offset === 0 &&
        (it.width || it.operands[1].width) === width
      if (shared || size !== width || !accesses.every(isWhole) || !accesses.some((it) => matters(it, 4))) continue

      if (exits.length === 0) {
        const targets = new Set(
          [...loop.blocks].flatMap(({ successors }) => successors.filter((it) => !loop.blocks.has(it))),
        )
        for (const target of targets)
          exits.push(
            funnelEdges(
              fn,
              target.predecessors.filter((it) => loop.blocks.has(it)),
              target,
            ),
          )
        if (exits.length === 0) return false
      }
      const slot = { name: `${address.symbol}.${step.id}`, size: width }
      fn.slots.push(slot)
      const variable = globalAddress(address.symbol)
      const local = slotAddress(slot)
      for (const access of accesses) access.operands[0] = local
      if (fn.trace) changeHomes(body, (homes) => new Map(homes).set(address.symbol, { address: local }))
      copy(entriesOf(loop)[0], -1, variable, local, width)
      for (const exit of exits) copy(exit, phisOf(exit).length, local, variable, width)
    }
    return exits.length > 0
  }
  // A loop inside one that has been done is left alone: its blocks are no longer those that were found.
  const done = new Set<Loop<Block> | undefined>()
  for (const loop of loops.all) if ((loop.parent && done.has(loop.parent)) || promote(loop)) done.add(loop)
  orderBlocks(fn)
  return done.size > 0
}
