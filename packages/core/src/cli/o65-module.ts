/** `@hot65/core/o65`: an o65 file from the disk, or built from one source file. */

import { FormatError } from '../formats/format-error.ts'
import type { Config } from '../link/config.ts'
import { describeConfig } from '../link/describe-config.ts'
import { parseConfig } from '../link/parse-config.ts'
import { type LinkInput, selectObjects } from '../link/select.ts'
import { readLinkInput } from '../object/archive.ts'
import { type O65Module, readO65 } from '../object/o65.ts'
import type { ObjectFile } from '../object/object-file.ts'
import { defaultPlatform, type Platform, targets } from '../platforms/table.ts'
import { installation } from '../project/installation.ts'
import { stemOf } from '../project/paths.ts'
import { RecordingFiles } from '../project/read-cache.ts'
import { linkUnits, objectOf } from '../project/toolchain.ts'
import type { Unit } from '../project/units.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { baseNameOf, FileRefused, type Files } from '../source/files.ts'
import { suggestion } from '../source/near-name.ts'
import { decodeSource } from '../source/source-file.ts'
import { sourceKindOf } from '../sources/table.ts'
import { diskFiles, readInput } from './disk.ts'

export { alignmentOf, type O65Module, o65Parts } from '../object/o65.ts'

export interface ModuleOptions {
  /** Whose character map, library and zero page a source gets. By default, c64. */
  readonly target?: string
  readonly includeDirectories?: readonly string[]
  /** By default, the disk. */
  readonly files?: Files
}

export interface LoadedModule {
  /** Nothing after an error. */
  readonly file?: { readonly bytes: Uint8Array; readonly module: O65Module }
  readonly diagnostics: readonly Diagnostic[]
  /** The files that were read. */
  readonly paths: readonly string[]
}

const shipped = (name: string) =>
  [`${installation.configs}/${name}`, readInput(`${installation.configs}/${name}`)] as const

/** module.cfg, with the target's zero page, a place for every segment, and all that the source exports or lacks. */
function configFor(
  object: ObjectFile,
  libraries: readonly LinkInput[],
  target: Platform,
  diagnostics: Diagnostics,
): Config {
  const base = parseConfig(decodeSource(...shipped('module.cfg')), diagnostics)
  const objects = selectObjects([object, ...libraries], base, {})
  const defined = new Set(objects.flatMap(({ exports }) => exports.map(({ name }) => name)))
  const lacking = objects.flatMap(({ imports }) => imports).filter(({ name }) => !defined.has(name))
  const attributes = [
    ...lacking.map(({ name }) => ({ name: 'import', value: name })),
    ...object.exports.map(({ name }) => ({ name: 'export', value: name })),
  ]
  const segments = [...base.segments]
  for (const { segment: name, addressSize } of objects.flatMap(({ sections }) => sections)) {
    const like = segments.findIndex((rule) => rule.name === (addressSize === 'zeroPage' ? 'EXTZP' : 'DATA'))
    if (!segments.some((rule) => rule.name === name)) segments.splice(like + 1, 0, { ...segments[like], name })
  }
  const zeroPage = describeConfig(...shipped(target.config)).config?.memory.ZP?.start ?? 0
  const [start, size] = [zeroPage, 0x100 - zeroPage].map((value) => ({ kind: 'number', value }) as const)
  const memory = base.memory.map((area) => (area.name === 'ZP' ? { ...area, start, size } : area))
  return { ...base, memory, segments, formats: [...base.formats, { format: 'o65', attributes }] }
}

function build(
  files: Files,
  path: string,
  bytes: Uint8Array,
  options: ModuleOptions,
  diagnostics: Diagnostics,
): Uint8Array | undefined {
  const { target: targetName = defaultPlatform.name, includeDirectories = [] } = options
  const target = targets.get(targetName)
  if (!target) throw new FormatError(`unknown target '${targetName}'${suggestion(targetName, targets.keys())}`)
  const context = { files, target, diagnostics }
  const input = objectOf(context, path, bytes, { name: baseNameOf(path), includeDirectories })
  if (!input) return undefined
  // In a module, `main` is a function like any other, and brings no start-up code.
  const object = { ...input, imports: input.imports.filter((it) => it.name !== '__STARTUP__') }
  const library = `${installation.libraries}/${target.name}.lib`
  const libraries = target.libraryFolders.length > 0 ? [readLinkInput(baseNameOf(library), readInput(library))] : []
  const config = configFor(object, libraries, target, diagnostics)
  const units = [object, ...libraries].map((it): Unit => ({ kind: 'linkable', input: it }))
  const linkOptions = { outputName: `${stemOf(path)}.o65`, honourAlignment: true }
  return linkUnits({ ...context, files: diskFiles }, units, { config, options: linkOptions })?.files[0].bytes
}

export function loadModule(path: string, options: ModuleOptions = {}): LoadedModule {
  const files = new RecordingFiles(options.files ?? diskFiles)
  const diagnostics = new Diagnostics()
  let file: LoadedModule['file']
  try {
    const given = files.read(path)
    if (!given) throw new FormatError(`cannot find the file ${path}`)
    const bytes = sourceKindOf(path) ? build(files, path, given, options, diagnostics) : given
    file = bytes && { bytes, module: readO65(baseNameOf(path), bytes) }
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof FileRefused)) throw error
    diagnostics.error(undefined, error.message)
  }
  return { file, diagnostics: diagnostics.list, paths: files.found() }
}
