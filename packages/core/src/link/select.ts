/** The first step: which objects are in the program. */
import type { Library, ObjectFile } from '../object/object-file.ts'
import { gather } from '../source/lists.ts'
import { type Config, o65Names } from './config.ts'
import type { LinkOptions } from './options.ts'

export type LinkInput = ObjectFile | Library

export function isLibrary(input: LinkInput): input is Library {
  return 'members' in input
}

/** The names that a cfg needs from objects or from itself. */
export function configImports(config: Config): string[] {
  return [...config.uses.keys(), ...config.symbols.filter(({ type }) => type === 'import').map(({ name }) => name)]
}

/** The names that an object needs, among them those that the cfg's CONDES tables add. */
export function importsOf(object: ObjectFile, config: Config): string[] {
  const hasEntry = (type: number) => object.exports.some(({ tables }) => tables?.some((table) => table.type === type))
  const added = config.tables.flatMap((table) => (table.import && hasEntry(table.type) ? [table.import] : []))
  return [...object.imports.map(({ name }) => name), ...added]
}

const exporters = new WeakMap<Library['members'], Map<string, number[]>>()

/** For each name, the indexes of the members that export it. */
function exportersIn({ members }: Library): Map<string, number[]> {
  let byName = exporters.get(members)
  if (byName) return byName
  byName = new Map()
  for (const [index, member] of members.entries()) {
    for (const { name } of member.exports) byName.set(name, [...(byName.get(name) ?? []), index])
  }
  exporters.set(members, byName)
  return byName
}

/** The index of the first member beyond `after` that exports a wanted name, or else the number of members. */
function firstWanted(library: Library, wanted: ReadonlySet<string>, after: number): number {
  const byName = exportersIn(library)
  let first = library.members.length
  for (const name of wanted) {
    for (const index of byName.get(name) ?? []) if (index > after && index < first) first = index
  }
  return first
}

/**
 * The objects, and the library members that they need, in input order. Libraries are searched where they stand, as
 * ld65 does. Where that would fail they are searched again, so that their order and grouping need no care.
 */
export function selectObjects(inputs: readonly LinkInput[], config: Config, options: LinkOptions): ObjectFile[] {
  const chosen = new Set<ObjectFile>()
  const defined = new Set([...Object.keys(options.defines ?? {}), ...o65Names(config, 'import')])
  const wanted = new Set<string>()
  const want = (names: readonly string[]) => {
    for (const name of names) if (!defined.has(name)) wanted.add(name)
  }
  const define = (name: string) => {
    defined.add(name)
    wanted.delete(name)
  }
  const choose = (object: ObjectFile) => {
    chosen.add(object)
    for (const { name } of object.exports) define(name)
    want(importsOf(object, config))
  }
  /** Goes through the members in turn, and again, until none has a name that is wanted. */
  const search = (libraries: readonly Library[]) => {
    for (let before = -1; before !== chosen.size; ) {
      before = chosen.size
      for (const library of libraries) {
        const next = (after: number) => firstWanted(library, wanted, after)
        for (let index = next(-1); index < library.members.length; index = next(index)) choose(library.members[index])
      }
    }
  }
  for (const { name, type } of config.symbols) if (type === 'export') define(name)
  want([...configImports(config), ...(options.forcedImports ?? [])])
  for (const input of inputs) {
    if (isLibrary(input)) search([input])
    else choose(input)
  }
  for (const { name, type } of config.symbols) if (type === 'weak') define(name)
  search(inputs.filter(isLibrary))
  const all = gather(inputs, (input) => (isLibrary(input) ? input.members : [input]))
  return [...new Set(all.filter((it) => chosen.has(it)))]
}
