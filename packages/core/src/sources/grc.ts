/** `.grc` files as sources, and a linked GEOS application in its containers. */
import { Entry, type GeosFile, isCvt, loadAddressOf, readCvt } from '../formats/cvt.ts'
import { addFile } from '../formats/disk-directory.ts'
import { FormatError } from '../formats/format-error.ts'
import { addGeosFile, blocksOf, diskWith } from '../formats/geos-disk.ts'
import { type GrcOptions, parseGrc } from '../grc/parse.ts'
import type { GeosResources } from '../grc/resources.ts'
import { writeAssembly } from '../grc/write-assembly.ts'
import { generatedMark, writeHeader } from '../grc/write-header.ts'
import { isLibrary } from '../link/select.ts'
import type { Target } from '../platforms/table.ts'
import type { BuildContext } from '../project/loaders.ts'
import { extensionOf, withoutExtension } from '../project/paths.ts'
import type { Unit } from '../project/units.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { baseNameOf, type Files } from '../source/files.ts'
import { decodeSource, type SourceFile, sourceOf } from '../source/source-file.ts'

export const isGrc = (path: string) => extensionOf(path) === 'grc'
export const isGeos = ({ defines }: Target) => defines.includes('__GEOS__')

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
export function resourceAssembly(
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
export function grcBehind({ files, target }: Omit<BuildContext, 'diagnostics'>, path: string): string | undefined {
  const grc = `${withoutExtension(path)}.grc`
  if (!isGeos(target) || extensionOf(path) !== 'h' || !files.read(grc)) return undefined
  const written = files.read(path)
  return !written || decodeSource(path, written).text.includes(generatedMark) ? grc : undefined
}

/** The files, and beside each `NAME.grc` the `NAME.h` that grc65 would write. */
export function withResourceHeaders(context: BuildContext): Files {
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
export function resourceErrorsAlone(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const first = diagnostics.find(({ severity, span }) => severity === 'error' && span && isGrc(span.file.path))
  return first ? [first] : diagnostics
}

/** A Convert file among `paths` is unpacked. Any other goes on the disk as a sequential file, under its own name. */
function diskOf({ files }: BuildContext, application: GeosFile, paths: readonly string[]): Uint8Array {
  const disk = diskWith(application)
  for (const path of paths) {
    const bytes = files.read(path)
    if (!bytes) throw new FormatError(`cannot find the file ${path}, which should go on the disk`)
    if (isCvt(bytes)) addGeosFile(disk, readCvt(bytes))
    else addFile(disk, new TextEncoder().encode(baseNameOf(path).replace(/[^ -~]/gu, '-')), 'seq', bytes)
  }
  return disk.image
}

export function containApplication(context: BuildContext, linked: Uint8Array, onDisk: readonly string[] | undefined) {
  if (!isCvt(linked)) throw new FormatError(missingHeader)
  const application = readCvt(linked)
  // The resource compiler cannot know the number of blocks, which cbmconvert checks.
  const [counted, blocks] = [linked.slice(), blocksOf(application)]
  counted.set([blocks & 0xff, blocks >> 8], Entry.blocks)
  return { bytes: onDisk ? diskOf(context, application, onDisk) : counted, loadAddress: loadAddressOf(application) }
}

export function lacksHeader(units: readonly Unit[]): boolean {
  const objects = units.flatMap((unit) => (unit.kind === 'c' || isLibrary(unit.input) ? [] : unit.input))
  return !objects.some(({ sections }) => sections.some(({ segment }) => segment === 'DIRENTRY'))
}

export const missingHeader =
  'a GEOS application needs a .grc file with a HEADER among its sources; name it with #pragma link("app.grc")'
