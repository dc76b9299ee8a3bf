import { defaultPlatform, type Platform, targets } from '../platforms/table.ts'
import { suggestion } from '../source/near-name.ts'

/** Throws if there is no such target. */
export function targetNamed(name = defaultPlatform.name): Platform {
  const target = targets.get(name)
  if (target) return target
  throw new TypeError(`unknown target '${name}'${suggestion(String(name), targets.keys())}`)
}
