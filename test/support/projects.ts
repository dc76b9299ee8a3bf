import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createServer, type InlineConfig } from 'vite'
import type { TestContext } from 'vitest'
import { workspace } from './browser.ts'

/** A text, bytes, or `{ link: target }`, by path. */
type Tree = Record<string, string | Uint8Array | { link: string }>

export function writeTree(folder: string, tree: Tree): void {
  for (const [name, content] of Object.entries(tree)) {
    const path = join(folder, name)
    mkdirSync(dirname(path), { recursive: true })
    if (typeof content === 'object' && 'link' in content) symlinkSync(content.link, path)
    else writeFileSync(path, content)
  }
}

/** A temporary folder that holds `tree`, until the test finishes. */
export function scratchTree(context: TestContext, tree: Tree = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'hot65-')))
  context.onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  writeTree(folder, tree)
  return folder
}

/** What a tree needs for its scripts to import the player. */
export const installedPlugin = { link: join(workspace, 'packages/vite-plugin-6502') }

/** A dev server that may serve only `root`, unless `fs` says more. `ask` gives all that a page would learn from a URL. */
export async function serveTree(context: TestContext, root: string, config: InlineConfig, fs = {}) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root], ...fs } },
    ...config,
  })
  context.onTestFinished(() => server.close())
  const url = (await server.listen()).resolvedUrls.local[0]
  const heard: string[] = []
  server.config.logger.error = (message) => heard.push(message)
  async function ask(path: string): Promise<string> {
    // A later server may get the same port.
    const headers = { 'Sec-Fetch-Dest': 'script', Connection: 'close' }
    const response = await fetch(url + path.slice(1), { headers })
    const text = await response.text()
    return [text, ...heard.splice(0)].join('\n')
  }
  return { server, url, ask, heard }
}
