// The speed and size of compiled code beside cc65's. Debian's sim65 counts the cycles of both.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { geometricMean, judge, printTable, scratchFolder } from './report.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const hot65 = [process.execPath, here('../../packages/core/bin/hot65.js')]

export function run() {
  const cwd = scratchFolder()
  cpSync(here('../kernels'), cwd, { recursive: true })
  const call = (command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' })
  // A kernel exits with 1 when its checksum is wrong, which throws here.
  const measure = (tool, source) => {
    call(...tool, 'cl65', '-t', 'sim6502', '-Osir', '-o', 'program', source)
    return { cycles: Number.parseInt(call('sim65', '-c', 'program'), 10), bytes: statSync(`${cwd}/program`).size }
  }
  const results = readdirSync(cwd)
    .filter((name) => name.endsWith('.c'))
    .map((name) => ({ name, theirs: measure([], name), ours: measure(hot65, name) }))
  const speeds = results.map(({ ours, theirs }) => theirs.cycles / ours.cycles)
  const sizes = results.map(({ ours, theirs }) => ours.bytes / theirs.bytes)
  printTable('Kernels, cl65 -t sim6502 -Osir', [
    ['kernel', 'cc65 cycles', 'hot65 cycles', 'speed', 'cc65 bytes', 'hot65 bytes', 'size'],
    ...results.map(({ name, ours, theirs }, at) => [
      name,
      theirs.cycles,
      ours.cycles,
      speeds[at].toFixed(2),
      theirs.bytes,
      ours.bytes,
      sizes[at].toFixed(2),
    ]),
  ])
  return [
    judge("speed over cc65's, geometric mean", geometricMean(speeds), '>=', 2),
    judge("size over cc65's, geometric mean", geometricMean(sizes), '<=', 1),
  ].every(Boolean)
}
