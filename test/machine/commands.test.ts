import { spawnSync } from 'node:child_process'
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { systems } from '../../packages/core/src/platforms/systems.ts'
import { need } from '../support/oracles.ts'
import { buildWithCc65, code, hot65, prg, scratch } from './support.ts'

const { folder, save } = scratch()

const simBinary = (source) => Uint8Array.from([...Buffer.from('sim65'), 2, 0, 0, 0, 2, 0, 2, ...code(source, 0x200)])

test('run types, dumps, and saves a picture and sound', async () => {
  const program = save('keys.prg', prg(': jsr $ffe4 | beq :- | ldx $fb | sta $c100,x | inc $fb | bne :-'))
  const [png, wav] = [join(folder, 'a.png'), join(folder, 'a.wav')]
  const flags = ['--frames', '50', '--type', 'z!\\n', '--dump', 'C100-C103', '--screenshot', png, '--wav', wav]
  expect(await hot65('run', program, ...flags)).toEqual({ out: '5A 21 0D 00\n', error: '', status: 0 })
  const picture = readFileSync(png)
  expect([picture.readUInt32BE(16), picture.readUInt32BE(20)]).toEqual([384, 272])
  expect([...inflateSync(picture.subarray(41)).subarray(0, 5)]).toEqual([0, 0x70, 0x6d, 0xeb, 0xff])
  expect(readFileSync(wav).readUInt32LE(40) / 2 / 44100).toBeCloseTo(1, 1)
})

test.for([
  [['--frames', 'many'], "--frames takes a whole number, not 'many'"],
  [['--dump', 'C00F-C000'], "--dump takes a rising range such as C000-C00F, not 'C00F-C000'"],
  [['--type', '{'], `--type: the C64's keyboard has no "{"`],
  [['--roms', 'nowhere'], "cannot read 'nowhere/kernal': no such file or directory"],
  [['--reu', '100'], "--reu takes one of 128, 256, 512, 1024, 2048, 4096, 8192, 16384 KB, not '100'"],
  [['--frame'], "unknown option '--frame'; did you mean '--frames'?"],
  [
    ['-t', 'pet'],
    `there is no machine for the target 'pet'; ${Object.keys(systems).join(', ')}, sim6502, sim65c02 have one`,
  ],
])('run refuses %j', async ([flags, message]) => {
  const result = await hot65('run', save('rts.prg', prg('rts')), ...flags)
  expect(result).toEqual({ out: '', error: `error: ${message}\n`, status: 1 })
})

test('run --ntsc --reu gives that machine', async () => {
  const png = join(folder, 'ntsc.png')
  const flags = ['--ntsc', '--reu', '512', '--frames', '1', '--dump', '2A6', '--dump', 'DF00-DF01', '--screenshot', png]
  expect(await hot65('run', save('rts.prg', prg('rts')), ...flags)).toEqual({
    out: '00\n10 10\n',
    error: '',
    status: 0,
  })
  expect(readFileSync(png).readUInt32BE(20)).toBe(247)
})

test('run fails when the machine stops, but still reports', async () => {
  const result = await hot65('run', save('brk.prg', prg('inc $fb | brk')), '--dump', 'FB')
  expect(result).toEqual({ out: '01\n', error: expect.stringContaining('BRK at $C002'), status: 1 })
})

test.for([
  ['hello', '', /│ +Hello world! +│/],
  ['ascii', 'aB', /a=\$41 B=\$c2/],
  ['sieve', '', /Time used: 2\.\d+ seconds/],
  ['plasma', ' ', /frames\/second|fps/],
  ['fire', ' ', /frames\/second|fps/],
])("cc65's %s sample, built by cc65, runs on our firmware", async ([name, text, expected], context) => {
  const source = join(folder, `${name}.c`)
  copyFileSync(need(context, `/usr/share/cc65/samples/${name}.c`, 'cc65'), source)
  const result = await hot65(
    'run',
    buildWithCc65(context, 'c64', source),
    '--frames',
    '200',
    '--type',
    text,
    '--screen',
  )
  expect(result).toEqual({ out: expect.stringMatching(expected), error: '', status: 0 })
})

test("cc65's stdio reads a typed line, and writes, lists and removes files on drive 8", async (context) => {
  const source = `#include <stdio.h>
    #include <dirent.h>
    int main(void) {
      char line[20];
      DIR* directory;
      FILE* file = fopen("note", "w");
      fputs(fgets(line, sizeof line, stdin), file);
      fclose(file);
      file = fopen("note", "r");
      printf("read %s", fgets(line, sizeof line, file));
      fclose(file);
      directory = opendir(".");
      readdir(directory);
      printf("found %s\\n", readdir(directory)->d_name);
      closedir(directory);
      remove("note");
      printf("gone %d", fopen("note", "r") == 0);
      return 0;
    }`
  const program = buildWithCc65(context, 'c64', save('disk.c', source))
  const { out } = await hot65('run', program, '--frames', '60', '--type', 'Hi 64\\n', '--screen')
  expect(out.replace(/ +\n/g, '\n').trim()).toBe('Hi 64\nread Hi 64\nfound note\ngone 1\nready.')
})

test("sim65 agrees with cc65's on output, files, arguments and status", async (context) => {
  const source = `#include <stdio.h>
    int main(int argc, char** argv) {
      char line[20];
      FILE* file = fopen(argv[1], "w");
      fputs(argv[2], file);
      fclose(file);
      printf("%s %d\\n", fgets(line, sizeof line, fopen(argv[1], "r")), fopen("/no/such/file", "r") == 0);
      fputs("done", stderr);
      return argc;
    }`
  const args = [buildWithCc65(context, 'sim6502', save('files.c', source)), join(folder, 'note'), '-x']
  const theirs = spawnSync(need(context, 'sim65', 'cc65'), args, { encoding: 'utf8' })
  expect(theirs.stdout).toBe('-x 1\n')
  expect(await hot65('sim65', ...args)).toEqual({ out: theirs.stdout, error: theirs.stderr, status: theirs.status })
})

test('sim65 counts cycles without the jump to exit, and has statuses for a timeout and an error', async () => {
  const program = save('loop', simBinary('ldx #3 | : dex | bne :- | lda #7 | jmp $fff9'))
  expect(await hot65('sim65', '-c', program)).toEqual({ out: '18 cycles\n', error: '', status: 7 })
  expect((await hot65('run', program, '-t', 'sim6502')).status).toBe(7)
  expect((await hot65('sim65', '-x', '10', program)).status).toBe(126)
  expect((await hot65('sim65', save('text', 'hello'))).status).toBe(127)
  expect(await hot65('sim65', save('illegal', simBinary('nop')))).toMatchObject({
    error: expect.stringContaining('illegal opcode $FF at address $0201'),
    status: 127,
  })
})
