/** What a release exported stays exported. Names are added to `released-names.json` at a release, and never taken out. */
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { dispatch } from '../../packages/core/dist/cli/dispatch.js'
import { workspace } from '../support/browser.ts'
import { scratchTree, writeTree } from '../support/projects.ts'

const { modules, commands } = JSON.parse(readFileSync(new URL('released-names.json', import.meta.url), 'utf8'))
const linkTo = (path) => ({ link: workspace + path })

/** Each gives a folder in which the entry points can be imported, under their names in that install. */
const installs = {
  'the three packages': {
    key: 'name',
    make: (context) =>
      scratchTree(context, {
        'package.json': '{ "type": "module" }',
        'node_modules/@hot65/core': linkTo('packages/core'),
        'node_modules/vite-plugin-6502': linkTo('packages/vite-plugin-6502'),
        'node_modules/unplugin-o65': linkTo('packages/unplugin-o65'),
        'node_modules/@types': linkTo('node_modules/@types'),
      }),
  },
  'the one package': {
    key: 'inOnePackage',
    make(context) {
      const folder = scratchTree(context, {
        'package.json': '{ "type": "module" }',
        'node_modules/hot65/packages': linkTo('packages'),
        'node_modules/hot65/node_modules': linkTo('node_modules'),
        'node_modules/@types': linkTo('node_modules/@types'),
      })
      const installed = `${folder}/node_modules/hot65/`
      for (const part of ['package.json', 'scripts']) cpSync(workspace + part, installed + part, { recursive: true })
      execFileSync(process.execPath, [`${installed}scripts/assemble.js`])
      return folder
    },
  },
}

/** Source that names all that `specifier` exported, or each kind of import that it gave a type. */
function consumerOf(specifier, { values = [], types = [], patterns }) {
  if (patterns) {
    const imports = patterns.map((it, index) => `export { default as import${index} } from '${it.replace('*', './a')}'`)
    return [`/// <reference types="${specifier}" />`, ...imports].join('\n')
  }
  return `export { ${[...values, ...types.map((name) => `type ${name}`)].join(', ')} } from '${specifier}'`
}

test.for(Object.keys(installs))('every released value and type is still exported from %s', (install, context) => {
  const { key, make } = installs[install]
  const folder = make(context)
  const compilerOptions = { module: 'preserve', strict: true, noEmit: true, skipLibCheck: true, types: ['node'] }
  const withValues = modules.filter(({ values }) => values)
  writeTree(folder, {
    ...Object.fromEntries(modules.map((it, index) => [`consumer/${index}.ts`, consumerOf(it[key], it)])),
    'consumer/tsconfig.json': JSON.stringify({ compilerOptions }),
    // Node refuses to link an import of a name that is not there.
    'values.js': withValues.map((it) => `import { ${aliased(it)} } from '${it[key]}'`).join('\n'),
  })
  const run = (command, ...args) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8' })
    return { status, output: stdout + stderr }
  }
  expect(run(process.execPath, 'values.js')).toEqual({ status: 0, output: '' })
  expect(run(`${workspace}node_modules/.bin/tsc`, '-p', 'consumer')).toEqual({ status: 0, output: '' })
})

function aliased(module) {
  return module.values.map((name) => `${name} as ${name}${modules.indexOf(module)}`).join(', ')
}

async function said(...args) {
  let text = ''
  const add = (more) => {
    text += more
  }
  const status = await dispatch(args, { out: add, error: add })
  return { status, text }
}

const wordsOf = (list = '') => list.split(' ').filter(Boolean)

test.each(Object.keys(commands))('hot65 %s still has its flags', async (command) => {
  const { switches, withValue, operations } = commands[command]
  expect((await said('--help')).text).toMatch(new RegExp(`^ +${command} `, 'm'))
  for (const flag of wordsOf(switches)) {
    // It either answers at once, or goes on to the next argument.
    const { status, text } = await said(command, flag, '--no-such-flag')
    if (status !== 0) expect(text, flag).toContain("unknown option '--no-such-flag'")
  }
  for (const flag of wordsOf(withValue)) {
    const { text } = await said(command, flag)
    expect(text, flag).toMatch(/needs an? |argument missing|takes a /)
  }
  for (const operation of wordsOf(operations)) {
    const { text } = await said(command, operation, 'no-such.lib', 'no-such.o')
    expect(text, operation).toMatch(/no-such\.(lib|o)/)
  }
})
