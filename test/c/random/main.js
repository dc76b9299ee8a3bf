/**
 * `node test/c/random/main.js FIRST LAST` checks a range of seeds, after `npm run build`. One in eight also goes
 * through gcc, where it is installed, and the IR verifier. `node test/c/random/main.js SEED` prints that program.
 */
import { spawnSync } from 'node:child_process'
import { disagreements } from './compare.js'
import { generate } from './generate.js'

const [first, last] = process.argv.slice(2).map(Number)
if (last === undefined) process.stdout.write(generate(first))
else {
  const hasGcc = spawnSync('gcc', ['--version']).status === 0
  let failures = 0
  for (let seed = first; seed <= last; seed++) {
    const found = disagreements(generate(seed), seed % 8 === 0 ? { withGcc: hasGcc } : { observer: () => {} })
    if (found.length > 0) console.log(`seed ${seed}: ${found.join('; ')}`)
    failures += +(found.length > 0)
    if (seed % 100 === 0 || seed === last) console.log(`${seed - first + 1} programs, ${failures} wrong`)
  }
  process.exitCode = +(failures > 0)
}
