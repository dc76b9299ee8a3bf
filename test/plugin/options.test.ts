import { readdirSync, writeFileSync } from 'node:fs'
import hot65 from 'vite-plugin-6502'
import { expect, test, vi } from 'vitest'
import { buildSite } from '../support/browser.ts'
import { scratchTree, serveTree } from '../support/projects.ts'
import { modulePage } from './fixtures.ts'

const source = '.export _main, sum := FIRST + SECOND\n_main: rts\n'
const configWith = (options) => `export default ${JSON.stringify(options)}`
const programs = { 'web/a.s': { define: { FIRST: 1, SECOND: 2 } } }
const tree = {
  'package.json': '{}',
  'hot65.config.js': configWith({ target: 'c128', emit: ['prg'], programs }),
  'web/index.html': modulePage,
  'web/main.js': "import './a.s?prg'",
  'web/a.s': source,
}

test('the plugin reads hot65.config.js from above its root, and what is passed wins', async (context) => {
  const root = `${scratchTree(context, tree)}/web`
  const programWith = async (options) => {
    const { server } = await serveTree(context, root, { plugins: [hot65(options)] })
    return (await server.ssrLoadModule('/a.s?prg')).default
  }
  expect(await programWith({})).toMatchObject({ target: 'c128', symbols: { sum: 3 } })
  const passed = { target: 'cx16', programs: { 'a.s': { define: { SECOND: 20 } } } }
  expect(await programWith(passed)).toMatchObject({ target: 'cx16', symbols: { sum: 21 } })

  const emitted = async (options) =>
    readdirSync(await buildSite(root, { plugins: [hot65(options)] })).filter((name) => name.startsWith('a.'))
  expect(await emitted({})).toEqual(['a.prg'])
  expect(await emitted({ emit: ['d64'] })).toEqual(['a.d64'])
})

test('the dev server follows hot65.config.js, and outlives a mistake in it', async (context) => {
  const folder = scratchTree(context, tree)
  const { ask, heard } = await serveTree(context, `${folder}/web`, { plugins: [hot65()] })
  const soon = (check) => vi.waitFor(check, { timeout: 20_000, interval: 300 })
  await soon(() => {
    writeFileSync(`${folder}/hot65.config.js`, configWith({ taget: 'cx16' }))
    expect(heard.join()).toContain("did you mean 'target'?")
  })
  expect(await ask('/a.s?prg')).toContain('c128')
  writeFileSync(`${folder}/hot65.config.js`, configWith({ target: 'cx16', programs }))
  await soon(async () => expect(await ask('/a.s?prg')).toContain('cx16'))
})
