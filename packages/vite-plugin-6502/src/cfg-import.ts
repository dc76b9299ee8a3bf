import { describeConfig } from '@hot65/core'
import type { Plugin } from 'vite'
import { dataModules } from './data-modules.ts'
import { Projects } from './projects.ts'

/** `import cfg from './game.cfg'`: its memory areas, segments and symbols. With a query it is left to Vite. */
export function cfgPlugin(): Plugin {
  return dataModules('hot65:cfg', /^[^\0?]+\.cfg$/i, (context, path, files) => {
    const { config, diagnostics } = describeConfig(
      path,
      files.read(path) ?? context.error(`cannot find the file ${path}`),
    )
    if (!config)
      return context.error(
        new Projects(context.environment.config.root, {}).failureOf({
          diagnostics,
          program: undefined,
          link: undefined,
          paths: [],
          translated: [],
        }),
      )
    const data = `JSON.parse(${JSON.stringify(JSON.stringify(config))})`
    return `const config = ${data}\nexport const { memory, segments, symbols } = config\nexport default config\n`
  })
}
