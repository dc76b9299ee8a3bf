// Packs what a build reads from the package into modules, for `@hot65/core/runtime`: one for each target that has a
// library, and one of what they share.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { deflateSync } from 'node:zlib'
import { targets } from '../dist/platforms/table.js'
import { installation } from '../dist/project/installation.js'

const { home, ...shipped } = installation
const output = `${home}/dist/packed`
const notice = '// Written by scripts/pack-runtime.js.\n'

function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
  return paths.filter((path) => statSync(path).isFile()).sort()
}

/** What is built for a target is named after it: `c64.lib`, `c64-soft80.o`. */
function ownerOf(path) {
  const name = basename(path)
  return [...targets.keys()].find((target) => name === `${target}.lib` || name.startsWith(`${target}-`))
}

function writePack(name, paths) {
  const contents = paths.map((path) => readFileSync(path))
  const sizes = Object.fromEntries(paths.map((path, index) => [path.slice(home.length + 1), contents[index].length]))
  const data = deflateSync(Buffer.concat(contents), { level: 9 }).toString('base64')
  const text = `${notice}export const sizes = ${JSON.stringify(sizes)}\nexport const data = '${data}'\n`
  writeFileSync(`${output}/${name}.js`, text)
}

/** The libraries and drivers must have been built. */
export function packRuntime() {
  const packs = new Map()
  for (const path of [...Object.values(shipped), `${home}/dist/drivers`].flatMap(filesIn)) {
    const owner = (path.startsWith(`${home}/dist/`) && ownerOf(path)) || 'common'
    packs.set(owner, [...(packs.get(owner) ?? []), path])
  }
  rmSync(output, { recursive: true, force: true })
  mkdirSync(output, { recursive: true })
  for (const [name, paths] of packs) writePack(name, paths)
  const owners = [...packs.keys()].filter((name) => name !== 'common')
  const index = [
    "import { runtimeLoader } from '../api/packed-runtime.js'",
    "export const loadRuntime = runtimeLoader(() => import('./common.js'), {",
    ...owners.map((name) => `  '${name}': () => import('./${name}.js'),`),
    '})',
  ]
  writeFileSync(`${output}/index.js`, `${notice}${index.join('\n')}\n`)
}
