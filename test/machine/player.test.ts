import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { build, preview } from 'vite'
import { expect, test } from 'vitest'
import { chromiumFlags } from '../support/chromium-flags.js'
import { need } from '../support/oracles.ts'
import { prg } from './support.ts'

/** Plays a note, echoes keys, and gathers in $FB every direction that joystick 2 has had. */
const echo = prg(`lda #$20 | sta $d401 | lda #$f0 | sta $d406 | lda #15 | sta $d418 | lda #$21 | sta $d404
  : lda $dc00 | eor #$7f | and #$1f | ora $fb | sta $fb | jsr $ffe4 | beq :- | jsr $ffd2 | jmp :-`)

async function openBuiltPage(context) {
  const executablePath = need(context, 'chromium', 'chromium')
  const root = mkdtempSync(join(tmpdir(), 'hot65-player-'))
  context.onTestFinished(() => rmSync(root, { recursive: true }))
  const player = fileURLToPath(new URL('../../packages/vite-plugin-6502/dist/player/index.js', import.meta.url))
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">`
  writeFileSync(join(root, 'index.html'), `${policy}<div></div><script type="module" src="./main.js"></script>`)
  writeFileSync(
    join(root, 'main.js'),
    `import { mount } from ${JSON.stringify(player)}
    window.play = async (bytes) => {
      const program = { name: 'test', target: 'c64', format: 'prg', bytes: Uint8Array.from(bytes) }
      window.player = await mount(document.querySelector('div'), program)
    }`,
  )
  const config = { root, base: '/some/base/', logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } }
  await build(config)
  const server = await preview(config)
  context.onTestFinished(() => server.close())
  const browser = await chromium.launch({ executablePath, args: chromiumFlags })
  context.onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.addInitScript(() => {
    const { connect } = AudioNode.prototype
    AudioNode.prototype.connect = function (destination) {
      window.analyser = connect.call(this, this.context.createAnalyser())
      return connect.call(this, destination)
    }
  })
  await page.goto(server.resolvedUrls.local[0])
  return page
}

test('a built page plays under a base and a strict policy: keys, joystick, sound, pause, stop and remount', async (context) => {
  const page = await openBuiltPage(context)
  const eventually = (read) => expect.poll(() => page.evaluate(read), { timeout: 20_000 })
  await page.evaluate((bytes) => play(bytes), [...echo])
  await page.keyboard.type('hello: "64"')
  await page.keyboard.press('ArrowLeft')
  await eventually(() => player.machine.screenText()).toContain('HELLO: "64"')
  await eventually(() => player.machine.peek(0xfb)).toBe(0x14)
  await eventually(() => {
    const samples = new Float32Array(2048)
    window.analyser?.getFloatTimeDomainData(samples)
    return Math.max(...samples)
  }).toBeGreaterThan(0.1)

  const framesWhilePaused = await page.evaluate(async () => {
    player.pause()
    player.restart()
    await new Promise((resolve) => setTimeout(resolve, 100))
    return player.machine.frame
  })
  expect(framesWhilePaused).toBe(0)
  await page.evaluate(() => player.resume())
  await eventually(() => player.machine.frame).toBeGreaterThan(2)

  await page.evaluate((bytes) => play(bytes), [...prg('jsr $b08b')])
  expect(await page.getByRole('alert').textContent()).toContain('$B08B')
  expect(await page.locator('canvas').count()).toBe(1)
  await page.evaluate(() => player.destroy())
  expect(await page.locator('div').innerHTML()).toBe('')
})
