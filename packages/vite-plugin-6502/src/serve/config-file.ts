import { existsSync } from 'node:fs'
import { configName, configPaths, loadConfig } from '@hot65/core/node'
import { slashed } from '@hot65/core/served-files'
import type { Plugin, ViteDevServer } from 'vite'
import type { Settings } from '../settings.ts'

/** In milliseconds: longer than an editor takes to write, and than the span in which Vite's watcher drops a write. */
const settling = 100

/** A file with a mistake leaves the server running as it was. */
async function restart(server: ViteDevServer): Promise<void> {
  const { logger, root } = server.config
  try {
    loadConfig(root)
    logger.info(`${configName} changed, restarting server...`, { timestamp: true })
    await server.restart()
  } catch (error) {
    const { message } = error as Error
    logger.error(message, { timestamp: true })
    if (server.ws.clients.size > 0) server.ws.send({ type: 'error', err: { message, stack: '', plugin: 'hot65' } })
  }
}

/** A change to `hot65.config.js` restarts the server, as one to Vite's own file does. */
export function configFilePlugin(settings: Settings): Plugin {
  let timer: NodeJS.Timeout | undefined
  return {
    name: 'hot65:config-file',
    apply: 'serve',
    configureServer(server) {
      const paths = configPaths(settings.root)
      // The first is in the root, which is watched already.
      server.watcher.add(paths.slice(1).filter((path) => existsSync(path)))
      server.watcher.on('all', (_, path) => {
        if (!paths.includes(slashed(path))) return
        clearTimeout(timer)
        timer = setTimeout(() => restart(server), settling).unref()
      })
    },
    closeBundle: () => clearTimeout(timer),
  }
}
