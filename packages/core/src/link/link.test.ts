import { expect, test } from 'vitest'
import { assemble } from '../asm/assemble.ts'
import { targets } from '../platforms/table.ts'
import { Diagnostics, formatDiagnostic } from '../source/diagnostics.ts'
import { memoryFiles } from '../source/files.ts'
import { sourceOf } from '../source/source-file.ts'
import { link } from './link.ts'
import { parseConfig } from './parse-config.ts'
import { relocate } from './relocate.ts'
import { labelFile, mapFile } from './reports.ts'

const small = 'MEMORY {\nMAIN: start = $1001, size = $1000;\n} SEGMENTS { CODE: load = MAIN; }'

const object = (name, text) =>
  assemble(sourceOf(name, text), { files: memoryFiles({}), target: targets.get('none') }, new Diagnostics())

function run(inputs, text = small, options = {}) {
  const diagnostics = new Diagnostics()
  const config = parseConfig(sourceOf('game.cfg', text), diagnostics)
  const result = diagnostics.failed ? undefined : link(inputs, config, options, diagnostics)
  return {
    result,
    messages: diagnostics.list.map(({ message }) => message),
    text: diagnostics.list.map((it) => formatDiagnostic(it)),
  }
}

const caller = object('main.s', '.import draw\nstart: jmp draw')
const callee = object('draw.s', '.export draw\ndraw: rts')

test('an overflow says by how much and what is largest', () => {
  expect(run([object('a.s', 'level: .res 4096\ndraw: .res 212')]).text).toEqual([
    `error: segment CODE overflows memory area MAIN by 212 bytes
  game.cfg:2:1
  2 | MAIN: start = $1001, size = $1000;
    | ^^^^
  note: the largest parts are level (4,096 bytes) and draw (212 bytes)`,
  ])
})

test('an unresolved symbol says where it was used and suggests a near name', () => {
  expect(run([object('a.s', '.import darw\njsr darw'), callee]).text).toEqual([
    "error: unresolved symbol 'darw'; did you mean 'draw'?\n  a.s:2:5\n  2 | jsr darw\n    |     ^^^^",
  ])
})

test('a library gives only the members that are needed, even to an object after it', () => {
  const library = { name: 'a.lib', members: [object('other.s', '.export other\nother: brk'), callee] }
  expect([...run([library, caller]).result.files[0].bytes]).toEqual([0x60, 0x4c, 0x01, 0x10])
})

test('sections can be moved and relocated again', () => {
  const { binding, layout } = run([caller, callee]).result
  const sections = layout.sections.map((it) => (it.object === callee ? { ...it, runAddress: 0xc000 } : it))
  const moved = relocate(binding, { ...layout, sections }, new Diagnostics())
  expect([...moved.sections[0].bytes]).toEqual([0x4c, 0x00, 0xc0])
  expect(moved.symbols.get('draw').value).toBe(0xc000)
})

test('an .align in a segment that the cfg does not align is a warning, or is honoured', () => {
  const inputs = [object('a.s', '.export table\n.align 256\ntable: .byte 1')]
  expect(run(inputs).messages).toEqual(['segment CODE is not aligned as its code asks; give it align = 256'])
  expect(run(inputs, small, { honourAlignment: true }).result.symbols.get('table').value).toBe(0x1100)
})

test('the map and the label file list where things went', () => {
  const { result } = run([caller, callee])
  expect(labelFile(result)).toBe('al 001004 .draw\nal 001001 .start\n')
  expect(mapFile(result)).toContain('CODE                  001001  001004  000004  00001')
})

test.for([
  [small.replace('size = $1000', 'size = 1 - 2, fill = yes'), 'the size of MAIN is -1, which is not in 0 to 16777216'],
  [small.replace(', size = $1000', ''), "the attribute 'size' is missing"],
  [small.replace('load = MAIN', 'load = MIAN'), "there is no memory area 'MIAN'; did you mean 'MAIN'?"],
  [small.replace('CODE', 'CODA'), "the cfg has no segment CODE, which draw.s uses; did you mean 'CODA'?"],
  [small.replace('MAIN; }', 'MAIN, start = 0; }'), 'segment CODE starts before memory area MAIN does'],
  [`${small} SYMBOLS { draw: type = export, value = 1; }`, "'draw' is defined both in draw.s and in the cfg"],
  [`${small} SYMBOLS { a: type = export, value = a; }`, "'a' is defined in terms of itself"],
])('a faulty cfg is explained (%#)', ([text, message]) => expect(run([callee], text).messages).toEqual([message]))
