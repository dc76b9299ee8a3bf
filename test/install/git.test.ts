import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { missingDependencies } from '../../scripts/packages.js'
import { workspace } from '../support/browser.ts'
import { scratchTree, writeTree } from '../support/projects.ts'
import {
  checkBuild,
  checkLivePatch,
  checkNodeAndTypes,
  checkRollup,
  checkWatch,
  listingsIn,
  npmInstall,
  run,
} from './checks.ts'

test("the root package has its parts' dependencies; `npx pnpm@12 add -w` adds one", () => {
  expect(missingDependencies()).toEqual([])
})

// This installs the latest commit, not the working tree.
test("installed from git, hot65 starts a project that works with Vite 8, as does the README's", async (context) => {
  const folder = scratchTree(context, { 'package.json': '{ "private": true }' })
  const repository = `git+${pathToFileURL(workspace.slice(0, -1))}`
  await npmInstall(folder, repository, 'vite@8', 'vitest@4')

  // The project lies inside the installation, which saves building hot65 a second time.
  const [project, bin] = [`${folder}/game`, `${folder}/node_modules/.bin`]
  await run(folder, `${bin}/hot65`, 'init', 'game')
  const [source, commit] = JSON.parse(readFileSync(`${project}/package.json`, 'utf8')).devDependencies.hot65.split('#')
  expect([source, commit.length]).toEqual([repository, 40])

  await checkBuild(project, bin)
  await checkNodeAndTypes(project, bin, { player: 'hot65/player', test: 'hot65/test', unplugin: 'hot65/unplugin' })
  await checkLivePatch(context, project, bin)
  await checkWatch(context, project, bin)
  await checkRollup(project, bin, listingsIn)

  const readme = `${folder}/readme`
  writeTree(readme, {
    ...listingsIn('README.md'),
    'package.json': '{ "type": "module" }',
    'index.html': '<div id="screen"></div><script type="module" src="./main.ts"></script>',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'preserve', target: 'es2022', types: [] },
      files: ['main.ts'],
    }),
  })
  await run(readme, `${bin}/vite`, 'build')
  expect(await run(readme, `${workspace}node_modules/.bin/tsc`)).toBe('')
  expect(await run(readme, `${bin}/hot65`, 'run', 'dist/main.prg', '--frames', '50', '--screen')).toContain('frame ')
}, 400_000)
