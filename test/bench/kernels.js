// The speed and size of compiled code beside cc65's.
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { firmware } from '@hot65/core/firmware/c64'
import { C64 } from '@hot65/core/machine/c64'
import { geometricMean, judge, printTable, scratchFolder } from './report.js'
import { toolsIn } from './tools.js'

/** Debian's sim65 counts the cycles. */
function onSimulator(cwd) {
  const { status, stdout } = spawnSync('sim65', ['-c', 'program'], { cwd, encoding: 'utf8' })
  return { status, cycles: Number.parseInt(stdout, 10), bytes: statSync(`${cwd}/program`).size }
}

/** Our C64 counts them, up to `exit`, with the screen and the KERNAL's interrupt taking their usual share. */
function onC64(cwd) {
  const bytes = readFileSync(`${cwd}/program`)
  const exit = Number.parseInt(/(\w+) \._exit$/m.exec(readFileSync(`${cwd}/labels`, 'utf8'))[1], 16)
  const machine = new C64({ roms: firmware, program: { format: 'prg', bytes } })
  const { cpu } = machine
  if (!machine.runUntil(() => cpu.pc === exit, 100_000_000)) throw new Error('the program did not end')
  return { status: cpu.a, cycles: machine.cycle, bytes: bytes.length }
}

const ways = {
  whole: (tool, name) => tool(`cl65 -t sim6502 -Osir -o program ${name}.c`),
  small: (tool, name) => tool(`cl65 -t sim6502 -Oz -o program ${name}.c`),
  c64: (tool, name) => tool(`cl65 -t c64 -Osir -Ln labels -o program ${name}.c`),
  separate(tool, name) {
    tool(`cc65 -t sim6502 -Osir ${name}.c`)
    tool(`ca65 -t sim6502 ${name}.s`)
    tool(`ld65 -t sim6502 -o program ${name}.o sim6502.lib`)
  },
}

function measure(title, folder) {
  const cwd = scratchFolder()
  cpSync(fileURLToPath(new URL(folder, import.meta.url)), cwd, { recursive: true })
  const { ours, theirs } = toolsIn(cwd)
  const names = readdirSync(cwd).flatMap((file) => /^(.*)\.c$/.exec(file)?.[1] ?? [])
  const results = names.map((name) => {
    const run = (tool, way) => {
      ways[way](tool, name)
      return way === 'c64' ? onC64(cwd) : onSimulator(cwd)
    }
    const reference = { whole: run(theirs, 'whole'), c64: run(theirs, 'c64') }
    const ratios = Object.keys(ways).map((way) => {
      const [own, other] = [run(ours, way), reference[way] ?? reference.whole]
      if (own.status !== other.status) throw new Error(`${name} (${way}) exits with ${own.status}, not ${other.status}`)
      return [way, { ...own, speed: other.cycles / own.cycles, size: own.bytes / other.bytes }]
    })
    return { name, theirs: reference.whole, ...Object.fromEntries(ratios) }
  })
  const columns = Object.keys(ways).flatMap((way) => [
    [way, 'speed'],
    [way, 'size'],
  ])
  const mean = (way, what) => geometricMean(results.map((result) => result[way][what]))
  printTable(`${title}: speed and size over those of cl65 -Osir`, [
    ['', 'cc65 cycles', 'hot65 cycles', ...columns.map(([way, what]) => (way === 'whole' ? what : `${way} ${what}`))],
    ...results.map((it) => [
      it.name,
      it.theirs.cycles,
      it.whole.cycles,
      ...columns.map(([way, what]) => it[way][what].toFixed(2)),
    ]),
    ['geometric mean', '', '', ...columns.map(([way, what]) => mean(way, what).toFixed(2))],
  ])
  return { mean, slowest: Math.min(...results.map(({ whole }) => whole.speed)) }
}

export function run() {
  const { mean, slowest } = measure('Kernels', '../kernels')
  const met = [
    judge("speed over cc65's", mean('whole', 'speed'), '>=', 5.9),
    judge('that of the slowest kernel', slowest, '>=', 2.5),
    judge("size over cc65's", mean('whole', 'size'), '<=', 0.55),
    judge("speed over cc65's on the C64", mean('c64', 'speed'), '>=', 4),
  ]
  measure('Programs in other styles', './programs')
  return met.every(Boolean)
}
