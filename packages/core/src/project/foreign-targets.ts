/** C for a target whose library is not ours, but that of the cc65 which CC65_HOME names. */

import { isLibrary, type LinkInput } from '../link/select.ts'
import { readLinkInput } from '../object/archive.ts'
import type { ObjectFile } from '../object/object-file.ts'
import { lenderFor, type Platform } from '../platforms/table.ts'
import type { Files } from '../source/files.ts'
import { installation, installedFolders } from './installation.ts'

/** What to tell a user whose target has no headers and no library. Nothing if it has them. */
export function homeAdvice(
  files: Files,
  { name, libraryFolders }: Platform,
  cc65Home: string | undefined,
): string | undefined {
  if (libraryFolders.length > 0) return undefined
  const [folder] = installedFolders(cc65Home, 'lib')
  if (folder && files.read(`${folder}/${name}.lib`)) return undefined
  const remedy = folder
    ? `there is no ${name}.lib in ${folder}, where CC65_HOME leads`
    : 'set CC65_HOME to an installed cc65, such as /usr/share/cc65'
  return `hot65 has no C library for the target ${name}; ${remedy}`
}

/** Behind an installed cc65's headers, ours supply those that it lacks, such as math.h. */
export function systemHeaders({ libraryFolders }: Platform, cc65Home: string | undefined): string[] {
  return [...(libraryFolders.length > 0 ? [] : installedFolders(cc65Home, 'include')), installation.headers]
}

const objectsOf = (input: LinkInput): readonly ObjectFile[] => (isLibrary(input) ? input.members : [input])

const isOurLibrary = (input: LinkInput) =>
  objectsOf(input).some(({ exports }) => exports.some(({ name }) => name === 'hot65_float_add'))

/**
 * Adds what our compiler's code needs and no other library has: its arithmetic, and floats. Nothing is added where
 * one of our own libraries is linked.
 */
export function withCompilerSupport(files: Files, inputs: readonly LinkInput[]): readonly LinkInput[] {
  if (inputs.some(isOurLibrary)) return inputs
  const objects = inputs.flatMap(objectsOf)
  const exported = new Set(objects.flatMap(({ exports }) => exports.map(({ name }) => name)))
  if (objects.every(({ imports }) => imports.every(({ name }) => exported.has(name)))) return inputs
  const path = `${installation.libraries}/${lenderFor(exported).name}.lib`
  const bytes = files.read(path)
  if (!bytes) return inputs
  const members = objectsOf(readLinkInput(path, bytes)).filter(
    ({ name, exports }) => /(^|\W)(codegen|float)-/.test(name) && !exports.some((it) => exported.has(it.name)),
  )
  return [...inputs, { name: path, members }]
}

/** The target's library: ours, or else an installed cc65's. Nothing if there is neither. */
export function libraryPath(files: Files, target: Platform, cc65Home: string | undefined): string | undefined {
  const [folder] = target.libraryFolders.length > 0 ? [installation.libraries] : installedFolders(cc65Home, 'lib')
  return homeAdvice(files, target, cc65Home) ? undefined : `${folder}/${target.name}.lib`
}
