import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readO65, writeO65 } from '../../packages/core/src/object/o65.ts'
import { moduleCode } from '../../packages/unplugin-o65/src/module-code.ts'
import { createModule } from '../../packages/unplugin-o65/src/runtime.ts'
import { need } from '../support/oracles.ts'
import { workshop } from './workshop.ts'

const relocatable = (bytes) =>
  createModule(JSON.parse(/createModule\((.*)\)/.exec(moduleCode('a.o65', readO65('a.o65', bytes)))[1]))

const placed = `
  MEMORY { ZP: start = $22, size = $80, define = yes, file = ""; RAM: start = $12F3, size = $8000; }
  SEGMENTS { ZEROPAGE: load = ZP, type = zp; CODE: load = RAM; DATA: load = RAM; BSS: load = RAM, type = bss; }`

test.for(['c64', 'c128'])(
  "each of Debian's %s drivers converts and relocates as under its own tools",
  async (target, context) => {
    const folder = need(context, `/usr/share/cc65/target/${target}/drv`, 'cc65')
    need(context, 'reloc65', 'xa65')
    const drivers = readdirSync(folder, { recursive: true }).filter((name) => name.includes('.'))
    expect(drivers.length).toBeGreaterThan(15)
    const { ours, theirs, bytes } = workshop(context, { 'a.cfg': placed })
    for (const driver of drivers) {
      const path = `${folder}/${driver}`
      const file = new Uint8Array(readFileSync(path))
      expect(writeO65(readO65(driver, file)), driver).toEqual(file)
      theirs(`co65 -o theirs.s ${path}`)
      await ours(`co65 -o ~ours.s ${path}`)
      for (const name of ['theirs', 'ours']) await ours(`cl65 -t none -C ~a.cfg ~${name}.s -o ~${name}`)
      expect(bytes('ours'), driver).toEqual(bytes('theirs'))

      const { bytes: moved, addresses } = relocatable(file).relocate(0x12f3, {}, { zeroPage: 0x22 })
      expect(moved, driver).toEqual(bytes('theirs'))
      theirs(`reloc65 -bt ${addresses.text} -bd ${addresses.data} -bb ${addresses.bss} -bz 34 -o moved.o65 ${path}`)
      const { text, data } = readO65('moved.o65', bytes('moved.o65')).segments
      expect([...moved], driver).toEqual([...text.bytes, ...data.bytes])
    }
  },
)

const source = `
  .import outside
  .export entry, variable, size: abs
  .zeropage
  pointer: .res 2
  .code
  entry: lda pointer+1
    lda #>(variable+300)
    ldx #<cleared
    jsr outside+3
    .res 600
    .word cleared, variable - variable
  size = * - entry
  .data
  variable: .word entry, cleared
  .bss
  cleared: .res 4\n`

const config = (format) => `
  MEMORY { ZP: start = $80, size = 8; RAM: start = $400, size = $4000; }
  SEGMENTS { ZEROPAGE: load = ZP, type = zp; CODE: load = RAM, type = ro; DATA: load = RAM, type = rw;
    BSS: load = RAM, type = bss, define = yes; }
  FILES { %O: format = o65; } FORMATS { o65: ${format}, import = outside, export = entry, export = variable; }`

test.for(['os = cc65, id = $8102', 'os = lunix, version = 2'])(
  'with %s, we write the module that ld65 does',
  async (format, context) => {
    need(context, 'ld65', 'cc65')
    const { ours, theirs, bytes } = workshop(context, { 'a.s': source, 'a.cfg': config(format) })
    await ours('ca65 ~a.s')
    theirs('ld65 -C a.cfg a.o -o expected')
    await ours('ld65 -C ~a.cfg ~a.o -o ~actual')
    const [actual, expected] = ['actual', 'expected'].map((name) => readO65(name, bytes(name)))
    // The other options name the file, the linker and the time.
    expect({ ...actual, options: actual.options.at(-1) }).toEqual({ ...expected, options: expected.options.at(-1) })
  },
)

test("xa65's tools read and move our module, and we read what xa writes", async (context) => {
  need(context, 'file65', 'xa65')
  const { ours, theirs, bytes } = workshop(context, {
    'a.s': `${source}.code\n.import __BSS_RUN__\n.word __BSS_RUN__\nlda #>(outside+$1F0)\n`,
    'a.cfg': config('os = osa65'),
    'b.a65': '.text\nstart lda #>(table+$F0)\njsr outside\n.data\ntable .word start\n',
  })
  await ours('cl65 -t none -C ~a.cfg ~a.s -o ~a.o65')
  expect(theirs('file65 -V a.o65')).toMatch(/text segment @ \$0400[\s\S]*outside[\s\S]*entry[\s\S]*variable/)
  const { bytes: moved, addresses, exports } = relocatable(bytes('a.o65')).relocate(0x20f0, { outside: 0 })
  theirs(`reloc65 -bt ${addresses.text} -bd ${addresses.data} -bb ${addresses.bss} -o moved.o65 a.o65`)
  const { segments, exports: movedExports } = readO65('moved.o65', bytes('moved.o65'))
  expect([...moved]).toEqual([...segments.text.bytes, ...segments.data.bytes])
  expect(exports).toEqual(Object.fromEntries(movedExports.map(({ name, value }) => [name, value])))
  expect(relocatable(bytes('a.o65')).relocate(0x400, { outside: 0xc020 }).bytes.at(-5)).toBe(0xc2)

  theirs('xa -R -Loutside -o b.o65 b.a65')
  const fromXa = relocatable(bytes('b.o65')).relocate(0x3020, { outside: 0xffd2 })
  expect([...fromXa.bytes]).toEqual([0xa9, 0x31, 0x20, 0xd2, 0xff, 0x20, 0x30])
})

test.for(['lunix', 'os/a65'])(
  'co65 keeps the imports, exports and zero page of a module for %s',
  async (model, context) => {
    const { ours, bytes, text } = workshop(context, { 'a.s': source, 'a.cfg': config('os = 9'), 'b.cfg': placed })
    await ours('cl65 -t none -C ~a.cfg ~a.s -o ~a.o65')
    await ours(`co65 -m ${model} --code-label _start --data-name DATA -o ~b.s ~a.o65`)
    await ours('ca65 ~b.s')
    await ours('ld65 -C ~b.cfg -D outside=$FFD0 ~b.o -o ~b -Ln ~labels')
    expect(bytes('b')).toEqual(
      relocatable(bytes('a.o65')).relocate(0x12f3, { outside: 0xffd0 }, { zeroPage: 0x22 }).bytes,
    )
    expect(text('labels')).toContain('al 0012F3 ._start\nal 0012F3 .entry\n')
  },
)

test('a module is linked for the target module, takes an id, and goes into a program through cl65', async (context) => {
  const { ours, bytes } = workshop(context, {
    'a.s': '.macpack module\nmodule_header _a\nhere: .addr here\n',
    'b.cfg': placed,
  })
  await ours('ca65 ~a.s')
  await ours('ld65 -t module --module-id 0x1234 ~a.o -o ~a.emd')
  expect([...readO65('a', bytes('a.emd')).options.at(-1).bytes]).toEqual([3, 0, 0x34, 0x12])
  expect(await ours('co65 -n -v ~a.emd')).toContain('text:     2 bytes at $0000, 1 relocations')
  await ours('cl65 -t none -C ~b.cfg ~a.emd -o ~b')
  expect([...bytes('b')]).toEqual([0xf3, 0x12])
})

test('what o65 cannot hold, and a foreign or truncated file, are explained', async (context) => {
  const { ours, attempt, bytes } = workshop(context, {
    'a.s': source,
    'a.cfg': config('os = cc65'),
    'b.s': 'here: .word here * 2\n',
  })
  expect((await attempt('cl65 -t none --module ~b.s -o ~b')).error).toContain(
    'o65 cannot relocate this value\n  b.s:1:13',
  )
  expect(await attempt('co65 ~a.cfg')).toMatchObject({ status: 1, error: 'error: a.cfg is not an o65 file\n' })
  await ours('cl65 -t none -C ~a.cfg ~a.s -o ~a.o65')
  const whole = bytes('a.o65')
  for (let length = 5; length < whole.length; length++)
    expect(() => readO65('a.o65', whole.subarray(0, length))).toThrow('a.o65 is damaged: it ends too soon')

  const module = relocatable(whole)
  expect(() => module.relocate(0x1000)).toThrow('cannot relocate a.o65: it needs a value for outside')
  expect(() => module.relocate(0xff00, { outside: 0 })).toThrow('bytes of text at $FF00 would go beyond $FFFF')
  expect(() => module.relocate(0.5, { outside: 0 })).toThrow('0.5 is not an address')
})
