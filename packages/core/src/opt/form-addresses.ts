import { rootOf } from '../ir/addresses.ts'
import { usersOf } from '../ir/graph.ts'
import type { Block, Immediate, Instruction, IrFunction, Value } from '../ir/ir.ts'
import { Loops } from '../ir/loops.ts'
import { constant, isInstruction, signed } from '../ir/values.ts'
import type { Facts } from './facts.ts'
import { Ranges } from './ranges.ts'
import { type Changed, type Emit, resize, rewrite } from './rewrite.ts'

/** An address as a sum: at most one variable's address, a constant, and the rest. */
interface Sum {
  root?: Exclude<Immediate, { op: 'const' }>
  offset: number
  terms: Value[]
}

/** How far `iny` is worth taking an index before adding to it is better. */
export const mostSteps = 3
const deepestSum = 8
const lookBack = 32

/** A number that `value` is a multiple of. */
export function factorOf(value: Value): number {
  if (value.op === 'zext') return Math.min(factorOf(value.operands[0]) & -factorOf(value.operands[0]), 256)
  const by = value.op === 'shl' || value.op === 'mul' ? value.operands[1] : undefined
  return by?.op !== 'const' ? 1 : value.op === 'shl' ? 2 ** by.value : by.value
}

/**
 * Rewrites each address into the 6502's own shapes: a fixed base or a pointer, plus a one-byte index, plus a
 * constant. The index is the part that changes most often, so that the pointer can leave the loop.
 */
export function formAddresses(fn: IrFunction, facts: Facts): Changed {
  const ranges = new Ranges(fn)
  const loops = new Loops(fn.blocks)
  const users = usersOf(fn)
  const depthOf = (value: Value): number => {
    if (!isInstruction(value)) return 0
    return value.op === 'zext' ? depthOf(value.operands[0]) : loops.depth(value.block)
  }

  const gather = (value: Value, sum: Sum, block: Block, emit: Emit, depth = deepestSum): void => {
    const narrow = value.op === 'zext' && value.operands[0].op === 'add' ? value.operands[0] : undefined
    if (value.op === 'const') sum.offset = signed(sum.offset + value.value, 2)
    else if (!isInstruction(value) && !sum.root) {
      sum.root = { ...value, offset: 0 }
      sum.offset = signed(sum.offset + value.offset, 2)
    } else if (value.op === 'add' && depth > 0 && sum.terms.length < 4 && opens(value, block)) {
      for (const operand of value.operands) gather(operand, sum, block, emit, depth - 1)
    } else if (narrow?.operands[1].op === 'const' && !isEarlierStep(narrow, block)) {
      const step = signed(narrow.operands[1].value, 1)
      const { low, high } = ranges.unsignedAt(narrow.operands[0], block)
      const wraps = low + step < 0 || high + step > 255
      sum.terms.push(wraps ? value : resize(emit, narrow.operands[0], 2))
      if (!wraps) sum.offset += step
    } else sum.terms.push(value)
  }
  /** The next value of a loop variable exists anyway; going back to the last one would keep both alive. */
  const isEarlierStep = (sum: Instruction, block: Block) => {
    const [from] = sum.operands
    const isNeededNow = () => users[sum.id]?.some((user) => user.op === 'phi' && user !== from)
    return from.op === 'phi' && from.operands.includes(sum) && (sum.block !== block || isNeededNow())
  }
  const opens = (sum: Instruction, block: Block) =>
    !isEarlierStep(sum, block) && (rootOf(sum) !== undefined || loops.depth(sum.block) >= loops.depth(block))

  return rewrite(fn, (instruction, emit) => {
    const { op, operands, block } = instruction
    if ((op !== 'load' && op !== 'store') || !isInstruction(operands[0])) return undefined
    const size = op === 'load' ? instruction.width : operands[1].width
    const sum: Sum = { offset: 0, terms: [] }
    gather(operands[0], sum, block, emit)
    const { root } = sum
    let { offset } = sum
    const terms = sum.terms.sort((a, b) => depthOf(a) - depthOf(b))
    const total = (values: Value[], width: number) =>
      values.map((value) => resize(emit, value, width)).reduce((left, right) => emit('add', width, left, right))
    const highest = (value: Value) => ranges.unsignedAt(value, block).high
    const fixed = (): Immediate => (root ? { ...root, offset } : constant(offset, 2))
    const finish = (base: Value, step = 0, index?: Value) => {
      operands[0] = base
      instruction.offset = step
      if (index) operands.push(index)
      return instruction
    }
    if (terms.length === 0) return finish(fixed())

    // An access stays inside its variable, so in a small one the low byte of the offset is all of it.
    const extent = root?.op === 'global' ? facts.variable(root.symbol).size : root?.slot.size
    const reach = terms.reduce((most, term) => most + highest(term), 0)
    const isSmall = extent !== undefined && extent > size && extent <= 256
    if (reach < 256 || isSmall) {
      const neverNegative = reach < 0x8000 || offset <= 0 || (terms.length === 1 && offset < factorOf(terms[0]))
      if (reach >= 256 && !(neverNegative && (extent ?? 0) - size - offset < 256)) {
        terms.push(constant(offset, 2))
        offset = 0
      }
      return finish(fixed(), 0, total(terms, 1))
    }

    const at = terms.findLastIndex((term) => highest(term) + size <= 256)
    let index = at < 0 ? undefined : terms.splice(at, 1)[0]
    const room = 256 - size - (index ? highest(index) : 0)
    // Beside a variable's address a constant is free, but fields that share one pointer are better still.
    const staysOut = offset >= 0 && offset <= room && !(root && index && offset + size - 1 > mostSteps)
    // Several bytes counted back from one place share a pointer that stands before them all.
    const countsBack =
      !index &&
      offset < 0 &&
      offset >= -lookBack &&
      terms[0].op !== 'phi' &&
      isInstruction(terms[0]) &&
      (users[terms[0].id]?.length ?? 0) > 3
    let step = staysOut ? offset : countsBack ? offset + lookBack : 0
    offset -= step
    const inLoop = terms.filter((term) => depthOf(term) >= Math.max(1, loops.depth(block)))
    const parts = [...terms.filter((term) => !inLoop.includes(term)), ...(root || offset ? [fixed()] : []), ...inLoop]
    const base = total(parts, 2)
    if (index) {
      index = resize(emit, index, 1)
      if (step + size - 1 > mostSteps) {
        index = emit('add', 1, index, constant(step, 1))
        step = 0
      }
    }
    return finish(base, step, index)
  })
}
