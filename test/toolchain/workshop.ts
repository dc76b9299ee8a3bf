import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, type TestContext } from 'vitest'
import { dispatch } from '../../packages/core/dist/cli/dispatch.js'

/** A scratch folder in which to run our tools and Debian's. In a command line, `~` stands for the folder. */
export function workshop(context: TestContext, contents: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'hot65-'))
  context.onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(contents)) writeFileSync(join(folder, name), content)
  const words = (line: string) => line.split(' ').map((word) => word.replace('~', `${folder}/`))

  async function attempt(line: string) {
    const result = { out: '', error: '' }
    const status = await dispatch(words(line), {
      out: (text) =>
        Object.assign(result, {
          out: result.out + (typeof text === 'string' ? text : Buffer.from(text).toString('latin1')),
        }),
      error: (text) => Object.assign(result, { error: result.error + text }),
    })
    return { status, out: result.out, error: result.error.replaceAll(`${folder}/`, '') }
  }

  return {
    folder,
    attempt,
    async ours(line: string) {
      const result = await attempt(line)
      expect(result.status, result.error).toBe(0)
      return result.out
    },
    theirs(line: string) {
      const [command, ...args] = words(line)
      return execFileSync(command, args, { cwd: folder, stdio: 'pipe', encoding: 'latin1' })
    },
    bytes: (name: string) => new Uint8Array(readFileSync(join(folder, name))),
    text: (name: string) => readFileSync(join(folder, name), 'utf8'),
  }
}
