import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { containersOf, entryExtensions, prebuiltExtensions, programFormats, targetNames } from '@hot65/core'
import { systems } from '@hot65/core/systems'
import { expect, test } from 'vitest'
import { workspace } from '../support/browser.ts'
import { installedPlugin, scratchTree } from '../support/projects.ts'

const client = readFileSync(join(workspace, 'packages/vite-plugin-6502/client.d.ts'), 'utf8')
const declared = [...client.matchAll(/^declare module '\*(.*)' \{\n {2}const program: .*Program(?:<'(.*)'>)?$/gm)]

/** As TypeScript chooses: the first pattern that fits. */
const declarationOf = (specifier) => declared.find(([, ending]) => specifier.endsWith(ending))

test('client.d.ts has a type for every source, prebuilt file, container and target', () => {
  const specifiers = [
    ...[...entryExtensions, ...prebuiltExtensions].map((extension) => `a.${extension}`),
    ...programFormats.flatMap((format) => [`a.c?${format}`, `a.c?cfg=b&${format}`]),
  ]
  expect(specifiers.filter((it) => !declarationOf(it))).toEqual([])
  expect(targetNames.map((target) => declarationOf(`a.c?bin&target=${target}`)?.[2])).toEqual(targetNames)
})

test("client.d.ts knows a program's machine when the container comes last", () => {
  for (const target of Object.keys(systems)) {
    for (const format of containersOf(target)) {
      const specifier = `a.c?target=${target}&${format}`
      expect(declarationOf(specifier)[2] ?? 'c64', specifier).toBe(target)
    }
  }
})

test("tsc gives a player, and a test's program, the machine of the target", (context) => {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', target: 'es2023' }
  const root = scratchTree(context, {
    'node_modules/vite-plugin-6502': installedPlugin,
    'node_modules/@hot65/core': { link: join(workspace, 'packages/core') },
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, types: ['vite-plugin-6502/client'] } }),
    'main.ts': `import type { C64, Computer } from '@hot65/core/machine/c64'
      import type { C128 } from '@hot65/core/machine/c128'
      import type { Cx16 } from '@hot65/core/machine/cx16'
      import type { Geos } from '@hot65/core/machine/geos'
      import { build, type TestProgram } from '@hot65/core/test'
      import { type MountOptions, mount, type Player, type Program } from 'vite-plugin-6502/player'
      import plain from './a.asm'
      import x16 from './a.c?prg&target=cx16'
      import c128 from './a.a65?target=c128&d64'
      import geos from './a.c?cvt'
      import nes from './a.s?bin&target=nes'
      import show from './a.mmf'
      import url from './a.c?prg&target=cx16&url'

      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
      declare function is<Expected>(): <Actual>(it: Actual) => Same<Actual, Expected>
      const all: Program[] = [plain, x16, c128, geos, nes, show]
      const player: Player = await mount(null, plain)
      const computer: Computer = player.machine
      const tested: TestProgram = build('a.c')
      const options: MountOptions = { standard: 'ntsc', reu: 512, screens: '80', c128: { ram: 256 }, banks: 128 }
      export const checks: true[] = [
        is<C64>()(player.machine),
        is<C64>()((await mount(null, all[1], options)).machine),
        is<Cx16>()((await mount(null, x16)).machine),
        is<C128>()((await mount(null, c128)).machine),
        is<C128>()((await mount(null, show)).machine),
        is<Geos>()((await mount(null, geos)).machine),
        is<C64 | undefined>()(document.querySelector('hot65-player')?.player?.machine),
        is<string>()(url),
        is<Uint8Array>()(computer.disk),
        is<C64>()(tested.machine),
        is<Cx16>()(build('a.c', { target: 'cx16', machine: { banks: 128 } }).machine),
        is<C128>()(build('a.mmf').machine),
        is<number>()(build('a.c', { target: 'sim6502' }).machine.resetAddress),
      ]
      // @ts-expect-error: a C128 has 128 or 256
      mount(null, c128, { c128: { ram: 64 } })
      // @ts-expect-error: an X16 has no REU
      build('a.c', { target: 'cx16', machine: { reu: 512 } })`,
  })
  const { stdout, status } = spawnSync(join(workspace, 'node_modules/.bin/tsc'), { cwd: root, encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})
