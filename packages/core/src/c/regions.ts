/** What a jump does to the regions that it passes. */
import type { Entity, Region } from './tree.ts'

function around(region: Region | undefined): Region[] {
  const all: Region[] = []
  for (let it = region; it; it = it.outer) all.push(it)
  return all
}

/** The innermost of those that hold `to` and not `from`. */
export function regionEntered(from: Region | undefined, to: Region | undefined): Region | undefined {
  const shared = new Set(around(from))
  return around(to).find((it) => !shared.has(it))
}

/** The earliest of the arrays that the jump leaves. To release it releases them all. */
export function arrayLeft(from: Region | undefined, to: Region | undefined): Entity | undefined {
  const shared = new Set(around(to))
  return around(from).findLast((it) => it.array && !shared.has(it))?.array
}
