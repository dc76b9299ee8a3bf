// How long the compiler itself takes. Run directly, this is the child process that builds and reports.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Project } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'
import { clamps, interpreter } from '../support/shapes.js'
import { largeProgram } from './large-program.js'
import { longProgram } from './long-program.js'
import { judge, median, millisecondsOf, printTable, scratchFolder } from './report.js'
import { hot65Path, toolsIn } from './tools.js'

const self = fileURLToPath(import.meta.url)
const timed = (count, work) => median(Array.from({ length: count }, () => millisecondsOf(work)))

const shapes = { clamps: { source: clamps, count: 60 }, interpreter: { source: interpreter, count: 25 } }

/** Each build is a new project with nothing cached. The larger program overflows memory, so its link stops early. */
function measureBuilds() {
  const build = (folder) => () => new Project(diskFiles, `${folder}/main.c`).build()
  const [small, large] = [20, 200].map((files) => build(scratchFolder(largeProgram(files))))
  if (!small().program) throw new Error('the program does not build')
  timed(5, small)
  const result = { small: timed(7, small), megabytes: process.resourceUsage().maxRSS / 1024 }
  const growth = {}
  for (const [name, { source, count }] of Object.entries(shapes)) {
    const [short, long] = [count, 10 * count].map((it) => build(scratchFolder({ 'main.c': source(it) })))
    timed(3, long)
    // In turns, so that both meet the machine in the same mood.
    const rounds = Array.from({ length: 7 }, () => [millisecondsOf(() => timed(10, short)) / 10, millisecondsOf(long)])
    growth[name] = [0, 1].map((side) => median(rounds.map((round) => round[side])))
  }
  console.log(JSON.stringify({ ...result, large: timed(3, large), growth }))
}

/** The milliseconds that each toolchain takes for a whole program, as a new process. */
function fromCommandLine(sources, rounds) {
  const { theirs, ours } = toolsIn(scratchFolder(sources))
  const units = Object.keys(sources).filter((name) => name.endsWith('.c'))
  return {
    theirs: timed(rounds, () => theirs(`cl65 -t c64 -Osir -o program ${units.join(' ')}`)),
    ours: timed(rounds, () => ours('build main.c -o program.prg')),
  }
}

export function run() {
  const first = {
    'many small functions': fromCommandLine(largeProgram(20), 7),
    'a few long functions': fromCommandLine(longProgram, 7),
    'the interpreter of 256 opcodes': fromCommandLine({ 'main.c': interpreter(256) }, 1),
  }
  const cc65 = first['many small functions'].theirs
  const ratioFor = (name) => first[name].ours / first[name].theirs
  const { small, large, megabytes, growth } = JSON.parse(execFileSync(process.execPath, [self], { encoding: 'utf8' }))
  const [node, version] = [
    ['-e', '0'],
    [hot65Path, '--version'],
  ].map((args) => timed(15, () => execFileSync(process.execPath, args)))
  printTable('Milliseconds, median', [
    ['cl65 -Osir, 5,000 lines', cc65.toFixed(0)],
    ['hot65, the same, cold build in a warm process', small.toFixed(0)],
    ['hot65, ten times the source', large.toFixed(0)],
    ...Object.entries(growth).map(([name, times]) => [
      `one function of ${name}, and ten times that`,
      times.map((it) => it.toFixed(0)).join(', '),
    ]),
    ...Object.entries(first).map(([name, { ours, theirs }]) => [
      `hot65 build and cl65, ${name}`,
      `${ours.toFixed(0)}, ${theirs.toFixed(0)}`,
    ]),
    ['node -e 0', node.toFixed(0)],
    ['hot65 --version', version.toFixed(0)],
  ])
  return [
    judge("build time over cl65's", small / cc65, '<=', 3),
    judge('peak megabytes of that process', megabytes, '<=', 300),
    judge('time for ten times the source, over that', large / small, '<=', 12),
    ...Object.entries(growth).map(([name, [short, long]]) =>
      judge(`time for ten times the ${name}, over that`, long / short, '<=', 11),
    ),
    judge('hot65 build over cl65, a few long functions', ratioFor('a few long functions'), '<=', 5),
    judge('cl65 over hot65 build, the interpreter', 1 / ratioFor('the interpreter of 256 opcodes'), '>=', 6),
    judge("hot65 --version over Node's own start", version / node, '<=', 2),
  ].every(Boolean)
}

if (process.argv[1] === self) measureBuilds()
