// Makes the bundles that `cli/bundles.ts` describes, and the bytecode for each.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { build } from 'rolldown'
import { bundlePath, bundles, bytecodePath, scriptOf, tuneEngine } from '../dist/cli/bundles.js'

const compiled = (path) => JSON.stringify(fileURLToPath(new URL(`../dist/cli/${path}.js`, import.meta.url)))

function entryFor(commands) {
  const lines = commands.flatMap((name) => [
    `import * as ${name}Module from ${compiled(`commands/${name}`)}`,
    `export const ${name} = (args, terminal) => reportingErrors(terminal, () => ${name}Module.run(args, terminal))`,
  ])
  return [`import { reportingErrors } from ${compiled('report-errors')}`, ...lines].join('\n')
}

export async function bundleCommands() {
  for (const [name, commands] of Object.entries(bundles)) {
    const entry = {
      name: 'entry',
      resolveId: (id) => (id === name ? id : undefined),
      load: (id) => (id === name ? entryFor(commands) : undefined),
    }
    await build({
      input: name,
      plugins: [entry],
      platform: 'node',
      external: [/^(node:.*|fast-png|wavefile)$/],
      output: {
        file: bundlePath(name),
        format: 'cjs',
        codeSplitting: false,
        minify: { compress: false, mangle: false },
      },
    })
    tuneEngine()
    // Every function is compiled now, instead of at its first call.
    setFlagsFromString('--no-lazy')
    const script = scriptOf(name)
    setFlagsFromString('--lazy')
    writeFileSync(bytecodePath(name), script.createCachedData())
  }
}
