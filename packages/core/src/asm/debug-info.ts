/** What `-g` adds to an object: its lines, scopes and symbols. */
import type { CSymbol, DebugInfo, DebugScope, DebugSymbol } from '../object/debug-info.ts'
import { LineTable } from '../object/line-table.ts'
import type { Expression } from '../object/object-file.ts'
import { addressSizes } from '../object/operators.ts'
import type { Span } from '../source/source-file.ts'
import type { Assembler } from './assembler.ts'
import type { Scope, SymbolEntry } from './symbols.ts'
import type { Expansion } from './token.ts'
import type { Trace } from './trace.ts'

const depthOf = (expansion?: Expansion): number => (expansion ? 1 + depthOf(expansion.parent) : 0)

const lineAt = (table: LineTable, span: Span, expansion?: Expansion) =>
  table.at(span, expansion ? 'macro' : 'assembly', depthOf(expansion))

function coverStatements(table: LineTable, trace: Trace): void {
  for (const [path, { size, time }] of trace.externalFiles) table.file(path, size, time)
  for (const { span, expansion, section, offset, size, external } of trace.statements) {
    if (size === 0) continue
    const range = { section, offset, size }
    if (!expansion?.isInline) table.cover(lineAt(table, span, expansion), range)
    for (let at = expansion; at; at = at.parent)
      if (!at.parent?.isInline) table.cover(lineAt(table, at.call, at.parent), range)
    if (external) table.cover(table.line(table.file(external.path), external.line, 'external'), range)
  }
}

export function debugInfo(assembler: Assembler, trace: Trace, settle: (symbol: SymbolEntry) => Expression): DebugInfo {
  const table = new LineTable()
  lineAt(table, trace.statements[0]?.span ?? assembler.token)
  coverStatements(table, trace)

  const allScopes = [assembler.symbols.root]
  for (const scope of allScopes) allScopes.push(...scope.children.values())
  const scopeIndexes = new Map<Scope | undefined, number>(allScopes.map((scope, index) => [scope, index]))
  const isKept = (it: SymbolEntry) => it.site && (it.value !== undefined || (it.linkage === 'import' && it.uses))
  const kept = assembler.symbols.all.filter(isKept)
  const symbolIndexes = new Map<SymbolEntry | undefined, number>(kept.map((symbol, index) => [symbol, index]))
  const owners = new Map(kept.flatMap((owner) => [...(owner.cheapLabels?.values() ?? [])].map((it) => [it, owner])))

  const uses = new Map<SymbolEntry | undefined, Span[]>()
  for (const symbol of assembler.symbols.all) {
    const meaning = symbol.meaning()
    uses.set(meaning, (uses.get(meaning) ?? []).concat(trace.uses.get(symbol) ?? []))
  }
  const symbols = kept.map(
    (symbol): DebugSymbol => ({
      name: symbol.name,
      addressSize: addressSizes[(symbol.width || 2) - 1],
      kind: symbol.linkage === 'import' ? 'import' : symbol.isLabel ? 'label' : 'equate',
      scope: scopeIndexes.get(symbol.scope) ?? 0,
      owner: symbolIndexes.get(owners.get(symbol)),
      value: settle(symbol),
      size: symbol.size || undefined,
      defined: symbol.site ? [lineAt(table, symbol.site.span)] : [],
      used: [...new Set((uses.get(symbol) ?? []).map((span) => lineAt(table, span)))],
    }),
  )
  const whole = [...assembler.sections.values()].map(({ index, length }) => ({
    section: index,
    offset: 0,
    size: length,
  }))
  const scopes = allScopes.map(
    ({ name, kind, parent, size, start }): DebugScope => ({
      name,
      kind: kind === 'proc' || kind === 'promised' ? 'scope' : kind,
      parent: scopeIndexes.get(parent),
      size: parent ? size : whole[0].size,
      label: kind === 'proc' ? symbolIndexes.get(parent?.symbols.get(name)) : undefined,
      ranges: (parent ? (start ? [{ ...start, size: size ?? 0 }] : []) : whole).filter((range) => range.size > 0),
    }),
  )
  const cSymbols = trace.cSymbols.flatMap(({ scope, label, ...rest }): CSymbol | [] => {
    const symbol = label === undefined ? undefined : symbolIndexes.get(scope.findSymbol(label)?.meaning())
    // An import that nothing uses is not kept, and nor is what C knows it as.
    return label !== undefined && symbol === undefined ? [] : { ...rest, scope: scopeIndexes.get(scope) ?? 0, symbol }
  })
  return { files: table.files, lines: table.lines, scopes, symbols, cSymbols }
}
