/** The part of Rollup's plugin interface that hot65 uses. Rolldown and Vite have it too, and any one may be installed. */

export interface Log {
  readonly message: string
  readonly stack?: string
  readonly id?: string
  readonly loc?: { readonly file: string; readonly line: number; readonly column: number }
}

export interface Context {
  readonly meta: { readonly watchMode: boolean; readonly rolldownVersion?: string }
  addWatchFile(path: string): void
  emitFile(file: { type: 'asset'; name?: string; fileName?: string; source: string | Uint8Array }): string
  resolve(specifier: string, importer?: string): Promise<{ id: string; external?: unknown } | null>
  info(message: string): void
  warn(log: Log | string): void
  error(log: Log | string): never
}

export interface Code {
  readonly code: string
  readonly map?: { mappings: '' } | null
}

/** A filter only saves calls: the older bundlers ignore it. */
interface Filtered<Handler> {
  readonly order?: 'post'
  readonly filter: { readonly id?: RegExp; readonly code?: RegExp }
  readonly handler: Handler
}

export interface ModuleGraph {
  getModuleIds(): Iterable<string>
  getModuleInfo(id: string): {
    readonly isIncluded: boolean | null
    readonly importedIds: readonly string[]
    readonly dynamicallyImportedIds: readonly string[]
  } | null
}

export interface OutputOptions {
  readonly file?: string
  readonly format?: string
  readonly inlineDynamicImports?: boolean
  /** Rolldown's. */
  readonly codeSplitting?: unknown
  readonly preserveModules?: boolean
  readonly manualChunks?: Record<string, string[]> | ((id: string, graph: ModuleGraph) => string | null | undefined)
}

type Resolution = string | undefined | Promise<string | undefined>

export interface RollupPlugin {
  readonly name: string
  buildStart?(this: Context, options: object): void
  resolveId?: Filtered<(this: Context, specifier: string, importer: string | undefined) => Resolution>
  load?(this: Context, id: string): Code | undefined
  transform?: Filtered<(this: Context, code: string, id: string) => Code | undefined>
  buildEnd?(this: Context, error?: Error): void
  outputOptions?(this: Pick<Context, 'meta'>, options: object): object | undefined
  resolveFileUrl?(
    this: Context,
    file: { referenceId: string; fileName: string; relativePath: string; format: string },
  ): string | undefined
  generateBundle?(this: Context): void
  writeBundle?(this: Context): void
  closeWatcher?(): void
}

/** An error of the user's, to which hot65's own stack would add nothing. */
export function fail(context: Pick<Context, 'error'>, message: string): never {
  return context.error({ message, stack: '' })
}
