/** Makes the test that ends a loop as cheap as it can be. */
import { newInstruction } from '../ir/builder.ts'
import { insertBeforeTerminator, terminatorOf, usersOf } from '../ir/graph.ts'
import type { Block, IrFunction, Value } from '../ir/ir.ts'
import { entriesOf, exitsOf, type Loop } from '../ir/loops.ts'
import { constant, isConstant, maskOf, signed } from '../ir/values.ts'
import { loopsWithPreheaders } from './hoist.ts'
import { type Counter, countersOf, isInvariant } from './induction.ts'
import { asSigned, asUnsigned } from './interval.ts'
import { Ranges } from './ranges.ts'
import { type Changed, type Emit, resize, rewrite } from './rewrite.ts'

/**
 * Where only one value in its range fails a comparison, tests for that value. The low byte then usually settles it,
 * and where the range is shorter than 256, always. This comes last, since a range is harder to see from equality.
 */
export function testForEquality(fn: IrFunction): Changed {
  const ranges = new Ranges(fn)
  return rewrite(fn, ({ op, operands, block }, emit) => {
    const side = operands[1]?.op === 'const' ? 0 : 1
    const value = operands[side]
    const limit = operands[1 - side]
    if (!['ult', 'ule', 'slt', 'sle', 'eq', 'ne'].includes(op) || limit.op !== 'const') return undefined
    const { width } = value
    const isSigned = op[0] === 's'
    const { low, high } = (isSigned ? asSigned : asUnsigned)(ranges.at(value, block), width)
    const bound = isSigned ? signed(limit.value, width) : limit.value
    const test = (form: 'eq' | 'ne', number: number) => {
      const size = high - low < 0x100 && number >= low && number <= high ? 1 : width
      return form === op && size === width
        ? undefined
        : emit(form, 1, resize(emit, value, size), constant(number, size))
    }
    if (op === 'eq' || op === 'ne') return test(op, bound)
    // The comparison holds for the values below `split` when the value is on the left, and for the rest otherwise.
    const split = bound + +((op[2] === 'e') === (side === 0))
    if (split === high) return test(side === 0 ? 'ne' : 'eq', high)
    return split === low + 1 && width > 1 ? test(side === 0 ? 'eq' : 'ne', low) : undefined
  })
}

interface Test {
  readonly block: Block
  readonly tested: Value
  readonly bound: Value
  /** Whether the branch goes to its first successor while the two differ. */
  readonly firstWhileDifferent: boolean
}

/** The loop's exit when `counter` reaches a fixed value, if the counter has no other use. */
function onlyTestOf(counter: Counter, loop: Loop<Block>, users: ReturnType<typeof usersOf>): Test | undefined {
  const { phi, next } = counter
  const others = [phi, next].flatMap(({ id }) => users[id] ?? []).filter((user) => user !== phi && user !== next)
  if (others.length !== 1) return undefined
  const [user] = others
  const isEquality = (user.op === 'eq' || user.op === 'ne') && users[user.id]?.length === 1
  const branch = isEquality ? users[user.id]?.[0] : user
  const [tested, bound = constant(0, phi.width)] = user.operands
  if (branch?.op !== 'branch' || !exitsOf(loop).includes(branch.block) || !isInvariant(bound, loop)) return undefined
  const firstWhileDifferent = user.op !== 'eq'
  const leavesWhenEqual = !loop.blocks.has(branch.block.successors[+firstWhileDifferent])
  return leavesWhenEqual ? { block: branch.block, tested, bound, firstWhileDifferent } : undefined
}

/** A counter that only ends its loop gives way to another variable that the loop steps anyway, or counts down to zero. */
export function replaceCounters(fn: IrFunction): Changed {
  const loops = loopsWithPreheaders(fn)
  const users = loops.all.length > 0 ? usersOf(fn) : []
  let changed = false
  for (const loop of loops.all) {
    const counters = countersOf(loop)
    const [preheader] = entriesOf(loop)
    const before: Emit = (op, width, ...operands) =>
      insertBeforeTerminator(preheader, newInstruction(fn, preheader, { op }, width, operands))
    for (const counter of counters) {
      const { phi, next, initial, step } = counter
      const test = onlyTestOf(counter, loop, users)
      if (!test || Math.abs(step) !== 1 || !loop.latches.every((it) => loops.dominators.dominates(test.block, it)))
        continue
      const { width } = phi
      const { block, tested, bound } = test
      const first = tested === next ? before('add', width, initial, constant(step, width)) : initial
      // The rounds that pass the test.
      const rounds = step > 0 ? before('sub', width, bound, first) : before('sub', width, first, bound)
      const known = bound.op === 'const' && initial.op === 'const'
      const most = known
        ? (((bound.value - initial.value) * step - +(tested === next)) & maskOf(width)) >>> 0
        : maskOf(width)
      const heir = counters.find((other) => {
        const suits =
          other !== counter && other.phi.width <= width && most * Math.abs(other.step) <= maskOf(other.phi.width)
        return suits && !onlyTestOf(other, loop, users)
      })

      const atTest: Emit = (op, size, ...operands) =>
        insertBeforeTerminator(block, newInstruction(fn, block, { op }, size, operands))
      let compared: [Value, Value]
      if (heir) {
        const size = heir.phi.width
        const usesNext = loops.dominators.dominates(heir.next.block, block)
        const distance = before('mul', size, resize(before, rounds, size), constant(heir.step, size))
        const end = before(
          'add',
          size,
          before('add', size, distance, heir.initial),
          constant(usesNext ? heir.step : 0, size),
        )
        compared = [usesNext ? heir.next : heir.phi, end]
      } else if (width === 1 && !(step < 0 && tested === next && isConstant(bound, 0))) {
        const remaining = newInstruction(fn, loop.header, { op: 'phi' }, 1, [])
        const fewer = atTest('add', 1, remaining, constant(-1, 1))
        const all = before('add', 1, rounds, constant(1, 1))
        remaining.operands = loop.header.predecessors.map((from) => (from === preheader ? all : fewer))
        loop.header.instructions.unshift(remaining)
        compared = [fewer, constant(0, 1)]
      } else continue
      terminatorOf(block).operands = [atTest(test.firstWhileDifferent ? 'ne' : 'eq', 1, ...compared)]
      changed = true
      break
    }
  }
  return changed
}
