import { join } from 'node:path'
import { Project } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'
import { createLogger } from 'vite'
import hot65 from 'vite-plugin-6502'
import { expect, test } from 'vitest'
import { buildSite, openPage, startPreview } from '../support/browser.ts'
import { installedPlugin, scratchTree, writeTree } from '../support/projects.ts'

const hello = '#include <stdio.h>\nint main(void) { printf("hello"); for (;;) {} }'
const geosHello = '#include <geos.h>\nvoid main(void) { PutString("hello", 50, 20); MainLoop(); }'

/** A module that only the one machine, or set of ROMs, has. */
const landmarks = {
  c64: 'platforms/c64/c64.js',
  c128: 'platforms/c128/c128.js',
  cx16: 'platforms/cx16/cx16.js',
  geos: 'platforms/geos-cbm/geos.js',
  'VIC-II': 'machine/chips/vic.js',
  'c64 ROMs': 'firmware/c64.js',
  'c128 ROMs': 'firmware/c128.js',
}

/** The folders and files of core that are no part of the toolchain. */
const forPages =
  /^(machine|firmware|formats|isa|platforms\/[\w-]+)\/|^(platforms\/(systems|prebuilt)|containers\/readers|test\/variables)\.js$/

/** Builds and opens a site. `loaded` names the landmarks in the scripts that the page has asked for since it was opened. */
async function openSite(context, tree, prepare = (_root) => {}) {
  const root = scratchTree(context, { 'node_modules/vite-plugin-6502': installedPlugin, 'a.c': hello, ...tree })
  prepare(root)
  const chunks = new Map()
  const inventory = {
    name: 'inventory',
    generateBundle(_, bundle) {
      for (const [name, { moduleIds = [] }] of Object.entries(bundle))
        chunks.set(
          `/${name}`,
          moduleIds.flatMap((id) => /\/core\/dist\/(.*)/.exec(id)?.[1] ?? []),
        )
    },
  }
  const warnings = []
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) }
  await buildSite(root, { plugins: [hot65(), inventory], build: { target: 'es2022' }, customLogger, logLevel: 'warn' })
  expect(warnings).toEqual([])
  expect([...chunks.values()].flat().filter((path) => !forPages.test(path))).toEqual([])

  const { page, errors } = await openPage(context)
  const url = await startPreview(context, root)
  const modules = new Set()
  page.on('request', (request) => {
    for (const path of chunks.get(new URL(request.url()).pathname) ?? []) modules.add(path)
  })
  return {
    page,
    errors,
    visit(path = '') {
      modules.clear()
      return page.goto(url + path, { waitUntil: 'networkidle' })
    },
    loaded: () => Object.keys(landmarks).filter((name) => modules.has(landmarks[name])),
    eventually: (read) => expect.poll(() => page.evaluate(read), { timeout: 20_000, interval: 20 }),
  }
}

const pageWith = (script) => ({
  'index.html': '<hot65-player></hot65-player><div></div><script type="module" src="./main.js"></script>',
  'main.js': `import { mount } from 'vite-plugin-6502/player'
    window.element = document.querySelector('hot65-player')
    ${script}`,
})

test.for([
  ['c64', ['c64', 'VIC-II', 'c64 ROMs']],
  ['c128', ['c128', 'VIC-II', 'c128 ROMs']],
  ['cx16', ['cx16']],
])(
  'a page with a program for %s loads that machine alone, and starts it at once',
  async ([target, expected], context) => {
    const script = `import game from './a.c?prg&target=${target}'
    element.program = game
    window.player = element.player`
    const { visit, loaded, eventually, errors } = await openSite(context, pageWith(script))
    await visit()
    await eventually(() => player.machine.screenText()).toMatch(/hello/i)
    expect([loaded(), errors]).toEqual([expected, []])
  },
)

function writePrograms(root) {
  const built = (entry, format, options) =>
    new Project(diskFiles, join(root, entry), options).build(format).program.bytes
  writeTree(root, {
    'public/c64.prg': built('a.c', 'prg', {}),
    'public/c128': built('a.c', 'd64', { target: 'c128' }),
    'public/x16.prg': built('a.c', 'prg', { target: 'cx16' }),
    'public/geos.cvt': built('geos.c', 'cvt', { target: 'geos-cbm', sources: ['geos.grc'] }),
  })
}

const geosSources = { 'geos.c': geosHello, 'geos.grc': 'HEADER APPLICATION "test" "Test" "V1.0" { }\n' }

test('the element loads no machine until src names a file, and then the one for that file', async (context) => {
  const site = await openSite(context, { ...pageWith(''), ...geosSources }, writePrograms)
  const { page, visit, loaded, eventually, errors } = site
  const set = (attributes) =>
    page.evaluate((it) => Object.entries(it).map(([name, value]) => element.setAttribute(name, value)), attributes)
  for (const [attributes, target, expected] of [
    [{ src: 'c64.prg' }, 'c64', ['c64', 'VIC-II', 'c64 ROMs']],
    [{ src: 'c128' }, 'c128', ['c128', 'VIC-II', 'c128 ROMs']],
    [{ src: 'geos.cvt' }, 'geos-cbm', ['geos', 'VIC-II', 'c64 ROMs']],
    [{ src: 'x16.prg', target: 'cx16' }, 'cx16', ['cx16']],
  ]) {
    await visit()
    expect(loaded()).toEqual([])
    await set(attributes)
    await eventually(() => element.player?.machine.screenText()).toMatch(/hello/i)
    expect([await page.evaluate(() => element.program.target), loaded()]).toEqual([target, expected])
  }
  expect(await page.getByText('ROMs…').isVisible()).toBe(false)
  await set({ banks: '100' })
  await page.getByText('Cannot start x16: an X16 has 64, 128, 192, 256 banks, not 100.').waitFor()
  await set({ target: 'pet' })
  await page.getByText('x16 is built for pet, and the player has no such machine').waitFor()
  expect(errors).toEqual([])
})

test('a program made by hand fetches its machine under a top-level await, and the last mount stays', async (context) => {
  const script = `import game from './a.c?prg'
    const made = async (file, target) => {
      const bytes = new Uint8Array(await (await fetch(file)).arrayBuffer())
      return { name: file, target, format: 'prg', bytes, loadAddress: 0, symbols: {} }
    }
    const div = document.querySelector('div')
    window.players = await Promise.all([mount(div, await made('x16.prg', 'cx16')), mount(div, game)])`
  const { page, visit, eventually, errors } = await openSite(
    context,
    { ...pageWith(script), ...geosSources },
    writePrograms,
  )
  await visit()
  await eventually(() => window.players?.map(({ machine }) => [machine.width, machine.frame > 0])).toEqual([
    [640, false],
    [384, true],
  ])
  expect([await page.locator('div canvas').count(), errors]).toEqual([1, []])
})

test.for([
  ['at once, if the page imports one for the same machine', "import './a.c?prg'", true],
  ['from load on, if it does not', '', false],
])('the element has the player of a program made by hand %s', async ([, imports, isAtOnce], context) => {
  const script = `${imports}
    const bytes = new Uint8Array(await (await fetch('c64.prg')).arrayBuffer())
    element.program = { name: 'made', target: 'c64', format: 'prg', bytes, loadAddress: 0x801, symbols: {} }
    const atOnce = element.player !== undefined
    await new Promise((resolve) => element.addEventListener('load', resolve))
    window.seen = [atOnce, element.player !== undefined]`
  const { visit, eventually, errors } = await openSite(context, { ...pageWith(script), ...geosSources }, writePrograms)
  await visit()
  await eventually(() => window.seen).toEqual([isAtOnce, true])
  expect(errors).toEqual([])
})
