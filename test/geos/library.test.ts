import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { installation } from '../../packages/core/dist/index.js'
import { need } from '../support/oracles.ts'
import { built, builtByBoth, header, projectOf, results, start, User, workshop } from './support.ts'

const checks = `#include <errno.h>\n#include <string.h>
  #define check(condition) do { if (!(condition)) { *(unsigned *)out = __LINE__; MainLoop(); } } while (0)\n`

/** A program that checks itself ends, or else leaves the line that failed. */
function passes(user, frames = 600) {
  for (let waited = 0; waited < frames && user.out(1)[0] === 0 && !user.text.includes('has ended'); waited += 50)
    user.wait(50)
  expect([user.machine.stopped, user.out(1)[0], user.text.includes('has ended')]).toEqual([undefined, 0, true])
  return user
}

const saving = `
  static struct fileheader info = { { 0, 0 }, { 3, 21, 0xBF }, { 0 }, 0x83, APPL_DATA, SEQUENTIAL, 0x4000, 0x4000 + 600, 0, "Notes" };
  static char save(char *name) { *(char **)&info = name; return SaveFile(0, &info); }
  #define data ((char *)0x4000)
  #define copy ((char *)0x4400)`

test('files are saved, found, read, renamed and deleted, and cbmconvert reads what was saved', (context) => {
  const user = passes(
    start(`${checks}${saving}
    void main(void) {
      static char names[3][17]; static struct tr_se table[8]; struct filehandle *entry; unsigned n, free;
      for (n = 0; n < 600; ++n) data[n] = n % 251;
      check(!OpenDisk() && ChkDkGEOS()); free = CalcBlksFree();
      check(!save("one") && !save("two") && CalcBlksFree() == free - 8);
      check(FindFile("three") == FILE_NOT_FOUND && _oserror == FILE_NOT_FOUND && errno == ENOENT);
      check(FindFTypes(names[0], APPL_DATA, 3, "Not") == 2 && !strcmp(names[1], "two") && !FindFTypes(names[0], APPL_DATA, 3, "X"));
      check(!RenameFile("two", "kept") && !DeleteFile("one") && CalcBlksFree() == free - 4);
      for (n = 0, entry = Get1stDirEntry(); entry; entry = GetNxtDirEntry()) n += entry->dostype ? 100 : 1;
      check(n == 206);
      check(!FindFile("kept") && dirEntryBuf.size == 4 && !GetFHdrInfo(&dirEntryBuf) && fileHeader.end_address == 0x4000 + 600);
      check(ReadFile(&dirEntryBuf.n_block, copy, 599) == BFR_OVERFLOW && !ReadFile(&dirEntryBuf.n_block, copy, 600));
      check(!memcmp(data, copy, 600) && !FollowChain(&dirEntryBuf.n_block, (char *)table) && table[3].track == 0 && table[3].sector == 93);
      r1 = *(unsigned *)&dirEntryBuf.n_block; r4 = (unsigned)diskBlkBuf; r5 = 0;
      for (n = 0; n < 600; ++n) check(ReadByte() == data[n] && !_oserror);
      ReadByte(); check(_oserror == BFR_OVERFLOW);
      check(!GetFile(ST_LD_AT_ADDR, "kept", copy + 1, 0, 0) && copy[600] == data[599]);
      check(!BlkAlloc(table, 300) && table[2].sector == 47 && !FindBAMBit(table) && !FreeBlock(table) && FreeBlock(table) == BAD_BAM);
      table[1] = SetNextFree(table); check(table[1].track == table[0].track && table[1].sector == table[0].sector);
      table->track = 36; check(GetBlock(table, copy) == INV_TRACK);
      SetDevice(9); check(OpenDisk() == DEV_NOT_FOUND);
    }`),
  )
  need(context, 'cbmconvert', 'cbmconvert')
  const shop = workshop(context, { 'disk.d64': user.machine.disk })
  shop.theirs('cbmconvert -N -d disk.d64')
  const kept = shop.bytes(readdirSync(shop.folder).find((name) => shop.bytes(name).length === 508 + 600))
  expect([...kept.subarray(508)]).toEqual(Array.from({ length: 600 }, (_, at) => at % 251))
})

test('records are appended, inserted, rewritten and deleted, and the directory grows', () => {
  passes(
    start(`${checks}${saving}
    void main(void) {
      static char name[] = "file a"; unsigned free;
      info.structure = VLIR;
      for (; name[5] < 'i'; ++name[5]) check(!save(name));
      free = CalcBlksFree();
      check(NextRecord() == UNOPENED_VLIR && OpenRecordFile("test") == STRUCT_MISMAT && !OpenRecordFile("file h"));
      check(PointRecord(0) == INV_RECORD && !AppendRecord() && !WriteRecord("gone", 5) && !AppendRecord() && !WriteRecord(data, 600));
      check(!WriteRecord("last", 5) && !InsertRecord() && !WriteRecord("middle", 7) && !PreviousRecord() && !DeleteRecord());
      check(!CloseRecordFile() && !OpenRecordFile("file h") && VLIRInfo.usedRecords == 2 && VLIRInfo.fileSize == 4);
      check(!ReadRecord(copy, 99) && !strcmp(copy, "middle") && !NextRecord() && !ReadRecord(copy, 99) && !strcmp(copy, "last"));
      check(NextRecord() == INV_RECORD && !CloseRecordFile() && !GetDirHead() && CalcBlksFree() == free - 2);
      check(!DeleteFile("file h") && CalcBlksFree() == free + 2);
    }`),
  )
})

test('GetFile starts another application with its arguments, and exit runs its destructors', () => {
  const code = `#include <stdio.h>\n#include <stdlib.h>\n#include <geos.h>
    void bye(void) { *(char *)${results} = 9; }
    void main(int count, char **names) { atexit(bye); MessageBox(MB_OK, "%d %s %s %s", count, names[0], names[1], names[2]); EnterDeskTop(); }`
  const other = built(projectOf({ 'app.c': code, 'app.grc': header.replace('test', 'other') })).program.bytes
  const options = { format: 'd64', files: ['other.cvt'], sources: { 'other.cvt': other } }
  const user = start(
    'void main(int count, char **names) { out[1] = count + !names[1]; GetFile(ST_LD_DATA, "other", 0, "disk", "memo"); }',
    options,
  )
  expect(user.until('3 other memo disk').type('\n').until('other has ended').out(2)).toEqual([9, 2])
})

test('dio, the clock and every header that is safe under GEOS work', () => {
  const headers = 'assert conio ctype dio em joystick modload mouse stdio stdlib tgi time unistd 6502'.split(' ')
  const user = start(`${checks}${headers.map((name) => `#include <${name}.h>\n`).join('')}
    void main(void) {
      static char sector[256]; dhandle_t drive = dio_open(0); dio_phys_pos place; unsigned number = 400; time_t before = time(0);
      struct mouse_info mouse;
      check(drive && !dio_open(1) && dio_query_sectcount(drive) == 683 && dio_query_sectsize(drive) == 256);
      check(!dio_log_to_phys(drive, &number, &place) && place.track == 20 && place.sector == 5);
      check(!dio_phys_to_log(drive, &place, &number) && number == 400 && dio_read(drive, 683, sector) == INV_TRACK);
      check(!dio_read(drive, 357, sector) && !memcmp(sector + OFF_GS_ID, "GEOS format", 11) && !dio_write_verify(drive, 0, sector));
      check(!dio_read(drive, 0, diskBlkBuf) && !memcmp(sector, diskBlkBuf, 256));
      sleep(1); check(before == 946728000 && time(0) == before + 1 && get_ostype() == GEOS_V20 && get_tv() == TV_PAL);
      check(em_install(geos_vdc_emd) == EM_ERR_NO_DEVICE);
      mouse_install(&mouse_def_callbacks, mouse_static_stddrv); mouse_show(); mouse_info(&mouse);
      check(mouse.pos.x == 300 && mouse.pos.y == 20 && mouse.buttons == MOUSE_BTN_LEFT);
      check(!joy_load_driver(joy_stddrv) && joy_count() == 2 && joy_read(JOY_2) == JOY_LEFT_MASK && !joy_read(JOY_1));
      clrscr(); cpputsxy(1, 2, CBOLDON "In proportion" CPLAINTEXT); check(wherex() == 10 && wherey() == 2);
    }`)
  user.machine.input({ type: 'joystick', port: 2, state: 4 })
  expect(passes(user.point(300, 20, 1)).text).toContain('In proportion')
})

test('drivers are loaded from the disk', () => {
  const names = ['geos-tgi.tgi', 'geos-stdjoy.joy', 'geos-vdc.emd']
  const sources = Object.fromEntries(
    names.map((name) => [name.toUpperCase(), readFileSync(`${installation.home}/dist/drivers/${name}`)]),
  )
  const code = `${checks}#include <tgi.h>\n#include <joystick.h>\n#include <em.h>
    void main(void) {
      tgi_load_driver("geos-tgi.tgi"); check(!tgi_geterror()); tgi_init(); tgi_clear(); tgi_setpixel(3, 1);
      check(tgi_getpixel(3, 1) == 1 && !tgi_getpixel(4, 1) && tgi_getmaxx() == 319); tgi_unload();
      check(!joy_load_driver("geos-stdjoy.joy") && joy_count() == 2 && joy_load_driver("none") == JOY_ERR_CANNOT_LOAD);
      check(em_load_driver("geos-vdc.emd") == EM_ERR_NO_DEVICE);
    }`
  passes(start(code, { format: 'd64', sources, files: Object.keys(sources) }))
})

const shown = {
  console: `clrscr(); cputsxy(38, 1, "wrap\\r\\nnext"); cprintf("%5d %x", -3, 255); chlinexy(2, 5, 4); cvlinexy(2, 6, 3);
    cputsxy(5, 8, "rubbed out"); cclearxy(5, 8, 3); gotoxy(0, 12); cursor(1); cputc(cgetc()); cputhex8(wherex());`,
  graphics: `tgi_install(geos_tgi_tgi); tgi_init(); tgi_clear(); tgi_line(0, 0, 319, 199); tgi_bar(10, 50, 60, 90);
    tgi_circle(160, 100, 40); tgi_outtextxy(200, 30, "TGI"); tgi_setcolor(0); tgi_bar(20, 60, 30, 70); tgi_setpixel(40, 80);`,
  'a question': 'DlgBoxGetString(text, 9, "First", "Second");',
  'a message': 'MessageBox(MB_YESNO, "%s and\\nthat", text);',
  'an error': 'DlgBoxOkCancel(0, text);',
}

test.for(Object.keys(shown))('%s: cc65’s library and ours draw the same', async (name, context) => {
  need(context, 'cl65', 'cc65')
  const source = `#include <conio.h>\n#include <tgi.h>\n#include <geos.h>\nextern void geos_tgi_tgi[];\nchar text[10] = "this";
    void main(void) { ${shown[name]} MainLoop(); }`
  const shop = workshop(context, { 'main.c': source, 'res.grc': header })
  const [ours, theirs] = (await builtByBoth(shop, 'res.grc', 'main.c')).map(
    (bytes) => new User({ format: 'cvt', bytes }),
  )
  const before = ours.bitmap
  for (const user of [ours, theirs]) user.wait(name === 'graphics' ? 100 : 20).type('q')
  expect(ours.text).toBe(theirs.text)
  expect([ours.bitmap.equals(theirs.bitmap), ours.bitmap.equals(before)]).toEqual([true, false])
})

test.for([16, 64])('the VDC driver stores pages in a model of a chip with %i KB', (kilobytes) => {
  const user = start(`${checks}#include <em.h>
    void main(void) {
      static char bytes[300]; static struct em_copy copy = { bytes, 250, 2, 300 };
      __asm__("sei"); *(char *)0xC013 = GEOS128;
      check(!em_install(geos_vdc_emd) && em_pagecount() == ${4 * kilobytes});
      memset(em_use(3), 7, 256); em_commit(); bytes[5] = 8; copy.count = 6; em_copyto(&copy);
      check(((char *)em_map(2))[255] == 8); copy.count = 300; em_copyfrom(&copy);
      check(bytes[5] == 8 && bytes[6] == 7 && bytes[261] == 7 && bytes[262] == 0);
    }`)
  const { cpu, ram } = user.machine
  const [registers, memory] = [new Uint8Array(37), new Uint8Array(0x10000)]
  const [select, store, load] = ['8e00d6', '8d01d6', 'ad01d6']
  let selected = 0
  const serve = () => {
    const instruction = ram[cpu.pc + 2] === 0xd6 && Buffer.from(ram.subarray(cpu.pc, cpu.pc + 3)).toString('hex')
    const address = (registers[18] << 8) | registers[19]
    // Small chips that are addressed as large ones ignore bits 8 and 15.
    const cell = kilobytes === 16 && registers[28] & 0x10 ? address & 0x7eff : address
    const [bytes, at] = selected === 31 ? [memory, cell] : [registers, selected]
    if (instruction === select) selected = cpu.x
    else if (instruction) ram[0xd600] = 0x80
    if (instruction === store) bytes[at] = cpu.a
    if (instruction === load) ram[0xd601] = bytes[at]
    if ([store, load].includes(instruction) && selected === 31) registers.set([(address + 1) >> 8, address + 1], 18)
    return false
  }
  user.machine.runUntil(serve, 10 * user.machine.cyclesPerFrame)
  expect(passes(user) && [memory[0x2ff], memory[0x300]]).toEqual([8, 7])
})

test("MessageBox doubles its text's margins in GEOS 128's 80 columns", () => {
  const leftMargin = (mode) => {
    const user = start(
      `void main(void) { *(char *)0xC013 = GEOS128; graphMode = ${mode}; MessageBox(MB_OK, "Hello"); }`,
    )
    const { machine } = user
    const word = (address) => machine.ram[address] + 256 * machine.ram[address + 1]
    const putString = 0xc148
    machine.runUntil(() => machine.cpu.pc === putString, 1e7)
    return [word(0x18), word(0x35), word(0x37)]
  }
  expect([leftMargin(0), leftMargin(0x80)]).toEqual([
    [74, 74, 245],
    [148, 148, 490],
  ])
})
