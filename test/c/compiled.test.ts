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
  const builds = {}
  const build = (mode) => {
    builds[mode] ??= compile(moduleOf(path), modes[mode])
    return builds[mode]
  }

  test.each(Object.keys(modes))('passes its own checks, %s, and its assembly text is the same program', (mode) => {
    const { object, assembly } = build(mode)
    expect(finish(load(linked(object)))).toBe(0)
    expect(hexOf(assembled(assembly()))).toBe(hexOf(object))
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
