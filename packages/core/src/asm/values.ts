/** The value of an expression while the source is still being read. What is known is folded at once. */
import type { Anchor, BinaryOperator, UnaryOperator } from '../object/object-file.ts'
import { binaryOperations, unaryOperations } from '../object/operators.ts'
import type { SymbolEntry } from './symbols.ts'

export type Value = number | Term

export type Term =
  | {
      readonly kind: 'section'
      readonly section: number
      readonly offset: number
      readonly width: number
      readonly anchor: Anchor
    }
  | { readonly kind: 'symbol'; readonly symbol: SymbolEntry }
  | { readonly kind: 'bank'; readonly operand: Value }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Value }
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Value; readonly right: Value }

const deepestPlace = 12

/** An expression has no value. The assembler reports it at the line in hand. */
export class ValueError extends Error {}

export function unary(operator: UnaryOperator, operand: Value): Value {
  return typeof operand === 'number' ? unaryOperations[operator](operand) : { kind: 'unary', operator, operand }
}

function moved(term: Term & { kind: 'section' }, by: number): Term {
  return { kind: 'section', section: term.section, offset: term.offset + by, width: term.width, anchor: term.anchor }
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
  } else if (left.kind === 'section' && typeof right === 'number' && (operator === '+' || operator === '-')) {
    return moved(left, operator === '+' ? right : -right)
  }
  return { kind: 'binary', operator, left, right }
}

/** `to - from`, as a number if both are in one section. `binary` leaves that for later, as it bears on the width. */
export function distance(to: Value, from: Value): Value {
  const bothPlaced =
    typeof to !== 'number' && typeof from !== 'number' && to.kind === 'section' && from.kind === 'section'
  return bothPlaced && to.section === from.section ? to.offset - from.offset : binary('-', to, from)
}

/** A section's index, a symbol, or the part that is a plain number. */
type Summand = number | SymbolEntry | 'constant'

/** Adds `factor` times `value` to `sum`. Fails unless the value is linear. */
function addLinear(sum: Map<Summand, number>, value: Value, factor: number): boolean {
  const add = (key: Summand, amount: number) => Boolean(sum.set(key, (sum.get(key) ?? 0) + amount))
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
  const sum = new Map<Summand, number>()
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
    if (term.kind === 'binary') {
      const left = visit(term.left)
      const right = visit(term.right)
      return cancelled(term.operator === '-' ? distance(left, right) : binary(term.operator, left, right))
    }
    const symbol = (term.symbol.value === undefined && standIn?.(term.symbol)) || term.symbol
    if (symbol.value === undefined) return symbol === term.symbol ? term : symbol.term
    if (symbol.visiting) throw new ValueError(`'${symbol.name}' is defined in terms of itself`)
    symbol.visiting = true
    try {
      return visit(symbol.value)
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

function numberWidth(value: number): number {
  return value < 0 || value > 0xffffff ? 4 : value > 0xffff ? 3 : value > 0xff ? 2 : 1
}

/** The widest of a value's parts. Numbers count among them only if `withNumbers`. */
function widestPart(value: Value, withNumbers: boolean): number {
  if (typeof value === 'number') return withNumbers ? numberWidth(value) : 0
  if (value.kind === 'section') return Math.max(value.width, widestPart(Math.abs(value.offset), withNumbers))
  if (value.kind === 'symbol') {
    const { symbol } = value
    if (symbol.width) return symbol.width
    return symbol.value === undefined
      ? symbol.enclosing()?.width || unknownWidth
      : widestPart(symbol.value, withNumbers)
  }
  if (value.kind === 'bank') return widestPart(value.operand, withNumbers)
  if (byteResults.has(value.operator) || comparisons.has(value.operator)) return 1
  if (value.kind === 'binary')
    return Math.max(widestPart(value.left, withNumbers), widestPart(value.right, withNumbers))
  return value.operator === 'word0' || value.operator === 'word1' ? 2 : widestPart(value.operand, withNumbers)
}

/** The width of a number plus multiples of labels and imports: that of the widest which does not cancel. */
function sumWidth(whole: Term): number | undefined {
  const sum = new Map<Summand, number>()
  if (!addLinear(sum, whole, 1)) return undefined
  for (const key of sum.keys()) if (typeof key === 'object' && key.linkage !== 'import') return undefined
  const visit = (value: Value): number => {
    if (typeof value === 'number') return 0
    if (value.kind === 'binary') return Math.max(visit(value.left), visit(value.right))
    if (value.kind === 'unary' || value.kind === 'bank') return visit(value.operand)
    return sum.get(value.kind === 'section' ? value.section : value.symbol) ? widestPart(value, false) : 0
  }
  return visit(whole) || undefined
}

/** The width of an expression that has turned out to be constant. Of most operators, only the left operand has a say. */
function constantWidth(written: Value): number {
  if (typeof written === 'number') return numberWidth(written)
  if (written.kind === 'symbol' && !written.symbol.width && written.symbol.value !== undefined)
    return constantWidth(written.symbol.value)
  if (written.kind === 'unary' && (written.operator === 'negate' || written.operator === 'not'))
    return constantWidth(written.operand)
  if (written.kind !== 'binary' || comparisons.has(written.operator) || byteResults.has(written.operator))
    return widestPart(written, true)
  const { operator, left, right } = written
  return Math.max(constantWidth(left), '+-*'.includes(operator) ? constantWidth(right) : 0)
}

/**
 * The address size of a value in bytes, as ca65 judges it in its one pass, given the value as it was `written` and
 * simplified. In a sum of addresses the numbers have no say, so `zeroPageImport + 300` stays in zero page. Anywhere else
 * they do, and so do labels that cancel: `end - start` is as wide as those two.
 */
export function widthOf(value: Value, written = value): number {
  // A negative number among the parts makes ca65 think of four bytes, for which it then takes the narrowest mode.
  if (typeof value === 'number') {
    const width = constantWidth(written)
    return width === 4 ? numberWidth(value) : Math.max(numberWidth(value), width)
  }
  if (value.kind === 'section') return value.width
  const width = sumWidth(value) ?? Math.max(widestPart(value, true), widestPart(written, false))
  return width === 4 ? widestPart(value, false) : width
}

/** `value`, with each label that `.org` has fixed as a place in its section. Nothing if it names no such label. */
export function withPlaces(value: Value, depth = 0): Value | undefined {
  if (typeof value === 'number' || value.kind === 'bank' || depth > deepestPlace) return undefined
  if (value.kind === 'section') return value
  if (value.kind === 'symbol') {
    const symbol = value.symbol.meaning()
    return symbol && withPlaces(symbol.place ?? symbol.value ?? 0, depth + 1)
  }
  if (value.kind === 'unary') {
    const operand = withPlaces(value.operand, depth + 1)
    return operand === undefined ? undefined : unary(value.operator, operand)
  }
  const left = withPlaces(value.left, depth + 1)
  const right = withPlaces(value.right, depth + 1)
  if (left === undefined && right === undefined) return undefined
  return { kind: 'binary', operator: value.operator, left: left ?? value.left, right: right ?? value.right }
}
