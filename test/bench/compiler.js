// How long the compiler itself takes. Run directly, this is the child process that builds and reports.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Project } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'
import { largeProgram } from './large-program.js'
import { judge, median, millisecondsOf, printTable, scratchFolder } from './report.js'
import { hot65Path, toolsIn } from './tools.js'

const self = fileURLToPath(import.meta.url)
const timed = (count, work) => median(Array.from({ length: count }, () => millisecondsOf(work)))

/** Each build is a new project with nothing cached. The larger program overflows memory, so its link stops early. */
function measureBuilds() {
  const build = (folder) => () => new Project(diskFiles, `${folder}/main.c`).build()
  const [small, large] = [20, 200].map((files) => build(scratchFolder(largeProgram(files))))
  if (!small().program) throw new Error('the program does not build')
  timed(5, small)
  const result = { small: timed(7, small), megabytes: process.resourceUsage().maxRSS / 1024 }
  console.log(JSON.stringify({ ...result, large: timed(3, large) }))
}

export function run() {
  const sources = largeProgram(20)
  const { theirs } = toolsIn(scratchFolder(sources))
  const cc65 = timed(7, () =>
    theirs(
      `cl65 -t c64 -Osir -o program ${Object.keys(sources)
        .filter((it) => it.endsWith('.c'))
        .join(' ')}`,
    ),
  )
  const { small, large, megabytes } = JSON.parse(execFileSync(process.execPath, [self], { encoding: 'utf8' }))
  const [node, version] = [
    ['-e', '0'],
    [hot65Path, '--version'],
  ].map((args) => timed(15, () => execFileSync(process.execPath, args)))
  printTable('Milliseconds, median', [
    ['cl65 -Osir, 5,000 lines', cc65.toFixed(0)],
    ['hot65, the same, cold build in a warm process', small.toFixed(0)],
    ['hot65, ten times the source', large.toFixed(0)],
    ['node -e 0', node.toFixed(0)],
    ['hot65 --version', version.toFixed(0)],
  ])
  return [
    judge("build time over cl65's", small / cc65, '<=', 3),
    judge('peak megabytes of that process', megabytes, '<=', 300),
    judge('time for ten times the source, over that', large / small, '<=', 12),
    judge("hot65 --version over Node's own start", version / node, '<=', 2),
  ].every(Boolean)
}

if (process.argv[1] === self) measureBuilds()
