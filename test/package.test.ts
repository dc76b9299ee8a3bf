import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { workshop } from './toolchain/workshop.ts'

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

test("the packed tarballs install with npm elsewhere, and the README's project builds and type-checks", (context) => {
  const readme = readFileSync(inRepository('README.md'), 'utf8')
  const listings = [...readme.matchAll(/^\/\/ (\S+\.(?:ts|c))\n([\s\S]*?)(?=^```|^\/\/ \S+\.ts$)/gm)]
  expect(listings.map(([, name]) => name)).toEqual(['vite.config.ts', 'main.ts', 'main.c'])
  const { folder } = workshop(context, {
    ...Object.fromEntries(listings.map(([, name, text]) => [name, text])),
    'package.json': '{ "type": "module", "private": true }',
    'index.html': '<div id="screen"></div><script type="module" src="./main.ts"></script>',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'preserve', target: 'es2022', types: [] },
      files: ['main.ts'],
    }),
  })
  const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
  mkdirSync(`${folder}/packed`)
  for (const name of ['core', 'vite-plugin-6502']) {
    run(
      inRepository(`packages/${name}`),
      'npx',
      '--offline',
      '-y',
      'pnpm@12',
      'pack',
      '--pack-destination',
      `${folder}/packed`,
    )
  }
  const tarballs = readdirSync(`${folder}/packed`).map((name) => `./packed/${name}`)
  // Vite is the only other thing needed, and the workspace's own saves a download.
  run(folder, 'npm', 'install', '--offline', '--legacy-peer-deps', '--no-audit', ...tarballs)
  symlinkSync(realpathSync(inRepository('node_modules/vite')), `${folder}/node_modules/vite`)

  run(folder, 'node', 'node_modules/vite/bin/vite.js', 'build')
  expect(run(folder, inRepository('node_modules/.bin/tsc'))).toBe('')
  for (const format of ['prg', 'd64', 'crt']) {
    expect(
      run(folder, 'node_modules/.bin/hot65', 'run', `dist/main.${format}`, '--frames', '50', '--screen'),
    ).toContain('frame ')
  }
}, 120_000)
