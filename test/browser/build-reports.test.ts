import { readFileSync, writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import hot65 from 'vite-plugin-6502'
import { expect, test } from 'vitest'
import { copyFixture, edit, openPage, workspace } from '../support/browser.ts'
import { serveTree, writeTree } from '../support/projects.ts'

const overlay = (page) => page.locator('vite-error-overlay')

/** The counter's page, with further files beside it. */
async function start(context, tree = {}) {
  const root = copyFixture(context, 'test/browser/counter')
  writeTree(root, tree)
  const { page, errors } = await openPage(context)
  const { server, url } = await serveTree(context, root, { plugins: [hot65()] }, { allow: [root, workspace] })
  await page.goto(url)
  await page.waitForFunction(() => window.player?.machine.frame > 0)
  return { root, page, errors, server, url }
}

test("an error covers only its own program's pages, and shows again at each save until it is mended", async (context) => {
  const { root, page, url, errors } = await start(context, {
    'other.html': `<script type="module">import other from './other.s?prg'; window.other = other</script>`,
  })
  const second = await page.context().browser().newPage()
  await second.goto(`${url}other.html`)
  await second.waitForFunction(() => window.other)
  const dismiss = async () => {
    await overlay(page).getByText('ten').first().waitFor()
    await sleep(200)
    await page.keyboard.press('Escape')
    await overlay(page).waitFor({ state: 'detached' })
  }

  edit(`${root}/mark.c`, 'return 10', 'return ten')
  await dismiss()
  expect(await overlay(second).count()).toBe(0)
  edit(`${root}/main.c`, 'POKE(0xC000, 1)', 'POKE(0xC000, 2)')
  await dismiss()
  writeFileSync(`${root}/mark.c`, readFileSync(`${root}/mark.c`))
  await dismiss()
  await page.getByRole('button', { name: 'Show error' }).click()
  await overlay(page).waitFor()

  // With two errors in one page, mending the one that shows brings up the other.
  await page.evaluate(`import('./other.s?prg').then(() => {})`)
  edit(`${root}/other.s`, 'lda #20', 'lda #2000')
  await Promise.all([page, second].map((it) => overlay(it).getByText('other.s').first().waitFor()))
  edit(`${root}/other.s`, 'lda #2000', 'lda #20')
  await overlay(page).getByText('mark.c').first().waitFor()
  await overlay(second).waitFor({ state: 'detached' })
  edit(`${root}/mark.c`, 'return ten', 'return 10')
  await overlay(page).waitFor({ state: 'detached' })
  await page.getByText('build failed').waitFor({ state: 'hidden' })

  // A worker has no overlay of its own.
  writeTree(root, { 'work.js': `import it from './work.s?prg'; postMessage(it.name)`, 'work.s': 'rts\n' })
  await page.evaluate(`new Promise((done) => (new Worker('./work.js', { type: 'module' }).onmessage = () => done()))`)
  edit(`${root}/work.s`, 'rts', 'lda')
  await overlay(page).getByText('work.s').first().waitFor()
  expect(errors).toEqual([])
})

test('the bar shows warnings and long builds, keeps its buttons, and covers nothing', async (context) => {
  const { root, page, server } = await start(context)
  const bar = page.locator('[data-hot65=notice]')
  expect(await bar.getByRole('button').allInnerTexts()).toEqual(['Replay', 'Restart'])

  edit(`${root}/mark.c`, /^/, '#warning too slow\n#warning too big\n')
  await bar.getByText(/too slow.*and 1 more/).waitFor()
  await page.reload()
  await bar.getByText(/too slow.*and 1 more/).click()
  expect(await bar.locator('pre').innerText()).toMatch(/too big\s+mark\.c:2:/)
  edit(`${root}/mark.c`, /^#warning.*\n.*\n/, '')
  await bar.locator('details').waitFor({ state: 'hidden' })

  const [, program] = /follow\(import.meta.hot, '(\w+)'/.exec((await server.transformRequest('/main.c?prg')).code)
  server.ws.send('hot65:building', { program, busy: true })
  server.ws.send('hot65:building', { program: 'another', busy: false })
  await bar.getByText('building…').waitFor()
  server.ws.send('hot65:building', { program, busy: false })
  await bar.getByText('building…').waitFor({ state: 'hidden' })

  await page.waitForFunction(() => window.player?.machine.frame > 10)
  await page.clock.install()
  edit(`${root}/main.c`, '++pair.low;', 'if (frames > 3) __asm__("brk"); ++pair.low;')
  const stopped = page.locator('#first').getByRole('alert')
  await stopped.waitFor()
  await bar.getByText('patched').waitFor()
  const message = await stopped.boundingBox()
  expect((await bar.boundingBox()).y).toBeGreaterThanOrEqual(message.y + message.height)
  await page.clock.fastForward(60_000)
  expect(await bar.getByRole('button').allInnerTexts()).toEqual(['Replay', 'Restart'])
})
