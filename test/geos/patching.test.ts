import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { describeImage } from '../../packages/core/dist/index.js'
import { LiveProgram, replaceDiskFiles } from '../../packages/core/dist/patch/live-program.js'
import { built, header, projectOf, results, User } from './support.ts'

/** An application that runs while its sources are edited. */
class Editing extends User {
  constructor(sources) {
    const project = projectOf(sources)
    const { program, link } = built(project)
    super(program)
    Object.assign(this, {
      sources,
      project,
      bytes: program.bytes,
      live: new LiveProgram(this.machine, describeImage(link)),
    })
  }

  save(file, from, to) {
    expect(this.sources[file]).toContain(from)
    this.sources[file] = this.sources[file].replace(from, to)
    const { program, link } = built(this.project)
    const outcome = this.live.patch(describeImage(link))
    this.machine.disk = replaceDiskFiles(this.machine.disk, this.bytes, program.bytes)
    this.bytes = program.bytes
    return outcome
  }

  patch(...edit) {
    const { kind, reason } = this.save(...edit)
    expect(kind, reason).toBe('patched')
    return this.wait(10)
  }
}

const sketch = () =>
  new Editing(
    Object.fromEntries(
      ['app.c', 'app.grc'].map((name) => [
        name,
        readFileSync(new URL(`../../playground/examples/geos/${name}`, import.meta.url), 'utf8'),
      ]),
    ),
  )

test('handlers, menus, icons and processes follow edits, and GEOS’s own memory is left alone', () => {
  const user = sketch().until('shapes: 0').point(100, 100, 1).point(150, 150, 1).point(150, 150).until('shapes: 1')
  const back = Buffer.from(user.machine.ram.subarray(0x6000, 0x8000))
  user.patch(
    'app.c',
    'Drag on the paper to draw.");',
    'A longer story than before.");\n DlgBoxOk("And a second box", picture_name);',
  )
  user.patch('app.grc', '"about" MENU_ACTION about', '"about this program" MENU_ACTION about "undo" MENU_ACTION undo')
  expect(user.text).toMatch(/about this program\s+undo/)
  expect(back.equals(user.machine.ram.subarray(0x6000, 0x8000))).toBe(true)
  user.click(60, 8).until('A longer story')

  // With a box open, whose caller is on the stack.
  user.patch('app.c', 'And a second box', 'The second box, edited')
  user.patch('app.grc', '"about this program"', '"info"')
  user.press(0).until('The second box, edited').press(0).until('info')
  expect(user.pixels(100, 4, 4, 1)).toEqual([expect.stringMatching(/#\.#/)])

  // With a submenu open.
  user
    .click(8, 8)
    .patch('app.grc', '"quit"  MENU_ACTION quit', '"quit"  MENU_ACTION quit "take it back" MENU_ACTION undo')
  user.patch('app.c', '"shapes: "', '"drawn so far: "').patch('app.c', '{ 0, 15, 250, 319 }', '{ 0, 15, 220, 319 }')
  user.until('take it back').click(8, 78).until('drawn so far: 0')

  user.patch('app.c', 'ROW(0x3FFC), FOUR(0x2004)', 'ROW(0xFFFF), FOUR(0x2004)')
  expect(user.pixels(8, 76, 16, 1)).toEqual(['################'])
  user.patch('app.grc', '"hot65"', '"someone else"')
  user.patch('app.grc', 'MENU file_menu', 'MEMORY { stacksize 0x800 }\nMENU file_menu')
  user.point(100, 100, 1).point(150, 150, 1).point(150, 150).until('drawn so far: 1')
})

test('a process that moves goes on, at the rate that its table now gives', () => {
  const code = `#include <geos.h>\n#define count (*(unsigned char *)${results})
    void tick(void) { ++count; }
    struct process table[] = { { (unsigned)tick, 10 } };
    void main(void) { InitProcesses(1, table); RestartProcess(0); MainLoop(); }`
  const user = new Editing({ 'app.c': code, 'app.grc': header }).wait(12)
  user.patch('app.c', '++count;', '++count; PutString("moved", 20, 20); ++count;').patch('app.c', 'tick, 10', 'tick, 2')
  const [before] = user.out(1)
  expect(user.wait(20).out(1)[0] - before).toBe(20)
})

test('an overlay is patched in memory and on the disk, and an application that has ended is restarted', () => {
  const code = `#include <geos.h>\n#include "app.h"\n#define out ((unsigned char *)${results})
    #pragma code-name(push, "OVERLAY1")\nvoid one(void) { out[0] = 11; }\n#pragma code-name("OVERLAY2")\nvoid two(void) { out[1] = 22; }
    #pragma code-name(pop)
    void (*parts[])(void) = { 0, one, two };
    void key(void) { char n = keyData & 3; if (!n) EnterDeskTop(); PointRecord(n); ReadRecord(OVERLAY_ADDR, OVERLAY_SIZE); parts[n](); }
    void main(void) { OpenRecordFile("test"); keyVector = key; MainLoop(); }`
  const grc = `${header.replace('{', '{ structure VLIR')} MEMORY { overlaysize 0x400 overlaynums 0 1 2 }`
  const user = new Editing({ 'app.c': code, 'app.grc': grc }).wait(10).type('1')
  user.patch('app.c', '= 22', '= 44').patch('app.c', '= 11', '= 33')
  expect(user.type('21').out(2)).toEqual([33, 44])
  expect(user.type('0').save('app.c', '= 33', '= 34').kind).toBe('ended')
})
