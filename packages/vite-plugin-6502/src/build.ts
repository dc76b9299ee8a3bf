import { Bundle, type Host } from './bundle.ts'
import { arrangeChunks } from './chunks.ts'
import { placeFiles } from './emit.ts'
import { fail, type RollupPlugin } from './hooks.ts'
import { javaScript } from './module-code.ts'
import type { Settings } from './settings.ts'

const encodePath = (path: string) => path.split('/').map(encodeURIComponent).join('/')

/** `ownUrl` is an expression for the URL of a script that is no module, and so has no `import.meta`. */
function modulesPlugin(bundle: Bundle, host: Host, ownUrl: string): RollupPlugin {
  return {
    name: 'hot65:build',
    buildStart() {
      bundle.start(this)
    },
    load(id) {
      const code = bundle.load(this, id)
      return code === undefined ? undefined : javaScript(code)
    },
    outputOptions(options) {
      return arrangeChunks(this, options)
    },
    resolveFileUrl({ referenceId, fileName, relativePath, format }) {
      // Rolldown gives a classic script no URL that works, and Vite gives a library one from the server's root.
      const isLibrary = host.isLibrary(this)
      const needsHelp = isLibrary || ['iife', 'umd'].includes(format)
      if (!needsHelp || !bundle.references.has(referenceId)) return undefined
      // An inline worker has no URL of its own to start from.
      const base = isLibrary ? undefined : host.base()
      if (base) return JSON.stringify(base + encodePath(fileName))
      return `new URL(${JSON.stringify(encodePath(relativePath))}, ${format === 'es' ? 'import.meta.url' : ownUrl}).href`
    },
    closeWatcher: () => bundle.close(),
  }
}

const workerUrl = 'location.href'
const nodeUrl = "require('node:url').pathToFileURL(__filename)"
const scriptUrl = `typeof document === 'object' ? document.currentScript?.src || document.baseURI : typeof location === 'object' ? ${workerUrl} : ${nodeUrl}`

/**
 * Embeds each program, writes the files that `emit` names, and prints the use of memory. Vite bundles each worker
 * apart, with `forWorkers`, and what those import is written and printed with the rest.
 */
export function buildPlugins(settings: Settings, host: Host): { main: RollupPlugin; forWorkers: RollupPlugin } {
  const bundle = new Bundle(settings, host)
  const workers = new Bundle(settings, host)
  // The workers' imports are kept from build to build, since Vite bundles again only a worker that has changed.
  const allEmitted = () =>
    [...new Map([...workers.emitted, ...bundle.emitted]).values()].sort((a, b) => a.title.localeCompare(b.title, 'en'))
  let files = new Map<string, Uint8Array>()
  /** Printed once, however many outputs a build has. */
  let tables: string[] = []
  const main: RollupPlugin = {
    ...modulesPlugin(bundle, host, scriptUrl),
    buildStart() {
      bundle.emitted.clear()
      bundle.start(this)
    },
    buildEnd(error) {
      if (error) return
      files = placeFiles(allEmitted(), (message) => fail(this, message))
      tables = [...new Set(allEmitted().map(({ table }) => table))]
    },
    generateBundle() {
      for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source })
    },
    writeBundle() {
      for (const table of tables.splice(0)) host.print(this, table)
    },
    closeWatcher() {
      bundle.close()
      workers.close()
    },
  }
  return { main, forWorkers: modulesPlugin(workers, host, workerUrl) }
}
