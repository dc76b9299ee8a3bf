import { instructionsOf, usersOf } from '../ir/graph.ts'
import type { Instruction, IrFunction, Value } from '../ir/ir.ts'
import { Loops } from '../ir/loops.ts'
import { constant, isInstruction } from '../ir/values.ts'
import { factorOf, mostSteps } from './form-addresses.ts'
import { type Counter, countersOf, isInvariant } from './induction.ts'
import { type Changed, resize, rewrite } from './rewrite.ts'

function isIndirect(instruction: Instruction): instruction is Instruction & { op: 'load' | 'store' } {
  return (instruction.op === 'load' || instruction.op === 'store') && isInstruction(instruction.operands[0])
}

const sizeOf = ({ op, width, operands }: Instruction) => (op === 'load' ? width : operands[1].width)
const hasIndex = ({ op, operands }: Instruction) => operands.length > (op === 'load' ? 1 : 2)

/**
 * Lets Y carry the low byte of a 16-bit index or of a walking pointer, since the CPU adds that for nothing.
 * The pointer's own low byte then never changes, and only its high byte is worked out.
 */
export function splitPointers(fn: IrFunction): Changed {
  const accesses = instructionsOf(fn).filter(isIndirect)
  if (accesses.length === 0) return false
  const loops = new Loops(fn.blocks)
  const parents = new Set(loops.all.map(({ parent }) => parent))
  const walkers = new Set<Value>()
  for (const loop of loops.all.filter((it) => !parents.has(it))) {
    const inLoop = accesses.filter(({ block }) => loop.blocks.has(block))
    const isOf = ({ phi, next }: Counter, { operands: [pointer] }: Instruction) => pointer === phi || pointer === next
    const [walker] = countersOf(loop).filter(
      (it) => it.step === 1 && it.phi.width === 2 && inLoop.some((access) => isOf(it, access)),
    )
    const onlyWalks = (it: (typeof inLoop)[number]) =>
      isOf(walker, it) && sizeOf(it) === 1 && !it.offset && !hasIndex(it)
    const calls = instructionsOf(loop).some(({ op }) => op === 'call')
    if (walker && !calls && inLoop.every(onlyWalks)) for (const access of inLoop) walkers.add(access)
  }
  const users = usersOf(fn)
  /** Y must not wrap round on its way to the later bytes, and nothing may need the whole pointer anyway. */
  const allFit = (pointer: Instruction, factor: number) =>
    users[pointer.id]?.every((user) => {
      if (!isIndirect(user) || hasIndex(user) || user.operands.lastIndexOf(pointer) !== 0) return false
      return (user.offset ?? 0) + sizeOf(user) <= Math.min(factor & -factor, mostSteps + 1)
    })
  const splittable = new Map<Value, { index: Value; base: Value }>()
  for (const {
    operands: [pointer],
    block,
  } of accesses) {
    const loop = loops.of(block)
    if (pointer.op !== 'add' || (loop && isInvariant(pointer, loop))) continue
    const isFixed = (value: Value) => !isInstruction(value) || (loop !== undefined && isInvariant(value, loop))
    const [index, base] = isFixed(pointer.operands[1]) ? pointer.operands : pointer.operands.toReversed()
    if (isFixed(base) && allFit(pointer, factorOf(index))) splittable.set(pointer, { index, base })
  }

  return rewrite(fn, (instruction, emit) => {
    if (!isIndirect(instruction) || hasIndex(instruction)) return undefined
    const { operands } = instruction
    const [pointer] = operands
    const parts = walkers.has(instruction) ? { index: pointer, base: constant(0, 2) } : splittable.get(pointer)
    if (!parts) return undefined
    operands[0] = emit('add', 2, emit('and', 2, parts.index, constant(0xff00, 2)), parts.base)
    operands.push(resize(emit, parts.index, 1))
    instruction.offset ??= 0
    return instruction
  })
}
