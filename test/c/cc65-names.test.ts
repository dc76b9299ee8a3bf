// cc65's include files and headers, as programs that were written for it use them.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'
import { session } from './c64-session.js'

const shared =
  `accelerator cbm_filetype ctype em-error em-kernel errno fcntl get_tv joy-error joy-kernel modload mouse-kernel o65
  opcodes ser-error ser-kernel signal tgi-error tgi-kernel tgi-vectorfont time utsname`.split(/\s+/)

test("the include files give every constant of Debian's its value", async (context) => {
  need(context, 'cl65', 'cc65')
  const layout = 'MEMORY { M: start = 0, size = 1; } SEGMENTS { CODE: load = M; }'
  const source = shared.map((name) => `.include "${name}.inc"\n`).join('')
  const { ours, theirs, text } = workshop(context, { 'all.s': source, 'all.cfg': layout })
  await ours('cl65 -t c64 -g -C ~all.cfg -Wl --dbgfile,~ours.dbg -o ~ours ~all.s')
  theirs('cl65 -t c64 -g -C all.cfg -Wl --dbgfile,theirs.dbg -o theirs all.s')
  const [mine, reference] = ['ours.dbg', 'theirs.dbg'].map((file) =>
    [...text(file).matchAll(/^sym\t.*name="(\w+)".*val=(\w+)/gm)].map(([, name, value]) => `${name}=${Number(value)}`),
  )
  expect(reference.length).toBeGreaterThan(500)
  expect(reference.filter((it) => !mine.includes(it) && !/^(CPU_|__)/.test(it))).toEqual([])
})

test("smc.inc's macros make the code that cc65's do", async (context) => {
  need(context, 'cl65', 'cc65')
  const source = `.include "smc.inc"
    .proc inner
    SMC count, { lda #SMC_Value }
    .endproc
    SMC store, { sta SMC_AbsAdr,x }
    SMC_TransferOpcode store, $BD, x
    SMC_LoadOpcode store
    SMC_TransferValue inner::count, #3
    SMC_StoreLowByte store, y
    SMC_TransferHighByte store, $1234, x
    SMC_TransferAddressSingle store, #$1234
    SMC_TransferAddress store, #end
    SMC_OperateOnHighByte inc, store
    SMC branch, { bne end }
    SMC_ChangeBranch branch, end, x
    end: rts\n`
  const { ours, theirs, bytes } = workshop(context, { 'main.s': source })
  await ours('cl65 -t none -o ~ours ~main.s')
  theirs('cl65 -t none -o theirs main.s')
  expect(bytes('ours')).toEqual(bytes('theirs'))
})

test.for(['c64', 'c128', 'cx16'])(
  'on the %s, all that the include files declare is in the library',
  async (target, context) => {
    const folder = new URL('../../packages/core/runtime/asminc', import.meta.url)
    const files = readdirSync(folder).filter(
      (name) => shared.includes(name.replace('.inc', '')) || name === '_heap.inc',
    )
    const declared = files.flatMap((name) =>
      [...readFileSync(`${folder.pathname}/${name}`, 'utf8').matchAll(/\.global (.*)/g)].flatMap(([, list]) =>
        list.split(', '),
      ),
    )
    const extras = target === 'cx16' ? ['GRAPH_CLEAR', 'MEMORY_COPY'] : ['NMIEXIT', '_ser_static_stddrv']
    const imports = [...declared, ...extras, 'CHROUT', '__STARTUP__'].map((name) => `.forceimport ${name}\n`).join('')
    const { attempt } = workshop(context, { 'main.s': `${imports}.export _main\n_main: rts\n` })
    expect((await attempt(`cl65 -t ${target} -o ~main ~main.s`)).error).toBe('')
  },
)

async function started(context, files) {
  const { ours, bytes } = workshop(context, files)
  await ours(
    `cl65 -O -t c64 -o ~main ${Object.keys(files)
      .map((name) => `~${name}`)
      .join(' ')}`,
  )
  return session(bytes('main'))
}

test('a driver that is written with the include files installs, and the kernel says which is in', async (context) => {
  const driver = `.include "joy-kernel.inc"\n.include "joy-error.inc"\n.export _mine
    _mine: .byte $6A, $6F, $79, JOY_API_VERSION
    .addr 0, fine, fine, count, fine
    .assert * - _mine = .sizeof(JOY_HDR), error
    fine: lda #JOY_ERR_OK\nrts\ncount: lda #7\nldx #0\nrts\n`
  const main = `#include <stdio.h>\n#include <joystick.h>\n#include <joystick/joy-kernel.h>\n#include <tgi.h>\n#include <tgi/tgi-kernel.h>
    extern joy_drv_header mine;
    int main(void) {
      joy_install(&mine); printf("%d %d %d ", joy_drv == &mine, joy_drv->version, joy_count());
      joy_uninstall(); tgi_install(tgi_static_stddrv);
      printf("%d %d %u.", !joy_drv, tgi_drv == tgi_static_stddrv, tgi_xres);
      return 0;
    }`
  expect((await started(context, { 'main.c': main, 'mine.s': driver })).run(10)).toContain('1 5 7 1 1 320.')
})

test('cgets echoes a line, takes characters back over the edge of a row, and stops when it is full', async (context) => {
  const main = `#include <conio.h>
    int main(void) {
      static char line[6];
      clrscr(); gotoxy(38, 0); cgets(line, sizeof line); cprintf("[%s]", line);
      cgets(line, 3); cprintf("[%s]", line); return 0;
    }`
  const { machine, run } = await started(context, { 'main.c': main })
  run(5)
  machine.ram.set([...Buffer.from('AB\x14CD\rXYZ')], 0x277)
  machine.ram[0xc6] = 9
  expect(run(10).replace(/\s+/g, ' ')).toContain(' ac d [acd]xy[xy]')
})

test('the helpers that later versions of the compiler call', async (context) => {
  const calls = ['aslax7', 'shrax7', 'asrax7', 'bcastax', 'returnFFFF']
  const glue = calls.map((name) => `.import ${name}\n.export _${name} := ${name}\n`).join('')
  const main = `#include <stdio.h>\n${calls.map((name) => `int ${name}(int);`).join('')}
    int main(void) { ${calls.map((name) => `printf("%x %x ", ${name}(0x9a81), ${name}(0x4200));`).join('')} return 0; }`
  const { run } = await started(context, { 'main.c': main, 'glue.s': glue })
  expect(run(10)).toContain('4080 0 135 84 ff35 84 1 1 ffff ffff')
})
