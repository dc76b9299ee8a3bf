/** The compiler's lines, scopes and symbols, in the shape that cc65 gives them to outside debuggers. */
import type { TracedCode } from '../codegen/generate.ts'
import { type Piece, sizeOf } from '../codegen/lines.ts'
import type { IrModule } from '../ir/ir.ts'
import type { SourceVariable } from '../ir/source-names.ts'
import { type CSymbol, type DebugInfo, type DebugScope, type DebugSymbol, noCType } from '../object/debug-info.ts'
import { LineTable } from '../object/line-table.ts'
import type { ObjectFile } from '../object/object-file.ts'
import { type CompiledModules, retrace } from '../project/backend.ts'
import { sameData } from '../source/same-data.ts'
import type { Span } from '../source/source-file.ts'
import { CodeGraph } from './code-graph.ts'

type Place = { readonly section: number; readonly offset: number }

const fileScope = 0

/** The locals that keep to one address for as long as their function runs. Only such can be told of in this format. */
function settledLocals({ spots }: CodeGraph): Map<SourceVariable, { symbol: string; offset: number }> {
  const settled = new Map<SourceVariable, { symbol: string; offset: number }>()
  const moving = new Set<SourceVariable>()
  for (const { point } of spots) {
    for (const variable of point?.origin.activations.at(-1)?.variables ?? []) {
      const { address, pieces } = point?.origin.homes.get(variable) ?? {}
      const [low] = (address && point?.holders(address, false)) ?? []
      if (!address || pieces?.size) moving.add(variable)
      else if ('kind' in low && low.symbol) settled.set(variable, { symbol: low.symbol, offset: low.value })
    }
  }
  for (const variable of moving) settled.delete(variable)
  return settled
}

/** One C file's share of an object. */
class UnitInfo {
  readonly table = new LineTable()
  readonly scopes: DebugScope[] = [{ name: '', kind: 'file', ranges: [] }]
  readonly symbols: DebugSymbol[] = []
  readonly cSymbols: CSymbol[] = []
  private readonly object: ObjectFile
  private readonly places: ReadonlyMap<string, Place>

  constructor(module: IrModule, traced: CompiledModules, object: ObjectFile, places: ReadonlyMap<string, Place>) {
    this.object = object
    this.places = places
    const own = traced.pieces.flatMap((piece, section) => {
      const { name } = piece.atom
      return module.functions.has(name) || module.globals.has(name) ? { piece, section } : []
    })
    // A module's first file is its own.
    const files = [...module.functions.values(), ...module.globals.values()].flatMap(({ span }) => span?.file ?? [])
    const main = files.find(({ path }) => path.endsWith(module.name.replace(/^(\.\.?\/)+/, '')))
    if (main) this.table.source(main)
    else this.table.file(module.name)

    for (const { piece, section } of own)
      if (piece.atom.kind === 'function') this.addFunction(piece, section, traced.codeOf(piece.atom.name))
    for (const { piece, section } of own) this.addVariable(piece, section)
    for (const { name, span, system } of module.externals.values()) {
      const isLinked = [...object.imports, ...object.exports].some((it) => it.name === name)
      if (!isLinked || !name.startsWith('_') || module.functions.has(name) || module.globals.has(name)) continue
      const symbol = this.addImport(name, span)
      const isFunction = system || traced.modules.some(({ functions }) => functions.has(name))
      if (!isFunction) this.addCSymbol(name.slice(1), fileScope, symbol, true)
    }
    const ranges = own.map(({ section }) => this.whole(section)).filter(({ size }) => size > 0)
    this.scopes[fileScope] = { ...this.scopes[fileScope], ranges, size: ranges.reduce((sum, it) => sum + it.size, 0) }
  }

  private whole(section: number) {
    return { section, offset: 0, size: this.object.sections[section].bytes.length }
  }

  private linesOf(span: Span | undefined): number[] {
    return [span ? this.table.at(span, 'external') : this.table.line(0, 1, 'external')]
  }

  private addLabel(name: string, scope: number, place: Place, size: number, span: Span | undefined): number {
    const { addressSize } = this.object.sections[place.section]
    const value = { kind: 'section', ...place } as const
    const defined = this.linesOf(span)
    return this.symbols.push({ name, addressSize, kind: 'label', scope, value, size, defined, used: [] }) - 1
  }

  private addImport(name: string, span: Span | undefined): number {
    const { addressSize = 'absolute' } = this.object.imports.find((it) => it.name === name) ?? {}
    const value = { kind: 'import', name } as const
    const lines = this.linesOf(span)
    const symbol = { name, addressSize, kind: 'import', scope: fileScope, value, defined: lines, used: lines } as const
    return this.symbols.push(symbol) - 1
  }

  private addCSymbol(name: string, scope: number, symbol: number, isExported: boolean, isFunction = false): void {
    this.cSymbols.push({ name, isFunction, scope, storage: isExported ? 'extern' : 'static', symbol, type: noCType })
  }

  private addFunction({ atom, lines, span, exported }: Piece, section: number, code: TracedCode | undefined): void {
    const range = this.whole(section)
    const name = atom.name.includes(':') ? `_${atom.title}` : atom.name
    const label = this.addLabel(name, fileScope, { section, offset: 0 }, range.size, span)
    const scope = this.scopes.length
    this.scopes.push({ name, kind: 'scope', parent: fileScope, size: range.size, label, ranges: [range] })
    this.addCSymbol(atom.title, scope, label, exported || !atom.name.includes(':'), true)
    if (!code) return

    const graph = new CodeGraph(lines, code.points)
    let here = span
    for (const [{ point, instructions }] of graph.groups) {
      here = point?.origin ?? here
      for (const { offset, line } of here ? instructions : [])
        this.table.cover(this.linesOf(here)[0], { section, offset, size: sizeOf(line) })
    }
    for (const [{ name, type, span }, { symbol, offset }] of settledLocals(graph)) {
      const home = this.places.get(symbol)
      if (!home) continue
      const label = this.addLabel(`_${name}`, scope, { ...home, offset: home.offset + offset }, type.size, span)
      this.addCSymbol(name, scope, label, false)
    }
  }

  /** A function's own variable is in that function's scope, unless it has been inlined and has none. */
  private addVariable({ atom, span }: Piece, section: number): void {
    if (atom.kind === 'function' || atom.kind === 'scratch' || !atom.sourceName) return
    const [outer, inner] = atom.sourceName.split('.')
    const owner = inner ? this.scopes.findIndex(({ name }) => name === `_${outer}`) : -1
    const name = owner < 0 ? atom.sourceName.replaceAll('.', '_') : inner
    const scope = Math.max(fileScope, owner)
    const isExported = !atom.name.includes(':')
    const place = { section, offset: 0 }
    const label = this.addLabel(isExported ? atom.name : `_${name}`, scope, place, this.whole(section).size, span)
    this.addCSymbol(name, scope, label, isExported)
  }
}

/** For each C file that `object` was compiled from, by its name. Nothing for an object that is not the compiler's. */
export function cDebugInfo(object: ObjectFile): Map<string, DebugInfo> | undefined {
  const traced = retrace(object)
  const bytesOf = ({ sections }: ObjectFile) => sections.map(({ bytes }) => bytes)
  if (!traced || !sameData(bytesOf(traced.object), bytesOf(object))) return undefined
  const places = new Map(
    traced.pieces.flatMap(({ symbols }, section) => symbols.map(({ name, offset }) => [name, { section, offset }])),
  ) as Map<string, Place>
  return new Map(
    traced.modules.map((module) => {
      const { table, scopes, symbols, cSymbols } = new UnitInfo(module, traced, object, places)
      return [module.name, { files: table.files, lines: table.lines, scopes, symbols, cSymbols }]
    }),
  )
}
