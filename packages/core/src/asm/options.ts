import type { Target } from '../platforms/table.ts'
import type { Files } from '../source/files.ts'
import type { Trace } from './trace.ts'

export interface AssemblerOptions {
  readonly files: Files
  readonly target: Target
  /** The object's name. By default, the file's path. */
  readonly name?: string
  /** Searched by `.include` and `.incbin`, after the folder of the file that says so. */
  readonly includeDirectories?: readonly string[]
  readonly binaryDirectories?: readonly string[]
  readonly defines?: Readonly<Record<string, number>>
  /** A name from `isa/cpus.ts`. By default, the target's. */
  readonly cpu?: string
  readonly features?: readonly string[]
  readonly autoImport?: boolean
  readonly ignoreCase?: boolean
  /** As after `.smart`. */
  readonly smart?: boolean
  /** `far` makes code far by default, and `huge` data too. */
  readonly memoryModel?: 'near' | 'far' | 'huge'
  /** Cuts an address to the one byte that an instruction has room for, and does not check `jmp (vector)`. */
  readonly relaxChecks?: boolean
  /** Filled in as the file is read, for a listing. */
  readonly trace?: Trace
  /** As after `.debuginfo`. */
  readonly debugInfo?: boolean
  /** The value of `.time`, in seconds. By default 0, so that builds repeat. */
  readonly time?: number
  /** Takes each line of `.out`. */
  readonly print?: (line: string) => void
}
