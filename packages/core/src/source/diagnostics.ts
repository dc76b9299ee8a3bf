import { intoMacros } from './expansions.ts'
import { limits } from './limits.ts'
import { positionOf, type Span } from './source-file.ts'

export interface Note {
  readonly message: string
  readonly span?: Span
}

export interface Diagnostic extends Note {
  readonly severity: 'error' | 'warning'
  readonly notes: readonly Note[]
}

const mostAdvised = 10

/** Collects what a stage has to say. A stage reports and goes on; it does not throw at bad input. */
export class Diagnostics {
  readonly list: Diagnostic[] = []
  errorCount = 0
  private warningCount = 0

  error(span: Span | undefined, message: string, ...notes: Note[]): void {
    this.add({ severity: 'error', message, span, notes })
  }

  warning(span: Span | undefined, message: string, ...notes: Note[]): void {
    this.add({ severity: 'warning', message, span, notes })
  }

  add(diagnostic: Diagnostic): void {
    const isError = diagnostic.severity === 'error'
    const count = isError ? ++this.errorCount : ++this.warningCount
    if (count <= limits.shown) this.list.push(intoMacros(diagnostic))
  }

  /** Looking for what was meant takes long in a large program, and only the first errors are read. */
  get wantsAdvice(): boolean {
    return this.errorCount < mostAdvised
  }

  get failed(): boolean {
    return this.errorCount > 0
  }
}

const widestExcerpt = 160
const longestHalf = 1000

/** The source line of `span`, numbered, with carets beneath. A long line is cut around the span. */
export function formatExcerpt(span: Span): string {
  const { line, column, lineText } = positionOf(span)
  const skipped = column > widestExcerpt ? column - widestExcerpt / 2 : 0
  const text = lineText.slice(skipped, skipped + widestExcerpt).replace(/[^\t\P{Cc}]/gu, '?')
  const lead = text.slice(0, column - 1 - skipped).replace(/[^\t]/g, ' ')
  const carets = '^'.repeat(Math.max(1, Math.min(span.end - span.start, text.length - lead.length)))
  return `${line} | ${text}\n${' '.repeat(String(line).length)} | ${lead}${carets}`
}

function placeLines(span: Span | undefined, showPath: (path: string) => string): string[] {
  if (!span) return []
  const { line, column } = positionOf(span)
  return [`${showPath(span.file.path)}:${line}:${column}`, ...formatExcerpt(span).split('\n')]
}

/** A message may quote a name or a string of any length. */
function abridged(message: string): string {
  return message.length > 2 * longestHalf
    ? `${message.slice(0, longestHalf)}...${message.slice(-longestHalf)}`
    : message
}

export function formatDiagnostic(diagnostic: Diagnostic, showPath = (path: string) => path): string {
  const details = placeLines(diagnostic.span, showPath)
  for (const note of diagnostic.notes) details.push(`note: ${note.message}`, ...placeLines(note.span, showPath))
  return [`${diagnostic.severity}: ${abridged(diagnostic.message)}`, ...details.map((line) => `  ${line}`)].join('\n')
}

const namedControls: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\r': 'r' }

/** A file's name for a message. A control character in it, which most often began as a backslash, is spelt out. */
export function visibleName(name: string): string {
  const spell = (char: string) => namedControls[char] ?? `x${char.charCodeAt(0).toString(16).padStart(2, '0')}`
  return name.replace(/\p{Cc}/gu, (char) => `\\${spell(char)}`)
}
