/** What the `.cfg` and `?html` imports share: each is data made from files, and follows changes to them. */
import type { Files } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'
import { isFileLoadingAllowed, type Plugin } from 'vite'
import { javaScript } from './module-code.ts'

type Context = ThisParameterType<Extract<NonNullable<Plugin['load']>, (...args: never[]) => unknown>>

/** A plugin for the modules whose ids match. `make` reads only through `files`, and gives the module's code. */
export function dataModules(
  name: string,
  ids: RegExp,
  make: (context: Context, id: string, files: Files) => string,
): Plugin {
  const sources = new Map<string, Set<string>>()
  return {
    name,
    enforce: 'pre',
    load(id) {
      if (!ids.test(id)) return undefined
      const { config, mode } = this.environment
      const paths = new Set<string>()
      sources.set(id, paths)
      const read = (path: string) => {
        const bytes = diskFiles.read(path)
        // A request may come from any page that can reach the server.
        if (bytes && mode === 'dev' && config.consumer === 'client' && !isFileLoadingAllowed(config, path)) {
          this.error({ message: `${path} is outside what server.fs lets Vite serve`, stack: '' })
        }
        paths.add(path)
        if (bytes && mode === 'build') this.addWatchFile(path)
        return bytes
      }
      return javaScript(make(this, id, { read }))
    },
    // After the plugin for programs, which keeps changes to their files from reloading the page.
    hotUpdate: {
      order: 'post',
      handler({ file, modules }) {
        const { moduleGraph } = this.environment
        const own = [...sources].flatMap(([id, paths]) => (paths.has(file) && moduleGraph.getModuleById(id)) || [])
        return own.length > 0 ? [...new Set([...modules, ...own])] : undefined
      },
    },
  }
}
