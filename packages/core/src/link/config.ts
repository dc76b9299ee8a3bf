/** A parsed linker configuration. Its expressions name symbols as imports, and `%S` as the import of that name. */
import type { AddressSize, Expression } from '../object/object-file.ts'
import type { Span } from '../source/source-file.ts'

export const startAddressName = '%S'

export interface MemoryRule {
  readonly name: string
  readonly start: Expression
  readonly size: Expression
  readonly type: 'ro' | 'rw'
  /** With `%O` and `%%` still in it. Empty where the area is not written. */
  readonly file: string
  readonly define: boolean
  readonly fill: boolean
  readonly fillValue?: Expression
  readonly bank?: Expression
  readonly span: Span
}

export interface SegmentRule {
  readonly name: string
  readonly load: string
  readonly run: string
  readonly type: 'ro' | 'rw' | 'bss' | 'zp' | 'overwrite'
  readonly align?: Expression
  readonly alignLoad?: Expression
  readonly offset?: Expression
  readonly start?: Expression
  readonly fillValue?: Expression
  readonly define: boolean
  readonly optional: boolean
  readonly span: Span
}

export type SymbolRule = { readonly name: string; readonly addressSize: AddressSize; readonly span: Span } & (
  | { readonly type: 'import' }
  | { readonly type: 'export' | 'weak'; readonly value: Expression }
)

/** A CONDES feature. */
export interface TableRule {
  readonly type: number
  readonly segment: string
  readonly label: string
  readonly count?: string
  readonly decreasing: boolean
  /** Imported by each object that has an entry. */
  readonly import?: string
  readonly span: Span
}

export interface FileRule {
  readonly name: string
  readonly format: 'bin' | 'o65' | 'atari'
  readonly span: Span
}

export interface FormatRule {
  readonly format: FileRule['format']
  readonly attributes: readonly { readonly name: string; readonly value: string | Expression }[]
}

export interface Config {
  readonly memory: readonly MemoryRule[]
  readonly segments: readonly SegmentRule[]
  readonly symbols: readonly SymbolRule[]
  readonly tables: readonly TableRule[]
  readonly files: readonly FileRule[]
  readonly formats: readonly FormatRule[]
  readonly startAddress?: Expression
  /** The symbols that its expressions use, each with its first use. */
  readonly uses: ReadonlyMap<string, Span>
}

/** A segment of these types takes room in memory but none in a file. */
export function isUninitialised({ type }: SegmentRule): boolean {
  return type === 'bss' || type === 'zp'
}

/** Each value that FORMATS gives to one attribute of a format. */
export function formatValues({ formats }: Config, format: FileRule['format'], attribute: string) {
  const attributes = formats.flatMap((rule) => (rule.format === format ? rule.attributes : []))
  return attributes.filter(({ name }) => name === attribute).map(({ value }) => value)
}

/** The symbols that an o65 file leaves to its loader, or offers to it. */
export function o65Names(config: Config, attribute: 'import' | 'export'): string[] {
  return [...new Set(formatValues(config, 'o65', attribute).map(String))]
}
