import { expect, test } from 'vitest'
import { need } from '../support/oracles.ts'
import { sources } from './sources.ts'
import { workshop } from './workshop.ts'

const flat = `
  MEMORY { ZP: start = 2, size = 254, file = ""; RAM: start = $1000, size = $E000; }
  SEGMENTS { ZEROPAGE: load = ZP, type = zp; CODE: load = RAM; DATA: load = RAM, type = rw; }`

test.for(Object.keys(sources))('ca65 and we agree on %s, whichever linker takes the object', async (name, context) => {
  need(context, 'ca65', 'cc65')
  const { ours, theirs, bytes } = workshop(context, { 'a.s': `${sources[name]}\n`, 'a.cfg': flat })
  theirs('ca65 -g -t c64 a.s -o theirs.o')
  await ours('ca65 -g -t c64 ~a.s -o ~ours.o')
  theirs('ld65 -C a.cfg theirs.o -o expected')
  theirs('ld65 -C a.cfg ours.o -o crossed -Ln labels')
  await ours('ld65 -C ~a.cfg ~theirs.o -o ~crossed-back')
  await ours('ld65 -C ~a.cfg ~ours.o -o ~actual')
  for (const output of ['actual', 'crossed', 'crossed-back']) expect(bytes(output), output).toEqual(bytes('expected'))
})

const banked = {
  'a.cfg': `
    FEATURES {
      STARTADDRESS: default = $8000;
      CONDES: type = constructor, segment = RODATA, label = table, count = count, order = decreasing;
    }
    SYMBOLS { GAP: type = weak, value = 3; TOP: type = export, value = __ROM_LAST__ + GAP * 2; }
    MEMORY {
      RAM: start = $200, size = $100, file = "", define = yes;
      ROM: start = %S size $200 - GAP fill = yes, fillval = $FF, define = yes, bank = 5;  # no commas
      MORE: start = __RAM_LAST__, size = $100, file = "%O.more", fillval = 7;
      TAIL: start = $F000, size = $40, define = yes;
    }
    SEGMENTS {
      CODE: load = ROM, fillval = $EA;
      DATA: load = ROM, run = RAM, type = rw, define = yes, align_load = 16;
      HOLE: load = ROM, type = bss;
      RODATA: load = ROM, align = 64;
      VECTORS: load = ROM, offset = $180;
      BSS: load = RAM, type = bss, define = yes;
      EXTRA: load = MORE, align = 8;
      PATCH: load = MORE, offset = 1, type = overwrite;
      SKIPPED: load = TAIL, type = bss;
      LAST: load = TAIL, start = $F010;
    }`,
  'main.s': `
    .import helper, table, count, TOP, __DATA_LOAD__, __DATA_RUN__, __BSS_SIZE__, __TAIL_FILEOFFS__
    .constructor start, 9
    start: jsr helper
    .res 2
    .word table, count, TOP, __DATA_LOAD__, __DATA_RUN__, __BSS_SIZE__, __TAIL_FILEOFFS__, .bank(helper)
    .data
    variable: .word variable
    .bss
    .res 5
    ${['VECTORS', 'PATCH', 'EXTRA', 'LAST'].map((name) => `.segment "${name}"\n.word *`).join('\n')}
    ${['HOLE', 'SKIPPED'].map((name) => `.segment "${name}"\n.res 3`).join('\n')}\n`,
  'deep.s': '.export deep\n.constructor deep\n.align 4\ndeep: rts\n',
  'helper.s': '.import deep\n.export helper\n.constructor helper\nhelper: jmp deep\n',
  'unused.s': '.export unused\nunused: brk\n',
}

test('ld65 and we agree on a cfg with every attribute, and libraries cross both ways', async (context) => {
  need(context, 'ld65', 'cc65')
  const { ours, theirs, bytes } = workshop(context, banked)
  for (const name of ['main', 'deep', 'helper', 'unused']) await ours(`ca65 ~${name}.s`)
  await ours('ar65 r ~ours.lib ~deep.o ~unused.o ~helper.o')
  theirs('ar65 r theirs.lib deep.o unused.o helper.o')
  theirs('ld65 -C a.cfg main.o ours.lib -o expected')
  await ours('ld65 -C ~a.cfg ~main.o ~theirs.lib -o ~actual')
  expect(bytes('actual')).toEqual(bytes('expected'))
  expect(bytes('actual.more')).toEqual(bytes('expected.more'))
  expect(theirs('ar65 t ours.lib')).toBe(await ours('ar65 t ~theirs.lib'))
})
