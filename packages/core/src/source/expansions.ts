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

/** The innermost expansion that has made both, with the places of the two in its macro. */
function commonExpansion(first: Span, last: Span): (Expansion & { readonly last: Span }) | undefined {
  if (!first.expansion || !last.expansion) return undefined
  const places = new Map(chainOf(last).map(({ use, written }) => [use, written]))
  const common = chainOf(first).find(({ use }) => places.has(use))
  return common && { ...common, last: places.get(common.use) as Span }
}

/** The expansion that has made all from `first` to `last`. Where `last` is an argument, the `next` token tells. */
export function expansionOver(first: Span, last: Span, next: Span): Expansion | undefined {
  const whole = commonExpansion(first, last)
  if (!whole) return commonExpansion(first, next)
  const { file, start, end } = whole.written
  return { use: whole.use, written: { file, start, end: Math.max(end, whole.last.end) } }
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
