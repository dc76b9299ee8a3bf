import { writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { Project } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'
import hot65 from 'vite-plugin-6502'
import { expect, test, vi } from 'vitest'
import { scratchTree, serveTree } from '../support/projects.ts'
import { clamps } from '../support/shapes.js'

const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 })

/** A server that has built `main`, what it then sends to pages, and what it posts to its thread. */
async function serving(context, name, source, others = {}) {
  const root = scratchTree(context, { [name]: source, 'note.txt': 'still here', ...others })
  const served = await serveTree(context, root, { plugins: [hot65()] })
  await served.ask(`/${name}?prg`)
  await sleep(200)
  const send = vi.spyOn(served.server.environments.client.hot, 'send')
  const posted = vi.spyOn(Worker.prototype, 'postMessage')
  context.onTestFinished(() => posted.mockRestore())
  const sent = (event) => send.mock.calls.filter(([it]) => it === `hot65:${event}`).map(([, data]) => data)
  const bytesIn = (text) => [...Buffer.from(JSON.parse(text).program.bytes, 'base64')]
  const coldBytes = () => [...new Project(diskFiles, `${root}/${name}`).build().program.bytes]
  return { ...served, root, save: (text) => writeFileSync(`${root}/${name}`, text), sent, posted, bytesIn, coldBytes }
}

test('a save is built once', async (context) => {
  const { save, sent, posted } = await serving(context, 'main.s', 'rts\n')
  save('nop\nrts\n')
  await soon(() => expect(sent('revision')).toHaveLength(1))
  await sleep(300)
  expect(posted.mock.calls.map(([{ name }]) => name)).toEqual(['build'])
})

test('the server answers during a long build and tells pages of it, and a later save ends it', async (context) => {
  const { save, sent, url, bytesIn, coldBytes } = await serving(context, 'main.c', clamps(2))
  save(clamps(1200))
  await soon(() => expect(sent('building')).toMatchObject([{ busy: true }]))
  expect(await (await fetch(`${url}note.txt`, { headers: { Connection: 'close' } })).text()).toBe('still here')
  expect(sent('revision')).toEqual([])
  save(clamps(3))
  await soon(() => expect(sent('building')).toMatchObject([{ busy: true }, { busy: false }]))
  expect(sent('revision').map(bytesIn)).toEqual([coldBytes()])
})

test('a file that changes while the first build to read it is under way is read again', async (context) => {
  const { root, save, sent, bytesIn, coldBytes } = await serving(context, 'main.c', clamps(2), {
    'late.h': '#define STEP 1\n',
  })
  save(`#include "late.h"\n${clamps(400, 'STEP')}`)
  await soon(() => expect(sent('building')).not.toEqual([]))
  writeFileSync(`${root}/late.h`, '#define STEP 22\n')
  const expected = coldBytes()
  await soon(() => expect(bytesIn(sent('revision').at(-1))).toEqual(expected))
})

test('after the thread has died, the next save reaches pages whole', async (context) => {
  const { save, sent, posted, bytesIn, coldBytes } = await serving(context, 'main.s', 'rts\n')
  save('nop\nrts\n')
  await soon(() => expect(sent('revision')).toHaveLength(1))
  await posted.mock.contexts[0].terminate()
  save('nop\nnop\nrts\n')
  await soon(() => expect(sent('release').map(bytesIn)).toEqual([coldBytes()]))
})
