import type { Files } from '../source/files.ts'
import type { Target } from '../targets/targets.ts'

export type SegmentKind = 'code' | 'data' | 'rodata' | 'bss'

export interface CompileOptions {
  readonly files: Files
  readonly target: Target
  /** Starts each internal name. It must differ between the units of a program, and stay the same across edits. */
  readonly unitName: string
  readonly includeDirectories: readonly string[]
  /** Searched last. What is found here is a system header. */
  readonly systemDirectories: readonly string[]
  /** A key may have parameters: `{ 'MAX(a,b)': '...' }`. */
  readonly defines: Readonly<Record<string, string>>
  readonly signedChars?: boolean
  readonly staticLocals?: boolean
  readonly writableStrings?: boolean
  readonly segments?: Readonly<Partial<Record<SegmentKind, string>>>
}
