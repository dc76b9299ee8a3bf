import { readdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'vite'
import { expect, test } from 'vitest'
import { copyFixture, edit } from '../support/browser.ts'

test('the dev server restarts from its cache, unless a file that matters has changed or the cache is damaged', async (context) => {
  const root = copyFixture(context, 'test/browser/counter')
  const cacheDir = `${root}/cache`
  /** Each build gets a version of its own, so an equal one has come from the cache. */
  async function versionAtStart() {
    const server = await createServer({
      root,
      cacheDir,
      logLevel: 'silent',
      server: { middlewareMode: true, ws: false },
    })
    const { code } = await server.transformRequest('/main.c?prg')
    await server.close()
    return /version\W+([\w-]{36})/.exec(code)[1]
  }
  const first = await versionAtStart()
  writeFileSync(`${root}/unrelated.c`, '')
  expect(await versionAtStart()).toBe(first)

  const versions = [first]
  for (const change of [
    () => edit(`${root}/mark.c`, 'return 10', 'return 11'),
    () => edit(`${root}/vite.config.js`, 'hot65()', "hot65({ programs: { 'main.c': { define: { A: 1 } } } })"),
    () => readdirSync(`${cacheDir}/hot65`).map((name) => writeFileSync(`${cacheDir}/hot65/${name}`, '{"files":')),
  ]) {
    change()
    versions.push(await versionAtStart())
    expect(await versionAtStart()).toBe(versions.at(-1))
  }
  expect(new Set(versions).size).toBe(4)
})
