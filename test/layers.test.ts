import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const source = fileURLToPath(new URL('../packages/core/src', import.meta.url))
const files = readdirSync(source, { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name))
const folderOf = (file) => file.split('/')[0]

/** What a file loads when it runs: an import of types alone loads nothing. */
function importsOf(file) {
  const text = readFileSync(join(source, file), 'utf8')
  const specifiers = [
    ...text.matchAll(/^(?:import|export)(?! type )(?:[^'\n]|\n(?=[ }]))*? from '(.+?)'|import\('(.+?)'\)/gm),
  ]
  return specifiers.map(([, fixed, lazy = fixed]) =>
    lazy.startsWith('.') ? relative(source, join(source, dirname(file), lazy)) : lazy,
  )
}

function loadedBy(...entries) {
  const loaded = new Set(entries)
  for (const file of loaded) if (files.includes(file)) for (const next of importsOf(file)) loaded.add(next)
  return [...loaded]
}

/** Data flows one way. Each folder may load these, besides `source`, `isa` and itself. */
const below = {
  source: [],
  isa: [],

  formats: ['fast-png', 'wavefile'],
  object: ['formats'],
  ir: [],
  c: ['ir', 'platforms'],
  opt: ['ir'],
  codegen: ['ir', 'opt', 'object'],
  grc: ['formats'],
  asm: ['object', 'platforms'],
  link: ['object', 'formats'],
  machine: ['formats'],
}

test.each(Object.entries(below))('%s loads only what lies below it', (folder, allowed) => {
  const own = files.filter((file) => folderOf(file) === folder)
  expect(own).not.toEqual([])
  const wrong = (target) => ![folder, 'source', 'isa', ...allowed].includes(folderOf(target))
  expect(
    own.flatMap((file) =>
      importsOf(file)
        .filter(wrong)
        .map((target) => `${file} loads ${target}`),
    ),
  ).toEqual([])
})

// `test` is the API for users' tests, which finds their sources on the disk.
test('only the command line and the test API touch Node', () => {
  const usesNode = files.filter((file) => importsOf(file).some((target) => target.startsWith('node:')))
  expect(new Set(usesNode.map(folderOf))).toEqual(new Set(['cli', 'test']))
  expect(loadedBy('index.ts').filter((file) => /^(node:|cli\/)/.test(file))).toEqual([])
})

test('the half of debugging that runs in the page loads nothing of the toolchain', () => {
  const outside = loadedBy('debug/index.ts').filter((file) => !/^(debug|machine|isa)\//.test(file))
  // A leaf: what the IR's operators mean, for values that are worked out from others.
  expect(outside).toEqual(['ir/values.ts'])
})

test('the machine, and the half of patching that runs beside it, load nothing of the toolchain', () => {
  const outside = loadedBy(
    'platforms/c64/c64.ts',
    'platforms/c128/c128.ts',
    'patch/live-program.ts',
    'test/variables.ts',
  ).filter((file) => !/^(machine|platforms|patch|formats|isa)\/|^test\/variables/.test(file))
  // These are leaves: what the operators of a relocation mean, ranges of addresses, and equality.
  expect(outside.sort()).toEqual(['object/operators.ts', 'source/ranges.ts', 'source/same-data.ts'])
})
