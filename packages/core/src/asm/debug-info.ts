/** What `-g` adds to an object: its lines, scopes and symbols. */
import type { DebugInfo, DebugLine, DebugRange, DebugScope, DebugSymbol } from '../object/debug-info.ts'
import type { Expression } from '../object/object-file.ts'
import { addressSizes } from '../object/operators.ts'
import { positionOf, type Span } from '../source/source-file.ts'
import type { Assembler } from './assembler.ts'
import type { Scope, SymbolEntry } from './symbols.ts'
import type { Expansion } from './token.ts'
import type { Trace } from './trace.ts'

const depthOf = (expansion?: Expansion): number => (expansion ? 1 + depthOf(expansion.parent) : 0)

class LineTable {
  readonly files: DebugInfo['files'][number][] = []
  readonly lines: (DebugLine & { ranges: DebugRange[] })[] = []
  private readonly fileIndexes = new Map<string, number>()
  private readonly indexes = new Map<string, number>()

  file(path: string, size = 0, time = 0): number {
    if (!this.fileIndexes.has(path)) this.fileIndexes.set(path, this.files.push({ path, size, time }) - 1)
    return this.fileIndexes.get(path) ?? 0
  }

  line(file: number, line: number, kind: DebugLine['kind'], depth = 0): number {
    const key = `${file} ${line} ${kind} ${depth}`
    if (!this.indexes.has(key)) this.indexes.set(key, this.lines.push({ file, line, kind, depth, ranges: [] }) - 1)
    return this.indexes.get(key) ?? 0
  }

  at(span: Span, expansion?: Expansion): number {
    const file = this.file(span.file.path, span.file.text.length)
    return this.line(file, positionOf(span).line, expansion ? 'macro' : 'assembly', depthOf(expansion))
  }

  cover(index: number, range: DebugRange): void {
    const { ranges } = this.lines[index]
    const last = ranges.at(-1)
    if (last?.section === range.section && last.offset + last.size === range.offset) {
      ranges[ranges.length - 1] = { ...last, size: last.size + range.size }
    } else ranges.push(range)
  }
}

function coverStatements(table: LineTable, trace: Trace): void {
  for (const [path, { size, time }] of trace.externalFiles) table.file(path, size, time)
  for (const { span, expansion, section, offset, size, external } of trace.statements) {
    if (size === 0) continue
    const range = { section, offset, size }
    if (!expansion?.isInline) table.cover(table.at(span, expansion), range)
    for (let at = expansion; at; at = at.parent)
      if (!at.parent?.isInline) table.cover(table.at(at.call, at.parent), range)
    if (external) table.cover(table.line(table.file(external.path), external.line, 'external'), range)
  }
}

export function debugInfo(assembler: Assembler, trace: Trace, settle: (symbol: SymbolEntry) => Expression): DebugInfo {
  const table = new LineTable()
  table.at(trace.statements[0]?.span ?? assembler.token)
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
      defined: symbol.site ? [table.at(symbol.site.span)] : [],
      used: [...new Set((uses.get(symbol) ?? []).map((span) => table.at(span)))],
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
  return { files: table.files, lines: table.lines, scopes, symbols }
}
