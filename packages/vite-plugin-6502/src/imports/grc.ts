import { describeResources } from '@hot65/core'
import { dataLiteral } from '../module-code.ts'
import { errorsIn, logOf } from '../projects.ts'
import { idsWith } from '../request.ts'
import { fromEnvironment } from '../settings.ts'
import { type DataImport, importedBytes } from './data-import.ts'

/** `import resources from './app.grc'`: its header, menus and memory layout. With a query it is left to the bundler. */
export const grcImport: DataImport = {
  ids: idsWith(['grc']),
  make(request) {
    const { context, settings, path, files } = request
    const source = { path, bytes: importedBytes(request) }
    const { resources, diagnostics } = describeResources(source, { files, time: fromEnvironment().time })
    if (!resources) return context.error(logOf(settings, errorsIn(diagnostics)))
    return `const resources = ${dataLiteral(resources)}\nexport const { header, menus, memory } = resources\nexport default resources\n`
  },
}
