import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { workspace } from '../support/browser.ts'
import { scratchTree, writeTree } from '../support/projects.ts'
import {
  checkBuild,
  checkDependency,
  checkLivePatch,
  checkNodeAndTypes,
  checkRollup,
  checkWatch,
  listingsForPackages,
  npmInstall,
  run,
} from './checks.ts'

test('installed from the tarballs, hot65 starts a project that installs, and works with Vite 7', async (context) => {
  const folder = scratchTree(context, { 'tool/package.json': '{ "private": true }' })
  const pack = ['--filter', './packages/*', 'pack', '--pack-destination', `${folder}/packed`]
  await run(workspace, 'npx', '--offline', '-y', 'pnpm@12', ...pack)
  const [core, unplugin] = readdirSync(`${folder}/packed`).map((name) => `../packed/${name}`)
  await npmInstall(`${folder}/tool`, core)

  const [project, bin] = [`${folder}/my game`, `${folder}/my game/node_modules/.bin`]
  await run(folder, 'tool/node_modules/.bin/hot65', 'init', 'my game')
  await npmInstall(project, '-D', unplugin, 'vite@7', 'vitest@4')
  expect(await run(project, `${bin}/vite`, '--version')).toContain('vite/7.')

  await checkBuild(project, bin)
  const names = { player: 'vite-plugin-6502/player', test: '@hot65/core/test', unplugin: 'unplugin-o65' }
  await checkNodeAndTypes(project, bin, names)
  await checkLivePatch(context, project, bin)
  await checkWatch(context, project, bin)
  await checkRollup(project, bin, listingsForPackages)
  await checkDependency(context, project, bin)

  const moved = `${project}/moved`
  writeTree(moved, {
    ...listingsForPackages('docs/from-cc65.md'),
    'game.cfg': readFileSync(`${workspace}packages/core/runtime/cfg/c64.cfg`),
    'include/game.h': 'int level(void);\nvoid irq(void);\n',
    'src/main.c':
      '#include <stdio.h>\n#include "game.h"\nint main(void) { irq(); return printf("%d lives", level()); }',
    'src/level.c': 'int level(void) { return LIVES; }\n',
    'src/irq.s': '.export _irq\n_irq: rts\n',
  })
  await run(moved, `${bin}/vite`, 'build')
  expect(await run(moved, `${bin}/hot65`, 'run', 'dist/main.d64', '--frames', '20', '--screen')).toContain('3 lives')
}, 400_000)
