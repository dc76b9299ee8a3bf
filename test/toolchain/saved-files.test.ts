// Files as people really save them give the bytes of the clean file.
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { diskFiles } from '../../packages/core/src/cli/disk.ts'
import { Project } from '../../packages/core/src/project/project.ts'
import { formatDiagnostic } from '../../packages/core/src/source/diagnostics.ts'
import { FileRefused, memoryFiles, resolvePath } from '../../packages/core/src/source/files.ts'
import { need } from '../support/oracles.ts'
import { workshop } from './workshop.ts'

const cfg = '# café\nMEMORY { M: start = $1000, size = 99; }\nSEGMENTS { CODE: load = M; RODATA: load = M; }\n'

/** A project in /p, whose files can be changed between builds. Reading under `forbidden` is refused. */
function projectOf(contents, options = {}, forbidden = /^$/) {
  const entry = Object.keys(contents)[0]
  const current = () =>
    memoryFiles(
      Object.fromEntries(
        Object.entries({ 'p.cfg': cfg, ...contents }).map(([name, it]) => [resolvePath('/p', name), it]),
      ),
    )
  const files = {
    read(path) {
      if (forbidden.test(path)) throw new FileRefused(`${path} is off limits`)
      return current().read(path) ?? diskFiles.read(path)
    },
    list: (directory) => current().list(directory),
  }
  const project = new Project(files, entry, { root: '/p', cfg: 'p.cfg', target: 'vic20', ...options })
  return (format) => {
    const { program, diagnostics } = project.build(format)
    return { bytes: program && [...program.bytes], text: diagnostics.map((it) => formatDiagnostic(it)).join('\n') }
  }
}
const built = (contents, options, forbidden) => projectOf(contents, options, forbidden)()

/** C's data, which assembly keeps in the program. */
const inC = (text, others = {}) => ({
  'main.c': `#pragma link("keep.s")\n${text}`,
  'keep.s': '.forceimport _data',
  ...others,
})
const dataOf = (value, before = '') => inC(`${before}\nconst char data[] = ${value};`)

const crlf = (text) => text.replaceAll('\n', '\r\n')
const savings = {
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(crlf(text), 'latin1'),
  CRLF: crlf,
  'CR only': (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace(/\n/g, (_, at) => ['\n', '\r\n', '\r'][at % 3]),
  'no final newline': (text) => text.trimEnd(),
  'a closing Ctrl-Z': (text) => `${crlf(text).trimEnd()}\x1a`,
  'a Ctrl-Z and a line end': (text) => `${crlf(text)}\x1a\r\n`,
  "CP/M's last record": (text) =>
    Buffer.from(`${crlf(text)}\x1a`.padEnd(Math.ceil((crlf(text).length + 1) / 128) * 128, 'old "\xe5'), 'latin1'),
  'non-breaking spaces': (text) => text.replaceAll(' ', '\xa0'),
  'non-breaking spaces in Windows-1252': (text) => Buffer.from(text.replaceAll(' ', '\xa0'), 'latin1'),
  'narrow and zero-width spaces': (text) => text.replaceAll(' ', '\u202f\u200b'),
}
const clean = {
  'main.c': '// café\n#include "data.h"\n#pragma link("code.s")\nconst char data[] = { PAIR, \'a\' };\n',
  'data.h': '// café\n#define PAIR 1, \\\n 2\n',
  'code.s': '; café\n.linecont +\n.import _data\n.include "more.inc"\n.byte 3, \\\n 4\n lda _data\n',
  'more.inc': '; café\n nop\n',
  'p.cfg': cfg,
}

test.for(Object.keys(savings))('C, assembly and a cfg may be saved with %s', (name) => {
  const saved = Object.entries(clean).map(([path, text]) => [path, savings[name](text)])
  expect(built(Object.fromEntries(saved))).toEqual({ bytes: [0xea, 3, 4, 0xad, 6, 0x10, 1, 2, 0x41], text: '' })
})

describe('names', () => {
  test("DOS's spelling finds includes, binaries and linked files", () => {
    const contents = {
      'main.c':
        '#include "SUB\\TABLE.H"\n#include <Sub\\Other.h>\n#pragma link("SUB\\new.S")\nconst char data[] = { ONE,\n#embed "SUB\\BYTES.BIN"\n};',
      'sub/table.h': '#define ONE TWO',
      'inc/sub/other.h': '#define TWO 2',
      'sub/new.s': '.include "..\\SUB\\DEFS.INC"\n.forceimport _data\n.byte THREE\n.incbin "Far.Bin"',
      'sub/defs.inc': 'THREE = 3',
      'sub/bytes.bin': 'x',
      'inc/far.bin': 'y',
    }
    expect(built(contents, { include: ['inc'] })).toEqual({ bytes: [3, 121, 2, 120], text: '' })
  })

  test("an upper-case header's twin is found", () => {
    const contents = { 'MAIN.C': '#include "game.h"', 'GAME.H': '', 'GAME.S': 'nop' }
    expect(built(contents).bytes).toEqual([0xea])
  })

  test.for([
    ['main.s', '.include "DEFS.INC"', '1:10'],
    ['main.c', '#include "DEFS.INC"', '1:10'],
    ['main.c', '#pragma link("DEFS.INC")', '1:14'],
  ])('%s: %s names both files that differ only in case', ([entry, text, place]) => {
    expect(built({ [entry]: text, 'defs.inc': '', 'Defs.inc': '' }).text).toContain(
      `error: 'DEFS.INC' could be /p/Defs.inc or /p/defs.inc, which differ only in case\n  /p/${entry}:${place}`,
    )
  })

  test('the exact spelling wins, even in a later folder', () => {
    const contents = { 'main.s': '.include "defs.inc"', 'DEFS.INC': '.byte 1', 'inc/defs.inc': '.byte 2' }
    expect(built(contents, { include: ['inc'] }).bytes).toEqual([2])
  })

  test('a build follows the file that it found in another case', () => {
    const contents = { 'main.s': '.include "DEFS.INC"', 'defs.inc': '.byte 1' }
    const build = projectOf(contents)
    expect(build().bytes).toEqual([1])
    contents['defs.inc'] = '.byte 2'
    expect(build().bytes).toEqual([2])
    contents['Defs.inc'] = '.byte 3'
    expect(build().text).toMatch(/differ only in case/)
    delete contents['defs.inc']
    expect(build().bytes).toEqual([3])
  })

  test.for([
    ['C:\\games\\src', '..\\inc\\a.h', 'C:/games/inc/a.h'],
    ['/p', 'D:\\lib\\..\\..\\a.h', 'D:/a.h'],
    ['\\\\server\\share', 'sub\\\\a.h', '//server/share/sub/a.h'],
    ['/', 'a.h', '/a.h'],
    ['..', '../a.h', '../../a.h'],
  ])('in %s, %s is %s', ([directory, name, path]) => expect(resolvePath(directory, name)).toBe(path))

  test('paths may have spaces, accents, # and %, and lead through links', async (context) => {
    const { ours, folder, bytes } = workshop(context, {
      'main.s': '.include "lib/CAFÉ #1 100%.inc"',
      'common.inc': '.byte 1',
    })
    mkdirSync(`${folder}/shared/real`, { recursive: true })
    writeFileSync(`${folder}/shared/real/${'café #1 100%.inc'.normalize('NFD')}`, '.include "../common.inc"')
    writeFileSync(`${folder}/shared/common.inc`, '.byte 2')
    symlinkSync('shared/real', `${folder}/lib`)
    for (const command of ['cl65', 'build']) {
      await ours(`${command} -t none -o ~out.bin ~main.s`)
      expect([...bytes('out.bin')]).toEqual([2])
    }
  })
})

describe('a file that is refused', () => {
  test.for([
    ['main.s', '.include "../secret/a"', '1:10'],
    ['main.s', '.incbin "../secret/a"', '1:9'],
    ['main.c', '#include "../secret/a"', '1:10'],
    ['main.c', '#embed "../secret/a"', '1:8'],
    ['main.c', '#if __has_include("../secret/a")\n#endif', '1:19'],
    ['main.c', '#pragma link("../secret/a")', '1:14'],
  ])('is an error where %s says %s', ([entry, text, place]) => {
    expect(built({ [entry]: text }, {}, /^\/secret/).text).toContain(
      `error: /secret/a is off limits\n  /p/${entry}:${place}`,
    )
  })

  test('is an error at the header whose twin it is', () => {
    expect(built({ 'main.c': '#include "a.h"', 'a.h': '' }, {}, /a\.c$/).text).toContain(
      '/p/a.c is off limits\n  /p/main.c:1:10',
    )
  })

  test.for([{ cfg: '/secret/a' }, { sources: ['/secret/a'] }, { files: ['/secret/a'] }])(
    'is an error in %j',
    (options) => {
      const build = projectOf({ 'main.s': 'rts' }, { target: 'c64', cfg: undefined, ...options }, /^\/secret/)
      expect(build('d64')).toEqual({ bytes: undefined, text: 'error: /secret/a is off limits' })
    },
  )

  test('does no harm in a folder that is only searched', () => {
    const contents = inC('#include <a.h>', { 'inc/a.h': 'const char data = 5;', 'inc/b.inc': '.forceimport _data' })
    contents['keep.s'] = '.include "b.inc"'
    expect(built(contents, { include: ['/secret', 'inc'] }, /^\/secret/)).toEqual({ bytes: [5], text: '' })
  })
})

describe('strings', () => {
  test("8-bit bytes and escapes come out as cc65 2.19's do", async (context) => {
    need(context, 'cl65', 'cc65')
    const high = String.fromCharCode(...Array.from({ length: 127 }, (_, index) => 128 + index))
    const escapes = Array.from({ length: 255 }, (_, index) => `\\x${(index + 1).toString(16).padStart(2, '0')}`).join(
      '',
    )
    const { ours, theirs, bytes } = workshop(context, {
      'a.c': Buffer.from(`const char data[] = "${high}${escapes}\\12", code = '\\x0a';\n`, 'latin1'),
      'b.s': Buffer.from(`.forceimport _data, _code\n.feature string_escapes\n.byte "${high}${escapes}"\n`, 'latin1'),
      cfg: cfg.replace('99', '999'),
    })
    await ours('cl65 -t c64 -C ~cfg -o ~ours ~a.c ~b.s')
    theirs('cl65 -t c64 -C cfg -o theirs a.c b.s')
    expect(bytes('ours')).toEqual(bytes('theirs'))
  })

  test('an escape that the character map changes gets a warning', () => {
    const message = 'warning: the character map turns the escape for $0A into $0D'
    expect(built(dataOf('"\\x0a\\x0a\\x05"'))).toEqual({
      bytes: [13, 13, 5, 0],
      text: `${message}
  /p/main.c:3:21
  3 | const char data[] = "\\x0a\\x0a\\x05";
    |                     ^^^^^^^^^^^^^^
  note: #pragma raw-escapes (on) keeps the byte as it is written`,
    })
    const { bytes, text } = built({
      'main.s': '.feature string_escapes\n.byte "\\x0a"\n.literal "\\x0a"\n.byte "\\\\x0a"',
    })
    expect([bytes.slice(0, 2), text.match(/warning.*/g)]).toEqual([[13, 10], [message]])
  })

  test.for([
    ['#pragma warn (remap-escape, off)', 13],
    ['#pragma raw-escapes (on)', 10],
    ['#pragma raw-escapes (push, on)\n#pragma raw-escapes (pop)\n#pragma warn (remap-escape, off)', 13],
    ['#include <ascii_charmap.h>', 10],
    ['#pragma charmap (10, 99)', 10],
  ])('after %j, \\x0a is %d with no warning', ([before, code]) => {
    expect(built(dataOf('"\\x0a"', before))).toEqual({ bytes: [code, 0], text: '' })
  })

  test("a program's own entry beyond ASCII applies to an escape", () => {
    expect(built(dataOf('"\\xf0"', '#pragma charmap (0xf0, 0x5f)')).bytes).toEqual([0x5f, 0])
  })

  test.for([
    ['-W -remap-escape', 13],
    ['--raw-escapes', 10],
  ])('with %s, \\x0a is %d with no warning', async ([flags, code], context) => {
    const { attempt, bytes } = workshop(context, { ...dataOf('"\\x0a"'), cfg })
    expect((await attempt(`cl65 -t c64 ${flags} -C ~cfg -o ~out ~main.c ~keep.s`)).error).toBe('')
    expect([...bytes('out')]).toEqual([code, 0])
  })

  test.for([
    ['vic20', '£π▌▒┼─│♥▚', [0x5c, 0xde, 0xa1, 0xa6, 0xdb, 0xc0, 0xdd, 0xd3, 0xbf]],
    ['atari', '♥┌─│█▀', [0, 0x11, 0x12, 0x7c, 0xa0, 0x95]],
    ['none', 'é', [0xc3, 0xa9]],
  ])('for %s, %s has its own codes', ([target, text, codes]) => {
    expect(built(dataOf(`"${text}"`), { target }).bytes).toEqual([...codes, 0])
    expect(built({ 'main.s': `.byte "${text}"` }, { target }).bytes).toEqual(codes)
  })

  test('under a map to screen codes, graphics are screen codes too', () => {
    const { bytes } = built(dataOf('"a£π▌█▀▟"', '#include <cbm_screen_charmap.h>'))
    expect(bytes.slice(0, -1)).toEqual([1, 0x1c, 0x5e, 0x61, 0xa0, 0xe2, 0xfe])
  })

  test('a character that the target lacks is reported at that character', () => {
    expect(built(dataOf('"caf€"')).text).toMatch(/^warning: the target has no '€'.*\n {2}\/p\/main.c:3:25/)
    expect(built({ 'main.s': '.byte "caf€"' }).text).toMatch(
      /^warning: the vic20 has no character '€'.*\n.*main.s:1:11/,
    )
  })
})

test('what ca65 refuses though it has one meaning is accepted, or explained', () => {
  expect(built({ 'main.s': 'f: jmp z\nz: stx (:+)+1\n: jmp f' }).bytes).toEqual([
    0x4c, 3, 0x10, 0x8e, 7, 0x10, 0x4c, 0, 0x10,
  ])
  expect(built({ 'main.s': 'a: nop' }).text).toMatch(
    /^error: 'a' is a register, so it cannot name a symbol\n.*main.s:1:1/,
  )
})

describe('outputs', () => {
  const program = {
    'main.c':
      '#include <assert.h>\n#include <stdio.h>\n#include "own.h"\nint main(void) { assert(own()); return puts(__FILE__ __DATE__ __TIME__); }',
    'own.h': 'int own(void);',
    'own.s':
      '.include "c64.inc"\n.include "zeropage.inc"\n.export _own\n_own: lda VIC_HLINE\nsta tmp1\nrts\n.dword .time',
  }

  test('are the same from any folder, and name none', async (context) => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '86400')
    const before = process.cwd()
    context.onTestFinished(() => {
      vi.unstubAllEnvs()
      process.chdir(before)
    })
    const make = async () => {
      const { ours, folder, bytes } = workshop(context, program)
      process.chdir(folder)
      for (const line of [
        'cc65 -t c64 -g -T -o text.s ~main.c',
        'cc65 -t c64 -E -o text.i ~main.c',
        'cl65 -t c64 -g -c ~main.c',
        'ca65 -t c64 -g -l own.lst ~own.s',
        'ar65 a own.lib ~own.o',
        'ld65 -t c64 -o linked.prg -m linked.map -Ln linked.lbl --dbgfile linked.dbg ~main.o ~own.lib c64.lib',
        'cl65 -t c64 -g -o whole.prg -m whole.map -Wl --dbgfile,whole.dbg ~main.c ~own.s',
        'build ~main.c -o built.d64 -m built.map -Ln built.lbl',
      ])
        await ours(line)
      process.chdir(before)
      return Object.fromEntries(readdirSync(folder).map((name) => [name, Buffer.from(bytes(name)).toString('latin1')]))
    }
    const [first, second] = [await make(), await make()]
    expect(Object.keys(first).filter((name) => first[name] !== second[name])).toEqual([])
    expect(Object.keys(first).filter((name) => /hot65-\w{6}|packages\/core/.test(first[name]))).toEqual([])
    expect(first['text.i']).toContain('"Jan  2 1970" "00:00:00"')
  })

  test('stay as they were when a build fails, or one of them cannot be written', async (context) => {
    const { ours, attempt, folder, text } = workshop(context, {
      'good.s': '.byte 65',
      'bad.s': 'oops',
      'new.s': '.byte 66',
    })
    await ours('cl65 -t none -o ~out -m ~map ~good.s')
    const [names, map] = [readdirSync(folder), text('map')]
    for (const line of ['-m ~map ~bad.s', '-m ~missing/map ~new.s', '-m ~map -Ln ~ ~new.s']) {
      expect((await attempt(`cl65 -t none -o ~out ${line}`)).status).toBe(1)
      expect([readdirSync(folder), text('out'), text('map')]).toEqual([names, 'A', map])
    }
  })

  test('never replace an input, however it is spelled', async (context) => {
    const { attempt, text } = workshop(context, { 'main.s': 'nop' })
    expect((await attempt('ca65 -o ~./main.s ~main.s')).error).toMatch(/is an input/)
    expect(text('main.s')).toBe('nop')
  })

  test('are not made of C that has no main', async (context) => {
    const { attempt, folder } = workshop(context, { 'empty.c': '' })
    expect((await attempt('cl65 -t c64 -o ~out ~empty.c')).error).toMatch(/^error: the program has no main function/)
    expect(existsSync(`${folder}/out`)).toBe(false)
    expect((await attempt('cl65 -t c64 -c ~empty.c')).status).toBe(0)
  })
})

describe('C for a target with no library of ours', () => {
  const source =
    '#include <conio.h>\n#include <math.h>\nvolatile float x = 2;\nint main(void) { return cprintf("%d", (int)sqrt(x) * wherex()); }'

  test('builds against the cc65 that CC65_HOME names, as cl65 does', async (context) => {
    vi.stubEnv('CC65_HOME', need(context, '/usr/share/cc65', 'cc65'))
    context.onTestFinished(() => vi.unstubAllEnvs())
    const { ours, bytes } = workshop(context, { 'main.c': source })
    await ours('build ~main.c -t plus4 -o ~built.prg')
    await ours('cl65 -t plus4 -O -o ~linked ~main.c')
    expect([...bytes('built.prg').subarray(0, 2)]).toEqual([0x01, 0x10])
    expect(bytes('built.prg')).toEqual(bytes('linked'))
  })

  test.for([source, 'int main(void) { return 0; }'])('says what it needs', (text) => {
    expect(built({ 'main.c': text }, { target: 'apple2', cfg: undefined }).text).toContain(
      'hot65 has no C library for the target apple2; set CC65_HOME to an installed cc65',
    )
  })
})
