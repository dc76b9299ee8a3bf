import { newInstruction } from '../ir/builder.ts'
import { cloneInstruction } from '../ir/clone.ts'
import { insertBeforeTerminator, instructionsOf, phisOf, replaceUses, usersOf } from '../ir/graph.ts'
import type { Block, Instruction, IrFunction, Value } from '../ir/ir.ts'
import { entriesOf, type Loop, type Loops } from '../ir/loops.ts'
import { constant, isCompare, isInstruction, maskOf, signed } from '../ir/values.ts'
import type { Facts } from './facts.ts'
import { loopsWithPreheaders, pinsValues } from './hoist.ts'
import { type Counter, countersOf, isInvariant } from './induction.ts'
import { Ranges } from './ranges.ts'
import type { Changed } from './rewrite.ts'

/** Each needs a place of its own, and zero page is short. */
const mostPerLoop = 4

function cyclesOf({ op, width, operands: [, right] }: Instruction): number {
  const factor = right?.op === 'const' ? right.value : 0
  if (op === 'shl') return Math.min(factor % 8, 5) * (width === 1 ? 2 : 7) + 3 * width
  if (op === 'mul') return (width === 1 ? 2 : 7) * Math.log2(factor) + 9 * width
  return op === 'add' || op === 'sub' ? 8 * width : 0
}

const cyclesToStep = (width: number, step: number) => (Math.abs(step) === 1 ? 5 : 8) + 5 * (width - 1)

/** How much each value that follows `counter` grows in a round. */
function stepsIn(
  body: readonly Instruction[],
  counter: Counter,
  loop: Loop<Block>,
  loops: Loops<Block>,
  ranges: () => Ranges,
) {
  const steps = new Map<Value, number>([[counter.phi, counter.step]])
  for (const instruction of body) {
    const { op, operands, width, block } = instruction
    if (op === 'phi' || !operands.some((it) => steps.has(it))) continue
    const [left, right] = operands.map((it) => (isInvariant(it, loop) ? 0 : (steps.get(it) ?? Number.NaN)))
    const factor = operands[1]?.op === 'const' ? operands[1].value : Number.NaN
    let step = Number.NaN
    if (op === 'add' || op === 'sub') step = op === 'add' ? left + right : left - right
    else if (op === 'mul' || op === 'shl') step = left * (op === 'mul' ? factor : 2 ** factor)
    else if (op === 'trunc') step = left
    else if (op === 'zext' && loop.latches.every((latch) => loops.dominators.dominates(block, latch))) {
      // It follows only if the narrow value never wraps round.
      const { low, high } = ranges().unsignedAt(operands[0], block)
      if (high - low + Math.abs(left) <= maskOf(operands[0].width)) step = left
    }
    if (Number.isSafeInteger(step) && width <= 2) steps.set(instruction, signed(step, width))
  }
  return steps
}

/** Gives `&table[i]`, `y * 40` and their like a loop variable of their own, where adding is quicker than working them out. */
export function reduceStrength(fn: IrFunction, facts: Facts): Changed {
  const loops = loopsWithPreheaders(fn)
  let ranges: Ranges | undefined
  const rangesOnce = () => {
    ranges ??= new Ranges(fn)
    return ranges
  }
  let changed = false
  for (const loop of loops.all.toReversed()) {
    const counters = countersOf(loop)
    const body = counters.length === 0 ? [] : instructionsOf({ blocks: fn.blocks.filter((it) => loop.blocks.has(it)) })
    if (body.length === 0 || body.some((it) => pinsValues(it, fn, facts))) continue
    const users = usersOf(fn)
    const [preheader] = entriesOf(loop)
    const replacements = new Map<Value, Value>()
    for (const counter of counters) {
      const steps = stepsIn(body, counter, loop, loops, rangesOnce)
      const isOwn = (value: Value) => value === counter.phi || value === counter.next
      const costOf = (value: Value): number =>
        isInstruction(value) && steps.has(value) && !isOwn(value)
          ? value.operands.reduce((sum, it) => sum + costOf(it), cyclesOf(value))
          : 0
      const isFinal = (value: Instruction) => users[value.id]?.some((user) => !steps.has(user) && user !== counter.phi)
      const finals = body.filter((it) => steps.has(it) && !isOwn(it) && isFinal(it))
      const onlyTested = [counter.phi, counter.next].every(({ id }) =>
        users[id]?.every((it) => steps.has(it) || isCompare(it.op) || it.op === 'branch'),
      )
      // A lone follower can take over the loop's test as well.
      const bonus =
        onlyTested && finals.length === 1 && finals[0].width <= counter.phi.width
          ? cyclesToStep(counter.phi.width, counter.step)
          : 0
      for (const value of finals) {
        const step = steps.get(value) ?? 0
        const share = loop.latches.every((latch) => loops.dominators.dominates(value.block, latch)) ? 1 : 0.4
        const isWorthIt = costOf(value) * share + bonus > cyclesToStep(value.width, step) + 3 && value.op !== 'zext'
        const usedInside = users[value.id]?.every((user) => loop.blocks.has(user.block))
        if (step === 0 || !isWorthIt || !usedInside || replacements.size >= mostPerLoop) continue

        const atStart = (it: Value): Value => {
          if (it === counter.phi) return counter.initial
          if (!isInstruction(it) || !steps.has(it)) return it
          const copy = cloneInstruction(fn, preheader, it)
          copy.operands = copy.operands.map(atStart)
          return insertBeforeTerminator(preheader, copy)
        }
        const phi = newInstruction(fn, loop.header, { op: 'phi' }, value.width, [])
        const next = newInstruction(fn, loop.header, { op: 'add' }, value.width, [phi, constant(step, value.width)])
        const initial = atStart(value)
        phi.operands = loop.header.predecessors.map((block) => (block === preheader ? initial : next))
        loop.header.instructions.splice(phisOf(loop.header).length, 0, phi)
        next.block = counter.next.block
        next.block.instructions.splice(next.block.instructions.indexOf(counter.next), 0, next)
        replacements.set(value, phi)
      }
    }
    replaceUses(fn, replacements)
    changed ||= replacements.size > 0
  }
  return changed
}
