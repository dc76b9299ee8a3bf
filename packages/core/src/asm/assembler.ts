import { type Cpu, cpus } from '../isa/cpus.ts'
import type { Anchor } from '../object/object-file.ts'
import { rangeProblem, storeValue } from '../object/operators.ts'
import type { Diagnostics, Note } from '../source/diagnostics.ts'
import { expansionNotes } from '../source/expansions.ts'
import { asCount, inMegabytes, limits } from '../source/limits.ts'
import type { SourceFile, Span } from '../source/source-file.ts'
import { type Instruction, instructionsOf } from './instructions.ts'
import { Layouts } from './layouts.ts'
import type { AssemblerOptions } from './options.ts'
import { SectionBuilder } from './section-builder.ts'
import { type SymbolEntry, SymbolTable } from './symbols.ts'
import type { Syntax } from './syntax.ts'
import type { Site, Token } from './token.ts'
import type { Macro } from './token-sources.ts'
import { TokenStream } from './token-stream.ts'
import { Trace } from './trace.ts'
import { simplify, unknownWidth, type Value, widthOf } from './values.ts'

/** Thrown once an error has been reported, to go on at the next line. */
export const abandonLine = Symbol('abandon line')
/** Thrown where nothing more can be assembled. */
export const abandonFile = Symbol('abandon file')

/** Called with the token after `keyword` in hand. */
export type Directive = (assembler: Assembler, keyword: Token) => void

export interface Conditional {
  readonly site: Site
  /** `waiting` until a branch is taken, `taking` inside that one, then `done`. */
  state: 'waiting' | 'taking' | 'done'
  seenElse: boolean
}

export interface PendingAssertion extends Site {
  readonly condition: Value
  readonly severity: 'error' | 'warning'
  readonly message: string
  readonly linkerOnly: boolean
}

const usesKept = 8

/** The state of one pass over one file. The parser's functions read and change it. */
export class Assembler extends TokenStream {
  readonly options: AssemblerOptions
  readonly symbols = new SymbolTable()
  readonly macros = new Map<string, Macro>()
  readonly sections = new Map<string, SectionBuilder>()
  readonly conditionals: Conditional[] = []
  readonly openScopes: { site: Site; section: SectionBuilder; offset: number; width: number; label?: SymbolEntry }[] =
    []
  readonly assertions: PendingAssertion[] = []
  /** Operands that were made absolute for want of knowing better. */
  readonly guesses: (Site & { value: Value })[] = []
  readonly saved = { sections: [] as SectionBuilder[], cpus: [] as Cpu[], charmaps: [] as Uint8Array[] }
  readonly diagnostics: Diagnostics
  readonly layouts = new Layouts()
  section: SectionBuilder
  /** If the expression just read names a label that `.org` has fixed, the same with a place for that label. */
  placed: Value | undefined
  trace: Trace | undefined
  /** The address size of a segment that names none. */
  readonly dataWidth: number
  cpu = cpus.get('NONE') as Cpu
  instructions: ReadonlyMap<string, Instruction> = new Map()
  /** The widths of the 65816's registers, in bytes. */
  accumulatorSize: 1 | 2 = 1
  indexSize: 1 | 2 = 1
  smart: boolean
  keepsDebugInfo: boolean
  charmap: Uint8Array
  autoImport: boolean
  private errorCount = 0
  private remembered = 0
  /** In all the segments but the one in use. */
  private leftBytes = 0

  constructor(file: SourceFile, options: AssemblerOptions, syntax: Syntax, diagnostics: Diagnostics) {
    super(file, syntax)
    this.options = options
    this.diagnostics = diagnostics
    this.trace = options.trace ?? (options.debugInfo ? new Trace() : undefined)
    this.smart = options.smart ?? false
    this.keepsDebugInfo = options.debugInfo ?? false
    this.dataWidth = options.memoryModel === 'huge' ? 3 : 2
    this.charmap = options.target.charmap.slice()
    this.autoImport = options.autoImport ?? false
    this.section = this.sectionFor('CODE', (options.memoryModel ?? 'near') === 'near' ? 2 : 3)
    for (const segment of ['RODATA', 'BSS', 'DATA']) this.sectionFor(segment)
    this.sectionFor('ZEROPAGE', 1)
  }

  setCpu(cpu: Cpu): void {
    this.cpu = cpu
    this.instructions = instructionsOf(cpu)
    this.syntax.atIsOperator = cpu.name === 'SWEET16'
  }

  siteOf(span: Span): Site {
    return { span, expansion: this.expansion }
  }

  report(severity: 'error' | 'warning', { span, expansion }: Site, message: string, ...notes: Note[]): void {
    if (severity === 'warning' && this.diagnostics.list.length > limits.shown) return
    const uses: { name: string; span: Span }[] = []
    for (let at = expansion; at; at = at.parent) uses.push({ name: at.name, span: at.call })
    const chain = expansionNotes(uses)
    const causes = severity === 'error' ? this.swallowed.explain({ span, expansion }) : []
    this.diagnostics.add({ severity, message, span, notes: [...notes, ...causes, ...chain] })
    if (severity === 'error' && ++this.errorCount >= limits.errors) {
      this.diagnostics.error(undefined, 'too many errors')
      throw abandonFile
    }
  }

  error(span: Span, message: string, ...notes: Note[]): void {
    this.report('error', this.siteOf(span), message, ...notes)
  }

  override fail(span: Span, message: string, ...notes: Note[]): never {
    this.error(span, message, ...notes)
    throw abandonLine
  }

  override abort(span: Span, message: string): never {
    this.error(span, message)
    throw abandonFile
  }

  /** Counts `count` more things, besides the symbols, that are kept until the end of the file. */
  remember(span: Span, count = 1): void {
    this.remembered += count
    if (this.remembered + this.symbols.all.length > limits.remembered + this.sourceLength / 4)
      this.abort(
        span,
        `the file has more than ${asCount(limits.remembered)} symbols, scopes and values that are not known yet`,
      )
  }

  sectionFor(segment: string, width = this.dataWidth): SectionBuilder {
    const section = this.sections.get(segment) ?? new SectionBuilder(segment, this.sections.size, width)
    this.sections.set(segment, section)
    return section
  }

  /** Unless `org_per_seg` is on, `.org` goes on counting in whichever segment comes next. */
  enterSection(section: SectionBuilder): void {
    const { base, length } = this.section
    if (!this.syntax.features.has('org_per_seg')) {
      section.base = base === undefined ? undefined : base + length - section.length
    }
    if (this.leftBytes + length > limits.outputBytes)
      this.abort(this.token, `the segments would be over ${inMegabytes(limits.outputBytes)} in all`)
    if (this.sections.size > limits.entries)
      this.abort(this.token, `a file may have ${asCount(limits.entries)} segments`)
    this.leftBytes += length - section.length
    this.section = section
  }

  /** The program counter. By default, what is added to it counts from here. */
  here(anchor = ~this.section.length): Value {
    const { base, length } = this.section
    return base === undefined ? this.place(anchor) : base + length
  }

  /** Under `.org`, what `here` would give without it. */
  fixedPlace(anchor = ~this.section.length): Value | undefined {
    return this.section.base === undefined ? undefined : this.place(anchor)
  }

  private place(anchor: Anchor): Value {
    const { length, index, width } = this.section
    return { kind: 'section', section: index, offset: length, width, anchor }
  }

  /** `value` comes from the expression just read. */
  emit(value: Value, size: 1 | 2 | 3 | 4, span: Span, signed = false): void {
    const { section, placed, expansion } = this
    const offset = section.extend(size)
    if (placed !== undefined && !signed)
      section.fixedAddresses.push({ offset, size, signed, value: placed, span, expansion })
    if (typeof value === 'number') this.store(section, offset, size, signed, value, span, expansion)
    else {
      this.remember(span)
      section.fixups.push({ offset, size, signed, value, span, expansion })
    }
  }

  store(
    section: SectionBuilder,
    offset: number,
    size: number,
    signed: boolean,
    value: number,
    span: Span,
    expansion: Site['expansion'],
  ): void {
    const problem = rangeProblem(value, size, signed)
    if (problem) this.report('error', { span, expansion }, problem)
    storeValue(section.bytes, offset, size, value)
  }

  use(symbol: SymbolEntry, span: Span): Value {
    const { value } = symbol
    this.placed = symbol.place
    symbol.uses ??= []
    if (symbol.uses.length < (value === undefined ? usesKept : 1)) symbol.uses.push(this.siteOf(span))
    const traced = this.trace?.uses
    if (traced && !traced.get(symbol)?.push(span)) traced.set(symbol, [span])
    // A number that was worked out from labels must keep its name, since they bear on the address size.
    const isPlain =
      typeof value === 'number' ? !symbol.isDerived && symbol.width === widthOf(value) : value?.kind === 'section'
    return isPlain && value !== undefined ? value : symbol.term
  }

  define(symbol: SymbolEntry, value: Value, span: Span, variable = false): void {
    const earlier = symbol.site ? [{ message: 'that is here', span: symbol.site.span }] : []
    if (symbol.linkage === 'import') this.error(span, `'${symbol.name}' is already an import`, ...earlier)
    else if (symbol.value !== undefined && !(variable && symbol.variable)) {
      this.error(span, `'${symbol.name}' is already defined`, ...earlier)
    } else {
      const known = typeof value === 'number' || value.kind === 'section' ? value : simplify(value)
      const width = widthOf(known, value)
      symbol.value = known
      symbol.width = width === unknownWidth ? 0 : width
      symbol.variable = variable
      symbol.isDerived = typeof value !== 'number'
      symbol.site = this.siteOf(span)
    }
    if (symbol.scope) this.symbols.owner = symbol
  }

  defineLabel(symbol: SymbolEntry, span: Span): void {
    const anchor = this.section.labels.length
    const here = this.here(anchor)
    const name = symbol.scope ? symbol.fullName : this.symbols.owner.fullName + symbol.name
    const offset = this.section.length
    this.define(symbol, here, span)
    symbol.isLabel = true
    symbol.place = this.fixedPlace(anchor)
    this.section.labels.push(typeof here === 'number' ? { name, offset, address: here } : { name, offset })
    this.section.span ??= span
  }

  protected override closeConditionals(depth: number): void {
    if (this.conditionals.length > depth) this.conditionals.length = depth
    this.updateSkipping()
  }

  updateSkipping(): void {
    this.skipping = (this.conditionals.at(-1)?.state ?? 'taking') !== 'taking'
  }
}
