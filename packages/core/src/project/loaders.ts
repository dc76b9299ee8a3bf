import { assemble } from '../asm/assemble.ts'
import type { ObjectFile } from '../object/object-file.ts'
import type { Platform } from '../platforms/table.ts'
import { type Diagnostics, visibleName } from '../source/diagnostics.ts'
import type { Files } from '../source/files.ts'
import { unlessRefused } from '../source/find-file.ts'
import { decodeSource, type SourceFile } from '../source/source-file.ts'
import { installation } from './installation.ts'

/** What a step of the build works with. */
export interface BuildContext {
  readonly files: Files
  readonly target: Platform
  readonly diagnostics: Diagnostics
}

/** Nothing, and an error, if the file is missing or refused. */
export function requireFile({ files, diagnostics }: BuildContext, path: string): Uint8Array | undefined {
  const report = (message: string) => void diagnostics.error(undefined, message)
  return unlessRefused(() => files.read(path) ?? report(`cannot find the file ${visibleName(path)}`), report)
}

export function requireSource(context: BuildContext, path: string): SourceFile | undefined {
  const bytes = requireFile(context, path)
  return bytes && decodeSource(path, bytes)
}

/** Assembles a file of `runtime/loaders`. */
export function assembleLoader(
  context: BuildContext,
  name: string,
  defines: Record<string, number>,
): ObjectFile | undefined {
  const { files, target, diagnostics } = context
  const source = requireSource(context, `${installation.loaders}/${name}`)
  return (
    source &&
    assemble(source, { files, target, name, defines, includeDirectories: [installation.assemblyIncludes] }, diagnostics)
  )
}
