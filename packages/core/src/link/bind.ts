/** The second step: what each name stands for, before anything has an address. */

import type { Export, Expression, ObjectFile, Relocation, Section } from '../object/object-file.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { limits } from '../source/limits.ts'
import { suggestion } from '../source/near-name.ts'
import type { Span } from '../source/source-file.ts'
import { type Config, o65Names, startAddressName, type TableRule } from './config.ts'
import type { LinkOptions } from './options.ts'
import { importsOf } from './select.ts'

export interface Definition extends Export {
  /** Nothing for a symbol of the cfg or the command line. */
  readonly object?: ObjectFile
}

/** A whole program that is yet to be placed. */
export interface Binding {
  /** The last ones hold the CONDES tables. */
  readonly objects: readonly ObjectFile[]
  readonly definitions: ReadonlyMap<string, Definition>
  readonly config: Config
  readonly options: LinkOptions
}

const defaultStartAddress = 0x200
const usesShown = 4
const number = (value: number): Expression => ({ kind: 'number', value })

function tableObject(rule: TableRule, objects: readonly ObjectFile[]): ObjectFile {
  const entries = objects
    .flatMap(({ exports }) => exports)
    .flatMap(
      ({ name, tables }) => tables?.filter(({ type }) => type === rule.type).map((it) => ({ name, ...it })) ?? [],
    )
    .sort((a, b) => a.priority - b.priority || (a.name < b.name ? -1 : 1))
  if (rule.decreasing) entries.reverse()
  const { span, segment, label, count } = rule
  const relocations = entries.map(
    ({ name }, index): Relocation => ({
      offset: 2 * index,
      size: 2,
      signed: false,
      value: { kind: 'import', name },
      span,
    }),
  )
  const bytes = new Uint8Array(2 * entries.length)
  const section: Section = {
    segment,
    addressSize: 'absolute',
    alignment: 1,
    bytes,
    gaps: [],
    relocations,
    labels: [],
    span,
  }
  const exports: Export[] = [
    { name: label, addressSize: 'absolute', value: { kind: 'section', section: 0, offset: 0 }, span },
  ]
  if (count) exports.push({ name: count, addressSize: 'absolute', value: number(entries.length), span })
  return { name: label, sections: [section], imports: [], exports, assertions: [] }
}

/** The symbols that `define = yes` makes. They get their values from the layout. */
function layoutSymbols({ memory, segments }: Config): string[] {
  const names = (rules: readonly { name: string; define: boolean }[], suffixes: readonly string[]) =>
    rules.flatMap(({ name, define }) => (define ? suffixes.map((suffix) => `__${name}_${suffix}__`) : []))
  return [...names(memory, ['START', 'SIZE', 'LAST', 'FILEOFFS']), ...names(segments, ['LOAD', 'RUN', 'SIZE'])]
}

function reportUnresolved({ objects, definitions, config, options }: Binding, diagnostics: Diagnostics): void {
  const known = new Set([...definitions.keys(), ...layoutSymbols(config)])
  const unresolved = new Map<string, (Span | string)[]>()
  const use = (name: string, places: readonly (Span | string)[]) => {
    if (!known.has(name)) unresolved.set(name, [...(unresolved.get(name) ?? []), ...places])
  }
  for (const object of objects) {
    for (const name of new Set(importsOf(object, config))) {
      if (known.has(name) || (unresolved.size >= limits.errors && !unresolved.has(name))) continue
      const spans = object.imports.find((it) => it.name === name)?.spans ?? []
      use(name, spans.length > 0 ? spans : [object.name])
    }
  }
  for (const [name, span] of config.uses) use(name, [span])
  for (const { name, type, span } of config.symbols) if (type === 'import') use(name, [span])
  for (const name of options.forcedImports ?? []) use(name, ['the command line'])
  for (const [name, places] of unresolved) {
    const span = places.find((place) => typeof place !== 'string')
    const others = places.filter((place) => place !== span).slice(0, usesShown)
    const notes = others.map((place) =>
      typeof place === 'string'
        ? { message: `it is used by ${place}` }
        : { message: 'it is also used here', span: place },
    )
    const holder = objects.find(({ sections }) => sections.some(({ labels }) => labels.some((it) => it.name === name)))
    if (holder) notes.push({ message: `${holder.name} has a label of that name, but does not export it` })
    diagnostics.error(
      span,
      `unresolved symbol '${name}'${diagnostics.wantsAdvice ? suggestion(name, known) : ''}`,
      ...notes,
    )
  }
}

export function bind(
  chosen: readonly ObjectFile[],
  config: Config,
  options: LinkOptions,
  diagnostics: Diagnostics,
): Binding {
  const definitions = new Map<string, Definition>()
  const define = (definition: Definition) => {
    const earlier = definitions.get(definition.name)
    const home = ({ object, span }: Definition) => object?.name ?? (span ? 'the cfg' : 'the command line')
    if (!earlier) definitions.set(definition.name, definition)
    else if (!options.allowMultipleDefinition) {
      const message = `'${definition.name}' is defined both in ${home(earlier)} and in ${home(definition)}`
      diagnostics.error(
        definition.span,
        message,
        ...(earlier.span ? [{ message: 'first here', span: earlier.span }] : []),
      )
    }
  }
  const objects: ObjectFile[] = []
  const add = (object: ObjectFile) => {
    objects.push(object)
    for (const exported of object.exports) define({ object, ...exported })
  }
  const start = options.startAddress === undefined ? config.startAddress : number(options.startAddress)
  define({ name: startAddressName, addressSize: 'absolute', value: start ?? number(defaultStartAddress) })
  for (const [name, value] of Object.entries(options.defines ?? {})) {
    define({ name, addressSize: 'absolute', value: number(value) })
  }
  // The loader adds an o65 import's real value.
  for (const name of o65Names(config, 'import')) define({ name, addressSize: 'absolute', value: number(0) })
  for (const object of chosen) add(object)
  const imported = new Set(chosen.flatMap(({ imports }) => imports.map(({ name }) => name)))
  for (const rule of config.tables) {
    const wanted = imported.has(rule.label) || (rule.count !== undefined && imported.has(rule.count))
    if (wanted && !definitions.has(rule.label)) add(tableObject(rule, chosen))
  }
  for (const rule of config.symbols) {
    if (rule.type === 'export' || (rule.type === 'weak' && !definitions.has(rule.name))) define(rule)
  }
  const binding = { objects, definitions, config, options }
  reportUnresolved(binding, diagnostics)
  return binding
}
