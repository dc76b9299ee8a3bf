/** Finds the bytes of a value of optimised code in a machine. */
import { evaluate, evaluateCast, isCast } from '../ir/values.ts'
import type { ByteTerm, Holder, Term } from './debug-map.ts'
import type { Frame, ProgramView } from './program-view.ts'

export interface FoundByte {
  /** Nothing where it is lost. */
  readonly value: number | undefined
  /** Where it can be changed. Memory is at its present address. */
  readonly holders: readonly Holder[]
}

export const lost: FoundByte = { value: undefined, holders: [] }

export function numberIn(bytes: readonly FoundByte[]): number | undefined {
  if (bytes.some(({ value }) => value === undefined)) return undefined
  return bytes.reduceRight((sum, { value }) => sum * 0x100 + (value as number), 0)
}

const fixed = (value: number): FoundByte => ({ value: value & 0xff, holders: [] })

function findByte(byte: ByteTerm, { machine }: ProgramView, intact: Frame['intact']): FoundByte {
  if (typeof byte === 'number') return fixed(byte)
  if ('part' in byte) return fixed(byte.address >> (byte.part === 'high' ? 8 : 0))
  const holders = byte.filter((it) =>
    typeof it === 'string' ? intact.registers : it < 0x100 ? intact.zeroPage : intact.memory,
  )
  const [first] = holders
  if (first === undefined) return lost
  return { value: typeof first === 'string' ? machine.cpu[first] : machine.ram[first], holders }
}

function compute({ op, bytes }: Term, [left, right]: FoundByte[][]): FoundByte[] {
  const a = numberIn(left)
  const b = right && numberIn(right)
  let result: number | undefined
  if (op && isCast(op)) {
    result = op === 'zext' ? 0 : a === undefined ? undefined : evaluateCast(op, a, left.length, bytes.length)
  } else if (op && a !== undefined && b !== undefined) result = evaluate(op, a, b, left.length)
  const computed = bytes.map((_, at) => (result === undefined ? lost : fixed(result >>> (8 * at))))
  return op && isCast(op) ? computed.map((byte, at) => left[at] ?? byte) : computed
}

export function findTerm(term: Term, view: ProgramView, intact: Frame['intact']): FoundByte[] {
  const operands = term.operands?.map((operand) => findTerm(operand, view, intact))
  const computed = operands && compute(term, operands)
  return term.bytes.map((byte, at) => {
    if ((((term.exact ?? -1) >> (8 * at)) & 0xff) !== 0xff) return lost
    const found = findByte(byte, view, intact)
    return found.value === undefined ? (computed?.[at] ?? lost) : found
  })
}
