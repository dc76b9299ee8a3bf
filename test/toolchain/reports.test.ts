import { execFileSync } from 'node:child_process'
import { delimiter } from 'node:path'
import { expect, test } from 'vitest'
import { need } from '../support/oracles.ts'
import { workshop } from './workshop.ts'

const files = {
  'a.s': `; Everything that a listing shows.
.import outside
.export main
.macro put value
  lda #value
  sta outside
.endmacro
.define GO jmp
.proc main
@top:  put 3
  .byte 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14
  GO main
  bne @top
  lda #<ahead
ahead:
.endproc
LIMIT = 5
PORT := $D000
.if 0
  nop
.endif
.include "b.inc"
.data
  .res 6
.org $1000
fixed: .word fixed, LIMIT
.repeat 2
  nop
.endrepeat
.list off
  nop
.list on
.listbytes unlimited
  .res 14, 1
.dbg file, "a.c", 100, 0
.dbg line, "a.c", 7
  rts
.dbg line
`,
  'b.inc': '  nop ; included\n',
}

// ca65 loses the bytes of a line that begins with a `.define`.
test("a listing is ca65's", async (context) => {
  need(context, 'ca65', 'cc65')
  const { ours, theirs, text } = workshop(context, { ...files, 'a.s': files['a.s'].replace('GO main', 'jmp main') })
  theirs('ca65 a.s -l expected')
  await ours('ca65 ~a.s -l ~actual')
  const rows = (name) => text(name).trimEnd().split('\n').slice(4, -1)
  expect(rows('actual')).toEqual(rows('expected'))
})

test('a listing can show macros, segments and pages', async (context) => {
  const { ours, text } = workshop(context, files)
  await ours('ca65 -x -S --pagelength 32 --list-bytes 4 ~a.s -l ~list')
  expect(text('list')).toContain('00.000002r 1  8D rr rr     >   sta outside\n00.000005r 1  01 02 03 04')
  expect(text('list').split('\f')[0].split('\n').length).toBe(33)
})

/** What a debugger would learn, with no ids in it. */
function meaningOf(text) {
  const records = {}
  for (const [, kind, rest] of text.matchAll(/^(\w+)\t(.*)/gm)) {
    records[kind] = [...(records[kind] ?? []), Object.fromEntries(rest.split(',').map((field) => field.split('=')))]
  }
  const find = (kind, id) => records[kind].find((it) => it.id === id)
  const addresses = (ids) =>
    (ids?.split('+') ?? [])
      .map((id) => find('span', id))
      .flatMap(({ seg, start, size }) => Array.from({ length: size }, (_, at) => +find('seg', seg).start + +start + at))
      .sort()
  const place = ({ file, line }) => `${find('file', file).name.replace(/.*\/|"/g, '')}:${line}`
  for (const [kind, count] of Object.entries(records.info[0])) expect(records[kind]?.length ?? 0, kind).toBe(+count)
  return {
    // ca65 also gives a repeat's bytes to its last line.
    lines: records.line
      .filter((it) => it.span && it.line !== '29')
      .map((it) => `${place(it)} ${it.type} ${addresses(it.span)}`)
      .sort(),
    scopes: records.scope.map(({ name, size, span }) => `${name} ${size} ${addresses(span)}`).sort(),
    symbols: records.sym
      .map(
        ({ name, val, type, size, def, scope }) =>
          `${name} ${val} ${type} ${size} ${place(find('line', def))} ${scope}`,
      )
      .sort(),
  }
}

test('the debug file and the labels say what those of ld65 do, whichever tools made them', async (context) => {
  need(context, 'ca65', 'cc65')
  const { ours, theirs, text } = workshop(context, files)
  theirs('ca65 -g a.s -o theirs.o')
  await ours('ca65 -g ~a.s -o ~ours.o')
  const flags = (object, name) =>
    `ld65 -t none -D outside=$1234 ~${object}.o -o ~a --dbgfile ~${name}.dbg -Ln ~${name}.lbl`
  theirs(flags('theirs', 'expected'))
  theirs(flags('ours', 'crossed'))
  await ours(flags('theirs', 'crossed-back'))
  await ours(flags('ours', 'actual'))
  const labels = (name) => new Set(text(`${name}.lbl`).match(/^.*\.[^_].*/gm))
  for (const name of ['actual', 'crossed', 'crossed-back']) {
    expect(meaningOf(text(`${name}.dbg`)), name).toEqual(meaningOf(text('expected.dbg')))
    expect(labels(name), name).toEqual(labels('expected'))
  }
})

test("shims run a build script unchanged, and replace nobody else's file", async (context) => {
  const { ours, attempt, folder, bytes } = workshop(context, { 'a.s': 'rts\n', ld65: 'precious' })
  await ours('shims ~bin')
  await ours('shims ~bin')
  const env = { ...process.env, PATH: `${folder}/bin${delimiter}${process.env.PATH}` }
  const printed = execFileSync('sh', ['-c', 'ca65 a.s && ld65 -t none a.o -o "a b" && co65 -V'], {
    cwd: folder,
    env,
    encoding: 'utf8',
  })
  expect([printed, ...bytes('a b')]).toEqual([expect.stringMatching(/^hot65 /), 0x60])
  expect((await attempt('shims ~.')).error).toContain('ld65 is not a shim, so it is left alone')
})
