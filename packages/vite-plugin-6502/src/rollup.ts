/** `vite-plugin-6502/rollup`. Nothing that this loads needs Vite. */
import type { Options } from '@hot65/core/node'
import { buildPlugins } from './build.ts'
import type { RollupPlugin } from './hooks.ts'
import { idsPlugin, ownPackagesPlugin } from './module-ids.ts'
import { newUrlPlugin } from './new-url.ts'
import { rollupHost, rootPlugin } from './rollup-host.ts'
import { Settings } from './settings.ts'

export type { GeosResources, LinkerConfig } from '@hot65/core'
export type { Options, ProgramOptions } from '@hot65/core/node'

/** Makes C and assembly files importable as 6502 programs, in Rollup and Rolldown. */
export default function hot65(options: Options = {}): Pick<RollupPlugin, 'name'>[] {
  const settings = new Settings(options)
  const { main } = buildPlugins(settings, rollupHost(settings))
  return [rootPlugin(settings), main, idsPlugin(settings), newUrlPlugin(), ownPackagesPlugin()]
}
