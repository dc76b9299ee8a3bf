/** How the bundler splits what the player fetches on demand. */
import { installation } from '@hot65/core'
import { slashed } from '@hot65/core/served-files'
import type { Context, ModuleGraph, OutputOptions } from './hooks.ts'

const fetchedTables = ['systems', 'prebuilt'].map((name) => `${installation.home}/dist/platforms/${name}.js`)

/** `c64` for that system, and `systems` for their table. */
const titleOf = (id: string) => /([\w-]+)(?:\/system)?\.js$/.exec(slashed(id))?.[1]

/** For each module that a fetched one needs, a chunk that is named after all those that need it. */
function chunksOfFetched({ getModuleIds, getModuleInfo }: ModuleGraph): Map<string, string> {
  const isIncluded = (id: string) => getModuleInfo(id)?.isIncluded
  const tables = [...getModuleIds()].filter((id) => fetchedTables.includes(slashed(id)) && isIncluded(id))
  const chunks = new Map<string, string>()
  for (const root of tables.flatMap((id) => [id, ...(getModuleInfo(id)?.dynamicallyImportedIds ?? [])])) {
    const needed = new Set([root])
    for (const id of needed) for (const imported of getModuleInfo(id)?.importedIds ?? []) needed.add(imported)
    for (const id of needed) if (isIncluded(id)) chunks.set(id, `${chunks.get(id) ?? 'hot65'}-${titleOf(root)}`)
  }
  return chunks
}

/**
 * Output that must be one file takes everything in. In any other, what is fetched must import nothing from the page's
 * own chunk: while that awaits a machine at its top level, each would wait for the other.
 */
export function arrangeChunks(context: Pick<Context, 'meta'>, options: OutputOptions): OutputOptions | undefined {
  const { file, format = 'es', inlineDynamicImports, preserveModules, manualChunks } = options
  if (inlineDynamicImports || preserveModules) return undefined
  // Rolldown sees to the rest by itself.
  if (context.meta.rolldownVersion)
    return file ? { ...options, codeSplitting: options.codeSplitting ?? false } : undefined
  if (file || ['iife', 'umd'].includes(format))
    return manualChunks ? undefined : { ...options, inlineDynamicImports: inlineDynamicImports ?? true }
  if (typeof manualChunks === 'object') return undefined
  let chunks: Map<string, string> | undefined
  return {
    ...options,
    manualChunks(id: string, graph: ModuleGraph) {
      chunks ??= chunksOfFetched(graph)
      return manualChunks?.(id, graph) ?? chunks.get(id)
    },
  }
}
