import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'

const fixedImports = /^(?:import|export)( type )?(?:[^'\n]|\n(?=[ }]))*?(?:from |(?<=import ))'(.+?)'$/gm
const lazyImports = /\bimport\('(.+?)'\)/g

/** A package's source, by paths from its `src`. */
function sourceOf(name) {
  const root = fileURLToPath(new URL(`../packages/${name}/src/`, import.meta.url))
  const paths = readdirSync(root, { recursive: true }).map((path) => path.replaceAll('\\', '/'))
  const files = paths.filter((path) => /(?<!\.test)\.ts$/.test(path))
  const textOf = (file) => readFileSync(root + file, 'utf8')

  function importsOf(file) {
    const text = textOf(file)
    const fixed = [...text.matchAll(fixedImports)].map(([, type, specifier]) => ({ specifier, isType: Boolean(type) }))
    const lazy = [...text.matchAll(lazyImports)].map(([, specifier]) => ({ specifier, isType: false }))
    return [...fixed, ...lazy].map(({ specifier, isType }) => ({
      target: specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : specifier,
      isType,
    }))
  }

  /** What a file loads when it runs: an import of types alone loads nothing. */
  const loadsOf = (file) => importsOf(file).flatMap(({ target, isType }) => (isType ? [] : target))

  function loadedBy(...entries) {
    const loaded = new Set(entries)
    for (const file of loaded) if (files.includes(file)) for (const next of loadsOf(file)) loaded.add(next)
    return [...loaded]
  }

  return { files, textOf, importsOf, loadsOf, loadedBy }
}

const core = sourceOf('core')
const plugin = sourceOf('vite-plugin-6502')

/** The files that lie in `src` itself are the folder `.`. */
const folderOf = (file) => (file.includes('/') ? file.split('/')[0] : '.')

// Data flows one way. Each folder may load itself and what is listed here: a folder, one file, or a package.

const everywhere = ['source', 'isa']
/** The part of `project` that finds and reads what hot65 ships. */
const shipped = ['project/installation.ts', 'project/loaders.ts', 'project/paths.ts']
const stages = ['asm', 'c', 'codegen', 'ir', 'link', 'object', 'opt']
const tables = ['platforms', 'sources', 'containers']

const coreLayers = {
  source: [],
  isa: [],
  formats: ['fast-png', 'wavefile'],
  object: ['formats'],
  ir: [],
  c: ['ir', 'platforms', 'object/data-type.ts'],
  prog8: ['c', 'ir', 'platforms'],
  opt: ['ir', 'object/data-type.ts'],
  codegen: ['ir', 'opt', 'object'],
  asm: ['object', 'platforms'],
  link: ['object', 'formats'],
  grc: ['formats'],
  mmf: ['formats', 'fast-png'],
  listing: ['asm', 'object'],
  machine: ['formats'],
  platforms: ['machine', 'formats', 'containers/readers.ts', '../runtime/firmware'],
  containers: ['formats', 'link', 'object', 'platforms', ...shipped],
  sources: ['asm', 'c', 'prog8', 'grc', 'mmf', 'link', 'platforms', 'containers', ...shipped],
  project: [...stages, ...tables, 'formats'],
  disasm: ['formats', 'listing', 'machine', 'platforms', 'project/installation.ts', 'fast-png'],
  patch: ['formats', 'link', 'machine', 'object', 'opt'],
  debug: ['codegen', 'ir', 'link/debug-file.ts', 'machine', 'object', 'project/backend.ts'],
  api: [...stages, ...tables, 'project'],
  cli: [...stages, ...tables, 'project', 'debug', 'disasm', 'formats', 'grc', 'listing', 'machine', 'node', 'sucrase'],
  test: ['c', 'ir', 'platforms', 'sources', 'project', 'cli/config.ts', 'cli/disk.ts', 'node'],
  '.': ['api', ...tables, 'project', 'debug', 'link', 'listing', 'patch'],
}

const inNode = ['node', '@hot65/core', '@hot65/core/node']

const pluginLayers = {
  player: ['@hot65/core/systems', '@hot65/core/prebuilt', '@hot65/core/variables'],
  panel: ['player', 'hot', '@hot65/core/debug'],
  hot: ['player', 'panel', '@hot65/core/patch'],
  imports: [...inNode, '.', '@hot65/core/disasm'],
  serve: [...inNode, '.', 'imports', 'hot/messages.ts', '@hot65/core/disasm', '@hot65/core/served-files', 'vite'],
  '.': [...inNode, 'imports', 'serve', '@hot65/core/served-files', '@hot65/core/systems'],
}

/** The names by which a list of layers can allow `target`. */
function namesOf({ files }, target) {
  if (files.includes(target)) return [target, folderOf(target)]
  if (target.startsWith('node:')) return ['node']
  return target.startsWith('.') ? [posix.dirname(target)] : [target]
}

describe.each([
  ['core', core, coreLayers, everywhere],
  ['the plugin', plugin, pluginLayers, []],
])('in %s', (_, source, layers, common) => {
  test('every folder has its place among the layers', () => {
    expect([...new Set(source.files.map(folderOf))].sort()).toEqual(Object.keys(layers).sort())
  })

  test.each(Object.entries(layers))('%s loads only what lies below it', (folder, below) => {
    const allowed = [folder, ...common, ...below]
    const isWrong = (target) => !namesOf(source, target).some((name) => allowed.includes(name))
    const own = source.files.filter((file) => folderOf(file) === folder)
    const wrong = own.flatMap((file) =>
      source
        .loadsOf(file)
        .filter(isWrong)
        .map((target) => `${file} loads ${target}`),
    )
    expect(wrong).toEqual([])
  })
})

describe('general code knows no computer', () => {
  const computer =
    /^platforms\/(.+\/|commodore-facts|others)|^machine\/(commodore|chips|drive)\/|^@hot65\/core\/(machine|firmware)\/|runtime\/firmware\//
  const general = [
    ...core.files.filter((file) => !/^(platforms|machine)\//.test(file)).map((file) => [core, file]),
    ...core.files.filter((file) => /^machine\/(cpu\/)?[^/]+$/.test(file)).map((file) => [core, file]),
    ...plugin.files.map((file) => [plugin, file]),
  ]

  test('it imports none, not even as a type', () => {
    const wrong = general.flatMap(([source, file]) =>
      source.importsOf(file).flatMap(({ target }) => (computer.test(target) ? `${file} imports ${target}` : [])),
    )
    expect(wrong).toEqual([])
  })

  test('it names none', () => {
    const computers = new Set(core.files.flatMap((file) => /^platforms\/(.+?)\//.exec(file)?.[1] ?? []))
    const name = new RegExp(`'(${[...computers].join('|')})'|^ *(${[...computers].join('|')}):`, 'm')
    expect(general.flatMap(([source, file]) => (name.test(source.textOf(file)) ? file : [])).sort()).toEqual([
      // The tool and the language of GEOS's resources.
      'cli/commands/grc65.ts',
      // An example in a message.
      'cli/config.ts',
      'grc/parse.ts',
      // Prog8 calls its virtual registers `cx16` on every computer.
      'prog8/variables.ts',
      // Kinds of source that are for one computer.
      'sources/grc.ts',
      'sources/show.ts',
    ])
  })
})

test("core's index loads nothing of Node", () => {
  expect(core.loadedBy('index.ts').filter((file) => /^(node:|cli\/|test\/)/.test(file))).toEqual([])
})

test('the plugin for Rollup loads nothing of Vite', () => {
  expect(plugin.loadedBy('rollup.ts').filter((file) => /^(vite$|serve\/)/.test(file))).toEqual([])
})

test('the toolchain loads no machine', () => {
  const loaded = core.loadedBy('project/project.ts')
  expect(loaded.filter((file) => /^machine\/|^platforms\/.+\/(?!facts\.ts)/.test(file))).toEqual([])
})

test('the half of debugging that runs in the page loads nothing of the toolchain', () => {
  const outside = core.loadedBy('debug/index.ts').filter((file) => !/^(debug|machine|isa)\//.test(file))
  // A leaf: what the IR's operators mean, for values that are worked out from others.
  expect(outside).toEqual(['ir/values.ts'])
})

test('the machines, and the half of patching that runs beside them, load nothing of the toolchain', () => {
  const outside = core
    .loadedBy('platforms/systems.ts', 'platforms/prebuilt.ts', 'patch/live-program.ts', 'test/variables.ts')
    .filter((file) => !/^(machine|platforms|patch|formats|isa|\.\.\/runtime\/firmware)\/|^test\/variables/.test(file))
  // These are leaves: the table of readers, the types of data, what the operators of a relocation mean, lists and equality.
  expect(outside.sort()).toEqual([
    'containers/readers.ts',
    'object/data-type.ts',
    'object/operators.ts',
    'source/lists.ts',
    'source/same-data.ts',
  ])
})
