/** Addition, logic and shifts, byte by byte. Bytes that nothing uses are removed later. */
import type { Instruction, ShiftOp, Value } from '../ir/ir.ts'
import { isConstant, sameValue } from '../ir/values.ts'
import { type Byte, immediate, isZero, numberOf } from './operands.ts'
import type { Selection } from './selection.ts'

type Bytes = readonly Byte[]

export const zero = immediate(0)

export function padded(bytes: Bytes, width: number, filler: Byte = zero): Bytes {
  return Array.from({ length: width }, (_, index) => bytes[index] ?? filler)
}

/** The number of bytes up to the highest that may not be zero. */
export function significant(bytes: Bytes): number {
  return bytes.findLastIndex((byte) => !isZero(byte)) + 1
}

export function signOf(s: Selection, top: Byte): Byte {
  const number = numberOf(top)
  if (number !== undefined) return immediate(number > 0x7f ? 0xff : 0)
  s.emit('lda', top)
  s.emit('ora', immediate(0x7f))
  s.emit('lda', zero, { guard: 'bmi' })
  return s.keep()
}

export function addOrSubtract(s: Selection, mnemonic: 'adc' | 'sbc', left: Bytes, right: Bytes): Bytes {
  const adds = mnemonic === 'adc'
  const end = adds ? Math.max(significant(left), significant(right)) + 1 : left.length
  let started = false
  return left.map((byte, index) => {
    const swaps = adds && byte.kind === 'immediate' && (right[index].kind === 'cell' || isZero(byte))
    const [first, second] = swaps ? [right[index], byte] : [byte, right[index]]
    if (index >= end) return zero
    if (!started && isZero(second)) return first
    s.emit('lda', first)
    if (!started) s.emit(adds ? 'clc' : 'sec')
    started = true
    if (adds && isZero(first) && isZero(second)) s.emit('rol')
    else s.emit(mnemonic, second)
    return s.keep(left.length > 1 && numberOf(second) !== undefined ? first : undefined)
  })
}

export function logic(s: Selection, mnemonic: 'and' | 'ora' | 'eor', left: Bytes, right: Bytes): Bytes {
  const [identity, absorbing] = { and: [0xff, 0], ora: [0, 0xff], eor: [0, -1] }[mnemonic]
  return left.map((byte, index) => {
    const [first, second] =
      numberOf(byte) === undefined || numberOf(right[index]) === identity ? [byte, right[index]] : [right[index], byte]
    if (numberOf(second) === identity) return first
    if (numberOf(second) === absorbing) return second
    s.emit('lda', first)
    s.emit(mnemonic, second)
    return s.keep()
  })
}

/** The order in which a shift by one bit visits the bytes, and what it does to each. */
function steps(op: ShiftOp, count: number): [index: number, mnemonic: string][] {
  return Array.from({ length: count }, (_, step) => {
    if (op === 'shl') return [step, step === 0 ? 'asl' : 'rol']
    return [count - 1 - step, step === 0 && op === 'lshr' ? 'lsr' : 'ror']
  })
}

/** Shifts one bit at a time, with one byte in A throughout. `repeat` runs its argument once for each bit. */
function shiftInPlace(s: Selection, op: ShiftOp, bytes: Bytes, repeat: (once: () => void) => void): Bytes {
  const held = op === 'ashr' ? bytes.length - 1 : Math.max(0, bytes.findIndex(isZero))
  const cells = bytes.map((byte, index) => (index === held ? undefined : s.copy(byte)))
  s.emit('lda', bytes[held])
  repeat(() => {
    if (op === 'ashr') s.emit('cmp', immediate(0x80))
    for (const [index, mnemonic] of steps(op, bytes.length)) s.emit(mnemonic, cells[index])
  })
  return cells.map((cell) => cell ?? s.keep())
}

function shiftBits(s: Selection, op: ShiftOp, bytes: Bytes, count: number): Bytes {
  if (count === 0 || bytes.length === 0) return bytes
  if (count > 1) {
    return shiftInPlace(s, op, bytes, (once) => {
      for (let bit = 0; bit < count; bit++) once()
    })
  }
  const result = [...bytes]
  for (const [index, mnemonic] of steps(op, bytes.length)) {
    s.emit('lda', bytes[index])
    if (op === 'ashr' && index === bytes.length - 1) s.emit('cmp', immediate(0x80))
    s.emit(mnemonic)
    result[index] = s.keep(bytes.length > 1 ? bytes[index] : undefined)
  }
  return result
}

const cyclesPerBit = (bytes: number) => 2 + 5 * (bytes - 1)

/** Whole bytes move for nothing. For the bits, it may be quicker to move a byte too far and come back. */
export function shiftByConstant(s: Selection, op: ShiftOp, value: Bytes, count: number): Bytes {
  const width = value.length
  const whole = count >> 3
  const bits = count & 7
  if (op === 'ashr') {
    const sign = whole > 0 || bits === 7 ? signOf(s, value[width - 1]) : zero
    const kept = value.slice(whole)
    return padded(
      bits === 7 ? shiftBits(s, 'shl', [...kept, sign], 1).slice(1) : shiftBits(s, op, kept, bits),
      width,
      sign,
    )
  }
  const kept = op === 'shl' ? value.slice(0, width - whole) : value.slice(whole)
  const source = kept.slice(0, significant(kept))
  const forward = op === 'shl' ? kept.slice(0, source.length + 1) : source
  const goesBack =
    source.length > 0 && (8 - bits) * cyclesPerBit(source.length + 1) < bits * cyclesPerBit(forward.length)
  if (op === 'lshr') {
    return padded(
      goesBack ? shiftBits(s, 'shl', [...source, zero], 8 - bits).slice(1) : shiftBits(s, op, forward, bits),
      width,
    )
  }
  const shifted = goesBack ? shiftBits(s, 'lshr', [zero, ...source], 8 - bits) : shiftBits(s, op, forward, bits)
  return padded([...padded([], whole), ...shifted], width)
}

export function shiftByVariable(s: Selection, op: ShiftOp, value: Bytes, count: Byte): Bytes {
  const remaining = s.copy(count)
  s.emit('inc', remaining)
  return shiftInPlace(s, op, value, (once) => {
    const body = s.code.newBlock()
    const test = s.code.newBlock()
    s.terminate('jmp', [test])
    s.block = body
    once()
    s.continueIn(test)
    s.emit('dec', remaining)
    s.branch('bne', body)
  })
}

/** `x << 1 | x >> 7`, and the same the other way or in another width, as a rotation through the carry. */
export function rotation(s: Selection, { op, operands, width }: Instruction): Bytes | undefined {
  if (op !== 'or' && op !== 'xor' && op !== 'add') return undefined
  const shifted = (kind: ShiftOp, count: number): Value | undefined => {
    const shift = operands.find((it) => it.op === kind && isConstant(it.operands[1], count))
    return shift?.op === kind ? shift.operands[0] : undefined
  }
  for (const [near, far] of [
    ['shl', 'lshr'],
    ['lshr', 'shl'],
  ] as const) {
    const source = shifted(near, 1)
    const other = shifted(far, width * 8 - 1)
    if (!source || !other || !sameValue(source, other)) continue
    const bytes = s.bytes(source)
    const result = [...bytes]
    s.emit('lda', bytes[near === 'shl' ? width - 1 : 0])
    if (near === 'shl') s.emit('cmp', immediate(0x80))
    else s.emit('lsr')
    for (const [index] of steps(near, width)) {
      s.emit('lda', bytes[index])
      s.emit(near === 'shl' ? 'rol' : 'ror')
      result[index] = s.keep()
    }
    return result
  }
  return undefined
}
