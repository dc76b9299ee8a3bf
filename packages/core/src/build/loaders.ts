import { assemble } from '../asm/assemble.ts'
import type { ObjectFile } from '../object/object-file.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { type Files, readSource } from '../source/files.ts'
import type { SourceFile } from '../source/source-file.ts'
import type { Target } from '../targets/targets.ts'
import { installation } from './installation.ts'

/** What a step of the build works with. */
export interface BuildContext {
  readonly files: Files
  readonly target: Target
  readonly diagnostics: Diagnostics
}

export function requireSource({ files, diagnostics }: BuildContext, path: string): SourceFile | undefined {
  const source = readSource(files, path)
  if (!source) diagnostics.error(undefined, `cannot find the file ${path}`)
  return source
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
