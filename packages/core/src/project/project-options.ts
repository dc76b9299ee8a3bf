import type { CompileOptions } from '../c/options.ts'

type Choosable =
  | 'standard'
  | 'cpu'
  | 'signedChars'
  | 'staticLocals'
  | 'writableStrings'
  | 'localStrings'
  | 'checkStack'
  | 'rawEscapes'
  | 'allCdecl'
  | 'registerSpace'
  | 'segments'
  | 'warnings'

/** What the compiler's flags choose. `cpu` is the assembler's too. */
export interface CompilerChoices extends Pick<CompileOptions, Choosable> {
  /** By default, speed. */
  readonly optimise?: 'speed' | 'size'
  /** For C alone, such as the `__OPT__` of `-O`. */
  readonly macros?: Readonly<Record<string, string>>
}

export interface ProjectOptions {
  /** What the other paths, and the names of units, are relative to. By default, the entry's folder. */
  readonly root?: string
  /** By default, the default platform's. Some kinds of source are always for one target. */
  readonly target?: string
  readonly cfg?: string
  /** C, assembly, objects and libraries, besides those that the entry leads to. */
  readonly sources?: readonly string[]
  /** Macros for C. Those that are numbers are also symbols for assembly. */
  readonly define?: Readonly<Record<string, string | number>>
  readonly include?: readonly string[]
  readonly compiler?: CompilerChoices
  /** What goes on a disk beside the program. */
  readonly files?: readonly string[]
  /** An installed cc65, such as `/usr/share/cc65`, for a target that has no library of ours. */
  readonly cc65Home?: string
  /** For `__DATE__`, `__TIME__` and `.time`, in seconds since 1970. By default, the clock's for C and 0 for assembly. */
  readonly time?: number
}

/** Those of the macros that assembly can have as symbols. */
export function numericDefines(define: NonNullable<ProjectOptions['define']>): Record<string, number> {
  const numbers = Object.entries(define).map(
    ([name, value]) => [name, Number(String(value).replace('$', '0x') || 1)] as const,
  )
  return Object.fromEntries(numbers.filter(([, value]) => Number.isInteger(value)))
}
