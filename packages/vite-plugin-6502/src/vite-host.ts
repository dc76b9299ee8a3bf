import { join } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Host } from './bundle.ts'
import { rollupHost } from './rollup-host.ts'
import type { Settings } from './settings.ts'

/** The host is plain Rollup's until Vite gives the plugin its configuration. */
export function viteHost(settings: Settings): { host: Host; hostPlugin: Plugin } {
  const host = rollupHost(settings)
  const hostFor = (config: ResolvedConfig): Host => ({
    cacheFolder: () => join(config.cacheDir, 'hot65'),
    isLibrary(context) {
      const { environment } = context as { environment?: { config: ResolvedConfig } }
      return Boolean((environment?.config ?? config).build.lib)
    },
    base: () => (config.base.startsWith('.') ? undefined : config.base),
    print: (_, text) => config.logger.info(`\n${text}`),
  })
  const hostPlugin: Plugin = {
    name: 'hot65:settings',
    enforce: 'pre',
    configResolved(config) {
      Object.assign(host, hostFor(config))
      settings.root = config.root
      settings.load()
      for (const warning of settings.warnings()) config.logger.warn(warning)
    },
  }
  return { host, hostPlugin }
}
