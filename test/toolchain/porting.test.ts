/** What a project that comes from cc65 needs of `hot65 build` and of the assembler. */
import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { workshop } from './workshop.ts'

describe("a header's twin", () => {
  const main = '#include "lib.h"\nint main(void) { return seven(); }'
  const library = { 'lib.h': 'int seven(void);', 'lib.s': '.export _seven\n_seven: lda #SEVEN\nldx #0\nrts' }
  const all = 'SEVEN = 7\n.include "lib.s"'

  test.for([
    ['assembly that is named', { 'main.c': main, 'all.s': all }, ' ~all.s'],
    ['a later twin', { 'main.c': `#include "lib.h"\n#include "all.h"\n${main}`, 'all.h': '', 'all.s': all }, ''],
    ['C', { 'main.c': `${main}\n#include "lib.c"`, 'lib.c': 'int seven(void) { return 7; }' }, ''],
  ])('is not built again when %s includes it', async ([, files, more], context) => {
    const { ours, attempt } = workshop(context, { ...library, ...files })
    await ours(`build -t sim6502 -o ~main ~main.c${more}`)
    expect((await attempt('sim65 ~main')).status).toBe(7)
  })

  test.for([
    ['assemble', {}, ''],
    ['link', { 'lib.s': `SEVEN = 7\n${library['lib.s']}`, 'other.s': '.export _seven = 0' }, ' ~other.s'],
  ])('that does not %s says why it was built', async ([, files, more], context) => {
    const { attempt } = workshop(context, { ...library, 'main.c': main, ...files })
    const { error } = await attempt(`build -t sim6502 ~main.c${more}`)
    expect(error).toMatch(
      /note: lib.s is built because it stands beside lib.h, which is included here.*\n.*main.c:1:10/,
    )
  })
})

describe("the compiler's flags", () => {
  const source = `#ifndef __OPT_z__\n#error\n#endif
    int main(void) { unsigned char shade = 2; int asm = (char)200 < 0; __asm__("stz %v", shade); return 40 + asm + shade; }`
  const flags = '-Cl -j -Oz --cpu 65c02 --standard c99 -W error -g'
  const config = (value) => `export default { programs: { 'main.c': { flags: ${JSON.stringify(value)} } } }`

  test.for([
    ['on the command line', {}, ` ${flags}`],
    ['as a list in programs', { 'hot65.config.js': config(flags.split(' ')) }, ''],
    ['in both, where the last wins', { 'hot65.config.js': config('-Cl -j --standard cc65') }, ' -Oz --standard=c99'],
  ])('are taken %s', async ([, files, given], context) => {
    const { ours, attempt } = workshop(context, { 'main.c': source, ...files })
    await ours(`build -t sim65c02 -o ~main ~main.c${given}`)
    expect((await attempt('sim65 ~main')).status).toBe(41)
  })

  test('--cpu and -Oz give the bytes that cl65 gives', async (context) => {
    const loop = 'int a[9], n; int main(void) { for (n = 0; n < 9; ++n) a[n] = a[n + 1] * 13 / 8; return a[0] = 0; }'
    const { ours, bytes } = workshop(context, { 'main.c': loop, 'more.s': 'phx' })
    await ours('build -t sim6502 -o ~plain ~main.c')
    await ours('build -t sim6502 -o ~small -Oz ~main.c')
    await ours('build -t sim6502 -o ~cmos --cpu 65c02 ~main.c ~more.s')
    await ours('cl65 -t sim6502 -o ~cmos-alike -O --cpu 65c02 ~main.c ~more.s')
    await ours('cl65 -t sim6502 -o ~alike -Oz ~main.c')
    expect(bytes('small')).toEqual(bytes('alike'))
    expect(bytes('small')).not.toEqual(bytes('plain'))
    expect(bytes('cmos')).toEqual(bytes('cmos-alike'))
  })

  test.for([
    [['--standard', 'c11'], "flags of main.c: unknown standard 'c11'"],
    [['-DLIVES=3'], "flags of main.c: '-DLIVES=3' has an option of its own: define"],
    [['level.c'], "flags of main.c: 'level.c' is not a flag"],
    [[3], "flags of main.c must be the compiler's flags"],
  ])('%j in programs is refused', async ([value, message], context) => {
    const { attempt } = workshop(context, { 'main.c': source, 'hot65.config.js': config(value) })
    expect((await attempt('build ~main.c')).error).toContain(message)
  })
})

test("hot65 build names a cfg's further files after its output, as cl65 does", async (context) => {
  const source =
    '#pragma code-name(push, "OVERLAY1")\nvoid extra(void) { ++*(char *)0xD020; }\n#pragma code-name(pop)\nvoid main(void) { extra(); }'
  const { ours, bytes, folder } = workshop(context, { 'main.c': source })
  await ours('build ~main.c -C c64-overlay.cfg -o ~x.prg')
  await ours('cl65 -O -C c64-overlay.cfg -o ~y.prg ~main.c')
  expect(bytes('x.prg.1')).toEqual(bytes('y.prg.1'))
  expect(existsSync(`${folder}/main.1`)).toBe(false)
})

test("an X16's banks are written under the output's name and under the entry's", async (context) => {
  const source =
    '#pragma code-name(push, "BANKRAM01")\nvoid extra(void) { ++*(char *)0x400; }\n#pragma code-name(pop)\nvoid main(void) { extra(); }'
  const { ours, bytes } = workshop(context, { 'main.c': source })
  await ours('build -t cx16 ~main.c -C cx16-bank.cfg -o ~GAME.PRG')
  expect(bytes('GAME.PRG.01')).toEqual(Uint8Array.of(0x00, 0xa0, 0xee, 0x00, 0x04, 0x60))
  expect(bytes('main.01')).toEqual(bytes('GAME.PRG.01'))
})

describe('the assembler', () => {
  const errorsOf = async (context, text) => (await workshop(context, { 'a.s': text }).attempt('ca65 -t c64 ~a.s')).error

  test("takes a count after a member's .tag", async (context) => {
    const text = '.struct one\nv .word\n.endstruct\n.struct many\nall .tag one (3)\nlast .tag one 2\n.endstruct\n'
    expect(await errorsOf(context, `${text}.assert many::last = 6 && .sizeof(many) = 10, error`)).toBe('')
  })

  test("says when a .define has swallowed the rest of an error's line", async (context) => {
    const defines = '.define wide(n) (n << 4)\n.define tall(n) (n << 6)\n'
    const note = "note: 'wide' is a .define, so its argument runs past the ')'"
    expect(await errorsOf(context, `${defines}lda #(wide(2) | tall(1))`)).toContain(note)
    expect(await errorsOf(context, `${defines}lda #(wide{2} | tall{1})`)).toBe('')
    expect(await errorsOf(context, `${defines}lda #wide(200)`)).toMatch(/^(?!.*is a \.define)error: range/s)
  })

  test("shows a control character in a file's name", async (context) => {
    expect(await errorsOf(context, '.feature string_escapes\n.incbin "art\\tiles.bin"')).toContain(
      "cannot find the file 'art\\tiles.bin', whose name holds a control character",
    )
  })
})
