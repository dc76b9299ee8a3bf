// From a file's write to the patched machine, through the real dev server and Chromium.

import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { interpreter } from '../support/shapes.js'
import { heapMegabytes, whilePlaying } from './dev-server.js'
import { largeProgram } from './large-program.js'
import { longProgram } from './long-program.js'
import { judge, median, millisecondsOf, printTable, scratchFolder } from './report.js'

const edits = Number(process.env.HOT65_BENCH_EDITS ?? 1000)
/** Longer than the watcher takes to notice a second write. */
const pause = 90

/** Each has the file that is edited, and the text that an edit replaces. */
const programs = {
  'many small functions': {
    sources: largeProgram(20),
    file: 'part7.c',
    from: 'score += 2;',
    to: (count) => `score += ${count + 3};${' ++player_x;'.repeat(count % 5)}`,
  },
  'a few long functions': {
    sources: longProgram,
    file: 'main.c',
    from: '--item->count;',
    to: (count) => `item->count -= ${count + 2};${' ++session.level;'.repeat(count % 5)}`,
  },
}

function timeOfCc65({ sources, file }) {
  const cwd = scratchFolder(sources)
  const cl65 = (...args) => execFileSync('cl65', ['-t', 'c64', '-Osir', ...args], { cwd, stdio: 'pipe' })
  const units = Object.keys(sources).filter((name) => name.endsWith('.c'))
  cl65('-c', ...units)
  const others = units.filter((name) => name !== file).map((name) => name.replace(/c$/, 'o'))
  return median(Array.from({ length: 21 }, () => millisecondsOf(() => cl65('-o', 'game.prg', file, ...others))))
}

async function measure(program) {
  const { sources, file, from, to } = program
  const theirs = timeOfCc65(program)
  const times = []
  const heaps = []
  await whilePlaying(sources, async ({ save }) => {
    for (let count = 0; count < edits; count++) {
      await sleep(pause)
      times.push(await save(file, sources[file].replace(from, to(count))))
      if (count === Math.floor(edits / 10) || count === edits - 1) heaps.push(await heapMegabytes())
    }
  })
  return { lines: Object.values(sources).join('').split('\n').length, ours: median(times), theirs, heaps }
}

/** The longest wait for another request while the interpreter is edited, and how long each edit takes. */
function waitsDuringLongBuilds() {
  return whilePlaying({ 'main.c': interpreter(256) }, async ({ url, save }) => {
    const ask = async () => {
      const start = performance.now()
      await (await fetch(`${url}note.txt`)).text()
      return performance.now() - start
    }
    await ask()
    const waits = []
    const builds = []
    for (let step = 2; step < 5; step++) {
      const count = builds.length
      const saved = save('main.c', interpreter(256, step)).then((time) => builds.push(time))
      while (await Promise.race([saved, sleep(10)]).then(() => builds.length === count)) waits.push(await ask())
    }
    return { longest: Math.max(...waits), build: median(builds) }
  })
}

export async function run() {
  const names = Object.keys(programs)
  const results = []
  for (const name of names) results.push(await measure(programs[name]))
  const { longest, build } = await waitsDuringLongBuilds()
  const row = (title, figure) => [title, ...results.map(figure)]
  printTable(`${edits} edits to one function`, [
    ['', ...names],
    row('lines', ({ lines }) => lines),
    row('hot65, file write to patched machine, median ms', ({ ours }) => ours.toFixed(1)),
    row('cc65, recompile that file and relink, median ms', ({ theirs }) => theirs.toFixed(1)),
    row("the server's heap after a tenth of the edits, MB", ({ heaps }) => heaps[0].toFixed(1)),
    row("the server's heap after all, MB", ({ heaps }) => heaps[1].toFixed(1)),
  ])
  console.log(`An edit within the interpreter of 256 opcodes takes ${build.toFixed(0)} ms.`)
  return [
    ...results.flatMap(({ ours, theirs, heaps }, index) => [
      judge(`${names[index]}: write to patch, over cc65's time`, ours / theirs, '<=', 0.6),
      judge(`${names[index]}: the server's heap, last over first`, heaps[1] / heaps[0], '<=', 1.1),
    ]),
    judge('the longest wait for another request during those builds, in ms', longest, '<=', 50),
  ].every(Boolean)
}
