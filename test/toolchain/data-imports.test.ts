import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { build } from 'vite'
import hot65 from 'vite-plugin-6502'
import { expect, test } from 'vitest'
import { edit, openPage, startDevServer, workspace } from '../support/browser.ts'
import { workshop } from './workshop.ts'

function project(context, contents) {
  const made = workshop(context, {
    'package.json': '{ "type": "module" }',
    'game.cfg': `
      SYMBOLS { TOP: type = weak, value = $D000; }
      MEMORY { MAIN: start = $0801, size = TOP - $0801, define = yes; REST: start = __MAIN_LAST__, size = 4, file = ""; }
      SEGMENTS { CODE: load = MAIN, align = 16; }`,
    'main.s': '.include "colours.inc"\nlda #RED\n',
    'colours.inc': 'RED = 2\n',
    ...contents,
  })
  mkdirSync(`${made.folder}/node_modules`)
  for (const name of ['vite-plugin-6502', 'unplugin-o65'])
    symlinkSync(`${workspace}/packages/${name}`, `${made.folder}/node_modules/${name}`, 'junction')
  return made
}

const bundle = (root) =>
  build({
    root,
    logLevel: 'silent',
    plugins: [hot65()],
    build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } },
  })

test('a cfg is imported as data, and a source as one linked page', async (context) => {
  const { folder } = project(context, {
    'main.js':
      "export { default as config, memory } from './game.cfg'\nexport { default as page } from './main.s?html'\nexport { default as link } from './main.s?html&url'",
  })
  await bundle(folder)
  const { config, memory, page } = await import(`${folder}/dist/main.js`)
  expect(memory.MAIN).toEqual({ start: 0x801, size: 0xc7ff, type: 'rw', file: '%O', define: true, fill: false })
  expect(config.memory.REST).not.toHaveProperty('start')
  expect(config.segments.CODE).toMatchObject({ load: 'MAIN', run: 'MAIN', align: 16 })
  expect(config.symbols.TOP).toEqual({ type: 'weak', addressSize: 'absolute', value: 0xd000 })
  expect(page).toMatch(/<a href="#1\.RED">RED<\/a>[\s\S]*<span id="1\.RED">/)
  expect(readdirSync(`${folder}/dist`)).toContain('main.s.html')

  edit(`${folder}/game.cfg`, 'load = MAIN', 'load = MIAN')
  await expect(bundle(folder)).rejects.toThrow(/there is no memory area 'MIAN'[\s\S]*game\.cfg:4:18/)
})

test('both follow an edit with no reload, where the importer accepts them', async (context) => {
  const { folder } = project(context, {
    'vite.config.js': "import hot65 from 'vite-plugin-6502'\nexport default { plugins: [hot65()] }",
    'index.html': '<p></p><pre></pre><script type="module" src="./main.js"></script>',
    'main.js': `
      import { memory } from './game.cfg'
      import page from './main.s?html'
      const show = (tag, text) => { document.querySelector(tag).textContent = text }
      show('p', memory.MAIN.size)
      show('pre', page)
      import.meta.hot.accept('./game.cfg', (next) => show('p', next.memory.MAIN.size))
      import.meta.hot.accept('./main.s?html', (next) => show('pre', next.default))`,
  })
  const { page, errors } = await openPage(context)
  await page.goto(await startDevServer(context, folder))
  await page.getByText(String(0xc7ff)).waitFor()
  await page.evaluate('window.isSamePage = true')
  edit(`${folder}/game.cfg`, '$D000', '$A000')
  await page.getByText(String(0x97ff)).waitFor()
  edit(`${folder}/colours.inc`, '2', '10 ; lighter')
  await page.getByText('; lighter').waitFor()
  expect([await page.evaluate('window.isSamePage'), errors]).toEqual([true, []])
})

test('the imports are typed', (context) => {
  const { folder } = project(context, {
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: 'preserve',
        target: 'es2022',
        skipLibCheck: true,
        types: ['vite-plugin-6502/client', 'unplugin-o65/client'],
      },
      files: ['main.ts'],
    }),
    'main.ts': `
      import config, { segments } from './game.cfg'
      import game from './main.c?prg&cfg=./game.cfg'
      import page from './main.s?html'
      import driver from './main.s?o65'
      export const numbers: (number | undefined)[] = [config.memory.MAIN.start, game.bytes[0], driver.relocate(1).bytes[0]]
      export const texts: string[] = [page, segments.CODE.load]
      // @ts-expect-error
      config.memory.MAIN.colour`,
  })
  expect(execFileSync(`${workspace}/node_modules/.bin/tsc`, { cwd: folder, encoding: 'utf8' })).toBe('')
})
