import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { buildSite, copyFixture, edit, openPage, startDevServer, startPreview, workspace } from '../support/browser.ts'
import { need } from '../support/oracles.ts'

const TITLE = 'HOP ON BALLOONS'
const SUN_COLOR_CELL = 0xd800 + 19 * 40 + 20
const [WHITE, YELLOW] = [1, 7]

const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 })
const screenText = (page) => page.evaluate(() => String(window.player?.machine.screenText()))
const frame = (page) => page.evaluate(() => window.player.machine.frame)
const sunColor = (page) => page.evaluate((cell) => window.player.machine.peek(cell) & 15, SUN_COLOR_CELL)
const score = (page) =>
  page.evaluate(() => {
    const { player, game } = window
    return player.machine.peek(game.symbols._score) + 256 * player.machine.peek(game.symbols._score + 1)
  })

/** Every life starts above a balloon, so a game scores without any steering. */
async function playUntilScoring(page, url) {
  await page.goto(url)
  await eventually(() => screenText(page)).toContain(TITLE)
  await page.click('#screen canvas')
  await page.keyboard.press('Space')
  await eventually(() => score(page)).toBeGreaterThan(0)
}

function runHeadless(file, ...flags) {
  const command = [join(workspace, 'packages/core/bin/hot65.js'), 'run', file, '--frames', '60', '--screen', ...flags]
  return execFileSync(process.execPath, command, { encoding: 'utf8' })
}

test('saved edits reach the running game, which keeps its score, even past a compile error', async (context) => {
  const { page, errors } = await openPage(context)
  const root = copyFixture(context, 'playground')
  const source = (name) => join(root, 'src', name)
  await playUntilScoring(page, await startDevServer(context, root))

  // A reload would lose this list.
  await page.evaluate(() => {
    window.updates = []
    window.player.on('update', (update) => window.updates.push(update))
  })
  const updates = () => page.evaluate(() => window.updates)
  let patches = 0
  async function patch(name, from, to) {
    const before = await score(page)
    edit(source(name), from, to)
    await eventually(updates).toHaveLength(++patches)
    expect((await updates()).at(-1)).toEqual(expect.objectContaining({ kind: 'patched' }))
    expect(await score(page)).toBeGreaterThanOrEqual(before)
  }

  await patch('hud.c', 'screen_text("fuel ");', 'screen_text("jet");\n    screen_number(42, 2);')
  await eventually(() => screenText(page)).toContain('JET42')

  expect(await sunColor(page)).toBe(YELLOW)
  await patch('tuning.h', /SUN_COLOR +COLOR_YELLOW/, 'SUN_COLOR COLOR_WHITE')
  await eventually(() => sunColor(page)).toBe(WHITE)

  const overlay = page.locator('vite-error-overlay')
  const line = edit(source('hud.c'), 'screen_number(42, 2)', 'screen_number(octane, 2)')
  await eventually(() => overlay.count()).toBe(1)
  const message = await overlay.locator('.window').innerText()
  expect(message).toContain(`hud.c:${line}:`)
  expect(message).toContain('octane')
  const frameAtError = await frame(page)
  await eventually(() => frame(page)).toBeGreaterThan(frameAtError + 10)

  await patch('hud.c', 'octane', '98')
  await eventually(() => overlay.count()).toBe(0)
  await eventually(() => screenText(page)).toContain('JET98')

  expect(await page.locator('#log .patched').count()).toBe(patches)
  expect(errors).toEqual([])
})

test('the built page plays under a base, and offers its files from there', async (context) => {
  const { page, errors } = await openPage(context)
  const root = copyFixture(context, 'playground')
  const config = { base: '/games/demo/' }
  const dist = await buildSite(root, config)
  const url = await startPreview(context, root, config)
  const requests = []
  page.on('request', (request) => requests.push(request.url()))

  await playUntilScoring(page, url)

  expect(url).toMatch(/\/games\/demo\/$/)
  expect(requests.filter((request) => request.startsWith('http') && !request.startsWith(url))).toEqual([])
  for (const format of ['prg', 'd64', 'crt']) {
    const link = await page.locator(`#${format}`).evaluate((anchor) => anchor.href)
    expect(link).toContain(url)
    const download = await (await page.request.get(link)).body()
    expect(download.equals(readFileSync(join(dist, `main.${format}`))), format).toBe(true)
  }
  expect(errors).toEqual([])
})

test("the built page's JavaScript is small, and holds neither compiler nor patcher", async (context) => {
  const dist = await buildSite(copyFixture(context, 'playground'), { build: { sourcemap: 'hidden' } })
  const read = (extension) =>
    readdirSync(dist, { recursive: true })
      .filter((name) => name.endsWith(extension))
      .map((name) => readFileSync(join(dist, name)))

  expect(read('.js').reduce((sum, script) => sum + gzipSync(script).length, 0)).toBeLessThan(150_000)

  const sources = read('.js.map').flatMap((map) => JSON.parse(map).sources)
  // The player shares `read` and `write` with the test API, and the readers of prebuilt files with `hot65 run`.
  const modules = sources.filter((path) => !/\/core\/dist\/(test\/variables|containers\/readers)\.js$/.test(path))
  const foldersOf = (name) => new Set(modules.flatMap((path) => path.match(`/${name}/dist/([^/]+)`)?.[1] ?? []))
  expect([...foldersOf('vite-plugin-6502')]).toEqual(['player'])
  expect(foldersOf('core')).toContain('machine')
  expect([...foldersOf('core')].sort()).toEqual(['firmware', 'formats', 'isa', 'machine', 'platforms'])
})

test('the PRG, the D64 and the CRT show the same title', async (context) => {
  const dist = await buildSite(copyFixture(context, 'playground'))
  const [prg, d64, crt] = ['prg', 'd64', 'crt'].map((format) => runHeadless(join(dist, `main.${format}`)))
  expect(prg).toContain(TITLE)
  expect(d64).toBe(prg)
  expect(crt).toBe(prg)
})

test('cbmconvert extracts the same PRG from the D64', async (context) => {
  const cbmconvert = need(context, 'cbmconvert', 'cbmconvert')
  const dist = await buildSite(copyFixture(context, 'playground'))
  const folder = join(dist, 'extracted')
  mkdirSync(folder)
  execFileSync(cbmconvert, ['-N', '-d', join(dist, 'main.d64')], { cwd: folder, stdio: 'pipe' })
  const files = readdirSync(folder).map((name) => readFileSync(join(folder, name)))
  expect(files).toEqual([readFileSync(join(dist, 'main.prg'))])
})
