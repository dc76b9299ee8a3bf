/** What each statement put where. It is kept only for a listing or for debug information. */
import type { CSymbol } from '../object/debug-info.ts'
import type { SourceFile, Span } from '../source/source-file.ts'
import type { Scope } from './symbols.ts'
import type { Site } from './token.ts'

/** The position of C source that a `.dbg line` gave. */
export interface ExternalLine {
  readonly path: string
  readonly line: number
}

export interface Statement extends Site {
  /** Its first token, where that came straight from a file and not from a macro or a repeat. */
  readonly fromFile: { readonly file: SourceFile; readonly start: number; readonly depth: number } | undefined
  readonly section: number
  readonly offset: number
  readonly size: number
  /** Where `.org` fixes it. */
  readonly address: number | undefined
  /** False under `.list off`. */
  readonly listed: boolean
  /** The most bytes that a listing shows of it, or 0 for all. */
  readonly listBytes: number
  readonly external: ExternalLine | undefined
}

export class Trace {
  readonly statements: Statement[] = []
  /** The files that `.dbg file` describes. */
  readonly externalFiles = new Map<string, { size: number; time: number }>()
  external: ExternalLine | undefined = undefined
  /** What `.dbg func` and `.dbg sym` describe. `label` is looked for from `scope` once all labels are known. */
  readonly cSymbols: (Omit<CSymbol, 'scope' | 'symbol'> & { readonly scope: Scope; readonly label?: string })[] = []
  listLevel = 1
  listBytes = 12
  /** Lines on a page of the listing. Below 1 there is one page. */
  pageLength = 0
  /** Where each symbol is used, beyond the few places that messages need. */
  readonly uses = new Map<object, Span[]>()
}
