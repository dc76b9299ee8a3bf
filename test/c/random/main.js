/**
 * `node test/c/random/main.js FIRST LAST` checks a range of seeds, after `npm run build`: each through the interpreter,
 * gcc, and one of the back end's modes in turn, verified after every pass.
 * `node test/c/random/main.js SEED` prints that program. With `--open-order` first, both take the programs of
 * `open-order.js`, and cc65 stands in for gcc.
 */
import { modes } from '../toolchain.js'
import { disagreements, native, underCc65 } from './compare.js'
import { generate as generateDefined } from './generate.js'
import { generateOpenOrder } from './open-order.js'

const batch = 100
const names = Object.keys(modes)
const isOpen = process.argv[2] === '--open-order'
const generate = isOpen ? generateOpenOrder : generateDefined
const [first, last] = process.argv.slice(isOpen ? 3 : 2).map(Number)
if (last === undefined) process.stdout.write(generate(first))
let failures = 0
for (let start = first; start <= last; start += batch) {
  const seeds = Array.from({ length: Math.min(batch, last + 1 - start) }, (_, index) => start + index)
  const texts = seeds.map((seed) => generate(seed))
  const results = isOpen ? texts.map(underCc65) : native(...texts)
  for (const [index, seed] of seeds.entries()) {
    const modeNames = [names[seed % names.length]]
    const others = { [isOpen ? 'cc65' : 'gcc']: results[index] ?? Number.NaN }
    const found = disagreements(texts[index], { others, modeNames })
    if (found.length > 0) console.log(`seed ${seed}: ${found.join('; ')}`)
    failures += +(found.length > 0)
  }
  console.log(`${seeds.at(-1) - first + 1} programs, ${failures} wrong`)
}
process.exitCode = +(failures > 0)
