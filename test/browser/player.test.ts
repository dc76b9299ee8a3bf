import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLogger } from 'vite'
import { expect, test } from 'vitest'
import { prg } from '../machine/support.ts'
import { buildSite, copyFixture, edit, openPage, startDevServer, startPreview } from '../support/browser.ts'
import { need } from '../support/oracles.ts'
import { listenTo, loudness } from '../support/sound.ts'

/** Plays a note, echoes keys, and keeps joystick 2 in $FB and joystick 1 in $FC. */
const echo = prg(`lda #$20 | sta $d401 | lda #$f0 | sta $d406 | lda #15 | sta $d418 | lda #$21 | sta $d404
  : lda $dc00 | eor #$7f | and #$1f | sta $fb | lda $dc01 | eor #$ff | sta $fc | jsr $ffe4 | beq :- | jsr $ffd2 | jmp :-`)

const poller = (page) => (read) => expect.poll(() => page.evaluate(read), { timeout: 20_000, interval: 20 })

function project(context, files) {
  const root = copyFixture(context, 'test/browser/counter')
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content)
  return root
}

/** A built page under a strict policy, whose element plays an imported PRG. */
async function elementSite(context) {
  const root = project(context, {
    'echo.prg': echo,
    'index.html': `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">
      <meta name="viewport" content="width=device-width"><hot65-player></hot65-player>
      <script type="module" src="./main.js"></script>`,
    'main.js': `import 'vite-plugin-6502/player'
      import echo from './echo.prg'
      window.element = document.querySelector('hot65-player')
      element.program = echo`,
  })
  const dist = await buildSite(root)
  return { dist, url: await startPreview(context, root) }
}

test('read and write follow a variable through a patch that moves it, and one that retypes it', async (context) => {
  const { page, errors } = await openPage(context)
  const eventually = poller(page)
  const root = project(context, {
    'old.prg': echo,
    'main.c': `#include <cbm.h>
      int list[2] = { -1, 2 }; signed char step = -3; long sum;
      int main(void) { for (;;) { waitvsync(); sum = list[1] + step; } }`,
  })
  edit(join(root, 'main.js'), 'window.game =', "import old from './old.prg'\nwindow.old = old\nwindow.game =")
  await page.goto(await startDevServer(context, root))
  await eventually(() => window.player?.read('sum')).toBe(-1)
  expect(await page.evaluate(() => [old.name, old.format, ...old.bytes])).toEqual(['old', 'prg', ...echo])
  const before = await page.evaluate(() => {
    player.write('list', [-500, -600])
    player.on('update', ({ kind }) => (window.seen = [kind, player.read('list').length, player.read('step')]))
    return game.symbols.list
  })
  await eventually(() => player.read('sum')).toBe(-603)

  edit(join(root, 'main.c'), 'int list[2]', 'char first[9] = { 1 }; int list[300]')
  await eventually(() => window.seen).toEqual(['patched', 300, -3])
  expect(await page.evaluate(() => game.symbols.list)).not.toBe(before)
  expect(await page.evaluate(() => player.read('list').slice(0, 3))).toEqual([-500, -600, 0])
  await page.evaluate(() => player.write('list', [0, 1003]))
  await eventually(() => player.read('sum')).toBe(1000)

  edit(join(root, 'main.c'), 'signed char step = -3', 'unsigned step = 40000')
  await eventually(() => window.seen).toEqual(['patched', 300, 40000])
  expect(errors).toEqual([])
})

test('vite build prints the use of memory and emits reports, and its containers can be imported', async (context) => {
  const root = project(context, {})
  edit(join(root, 'vite.config.js'), 'hot65()', "hot65({ emit: ['prg', 'd64', 'crt', 'lbl', 'map', 'dbg'] })")
  const lines = []
  const dist = await buildSite(root, { customLogger: { ...createLogger('silent'), info: (line) => lines.push(line) } })
  const text = (name) => readFileSync(join(dist, name), 'utf8')
  const used = /main\.c \(c64\)[\s\S]*MAIN +\$080D-\$CFFF +([\d,]+) of 51,187 bytes/.exec(lines.join('\n'))
  expect(Number(used[1].replace(',', ''))).toBeGreaterThanOrEqual(readFileSync(join(dist, 'main.prg')).length - 14)
  const [, address] = /^al (\w{6}) \._main$/m.exec(text('main.lbl'))
  expect(text('main.map')).toMatch(new RegExp(`\\b_main +${address}`))
  expect(text('main.dbg')).toMatch(/^version\tmajor=2[\s\S]*main\.c/)

  for (const format of ['prg', 'd64', 'crt']) copyFileSync(join(dist, `main.${format}`), join(root, `old.${format}`))
  writeFileSync(
    join(root, 'main.js'),
    `import { mount } from 'vite-plugin-6502/player'
    import prg from './old.prg'; import d64 from './old.d64'; import crt from './old.crt'; import url from './old.d64?url'
    Object.assign(window, { url, programs: [prg, d64, crt], players: [] })
    for (const it of programs) players.push(await mount(document.body.appendChild(document.createElement('p')), it))`,
  )
  await buildSite(root)
  const { page } = await openPage(context)
  await page.goto(await startPreview(context, root))
  await poller(page)(() => window.players?.map(({ machine }) => machine.peek(0xc001))).toEqual([10, 10, 10])
  expect(await page.evaluate(() => programs.map((it) => it.loadAddress))).toEqual([0x801, 0x801, 0x8000])
  expect(await page.evaluate(() => url)).toMatch(/^\/assets\/old-.*\.d64$/)

  writeFileSync(join(root, 'old.crt'), '-----BEGIN CERTIFICATE-----')
  await expect(buildSite(root)).rejects.toThrow(/old\.crt: .*add \?url or \?raw/)
})

test('the element pauses, restarts, mutes, downloads, fills the screen and loads from src', async (context) => {
  const { page, errors } = await openPage(context)
  const eventually = poller(page)
  const button = (name) => page.getByRole('button', { name, exact: true })
  await listenTo(page)
  const { dist, url } = await elementSite(context)
  await page.goto(url)
  await button('Pause').click()
  await button('Restart').click()
  await page.waitForTimeout(100)
  expect(await page.evaluate(() => element.player.machine.frame)).toBe(0)
  expect(await button('Fire').isVisible()).toBe(false)
  await button('Resume').press('Enter')
  await eventually(loudness).toBeGreaterThan(0.1)
  await button('Mute').click()
  await eventually(loudness).toBeLessThan(0.01)
  await button('Unmute').click()
  await eventually(loudness).toBeGreaterThan(0.1)
  await page.keyboard.type('a b')
  await eventually(() => element.player.machine.screenText()).toContain('A B')

  const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()])
  expect([download.suggestedFilename(), ...readFileSync(await download.path())]).toEqual(['echo.prg', ...echo])
  await button('Fullscreen').click()
  await eventually(() => document.fullscreenElement === element).toBe(true)
  await button('Exit fullscreen').click()
  await eventually(() => document.fullscreenElement).toBe(null)

  writeFileSync(join(dist, 'other.prg'), prg('lda #77 | sta $c000 | : jmp :-'))
  await page.evaluate(() => element.setAttribute('src', 'other.prg'))
  await eventually(() => element.player?.machine.peek(0xc000)).toBe(77)
  await page.evaluate(() => element.remove())
  expect(await page.evaluate(() => element.player)).toBeUndefined()
  await page.evaluate(() => document.body.appendChild(element).setAttribute('src', 'absent.prg'))
  await page.getByText('Cannot load absent.prg').waitFor()
  expect(errors).toEqual([])
})

test('ROMs chosen in the page are used, remembered and forgotten', async (context) => {
  need(context, '/usr/share/open-roms/C64/kernal', 'open-roms')
  const folder = '/usr/share/open-roms/C64'
  const { page } = await openPage(context)
  const eventually = poller(page)
  const choose = async (...contents) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('ROMs…').click()])
    await chooser.setFiles(contents.map((buffer, index) => ({ name: `${index}.bin`, mimeType: 'a/b', buffer })))
  }
  const [kernal, basic, chargen] = ['kernal', 'basic', 'chargen'].map((name) => readFileSync(join(folder, name)))
  const { dist, url } = await elementSite(context)
  const built = readdirSync(dist, { recursive: true })
  await page.goto(url)
  await choose(Buffer.alloc(100))
  await page.getByText('0.bin has 100 bytes').waitFor()
  await choose(kernal)
  await page.getByText('Still to choose: basic and chargen.').waitFor()
  await choose(chargen, basic)
  const screen = () => element.player.machine.screenText()
  await eventually(screen).toContain('READY')
  await page.reload()
  await eventually(screen).toContain('READY')
  await page.getByText('Forget ROMs').click()
  await eventually(screen).not.toContain('READY')
  expect([await page.evaluate(() => localStorage.length), readdirSync(dist, { recursive: true })]).toEqual([0, built])
})

test('fingers and gamepads work the joysticks, and a hidden page stands still', async (context) => {
  const { page: desktop } = await openPage(context)
  const browser = desktop.context().browser()
  const page = await browser.newPage({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true })
  const eventually = poller(page)
  await page.goto((await elementSite(context)).url)
  const stick = () => element.player.machine.peek(0xfb)
  const point = async (name, id, across = 0.5, down = 0.5) => {
    const { x, y, width, height } = await page.getByRole(id ? 'button' : 'application', { name }).boundingBox()
    return { id, x: x + across * width, y: y + down * height }
  }
  const devtools = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
  const fire = await point('Fire', 1)
  await touch('touchStart', await point('Joystick', 0, 0.1), fire)
  await eventually(stick).toBe(0x14)
  await touch('touchMove', await point('Joystick', 0, 0.8, 0.2), fire)
  await eventually(stick).toBe(0x19)
  await touch('touchEnd')
  await eventually(stick).toBe(0)
  await page.keyboard.type('a')
  await page.getByRole('button', { name: 'Space' }).tap()
  await page.keyboard.type('b')
  await eventually(() => element.player.machine.screenText()).toContain('A B')

  await page.evaluate(() => {
    const pad = (axes, down) => ({ axes, buttons: Array.from({ length: 16 }, (_, it) => ({ pressed: it === down })) })
    navigator.getGamepads = () => [null, pad([0.9, 0.2], 0), pad([0, 0], 13)]
  })
  await eventually(() => [0xfb, 0xfc].map((it) => element.player.machine.peek(it))).toEqual([0x18, 0x02])

  const framesWhile = (hidden) =>
    page.evaluate(async (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true })
      document.dispatchEvent(new Event('visibilitychange'))
      const { frame } = element.player.machine
      for (let count = 0; count < 10; count++) await new Promise(requestAnimationFrame)
      return element.player.machine.frame - frame
    }, hidden)
  expect(await framesWhile(true)).toBe(0)
  expect(await framesWhile(false)).toBeGreaterThan(0)
})

test("the element's attributes give an NTSC machine, an REU and a mouse", async (context) => {
  const { page, errors } = await openPage(context)
  const eventually = poller(page)
  await page.goto((await elementSite(context)).url)
  await page.evaluate(() => {
    for (const [name, value] of Object.entries({ standard: 'ntsc', reu: '256', mouse: '' }))
      element.setAttribute(name, value)
    element.player.machine.poke(0xdf02, 0x5a)
  })
  expect(await page.locator('canvas').getAttribute('height')).toBe('247')
  expect(await page.evaluate(() => element.player.machine.peek(0xdf02))).toBe(0x5a)
  const { x, y, width } = await page.locator('canvas').boundingBox()
  await page.mouse.move(x + 10, y + 10)
  await page.mouse.move(x + 10 + width / 4, y + 10)
  const moved = () => element.player.machine.inputLog.reduce((sum, { input }) => sum + (input.dx ?? 0), 0)
  await eventually(moved).toBeGreaterThanOrEqual(384 / 4 - 1)
  await page.mouse.down()
  await eventually(() => element.player.machine.peek(0xfc)).toBe(0x10)
  expect(errors).toEqual([])
})
