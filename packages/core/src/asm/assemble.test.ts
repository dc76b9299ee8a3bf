import { expect, test } from 'vitest'
import { targets } from '../platforms/table.ts'
import { Diagnostics, formatDiagnostic } from '../source/diagnostics.ts'
import { memoryFiles } from '../source/files.ts'
import { decodeSource, positionOf, sourceOf } from '../source/source-file.ts'
import { assemble } from './assemble.ts'

function run(text, contents = {}) {
  const diagnostics = new Diagnostics()
  const source = typeof text === 'string' ? sourceOf('src/a.s', text) : decodeSource('src/a.s', text)
  const options = { files: memoryFiles(contents), target: targets.get('c64'), includeDirectories: ['inc'] }
  const object = assemble(source, options, diagnostics)
  const messages = diagnostics.list.map(({ span, message }) => `${span ? positionOf(span).line : '-'}: ${message}`)
  return { object, diagnostics, messages, bytes: [...(object.sections[0]?.bytes ?? [])] }
}

test('labels get names that are unique in the object', () => {
  const { object } = run('start: nop\n@loop: nop\n.proc draw\n@loop: nop\nrow: nop\n.endproc\n.org $C000\nfixed: rts')
  expect(object.sections[0].labels).toEqual([
    { name: 'start', offset: 0 },
    { name: 'start@loop', offset: 1 },
    { name: 'draw', offset: 2 },
    { name: 'draw@loop', offset: 2 },
    { name: 'draw::row', offset: 3 },
    { name: 'fixed', offset: 4, address: 0xc000 },
  ])
})

test('files are found beside the source, then on the include path', () => {
  const contents = {
    'src/a.inc': '.byte 1\n.include "b.inc"',
    'inc/b.inc': '.byte 2',
    'inc/c.bin': Uint8Array.of(3, 4, 5),
  }
  expect(run('.include "a.inc"\n.incbin "c.bin", 1, 1\n.byte 6', contents).bytes).toEqual([1, 2, 4, 6])
})

test.for([
  ['a label named z or f', 'z: nop\nf: bne z', [0xea, 0xd0, 0xfd]],
  ['a parenthesis that only groups', 'lda (1+2)*3,x', [0xb5, 9]],
  ['an outer constant where a constant is needed', 'N = 2\n.proc p\n.res N, 7\n.endproc', [7, 7]],
  ['a ! after an operator', '.byte 1 && !0', [1]],
  ['characters of PETSCII beyond ASCII', '.byte "£π"', [0x5c, 0xde]],
  ['the bytes of an 8-bit file', Uint8Array.of(...new TextEncoder().encode('.byte "'), 0xe9, 0x22), [0xe9]],
])('%s is accepted', ([, source, bytes]) => expect(run(source)).toMatchObject({ messages: [], bytes }))

test('one run reports each mistake', () => {
  const lines = [
    'lda #256',
    'ldaa #1',
    'stz 0',
    'lda (1),x',
    '.bytee 1',
    'jmp strat',
    'start: bne far',
    'start: .res 200',
  ]
  expect(
    run([...lines, 'far: .byte "☃"', '.word 1/0', 'self = self + 1', '.word self', '.if 1'].join('\n')).messages,
  ).toEqual([
    '1: range error: $100 does not fit in a byte (0 to 255)',
    "2: 'ldaa' is not an instruction or a macro; did you mean 'lda'?",
    `3: the 6502 has no 'stz'; .setcpu "65SC02" allows it`,
    "4: expected 'y', not 'x'",
    "5: '.bytee' is not a directive; did you mean '.byte'?",
    "8: 'start' is already defined",
    "9: the c64 has no character '☃', so it gets the 3 bytes of its UTF-8",
    '10: division by zero',
    '13: this conditional has no .endif',
    "6: 'strat' is not defined; did you mean 'start'?",
    '7: range error: the branch is too far by 73 bytes',
    "12: 'self' is defined in terms of itself",
  ])
})

test('an error inside a macro shows the chain of expansions, even when it is found at the end', () => {
  const { diagnostics } = run('.macro inner\n  lda #big\n.endmacro\n.macro outer\n  inner\n.endmacro\nouter\nbig = 300')
  expect(
    formatDiagnostic(diagnostics.list[0])
      .split('\n')
      .filter((line) => !line.includes('|')),
  ).toEqual([
    'error: range error: $12C does not fit in a byte (0 to 255)',
    '  src/a.s:2:7',
    "  note: in the expansion of 'inner'",
    '  src/a.s:5:3',
    "  note: in the expansion of 'outer'",
    '  src/a.s:7:1',
  ])
})

test.for([
  ['.macro m\nm\n.endmacro\nm', 'nested more than 512 deep'],
  ['.define LOOP LOOP\nLOOP', 'nested more than 512 deep'],
  ['.include "a.s"', 'nested more than 512 deep'],
  ['.repeat 99999\n.repeat 99999\n\n.endrep\n.endrep', 'more than 10,000,000 tokens'],
  ['.res $FFFFFF\n.res 9', 'would be over 16 MB'],
  [`.byte ${'('.repeat(50_000)}`, 'nested more than 512 deep'],
])('a runaway source is stopped (%#)', ([source, message]) => {
  expect(run(source, { 'src/a.s': source }).messages).toEqual([expect.stringContaining(message)])
})
