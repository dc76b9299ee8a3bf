/** The plugin for Vite: the Rollup hooks, and the dev server on top. */
import type { Options } from '@hot65/core/node'
import type { Plugin } from 'vite'
import { buildPlugins } from './build.ts'
import type { RollupPlugin } from './hooks.ts'
import { idsPlugin, ownPackagesPlugin } from './module-ids.ts'
import { newUrlPlugin } from './new-url.ts'
import { rootPlugin } from './rollup-host.ts'
import { configFilePlugin } from './serve/config-file.ts'
import { dataModulesPlugin } from './serve/data-modules.ts'
import { pageMessagesPlugin } from './serve/page-messages.ts'
import { prebundlingPlugin } from './serve/prebundling.ts'
import { programsPlugin } from './serve/programs.ts'
import { Settings } from './settings.ts'
import { viteHost } from './vite-host.ts'

export type { GeosResources, LinkerConfig } from '@hot65/core'
export type { Options, ProgramOptions } from '@hot65/core/node'

const early = (plugin: RollupPlugin): Plugin => ({ ...plugin, enforce: 'pre' })
/** Rollup knows nothing of `apply`, so these run when the plugin is given to it. */
const withoutVite = (plugin: RollupPlugin): Plugin => ({ ...plugin, apply: () => false })

/** Makes C and assembly files importable as 6502 programs. */
export default function hot65(options: Options = {}): Plugin[] {
  const settings = new Settings(options)
  const { host, hostPlugin } = viteHost(settings)
  const { main, forWorkers } = buildPlugins(settings, host)
  const resolving = () => [idsPlugin(settings), newUrlPlugin()].map(early)
  return [
    withoutVite(rootPlugin(settings)),
    withoutVite(ownPackagesPlugin()),
    hostPlugin,
    ...resolving(),
    { ...early(main), apply: 'build' },
    {
      name: 'hot65:workers',
      apply: 'build',
      config: () => ({ worker: { plugins: () => [...resolving(), early(forWorkers)] } }),
    },
    dataModulesPlugin(settings),
    programsPlugin(settings),
    prebundlingPlugin(settings),
    configFilePlugin(settings),
    pageMessagesPlugin(),
  ]
}
