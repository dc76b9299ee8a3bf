import { isFixedAddress, rootOf } from '../ir/addresses.ts'
import type { BinaryOp, CastOp, CompareOp, Immediate, Instruction, IrFunction, Value } from '../ir/ir.ts'
import {
  constant,
  evaluate,
  evaluateCast,
  globalAddress,
  isBinary,
  isCast,
  isCompare,
  isConstant,
  isInstruction,
  maskOf,
  sameValue,
  signed,
} from '../ir/values.ts'
import type { Facts } from './facts.ts'
import { type Changed, type Emit, resize, rewrite } from './rewrite.ts'

const commutative = new Set(['add', 'mul', 'and', 'or', 'xor', 'eq', 'ne'])
const divisions = new Set(['udiv', 'sdiv', 'urem', 'srem'])

/** Each comparison's opposite, once the operands are swapped. */
export const opposites: Record<CompareOp, CompareOp> = {
  eq: 'ne',
  ne: 'eq',
  ult: 'ule',
  ule: 'ult',
  slt: 'sle',
  sle: 'slt',
}

/** Folds constants and applies algebra, so that later passes meet each computation in one form. */
export function simplify(fn: IrFunction, facts: Facts): Changed {
  return rewrite(
    fn,
    (instruction, emit) => {
      const { op, operands } = instruction
      if (commutative.has(op) && rank(operands[0]) > rank(operands[1])) operands.reverse()
      if (isBinary(op)) return binary(op, operands[0], operands[1], emit)
      if (isCompare(op)) return compare(op, operands[0], operands[1], emit)
      if (isCast(op)) return cast(op, operands[0], instruction.width, emit)
      if (op === 'phi') return onlyInput(instruction)
      if (op === 'branch' || op === 'switch') return choice(instruction)
      return op === 'load' || op === 'store' ? access(instruction, facts) : undefined
    },
    true,
  )
}

/** Constants go on the right. */
function rank(value: Value): number {
  return value.op === 'const' ? 2 : isInstruction(value) ? 0 : 1
}

function offsetBy(value: Immediate, amount: number): Immediate {
  if (value.op === 'const') return constant(value.value + amount, value.width)
  return { ...value, offset: signed(value.offset + amount, 2) }
}

function binary(op: BinaryOp, left: Value, right: Value, emit: Emit): Value | undefined {
  const { width } = left
  if (right.op === 'const') {
    if (divisions.has(op) && right.value === 0) return undefined
    if (left.op === 'const') return constant(evaluate(op, left.value, right.value, width), width)
    return withConstant(op, left, right.value, emit)
  }
  if (sameValue(left, right)) {
    if (op === 'sub' || op === 'xor') return constant(0, width)
    if (op === 'and' || op === 'or') return left
    if (op === 'add') return emit('shl', width, left, constant(1, 1))
  }
  if (op === 'sub' && left.op === 'global' && right.op === 'global' && left.symbol === right.symbol) {
    return constant(left.offset - right.offset, 2)
  }
  if (op === 'sub' && left.op === 'add' && sameValue(left.operands[1], right)) return left.operands[0]
  if (op === 'sub' && left.op === 'add' && sameValue(left.operands[0], right)) return left.operands[1]
  if (op === 'add' && !isInstruction(right) && left.op === 'add' && left.operands[1].op === 'const') {
    return emit('add', width, left.operands[0], offsetBy(right, left.operands[1].value))
  }
  return undefined
}

function withConstant(op: BinaryOp, left: Value, value: number, emit: Emit): Value | undefined {
  const { width } = left
  const log = Number.isInteger(Math.log2(value)) ? Math.log2(value) : -1
  const inner = isInstruction(left) && isBinary(left.op) ? left : undefined
  const innerRight = inner?.operands[1]
  const innerValue = innerRight?.op === 'const' ? innerRight.value : undefined
  if (value === 0) return op === 'mul' || op === 'and' ? constant(0, width) : left
  if (inner?.op === op && innerValue !== undefined) {
    if (commutative.has(op)) {
      return emit(op, width, inner.operands[0], constant(evaluate(op, innerValue, value, width), width))
    }
    if (op === 'shl' || op === 'lshr')
      return emit(op, width, inner.operands[0], constant(Math.min(32, innerValue + value), 1))
  }
  if ((op === 'mul' || op === 'shl') && inner?.op === 'add' && innerValue !== undefined) {
    const scaled = emit(op, width, inner.operands[0], constant(value, op === 'shl' ? 1 : width))
    return emit('add', width, scaled, constant(evaluate(op, innerValue, value, width), width))
  }
  switch (op) {
    case 'add':
      if (!isInstruction(left)) return offsetBy(left, value)
      if (inner?.op !== 'add' || !innerRight || isInstruction(innerRight)) return undefined
      return emit('add', width, inner.operands[0], offsetBy(innerRight, value))
    case 'sub':
      return emit('add', width, left, constant(-value, width))
    case 'mul':
      return log < 0 ? undefined : emit('shl', width, left, constant(log, 1))
    case 'udiv':
      return log < 0 ? undefined : emit('lshr', width, left, constant(log, 1))
    case 'urem':
      return log < 0 ? undefined : emit('and', width, left, constant(value - 1, width))
    case 'sdiv':
      return value === 1 ? left : undefined
    case 'and':
      return value === maskOf(width) ? left : undefined
    case 'shl':
    case 'lshr':
      return value >= width * 8 ? constant(0, width) : undefined
    case 'ashr':
      if (left.op === 'sext' && value < 8 && left.operands[0].width === 1) {
        return emit('sext', width, emit(op, 1, left.operands[0], constant(value, 1)))
      }
      return value >= width * 8 ? emit(op, width, left, constant(width * 8 - 1, 1)) : undefined
    default:
      return undefined
  }
}

function compare(op: CompareOp, left: Value, right: Value, emit: Emit): Value | undefined {
  if (left.op === 'const' && right.op === 'const') return constant(evaluate(op, left.value, right.value, left.width), 1)
  if (sameValue(left, right)) return constant(evaluate(op, 0, 0, 1), 1)
  if (left.op === 'global' && right.op === 'global' && left.symbol === right.symbol && (op === 'eq' || op === 'ne')) {
    return constant(+(op === 'ne'), 1)
  }
  if (isConstant(right, 0) && isInstruction(left) && isCompare(left.op)) {
    if (op === 'ne') return left
    if (op === 'eq') return emit(opposites[left.op], 1, left.operands[1], left.operands[0])
  }
  if (op === 'ult' && isConstant(left, 0)) return emit('ne', 1, right, left)
  if (op === 'ule' && isConstant(right, 0)) return emit('eq', 1, left, right)

  const extended = left.op === 'zext' || left.op === 'sext' ? left : right
  if (extended.op !== 'zext' && extended.op !== 'sext') return undefined
  const extension = extended.op
  const { width } = extended.operands[0]
  const [a, b] = [left, right].map((value) => {
    if (value.op === extension) return value.operands[0].width === width ? value.operands[0] : undefined
    if (value.op !== 'const') return undefined
    const cut = evaluateCast('trunc', value.value, value.width, width)
    return evaluateCast(extension, cut, width, value.width) === value.value ? constant(cut, width) : undefined
  })
  return a && b && emit(extension === 'zext' ? unsignedForm(op) : op, 1, a, b)
}

export function unsignedForm(op: CompareOp): CompareOp {
  return op === 'slt' ? 'ult' : op === 'sle' ? 'ule' : op
}

function cast(op: CastOp, value: Value, width: number, emit: Emit): Value | undefined {
  if (value.op === 'const') return constant(evaluateCast(op, value.value, value.width, width), width)
  if (value.op === 'trunc') return op === 'trunc' ? emit(op, width, value.operands[0]) : undefined
  if (value.op !== 'zext' && value.op !== 'sext') return undefined
  const [source] = value.operands
  if (source.width >= width) return resize(emit, source, width)
  return op === 'zext' && value.op === 'sext' ? undefined : emit(value.op, width, source)
}

function onlyInput(phi: Instruction): Value | undefined {
  const first = phi.operands.find((operand) => operand !== phi) ?? constant(0, phi.width)
  return phi.operands.every((operand) => operand === phi || sameValue(operand, first)) ? first : undefined
}

function choice(instruction: Instruction): Instruction | undefined {
  const [tested] = instruction.operands
  if (tested.op === 'zext' || tested.op === 'sext') {
    const [source] = tested.operands
    if (instruction.op === 'switch') {
      const extension = tested.op
      const cut = instruction.cases.map((value) => evaluateCast('trunc', value, tested.width, source.width))
      const restored = cut.map((value) => evaluateCast(extension, value, source.width, tested.width))
      if (restored.some((value, index) => value !== instruction.cases[index])) return undefined
      instruction.cases = cut
    }
    instruction.operands[0] = source
  } else if (instruction.op === 'branch' && (tested.op === 'ne' || tested.op === 'eq')) {
    if (!isConstant(tested.operands[1], 0)) return undefined
    if (tested.op === 'eq') instruction.block.successors.reverse()
    instruction.operands[0] = tested.operands[0]
  } else return undefined
  return choice(instruction) ?? instruction
}

/** Marks what must be read or written afresh, and reads constant data. */
function access(instruction: Instruction & { op: 'load' | 'store' }, facts: Facts): Value | undefined {
  const [address] = instruction.operands
  if (instruction.volatile || instruction.offset !== undefined) return undefined
  const root = rootOf(address)
  if (!root) instruction.volatile = isFixedAddress(address)
  if (root?.op !== 'global' || instruction.op !== 'load') return undefined
  const { shared, constant: data, size = 0 } = facts.variable(root.symbol)
  instruction.shared = shared
  const { width } = instruction
  if (!data || address !== root || root.offset < 0 || root.offset + width > size) return undefined
  const relocation = data.relocations.find(({ offset }) => offset > root.offset - 2 && offset < root.offset + width)
  if (relocation) {
    const whole = relocation.offset === root.offset && relocation.part === 'whole' && width === 2
    return whole ? globalAddress(relocation.symbol, relocation.addend) : undefined
  }
  const bytes = data.bytes?.subarray(root.offset, root.offset + width) ?? new Uint8Array()
  return constant(
    bytes.reduceRight((value, byte) => value * 256 + byte, 0),
    width,
  )
}
