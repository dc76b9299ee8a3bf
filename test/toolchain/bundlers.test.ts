import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { build as esbuild } from 'esbuild'
import { rollup } from 'rollup'
import o65 from 'unplugin-o65'
import { createServer, build as vite } from 'vite'
import hot65 from 'vite-plugin-6502'
import { expect, test } from 'vitest'
import webpack from 'webpack'
import { workshop } from './workshop.ts'

const project = {
  'package.json': '{ "type": "module" }',
  'step.inc': 'STEP = 5\n',
  'add.s': `
    .include "step.inc"
    .import finish
    .export add
    add: clc
      adc amount
      jmp finish
    .data
    amount: .byte STEP\n`,
  'triple.c': 'extern int add(int); static int factor = 3; int triple(int n) { factor *= n; return add(factor); }\n',
  'seven.s': 'lda seven\nrts\nseven: .byte 7\n',
  'main.js': `import add from './add.s?o65'
import seven from './seven.o65'
import triple from './triple.c?o65'
// new URL('./absent.s?o65', import.meta.url)
const asset = new URL('./add.s?o65', import.meta.url)
const first = add.relocate(0x3001, { finish: 0xfff9 })
const second = triple.relocate(0x40f7, { _add: first.exports.add }, { zeroPage: 0x40 })
const parts = [first, second, seven.relocate(0x5080)].map(({ addresses, bytes }) => [addresses.text, [...bytes]])
console.log(JSON.stringify({ parts, entry: second.exports._triple, imports: add.imports, asset: asset.href }))\n`,
}

/** Each writes out/main.js, as a module, with a source map. */
const bundlers = {
  // The plugin for programs is there too, and must leave these imports alone.
  vite: (root) =>
    vite({
      root,
      base: './',
      logLevel: 'silent',
      plugins: [hot65(), o65.vite()],
      build: {
        outDir: 'out',
        sourcemap: true,
        minify: false,
        assetsInlineLimit: 0,
        modulePreload: false,
        rollupOptions: { input: `${root}/main.js`, output: { entryFileNames: 'main.js' } },
      },
    }),
  rollup: async (root) =>
    (await rollup({ input: `${root}/main.js`, plugins: [o65.rollup()] })).write({
      dir: `${root}/out`,
      sourcemap: true,
    }),
  webpack: (root) =>
    new Promise((resolve, reject) => {
      const output = { path: `${root}/out`, filename: 'main.js', module: true }
      const config = {
        context: root,
        entry: './main.js',
        mode: 'none',
        devtool: 'source-map',
        target: 'es2022',
        output,
        experiments: { outputModule: true },
        plugins: [o65.webpack()],
      }
      webpack(config, (error, stats) =>
        error || stats.hasErrors() ? reject(error ?? new Error(stats.toString())) : resolve(stats),
      )
    }),
  esbuild: (root) =>
    esbuild({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      bundle: true,
      format: 'esm',
      outdir: 'out',
      sourcemap: true,
      logLevel: 'silent',
      plugins: [o65.esbuild()],
    }),
}

test.for(Object.keys(bundlers))('%s bundles modules whose relocated code runs', async (name, context) => {
  const { ours, attempt, folder, text } = workshop(context, project)
  await ours('cl65 -t none --module ~seven.s -o ~seven.o65')
  await bundlers[name](folder)
  const { parts, entry, imports, asset } = JSON.parse(
    execFileSync(process.execPath, [`${folder}/out/main.js`], { encoding: 'utf8' }),
  )
  expect(imports).toEqual(['finish'])

  // exit(add(3 * seven())), in a sim65 file that loads at $0200.
  const memory = new Uint8Array(0x6000)
  for (const [address, bytes] of parts) memory.set(bytes, address)
  memory.set([0xa9, 0x70, 0x85, 0x41, 0x20, 0x80, 0x50, 0xa2, 0x00, 0x20, entry & 0xff, entry >> 8], 0x200)
  writeFileSync(
    `${folder}/run`,
    Uint8Array.of(...Buffer.from('sim65'), 2, 0, 0x40, 0, 2, 0, 2, ...memory.subarray(0x200)),
  )
  expect(await attempt('sim65 -x 100000 ~run')).toMatchObject({ status: 26, error: '' })

  expect(asset).toMatch(/\/out\/.*add.*\.o65$/)
  expect(readFileSync(new URL(asset)).subarray(2, 5).toString()).toBe('o65')
  const lines = text('out/main.js').split('\n')
  const line = lines.findIndex((it) => it.includes('console.log'))
  const origin = new SourceMap(JSON.parse(text('out/main.js.map'))).findEntry(line, lines[line].indexOf('console'))
  expect([origin.originalSource, origin.originalLine]).toEqual([expect.stringMatching(/main\.js$/), 8])
})

test.for(Object.keys(bundlers))('%s shows why a file or a source is not a module', async (name, context) => {
  const faults = {
    './a.o65': 'a.o65 is not an o65 file',
    './b.o65': 'b.o65 is damaged: it ends too soon',
    './c.s?o65': "'nowhere' is not defined",
  }
  for (const [specifier, message] of Object.entries(faults)) {
    const { folder } = workshop(context, {
      'a.o65': 'text',
      'b.o65': '\x01\0o65\0\0\0\0',
      'c.s': 'jmp nowhere',
      'main.js': `import it from '${specifier}'\nconsole.log(it)`,
    })
    await expect(bundlers[name](folder)).rejects.toThrow(message)
    expect(readdirSync(folder, { recursive: true }).filter((file) => /^out.*o65$/.test(file))).toEqual([])
  }
})

test("Vite's dev server follows an included file, and keeps to server.fs", async (context) => {
  const { folder } = workshop(context, project)
  const outside = workshop(context, { 'other.s': 'rts' }).folder
  const server = await createServer({
    root: folder,
    logLevel: 'silent',
    plugins: [hot65(), o65.vite()],
    server: { middlewareMode: true, ws: false, fs: { allow: [folder] } },
  })
  context.onTestFinished(() => server.close())
  const data = async () => [...(await server.ssrLoadModule(`${folder}/add.s?o65`)).default.segments.data.bytes]
  expect(await data()).toEqual([5])
  await expect
    .poll(
      async () => {
        writeFileSync(`${folder}/step.inc`, 'STEP = 6\n')
        return data()
      },
      { interval: 200, timeout: 10_000 },
    )
    .toEqual([6])
  await expect(server.transformRequest(`${outside}/other.s?o65`)).rejects.toThrow(
    'outside what server.fs lets Vite serve',
  )
})
