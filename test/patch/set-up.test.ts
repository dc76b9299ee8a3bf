// Code that has run: its effect is applied, or the edit is replayed, or the outcome says when it will take effect.
import { describe, expect, test } from 'vitest'
import { Live, waitFrame } from './live.ts'
import { add, bulk, looping, loopingAssembly, OUT, out, withConfig } from './programs.ts'

const changed = (title) => `set-up code that has already run has changed (${title})`

describe('set-up that cannot run again', () => {
  test('has a constant that it gives a variable applied, in main or in what main calls', () => {
    const live = new Live(
      looping(
        'char speed, boost; static void init(void) { boost = 10; }',
        'OUT += speed + boost;',
        'init(); speed = 1;',
      ),
    )
    expect(live.patch(['main.c', 'speed = 1', 'speed = 4'], ['main.c', 'boost = 10', 'boost = 20']).rate(out)).toBe(24)
  })

  test('is replayed if more was worked out from that constant', () => {
    const live = new Live(looping('char speed, twice;', 'OUT += twice;', 'speed = 1; twice = speed + *(char *)0xc100;'))
    expect(live.refusal(['main.c', 'speed = 1', 'speed = 4'])).toBe(changed('main'))
  })

  test('is replayed under the name of the function that was edited, though it was inlined', () => {
    const live = new Live(looping('static void colours(void) { *(char *)0xd020 = 1; }', 'OUT += 1;', 'colours();'))
    expect(live.refusal(['main.c', '0xd020 = 1', '0xd020 = 2'])).toBe(changed('colours'))
  })

  test('is replayed when a string or a table that it used is edited', () => {
    const declarations = '#include <conio.h>\n#include <string.h>\nconst char map[] = {1, 2, 3};'
    const sources = looping(
      declarations,
      'OUT += map[ticks & 1];',
      'cputs("title"); memcpy((char *)0x500, map, *(char *)0xc100 + 3);',
    )
    expect(new Live(sources).refusal(['main.c', 'title', 'other'])).toBe(
      'a string has changed, and set-up code has already used it',
    )
    expect(new Live(sources).refusal(['main.c', '{1, 2', '{7, 2'])).toBe(
      'map has changed, and set-up code has already used it',
    )
  })

  test('is replayed when a constant that was compiled into it is edited', () => {
    const declarations = 'static const char start = 4; const char speeds[] = {1, 2}; char lives, speed;'
    const sources = looping(
      declarations,
      'OUT = lives + speed + speeds[ticks & 1];',
      'lives = start * 2; speed = speeds[1];',
    )
    expect(new Live(sources).refusal(['main.c', 'start = 4', 'start = 5'])).toBe(
      'start has changed, and set-up code has already used it',
    )
    expect(new Live(sources).refusal(['main.c', '{1, 2}', '{1, 3}'])).toBe(
      'speeds has changed, and set-up code has already used it',
    )
  })

  test('does not stand in the way of an edit to the loop that changes how it is compiled', () => {
    const live = new Live(
      looping(
        'char cells[50]; static void fill(char n) { char i; for (i = 0; i < 50; ++i) cells[i] = n; }',
        '/**/',
        'fill(3);',
      ),
    )
    expect(live.save(['main.c', '/**/', `fill(ticks); ${bulk}`])).toEqual({ kind: 'patched', changed: ['main'] })
  })

  test('is patched while it has yet to run', () => {
    const sources = {
      'main.c': `${OUT}${waitFrame}int main(void) { while (!*(char *)0xc100) wait_frame(); OUT = 1; for (;;) wait_frame(); }`,
    }
    const live = new Live(sources).patch(['main.c', 'OUT = 1', 'OUT = 2'])
    live.machine.poke(0xc100, 1)
    expect(live.run(3).word(out)).toBe(2)
  })

  test('in assembly is replayed for an instruction that is edited, put in or taken out, but not for a nop', () => {
    const start = () => new Live(loopingAssembly(add(1), 'init: lda #1\nsta $d020\nrts\n', 'jsr init'))
    for (const [from, to] of [
      ['#1\nsta $d020', '#2\nsta $d020'],
      ['sta $d020', 'sta $d020\nsta $d021'],
      ['sta $d020', ''],
    ])
      expect(start().refusal(['main.s', from, to])).toBe(changed('init'))
    expect(start().patch(['main.s', 'sta $d020', 'nop\nsta $d020']).rate(out)).toBe(1)
  })

  test('is replayed when art that it copied from a segment is edited', () => {
    const copy = '.import __ART_LOAD__\nldx #2\n: lda __ART_LOAD__,x\nsta $d800,x\ndex\nbpl :-'
    const live = withConfig(
      loopingAssembly('', '.segment "ART"\nart: .byte 1, 2, 3', copy),
      'ART: type = ro, load = MAIN, start = $5000, define = yes;',
    )
    expect(live.refusal(['main.s', '1, 2, 3', '1, 5, 3'])).toBe('art has changed, and set-up code has already used it')
  })
})

describe('set-up that can run again', () => {
  const game = (declarations = '') =>
    looping(
      `char lives; ${declarations} static void start(void) { lives = 3; /**/ }`,
      'if (*(char *)0xc100) start(); OUT = lives; /*loop*/',
      'start();',
    )

  test('is patched, and said to be dormant', () => {
    const live = new Live(game())
    expect(live.save(['main.c', 'lives = 3', 'lives = 5'])).toEqual({
      kind: 'patched',
      changed: ['start'],
      dormant: ['start'],
    })
    expect(live.run(2).word(out)).toBe(3)
    live.machine.poke(0xc100, 1)
    expect(live.run(2).word(out)).toBe(5)
  })

  test('is replayed if the loop would read new state that only it fills', () => {
    const edits = [
      ['main.c', 'char lives;', 'char lives, *row;'],
      ['main.c', '/**/', 'row = (char *)0x400 + lives;'],
      ['main.c', '/*loop*/', 'row[ticks & 7] = 1;'],
    ]
    expect(new Live(game()).refusal(...edits)).toBe('row is new, and gets its value from code that has already run')
  })

  test('is replayed for a new field that only it fills', () => {
    const live = new Live(game('struct { char x; } ship;'))
    const edits = [
      ['char x;', 'char x, fuel;'],
      ['/**/', 'ship.fuel = 9;'],
      ['/*loop*/', 'OUT = --ship.fuel;'],
    ]
    expect(live.refusal(...edits.map((edit) => ['main.c', ...edit]))).toBe(
      'fuel in ship is new, and gets its value from code that has already run',
    )
  })

  test('does not stand in the way of new state that the loop sets for itself, or that starts as zero', () => {
    const live = new Live(game())
    live.patch(
      ['main.c', 'char lives;', 'char lives, twice, flash;'],
      ['main.c', '/*loop*/', 'twice = 2 * lives; if (ticks == 99) flash = 5; if (flash) --flash; OUT = twice;'],
    )
    expect(live.run(2).word(out)).toBe(6)
  })

  test.for(['wait_frame();', 'cgetc();'])(
    'nor of state that is carried from one turn of a loop to the next, around %s',
    (wait) => {
      const source = (more) =>
        `#include <conio.h>\n${OUT}${waitFrame}char last; int main(void) { for (;;) { OUT += 1; ${more} ${wait} } }`
      const live = new Live({ 'main.c': source('').replace('char last;', '') })
      live.patch(['main.c', source('if (last != *(char *)0xc100) OUT = 0; last = *(char *)0xc100;')])
      live.machine.input({ type: 'text', text: 'ab' })
      expect(live.run(20).word(out)).toBeGreaterThan(2)
    },
  )

  const scene = () =>
    loopingAssembly(
      'lda $c100\nbeq :+\njsr scene\n: lda #1\nsta $c002\n;loop',
      'scene: lda #1\nsta $d020\n;scene\nrts\n',
      'jsr scene',
    )

  test('in assembly is patched alone, and replayed along with what is in use', () => {
    const edit = ['main.s', '#1\nsta $d020', '#2\nsta $d020']
    expect(new Live(scene(), { frames: 20 }).save(edit)).toEqual({
      kind: 'patched',
      changed: ['scene'],
      dormant: ['scene'],
    })
    expect(new Live(scene(), { frames: 20 }).refusal(edit, ['main.s', '#1\nsta $c002', '#2\nsta $c002'])).toBe(
      'scene prepared what is running, and has changed along with loop, which is in use',
    )
  })

  test('in assembly is replayed if the loop would read what it newly stores', () => {
    const edits = [
      ['main.s', ';scene', 'sta speed'],
      ['main.s', ';loop', 'lda speed'],
      ['main.s', 'ticks: ', 'speed: .res 1\nticks: '],
    ]
    expect(new Live(scene(), { frames: 5 }).refusal(...edits)).toBe(
      'speed is new, and gets its value from code that has already run',
    )
  })
})

describe('a program with a hook', () => {
  const hooked = () =>
    looping('char *row; void hot65_patched(void) { /*hook*/ }', 'OUT += 1; /*loop*/', '*(char *)0xd020 = 1; /**/')
  const newState = [
    ['main.c', 'char *row;', 'char *row, *fresh;'],
    ['main.c', '/**/', 'fresh = (char *)0x400 + *(char *)0xc100;'],
    ['main.c', '/*loop*/', '++*fresh;'],
  ]

  test('deals with its set-up itself', () => {
    expect(new Live(hooked()).patch(['main.c', '0xd020 = 1', '0xd020 = 2']).rate(out)).toBe(1)
  })

  test('is replayed if new state would be left unset, and not if the hook sets it', () => {
    expect(new Live(hooked()).refusal(...newState)).toBe(
      'fresh is new, and gets its value from code that has already run',
    )
    const live = new Live(hooked()).patch(...newState, ['main.c', '/*hook*/', 'fresh = (char *)0xc010;'])
    expect(live.rate(0xc010)).toBe(1)
  })
})

describe('after a patch', () => {
  test('a crash is a fault for ten seconds, and no longer', () => {
    const crashing = () =>
      new Live(looping('', '/**/')).patch(['main.c', '/**/', 'if (*(char *)0xc100) __asm__("brk");'])
    const faultAfter = (frames) => {
      const { machine, patcher } = crashing().run(frames)
      machine.poke(0xc100, 1)
      for (let frame = 0; frame < 3; frame++) machine.runFrame()
      return patcher.fault
    }
    expect(faultAfter(1)).toEqual({ reason: expect.stringContaining('BRK'), isCrash: true })
    expect(faultAfter(510)).toBeUndefined()
  })

  test('a late read of state that was left unset is a fault', () => {
    const sources = looping('void start(void) { OUT = 1; /**/ }', 'if (ticks == 2) start(); /*loop*/')
    const edits = [
      ['void start', 'char fuel; void start'],
      ['/**/', 'fuel = 9;'],
      ['/*loop*/', 'if (*(char *)0xc101) OUT = fuel;'],
    ]
    const { machine, patcher } = new Live(sources).patch(...edits.map((edit) => ['main.c', ...edit])).run(3)
    machine.poke(0xc101, 1)
    for (let frame = 0; frame < 2; frame++) machine.runFrame()
    expect(patcher.fault).toEqual({
      reason: 'fuel is new, and gets its value from code that has already run',
      isCrash: false,
    })
  })
})

describe('the names of what changed', () => {
  test('are those of the source: an inlined function, a label, a variable', () => {
    const live = new Live(
      looping('char speed = 1; static char amount(void) { return 2; }', 'OUT += amount() + speed; /**/'),
    )
    expect(live.save(['main.c', 'return 2', 'return 5'])).toEqual({ kind: 'patched', changed: ['amount'] })
    expect(live.save(['main.c', 'speed = 1', 'speed = 2'])).toEqual({ kind: 'patched', changed: ['speed'] })
    const assembly = new Live(loopingAssembly('jsr move', `.proc move\n@first: ${add(1)}rts\n.endproc\n`))
    expect(assembly.save(['main.s', 'adc #1', 'adc #2'])).toEqual({ kind: 'patched', changed: ['move'] })
  })

  test('a waiting call is told from its like by what surrounds it', () => {
    const calls = (first) =>
      `#include <conio.h>\n${OUT}int main(void) { for (;;) { ${first} OUT = 1; cgetc(); OUT = 2; cgetc(); OUT = 3; cgetc(); } }`
    const live = new Live({ 'main.c': calls('') })
    live.machine.input({ type: 'text', text: 'a' })
    live
      .run(15)
      .patch(['main.c', calls('OUT = 7; cgetc(); OUT = 8; cgetc();')])
      .machine.input({ type: 'text', text: 'a' })
    expect(live.run(15).word(out)).toBe(3)
  })
})
