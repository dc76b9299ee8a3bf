/** GEOS resource files: assembly for the link, and a header for C. */

import { type GrcOptions, parseGrc } from '../grc/parse.ts'
import type { GeosResources } from '../grc/resources.ts'
import { writeAssembly } from '../grc/write-assembly.ts'
import { generatedMark, writeHeader } from '../grc/write-header.ts'
import type { Target } from '../platforms/table.ts'
import type { BuildContext } from '../project/loaders.ts'
import { extensionOf, withoutExtension } from '../project/paths.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { baseNameOf, type Files } from '../source/files.ts'
import { decodeSource, type SourceFile, sourceOf } from '../source/source-file.ts'
import type { SourceKind } from './source-kind.ts'

const isGrc = (path: string) => extensionOf(path) === 'grc'
const isGeos = ({ defines }: Target) => defines.includes('__GEOS__')

const systemOf = ({ name }: Target): GrcOptions['system'] => (name === 'geos-apple' ? name : 'geos-cbm')

/** What importing a `.grc` gives. */
export function describeResources(
  source: { readonly path: string; readonly bytes: Uint8Array },
  options: Pick<GrcOptions, 'files' | 'time'>,
): { resources: GeosResources | undefined; diagnostics: readonly Diagnostic[] } {
  const diagnostics = new Diagnostics()
  const resources = parseGrc(decodeSource(source.path, source.bytes), { ...options, system: 'geos-cbm' }, diagnostics)
  return { resources, diagnostics: diagnostics.list }
}

/** A `.grc` file's assembly, which is empty after an error. */
function resourceAssembly(
  { files, target, diagnostics }: BuildContext,
  source: SourceFile,
  time: number | undefined,
): SourceFile {
  const system = systemOf(target)
  if (!isGeos(target)) {
    const message = `${baseNameOf(source.path)} describes a GEOS application, but the target is ${target.name}`
    diagnostics.error(undefined, `${message}; use geos-cbm`)
  }
  const resources = isGeos(target) && parseGrc(source, { system, time, files }, diagnostics)
  return sourceOf(source.path, resources ? writeAssembly(resources, system) : '')
}

/** The `.grc` file that the header at `path` is made from. A header that a person wrote is made from none. */
function grcBehind({ files, target }: BuildContext, path: string): string | undefined {
  const grc = `${withoutExtension(path)}.grc`
  if (!isGeos(target) || extensionOf(path) !== 'h' || !files.read(grc)) return undefined
  const written = files.read(path)
  return !written || decodeSource(path, written).text.includes(generatedMark) ? grc : undefined
}

/** The files, and beside each `NAME.grc` the `NAME.h` that grc65 would write. */
function withResourceHeaders(context: BuildContext): Files {
  const { files, target, diagnostics } = context
  const read = (path: string) => {
    const grc = grcBehind(context, path)
    if (!grc) return files.read(path)
    // Its warnings come when it is assembled.
    const own = new Diagnostics()
    const resources = parseGrc(decodeSource(grc, files.read(grc) as Uint8Array), { system: systemOf(target) }, own)
    for (const error of own.list.filter(({ severity }) => severity === 'error')) diagnostics.add(error)
    return new TextEncoder().encode(resources ? writeHeader(resources) : '')
  }
  if (!isGeos(target)) return files
  return { read, list: (folder) => files.list?.(folder), realPath: (path) => files.realPath?.(path) }
}

/** An error in a `.grc` file leaves its header empty, so what the C then lacks is not worth reading. */
function resourceErrorsAlone(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const first = diagnostics.find(({ severity, span }) => severity === 'error' && span && isGrc(span.file.path))
  return first ? [first] : diagnostics
}

export const grc: SourceKind = {
  title: 'a GEOS resource file',
  extensions: ['grc'],
  canBeEntry: false,
  translate(file, context) {
    const input = context.assemble(resourceAssembly(context, file, context.assemblerOptions.time))
    return { units: [{ kind: 'linkable', input }] }
  },
  headers: { sourceOf: grcBehind, added: withResourceHeaders },
  explain: resourceErrorsAlone,
}
