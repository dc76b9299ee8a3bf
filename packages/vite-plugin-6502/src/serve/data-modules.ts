import { serverRules } from '@hot65/core/served-files'
import type { Plugin } from 'vite'
import { CachedFiles } from '../cached-files.ts'
import { type DataRequest, loadData } from '../imports/data-import.ts'
import { disasmImport } from '../imports/disasm.ts'
import { dataImportOf } from '../imports/table.ts'
import { javaScript, stringLiteral } from '../module-code.ts'
import { plainId } from '../module-ids.ts'
import type { Settings } from '../settings.ts'
import { DisasmPanels } from './disasm-panels.ts'

const urlOf: DataRequest['urlOf'] = (_, content, type) =>
  `URL.createObjectURL(new Blob([${stringLiteral(content)}], { type: '${type}' }))`

/** Serves the imports that are data made from files, and follows changes to those files. */
export function dataModulesPlugin(settings: Settings): Plugin {
  const sources = new Map<string, Set<string>>()
  const panels = new DisasmPanels()
  return {
    name: 'hot65:data',
    apply: 'serve',
    enforce: 'pre',
    configureServer: (server) => panels.listen(server),
    async load(id) {
      const plain = plainId(settings.root, id)
      const kind = dataImportOf(plain)
      if (!kind) return undefined
      const { isFileLoadingAllowed } = await import('vite')
      const { config } = this.environment
      // A request may come from any page that can reach the server.
      const isServed = config.consumer === 'client'
      const freshFiles = () => new CachedFiles(isServed ? serverRules(config, isFileLoadingAllowed) : undefined)
      const hasPanel = kind === disasmImport && isServed && config.server.hmr !== false
      const make = hasPanel ? (request: DataRequest) => panels.make(request, freshFiles) : kind.make
      const paths = new Set<string>()
      sources.set(id, paths)
      const onRead = (path: string) => paths.add(path)
      return javaScript(loadData(plain, make, { context: this, settings, files: freshFiles(), onRead, urlOf }))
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
