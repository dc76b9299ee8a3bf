/** What is known of a program while it is translated. Each thing is made when it is first asked for. */
import type { Entity, Expression, Label, Statement } from '../c/tree.ts'
import type { Type as CType } from '../c/types.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import type { Span } from '../source/source-file.ts'
import { attempt, fail } from './failure.ts'
import type { LoadedModule, Prog8Options, Sources } from './modules.ts'
import type { BlockScope, Meaning, Scope, Sub } from './scopes.ts'
import { named, newEntity } from './tree.ts'
import type { Scalar } from './types.ts'

export type Flag = 'carry' | 'zero' | 'negative' | 'overflow'

/** A function that is being made. */
export class Routine {
  readonly entity: Entity
  readonly loops: { readonly next: Label; readonly exit: Label }[] = []
  readonly labels = new Map<Meaning, Label>()
  readonly callees = new Set<Routine>()
  /** Present if anything here reads the processor's flags. */
  flags: Record<Flag, Expression> | undefined
  /** The flags that the statements before this one have set. */
  readonly knownFlags = new Set<Flag>()
  /** Present if it has a `defer`. Each return then leaves its result here and goes to `exit`. */
  deferred: { exit: Label; result?: Expression; steps: { armed: Expression; body: Statement }[] } | undefined
  hasAssembly = false

  constructor(entity: Entity) {
    this.entity = entity
  }

  temporary(type: Scalar, span: Span): Expression {
    return named(newEntity('.temporary', type.c, span, { storage: 'automatic' }), span)
  }
}

export interface Context {
  readonly program: Program
  readonly scope: Scope
  readonly routine: Routine
}

export interface AssemblyText {
  readonly text: string
  readonly span: Span
}

export class Program {
  readonly options: Prog8Options
  readonly sources: Sources
  readonly diagnostics: Diagnostics
  readonly root: Scope
  /** It gives the blocks' variables their values, and calls `main.start`. */
  readonly main: Routine
  readonly startUp: Statement[] = []
  readonly breakpoints: Span[] = []
  /** Locals are among them until `settleLocals` knows which need not be static. */
  readonly entities: Entity[] = []
  /** The routine of each local that nothing else has been seen to reach. */
  readonly locals = new Map<Entity, Routine>()
  /** Whether each variable that asks for zero page must have it. */
  readonly zeroPage = new Map<Entity, boolean>()
  /** By C name. */
  readonly exported = new Map<string, Entity>()
  /** For our assembler, in pieces that each name their segment. */
  readonly assembly: AssemblyText[][] = []
  /** The entities that the assembly names. */
  readonly imported = new Set<Entity>()
  /** What waits until it is known which locals are static. */
  readonly lastly: (() => void)[] = []
  private readonly made = new Map<string, Map<unknown, unknown>>()
  private readonly pending: (() => void)[] = []
  private readonly symbols = new Set<string>()

  constructor(options: Prog8Options, sources: Sources, root: Scope, main: Routine, diagnostics: Diagnostics) {
    this.options = options
    this.sources = sources
    this.root = root
    this.main = main
    this.diagnostics = diagnostics
  }

  moduleAt(span: Span): LoadedModule | undefined {
    return this.sources.modules.get(span.file)
  }

  hasOption(name: string): boolean {
    return [...this.sources.modules.values()].some(({ options }) => options.has(name))
  }

  /** Makes the `what` of `key` only once. With a `span`, it is an error there if that needs itself. */
  once<Result>(what: string, key: unknown, make: () => Result, span?: Span): Result {
    const made = this.made.get(what) ?? new Map()
    this.made.set(what, made)
    if (made.get(key) === made && span) fail(span, 'this is defined in terms of itself')
    if (made.has(key)) return made.get(key)
    made.set(key, made)
    try {
      made.set(key, make())
    } finally {
      if (made.get(key) === made) made.delete(key)
    }
    return made.get(key)
  }

  later(work: () => void): void {
    this.pending.push(work)
  }

  finishPending(): void {
    for (const work of this.pending) attempt(this.diagnostics, work)
    this.pending.length = 0
  }

  /** The segment of what is in a block with an address, or in one that must be kept. */
  segmentOf({ address, options }: BlockScope, usual: string): string {
    if (address !== undefined) return `AT_${address.toString(16).toUpperCase()}`
    return options.has('force_output') ? 'KEPT' : usual
  }

  define(name: string, type: CType, span: Span, segment: string, rest: Partial<Entity> = {}): Entity {
    const entity = newEntity(name, type, span, { segment, ...rest })
    this.entities.push(entity)
    return entity
  }

  /** A linker's name that no other has. */
  newSymbol(prefix: string, path: string): string {
    const plain = prefix + path.replace(/\.|::/g, '_').replace(/\W/g, (it) => `u${it.charCodeAt(0).toString(16)}`)
    let symbol = plain
    for (let count = 2; this.symbols.has(symbol); count++) symbol = `${plain}_${count}`
    this.symbols.add(symbol)
    return symbol
  }

  /** Makes `block.name` known to C as `block_name`. */
  export(entity: Entity): string {
    entity.symbol ??= this.newSymbol('_', entity.owner ? `${entity.owner.name}.${entity.name}` : entity.name)
    entity.storage = 'external'
    this.locals.delete(entity)
    this.exported.set(entity.symbol.slice(1), entity)
    return entity.symbol
  }

  /** The address of something that the assembly exports. */
  external(symbol: string, span: Span): Entity {
    return this.once('external', symbol, () =>
      newEntity(symbol, { kind: 'void' }, span, { storage: 'external', symbol }),
    )
  }

  /** Something that the compiler needs of the library. */
  library<Found extends Meaning = Sub>(block: string, name: string): Found {
    return (this.root.names.get(block) as BlockScope).inner.names.get(name) as Found
  }
}
