import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import * as rolldown from 'rolldown'
import * as rollup from 'rollup'
import vitePlugin from 'vite-plugin-6502'
import hot65 from 'vite-plugin-6502/rollup'
import { describe, expect, test, vi } from 'vitest'
import { edit, openPage, workspace } from '../support/browser.ts'
import { installedPlugin, scratchTree } from '../support/projects.ts'
import { diskSize, expectHumming, humming, inPage, otherSources, serveFolder, sizesOfUrls } from './fixtures.ts'

const bundlers = {
  Rollup: { bundle: rollup.rollup, watch: rollup.watch },
  Rolldown: { bundle: rolldown.rolldown, watch: rolldown.watch },
}

/** A folder that is the working directory until the test finishes. */
function project(context, tree) {
  const root = scratchTree(context, {
    'package.json': '{ "type": "module" }',
    'node_modules/vite-plugin-6502': installedPlugin,
    ...tree,
  })
  const before = process.cwd()
  process.chdir(root)
  context.onTestFinished(() => process.chdir(before))
  return root
}

const soon = (check) => vi.waitFor(check, { timeout: 20_000 })

describe.for(Object.keys(bundlers))('under %s', (name) => {
  const { bundle, watch } = bundlers[name]

  /** Gives what the bundler would print. */
  async function build(plugin, ...outputs) {
    const logs = []
    // Rolldown remarks on a busy machine, and on any `import.meta` in a classic script.
    const remarks = ['PLUGIN_TIMINGS', 'EMPTY_IMPORT_META']
    const onLog = (level, { code, message }) => !remarks.includes(code) && logs.push(`${level}: ${message}`)
    const built = await bundle({ input: 'main.js', plugins: [plugin], onLog })
    for (const output of outputs.length > 0 ? outputs : [{}]) await built.write({ dir: 'dist', ...output })
    await built.close()
    return logs
  }

  test('a program is built, and runs with sound from a module or a classic script', async (context) => {
    const root = project(context, {
      'main.c': humming(7),
      'main.js': `import { mount } from 'vite-plugin-6502/player'
        import game from './main.c?prg'
        import disk from './main.c?d64&url'
        window.urls = [disk, new URL('./main.c?d64', import.meta.url)]
        mount(document.querySelector('div'), game).then((player) => { window.player = player })`,
      'es.html': '<div></div><script type="module" src="./es/main.js"></script>',
      'iife.html': '<div></div><script src="./iife/main.js"></script>',
    })
    const logs = await build(hot65(), { dir: 'es' }, { dir: 'iife', format: 'iife' })
    expect(logs.filter((log) => !/^info: .*main\.c \(c64\)\n.*bytes/.test(log))).toEqual([])
    const url = await serveFolder(context, root)
    const { page, errors } = await openPage(context)
    for (const format of ['es', 'iife']) {
      await expectHumming(page, `${url}${format}.html`, 7)
      expect(await page.evaluate(sizesOfUrls)).toEqual([diskSize, diskSize])
    }
    expect(errors).toEqual([])
  })

  test('the player goes into one file where the output must be one', async (context) => {
    const root = project(context, { 'main.js': "export { mount } from 'vite-plugin-6502/player'" })
    await build(hot65(), { dir: undefined, file: 'one/main.js' }, { dir: 'umd', format: 'umd', name: 'game' })
    for (const folder of ['one', 'umd']) expect(readdirSync(`${root}/${folder}`)).toEqual(['assets', 'main.js'])
  })

  test('a page that imports one machine can await another at its top level', async (context) => {
    const root = project(context, {
      'main.c': 'int main(void) { for (;;) *(volatile char *)0xB00 = 7; }',
      'main.js': `import { mount } from 'vite-plugin-6502/player'
        import game from './main.c?prg'
        import url from './main.c?prg&target=c128&url'
        const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer())
        window.player = await mount(document.querySelector('div'), { ...game, target: 'c128', bytes })`,
      'index.html': '<div></div><script type="module" src="./dist/main.js"></script>',
    })
    await build(hot65())
    const { page, errors } = await openPage(context)
    await page.goto(`${await serveFolder(context, root)}index.html`)
    await inPage(page, 'window.player?.machine.peek(0xb00)').toBe(7)
    expect(errors).toEqual([])
  })

  test('every kind of import works, in a folder with # in its name', async (context) => {
    const sources = {
      ...otherSources,
      'main.c': 'int main(void) { return 0; }\n',
      'old.prg': Uint8Array.of(0x00, 0xc0, 0x60),
      'my.cfg': 'MEMORY { RAM: start = 7, size = 9; } SEGMENTS { CODE: load = RAM; }',
    }
    const imports = {
      'main.c': { format: 'prg', target: 'c64' },
      'main.c?crt': { format: 'crt' },
      'main.c?prg&target=cx16': { target: 'cx16' },
      'fast.s?bin&cfg=./my.cfg': { loadAddress: 7 },
      'hello.p8': { name: 'hello' },
      'intro.mmf': { name: 'intro' },
      'old.prg': { loadAddress: 0xc000 },
      'old.prg?disasm': { source: expect.stringContaining('rts') },
      'my.cfg': { memory: { RAM: { start: 7 } } },
      'app.grc': { header: { author: 'nobody' } },
      'fast.s?html': expect.stringContaining('_main'),
      'fast.s?html&url': expect.stringMatching(/^file:.*\/dist\/assets\/.*\.html$/),
    }
    const root = project(context, {
      ...Object.fromEntries(Object.entries(sources).map(([path, content]) => [`c#/${path}`, content])),
      'main.js': `${Object.keys(imports)
        .map((path, n) => `import m${n} from './c#/${path}'`)
        .join('\n')}
        const all = [${Object.keys(imports).map((_, n) => `m${n}`)}]
        console.log(JSON.stringify(all, (key, value) => (key === 'bytes' ? undefined : value)))`,
    })
    await build(hot65())
    expect(JSON.parse(execFileSync('node', [`${root}/dist/main.js`]))).toMatchObject(Object.values(imports))
  })

  test('emit writes what hot65 build does, from the same hot65.config.js', async (context) => {
    const root = project(context, {
      'hot65.config.js': "export default { emit: ['prg', 'lbl'], programs: { 'src/a.c': { define: { LIVES: 3 } } } }",
      'src/a.c': '#include <stdio.h>\nint main(void) { return printf(__FILE__ " %d", LIVES); }\n',
      'main.js': "export { default } from './src/a.c?prg'",
    })
    await build(hot65())
    expect(readdirSync(`${root}/dist`)).toEqual(['a.lbl', 'a.prg', 'main.js'])
    execFileSync('node', [`${workspace}packages/core/bin/hot65.js`, 'build', 'src/a.c', '-o', 'a.prg'])
    expect(readFileSync(`${root}/dist/a.prg`)).toEqual(readFileSync(`${root}/a.prg`))
    await build(vitePlugin(), { dir: 'other' })
    expect(readFileSync(`${root}/other/a.prg`)).toEqual(readFileSync(`${root}/a.prg`))
  })

  test('an error has its position', async (context) => {
    project(context, { 'main.js': "import './a.c?prg'", 'a.c': 'int main(void) {\n  return lives;\n}\n' })
    await expect(build(hot65())).rejects.toThrow(/lives[\s\S]*a\.c:2:10/)
  })

  test('watch mode follows an include, a file that was missing, and hot65.config.js', async (context) => {
    const root = project(context, {
      'main.js': "export { default } from './a.s?bin&cfg=./a.cfg'",
      'a.cfg': 'MEMORY { RAM: start = 7, size = 9, file = %O; } SEGMENTS { CODE: load = RAM; }',
      'a.s': '.include "value.inc"\n.byte VALUE\n',
      'value.inc': 'VALUE = 1\n',
    })
    const plugins = [hot65({ emit: ['bin'] })]
    const watcher = watch({ input: 'main.js', plugins, output: { dir: 'dist' }, onLog() {} })
    context.onTestFinished(() => watcher.close())
    const errors = []
    watcher.on('event', ({ error }) => void (error && errors.push(error.message)))
    const value = () => existsSync(`${root}/dist/a.bin`) && readFileSync(`${root}/dist/a.bin`)[0]
    /** A watcher takes a moment to start on a file, so the save is repeated until it has an effect. */
    const saveUntil = (path, text, check) =>
      vi.waitFor(
        () => {
          writeFileSync(`${root}/${path}`, text)
          check()
        },
        { timeout: 20_000, interval: 300 },
      )
    await soon(() => expect(value()).toBe(1))
    await saveUntil('value.inc', 'VALUE = 2\n', () => expect(value()).toBe(2))
    edit(`${root}/a.s`, 'value.inc', 'new.inc')
    await soon(() => expect(errors.join()).toContain('new.inc'))
    await saveUntil('new.inc', '.ifndef VALUE\nVALUE = 3\n.endif\n', () => expect(value()).toBe(3))
    const config = "export default { programs: { 'a.s': { define: { VALUE: 4 } } } }"
    await saveUntil('hot65.config.js', config, () => expect(value()).toBe(4))
  })
})
