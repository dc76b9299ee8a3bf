import { expect, test } from 'vitest'
import { header, start } from './support.ts'

const blank = 'static const graphicStr white = { NEWPATTERN(0), MOVEPENTO(0, 0), RECTANGLETO(319, 199), GSTR_END };'
const art = (text) => text.trim().split(/\s+/)

test('lines, rectangles and points are drawn where they are asked for, and come back from the back buffer', () => {
  const user = start(`${blank}
    struct window box = { 0, 3, 0, 5 }, slope = { 4, 7, 0, 3 }, part = { 1, 2, 4, 7 }; struct pixel dot = { 11, 0 };
    void main(void) {
      GraphicsString(&white);
      InitDrawWindow(&box); FrameRectangle(0xFF); InitDrawWindow(&part); InvertRectangle();
      DrawLine(DRAW_DRAW, &slope); HorizontalLine(0xAA, 4, 6, 11); VerticalLine(0xFF, 5, 7, 9); DrawPoint(DRAW_DRAW, &dot);
      out[0] = TestPoint(&dot); ++dot.y; out[1] = TestPoint(&dot);
      dispBufferOn = ST_WR_FORE; SetPattern(1); InitDrawWindow(&box); Rectangle(); RecoverRectangle(); InvertLine(7, 10, 11);
      MainLoop();
    }`).wait(20)
  expect(user.out(2)).toEqual([255, 0])
  expect(user.pixels(0, 0, 12, 8)).toEqual(
    art('######.....# #...#.##.... #...#.##.... ######...... #.....#.#.#. .#.......#.. ..#......#.. ...#.....###'),
  )
})

test('bitmaps are unpacked whole, clipped, or byte by byte from the program', () => {
  const user = start(`${blank}
    char bits[] = { 2, 0xF0, 0x82, 0x81, 0x18, 223, 2, 0x82, 0xAA, 0x0F }, *next = bits;
    struct iconpic whole = { bits, 0, 0, 2, 4 }, corner = { bits, 2, 0, 1, 2 }, fed = { bits, 3, 0, 1, 3 };
    char give(void) { return *next++; }
    void packet(void) { ++out[0]; }
    void main(void) { GraphicsString(&white); BitmapUp(&whole); BitmapClip(1, 0, 1, &corner); BitOtherClip(give, packet, 0, 1, 1, &fed); MainLoop(); }`).wait(
    20,
  )
  expect(user.pixels(0, 0, 32, 4)).toEqual(
    art(`####....####.......##...#......#  #......#...##.......#####.#.#.#.
         #.#.#.#.....####........#.#.#.#.  #.#.#.#.....####................`),
  )
  expect(user.out(1)).toEqual([3])
})

test('text has styles, numbers, margins with a fault vector, and loaded fonts', () => {
  const user = start(`${blank}
    char font[] = { 1, 1, 0, 2, 8, 0, 14, 0, 0, 0, 2, 0, 5, 0, 0x28, 0x10 };
    void fault(void) { ++out[0]; r11 = 100; r1H += 12; }
    void main(void) {
      GraphicsString(&white);
      PutDecimal(SET_LEFTJUST, 42, 40, 0); PutDecimal(SET_SURPRESS | 30, 56, 52, 0); out[1] = r11; out[2] = GetCharWidth('m');
      PutString(CREV_ON "Reversed" CREV_OFF CBOLDON " Bold" CPLAINTEXT, 64, 8);
      StringFaultVec = fault; curWindow.right = 130; PutString("ABCDE-GHKN", 80, 102);
      LoadCharSet((struct fontdesc *)font); PutString("!" CBOLDON "!" CPLAINTEXT CULINEON "!", 1, 0); MainLoop();
    }`).wait(20)
  expect(user.text.split(/\s+/).join(' ')).toBe('00042 56 Reversed Bold ABCDE GHKN')
  expect(user.out(3)).toEqual([1, 30, 8])
  expect(user.pixels(0, 0, 10, 2)).toEqual(art('#.#####' + '#.# .#..##..#.'))
})

const menus = `${header}
  MENU deep 60,15 VERTICAL { "deepest" MENU_ACTION third }
  MENU sub 0,15 VERTICAL { "first one" MENU_ACTION first "second" MENU_ACTION second "deeper" SUB_MENU|DYN_SUB_MENU choose }
  MENU bar 0,0 HORIZONTAL { "menu" SUB_MENU sub "other" MENU_ACTION third }`

test('menus open, run their items, close when the pointer leaves, and give back the screen', () => {
  const user = start(
    `#include "app.h"
    void first(void) { ++out[0]; GotoFirstMenu(); }
    void second(void) { ++out[1]; ReDoMenu(); }
    void third(void) { ++out[2]; GotoFirstMenu(); }
    void choose(void) { r0 = (unsigned)&deep; }
    void main(void) { DoMenu(&bar); MainLoop(); }`,
    { sources: { 'app.grc': menus } },
  ).wait(5)
  const closed = user.bitmap
  expect(user.click(10, 8).text).toMatch(/first one\s+second\s+deeper/)
  expect(user.click(10, 36).text).toContain('second')
  expect(user.click(10, 22).bitmap).toEqual(closed)
  expect(user.click(10, 8).click(10, 50).text).toContain('deepest')
  expect(user.click(70, 22).bitmap).toEqual(closed)
  expect(user.click(10, 8).point(200, 150).wait(5).bitmap).toEqual(closed)
  expect(user.click(10, 8).click(45, 8).bitmap).toEqual(closed)
  expect(user.out(3)).toEqual([1, 1, 2])
})

test('icons, vectors, the keyboard, a joystick and sprites reach the program', () => {
  const user = start(`
    char solid[] = { 16, 0xFF }, block[63] = { 0xFF, 0xFF, 0xFF }; struct pixel place = { 290, 100 };
    void icon(void) { out[0] = r0L + 1; out[1] = r0H; }
    void other(void) { ++out[2]; }
    void key(void) { out[8 + out[3]++] = keyData; }
    void each_pass(void) { out[4] = mousePos.x; }
    void each_frame(void) { out[5] = 1; r0 = 0xEEEE; }
    struct icontab icons = { 2, { 100, 90 }, { { solid, 1, 50, 2, 8, (unsigned)icon }, { solid, 4, 50, 2, 8, (unsigned)icon } } };
    void main(void) {
      DoIcons(&icons); otherPressVec = other; keyVector = key; appMain = each_pass; intBotVector = each_frame;
      DrawSprite(3, block); PosSprite(3, &place); EnablSprite(3); InitForIO(); mob3clr = RED; DoneWithIO(); MainLoop();
    }`).wait(5)
  user.machine.input({ type: 'joystick', port: 1, state: 8 })
  expect(user.wait(5).out(6).slice(4)).toEqual([105, 1])
  user.machine.input({ type: 'joystick', port: 1, state: 0 })
  expect(user.click(40, 54).out(3)).toEqual([2, 0, 1])
  expect(user.click(10, 54).out(2)).toEqual([1, 255])
  expect(user.type('aZ!\n').out(12).slice(8)).toEqual([97, 90, 33, 13])
  const [sprite, beside, pointer] = [user.colorAt(290, 100), user.colorAt(289, 100), user.colorAt(10, 54)]
  expect(new Set([sprite, beside, pointer, user.colorAt(290, 101)]).size).toBeGreaterThan(2)
  expect([user.colorAt(313, 100), user.colorAt(10, 55)]).toEqual([sprite, pointer])
})

test('processes run at their rates, and can be blocked, frozen and forced, also while handlers sleep', () => {
  const user = start(`
    void fast(void) { ++out[0]; } void slow(void) { ++out[1]; } void held(void) { ++out[2]; }
    void napper(void) { FreezeProcess(3); Sleep(40); out[3] = out[0]; }
    struct process table[] = { { (unsigned)fast, 2 }, { (unsigned)slow, 10 }, { (unsigned)held, 1 }, { (unsigned)napper, 5 } };
    void main(void) {
      unsigned char n;
      InitProcesses(4, table);
      for (n = 0; n < 4; ++n) RestartProcess(n);
      BlockProcess(2); Sleep(20);
      out[4] = out[0]; out[5] = out[2]; FreezeProcess(0); FreezeProcess(1); FreezeProcess(2); UnblockProcess(2); EnableProcess(1);
      MainLoop();
    }`).wait(70)
  expect(user.out(6)).toEqual([23, 5, 1, 22, 23, 0])
})

test('a dialog box takes text, runs the program’s routines and icons, and leaves everything as it was', () => {
  const user = start(`#include <string.h>
    char name[9] = "ab", solid[] = { 16, 0xFF };
    unsigned mix(unsigned a, unsigned b) { unsigned sum = 0; while (a--) sum += b ^ a; return sum; }
    void leave(void) { char room[20]; memset(room, out[9], 20); sysDBData = mix(3, room[5]) + 74; RstrFrmDialogue(); }
    void label(void) { PutString("by routine", 60, 80); }
    struct icondef icon = { solid, 0, 0, 2, 8, (unsigned)leave };
    const dlgBoxStr box = { DB_DEFPOS(2), DB_USRROUT(label), DB_VARSTR(16, 44, &r15), DB_USRICON(1, 80, &icon), DB_END };
    void ask(void) {
      char mine[20]; unsigned char n;
      memset(mine, 5, 20); r15 = (unsigned)name;
      for (n = 0; n < 2; ++n) out[1 + n] = DoDlgBox(&box) + mine[19 - n] + n;
      out[3] = MessageBox(MB_EMPTY, "%d lines\\nof text", 2);
    }
    void main(void) { out[0] = DlgBoxGetString(name, 4, "Name?", 0); keyVector = ask; MainLoop(); }`)
  const before = user.bitmap
  expect(user.until('Name?').type('\bXyz!').text).toContain('aXyz')
  expect(user.type('\n').bitmap).toEqual(before)
  expect(user.type('k').text).toMatch(/by routine\s+aXyz/)
  expect(user.click(76, 115).wait(10).click(76, 115).until('2 lines').text).toContain('of text')
  expect(user.click(5, 5).bitmap).toEqual(before)
  expect(user.out(4)).toEqual([13, 82, 83, 14])
})

test('memory, strings, checksums and the expansion work', () => {
  const user = start(
    `#include <string.h>
    const void table = { (unsigned)out, (char)2, (char)7, (char)8, (unsigned)0 };
    void main(void) {
      char *text = (char *)out + 16;
      InitRam(&table); FillRam((char *)out + 2, 9, 3); ClearRam((char *)out + 3, 1); MoveData((char *)out + 1, (char *)out, 5);
      CopyString(text, "123456789"); *(unsigned *)(out + 6) = CRC(text, 9);
      out[8] = !CmpString(text, "123456789"); out[9] = !CmpString(text, "12345678"); out[10] = !CmpFString(3, text, "123x");
      StashRAM(1, 9, (char *)0x1234, text); CopyFString(2, text, "ab"); out[11] = !VerifyRAM(1, 9, (char *)0x1234, text);
      SwapRAM(1, 1, (char *)0x1234, text); FetchRAM(1, 2, (char *)0x1234, (char *)out + 12); out[14] = ramExpSize; out[15] = get_tv();
    }`,
    { hardware: { reu: 256, standard: 'ntsc' } },
  ).wait(8)
  expect(user.out(18)).toEqual([7, 7, 8, 9, 0, 9, 0xb1, 0x29, 1, 0, 1, 0, 97, 50, 4, 0x80, 49, 98])
})

test('assembly can use the include files, inline calls and arithmetic', () => {
  const code = `.include "geos.inc"\n.export _main\n_main:
    jsr i_Rectangle\n.byte 0, 20\n.word 0, 99\njsr i_FillRam\n.word 2, $5000\n.byte 6
    lda #0\njsr SetPattern\njsr i_GraphicsString\n.byte RECTANGLETO\n.word 99\n.byte 20, ESC_PUTSTRING\n.word 8\n.byte 10, "Hey ", 0
    jsr i_PutString\n.word 40\n.byte 10, "you", 0
    LoadW r0, .loword(-1000)\nLoadW r1, 7\nldx #r0\nldy #r1\njsr DSdiv\njsr Dabs\njsr BMult\nAddW r8, r0\nMoveW r0, $5002\njmp MainLoop\n`
  const user = start('', { sources: { 'code.s': code, 'app.c': '#pragma link("code.s")' } }).wait(8)
  expect([user.text.split(/\s+/).join(' ').trim(), user.out(4)]).toEqual(['Hey you', [6, 6, 1000 & 255, 1000 >> 8]])
})

test.each([
  ['SetNewMode()', "the program calls SetNewMode, which hot65's stand-in for GEOS does not have"],
  ['((void_func)0xC7F0)()', 'the program goes to $C7F0, which is in GEOS but not in its jump table'],
  ['__asm__("brk")', 'the program ran into a BRK, or called Panic, at $04'],
])('%s stops the machine with the reason', (call, message) => {
  expect(start(`void main(void) { ${call}; MainLoop(); }`).wait(3).machine.stopped.message).toContain(message)
})

test('a snapshot in the middle of a dialog box, and a replay, both come to the same state', () => {
  const code =
    'char name[17]; void main(void) { DlgBoxGetString(name, 16, "Name?", 0); RenameFile("test", name); DlgBoxOk(name, 0); }'
  const user = start(code).wait(12).type('ab')
  const { machine } = user
  const snapshot = machine.snapshot()
  const finish = () => {
    user.point(50, 50).type('c\n').wait(20)
    return [Buffer.from(machine.ram), Buffer.from(machine.disk), machine.cycle]
  }
  const first = finish()
  expect(user.text).toContain('abc')
  machine.restore(snapshot)
  const again = finish()
  const other = start(code)
  other.machine.replay(machine.inputLog)
  other.wait(machine.frame)
  expect([again[0].equals(first[0]), again[1].equals(first[1]), again[2], first[0].equals(other.machine.ram)]).toEqual([
    true,
    true,
    first[2],
    true,
  ])
})

test('locals survive while other handlers, or the same one, run during a sleep', () => {
  const user = start(`
    unsigned char next;
    static unsigned char nap(unsigned char seed, unsigned frames) {
      unsigned char kept[4], n;
      for (n = 0; n < 4; ++n) kept[n] = seed + n;
      Sleep(frames);
      return kept[seed & 3] + kept[3] + seed;
    }
    void key(void) { unsigned char mine = keyData & 15, sum = nap(mine, 40); out[next++] = sum + mine; }
    void press(void) { if (!mouseData) { unsigned char sum = nap(20, 10); out[next++] = sum; } }
    void main(void) { unsigned char sum; keyVector = key; otherPressVec = press; sum = nap(50, 10); out[next++] = sum; MainLoop(); }`)
  expect(user.type('12').click(9, 9).wait(30).out(4)).toEqual([63, 13, 8, 155])
})

test('a rectangle leaves the pen at its far corner', () => {
  const corners = (commands) => {
    const user = start(`${blank} static const graphicStr box = { ${commands}, GSTR_END };
      void main(void) { GraphicsString(&white); GraphicsString(&box); MainLoop(); }`).wait(20)
    return [20, 100].flatMap((at) => user.pixels(at, at, 1, 1))
  }
  expect(corners('MOVEPENTO(20, 20), RECTANGLETO(100, 100), FRAME_RECTO(100, 100)')).toEqual(['.', '#'])
  expect(corners('MOVEPENTO(50, 50), FRAME_RECTO(100, 100), RECTANGLETO(20, 20), LINETO(20, 30)')).toEqual(['#', '.'])
})
