/**
 * Where C leaves the order of evaluation open, cc65 goes from left to right. This has the one exception, and the
 * expressions for which cc65 has no one order. Both were found by running its programs.
 */
import type { Span } from '../../source/source-file.ts'
import { effectsOf, variableOf } from '../effects.ts'
import type { Expression } from '../tree.ts'
import { isScalar } from '../types.ts'
import type { Parser } from './parser.ts'

/** Whether cc65 reaches the place by its name or number alone, with no pointer to work out. */
function isDirect(place: Expression): boolean {
  if (place.kind === 'member') return isDirect(place.operand)
  if (place.kind !== 'dereference') return place.kind === 'entity'
  if (place.subscripts === 'pointer') return false
  let address = place.operand
  while (address.kind === 'convert') address = address.operand
  if (address.kind === 'binary' && address.right.kind === 'number' && !address.rightFirst) {
    if (!place.subscripts && variableOf(place)?.storage === 'automatic') return false
    address = address.left
  }
  return address.kind === 'number' || (address.kind === 'address' && isDirect(address.operand))
}

/** `total += next()` sees what `next` does to `total`. `total |= next()` and `*p += next()` do not. */
export function updateReadsFirst(operator: string, target: Expression): boolean {
  return !((operator === '+' || operator === '-') && isDirect(target))
}

/** Warns of `n + n++`. What cc65 makes of it depends on the variable's type and on `-O`. */
export function checkSequence({ diagnostics }: Parser, left: Expression, right: Expression, span: Span): void {
  const changedBy = (changing: Expression, other: Expression) =>
    [...effectsOf(changing).writes].find(
      (it) => typeof it !== 'string' && isScalar(it.type) && effectsOf(other).reads.has(it),
    )
  const changed = changedBy(left, right) ?? changedBy(right, left)
  if (typeof changed !== 'object') return
  const note = { message: "hot65 goes from left to right; cc65's result depends on -O. Use two statements" }
  diagnostics.warn(
    'unsequenced',
    span,
    `'${changed.name}' is changed on one side of this operator and read on the other`,
    note,
  )
}
