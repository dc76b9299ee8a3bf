// The real dev server with a page in Chromium, for the benchmarks of the live loop.
import { execFileSync } from 'node:child_process'
import { symlinkSync, writeFileSync } from 'node:fs'
import { Session } from 'node:inspector/promises'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { createServer } from 'vite'
import hot65 from 'vite-plugin-6502'
import { chromiumFlags } from '../support/chromium-flags.js'
import { scratchFolder } from './report.js'

const page = `<div style="width: 768px"></div><script type="module">
  import game from './main.c?prg'
  import { mount } from 'vite-plugin-6502/player'
  const player = await mount(document.querySelector('div'), game)
  player.on('update', ({ kind, reason }) => window.report(kind, reason, performance.timeOrigin + performance.now()))
  window.ready = true
</script>`

/** Of this process and its threads, after a collection in each. */
export async function heapMegabytes() {
  const session = new Session()
  session.connect()
  const threads = []
  let answer
  session.on('NodeWorker.attachedToWorker', ({ params }) => threads.push(params.sessionId))
  session.on('NodeWorker.receivedMessageFromWorker', ({ params }) => answer(JSON.parse(params.message).result))
  await session.post('NodeWorker.enable', { waitForDebuggerOnStart: false })
  const ask = (sessionId, method) =>
    new Promise((resolve) => {
      answer = resolve
      session.post('NodeWorker.sendMessageToWorker', { sessionId, message: JSON.stringify({ id: 1, method }) })
    })
  if (threads.length === 0) throw new Error('the building thread was not found')
  globalThis.gc()
  let bytes = process.memoryUsage().heapUsed
  for (const thread of threads) {
    await ask(thread, 'HeapProfiler.collectGarbage')
    bytes += (await ask(thread, 'Runtime.getHeapUsage')).usedSize
  }
  session.disconnect()
  return bytes / 2 ** 20
}

/**
 * Serves `sources` and plays `main.c`, while `work` runs. That is given the server's URL, and a function that saves a
 * file and gives the milliseconds until the machine has been patched.
 */
export async function whilePlaying(sources, work) {
  const root = scratchFolder({ ...sources, 'index.html': page, 'note.txt': 'another request' })
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), `${root}/node_modules`)
  const server = await createServer({
    root,
    cacheDir: `${root}/.cache`,
    configFile: false,
    logLevel: 'warn',
    plugins: [hot65()],
    server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
  })
  await server.listen()
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim()
  const browser = await chromium.launch({ executablePath, args: chromiumFlags })
  try {
    const tab = await browser.newPage()
    let report
    await tab.exposeFunction('report', (kind, reason, time) => report({ kind, reason, time }))
    const url = server.resolvedUrls.local[0]
    await tab.goto(url)
    await tab.waitForFunction('window.ready')
    const save = async (name, text) => {
      const update = new Promise((resolve) => {
        report = resolve
      })
      const start = performance.timeOrigin + performance.now()
      writeFileSync(`${root}/${name}`, text)
      const { kind, reason, time } = await update
      if (kind !== 'patched') throw new Error(`an edit to ${name} was ${kind}: ${reason}`)
      return time - start
    }
    return await work({ url, save })
  } finally {
    await browser.close()
    await server.close()
  }
}
