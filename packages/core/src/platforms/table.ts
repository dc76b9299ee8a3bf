/** The table of platforms, as the toolchain knows them. `systems.ts` has those that can also be run. */
import { c64 } from './c64/facts.ts'
import { c128 } from './c128/facts.ts'
import { cx16 } from './cx16/facts.ts'
import { geosCbm } from './geos-cbm/facts.ts'
import { nes } from './nes/facts.ts'
import { none, others } from './others.ts'
import type { Platform } from './platform.ts'
import { sim65c02, sim6502 } from './sim6502/facts.ts'

export type { Platform, Target } from './platform.ts'

const all: readonly Platform[] = [c64, c128, sim6502, sim65c02, cx16, geosCbm, nes, none, ...others]

export const targets: ReadonlyMap<string, Platform> = new Map(all.map((target) => [target.name, target]))

export const targetNames: readonly string[] = [...targets.keys()]

/** What a program is built for when nothing says otherwise. */
export const defaultPlatform = c64

/** What cc65 and ca65 translate for when they are given no target. */
export const noPlatform = none

/**
 * The platform whose library lends its arithmetic and floats to a library that is not ours, given what that exports.
 * Floats as text depend on the character set, and a library for a Commodore has the KERNAL's calls.
 */
export function lenderFor(exported: ReadonlySet<string>): Platform {
  return exported.has('_cbm_k_bsout') ? c64 : sim6502
}
