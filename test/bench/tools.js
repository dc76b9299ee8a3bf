import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const hot65Path = fileURLToPath(new URL('../../packages/core/bin/hot65.js', import.meta.url))

/** Debian's tools and ours, each as a function from a command line to what it printed. It throws on failure. */
export function toolsIn(cwd) {
  const call = (command, ...args) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' })
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`)
    return stdout
  }
  return {
    theirs: (line) => call(...line.split(' ')),
    ours: (line) => call(process.execPath, hot65Path, ...line.split(' ')),
  }
}
