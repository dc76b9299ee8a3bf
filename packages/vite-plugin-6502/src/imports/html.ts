import { basename } from 'node:path'
import { assemblyExtensions, listingPage } from '@hot65/core'
import { fail } from '../hooks.ts'
import { stringLiteral } from '../module-code.ts'
import { idsWith, queryWith } from '../request.ts'
import type { DataImport } from './data-import.ts'

/** `import page from './main.s?html'`: a web page of the source, with each name linked to its definition. */
export const htmlImport: DataImport = {
  ids: idsWith(assemblyExtensions, queryWith('html')),
  needsOwnId: true,
  make({ context, settings, path, query, files, urlOf }) {
    const page = listingPage(files, path, [settings.root]) ?? fail(context, `cannot find the file ${path}`)
    const value = query.has('url') ? urlOf(`${basename(path)}.html`, page, 'text/html') : stringLiteral(page)
    return `export default ${value}\n`
  },
}
