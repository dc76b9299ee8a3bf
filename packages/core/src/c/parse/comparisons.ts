import type { CompareOp } from '../../ir/ir.ts'
import type { Span } from '../../source/source-file.ts'
import { exactValue } from '../constants.ts'
import type { Expression } from '../tree.ts'
import { isBool, isSigned, sizeOf, type Type } from '../types.ts'
import type { Parser } from './parser.ts'

type Range = [least: bigint, most: bigint]

function rangeOfType(type: Type): Range {
  const count = isBool(type) ? 2n : 256n ** BigInt(sizeOf(type))
  return isSigned(type) ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n]
}

/** The values that an integer can have, seen through the conversions that change none of them. */
function rangeOf(value: Expression): Range {
  if (value.kind === 'number') return [exactValue(value), exactValue(value)]
  const outer = rangeOfType(value.type)
  const from = value.kind === 'convert' ? value.operand : undefined
  // An enum's size is the compiler's choice, so checking its range is no mistake.
  const inner = from?.type.kind === 'integer' && !from.type.name.startsWith('enum') ? rangeOf(from) : outer
  return inner[0] >= outer[0] && inner[1] <= outer[1] ? inner : outer
}

/** Warns where the operands' types alone decide `first op second`. */
export function checkComparison(
  parser: Parser,
  op: CompareOp,
  first: Expression,
  second: Expression,
  span: Span,
): void {
  const [least, most] = rangeOf(first)
  const [otherLeast, otherMost] = rangeOf(second)
  const strict = op.endsWith('lt')
  const below = most < otherLeast
  const above = least > otherMost
  const equality = op === 'eq' || op === 'ne'
  const always = equality ? op === 'ne' && (below || above) : strict ? below : most <= otherLeast
  const never = equality ? op === 'eq' && (below || above) : strict ? least >= otherMost : above
  if (!always && !never) return
  const [from, to] = first.kind === 'number' ? [otherLeast, otherMost] : [least, most]
  parser.diagnostics.warn(
    'const-comparison',
    span,
    `this comparison is always ${always}: the value is from ${from} to ${to}`,
  )
}
