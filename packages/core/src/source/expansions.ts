/** Places within the macros of C. */
import type { Diagnostic, Note } from './diagnostics.ts'
import type { Expansion, Span } from './source-file.ts'

const longestChain = 8

/** Innermost first. */
function chainOf({ expansion }: Span): Expansion[] {
  const chain: Expansion[] = []
  for (let at = expansion; at; at = at.use.expansion) chain.push(at)
  return chain
}

/** The innermost expansion that has made all from `first` to `last`, if one has. */
export function expansionOver(first: Span, last: Span): Expansion | undefined {
  if (!first.expansion || !last.expansion) return undefined
  const ends = new Map(chainOf(last).map(({ use, written }) => [use, written.end]))
  const common = chainOf(first).find(({ use }) => ends.has(use))
  if (!common) return undefined
  const { file, start, end } = common.written
  return { use: common.use, written: { file, start, end: Math.max(end, ends.get(common.use) ?? end) } }
}

/** A note for each macro's use, from the innermost out. The middle of a long chain is left out. */
export function expansionNotes(uses: readonly { readonly name: string; readonly span: Span }[]): Note[] {
  const notes: Note[] = uses.map(({ name, span }) => ({ message: `in the expansion of '${name}'`, span }))
  const hidden = notes.length - longestChain
  if (hidden > 0) notes.splice(longestChain / 2, hidden, { message: `and ${hidden} more expansions` })
  return notes
}

const whereWritten = (span: Span) => span.expansion?.written ?? span

/** Moves a diagnostic to where its text is written, with the uses of macros that led there. */
export function intoMacros(diagnostic: Diagnostic): Diagnostic {
  const { span, notes } = diagnostic
  if (!span?.expansion) return diagnostic
  const uses = chainOf(span).map(({ use }) => ({ name: use.text, span: whereWritten(use) }))
  return { ...diagnostic, span: whereWritten(span), notes: [...notes, ...expansionNotes(uses)] }
}
