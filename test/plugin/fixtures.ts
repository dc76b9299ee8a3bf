import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { expect } from 'vitest'
import { listenTo, loudness } from '../support/sound.ts'

export const modulePage = '<div id="screen"></div><script type="module" src="./main.js"></script>'

/** A program that holds a note, and keeps writing `mark` to $C000. */
export const humming = (mark) => `#include <c64.h>
int main(void) {
  SID.amp = 15; SID.v1.freq = 8000; SID.v1.sr = 0xF0; SID.v1.ctrl = 0x21;
  for (;;) *(volatile char *)0xC000 = ${mark};
}
`

/** An entry of each kind but C, and a resource file. */
export const otherSources = {
  'fast.s': '.export _main\n_main: rts\n',
  'hello.p8': 'main {\n  sub start() {\n    @($c000) = 8\n  }\n}\n',
  'intro.mmf': 'LoadZBF\nEnd\nPlayZBF\nEnd\n',
  'app.grc': 'HEADER APPLICATION "Notes" "Notes" "V1.0" {\n  author "nobody"\n}\n',
}

export const inPage = (page, expression) => expect.poll(() => page.evaluate(expression), { timeout: 30_000 })

/** Serves a folder as a static host would, under a path that no build was told of. */
export async function serveFolder(context, folder) {
  const base = '/some/where/'
  const types = { html: 'text/html; charset=utf-8', js: 'text/javascript' }
  const server = createServer(({ url }, response) => {
    try {
      const body = readFileSync(`${folder}/${url.startsWith(base) ? url.slice(base.length) : 'nothing'}`)
      response.writeHead(200, { 'Content-Type': types[url.split('.').pop()] ?? 'application/octet-stream' }).end(body)
    } catch {
      response.writeHead(404).end()
    }
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  context.onTestFinished(() => void server.close())
  return `http://127.0.0.1:${server.address().port}${base}`
}

/** Opens a page that mounts `humming(mark)` as `window.player`, and waits to see and hear it. */
export async function expectHumming(page, url, mark) {
  await listenTo(page)
  await page.goto(url)
  await inPage(page, 'window.player?.machine.peek(0xc000)').toBe(mark)
  await page.click('canvas')
  await inPage(page, loudness).toBeGreaterThan(0.1)
}

/** Runs in the page: the size of the file at each of `window.urls`. */
export const sizesOfUrls = () =>
  Promise.all(window.urls.map(async (url) => (await (await fetch(url)).arrayBuffer()).byteLength))

export const diskSize = 174_848
