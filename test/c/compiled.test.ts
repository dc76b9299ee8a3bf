import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'
import { assembled, compile, finish, linked, load, modes, readObject, translate } from './toolchain.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const programsIn = (folder) => readdirSync(here(folder)).flatMap((it) => (it.endsWith('.c') ? `${folder}/${it}` : []))
const moduleOf = (path) => translate(readFileSync(here(path), 'latin1'), here(path))
const hexOf = (object) => Buffer.from(linked(object).bytes).toString('hex')
const kernels = programsIn('../kernels')

describe.each([...programsIn('programs'), ...kernels])('%s', (path) => {
  // Assembly text can align only within its segment, and the cfg does not align that.
  const isAligned = /alignas/i.test(readFileSync(here(path), 'latin1'))
  const builds = {}
  const build = (mode) => {
    builds[mode] ??= compile(moduleOf(path), modes[mode])
    return builds[mode]
  }

  test.each(Object.keys(modes))('passes its own checks, %s, and its assembly text is the same program', (mode) => {
    const { object, assembly } = build(mode)
    expect(finish(load(linked(object)))).toBe(0)
    if (!isAligned) expect(hexOf(assembled(assembly()))).toBe(hexOf(object))
  })

  if (isAligned) return

  test("passes for size on the 65C02, through Debian's ca65 and under its sim65", async (context) => {
    need(context, 'sim65', 'cc65')
    const { ours, theirs, text } = workshop(context)
    await ours(`cc65 -t sim65c02 -Oz -o ~test.s ${here(path)}`)
    expect(text('test.s')).toMatch(/^\t(stz|bra|inc a)\b/m)
    theirs('ca65 -o test.o test.s')
    await ours('ld65 -t sim65c02 -o ~test ~test.o sim65c02.lib')
    expect(theirs('sim65 -c -x 200000000 test')).toMatch(/^\d+ cycles/)
  })

  test("is the same program through Debian's ca65", (context) => {
    need(context, 'ca65', 'cc65')
    const { object, assembly } = build('with spare zero page')
    const { theirs, bytes } = workshop(context, { 'test.s': assembly() })
    theirs('ca65 -o test.o test.s')
    expect(hexOf(readObject(bytes('test.o')))).toBe(hexOf(object))
  })
})

test.for(kernels)("%s passes under Debian's sim65", (path, context) => {
  need(context, 'sim65', 'cc65')
  const { bytes } = linked(compile(moduleOf(path), modes['with spare zero page']).object)
  expect(workshop(context, { kernel: bytes }).theirs('sim65 -c -x 100000000 kernel')).toMatch(/^\d+ cycles/)
})
