/** Matches the safe points of a function's two builds by the statements around them. */
import type { Routine } from '../../object/outline.ts'
import { lastAtOrBefore, type Mark } from '../image.ts'
import type { Names } from './names.ts'

/** How many statements on each side of a point are compared. */
const reach = 8
/** A point's own statement counts for as much as this many of its neighbours. */
const ownWeight = 3

/** The step that a point was made in. */
export function stepOf({ steps }: Routine, { site = 0 }: Mark): number {
  return lastAtOrBefore(steps, site, (step) => step.site)
}

class Surroundings {
  private readonly routine: Routine
  private readonly keys: string[] = []
  /** For each step, its index in `keys`. Gaps have none of their own. */
  private readonly indexes: number[] = []

  constructor(routine: Routine, names: Names, isOld: boolean) {
    this.routine = routine
    for (const step of routine.steps) {
      this.indexes.push(this.keys.length)
      if (step.kind !== 'gap') this.keys.push(names.keyOf(step, isOld))
    }
  }

  /** The statement `distance` after that of a point. A loop's is the loop itself. */
  keyAt(mark: Mark, distance: number): string | undefined {
    const { steps } = this.routine
    const own = stepOf(this.routine, mark)
    let loop = own
    while (mark.kind === 'loop' && loop >= 0 && steps[loop].kind !== 'loop') loop = steps[loop].guard
    return this.keys[this.indexes[loop < 0 ? own : loop] + distance]
  }

  /** How many loops a point is in. */
  depthOf(mark: Mark): number {
    const { steps } = this.routine
    let depth = 0
    for (let at = stepOf(this.routine, mark); at >= 0; at = steps[at].guard) depth += +(steps[at].kind === 'loop')
    return depth
  }
}

export function matchSafePoints(
  before: { routine: Routine; marks: readonly Mark[] },
  after: { routine: Routine; marks: readonly Mark[] },
  names: Names,
): Map<Mark, Mark> {
  const old = new Surroundings(before.routine, names, true)
  const fresh = new Surroundings(after.routine, names, false)
  const kindOf = ({ kind = '' }: Mark) =>
    kind.replace(/(?<=^call of ).+(?=:\d$)/, (name) => names.newNameOf(name) ?? name)

  function likeness(from: Mark, to: Mark): number {
    let score = old.keyAt(from, 0) === fresh.keyAt(to, 0) ? ownWeight : 0
    for (const direction of [-1, 1]) {
      const side = (of: Surroundings, mark: Mark) =>
        Array.from({ length: reach }, (_, at) => of.keyAt(mark, direction * (at + 1)) ?? 'the end')
      const others = side(fresh, to)
      // One that is still there counts, and for more the nearer it is and the less it has moved.
      for (const [at, key] of side(old, from).entries()) {
        const found = others[at] === key ? at : others.indexOf(key)
        if (found >= 0) score += 1 / (1 + Math.max(at, found) / 2 + Math.abs(found - at))
      }
    }
    return score + +(old.depthOf(from) === fresh.depthOf(to))
  }

  const matches = new Map<Mark, Mark>()
  const bySite = (marks: readonly Mark[]) => marks.toSorted((a, b) => (a.site ?? 0) - (b.site ?? 0))
  for (const kind of new Set(before.marks.map(kindOf))) {
    const olds = bySite(before.marks.filter((mark) => kindOf(mark) === kind))
    const news = bySite(after.marks.filter((mark) => mark.kind === kind))
    const pairs = olds.flatMap((from, a) =>
      news.map((to, b) => ({ from, to, score: likeness(from, to), isInPlace: a === b })),
    )
    const taken = new Set<Mark>()
    const isFree = ({ from, to }: (typeof pairs)[number]) => !matches.has(from) && !taken.has(to)
    for (const pair of pairs.sort((a, b) => b.score - a.score)) {
      const { from, to, score } = pair
      const rivals = pairs.filter((it) => it !== pair && it.score === score && (it.from === from || it.to === to))
      const isPlain = !rivals.some(isFree) || (olds.length === news.length && pair.isInPlace)
      const isOnlyOne = olds.length === 1 && news.length === 1
      if (!isFree(pair) || !isPlain || !(isOnlyOne || score > ownWeight)) continue
      matches.set(from, to)
      taken.add(to)
    }
  }
  return matches
}
