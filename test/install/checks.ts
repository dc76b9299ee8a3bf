import { execFile, spawn } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { promisify, stripVTControlCharacters } from 'node:util'
import { expect, vi } from 'vitest'
import { entries } from '../../scripts/packages.js'
import { edit, openPage, workspace } from '../support/browser.ts'
import { writeTree } from '../support/projects.ts'

/** As in a user's shell: without what vitest and `npm test` have set, but with npm's own settings. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|VITEST.*|npm_config_local_prefix)$/.test(name)),
)

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

export const npmInstall = (cwd, ...specs) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs)

/** Starts Vite's command, and gives a function that gives what it has printed. */
function startVite(context, project, bin, ...args) {
  const child = spawn(`${bin}/vite`, args, { cwd: project, env })
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text))
  context.onTestFinished(() => void child.kill())
  return () => stripVTControlCharacters(printed)
}

const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 })

/** The files that a page of the manual lists, each under a comment with its name. */
export function listingsIn(page) {
  const text = readFileSync(`${workspace}${page}`, 'utf8')
  const listings = text.matchAll(/^(?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n([\s\S]*?)(?=^```|^\/\/ \S+\.ts$)/gm)
  return Object.fromEntries([...listings].map(([, name, content]) => [name, content]))
}

/** The same, importing from the three packages where the manual imports from `hot65`. */
export function listingsForPackages(page) {
  const renamed = (_, subpath = 'index') => `'${entries.find((entry) => entry.subpath === subpath).specifier}'`
  const rename = ([name, content]) => [name, content.replace(/'hot65(?:\/([^']+))?'/g, renamed)]
  return Object.fromEntries(Object.entries(listingsIn(page)).map(rename))
}

// Each check takes a project of `hot65 init`, and the folder of the commands that were installed for it.

export async function checkBuild(project, bin) {
  await run(project, `${bin}/vite`, 'build')
  for (const format of ['prg', 'd64', 'crt']) {
    const screen = await run(project, `${bin}/hot65`, 'run', `dist/main.${format}`, '--frames', '150', '--screen')
    expect(screen).toMatch(/Hello from hot65![\s\S]*[1-9]\d* bounces/)
  }
}

export async function checkLivePatch(context, project, bin) {
  const { page, errors } = await openPage(context)
  const printed = startVite(context, project, bin, '--host', '127.0.0.1', '--port', '0')
  await page.goto(await soon(() => /http:\S+/.exec(printed())[0]))
  await page.waitForSelector('#screen canvas')
  await page.waitForTimeout(500)
  edit(`${project}/src/main.c`, 'GRAVITY 3', 'GRAVITY 4')
  await soon(async () => expect(await page.textContent('#status')).toContain('was patched'))
  expect(errors).toEqual([])
}

/** Vite 7 pre-bundles with esbuild, and Vite 8 with Rolldown. */
export async function checkDependency(context, project, bin) {
  writeTree(project, {
    'node_modules/tune/package.json': '{ "name": "tune", "version": "1.0.0", "type": "module", "main": "index.js" }',
    'node_modules/tune/index.js': "export { default } from './tune.s?prg'",
    'node_modules/tune/tune.s': '.export _main\n_main: rts\n',
    'tune.html': `<script type="module">import tune from 'tune'\nwindow.tune = tune</script>`,
  })
  const { page } = await openPage(context)
  const printed = startVite(context, project, bin, '--host', '127.0.0.1', '--port', '0')
  await page.goto(`${await soon(() => /http:\S+/.exec(printed())[0])}tune.html`)
  await soon(async () => expect(await page.evaluate('window.tune?.loadAddress')).toBe(0x801))
}

/** Builds the manual's example for Rollup, with the README's program. `listingsOf` suits the kind of install. */
export async function checkRollup(project, bin, listingsOf) {
  const folder = `${project}/rolled`
  writeTree(folder, { ...listingsOf('README.md'), ...listingsOf('docs/rollup.md') })
  await run(folder, `${workspace}test/node_modules/.bin/rollup`, '-c', '--failAfterWarnings')
  expect(await run(folder, `${bin}/hot65`, 'run', 'dist/main.prg', '--frames', '50', '--screen')).toContain('frame ')
}

export async function checkWatch(context, project, bin) {
  const printed = startVite(context, project, bin, 'build', '--watch', '--outDir', 'watched')
  const built = () => readFileSync(`${project}/watched/main.prg`)
  const builds = (count) => soon(() => expect(printed().match(/built in/g)).toHaveLength(count))
  await builds(1)
  const first = built()
  edit(`${project}/src/main.c`, '#define BALLS 8', '#include "balls.h"')
  await soon(() => expect(printed()).toContain('balls.h'))
  expect(built()).toEqual(first)
  expect(readFileSync(`${project}/watched/index.html`, 'utf8')).toContain('screen')
  writeFileSync(`${project}/src/balls.h`, '#define BALLS 9\n')
  await soon(() => expect(built()).not.toEqual(first))
}

/** `names` has the specifiers of the plugin's player, the test API and the unplugin's two subpaths. */
export async function checkNodeAndTypes(project, bin, names) {
  writeTree(project, {
    'src/add.s': '.export add\nadd: adc #1\nrts\n',
    'src/server.ts': `/// <reference types="${names.unplugin}/client" />
      import { mount } from '${names.player}'
      import add from './add.s?o65'
      import game from './main.c?prg'
      // @ts-expect-error: the import is typed
      game.nothing
      // @ts-expect-error: and so is this one
      add.nothing
      export const facts = [typeof mount, game.loadAddress, add.relocate(0xc000).exports.add].join()
      console.log(facts)`,
    'both.config.js': `import o65 from '${names.unplugin}/vite'
      import config from './vite.config.ts'
      export default { plugins: [...config.plugins, o65()], test: { include: ['game.test.js'] } }`,
    'game.test.js': `import { build } from '${names.test}'
      import { expect, test } from 'vitest'
      import { facts } from './src/server.ts'
      test('imports', () => expect(facts).toBe('function,2049,49152'))
      test('calls', () => expect(build({ 'a.c': 'int twice(int n) { return 2 * n; }' }).call('twice', 21)).toBe(42))`,
  })
  expect(await run(project, `${workspace}node_modules/.bin/tsc`)).toBe('')
  await run(project, `${bin}/vite`, 'build', '-c', 'both.config.js', '--ssr', 'src/server.ts', '--outDir', 'ssr')
  expect(await run(project, 'node', 'ssr/server.js')).toBe('function,2049,49152\n')
  const report = await run(project, `${bin}/vitest`, 'run', '-c', 'both.config.js')
  expect(stripVTControlCharacters(report)).toContain('2 passed')
}
