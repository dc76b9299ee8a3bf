/** `new URL('./main.c?prg', import.meta.url)` means the file that is built, as `import url from './main.c?prg&url'` does. */
import { existsSync } from 'node:fs'
import { findAssetUrls, scriptIds } from '@hot65/core/served-files'
import type { RollupPlugin } from './hooks.ts'
import { htmlImport } from './imports/html.ts'
import { besideImporter } from './module-ids.ts'
import { parseRequest, splitId } from './request.ts'

export const mayHoldUrl = /import\.meta\.url/

/** With no query of hot65's, the URL is that of the source. A mistyped one counts, so that it is reported. */
function isBuilt(specifier: string): boolean {
  if (/^[a-z]+:|^\/\/|\$\{/i.test(specifier)) return false
  const request = parseRequest(specifier)
  if (!request) return htmlImport.ids.test(specifier)
  return Boolean(request.format ?? request.target ?? request.cfg ?? request.unknown[0])
}

function importOf(specifier: string, importer: string): string {
  const [name, query] = splitId(specifier)
  // In a URL, a bare name is first of all a neighbour.
  const isNeighbour = /^[^./]/.test(name) && existsSync(besideImporter(`./${name}`, importer) ?? '')
  return `${isNeighbour ? './' : ''}${specifier}${new URLSearchParams(query).has('url') ? '' : '&url'}`
}

/** Where an import can be added for the code at `index`: in a component, at the end of that script. */
function endOfScript(code: string, id: string, index: number): number {
  const end = /\.(?:vue|svelte)$/.test(id) ? code.indexOf('</script>', index) : -1
  return end < 0 ? code.length : end
}

/** Each such literal becomes an imported name of the same length, so that source maps still hold. */
export function importUrls(code: string, id: string): string | undefined {
  if (!scriptIds.test(id) || !mayHoldUrl.test(code)) return undefined
  const urls = findAssetUrls(code).filter(({ specifier }) => isBuilt(specifier))
  let result = code
  for (const [index, { specifier, start }] of [...urls.entries()].reverse()) {
    const name = `_hot65_${index}`
    const end = start + `'${specifier}'`.length
    const scriptEnd = endOfScript(result, id, end)
    const statement = `\nimport ${name} from ${JSON.stringify(importOf(specifier, id))};`
    const parts = [result.slice(0, start), name.padEnd(end - start), result.slice(end, scriptEnd), statement]
    result = parts.join('') + result.slice(scriptEnd)
  }
  return urls.length > 0 ? result : undefined
}

export function newUrlPlugin(): RollupPlugin {
  return {
    name: 'hot65:new-url',
    transform: {
      filter: { id: scriptIds, code: mayHoldUrl },
      handler(source, id) {
        const code = importUrls(source, id)
        return code === undefined ? undefined : { code, map: null }
      },
    },
  }
}
