import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readO65 } from '../../packages/core/src/object/o65.ts'
import { targets } from '../../packages/core/src/platforms/table.ts'
import { installation } from '../../packages/core/src/project/installation.ts'
import { need } from '../support/oracles.ts'
import { workshop } from './workshop.ts'

const debian = '/usr/share/cc65'
const names = [...targets.keys()].filter((name) => name !== 'module')
const flat = 'MEMORY { RAM: start = 0, size = $10000; } SEGMENTS { CODE: load = RAM; }'

/** Assembles with each toolchain's own include files, and compares the bytes. */
async function expectSameAssembly(context, target, source) {
  const { ours, theirs, bytes } = workshop(context, { 'a.s': `${source}\n`, 'a.cfg': flat })
  theirs(`ca65 -t ${target} a.s -o theirs.o`)
  await ours(`ca65 -t ${target} ~a.s -o ~ours.o`)
  for (const name of ['theirs', 'ours']) await ours(`ld65 -C ~a.cfg ~${name}.o -o ~${name}`)
  expect(bytes('ours')).toEqual(bytes('theirs'))
}

const ifDefined = (symbols) =>
  symbols.map((name) => `.ifdef ${name}\n.dword ${name}\n.else\n.byte 0\n.endif`).join('\n')

test.for(names)("%s has cc65's character map, CPU and predefined symbols", async (name, context) => {
  need(context, 'ca65', 'cc65')
  const codes = Array.from({ length: 255 }, (_, code) => `\\x${(code + 1).toString(16).padStart(2, '0')}`).join('')
  const defines = [...targets.values()].flatMap((target) => target.defines)
  await expectSameAssembly(
    context,
    name,
    `.feature string_escapes\n.byte "${codes}"\n.word .cpu\n${ifDefined(defines)}`,
  )
})

const includes = [
  ...['c64', 'c128', 'c16', 'plus4', 'vic20', 'pet', 'apple2'].map((target) => [`${target}.inc`, target]),
  ...['c64', 'c128', 'c16', 'vic20', 'pet', 'cbm610', 'cx16'].map((target) => ['cbm_kernal.inc', target]),
]

test.for(includes)("%s gives the %s the names and values that cc65's does", async ([name, target], context) => {
  const text = readFileSync(need(context, `${debian}/asminc/${name.replace('c16', 'plus4')}`, 'cc65'), 'latin1')
  await expectSameAssembly(
    context,
    target,
    `.include "${name}"\n${ifDefined(text.match(/\w+(?=\s*:?=)(?<=^\s*\w+)/gm))}`,
  )
})

test("nes.inc gives the registers the names that cc65's does", async (context) => {
  const text = readFileSync(need(context, `${debian}/asminc/nes.inc`, 'cc65'), 'latin1')
  await expectSameAssembly(context, 'nes', `.include "nes.inc"\n${ifDefined(text.match(/^[AP]PU_\w+/gm))}`)
})

const program = `
  #include <stdlib.h>
  #include <string.h>
  char text[9] = "text"; int count;
  int main(void) { count = rand() / strlen(text); return atexit(0); }
  #pragma code-name("LOWCODE")
  void low(void) {}\n`

const configs = readdirSync(installation.configs)
  .map((file) => file.replace('.cfg', ''))
  .filter(
    (name) => existsSync(debian) === existsSync(`${debian}/cfg/${name}.cfg`) && !['module', 'none'].includes(name),
  )

/** Those that Debian's library cannot fill with a C program alone get one that puts something in each segment. */
const isForAssembly = (name) => /asm|lunix|geos/.test(name)

function fillingEverySegment(config) {
  const [, segments] = /SEGMENTS\s*\{([^}]*)/.exec(config)
  const wanted = [...config.matchAll(/(\w+):\s*type = import/g)].map(([, name]) => `.export ${name}: abs = 1`)
  const parts = [...segments.matchAll(/^\s*(\w+):(.*)/gm)].map(([, name, rest]) => {
    const isZeroPage = /type = zp/.test(rest)
    return `.segment "${name}"${isZeroPage ? ': zp' : ''}\nin${name}: ${isZeroPage || /type = bss/.test(rest) ? '.res 2' : `.word in${name}`}`
  })
  return [...wanted, '.export start := inCODE, main := inCODE', ...parts, ''].join('\n')
}

test.for(configs)("%s.cfg links to the bytes and symbols that cc65's does", async (name, context) => {
  need(context, 'ld65', 'cc65')
  const config = readFileSync(`${debian}/cfg/${name}.cfg`, 'latin1')
  const target = names.findLast((it) => name === it || name.startsWith(`${it}-`))
  const { ours, theirs, bytes, text, folder } = workshop(context, {
    'a.c': program,
    'b.s': fillingEverySegment(config),
  })
  theirs(`cl65 -c -t ${target === 'lunix' ? 'none' : target} -o a.o ${isForAssembly(name) ? 'b.s' : 'a.c'}`)
  const rest = isForAssembly(name)
    ? /geos/.test(name)
      ? ' -D __OVERLAYSIZE__=256'
      : ''
    : ` ${debian}/lib/${target}.lib`
  theirs(`ld65 -C ${debian}/cfg/${name}.cfg -o expected -vm -m expected-map a.o${rest}`)
  await ours(`ld65 -C ${name}.cfg -o ~actual -m ~actual-map ~a.o${rest}`)

  const contents = (file) => (name === 'lunix' ? { ...readO65(file, bytes(file)), options: [] } : bytes(file))
  const outputs = readdirSync(folder).filter((file) => /^expected(\.|$)/.test(file))
  // Later versions of cc65 number the X16's banks in capitals.
  const twinOf = (file) => file.replace('expected', 'actual').replace(/\.0[a-f]$/, (it) => it.toUpperCase())
  for (const file of outputs) expect(contents(twinOf(file)), file).toEqual(contents(file))
  const symbols = (file) =>
    Object.fromEntries([...text(file).matchAll(/(__\w+__) +([\dA-F]{6}) /g)].map(([, ...pair]) => pair))
  expect(symbols('actual-map')).toMatchObject(symbols('expected-map'))
})

test('the XEX writer joins, fills and initialises as ld65 does', async (context) => {
  need(context, 'ld65', 'cc65')
  const { ours, theirs, bytes } = workshop(context, {
    'a.cfg': `
      MEMORY { A: start = $2000, size = $100; B: start = $3000, size = 16, fill = yes; C: start = $3010, size = $100; }
      SEGMENTS { CODE: load = A; RODATA: load = A, align = 16; BSS: load = A, type = bss; DATA: load = A;
        ONE: load = B; TWO: load = C; THREE: load = C, start = $3020; }
      FILES { %O: format = atari; } FORMATS { atari: runad = go, initad = A: go; }`,
    'a.s': `.export go\ngo: rts\n.bss\n.res 3\n${['RODATA', 'DATA', 'ONE', 'TWO', 'THREE'].map((it) => `.segment "${it}"\n.word *\n`).join('')}`,
  })
  await ours('ca65 ~a.s')
  theirs('ld65 -C a.cfg a.o -o expected')
  await ours('ld65 -C ~a.cfg ~a.o -o ~actual')
  expect(bytes('actual')).toEqual(bytes('expected'))
})

test("--dump-config prints a target's cfg, and a library that is not shipped may still be named", async (context) => {
  const { ours, bytes } = workshop(context, { 'a.s': 'rts' })
  expect(await ours('ld65 --dump-config nes')).toBe(readFileSync(`${installation.configs}/nes.cfg`, 'utf8'))
  await ours('ca65 ~a.s')
  await ours('ld65 -t none ~a.o none.lib -o ~a')
  expect([...bytes('a')]).toEqual([0x60])
})
