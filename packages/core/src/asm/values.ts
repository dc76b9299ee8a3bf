/** The value of an expression while the source is still being read. What is known is folded at once. */
import type { BinaryOperator, UnaryOperator } from '../object/object-file.ts'
import { binaryOperations, unaryOperations } from '../object/operators.ts'
import type { SymbolEntry } from './symbols.ts'

export type Value = number | Term

export type Term =
  | { readonly kind: 'section'; readonly section: number; readonly offset: number; readonly width: number }
  | { readonly kind: 'symbol'; readonly symbol: SymbolEntry }
  | { readonly kind: 'bank'; readonly operand: Value }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Value }
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Value; readonly right: Value }

/** An expression has no value. The assembler reports it at the line in hand. */
export class ValueError extends Error {}

export function unary(operator: UnaryOperator, operand: Value): Value {
  return typeof operand === 'number' ? unaryOperations[operator](operand) : { kind: 'unary', operator, operand }
}

function moved(term: Term & { kind: 'section' }, distance: number): Term {
  return { kind: 'section', section: term.section, offset: term.offset + distance, width: term.width }
}

export function binary(operator: BinaryOperator, left: Value, right: Value): Value {
  if (typeof left === 'number') {
    if (typeof right === 'number') {
      const result = binaryOperations[operator](left, right)
      if (Number.isNaN(result)) throw new ValueError('division by zero')
      return result
    }
    if (operator === '+' && right.kind === 'section') return moved(right, left)
    if (operator === 'and' && left === 0) return 0
    if (operator === 'or' && left !== 0) return 1
  } else if (left.kind === 'section') {
    if (typeof right === 'number') {
      if (operator === '+' || operator === '-') return moved(left, operator === '+' ? right : -right)
    } else if (operator === '-' && right.kind === 'section' && right.section === left.section) {
      return left.offset - right.offset
    }
  }
  return { kind: 'binary', operator, left, right }
}

/** Adds `factor` times `value` to `sum`, whose keys are sections and symbols. Fails unless the value is linear. */
function addLinear(sum: Map<unknown, number>, value: Value, factor: number): boolean {
  const add = (key: unknown, amount: number) => Boolean(sum.set(key, (sum.get(key) ?? 0) + amount))
  if (typeof value === 'number') return add('constant', value * factor)
  if (value.kind === 'section') return add('constant', value.offset * factor) && add(value.section, factor)
  if (value.kind === 'symbol') return add(value.symbol, factor)
  if (value.kind === 'unary') return value.operator === 'negate' && addLinear(sum, value.operand, -factor)
  if (value.kind === 'bank') return false
  const { operator, left, right } = value
  if (operator === '*' && typeof left === 'number') return addLinear(sum, right, factor * left)
  if (operator === '*' && typeof right === 'number') return addLinear(sum, left, factor * right)
  if (operator !== '+' && operator !== '-') return false
  return addLinear(sum, left, factor) && addLinear(sum, right, operator === '+' ? factor : -factor)
}

/** A number, where the addresses in a sum cancel each other, as in `a + b - c - d`. */
function cancelled(value: Value): Value {
  if (typeof value === 'number' || value.kind !== 'binary') return value
  if (typeof value.left === 'number' || typeof value.right === 'number') return value
  const sum = new Map<unknown, number>()
  if (!addLinear(sum, value, 1)) return value
  for (const [key, factor] of sum) if (key !== 'constant' && factor !== 0) return value
  return sum.get('constant') ?? 0
}

/** Puts in the symbols that now have values. `standIn` says which symbol is meant by one that has none. */
export function simplify(value: Value, standIn?: (symbol: SymbolEntry) => SymbolEntry | undefined): Value {
  let budget = 100_000
  const visit = (term: Value): Value => {
    if (typeof term === 'number' || term.kind === 'section') return term
    if (budget-- === 0) throw new ValueError('the expression is too complex')
    if (term.kind === 'unary') return unary(term.operator, visit(term.operand))
    if (term.kind === 'bank') return { kind: 'bank', operand: visit(term.operand) }
    if (term.kind === 'binary') return cancelled(binary(term.operator, visit(term.left), visit(term.right)))
    const symbol = (term.symbol.value === undefined && standIn?.(term.symbol)) || term.symbol
    if (symbol.value === undefined) return symbol === term.symbol ? term : symbol.term
    if (symbol.visiting) throw new ValueError(`'${symbol.name}' is defined in terms of itself`)
    symbol.visiting = true
    try {
      const result = visit(symbol.value)
      if (typeof result === 'number') symbol.value = standIn ? symbol.value : result
      return result
    } finally {
      symbol.visiting = false
    }
  }
  return visit(value)
}

/** The width of a value that depends on a symbol of which nothing is known yet. */
export const unknownWidth = 5

const byteResults = new Set(['byte0', 'byte1', 'byte2', 'byte3', 'logicalNot', 'and', 'or', 'xor'])
const comparisons = new Set(['=', '<>', '<', '>', '<=', '>='])

/** A number beside an address has no say in the width, so `zeroPageLabel + 1` stays in zero page. */
function termWidth(value: Value): number {
  if (typeof value === 'number') return 0
  if (value.kind === 'section') return value.width
  if (value.kind === 'symbol') return value.symbol.width || value.symbol.enclosing()?.width || unknownWidth
  if (value.kind === 'bank') return termWidth(value.operand)
  if (byteResults.has(value.operator) || comparisons.has(value.operator)) return 1
  if (value.kind === 'binary') return Math.max(termWidth(value.left), termWidth(value.right))
  return value.operator === 'word0' || value.operator === 'word1' ? 2 : termWidth(value.operand)
}

/** The address size of a simplified value, in bytes, as a one-pass assembler can judge it. */
export function widthOf(value: Value): number {
  if (typeof value !== 'number') return termWidth(value)
  return value < 0 || value > 0xffffff ? 4 : value > 0xffff ? 3 : value > 0xff ? 2 : 1
}
