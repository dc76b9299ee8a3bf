import type { Library } from '../object/object-file.ts'
import type { Surroundings } from '../opt/entry-points.ts'
import type { PlatformFacts } from '../opt/facts.ts'
import type { Observer } from '../opt/pipeline.ts'
import type { BackendCache } from './backend-cache.ts'

export interface BackendOptions {
  readonly optimise: 'none' | 'speed' | 'size'
  readonly platform: PlatformFacts
  /** By default, the 6502. */
  readonly cpu?: '6502' | '65C02'
  /** Given when the modules are all of the program's C. Without it, any exported name may be used from outside. */
  readonly wholeProgram?: Surroundings & {
    /** Bytes that the ZEROPAGE segment can still grow by, after cc65's 26 and the other objects' own. */
    readonly spareZeroPage: number
    /** The library that calls will go to, where there is just one. */
    readonly library?: Library
  }
  readonly observer?: Observer
  /** Called between passes. What it throws ends the build, and the work that is finished stays in the cache. */
  readonly checkpoint?: () => void
  /** Keeps each function's results for the next build of the same program. */
  readonly cache?: BackendCache
}
