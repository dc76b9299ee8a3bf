/** Finds the sources that stand behind a header. */
import type { BuildContext } from '../project/loaders.ts'
import { withoutExtension } from '../project/paths.ts'
import type { Note } from '../source/diagnostics.ts'
import { baseNameOf, directoryOf, type Files } from '../source/files.ts'
import { findFile } from '../source/find-file.ts'
import type { Lead } from './source-kind.ts'
import { sourceOfHeader } from './table.ts'

/** DOS's `GAME.H` goes with `GAME.C`. */
function twinOf(files: Files, header: string, extension: string): string | undefined {
  const path = `${withoutExtension(header)}.${extension}`
  if (header.endsWith('.h')) return files.read(path) && path
  return findFile(files, baseNameOf(path), [directoryOf(path)])?.path
}

/** Beside C, or the source that the header is made from, assembly is most likely what a tool made of that. */
export function sourcesBehind(context: BuildContext, header: string): string[] {
  const found = [sourceOfHeader(context, header), twinOf(context.files, header, 'c')].filter((it) => it !== undefined)
  const assembly = found.length === 0 ? twinOf(context.files, header, 's') : undefined
  return assembly ? [assembly] : found
}

/** For an error in a file that the user has not asked for by name. */
export function reasonForTwin(twin: string, { path, span }: Extract<Lead, { kind: 'header' }>): Note {
  const why = `${baseNameOf(twin)} is built because it stands beside ${baseNameOf(path)}, which is included here`
  return { message: `${why}. If it is a part of another source, name that one among the program's sources`, span }
}
