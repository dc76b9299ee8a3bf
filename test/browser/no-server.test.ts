/** The manual's first example, bundled, in a page that has nothing behind it. */
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { build as bundle } from 'esbuild'
import { expect, test } from 'vitest'
import { listingsForPackages } from '../install/checks.ts'
import { buildSite, openPage, workspace } from '../support/browser.ts'
import { scratchTree, writeTree } from '../support/projects.ts'

const example = listingsForPackages('docs/api.md')['hello.js']

/** Gives what the page prints once `start` has run in it. Any request to a network fails the test. */
async function printedBy(context, start) {
  const { page, errors } = await openPage(context)
  const requests = []
  await page.context().route(/^https?:/, (route) => {
    requests.push(route.request().url())
    return route.abort()
  })
  const printed = []
  page.on('console', (message) => printed.push(message.text()))
  await start(page)
  await expect.poll(() => printed.length + errors.length, { timeout: 40_000 }).toBeGreaterThan(0)
  expect([...errors, ...requests]).toEqual([])
  return printed.join('\n')
}

async function bundled(contents, format) {
  const stdin = { contents, resolveDir: `${workspace}test` }
  const { outputFiles } = await bundle({ stdin, format, bundle: true, minify: true, write: false, logLevel: 'silent' })
  return outputFiles[0].text
}

test('a page that Vite built, opened as a file, builds C and runs it on a C64', async (context) => {
  const root = scratchTree(context, {
    'hello.js': example,
    'node_modules/@hot65/core': { link: `${workspace}packages/core` },
  })
  // A page from a file may load no module but one that is written in it.
  const output = { entryFileNames: 'hello.js', codeSplitting: false }
  const warnings = []
  const rolldownOptions = { input: 'hello.js', output, onwarn: ({ code }) => warnings.push(code) }
  const dist = await buildSite(root, { configFile: false, build: { rolldownOptions } })
  expect(warnings).not.toContain('IMPORT_IS_UNDEFINED')
  const code = readFileSync(`${dist}/hello.js`, 'utf8')
    .replaceAll('</script', '<\\/script')
    .replaceAll('<!--', '\\x3c!--')
  writeTree(root, { 'a/b c/index.html': `<meta charset="utf-8"><script type="module">${code}</script>` })
  const printed = await printedBy(context, (page) => page.goto(pathToFileURL(`${root}/a/b c/index.html`).href))
  expect(printed).toContain('six sevens are 42')
})

const starters = {
  'a module at a blob: URL': (code) =>
    `void import(URL.createObjectURL(new Blob([${code}], { type: 'text/javascript' })))`,
  'a module at a data: URL': (code) => `void import('data:text/javascript,' + encodeURIComponent(${code}))`,
}

test.for(Object.keys(starters))('so does %s', async (name, context) => {
  const script = starters[name](JSON.stringify(await bundled(example, 'esm')))
  expect(await printedBy(context, (page) => page.evaluate(script))).toContain('six sevens are 42')
})

test('so does a classic worker, which has no import.meta', async (context) => {
  const imports = example.match(/^import .*\n/gm).join('')
  const code = await bundled(`${imports}void (async () => {\n${example.replace(/^import .*\n/gm, '')}})()`, 'iife')
  const start = (page) => page.evaluate((text) => void new Worker(URL.createObjectURL(new Blob([text]))), code)
  expect(await printedBy(context, start)).toContain('six sevens are 42')
})
