/** Where a frame of the running build goes on in the new one. */
import type { Mark } from '../image.ts'
import { fallsThrough, pushesOf } from '../instructions.ts'
import { isInstruction, type Layout, nowhere, sizeOf } from '../layout.ts'
import type { Comparison } from '../match/comparison.ts'

export interface Resumption {
  /** In the new build: that of the next instruction, or for a call that of the call's last byte. */
  readonly position: number
  /** For a function that stands at a safe point: that point in each build. */
  readonly points?: readonly [before: Mark, after: Mark]
  /** It is in compiled code, between safe points, and may have anything in hand. */
  readonly isUnsafe?: boolean
}

/** Why a frame cannot go on. */
export interface Obstacle {
  readonly reason: string
  /** It says more than that no place was found. */
  readonly isSpecific?: boolean
}

export const callSize = 3

/** How much the instructions that lead straight to a position have pushed. */
function pushedBefore(layout: Layout, position: number): number {
  let count = 0
  for (let at = position; layout.offsetAt(at) > 0; ) {
    const token = layout.tokenAt(at - 1)
    if (!token || !isInstruction(token) || !fallsThrough(layout.decode(token.start))) break
    count += pushesOf(layout.decode(token.start))
    at = token.start
  }
  return count
}

function inFunction(comparison: Comparison, position: number, isCall: boolean): Resumption | Obstacle {
  const { old, fresh } = comparison
  const index = old.indexAt(position)
  const { title } = old.atoms[index]
  const pair = comparison.pairAt(position)
  if (!pair) return { reason: `${title} is gone, but is still running` }
  const offset = old.offsetAt(position) + (isCall ? callSize : 0)
  const owner = fresh.atomAt(pair.after.start)
  let obstacle: Obstacle = { reason: `${title} is running, and came to no point from which its new code could go on` }
  // A call that ends where a loop starts has both points, and either will do.
  for (const [before, after] of comparison.safePointsOf(index)) {
    if (before.offset !== offset || (!isCall && before.kind !== 'loop')) continue
    const unset = fresh.atoms.find(({ local }, at) => {
      const isNeeded = local?.owner === owner.name && !local.initial && local.neededAt.includes(after.name)
      return isNeeded && (comparison.pairFor(fresh.extentOf(at))?.isLost ?? !comparison.pairFor(fresh.extentOf(at)))
    })
    if (!unset) return { position: pair.after.start + after.offset - +isCall, points: [before, after] }
    const reason = `${unset.title} is new in ${owner.title}, and gets its value from code that has already run`
    obstacle = { reason, isSpecific: true }
  }
  if (pair.isEdited || comparison.changesMeaning) return obstacle
  return { position: pair.after.start + offset - +isCall, isUnsafe: true }
}

function inAssembly(comparison: Comparison, position: number, isCall: boolean): Resumption | Obstacle {
  const { old, fresh } = comparison
  const pair = comparison.pairAt(position)
  const token = old.tokenAt(position)
  const title = old.titleAt(position)
  const obstacle = { reason: `${title} is running, and came to no point from which its new code could go on` }
  if (token && (!isInstruction(token) || token.start !== position)) {
    // Data that is run, such as a tune, cannot be edited under the processor's feet.
    return pair && !pair.isEdited ? { position: comparison.forward[position] + (isCall ? callSize - 1 : 0) } : obstacle
  }
  const next = position + (isCall ? callSize : 0)
  const label = comparison.newLabelAt(next)
  const matched =
    pair && (!isCall || sizeOf(pair.after) === callSize) ? pair.after.start + (isCall ? callSize : 0) : nowhere
  const target = isCall && matched !== nowhere ? matched : label === nowhere ? matched : label
  if (target === nowhere)
    return comparison.pairAt(next) ? obstacle : { reason: `${title} is gone, but is still running` }
  if (pushedBefore(old, next) !== pushedBefore(fresh, target)) return obstacle
  return { position: target - +isCall }
}

/** `position` is that of the next instruction, or of the JSR that made a frame. */
export function resume(comparison: Comparison, position: number, isCall: boolean): Resumption | Obstacle {
  const { kind, title } = comparison.old.atomAt(position)
  if (kind === 'function') return inFunction(comparison, position, isCall)
  if (kind === 'assembly') return inAssembly(comparison, position, isCall)
  const pair = comparison.pairAt(position)
  const isKept = pair && !pair.isEdited && !pair.retyping
  return isKept
    ? { position: comparison.forward[position] + (isCall ? callSize - 1 : 0) }
    : { reason: `${title} is being run as code, and has changed` }
}
