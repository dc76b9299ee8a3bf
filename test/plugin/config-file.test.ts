import { writeFileSync } from 'node:fs'
import { configFor, loadConfig, projectOptionsFor } from '@hot65/core/node'
import { expect, test } from 'vitest'
import { scratchTree } from '../support/projects.ts'

test.for(['module', 'commonjs', undefined])('either syntax loads in a package of the type %s', (type, context) => {
  const root = scratchTree(context, {
    'package.json': JSON.stringify({ type }),
    'target.mjs': "export default 'cx16'",
    'target.cjs': "module.exports = 'c128'",
    'hot65.config.js': "import target from './target.mjs'\nexport default { target }",
  })
  expect(loadConfig(`${root}/src/deep`)).toEqual({ folder: root, options: { target: 'cx16' } })
  writeFileSync(`${root}/hot65.config.js`, "export default { target: 'nes' }")
  expect(loadConfig(root).options.target).toBe('nes')
  writeFileSync(`${root}/hot65.config.js`, "module.exports = { target: require('./target.cjs') }")
  expect(loadConfig(root).options.target).toBe('c128')
})

test.for([
  ['export default await {}', ': top-level await cannot be used here'],
  ['export const target = "c64"', ': the default export must be an object'],
  ['export default () => ({})', ': the default export must be an object'],
  ['export default []', ': the default export must be an object'],
  ['export default { taget: "c64" }', ": unknown option 'taget'; did you mean 'target'?"],
  ['export default { programs: { "a.c": null } }', ': the options of a.c must be an object'],
  ['export default { programs: { "a.c": { define: ["A"] } } }', ': define of a.c must be an object'],
  ['\nexport default { target: c64 }', ':2: c64 is not defined'],
  ['\n\nexport default { , }', ":3: Unexpected token ','"],
  ['import "./gone.js"', ': Cannot find module'],
])('%j is an error that names the file', ([text, message], context) => {
  const root = scratchTree(context, { 'hot65.config.js': text })
  expect(() => loadConfig(root)).toThrow(`${root}/hot65.config.js${message}`)
})

test('the search ends at a package, and an entry gets the config that names it or else its nearest', (context) => {
  const root = scratchTree(context, {
    'hot65.config.js': "export default { programs: { 'game/named.c': {} } }",
    'game/hot65.config.js': 'export default {}',
    'other/package.json': '{}',
  })
  expect(loadConfig(`${root}/other`)).toBeUndefined()
  const folders = ['game/named.c', 'game/src/main.c', 'other/main.c'].map((entry) => configFor(entry, root).folder)
  expect(folders).toEqual([root, `${root}/game`, root])
})

test('what is passed wins', () => {
  const own = { cfg: 'a.cfg', sources: ['b.c'], define: { A: 1, B: 1 }, include: ['inc'], files: ['x'] }
  const config = { folder: '/game', options: { target: 'c128', programs: { 'src/a.c': own } } }
  const passed = { root: '/game/src', cfg: 'c64.cfg', sources: ['c.c'], define: { B: 2 }, include: ['more'] }
  expect(projectOptionsFor('a.c', config, passed)).toEqual({
    root: '/game',
    target: 'c128',
    cfg: 'c64.cfg',
    sources: ['/game/src/c.c'],
    define: { A: 1, B: 2 },
    include: ['/game/src/more', '/game/inc'],
    files: ['/game/x'],
  })
})
