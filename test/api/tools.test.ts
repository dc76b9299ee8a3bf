import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { assemble, compile, formatDiagnostic, layeredFiles, link, memoryFiles, Project, targetNames } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'
import { loadRuntime } from '@hot65/core/runtime'
import { describe, expect, test } from 'vitest'
import { targets } from '../../packages/core/dist/platforms/table.js'
import { homeOf } from '../../packages/core/dist/project/installation.js'
import { finish, load } from '../c/toolchain.js'
import { listingsForPackages, listingsIn } from '../install/checks.ts'
import { workspace } from '../support/browser.ts'

const report = ({ diagnostics }) => diagnostics.map((it) => formatDiagnostic(it)).join('\n')
const textOf = (bytes) => new TextDecoder().decode(bytes)

const examples = { ...listingsForPackages('docs/api.md'), ...listingsIn('packages/core/README.md') }

test.each(Object.entries(examples))("the manual's %s prints what it says", (_, code) => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: `${workspace}test` })
  const promised = [...code.matchAll(/\/\/ prints (.*)/g)].map(([, text]) => text)
  expect(promised).not.toEqual([])
  for (const text of promised) expect(String(output)).toContain(text)
})

describe('the steps', () => {
  test('C with a header of its own and a macro, and assembly, link into a program that runs', async () => {
    const own = memoryFiles({ 'src/near.h': '#define NEAR 30', 'inc/far.h': 'char two(void);', 'inc/two.inc': 'N = 2' })
    const shared = { target: 'sim6502', files: layeredFiles(own, await loadRuntime('sim6502')) }
    const text = `#include <string.h>\n#include "near.h"\n#include <far.h>
      int main(void) { return NEAR + strlen(WORD) + two(); }`
    const main = compile(text, { ...shared, path: 'src/a.c', include: ['inc'], define: { WORD: '"abcdefghij"' } })
    const two = assemble('.include "two.inc"\n.export _two\n_two: lda #N\nldx #0\nrts', { ...shared, include: ['inc'] })
    expect(report(main) + report(two)).toBe('')
    expect(main.paths).toContain('src/near.h')
    expect(finish(load(link([main.object, two.object], shared).program))).toBe(42)
  })

  test('assembly and a cfg as text need no files at all', () => {
    const { object } = assemble('start: jmp start', { target: 'none' })
    const cfgText = 'MEMORY { ROM: start = $F000, size = 16, file = %O; } SEGMENTS { CODE: load = ROM; }'
    expect([...link([object], { target: 'none', cfgText }).program.bytes]).toEqual([0x4c, 0x00, 0xf0])
  })

  test('the goal of optimisation changes the code', () => {
    const assemblyFor = (optimise) => compile('int f(int n) { return n * 40; }', { optimise }).assembly
    expect(assemblyFor('speed')).not.toBe(assemblyFor('size'))
  })

  test('a mistake in a source gives its place, and no object', () => {
    const results = [compile('int a = ;'), assemble('nop\nlda (1,y)', { path: 'x.s' })]
    expect(results.map(({ object }) => object)).toEqual([undefined, undefined])
    expect(results.map(report).join()).toMatch(/main\.c:1:9[\s\S]*x\.s:2:/)
    expect(results.map(report).join()).not.toContain('loadRuntime')
  })

  test('a step that misses the runtime says how to get it', async () => {
    expect(report(compile('#include <stdio.h>'))).toContain("await loadRuntime('c64')")
    const { object } = compile('int main(void) { return 0; }', { target: 'c128' })
    const files = await loadRuntime('c64')
    expect(report(link([object], { target: 'c128', files }))).toContain("await loadRuntime('c128')")
    expect(report(compile('#include <absent.h>', { files }))).not.toContain('loadRuntime')
  })

  test('bytes that are no object, and a format that the target lacks, are errors', () => {
    expect(report(link([Uint8Array.of(1, 2, 3)], { files: diskFiles }))).toMatch(/^error: .*main\.o/)
    const { object } = compile('int main(void) { return 0; }')
    expect(report(link([object], { files: diskFiles, format: 'tape' }))).toMatch(/^error: .*tape/)
  })

  test.each([
    [() => compile('', { optimize: 'size' }), "unknown option 'optimize'; did you mean 'optimise'?"],
    [() => compile('', { optimise: 3 }), "'none', 'speed' or 'size', not '3'"],
    [() => compile('', { target: 'c46' }), "unknown target 'c46'"],
    [() => compile('', { files: { 'a.h': '' } }), "the option 'files' takes a Files"],
    [() => compile('', { path: 'a.s' }), "'a.s' is not a name for this kind of source"],
    [() => compile(undefined), 'the source must be text or a Uint8Array'],
    [() => assemble('', { define: { A: 'b' } }), 'the symbol A must be defined as a whole number'],
    [() => link([]), 'link needs an array of objects'],
    [() => link([compile('?').object]), 'input 1 is not a Uint8Array'],
  ])('mistaken call %# is thrown', (call, message) => {
    expect(call).toThrow(message)
  })
})

describe('the runtime in memory', () => {
  const hello = memoryFiles({ 'main.c': '#include <string.h>\nchar s[9]; int main(void) { return strlen(s); }' })
  const withLibrary = targetNames.filter((name) => targets.get(name).libraryFolders.length > 0)
  const outcome = ({ program, diagnostics }) => [program && Buffer.from(program.bytes).toString('hex'), diagnostics]

  test.each(withLibrary)('builds each container of %s as the one on the disk does', async (target) => {
    const header = 'HEADER APPLICATION "a" "a" "V1.0" { date 99 1 1 0 0 }'
    const own = layeredFiles(hello, memoryFiles({ 'a.grc': header }))
    const options = { target, sources: target === 'geos-cbm' ? ['a.grc'] : [] }
    const inMemory = new Project(layeredFiles(own, await loadRuntime(target)), 'main.c', options)
    const onDisk = new Project(layeredFiles(own, diskFiles), 'main.c', options)
    expect(report(inMemory.build())).toBe('')
    for (const format of onDisk.build().formats)
      expect(outcome(inMemory.build(format))).toEqual(outcome(onDisk.build(format)))
  })

  test('builds Prog8, whose library is source', async () => {
    const text = '%import textio\nmain {\n sub start() {\n txt.print("hi")\n }\n}\n'
    const build = new Project(layeredFiles(memoryFiles({ 'a.p8': text }), await loadRuntime()), 'a.p8').build()
    expect([report(build), build.program?.format]).toEqual(['', 'prg'])
  })

  test('refuses a target that there is not', async () => {
    await expect(loadRuntime('c46')).rejects.toThrow("unknown target 'c46'")
  })

  test('is under 400 KB for one target', () => {
    const sizeOf = (name) => readFileSync(`${workspace}packages/core/dist/packed/${name}.js`).length
    for (const target of withLibrary) expect(sizeOf('common') + sizeOf(target)).toBeLessThan(400_000)
  })

  test.each([
    ['file:///home/a%20b/core/dist/project/installation.js', '/home/a b/core'],
    ['file:///C:/core/dist/project/installation.js', 'C:/core'],
    ['file:///page.html', '/hot65'],
    ['file:///C:/page.html', '/hot65'],
    ['https://example.com/assets/index.js', '/hot65'],
    ['blob:null/1234', '/hot65'],
    ['data:text/javascript,1%2', '/hot65'],
    [undefined, '/hot65'],
  ])('for code at %s, has its home at %s', (url, home) => {
    expect(homeOf(url)).toBe(home)
  })
})

describe('files', () => {
  test('in memory are found however the path is spelled', () => {
    const files = memoryFiles({ './src/a.c': 'a', 'b.c': 'b' })
    expect(['src/a.c', 'src/../b.c', 'a.c'].map((path) => textOf(files.read(path)))).toEqual(['a', 'b', ''])
    expect([files.list('.'), files.list('./src/')]).toEqual([['src', 'b.c'], ['a.c']])
  })

  test('in layers come from the first that has them, even if empty', () => {
    const files = layeredFiles(memoryFiles({ a: '', b: 'top' }), memoryFiles({ a: 'under', b: 'under', c: 'under' }))
    expect(['a', 'b', 'c'].map((path) => textOf(files.read(path)))).toEqual(['', 'top', 'under'])
    expect(files.list('.')).toEqual(['a', 'b', 'c'])
  })
})
