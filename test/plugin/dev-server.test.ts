import { rmSync, truncateSync, writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import hot65 from 'vite-plugin-6502'
import { expect, test, vi } from 'vitest'
import { scratchTree, serveTree } from '../support/projects.ts'

const soon = (check) => vi.waitFor(check, { timeout: 10_000 })

test('it survives sources past the limits, and broken binaries', async (context) => {
  const bad = {
    'loop.c': '#include "loop.c"\n',
    'deep.c': `int x = ${'('.repeat(50_000)}1${')'.repeat(50_000)};\n`,
    'macro.s': '.macro again\nagain\n.endmacro\nagain\n',
    'repeat.s': '.repeat 2000000000\nnop\n.endrepeat\n',
    'res.s': '.res 2000000000\n',
    'object.c': '#pragma link("cut.o")\nint main(void) { return 0; }\n',
    'cut.d64': new Uint8Array(1000),
    'cut.d71': new Uint8Array(1000),
    'cut.d81': new Uint8Array(1000),
    'cut.prg': new Uint8Array(1),
  }
  const root = scratchTree(context, { ...bad, 'cut.o': Uint8Array.of(0x55, 0x7a, 0x6e, 0x61, 17), 'main.s': 'rts\n' })
  const { ask, heard } = await serveTree(context, root, { plugins: [hot65()] })
  for (const name of Object.keys(bad)) {
    const answer = await ask(`/${name}?${name.startsWith('cut') ? 'import' : 'prg'}`)
    expect.soft(answer, name).toMatch(/error/i)
    expect.soft(answer, name).not.toContain('has a fault')
  }
  expect(await ask('/main.s?prg')).toContain('loadAddress')
  writeFileSync(`${root}/main.s`, bad['macro.s'])
  await soon(() => expect(heard.join()).toContain('main.s'))
  truncateSync(`${root}/main.s`, 2 ** 31)
  await soon(() => expect(heard.join()).toContain('limit for any file'))
  writeFileSync(`${root}/main.s`, 'nop\n')
  await soon(async () => expect(await ask('/main.s?prg')).toContain('loadAddress'))
})

test('a P00 is imported as the program in it', async (context) => {
  const header = Buffer.from('C64File\0GAME'.padEnd(26, '\0'))
  const root = scratchTree(context, { 'old.p00': Buffer.concat([header, Uint8Array.of(0x00, 0xc0, 0x60)]) })
  const { server } = await serveTree(context, root, { plugins: [hot65()] })
  expect((await server.ssrLoadModule('/old.p00')).default).toMatchObject({ format: 'prg', loadAddress: 0xc000 })
})

test('an include in another case follows files that come and go', async (context) => {
  const root = scratchTree(context, { 'main.s': '.include "SUB\\DEFS.INC"\n', 'sub/other.inc': '' })
  const { ask, heard } = await serveTree(context, root, { plugins: [hot65()] })
  const builds = () => soon(async () => expect(await ask('/main.s?prg')).toContain('loadAddress'))
  expect(await ask('/main.s?prg')).not.toContain('loadAddress')
  await sleep(300)
  writeFileSync(`${root}/sub/defs.inc`, 'rts\n')
  await builds()
  writeFileSync(`${root}/sub/Defs.inc`, 'nop\n')
  await soon(() => expect(heard.join()).toMatch(/Defs\.inc/))
  rmSync(`${root}/sub/Defs.inc`)
  await builds()
})
