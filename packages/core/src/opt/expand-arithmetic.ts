import type { IrFunction, Value } from '../ir/ir.ts'
import { constant, globalAddress, isConstant, signed } from '../ir/values.ts'
import type { Facts, Goal } from './facts.ts'
import { Ranges } from './ranges.ts'
import { type Changed, type Emit, rewrite } from './rewrite.ts'

/** Shifts and additions of this many bytes in all are still smaller than a loop is slow. */
const longestExpansion = { speed: 26, size: 8 }

interface Digit {
  readonly position: number
  readonly sign: 1 | -1
}

/** `factor` in binary from the top, with a run of three or more ones written as one addition and one subtraction. */
function signedDigits(factor: number): Digit[] {
  const digits: Digit[] = []
  for (let rest = factor, position = 0; rest > 0; rest = Math.floor(rest / 2), position++) {
    if (rest % 2 === 0) continue
    const sign = rest % 8 === 7 ? -1 : 1
    digits.unshift({ position, sign })
    rest -= sign
  }
  return digits
}

function multiply(value: Value, factor: number, goal: Goal, emit: Emit): Value | undefined {
  const { width } = value
  const digits = signedDigits(Math.abs(factor))
  if (digits.length === 0) return undefined
  const shifts = digits.map(({ position }, index) => position - (digits[index + 1]?.position ?? 0))
  const steps = shifts.reduce((sum, shift) => sum + Math.min(shift % 8, 10 - (shift % 8)), 0)
  if (width * (steps + 2 * (digits.length - 1)) > longestExpansion[goal]) return undefined
  let product = value
  for (const [index, { sign }] of digits.entries()) {
    if (index > 0) product = emit(sign > 0 ? 'add' : 'sub', width, product, value)
    if (shifts[index] > 0) product = emit('shl', width, product, constant(shifts[index], 1))
  }
  return factor < 0 ? emit('sub', width, constant(0, width), product) : product
}

/** Replaces multiplication by a constant, and signed division by a power of two, with shifts and additions. */
export function expandArithmetic(fn: IrFunction, _facts: Facts, goal: Goal): Changed {
  return rewrite(fn, ({ op, operands: [left, right], width }, emit) => {
    if (right?.op !== 'const') return undefined
    const number = signed(right.value, right.width)
    if (op === 'mul') return multiply(left, number, goal, emit)
    if ((op !== 'sdiv' && op !== 'srem') || number < 2 || !Number.isInteger(Math.log2(number))) return undefined
    // A shift rounds down and C rounds toward zero, so a negative number is first raised by the divisor less one.
    const sign = emit('ashr', width, left, constant(width * 8 - 1, 1))
    const raised = emit('add', width, left, emit('and', width, sign, constant(number - 1, width)))
    if (op === 'sdiv') return emit('ashr', width, raised, constant(Math.log2(number), 1))
    return emit('sub', width, left, emit('and', width, raised, constant(-number, width)))
  })
}

/** Reads `1 << n` and `0x80 >> n`, the masks of sprites and pixels, from a table. */
export function lookUpMasks(fn: IrFunction): Changed {
  let ranges: Ranges | undefined
  return rewrite(fn, (instruction) => {
    const { op, operands, width, block } = instruction
    const table =
      op === 'shl' && isConstant(operands[0], 1)
        ? 'up'
        : op === 'lshr' && isConstant(operands[0], 0x80)
          ? 'down'
          : undefined
    if (!table || width > 1) return undefined
    ranges ??= new Ranges(fn)
    if (ranges.unsignedAt(operands[1], block).high > 7) return undefined
    operands[0] = globalAddress(`hot65_bits_${table}`)
    return Object.assign(instruction, { op: 'load', volatile: false, offset: 0 })
  })
}
