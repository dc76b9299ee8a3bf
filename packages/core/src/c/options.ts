import type { Target } from '../platforms/table.ts'
import type { Files } from '../source/files.ts'
import type { WarningName } from './warnings.ts'

export type SegmentKind = 'code' | 'data' | 'rodata' | 'bss'

export const standards = ['c89', 'c99', 'cc65'] as const

export interface CompileOptions {
  readonly files: Files
  readonly target: Target
  /** Starts each internal name. It must differ between the units of a program, and stay the same across edits. */
  readonly unitName: string
  readonly includeDirectories: readonly string[]
  /** Searched last. What is found here is a system header. */
  readonly systemDirectories: readonly string[]
  /** Added to the error for a header that is not found. */
  readonly missingHeaderAdvice?: string
  /** A key may have parameters: `{ 'MAX(a,b)': '...' }`. */
  readonly defines: Readonly<Record<string, string>>
  /** By default, cc65. */
  readonly standard?: (typeof standards)[number]
  /** A key of `cpus`. By default, the target's. */
  readonly cpu?: string
  readonly signedChars?: boolean
  readonly staticLocals?: boolean
  readonly writableStrings?: boolean
  readonly localStrings?: boolean
  readonly checkStack?: boolean
  /** Keeps an escape that gives a number out of the character map. */
  readonly rawEscapes?: boolean
  /** For `__DATE__` and `__TIME__`, in seconds since 1970, and shown as UTC. By default, the local clock. */
  readonly time?: number
  readonly allCdecl?: boolean
  /** Bytes at `regbank`. By default, 6. */
  readonly registerSpace?: number
  readonly segments?: Readonly<Partial<Record<SegmentKind, string>>>
  readonly warnings?: Readonly<Partial<Record<WarningName, boolean>>>
}

export function cpuOf({ cpu, target }: Pick<CompileOptions, 'cpu' | 'target'>): string {
  return (cpu ?? target.cpu ?? '6502').toUpperCase()
}
