import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readD64, writeD64 } from '../../packages/core/src/formats/d64.ts'
import { SectorDisk } from '../../packages/core/src/formats/sector-disk.ts'
import { prebuiltProgram } from '../../packages/core/src/platforms/prebuilt.ts'
import { need } from '../support/oracles.ts'
import { Host } from './drive-host.ts'
import { buildWithCc65, bytesOf, hot65, prg, scratch } from './support.ts'

const { folder, save } = scratch()
const content = (size) => Buffer.from(Uint8Array.from({ length: size }, (_, at) => (at * 7 + (at >> 8)) % 251))
const blank = (format = 'd64') => writeD64({ name: bytesOf('TEST'), files: [] }, format)

function changedSectors(before, after) {
  const sector = (image, index) => image.subarray(256 * index, 256 * index + 256)
  const indexes = Array.from({ length: before.length >> 8 }, (_, index) => index)
  return indexes.filter((index) => Buffer.compare(sector(before, index), sector(after, index)) !== 0)
}

function cc1541(context, name, ...args) {
  const path = join(folder, name)
  const listing = execFileSync(need(context, 'cc1541', 'cc1541'), [...args, path], {
    encoding: 'latin1',
    stdio: 'pipe',
  })
  return { path, image: readFileSync(path), free: Number(/(\d+) blocks free/i.exec(listing)[1]) }
}

function cbmconvert(context, cwd, ...args) {
  execFileSync(need(context, 'cbmconvert', 'cbmconvert'), args, { cwd, stdio: 'pipe' })
}

describe.for([
  ['d64', 664, '1541'],
  ['d71', 1328, '1571'],
  ['d81', 3160, '1581'],
])('a %s', ([format, blocks, model]) => {
  const large = content(254 * (blocks - 100))

  test('made by cc1541 starts, and the drive reads it', async (context) => {
    const files = ['-f', 'main', '-w', save('main', prg('inc $fb | rts')), '-f', 'large', '-w', save('large', large)]
    const { path, image, free } = cc1541(context, `theirs.${format}`, ...files)
    expect(await hot65('run', path, '--frames', '1', '--dump', 'FB')).toEqual({ out: '01\n', error: '', status: 0 })
    expect(prebuiltProgram(path, image)).toMatchObject({ format, loadAddress: 0xc000 })
    const host = new Host(image)
    expect(host.status()).toContain(model)
    expect(Buffer.compare(host.load('LARGE'), large)).toBe(0)
    // cc1541 4.0 writes the counts of a D71's second side on track 53, where no drive looks for them.
    expect(host.blocksFree()).toBe(format === 'd71' ? 0 : free)
  })

  test('written by the drive takes one more file from cbmconvert, which then gets them all back', (context) => {
    const host = new Host(blank(format))
    expect(host.blocksFree()).toBe(blocks)
    for (let file = 0; file < 20; file++) host.save(`F${file}`, content(300))
    host.command('S:F1*')
    host.save('LARGE', large)
    host.save('@:F2', content(1000))
    host.command('C:BOTH=F2,F3')
    expect(host.blocksFree()).toBe(100 - 8 * 2 - 4 - 6)
    const path = save(`ours.${format}`, host.drive.image)
    if (format === 'd64') cc1541(context, 'ours.d64', '-V', '-m')
    cbmconvert(context, folder, `-D${model[2]}`, path, '-n', save('more.prg', content(254 * 70)))
    expect(new Host(readFileSync(path)).blocksFree()).toBe(4)
    const cwd = join(folder, format)
    mkdirSync(cwd)
    cbmconvert(context, cwd, '-N', '-d', path)
    expect(readdirSync(cwd)).toHaveLength(12)
    expect(Buffer.compare(readFileSync(join(cwd, 'large.prg')), large)).toBe(0)
    expect(readFileSync(join(cwd, 'both.prg'))).toEqual(Buffer.concat([content(1000), content(300)]))
  })

  test('that is too full says by how many blocks, and the drive loses nothing', () => {
    const tooLarge = content(254 * (blocks + 2))
    const files = [{ name: bytesOf('A'), type: 'prg', bytes: tooLarge }]
    expect(() => writeD64({ name: bytesOf(''), files }, format)).toThrow(`too full by 2 blocks: it holds ${blocks}`)
    const host = new Host(blank(format))
    host.save('A', content(10))
    const before = host.drive.image
    expect(host.save('@:A', tooLarge)).toBe('72,DISK FULL,00,00')
    expect(changedSectors(before, host.drive.image)).toEqual([])
  })

  test('that is cut short is refused', async () => {
    const { error } = await hot65('run', save(`short.${format}`, blank(format).subarray(1000)))
    expect(error).toContain(`not a ${format.toUpperCase()} image: it has ${blank(format).length - 1000} bytes`)
  })
})

test.for([
  ['d64', '2a'],
  ['d81', '3d'],
])('a blank %s is the one that cc1541 makes', ([format, dosType], context) => {
  const { image } = cc1541(context, `blank.${format}`, '-n', 'test', '-i', `65#a0${dosType}`)
  expect(changedSectors(blank(format), image)).toEqual([])
})

test.for([0, 768])(
  'a D64 of 40 tracks and %i error bytes has files beyond track 35, and keeps its size',
  (errors, context) => {
    const { image } = cc1541(
      context,
      `long${errors}.d64`,
      '-4',
      '-r',
      '38',
      '-f',
      'far',
      '-w',
      save('far', content(900)),
    )
    const host = new Host(Buffer.concat([image, Buffer.alloc(errors, 1)]))
    host.save('NEAR', content(10))
    expect([host.load('FAR'), host.drive.image.length]).toEqual([content(900), 196608 + errors])
  },
)

test('a P00 that cbmconvert made runs', async (context) => {
  cbmconvert(context, folder, '-P', '-n', save('game.prg', prg('inc $fb | rts')))
  const path = join(folder, 'game.p00')
  expect((await hot65('run', path, '--frames', '1', '--dump', 'FB')).out).toBe('01\n')
  expect(prebuiltProgram(path, readFileSync(path))).toMatchObject({
    format: 'prg',
    loadAddress: 0xc000,
    bytes: { length: 5 },
  })
  expect((await hot65('run', save('plain.p00', prg('rts')))).error).toContain('not a P00 file')
})

test('saving, renaming and scratching change only their own sectors, and spare those that only the BAM knows of', () => {
  const host = new Host(blank())
  host.save('OLD', content(10))
  host.open(2, '#')
  host.write(2, bytesOf('A VLIR RECORD'))
  expect([host.command('U2 2 0 17 10'), host.command('B-A 0 17 10')]).toEqual(['00, OK,00,00', '00, OK,00,00'])
  const changes = (action) => {
    const before = host.drive.image
    action()
    return changedSectors(before, host.drive.image)
  }
  const [track17, bam, directory] = [16 * 21, 17 * 21, 17 * 21 + 1]
  expect(changes(() => host.save('NEW', content(10)))).toEqual([track17 + 20, bam, directory])
  expect(changes(() => host.save('@:OLD', content(20)))).toEqual([track17])
  expect(changes(() => host.command('R:OTHER=OLD'))).toEqual([directory])
  expect(changes(() => host.command('S:NEW'))).toEqual([bam, directory])
})

test('the block commands report as the DOS does', () => {
  const image = Uint8Array.from([...blank(), ...Array(683).fill(1)])
  image[174848 + 3] = 5
  const host = new Host(image)
  host.open(5, '#')
  const replies = [
    ['B-A:0,18,0', '65,NO BLOCK,18,02'],
    ['B-F 0 18 0', '00, OK,00,00'],
    ['BLOCK-ALLOCATE:0,18,0', '00, OK,00,00'],
    ['U1:5 0 36 0', '66,ILLEGAL TRACK OR SECTOR,36,00'],
    ['U1:4 0 1 0', '70,NO CHANNEL,00,00'],
    ['U1:5 0 1', '30,SYNTAX ERROR,00,00'],
    ['UA:5 0 1 3', '23,READ ERROR,01,03'],
  ]
  expect(replies.map(([command]) => [command, host.command(command)])).toEqual(replies)
  host.command('B-P 5 1')
  host.write(5, bytesOf('ABC'))
  host.command('B-W 5 0 2 0')
  host.command('B-R 5 0 2 0')
  expect(host.read(5).toString()).toBe('ABC')
})

test('a link that the program breaks is an error of the drive, and a looping image is refused', () => {
  const host = new Host(blank())
  host.open(2, '#')
  host.command('B-P 2 0')
  host.write(2, [18, 1])
  host.command('U2 2 0 18 1')
  expect(host.save('A', content(1))).toMatch(/^66,/)
  expect(() => new Host(host.drive.image)).toThrow('the directory loops at track 18, sector 1')
})

test('the listing can be filtered, and on a data channel the directory comes as sectors', () => {
  const host = new Host(blank())
  for (const name of ['ANT', 'BEE', 'COW', 'CAT,S']) host.save(name, content(1))
  expect(host.load('$0:A*,C??=P').toString().match(/"\w+"/g)).toEqual(['"ANT"', '"COW"'])
  host.open(2, '$')
  expect(host.read(2)).toHaveLength(2 * 254)
})

test('a full directory is a full disk', () => {
  const files = Array.from({ length: 144 }, (_, at) => ({ name: bytesOf(`F${at}`), type: 'seq', bytes: content(1) }))
  const host = new Host(writeD64({ name: bytesOf(''), files }))
  expect([host.save('MORE', content(1)), readD64(host.drive.image).files.length]).toEqual(['72,DISK FULL,00,00', 144])
})

test('a program built by cc65 reads and writes sectors of a D81', async (context) => {
  const source = `#include <cbm.h>
    #include <stdio.h>
    #include <string.h>
    static char sector[256];
    static void send(const char *command) { cbm_write(15, command, strlen(command)); }
    int main(void) {
      cbm_open(15, 8, 15, ""); cbm_open(2, 8, 2, "#");
      send("u1:2 0 40 0"); send("b-p:2 4"); cbm_write(2, "best", 4); send("u2:2 0 40 0");
      send("u1:2 0 80 39"); send("u1:2 0 40 0");
      printf("%d ", cbm_read(2, sector, 256));
      printf("%.4s", sector + 4);
      return 0;
    }`
  const bytes = readFileSync(buildWithCc65(context, 'c64', save('sectors.c', source)))
  const image = writeD64({ name: bytesOf('TEST'), files: [{ name: bytesOf('MAIN'), type: 'prg', bytes }] }, 'd81')
  expect(new SectorDisk(image).name).toEqual(bytesOf('TEST'))
  expect((await hot65('run', save('sectors.d81', image), '--frames', '30', '--screen')).out).toMatch(/^256 best /)
})
