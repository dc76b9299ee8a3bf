/** C for a target whose library is not ours, but that of the cc65 which CC65_HOME names. */

import { isLibrary, type LinkInput } from '../link/select.ts'
import { readLinkInput } from '../object/archive.ts'
import type { ObjectFile } from '../object/object-file.ts'
import type { Target } from '../platforms/table.ts'
import type { Files } from '../source/files.ts'
import { installation, installedFolders } from './installation.ts'

/** What to tell a user whose target has no headers and no library. Nothing if it has them. */
export function homeAdvice(
  files: Files,
  { name, libraryFolders }: Target,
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
export function systemHeaders({ libraryFolders }: Target, cc65Home: string | undefined): string[] {
  return [...(libraryFolders.length > 0 ? [] : installedFolders(cc65Home, 'include')), installation.headers]
}

const objectsOf = (input: LinkInput): readonly ObjectFile[] => (isLibrary(input) ? input.members : [input])

/**
 * Adds what our compiler's code needs and no other library has: its arithmetic, and floats. Nothing is added where
 * one of our own libraries is linked.
 */
export function withCompilerSupport(files: Files, inputs: readonly LinkInput[]): readonly LinkInput[] {
  const objects = inputs.flatMap(objectsOf)
  const exported = new Set(objects.flatMap(({ exports }) => exports.map(({ name }) => name)))
  if (
    exported.has('hot65_float_add') ||
    !objects.some(({ imports }) => imports.some(({ name }) => !exported.has(name)))
  )
    return inputs
  // Floats as text depend on the character set, and a library for a Commodore has the KERNAL's calls.
  const path = `${installation.libraries}/${exported.has('_cbm_k_bsout') ? 'c64' : 'sim6502'}.lib`
  const bytes = files.read(path)
  if (!bytes) return inputs
  const members = objectsOf(readLinkInput(path, bytes)).filter(
    ({ name, exports }) => /(^|\W)(codegen|float)-/.test(name) && !exports.some((it) => exported.has(it.name)),
  )
  return [...inputs, { name: path, members }]
}
