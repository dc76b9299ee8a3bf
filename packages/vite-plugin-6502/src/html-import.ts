import { parse } from 'node:path'
import { listingPage } from '@hot65/core'
import type { Plugin } from 'vite'
import { dataModules } from './data-modules.ts'

/** An id of its own keeps the file from being built as a program. */
const prefix = '\0hot65-html:'
const specifiers = /^([^\0?]+\.(?:s|asm|a65|inc|mac))\?(?:.*&)?html(?:&|$)/i

/** `import page from './main.s?html'`: a web page of the source, with each name linked to its definition. */
export function htmlPlugin(): Plugin {
  const plugin = dataModules('hot65:html', new RegExp(`^${prefix}`), (context, id, files) => {
    const [path, query] = id.slice(prefix.length).split('?')
    const { config, mode } = context.environment
    const page = listingPage(files, path, [config.root]) ?? context.error(`cannot find the file ${path}`)
    if (!query) return `export default ${JSON.stringify(page)}\n`
    if (mode === 'dev')
      return `export default URL.createObjectURL(new Blob([${JSON.stringify(page)}], { type: 'text/html' }))\n`
    return `export default import.meta.ROLLUP_FILE_URL_${context.emitFile({ type: 'asset', name: `${parse(path).base}.html`, source: page })}\n`
  })
  return {
    ...plugin,
    async resolveId(specifier, importer) {
      const [, path] = specifiers.exec(specifier) ?? []
      const found = path && (await this.resolve(path, importer))
      const wantsUrl = new URLSearchParams(specifier.split('?')[1]).has('url')
      return found ? `${prefix}${found.id}${wantsUrl ? '?as-link' : ''}` : undefined
    },
  }
}
