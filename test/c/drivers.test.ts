// Drivers keep cc65's formats, so ours and Debian's must each work under our library, and ours under Debian's.
import { expect, test } from 'vitest'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'
import { debianDrivers, ourDrivers, session } from './c64-session.js'

const program = (
  body,
) => `${['6502', 'accelerator', 'cbm', 'conio', 'em', 'joystick', 'mouse', 'pen', 'serial', 'stdio', 'string', 'tgi', 'unistd'].map((it) => `#include <${it}.h>\n`).join('')}
  #define CHECK(condition) if (!(condition)) return printf("result %d", __LINE__ - 14)
  ${body}`

async function build(context, body) {
  const { ours, theirs, bytes } = workshop(context, { 'main.c': program(body) })
  await ours('cl65 -t c64 -O -o ~ours ~main.c')
  const withDebian = () => {
    need(context, 'cl65', 'cc65')
    theirs('cl65 -t c64 -O -o theirs main.c')
    return bytes('theirs')
  }
  return { ours: bytes('ours'), withDebian }
}
const passes = (it) => expect(it.until(/result \d/)).toMatch(/result 0\s/)

test('memory, joystick and mouse drivers load, whichever library and drivers meet', async (context) => {
  const { ours, withDebian } = await build(
    context,
    `static char text[300] = "abc";
    static struct em_copy copy = { text, 255, 45, 257 };
    static struct mouse_box box = { 150, 90, 170, 110 };
    static struct mouse_info info;
    int main(void) {
      CHECK(em_load_driver("none") == EM_ERR_CANNOT_LOAD && em_load_driver("program") == EM_ERR_CANNOT_LOAD);
      CHECK(em_load_driver("c64-joy.mou") == EM_ERR_INV_DRIVER && !em_load_driver("c64-ram.emd") && em_pagecount() == 47);
      em_copyto(&copy);
      CHECK(!strcmp(em_map(46), "bc"));
      strcpy(em_use(46), "xy");
      em_commit();
      em_copyfrom(&copy);
      CHECK(!strcmp(text, "axy") && !em_unload());
      CHECK(!joy_load_driver(strcpy(text, "c64-stdjoy.joy")) && joy_count() == 2 && joy_read(JOY_2) == 0x19 && !joy_unload());
      CHECK(!mouse_load_driver(&mouse_def_callbacks, "c64-joy.mou"));
      mouse_setbox(&box);
      mouse_move(160, 100);
      sleep(1);
      mouse_info(&info);
      CHECK(info.pos.x == 170 && info.pos.y == 90 && info.buttons == MOUSE_BTN_LEFT && VIC.spr0_x == 194);
      return printf("result 0\\n");
    }`,
  )
  const play = (bytes, drivers) => {
    const it = session(bytes, drivers)
    for (const port of [1, 2]) it.machine.input({ type: 'joystick', port, state: 0x19 })
    passes(it)
  }
  play(ours, ourDrivers())
  play(withDebian(), ourDrivers())
  play(ours, debianDrivers())
})

test("graphics come out as cc65's do", async (context) => {
  const { ours, withDebian } = await build(
    context,
    `static unsigned state = 1;
    static int around(int size) { state = state * 25173 + 13849; return (int)((state >> 4) % (size + 80)) - 40; }
    int main(void) {
      unsigned char i;
      static int a, b, c, d;
      tgi_install(tgi_static_stddrv); tgi_init(); tgi_clear();
      for (i = 0; i < 70; ++i) {
        a = around(320); b = around(200); c = around(320); d = around(200);
        tgi_setcolor(i % 5 != 4);
        if (i < 8) tgi_bar(a, b, a + (c >> 3), b + (d >> 3));
        else if (i < 12) tgi_ellipse(a, b, c & 63, d & 31);
        else if (i < 14) tgi_pieslice(a, b, 40, 30, c & 127, 128 + (d & 127));
        else if (i < 45) tgi_line(a, b, a + c % 9, b + d % 9);
        else tgi_line(a, b, c, d);
      }
      tgi_setcolor(1); tgi_circle(160, 100, 50); tgi_setpixel(319, 199);
      CHECK(tgi_getpixel(319, 199) == 1 && !tgi_geterror());
      tgi_done();
      return printf("result 0\\n");
    }`,
  )
  const [mine, reference] = [ours, withDebian()].map((bytes) => {
    const it = session(bytes)
    passes(it)
    return it.bitmap()
  })
  expect(mine.filter((byte, index) => byte !== reference[index]).length).toBe(0)
})

test('exec runs another program, and a BRK handler can go on', async (context) => {
  const first = await build(
    context,
    `static void skip(void) { brk_pc += 1; cputc('!'); }
    int main(void) { set_brk(skip); BRK(); CHECK(exec("none", 0) == -1); return exec("second", "a b"); }`,
  )
  const second = await build(
    context,
    'int main(int argc, char **argv) { return printf("%d %s %s", argc, argv[0], argv[2]); }',
  )
  expect(session(first.ours, { second: second.ours }).until(/ready/i)).toMatch(/^!3 second b/)
})

/** Puts a device at some addresses that the CPU reads and writes. */
function plug({ machine }, from, to, device) {
  const { cpu } = machine
  const [read, write] = [cpu.read.bind(cpu), cpu.write.bind(cpu)]
  const isMine = (address) => address >= from && address <= to
  cpu.read = (address) => (isMine(address) ? device.read(address - from) : read(address))
  cpu.write = (address, value) => (isMine(address) ? device.write(address - from, value) : write(address, value))
}

test("the REU and 1351 drivers work with the machine's own", async (context) => {
  const { ours } = await build(
    context,
    `static char text[300] = "abc";
    static struct em_copy copy = { text, 255, 400, 257 };
    static struct mouse_info info;
    int main(void) {
      CHECK(!em_install(c64_reu_emd) && em_pagecount() == 512);
      strcpy(em_use(300), "far");
      em_commit();
      CHECK(*(char *)em_map(44) != 'f' && !strcmp(em_map(300), "far"));
      em_copyto(&copy);
      CHECK(!strcmp(em_map(401), "bc"));
      *text = 0;
      em_copyfrom(&copy);
      CHECK(*text == 'a' && !mouse_install(&mouse_def_callbacks, mouse_static_stddrv));
      sleep(1);
      puts("waiting");
      while (!mouse_buttons()) {}
      sleep(1);
      mouse_info(&info);
      CHECK(info.pos.x == 159 - 5 && info.pos.y == 99 + 7 && info.buttons == MOUSE_BTN_LEFT);
      return printf("result 0\\n");
    }`,
  )
  const it = session(ours, {}, { reu: 128 })
  it.machine.input({ type: 'mouse', port: 1, dx: 0, dy: 0, buttons: 0 })
  expect(it.until(/waiting|result/)).toMatch(/waiting/)
  it.machine.input({ type: 'mouse', port: 1, dx: -5, dy: 7, buttons: 1 })
  passes(it)
})

test('the SwiftLink driver works its registers', async (context) => {
  const { ours } = await build(
    context,
    `static struct ser_params settings = { SER_BAUD_9600, SER_BITS_7, SER_STOP_2, SER_PAR_EVEN, SER_HS_HW };
    static char byte;
    int main(void) {
      CHECK(ser_get(&byte) == SER_ERR_NO_DRIVER && !ser_install(c64_swlink_ser) && ser_put(1) == SER_ERR_NOT_OPEN);
      CHECK(!ser_open(&settings) && ser_get(&byte) == SER_ERR_NO_DATA && !ser_put(41));
      puts("waiting");
      while (ser_get(&byte)) {}
      CHECK(byte == 41);
      return printf("result 0\\n");
    }`,
  )
  const it = session(ours)
  const acia = [0, 0x10, 0, 0]
  plug(it, 0xde00, 0xde03, { read: (index) => acia[index], write: (index, value) => acia.splice(index, 1, value) })
  expect(it.until(/waiting|result/)).toMatch(/waiting/)
  expect(acia).toEqual([41, 0x10, 0x69, 0xbc])
  acia[1] |= 8
  it.machine.cpu.triggerNmi(it.machine.cpu.cycle)
  passes(it)
})

test('a light pen is calibrated once, and the offset kept in a file', async (context) => {
  const { ours } = await build(
    context,
    `static unsigned char first = 3, second;
    int main(void) {
      CHECK(!mouse_install(&mouse_def_callbacks, c64_joy_mou));
      mouse_move(170, 100);
      pen_adjust("pen.dat");
      pen_adjuster(&first);
      pen_adjuster(&second);
      CHECK(first == 8 && second == 8);
      return printf("result 0\\n");
    }`,
  )
  const it = session(ours)
  it.until(/Point at the mark/)
  for (const state of [0x10, 0]) {
    it.machine.input({ type: 'joystick', port: 1, state })
    it.run(10)
  }
  passes(it)
})

/** Models of the registers, each with the addresses that it takes. */
const accelerators = {
  scpu: (state = { status: 0xc0 }) => [
    0xd07a,
    0xd0bc,
    {
      read: (index) => (index === 0x3e ? state.status : 0),
      write: (index) => Object.assign(state, { status: index ? 0 : 0xc0 }),
    },
  ],
  c128: (clock = [0]) => [0xd030, 0xd030, { read: () => 0xfc | clock[0], write: (_, value) => clock.fill(value) }],
  chameleon: (all = new Uint8Array(12)) => [
    0xd0f3,
    0xd0fe,
    {
      read: (index) => (all[11] === 42 ? all[index] : 0xff),
      write: (index, value) => (index === 11 || all[11] === 42) && all.set([value], index),
    },
  ],
  c65: (keys = [], control = [0]) => [
    0xd02f,
    0xd031,
    {
      read: (index) => (index === 2 && `${keys.slice(-2)}` === '165,150' ? control[0] : 0xff),
      write: (index, value) =>
        index === 0 ? keys.push(value) : index === 2 && `${keys.slice(-2)}` === '165,150' && control.fill(value),
    },
  ],
}

test('accelerator.h finds nothing in a plain C64, and works models of the registers', async (context) => {
  const names = Object.keys(accelerators)
  const { ours, withDebian } = await build(
    context,
    `#define TRY(name) if (detect_##name()) { \\
      printf(#name); \\
      for (i = 0; i < sizeof speeds; ++i) printf(" %d", set_##name##_speed(speeds[i])); \\
      printf(" %d ", get_##name##_speed()); }
    static const unsigned char speeds[] = { SPEED_FAST, SPEED_SLOW, SPEED_2X, SPEED_3X, SPEED_7X };
    static unsigned char i;
    int main(void) {
      ${names.map((name) => `TRY(${name})`).join(' ')}
      CHECK(!detect_c64dtv() && !detect_turbomaster());
      return printf("result 0\\n");
    }`,
  )
  const answers = (bytes, plugged) =>
    [undefined, ...plugged].map((name) => {
      const it = session(bytes)
      if (name) plug(it, ...accelerators[name]())
      return it
        .until(/result/)
        .split('result 0')[0]
        .trim()
    })
  const [c128, chameleon] = ['c128 1 0 1 1 1 1', 'chameleon 255 0 1 2 255 255']
  expect(answers(ours, names)).toEqual(['', 'scpu 19 0 0 0 0 0', c128, chameleon, 'c65 2 0 0 2 2 2'])
  // The other two models do not satisfy cc65's detection.
  expect(answers(withDebian(), ['c128', 'chameleon'])).toEqual(['', c128, chameleon])
})
