/** Comparisons and switches, as branches. */
import type { CompareOp, Value } from '../ir/ir.ts'
import { isCompare, isInstruction, maskOf, signed } from '../ir/values.ts'
import { X } from './cells.ts'
import type { CodeBlock } from './code.ts'
import { type Byte, immediate, isZero, numberOf, sameOperand } from './operands.ts'
import type { Selection } from './selection.ts'

type Bytes = readonly Byte[]

function branchIfEqual(s: Selection, left: Bytes, right: Bytes, yes: CodeBlock, no: CodeBlock): void {
  const pairs = left
    .map((byte, index) =>
      byte.kind === 'immediate' && right[index].kind === 'cell' ? [right[index], byte] : [byte, right[index]],
    )
    .filter(([a, b]) => !sameOperand(a, b))
  // Bytes that should be zero are tested together, unless that would put a high byte before a low one.
  const zeros = pairs.filter((pair, index) => isZero(pair[1]) && pairs.slice(index).every(([, b]) => isZero(b)))
  for (const [a, b] of pairs.filter((pair) => !zeros.includes(pair))) {
    s.emit('lda', a)
    if (!isZero(b)) s.emit('cmp', b)
    s.branch('bne', no)
  }
  for (const [index, [byte]] of zeros.entries()) s.emit(index === 0 ? 'lda' : 'ora', byte)
  if (zeros.length > 0) s.branch('bne', no)
  s.terminate('jmp', [yes])
}

/** High byte first: it usually settles the matter alone. */
function branchIfBelow(s: Selection, left: Bytes, right: Bytes, yes: CodeBlock, no: CodeBlock): void {
  const lowest = right.findIndex((byte) => !isZero(byte))
  if (lowest < 0) s.terminate('jmp', [no])
  else if (left.length - lowest > 2) {
    subtract(s, left.slice(lowest), right.slice(lowest))
    s.branch('bcc', yes, no)
  } else {
    for (let index = left.length - 1; index > lowest; index--) {
      if (sameOperand(left[index], right[index])) continue
      const onlyOne = isZero(right[index]) ? left[index] : isZero(left[index]) ? right[index] : undefined
      s.emit('lda', onlyOne ?? left[index])
      if (!onlyOne) {
        s.emit('cmp', right[index])
        s.branch('bcc', yes)
      }
      s.branch('bne', isZero(left[index]) ? yes : no)
    }
    s.emit('lda', left[lowest])
    s.emit('cmp', right[lowest])
    s.branch('bcc', yes, no)
  }
}

function subtract(s: Selection, left: Bytes, right: Bytes): void {
  for (const [index, byte] of left.entries()) {
    s.emit('lda', byte)
    s.emit(index === 0 ? 'cmp' : 'sbc', right[index])
  }
}

function branchIfLess(s: Selection, left: Bytes, right: Bytes, yes: CodeBlock, no: CodeBlock): void {
  const top = left.length - 1
  const limit = numberOf(right[top])
  const lowest = Math.min(
    top,
    [...right, immediate(1)].findIndex((byte) => !isZero(byte)),
  )
  subtract(s, left.slice(lowest, top), right.slice(lowest, top))
  s.emit('lda', left[top])
  if (right.every(isZero)) s.branch('bmi', yes, no)
  else if (limit !== undefined) {
    // With both sign bits flipped, signed order is unsigned order.
    s.emit('eor', immediate(0x80))
    s.emit(lowest === top ? 'cmp' : 'sbc', immediate(limit ^ 0x80))
    s.branch('bcc', yes, no)
  } else {
    if (lowest === top) s.emit('sec')
    s.emit('sbc', right[top])
    s.emit('eor', immediate(0x80), { guard: 'bvc' })
    s.branch('bmi', yes, no)
  }
}

function branchOnCompare(
  s: Selection,
  op: CompareOp,
  [left, right]: readonly Value[],
  yes: CodeBlock,
  no: CodeBlock,
): void {
  if (op === 'eq' || op === 'ne') {
    branchIfEqual(s, s.bytes(left), s.bytes(right), op === 'eq' ? yes : no, op === 'eq' ? no : yes)
    return
  }
  const isSigned = op === 'slt' || op === 'sle'
  const less = isSigned ? branchIfLess : branchIfBelow
  // `a <= b` is `not b < a`. Then a constant moves to the right, where `cmp` takes it: `k < a` is `not a < k + 1`.
  const [a, b, holds, fails] = op === 'ule' || op === 'sle' ? [right, left, no, yes] : [left, right, yes, no]
  if (a.op !== 'const') less(s, s.bytes(a), s.bytes(b), holds, fails)
  else if (isSigned ? signed(a.value + 1, a.width) < signed(a.value, a.width) : a.value === maskOf(a.width))
    s.terminate('jmp', [fails])
  else less(s, s.bytes(b), s.bytes({ ...a, value: a.value + 1 }), fails, holds)
}

/** A comparison's outcome as 0 or 1. An unsigned one is in the carry already. */
export function compareToByte(s: Selection, op: CompareOp, operands: readonly Value[]): Byte {
  if (op === 'ult' || op === 'ule') {
    const [left, right] = (op === 'ult' ? operands : operands.toReversed()).map((operand) => s.bytes(operand))
    subtract(s, left, right)
    s.emit('lda', immediate(0))
    s.emit('rol')
    if (op === 'ult') s.emit('eor', immediate(1))
    return s.keep()
  }
  const yes = s.code.newBlock()
  const no = s.code.newBlock()
  const join = s.code.newBlock()
  branchOnCompare(s, op, operands, yes, no)
  for (const [value, outcome] of [no, yes].entries()) {
    s.block = outcome
    s.emit('lda', immediate(value))
    s.continueIn(join)
  }
  return s.keep()
}

export function branchOn(s: Selection, value: Value, yes: CodeBlock, no: CodeBlock): void {
  if (isInstruction(value) && isCompare(value.op)) branchOnCompare(s, value.op, value.operands, yes, no)
  else branchIfEqual(s, s.bytes(value), s.bytes({ op: 'const', width: value.width || 1, value: 0 }), no, yes)
}

interface Case {
  readonly value: number
  readonly target: CodeBlock
}

const fewestForTable = 7
const longestChain = 8

/** Picks among the cases by their top byte, then within each group by the next. */
export function branchOnCases(s: Selection, bytes: Bytes, cases: readonly Case[], otherwise: CodeBlock): void {
  const top = bytes.length - 1
  const groups = new Map<number, Case[]>()
  for (const each of cases) {
    const key = (each.value >>> (8 * top)) & 0xff
    groups.set(key, [...(groups.get(key) ?? []), each])
  }
  const choices = [...groups].map(([value, group]) => ({
    value,
    group,
    target: top === 0 ? group[0].target : s.code.newBlock(),
  }))
  branchOnByte(
    s,
    bytes[top],
    choices.sort((a, b) => a.value - b.value),
    otherwise,
  )
  for (const { group, target } of top === 0 ? [] : choices) {
    s.block = target
    branchOnCases(s, bytes.slice(0, top), group, otherwise)
  }
}

function branchOnByte(s: Selection, byte: Byte, cases: readonly Case[], otherwise: CodeBlock): void {
  const first = cases.length > 0 && cases[0].value > 2 ? cases[0].value : 0
  const span = (cases.at(-1)?.value ?? 0) - first + 1
  if (cases.length >= fewestForTable && span <= 3 * cases.length) {
    s.emit('lda', byte)
    if (first > 0) {
      s.emit('sec')
      s.emit('sbc', immediate(first))
    }
    const index = s.keep()
    if (span < 0x100) {
      s.emit('cmp', immediate(span))
      s.branch('bcs', otherwise)
    }
    s.emit('ldx', index)
    const targets = Array.from(
      { length: span },
      (_, at) => cases.find(({ value }) => value === first + at)?.target ?? otherwise,
    )
    s.terminate('table', targets, { uses: [X] })
  } else if (cases.length > longestChain) {
    const middle = cases.length >> 1
    const upper = s.code.newBlock()
    s.emit('lda', byte)
    s.emit('cmp', immediate(cases[middle].value))
    s.branch('bcs', upper)
    branchOnByte(s, byte, cases.slice(0, middle), otherwise)
    s.block = upper
    branchOnByte(s, byte, cases.slice(middle), otherwise)
  } else {
    for (const { value, target } of cases) {
      s.emit('lda', byte)
      if (value !== 0) s.emit('cmp', immediate(value))
      s.branch('beq', target)
    }
    s.terminate('jmp', [otherwise])
  }
}
