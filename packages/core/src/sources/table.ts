/** The table of the kinds of source. Every list of their extensions is made from it. */
import { defaultPlatform } from '../platforms/table.ts'
import type { BuildContext } from '../project/loaders.ts'
import { extensionOf } from '../project/paths.ts'
import type { Diagnostic } from '../source/diagnostics.ts'
import type { Files } from '../source/files.ts'
import { assembly, includeExtensions } from './assembly.ts'
import { c } from './c.ts'
import { grc } from './grc.ts'
import { prog8 } from './prog8.ts'
import { show } from './show.ts'
import type { SourceKind } from './source-kind.ts'

export const sourceKinds: readonly SourceKind[] = [c, assembly, show, prog8, grc]

/** Nothing for an object, a library or a cfg. */
export function sourceKindOf(path: string): SourceKind | undefined {
  return sourceKinds.find(({ extensions }) => extensions.includes(extensionOf(path)))
}

/** Of the files that can be a program's entry. Here and below they are in lower case, without the dot. */
export const entryExtensions: readonly string[] = sourceKinds.flatMap((it) => (it.canBeEntry ? it.extensions : []))

/** Of assembly, and the files that it includes. */
export const assemblyExtensions: readonly string[] = [...assembly.extensions, ...includeExtensions]

/** The target that an entry is built for, given the one that was asked for, if any. */
export function targetFor(entry: string, asked: string | undefined): string {
  return sourceKindOf(entry)?.target ?? asked ?? defaultPlatform.name
}

/** The files as C sees them: with the headers that other kinds of source make. */
export function withMadeHeaders(context: BuildContext): Files {
  return sourceKinds.reduce((files, { headers }) => headers?.added({ ...context, files }) ?? files, context.files)
}

/** The source that the header at `path` is made from. A header that a person wrote is made from none. */
export function sourceOfHeader(context: BuildContext, path: string): string | undefined {
  return sourceKinds.map(({ headers }) => headers?.sourceOf(context, path)).find(Boolean)
}

/** A build's diagnostics, as the user should read them. */
export function explained(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  return sourceKinds.reduce((list, { explain }) => explain?.(list) ?? list, diagnostics)
}
