/** The first step: which objects are in the program. */
import type { Library, ObjectFile } from '../object/object-file.ts'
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
  const search = (members: readonly ObjectFile[]) => {
    for (let before = -1; before !== chosen.size; ) {
      before = chosen.size
      for (const member of members) if (member.exports.some(({ name }) => wanted.has(name))) choose(member)
    }
  }
  for (const { name, type } of config.symbols) if (type === 'export') define(name)
  want([...configImports(config), ...(options.forcedImports ?? [])])
  for (const input of inputs) {
    if (isLibrary(input)) search(input.members)
    else choose(input)
  }
  for (const { name, type } of config.symbols) if (type === 'weak') define(name)
  search(inputs.filter(isLibrary).flatMap(({ members }) => members))
  return [...new Set(inputs.flatMap((input) => (isLibrary(input) ? input.members : [input])))].filter((it) =>
    chosen.has(it),
  )
}
