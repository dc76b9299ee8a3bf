/** The labels of a switch. */
import { exactValue, type NumberExpression } from '../constants.ts'
import type { Label } from '../tree.ts'
import { isLongLong } from '../types.ts'
import { convert } from './conversions.ts'
import { integerConstant } from './expressions.ts'
import type { OpenSwitch, Parser } from './parser.ts'

function reportRepeated(parser: Parser, what: string, label: Label, earlier: Label): void {
  const note = { message: 'the earlier one is here', span: earlier.span }
  parser.diagnostics.error(label.span, `this switch already has ${what}`, note)
}

export function defaultCase(parser: Parser, open: OpenSwitch, label: Label): void {
  if (open.otherwise) reportRepeated(parser, 'a default', label, open.otherwise)
  open.otherwise = label
}

function labelWithin({ cases, ranges }: OpenSwitch, low: bigint, high: bigint): Label | undefined {
  const single = low === high ? cases.get(Number(low)) : [...cases].find(([it]) => it >= low && it <= high)?.[1]
  return single ?? ranges.find((it) => it.low <= high && low <= it.high)?.label
}

/** case-values = constant ("..." constant)? */
export function caseValues(parser: Parser, open: OpenSwitch, label: Label): void {
  const first = integerConstant(parser, "a case's value")
  const last = parser.accept('...') ? integerConstant(parser, "a case's value") : first
  const [low, high] = [first, last].map((it) => exactValue(convert(it, open.type) as NumberExpression))
  const written = first === last ? `${exactValue(first)}` : `${exactValue(first)} ... ${exactValue(last)}`
  if (low > high) {
    parser.diagnostics.warning(parser.spanFrom(first.span), `no value is in the range ${written}`)
    return
  }
  const earlier = labelWithin(open, low, high)
  if (earlier) reportRepeated(parser, first === last ? `case ${written}` : `a case in ${written}`, label, earlier)
  if (low === high && !isLongLong(open.type)) open.cases.set(Number(low), label)
  else open.ranges.push({ low, high, label })
}
