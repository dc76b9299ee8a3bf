import { cpuConstants } from '../isa/cpus.ts'
import type { Site } from './token.ts'
import type { Term, Value } from './values.ts'

export class SymbolEntry {
  readonly name: string
  /** Nothing for a cheap or unnamed label. */
  readonly scope: Scope | undefined
  readonly term: Term = { kind: 'symbol', symbol: this }
  value: Value | undefined = undefined
  /** Where `.org` has made its value constant, what that would have been. */
  place: Value | undefined = undefined
  /** Its address size in bytes, or 0 while that is unknown. */
  width = 0
  /** The address size that an import or export gave it. */
  declaredWidth = 0
  /** A `global` is exported if it gets a value, and imported if not. */
  linkage: 'import' | 'export' | 'global' | undefined = undefined
  /** Imported even if it is never used. */
  forced = false
  /** Made by `.set`. */
  variable = false
  /** Made by `name:`, `.proc` or `:=`. */
  isLabel = false
  /** Its definition names a label, or something that was not known yet. */
  isDerived = false
  visiting = false
  /** For `.sizeof`. */
  size: number | undefined = undefined
  /** Where it got its value, or failing that its linkage. */
  site: Site | undefined = undefined
  /** The first few places that use it. */
  uses: Site[] | undefined = undefined
  tables: { type: number; priority: number }[] | undefined = undefined
  cheapLabels: Map<string, SymbolEntry> | undefined = undefined

  constructor(name: string, scope?: Scope) {
    this.name = name
    this.scope = scope
  }

  /** The entry of this name in the nearest enclosing scope that has one, whether or not that is defined. */
  enclosing(): SymbolEntry | undefined {
    return this.scope?.kind === 'promised' ? undefined : this.scope?.parent?.findSymbol(this.name)
  }

  /**
   * What this name means if it is never defined here: the nearest enclosing symbol that is defined or imported,
   * or else a built-in one.
   */
  meaning(): SymbolEntry | undefined {
    let symbol: SymbolEntry | undefined = this
    while (symbol && symbol.value === undefined && symbol.linkage !== 'import') symbol = symbol.enclosing()
    return symbol ?? builtIn(this.name)
  }

  get fullName(): string {
    return (this.scope?.prefix ?? '') + this.name
  }
}

/** Later versions of ca65 define the CPU constants themselves. Here a source's own definition comes first. */
function builtIn(name: string): SymbolEntry | undefined {
  const value = cpuConstants.get(name)
  return value === undefined ? undefined : Object.assign(new SymbolEntry(name), { value })
}

/** A `promised` scope has been named in a use, and not yet opened. */
export type ScopeKind = 'promised' | 'file' | 'scope' | 'proc' | 'struct' | 'enum'

export class Scope {
  kind: ScopeKind
  readonly name: string
  readonly parent: Scope | undefined
  /** What stands before its symbols' names, seen from outside: `outer::inner::`. */
  readonly prefix: string
  readonly symbols = new Map<string, SymbolEntry>()
  readonly children = new Map<string, Scope>()
  /** For `.sizeof`, once it is closed. */
  size: number | undefined = undefined
  /** Where its code begins. */
  start: { section: number; offset: number } | undefined = undefined

  constructor(kind: ScopeKind, name = '', parent?: Scope) {
    this.kind = kind
    this.name = name
    this.parent = parent
    this.prefix = parent ? `${parent.prefix}${name}::` : ''
    parent?.children.set(name, this)
  }

  findSymbol(name: string): SymbolEntry | undefined {
    return this.symbols.get(name) ?? this.parent?.findSymbol(name)
  }

  findScope(name: string): Scope | undefined {
    return this.children.get(name) ?? this.parent?.findScope(name)
  }
}

/** Every symbol of a file, and the state that says what a name means at the line in hand. */
export class SymbolTable {
  readonly root = new Scope('file')
  readonly all: SymbolEntry[] = []
  scope = this.root
  /** The last ordinary symbol that was defined. Cheap labels belong to it. */
  owner = new SymbolEntry('')
  private readonly unnamedLabels: SymbolEntry[] = []
  private unnamedCount = 0

  private add(name: string, scope?: Scope): SymbolEntry {
    const symbol = new SymbolEntry(name, scope)
    this.all.push(symbol)
    return symbol
  }

  entry(name: string, scope = this.scope): SymbolEntry {
    let symbol = scope.symbols.get(name)
    if (!symbol) {
      symbol = this.add(name, scope)
      scope.symbols.set(name, symbol)
    }
    return symbol
  }

  cheapEntry(name: string): SymbolEntry {
    this.owner.cheapLabels ??= new Map()
    let symbol = this.owner.cheapLabels.get(name)
    if (!symbol) {
      symbol = this.add(name)
      this.owner.cheapLabels.set(name, symbol)
    }
    return symbol
  }

  /** The unnamed label that `:+` (1) or `:--` (-2) means here. */
  unnamed(distance: number): SymbolEntry | undefined {
    const index = this.unnamedCount + (distance > 0 ? distance - 1 : distance)
    while (this.unnamedLabels.length <= index) this.unnamedLabels.push(this.add(':'))
    return this.unnamedLabels[index]
  }

  defineUnnamed(value: Value, place: Value | undefined): void {
    const label = this.unnamed(1)
    if (label) Object.assign(label, { value, place })
    this.unnamedCount++
  }
}
