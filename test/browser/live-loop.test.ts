import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { copyFixture, edit, openPage, startDevServer } from '../support/browser.ts'

const peeks = (page, address, value, player = 'player') =>
  page.waitForFunction(([name, at, wanted]) => window[name]?.machine.peek(at) === wanted, [player, address, value])
const variable = (page, name) => page.evaluate((it) => player.machine.peek(game.symbols[it]), name)
const updates = (page) => page.evaluate(() => window.updates)
const overlay = (page) => page.locator('vite-error-overlay')

async function start(context, prepare = () => {}) {
  const root = copyFixture(context, 'test/browser/counter')
  prepare(root)
  const { page, errors } = await openPage(context)
  const url = await startDevServer(context, root)
  await page.goto(url)
  return { root, page, errors, url }
}

async function running(context) {
  const started = await start(context)
  await peeks(started.page, 0xc001, 10)
  await started.page.keyboard.press('k')
  await started.page.waitForFunction(() => player.machine.peek(game.symbols.keys) === 1)
  return started
}

test("main's loop is patched, however the editor saves", async (context) => {
  const { root, page, errors } = await running(context)
  const path = `${root}/main.c`
  const original = readFileSync(path, 'utf8')
  const poking = (value) =>
    original.replace('POKE(0xC000, 1)', `POKE(0xC000, ${value}); POKE(0xC100 + ${value}, frames)`)

  writeFileSync(path, poking(2))
  await sleep(10)
  writeFileSync(path, poking(3))
  await peeks(page, 0xc000, 3)

  writeFileSync(`${path}.tmp`, poking(4))
  renameSync(`${path}.tmp`, path)
  await peeks(page, 0xc000, 4)

  renameSync(path, `${path}~`)
  writeFileSync(path, poking(5))
  await peeks(page, 0xc000, 5)

  expect(new Set((await updates(page)).map(({ kind, reason }) => `${kind}: ${reason}`))).toEqual(
    new Set(['patched: main changed']),
  )
  expect(await variable(page, 'keys')).toBe(1)
  expect(await page.getByRole('status').innerText()).toMatch(/patched\s+main changed\s+Replay\s+Restart/)
  expect(errors).toEqual([])
})

test('changed set-up is replayed with the same input, and a user can force a replay or a restart', async (context) => {
  const { root, page } = await running(context)
  await page.evaluate(() => player.pause())
  const frame = await page.evaluate(() => player.machine.frame)
  edit(`${root}/main.c`, 'POKE(0xC002, 1)', 'POKE(0xC002, 2)')
  await expect
    .poll(() => updates(page), { timeout: 20_000 })
    .toEqual([{ kind: 'replayed', reason: 'set-up code that has already run has changed (main)' }])
  expect(await page.evaluate(() => player.machine.frame)).toBe(frame)
  expect(await variable(page, 'keys')).toBe(1)

  await page.evaluate(() => player.resume())
  await peeks(page, 0xc002, 2)
  edit(`${root}/main.c`, 'char low, high;', 'char high, low;')
  await page.getByText('patched').waitFor()
  await page.getByRole('button', { name: 'Replay' }).click()
  await expect.poll(async () => (await updates(page)).length, { timeout: 20_000 }).toBe(3)
  expect(await variable(page, 'keys')).toBe(1)

  await page.getByRole('button', { name: 'Restart' }).click()
  await peeks(page, 0xc001, 10)
  expect(await variable(page, 'keys')).toBe(0)
  expect((await updates(page)).map(({ kind }) => kind)).toEqual(['replayed', 'patched', 'replayed', 'restarted'])
})

test('a crash that a replay does not have is blamed on the patch, and one that it has is left to be seen', async (context) => {
  const { root, page } = await running(context)
  const crash = (when) => `if (${when}) __asm__("brk"); ++pair.low;`
  // A replay repeats no poke, so only the patched machine meets this.
  edit(`${root}/main.c`, '++pair.low;', crash('PEEK(0xC100)'))
  await expect.poll(async () => (await updates(page)).length, { timeout: 20_000 }).toBe(1)
  await page.evaluate(() => player.machine.poke(0xc100, 1))
  await expect
    .poll(async () => (await updates(page))[1], { timeout: 20_000 })
    .toEqual({ kind: 'replayed', reason: expect.stringMatching(/^the patch was at fault: the program ran into a BRK/) })
  expect(await variable(page, 'keys')).toBe(1)
  const frame = await page.evaluate(() => player.machine.frame)
  await page.waitForFunction((since) => player.machine.frame > since, frame)

  edit(`${root}/main.c`, 'PEEK(0xC100)', 'frames > 3')
  await page
    .getByText(/^(Stopped|Paused).*: the program ran into a BRK/)
    .first()
    .waitFor()
  await sleep(1000)
  expect((await updates(page)).map(({ kind }) => kind)).toEqual(['patched', 'replayed', 'patched'])
})

test('a long replay can be cancelled, and the earlier build goes on', async (context) => {
  const { root, page } = await running(context)
  await page.evaluate(() => {
    while (player.machine.frame < 6000) player.machine.runFrame()
  })
  edit(`${root}/main.c`, 'POKE(0xC002, 1)', 'POKE(0xC002, 2)')
  await page.getByRole('button', { name: 'Cancel' }).click()
  await page.getByText('the replay was cancelled').waitFor()
  const frame = await page.evaluate(() => player.machine.frame)
  await page.waitForFunction((since) => player.machine.frame > since, frame)
  expect([await page.evaluate(() => player.machine.peek(0xc002)), await updates(page)]).toEqual([1, []])

  edit(`${root}/main.c`, 'POKE(0xC002, 2)', 'POKE(0xC002, 1)')
  edit(`${root}/main.c`, 'POKE(0xC000, 1)', 'POKE(0xC000, 7)')
  await peeks(page, 0xc000, 7)
})

test('each tab and each program follows its own edits, and a reload starts from the latest build', async (context) => {
  const { root, page, url } = await running(context)
  await page.evaluate(`import('./other.s?prg').then(async (it) => { window.other = await mountAnother(it.default) })`)
  await peeks(page, 0xc000, 20, 'other')
  edit(`${root}/mark.c`, 'return 10', 'static char calls; return 11 + (++calls & 0)')
  await peeks(page, 0xc001, 11)

  const second = await page.context().browser().newPage()
  await second.goto(url)
  await peeks(second, 0xc001, 11)
  edit(`${root}/mark.c`, 'return 11', 'return 12')
  edit(`${root}/other.s`, 'lda #20', 'nop\nlda #21')
  await Promise.all([peeks(page, 0xc001, 12), peeks(second, 0xc001, 12), peeks(page, 0xc000, 21, 'other')])
  expect([(await updates(page)).length, (await updates(second)).length, await variable(page, 'keys')]).toEqual([
    2, 1, 1,
  ])

  await page.reload()
  await peeks(page, 0xc001, 12)
})

test('a tab that misses updates catches up when it reconnects', async (context) => {
  const root = copyFixture(context, 'test/browser/counter')
  const { page } = await openPage(context)
  let toPage = null
  let isDeaf = false
  await page.routeWebSocket(/127\.0\.0\.1/, (socket) => {
    toPage = socket
    socket.connectToServer().onMessage((message) => isDeaf || socket.send(message))
  })
  await page.goto(await startDevServer(context, root))
  await peeks(page, 0xc001, 10)
  isDeaf = true
  for (const value of [11, 12]) {
    edit(`${root}/mark.c`, /return \d+/, `return ${value}`)
    await sleep(400)
  }
  isDeaf = false
  toPage.send(JSON.stringify({ type: 'custom', event: 'vite:ws:connect', data: {} }))
  await peeks(page, 0xc001, 12)

  // With no sign of the gap, the next update is enough.
  isDeaf = true
  edit(`${root}/main.c`, 'POKE(0xC000, 1)', 'POKE(0xC000, 2)')
  await sleep(400)
  isDeaf = false
  edit(`${root}/mark.c`, /return \d+/, 'return 13')
  await Promise.all([peeks(page, 0xc001, 13), peeks(page, 0xc000, 2)])
  expect((await updates(page)).map(({ kind }) => kind)).toEqual(['patched', 'patched'])
})

test('a source file is deleted, and another is created in its place', async (context) => {
  const { root, page } = await running(context)
  rmSync(`${root}/mark.c`)
  expect(await overlay(page).locator('.message-body').innerText()).toContain("unresolved symbol '_mark'")
  writeFileSync(`${root}/mark.s`, '.export _mark\n_mark: lda #30\nldx #0\nrts\n')
  await peeks(page, 0xc001, 30)
  expect([await overlay(page).count(), await variable(page, 'keys')]).toEqual([0, 1])
})

test('a page that opens while the source is broken starts when it is mended', async (context) => {
  const { root, page } = await start(context, (folder) => edit(`${folder}/mark.c`, 'return 10;', 'return ten;'))
  expect(await overlay(page).locator('.message-body').innerText()).toMatch(/mark\.c:5:12\s+5 \| {5}return ten;/)
  edit(`${root}/mark.c`, 'ten', '40')
  await peeks(page, 0xc001, 40)
  expect(await overlay(page).count()).toBe(0)
})

test("an edit to the page's own code leaves one machine running", async (context) => {
  const selfAccepting = `document.querySelector('#first').replaceWith(document.querySelector('#first').cloneNode())
    window.earlier = window.player
    import.meta.hot.accept()
    window.game =`
  const { root, page } = await start(context, (folder) => edit(`${folder}/main.js`, 'window.game =', selfAccepting))
  await peeks(page, 0xc001, 10)
  edit(`${root}/main.js`, 'window.updates = []', 'window.updates = [] // edited')
  await page.waitForFunction(() => window.earlier && player !== earlier && player.machine.frame > 10)
  const frame = await page.evaluate(() => earlier.machine.frame)
  await page.waitForFunction(() => player.machine.frame > 30)
  expect(await page.evaluate(() => [earlier.machine.frame, document.querySelectorAll('canvas').length])).toEqual([
    frame,
    1,
  ])
})

test('&url serves the latest build, and a file outside server.fs is not compiled', async (context) => {
  const { root, page, url } = await running(context)
  const download = async () => {
    const address = await page.evaluate(`import('./main.c?d64&url').then((it) => it.default)`)
    return Buffer.from(await (await fetch(new URL(address, url))).arrayBuffer())
  }
  const before = await download()
  expect(before.length).toBe(174_848)
  edit(`${root}/mark.c`, 'return 10', 'return 11')
  await peeks(page, 0xc001, 11)
  expect((await download()).equals(before)).toBe(false)

  const outside = copyFixture(context, 'test/browser/counter')
  const response = await fetch(`${url}@fs${outside}/main.c?import&prg`)
  expect(response.ok).toBe(false)
  expect(await response.text()).not.toContain('follow(')
})

test('a long replay shows its progress', async (context) => {
  const { page } = await running(context)
  await page.evaluate(() => {
    player.pause()
    while (player.machine.frame < 600) player.machine.runFrame()
    window.shares = []
    new MutationObserver(() => shares.push(document.querySelector('progress')?.value)).observe(document.body, {
      subtree: true,
      attributes: true,
      childList: true,
    })
    return player.replay()
  })
  expect((await page.evaluate(() => shares)).some((share) => share > 0 && share < 1)).toBe(true)
  expect(await page.getByRole('status').innerText()).toContain('replayed')
})
