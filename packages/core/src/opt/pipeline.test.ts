import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const here = (name) => new URL(name, import.meta.url)
const imports = [...readFileSync(here('pipeline.ts'), 'utf8').matchAll(/^import \{([^}]+)\} from '\.\/(.+)\.ts'/gm)]
/** All else that the pipeline takes from this folder is a pass. */
const notPasses = ['noFacts', 'hidesControlFlow', 'covering', 'summarise', 'contactsOf']
const passes = imports.flatMap(([, names, file]) =>
  names
    .split(',')
    .map((name) => name.trim())
    .filter((name) => /^\w+$/.test(name) && !notPasses.includes(name))
    .map((name) => ({ name, file: `${file}.test.ts` })),
)

function isTested({ name, file }) {
  const text = existsSync(here(file)) ? readFileSync(here(file), 'utf8') : ''
  const code = text.replace(/^import [^']*'.*$/gm, '')
  return new RegExp(`\\b${name}\\b`).test(code) && code.includes('expect')
}

test('every pass of the pipeline has a test beside it', () => {
  expect(passes).toContainEqual({ name: 'simplify', file: 'simplify.test.ts' })
  expect(passes.filter((pass) => !isTested(pass))).toEqual([])
})
