/**
 * Where C leaves the order of evaluation open, cc65 goes from left to right. This has the one exception, and the
 * expressions for which cc65 has no one order. Both were found by running its programs.
 */
import type { Span } from '../../source/source-file.ts'
import { effectsOf, variableOf } from '../effects.ts'
import { type Entity, type Expression, withoutConversions } from '../tree.ts'
import { isScalar } from '../types.ts'
import type { Parser } from './parser.ts'

/** Whether cc65 reaches the place by its name or number alone, with no pointer to work out. */
function isDirect(place: Expression): boolean {
  if (place.kind === 'member') return isDirect(place.operand)
  if (place.kind !== 'dereference') return place.kind === 'entity'
  if (place.subscripts === 'pointer') return false
  let address = withoutConversions(place.operand)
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

function warnOf({ diagnostics }: Parser, { name }: Entity, span: Span): void {
  const message = `'${name}' is changed on one side of this operator and used on the other`
  const note = "hot65 goes from left to right; cc65's result depends on its version and on -O. Use two statements"
  diagnostics.warn('unsequenced', span, message, { message: note })
}

/** Warns of `n + n++`. */
export function checkSequence(parser: Parser, left: Expression, right: Expression, span: Span): void {
  const changedBy = (changing: Expression, other: Expression) =>
    [...effectsOf(changing).writes].find(
      (it): it is Entity => typeof it !== 'string' && isScalar(it.type) && effectsOf(other).reads.has(it),
    )
  const changed = changedBy(left, right) ?? changedBy(right, left)
  if (changed) warnOf(parser, changed, span)
}

/** The variables that `it` has before a `++` or a `--`, outside any call. */
function steppedAfterwards(it: Expression): Entity[] {
  if (effectsOf(it).writes.size === 0) return []
  if (it.kind === 'update') return it.yieldsOld && it.target.kind === 'entity' ? [it.target.entity] : []
  if (it.kind === 'binary' || it.kind === 'compare') return [it.left, it.right].flatMap(steppedAfterwards)
  return 'operand' in it ? steppedAfterwards(it.operand) : []
}

/** Warns of `row[n++] = n` and `n = n++`. Since 2.19, cc65 leaves such a step until the end of the statement. */
export function checkAssignmentSequence(parser: Parser, target: Expression, value: Expression, span: Span): void {
  const changed =
    target.kind === 'entity'
      ? steppedAfterwards(value).find((it) => it === target.entity)
      : steppedAfterwards(target).find((it) => effectsOf(value).reads.has(it))
  if (changed) warnOf(parser, changed, span)
}
