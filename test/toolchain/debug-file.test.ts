import { expect, test } from 'vitest'
import { debugFile } from '../../packages/core/dist/index.js'
import { Live } from '../patch/live.ts'
import { need } from '../support/oracles.ts'
import { workshop } from './workshop.ts'

const files = {
  'main.c': `#include "shared.h"
static unsigned char ticks;
int main(void) {
  static char calls;
  *(volatile char *)0xc000 = ++ticks;
  *(volatile char *)0xc001 = ++calls;
  flash();
  beep(total);
  return 0;
}`,
  'shared.h':
    'extern int total;\nvoid __fastcall__ beep(int);\nstatic inline void flash(void) {\n  ++*(volatile char *)0xc002;\n}\n',
  'total.c': 'int total = 5;\n',
  'beep.s': '.export _beep\n_beep:\n  sta $c003\n  rts\n',
}

/** What a debugger would find in a debug file and its PRG. */
function reading(text, program) {
  const records = {}
  for (const [, kind, rest] of text.matchAll(/^(\w+)\t(.*)/gm)) {
    const fields = rest.split(',').map((field) => field.replaceAll('"', '').split('='))
    records[kind] = [...(records[kind] ?? []), Object.fromEntries(fields)]
  }
  const { csym, file, line, scope, seg, span, sym } = records
  const covers = (ids, address) =>
    ids?.split('+').some((id) => {
      const start = +seg[span[id].seg].start + +span[id].start
      return address >= start && address < start + +span[id].size
    })
  /** The address of the instruction that names `operand`. */
  const naming = (operand) => 0x7ff + Buffer.from(program).indexOf(Buffer.of(operand & 0xff, operand >> 8)) - 1
  const linesAt = (operand, type) =>
    line
      .filter((it) => it.type === type && covers(it.span, naming(operand)))
      .map((it) => `${file[it.file].name.replace(/.*\//, '')}:${it.line}`)
  const described = (name) => {
    const it = csym.find((each) => each.name === name)
    const label = sym[sym[it.sym].exp ?? it.sym]
    return { storage: it.sc, scope: scope[it.scope].name, address: +label.val }
  }
  const functionAt = (operand) => scope.find((it) => it.sym && covers(it.span, naming(operand))).name
  return { linesAt, described, functionAt }
}

function expectTheSource(text, program) {
  const { linesAt, described, functionAt } = reading(text, program)
  const external = '1'
  expect([0xc000, 0xc001, 0xc002].flatMap((it) => linesAt(it, external))).toEqual([
    'main.c:5',
    'main.c:6',
    'shared.h:4',
  ])
  expect(linesAt(0xc003, undefined)).toEqual(['beep.s:3'])
  expect(functionAt(0xc000)).toBe('_main')
  expect(described('main')).toMatchObject({ storage: 'ext', scope: '_main' })
  expect(described('calls')).toMatchObject({ storage: 'static', scope: '_main' })
  expect(described('ticks')).toMatchObject({ storage: 'static', scope: '' })
  return described
}

test("a project's debug file has the lines of its C and its assembly, and C's functions and variables", () => {
  const { described: built, program } = new Live(files, { frames: 0, sources: ['total.c', 'beep.s'] })
  const described = expectTheSource(debugFile(built.link), program.bytes)
  expect(described('ticks').address).toBe(program.symbols.ticks)
  expect(described('main').address).toBe(program.symbols.main)
})

test.for(['cl65 -g -t c64 -Wl --dbgfile,~a.dbg', 'build --dbgfile ~a.dbg'])(
  '%s writes them too',
  async (line, context) => {
    const { ours, text, bytes } = workshop(context, files)
    await ours(`${line} -o ~a.prg ~main.c ~total.c ~beep.s`)
    expectTheSource(text('a.dbg'), bytes('a.prg'))
  },
)

test("they pass through assembly and objects, between our tools and cc65's", async (context) => {
  need(context, 'ca65', 'cc65')
  const { ours, theirs, text, bytes } = workshop(context, files)
  await ours('cl65 -g -t c64 -c ~main.c ~total.c ~beep.s')
  await ours('cc65 -g -t c64 ~main.c -o ~made.s')
  await ours('ca65 ~made.s -o ~assembled.o')
  theirs('ca65 made.s -o crossed.o')
  for (const object of ['main', 'assembled', 'crossed']) {
    const line = `ld65 -t c64 -o ~a --dbgfile ~a.dbg ~${object}.o ~total.o ~beep.o c64.lib`
    for (const link of [ours, theirs]) {
      await link(line)
      const { address } = expectTheSource(text('a.dbg'), bytes('a'))('total')
      expect(bytes('a')[address - 0x7ff]).toBe(5)
    }
  }
})

test("the locals of cc65's own compiler keep their places on the stack", async (context) => {
  need(context, 'ca65', 'cc65')
  const { ours, theirs, text } = workshop(context, { 'a.c': 'int main(void) { int x = 1; char y = 2; return x + y; }' })
  theirs('cc65 -g -t c64 a.c')
  theirs('ca65 -g a.s -o theirs.o')
  await ours('ca65 -g ~a.s -o ~ours.o')
  const symbols = () => text('a.dbg').match(/^csym.*?(?=,sym=|$)/gm)
  const line = (object) => `ld65 -t c64 -o ~a --dbgfile ~a.dbg ~${object}.o c64.lib`
  theirs(line('theirs'))
  const expected = symbols()
  expect(expected.join()).toContain('offs=-3')
  for (const [link, object] of [
    [ours, 'theirs'],
    [ours, 'ours'],
    [theirs, 'ours'],
  ]) {
    await link(line(object))
    expect(symbols()).toEqual(expected)
  }
})
