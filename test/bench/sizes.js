// The size of real programs beside cc65's: the samples that Debian installs with it.
import { cpSync, statSync } from 'node:fs'
import { judge, printTable, scratchFolder } from './report.js'
import { toolsIn } from './tools.js'

const samples = [
  'ascii',
  'enumdevdir',
  'fire',
  'gunzip65',
  'hello',
  'mandelbrot',
  'mousedemo',
  'nachtm',
  'plasma',
  'sieve',
  'tgidemo',
]

export function run() {
  const cwd = scratchFolder()
  const { ours, theirs } = toolsIn(cwd)
  const rows = samples.map((name) => {
    cpSync(`/usr/share/cc65/samples/${name}.c`, `${cwd}/${name}.c`)
    const size = (tool, level) => {
      tool(`cl65 -t c64 ${level} -o program ${name}.c`)
      return statSync(`${cwd}/program`).size
    }
    return [name, size(theirs, '-Osir'), size(theirs, '-O'), size(ours, '-Osir'), size(ours, '-Oz')]
  })
  printTable("Bytes of cc65's samples for the C64", [['', 'cc65 -Osir', 'cc65 -O', 'hot65', 'hot65 -Oz'], ...rows])
  return judge("the largest size over cc65's at -Osir", Math.max(...rows.map(([, cc65, , own]) => own / cc65)), '<=', 1)
}
