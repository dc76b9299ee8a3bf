/** A value that depends on where things are. */
import type { Anchor, BinaryOperator, UnaryOperator } from '../object/object-file.ts'
import { binaryOperations, unaryOperations } from '../object/operators.ts'

/** An offset in an atom, by index. In assembly, `anchor` is what the source counted from. */
export type Place = readonly ['@', atom: number, offset: number, anchor?: Anchor]

/** A number; a place; a symbol that the layout defines; or an operation on those. */
export type Formula =
  | number
  | Place
  | readonly ['$', symbol: string]
  | readonly [UnaryOperator, Formula]
  | readonly [BinaryOperator, Formula, Formula]

export interface Addresses {
  place(place: Place): number
  readonly symbols: Readonly<Record<string, number>>
}

export const isPlace = (formula: Formula): formula is Place => typeof formula !== 'number' && formula[0] === '@'

/** NaN where a part has no value. */
export function evaluate(formula: Formula, addresses: Addresses): number {
  if (typeof formula === 'number') return formula
  if (formula[0] === '@') return addresses.place(formula)
  if (formula[0] === '$') return addresses.symbols[formula[1]] ?? Number.NaN
  const first = evaluate(formula[1], addresses)
  if (formula.length === 2) return Number.isNaN(first) ? first : unaryOperations[formula[0]](first)
  const second = evaluate(formula[2], addresses)
  return Number.isNaN(first + second) ? Number.NaN : binaryOperations[formula[0]](first, second)
}

export function placesIn(formula: Formula): Place[] {
  if (typeof formula === 'number' || formula[0] === '$') return []
  if (formula[0] === '@') return [formula]
  return formula.slice(1).flatMap((part) => placesIn(part as Formula))
}

/** Whether it is the same in every layout. */
export function isConstant(formula: Formula): boolean {
  if (typeof formula === 'number') return true
  return formula[0] !== '@' && formula[0] !== '$' && formula.slice(1).every((part) => isConstant(part as Formula))
}

/** Nothing if `replace` gives nothing for one of them. */
export function withPlacesReplaced(
  formula: Formula,
  replace: (place: Place) => Place | undefined,
): Formula | undefined {
  if (typeof formula === 'number' || formula[0] === '$') return formula
  if (formula[0] === '@') return replace(formula)
  const parts = formula.slice(1).map((part) => withPlacesReplaced(part as Formula, replace))
  return parts.includes(undefined) ? undefined : ([formula[0], ...parts] as unknown as Formula)
}

/** Byte `index` of a value, as the low or the high half of a word. */
export function halfOf(formula: Formula, index: number): { word: Formula; isHigh: boolean } {
  if (index > 1) return halfOf(['>>', formula, 8 * index], 0)
  if (typeof formula === 'number' || formula[0] === '@' || formula[0] === '$')
    return { word: formula, isHigh: index > 0 }
  const [operator, operand, right] = formula
  if (operator === 'word0' || (operator === '&' && right === 0xffff)) return halfOf(operand, index)
  const isLowByte =
    operator === 'byte0' || (operator === '&' && right === 0xff) || (operator === 'mod' && right === 256)
  const isHighByte = operator === 'byte1' || (operator === '>>' && right === 8) || (operator === '/' && right === 256)
  if (index === 0 && (isLowByte || isHighByte)) return halfOf(operand, +isHighByte)
  return { word: formula, isHigh: index > 0 }
}
