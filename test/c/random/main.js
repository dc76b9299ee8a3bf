/**
 * `node test/c/random/main.js FIRST LAST` checks a range of seeds, after `npm run build`: each through the interpreter,
 * gcc, and one of the back end's modes in turn, verified after every pass.
 * `node test/c/random/main.js SEED` prints that program.
 */
import { modes } from '../toolchain.js'
import { disagreements, native } from './compare.js'
import { generate } from './generate.js'

const batch = 100
const names = Object.keys(modes)
const [first, last] = process.argv.slice(2).map(Number)
if (last === undefined) process.stdout.write(generate(first))
let failures = 0
for (let start = first; start <= last; start += batch) {
  const seeds = Array.from({ length: Math.min(batch, last + 1 - start) }, (_, index) => start + index)
  const texts = seeds.map((seed) => generate(seed))
  const results = native(...texts)
  for (const [index, seed] of seeds.entries()) {
    const modeNames = [names[seed % names.length]]
    const found = disagreements(texts[index], { underGcc: results[index] ?? Number.NaN, modeNames })
    if (found.length > 0) console.log(`seed ${seed}: ${found.join('; ')}`)
    failures += +(found.length > 0)
  }
  console.log(`${seeds.at(-1) - first + 1} programs, ${failures} wrong`)
}
process.exitCode = +(failures > 0)
