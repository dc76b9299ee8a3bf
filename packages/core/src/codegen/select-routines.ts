/** Multiplication and division, by the routines in `runtime/lib/common/codegen`. */
import type { Instruction, Value } from '../ir/ir.ts'
import { signed } from '../ir/values.ts'
import { type Cell, ptr1to2, ptr3to4, registersAndFlags, sreg, tmp } from './cells.ts'
import { atSymbol, type Byte, immediate, inCell } from './operands.ts'
import { padded, significant } from './select-arithmetic.ts'
import type { Selection } from './selection.ts'

type Bytes = readonly Byte[]

/** Calls a routine whose operands are in ptr1-ptr2 and ptr3-ptr4, and returns the cells that it names as results. */
function callRoutine(
  s: Selection,
  name: string,
  left: Bytes,
  right: Bytes,
  changes: readonly Cell[],
  results: readonly Cell[],
): Bytes {
  const inputs = [...ptr1to2.slice(0, left.length), ...ptr3to4.slice(0, right.length)]
  s.moveAll(inputs.map(inCell), [...left, ...right])
  const defines = [...registersAndFlags, ...changes, ...results]
  s.emit('jsr', atSymbol(`hot65_${name}`), { uses: inputs, defines, pure: true })
  return results.map((cell) => s.copy(inCell(cell)))
}

/** The two bytes of a four-byte value that is only their sign extension. */
function signedWord(s: Selection, value: Value): Bytes | undefined {
  const fits = value.op === 'sext' || (value.op === 'const' && signed(value.value, 2) === signed(value.value, 4))
  return fits || significant(s.bytes(value)) < 2 ? s.bytes(value).slice(0, 2) : undefined
}

export function multiply(s: Selection, { operands, width }: Instruction): Bytes {
  const [left, right] = operands.map((operand) => s.bytes(operand)).sort((a, b) => significant(b) - significant(a))
  const used = [...ptr1to2, ...ptr3to4, ...tmp]
  if (significant(left) <= 1) {
    return padded(
      callRoutine(s, 'multiply8', left.slice(0, 1), right.slice(0, 1), [ptr3to4[0]], tmp.slice(0, 2)),
      width,
    )
  }
  if (width === 2)
    return callRoutine(
      s,
      'multiply16',
      left,
      right,
      [...ptr1to2.slice(0, 2), ...ptr3to4.slice(0, 2), tmp[2]],
      tmp.slice(0, 2),
    )
  const wordChanges = [...ptr1to2.slice(0, 3), ...ptr3to4.slice(0, 3)]
  if (significant(left) <= 2)
    return callRoutine(s, 'multiply_words', left.slice(0, 2), right.slice(0, 2), wordChanges, tmp)
  const [a, b] = operands.map((operand) => signedWord(s, operand))
  return a && b
    ? callRoutine(s, 'multiply_signed_words', a, b, wordChanges, tmp)
    : callRoutine(s, 'multiply32', left, right, used, tmp)
}

export interface Division {
  readonly quotient: Bytes
  readonly remainder: Bytes
}

export function divide(s: Selection, { op, operands, width }: Instruction): Division {
  const [dividend, divisor] = operands.map((operand) => s.bytes(operand))
  const isSigned = op === 'sdiv' || op === 'srem'
  const byByte = !isSigned && significant(divisor) <= 1
  const quotientCells = ptr1to2.slice(0, width)
  const results = [...quotientCells, ...tmp.slice(0, byByte ? 1 : width)]
  const changes = [tmp[1], ...(isSigned ? [...ptr3to4.slice(0, width), ...sreg] : [])]
  const bytes = byByte
    ? callRoutine(s, `divide${width * 8}_by_byte`, dividend, divisor.slice(0, 1), changes, results)
    : callRoutine(s, `divide${isSigned ? '_signed' : ''}${width * 8}`, dividend, divisor, changes, results)
  return { quotient: bytes.slice(0, width), remainder: padded(bytes.slice(width), width) }
}

/** Copies or fills more than a page. */
export function blockRoutine(s: Selection, name: 'copy' | 'fill', target: Bytes, source: Bytes, size: number): void {
  const inputs = [...ptr1to2.slice(0, 2 + source.length), ...ptr3to4.slice(0, 2)]
  s.moveAll(inputs.map(inCell), [...target, ...source, immediate(size), immediate(size >> 8)])
  const details = { uses: inputs, defines: [...registersAndFlags, ...inputs] }
  s.emit('jsr', atSymbol(`hot65_${name}`), details)
}
