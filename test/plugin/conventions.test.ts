import { readdirSync, readFileSync } from 'node:fs'
import hot65 from 'vite-plugin-6502'
import { expect, test } from 'vitest'
import { buildSite, edit, openPage, startPreview, workspace } from '../support/browser.ts'
import { installedPlugin, scratchTree, serveTree, writeTree } from '../support/projects.ts'
import {
  diskSize,
  expectHumming,
  humming,
  inPage,
  modulePage,
  otherSources,
  serveFolder,
  sizesOfUrls,
} from './fixtures.ts'

const project = (context, tree) =>
  scratchTree(context, {
    'package.json': '{ "type": "module" }',
    'node_modules/vite-plugin-6502': installedPlugin,
    'index.html': modulePage,
    ...tree,
  })

/** Runs `check` on the page from the dev server, and then on the built one. */
async function servedAndBuilt(context, root, options, check) {
  const { page, errors } = await openPage(context)
  const { url } = await serveTree(context, root, { plugins: [hot65(options)] }, { allow: [root, workspace] })
  await page.goto(url)
  await check(page)
  await buildSite(root, { plugins: [hot65(options)] })
  await page.goto(await startPreview(context, root))
  await check(page)
  expect(errors).toEqual([])
}

test("a dependency's program is left out of pre-bundling, patched, and built", async (context) => {
  const root = project(context, {
    'node_modules/tune/package.json': '{ "name": "tune", "version": "1.0.0", "type": "module", "main": "index.js" }',
    'node_modules/tune/index.js': `export { default } from './tune.c?prg'
      export const disk = new URL('./tune.c?d64', import.meta.url)`,
    'node_modules/tune/tune.c': humming(1),
    'main.js': `import { mount } from 'vite-plugin-6502/player'
      import tune, { disk } from 'tune'
      import direct from 'tune/tune.c?d64&url'
      window.urls = [disk, direct]
      mount(document.querySelector('#screen'), tune).then((player) => {
        window.player = player
        player.on('update', ({ kind }) => { window.kind = kind })
      })`,
  })
  const { page, errors } = await openPage(context)
  const { url } = await serveTree(context, root, { plugins: [hot65()], optimizeDeps: {} }, { allow: [root, workspace] })
  await expectHumming(page, url, 1)
  expect(readdirSync(`${root}/node_modules/.vite/deps`).filter((it) => it.endsWith('.js'))).toEqual(['tune.js'])
  expect(await page.evaluate(sizesOfUrls)).toEqual([diskSize, diskSize])
  edit(`${root}/node_modules/tune/tune.c`, '0xC000 = 1', '0xC000 = 2')
  await inPage(page, '[window.kind, player.machine.peek(0xc000)]').toEqual(['patched', 2])
  await page.reload()
  await inPage(page, 'window.player?.machine.peek(0xc000)').toBe(2)

  await buildSite(root, { plugins: [hot65()] })
  await expectHumming(page, await startPreview(context, root), 2)
  expect(await page.evaluate(sizesOfUrls)).toEqual([diskSize, diskSize])
  expect(errors).toEqual([])
})

test('a worker imports a program and its URL, and emit writes it', async (context) => {
  const root = project(context, {
    'w.c': humming(1),
    'worker.js': `import program from './w.c?prg'
      import disk from './w.c?d64&url'
      postMessage([program.loadAddress, disk])`,
    'main.js': `import Inline from './worker.js?worker&inline'
      Object.assign(window, { addresses: [], urls: [] })
      for (const worker of [new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }), new Inline()])
        worker.onmessage = ({ data: [address, url] }) => [addresses.push(address), urls.push(url)]`,
  })
  await servedAndBuilt(context, root, { emit: ['prg'] }, async (page) => {
    await inPage(page, 'window.addresses').toEqual([0x801, 0x801])
    expect(await page.evaluate(sizesOfUrls)).toEqual([diskSize, diskSize])
  })
  expect(readdirSync(`${root}/dist`)).toContain('w.prg')
})

test('a library plays sound and finds its files, as ES, UMD and IIFE, wherever it is served from', async (context) => {
  const start = `window.urls = [lib.disk]
    lib.mount(document.querySelector('div'), lib.game).then((player) => { window.player = player })`
  const root = project(context, {
    'a.c': humming(5),
    'lib.js': `export { mount } from 'vite-plugin-6502/player'
      export { default as game } from './a.c?prg'
      export { default as disk } from './a.c?d64&url'`,
    'es.html': `<div></div><script type="module">import * as lib from './dist/es.js'\n${start}</script>`,
    'umd.html': `<div></div><script src="./dist/umd.js"></script><script>${start}</script>`,
    'iife.html': `<div></div><script src="./dist/iife.js"></script><script>${start}</script>`,
  })
  const formats = ['es', 'umd', 'iife']
  const lib = { entry: 'lib.js', name: 'lib', formats, fileName: (format) => `${format}.js` }
  await buildSite(root, { plugins: [hot65()], build: { lib } })
  const url = await serveFolder(context, root)
  const { page, errors } = await openPage(context)
  for (const format of formats) {
    await expectHumming(page, `${url}${format}.html`, 5)
    expect(await page.evaluate(sizesOfUrls)).toEqual([diskSize])
  }
  expect(errors).toEqual([])
})

test('new URL gives the built file if it has a query, and else the source', async (context) => {
  const root = project(context, {
    'a.c': humming(1),
    'main.js': `const name = 'a'
      window.urls = [
        new URL('./a.c?d64&url', import.meta.url),
        new URL('a.c?d64', import.meta.url),
        new URL(\`./\${name}.c?d64\`, import.meta.url),
        new URL('./a.c', import.meta.url),
      ]`,
  })
  await servedAndBuilt(context, root, {}, async (page) => {
    await inPage(page, 'window.urls?.length').toBe(4)
    expect(await page.evaluate(sizesOfUrls)).toEqual([diskSize, diskSize, diskSize, humming(1).length])
  })
  edit(`${root}/main.js`, '?d64&url', '?d46&url')
  await expect(buildSite(root, { plugins: [hot65()] })).rejects.toThrow("unknown query 'd46'")
})

test('each kind of source is imported from a folder with # in its name', async (context) => {
  const root = project(context, {
    ...Object.fromEntries(Object.entries(otherSources).map(([name, text]) => [`c#/${name}`, text])),
    'main.js': `import hello from './c#/hello.p8'
      import intro from './c#/intro.mmf'
      import { header } from './c#/app.grc'
      window.names = [hello.name, intro.name, header.author]`,
  })
  await servedAndBuilt(context, root, {}, (page) => inPage(page, 'window.names').toEqual(['hello', 'intro', 'nobody']))
})

test('emit puts a source that is built for a second target in a folder', async (context) => {
  const source = 'int main(void) { return 0; }\n'
  const root = project(context, {
    'a.c': source,
    'main.js': "import './a.c?prg'\nimport './a.c?d64&target=c64'\nimport './a.c?prg&target=c128'",
  })
  const build = () => buildSite(root, { plugins: [hot65({ emit: ['prg'] })] })
  const dist = await build()
  expect(['a.prg', 'c128/a.prg'].map((name) => readFileSync(`${dist}/${name}`).readUInt16LE())).toEqual([0x801, 0x1c01])

  writeTree(root, { 'more/a.c': humming(1), 'main.js': "import './a.c?prg'\nimport './more/a.c?prg'" })
  await expect(build()).rejects.toThrow('a.prg for two different programs, a.c (c64) and more/a.c (c64); rename one')
})

test('no message from a page ends the dev server', async (context) => {
  const root = project(context, {
    'a.c': humming(1),
    'old.prg': Uint8Array.of(0x00, 0xc0, 0x60),
    'main.js': `import './a.c?prg'\nimport './old.prg?disasm'\nwindow.hot = import.meta.hot`,
  })
  const { url, ask } = await serveTree(context, root, { plugins: [hot65()] }, { allow: [root, workspace] })
  const { page } = await openPage(context)
  await page.goto(url)
  await inPage(page, 'Boolean(window.hot)').toBe(true)
  const modules = (await ask('/a.c?prg')) + (await ask('/old.prg?disasm'))
  const keys = [...modules.matchAll(/hot, ['"](\w{16})['"]/g)].map(([, key]) => key)
  expect(keys).toHaveLength(2)

  const values = [undefined, null, 7, 'text', [], {}, { toString: 1 }]
  const fields = ['version', 'cpu', 'edit', 'undo', 'path', 'id', 'name', 'type', 'data']
  const bodies = values.flatMap((value) => [
    value,
    { key: value },
    { id: 'send:1', name: 'fetchModule', data: value },
    ...keys.map((key) => ({ key, ...Object.fromEntries(fields.map((field) => [field, value])) })),
  ])
  const events = [
    'hot65:greeting',
    'hot65:debug',
    'hot65:disasm',
    'vite:invalidate',
    'vite:invoke',
    'vite:forward-console',
  ]
  const messages = events.flatMap((event) => bodies.map((data) => JSON.stringify({ event, data })))
  // The server runs in this process, where an exception that nothing catches fails the run.
  const answer = await page.evaluate((texts) => {
    for (const { event, data } of texts.map((text) => JSON.parse(text))) hot.send(event, data)
    hot.send('hot65:debug', { key: 'last' })
    return new Promise((resolve) => hot.on('hot65:debug', ({ key, problem }) => key === 'last' && resolve(problem)))
  }, messages)
  expect(answer).toBe('the server no longer has this build')
  expect(readdirSync(root)).not.toContainEqual(expect.stringContaining('.dis65'))
})
