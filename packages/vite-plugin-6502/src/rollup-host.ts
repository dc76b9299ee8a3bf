/** What Vite does for itself, and plain Rollup needs done. */
import { join, resolve } from 'node:path'
import { realPathOf } from '@hot65/core/served-files'
import type { Host } from './bundle.ts'
import type { RollupPlugin } from './hooks.ts'
import type { Settings } from './settings.ts'

export function rollupHost(settings: Settings): Host {
  return {
    cacheFolder: () => join(settings.root, 'node_modules/.cache/hot65'),
    isLibrary: () => false,
    base: () => undefined,
    print: (context, text) => context.info(text),
  }
}

/** The root is the working directory, which Rolldown has an option for. */
export function rootPlugin(settings: Settings): RollupPlugin {
  return {
    name: 'hot65:root',
    buildStart({ cwd = '.' }: { cwd?: string }) {
      settings.root = realPathOf(resolve(cwd))
    },
    buildEnd() {
      for (const warning of settings.warnings()) this.warn(warning)
    },
  }
}
