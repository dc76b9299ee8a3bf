/** What an expression reads and writes, and so whether the order of two can matter. */
import { arrayRoutines } from '../ir/routines.ts'
import type { Entity, Expression } from './tree.ts'
import { holdsVolatile, isScalar } from './types.ts'

/** Besides a variable: whatever a pointer may lead to, which may be a chip; and anything at all. */
export type Touched = Entity | 'pointee' | 'anything'

export interface Effects {
  readonly reads: ReadonlySet<Touched>
  readonly writes: ReadonlySet<Touched>
}

const nothing: ReadonlySet<Touched> = new Set()
const none: Effects = { reads: nothing, writes: nothing }
const reading = (it: Touched): Effects => ({ reads: new Set([it]), writes: nothing })
const writing = (it: Touched): Effects => ({ reads: nothing, writes: new Set([it]) })
/** Only large expressions are kept: a weak map is slower than working a small one out again. */
const known = new WeakMap<Expression, Effects>()
const largestRedone = 24
let visits = 0

/** Beyond this many variables, an expression is taken to touch anything, so that a long one costs no more. */
const mostTouched = 16

function union(a: ReadonlySet<Touched>, b: ReadonlySet<Touched>): ReadonlySet<Touched> {
  if (a.size === 0 || b.size === 0) return a.size === 0 ? b : a
  const all = new Set(a)
  for (const it of b) all.add(it)
  return all.size > mostTouched ? new Set(['anything']) : all
}

function both(a: Effects, b: Effects): Effects {
  if (a === none || b === none) return a === none ? b : a
  return { reads: union(a.reads, b.reads), writes: union(a.writes, b.writes) }
}

const together = (...parts: Effects[]): Effects => parts.reduce(both)

/** The variable that `place` is, or is a part of. */
export function variableOf(place: Expression): Entity | undefined {
  if (place.kind === 'entity') return place.entity
  if (place.kind === 'member') return variableOf(place.operand)
  if (place.kind !== 'dereference') return undefined
  let address = place.operand
  while (address.kind === 'binary' && address.type.kind === 'pointer') address = address.left
  return address.kind === 'address' ? variableOf(address.operand) : undefined
}

const touchedBy = (place: Expression): Touched => (!holdsVolatile(place.type) && variableOf(place)) || 'pointee'

/** Of finding where `place` is, without reading it. */
export function effectsOfAddress(place: Expression): Effects {
  if (place.kind === 'entity' || place.kind === 'string') return none
  if (place.kind === 'member') return effectsOfAddress(place.operand)
  return effectsOf(place.kind === 'dereference' ? place.operand : place)
}

export function effectsOf(expression: Expression): Effects {
  const before = visits++
  const effects = known.get(expression) ?? effectsOfForm(expression)
  if (visits - before > largestRedone) known.set(expression, effects)
  return effects
}

function effectsOfForm(it: Expression): Effects {
  switch (it.kind) {
    case 'number':
    case 'float':
    case 'string':
    case 'updating':
      return none
    case 'entity':
    case 'dereference':
    case 'member':
      return together(effectsOfAddress(it), reading(touchedBy(it)))
    case 'address':
      return effectsOfAddress(it.operand)
    case 'convert':
    case 'not':
      return effectsOf(it.operand)
    case 'routine':
      return it.name === arrayRoutines.allocate ? writing('anything') : effectsOf(it.operand)
    case 'floatRoutine':
    case 'binary':
    case 'compare':
    case 'and':
    case 'or':
    case 'comma':
      return together(effectsOf(it.left), effectsOf(it.right))
    case 'conditional':
      return together(effectsOf(it.test), effectsOf(it.whenTrue), effectsOf(it.whenFalse))
    case 'assign':
      return together(effectsOfAddress(it.target), effectsOf(it.value), writing(touchedBy(it.target)))
    case 'update':
      return together(effectsOf(it.target), effectsOf(it.operand), writing(touchedBy(it.target)))
    case 'call':
      return together(effectsOf(it.callee), ...it.values.map(effectsOf), writing('pointee'))
    default:
      return writing('anything')
  }
}

/** No pointer leads to it, and so no call can reach it. */
function isPrivate(it: Touched): boolean {
  return (
    typeof it !== 'string' && it.storage === 'automatic' && isScalar(it.type) && !it.addressTaken && !it.staticLocal
  )
}

function mayBeSame(a: Touched, b: Touched): boolean {
  if (a === b || a === 'anything' || b === 'anything') return true
  return a === 'pointee' ? !isPrivate(b) : b === 'pointee' && !isPrivate(a)
}

function disturbs({ writes }: Effects, other: Effects): boolean {
  return [...writes].some((written) => [...other.reads, ...other.writes].some((it) => mayBeSame(written, it)))
}

/** Whether the two do the same in either order. To read a chip may change it, so two reads by pointer do not. */
export function commute(a: Effects, b: Effects): boolean {
  const mayReadChip = ({ reads }: Effects) => reads.has('pointee') || reads.has('anything')
  return !(disturbs(a, b) || disturbs(b, a) || (mayReadChip(a) && mayReadChip(b)))
}
