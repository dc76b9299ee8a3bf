import { describeConfig } from '@hot65/core'
import { dataLiteral } from '../module-code.ts'
import { errorsIn, logOf } from '../projects.ts'
import { idsWith } from '../request.ts'
import { type DataImport, importedBytes } from './data-import.ts'

/** `import cfg from './game.cfg'`: its memory areas, segments and symbols. With a query it is left to the bundler. */
export const cfgImport: DataImport = {
  ids: idsWith(['cfg']),
  make(request) {
    const { config, diagnostics } = describeConfig(request.path, importedBytes(request))
    if (!config) return request.context.error(logOf(request.settings, errorsIn(diagnostics)))
    return `const config = ${dataLiteral(config)}\nexport const { memory, segments, symbols } = config\nexport default config\n`
  },
}
