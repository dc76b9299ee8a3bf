// Edits to types and names, after which each variable means what it did.
import { describe, expect, test } from 'vitest'
import { Live } from './live.ts'
import { bulk, expectKept, looping, loopingAssembly, out } from './programs.ts'

describe('a struct', () => {
  const fleet = () =>
    looping(
      `struct point { signed char x; int y; };
       struct ship { char fuel; struct point at; char name[3]; } ships[3], *lead; int *depth; char *initial;`,
      '++lead->fuel; --lead->at.x; *depth += 300; *initial = 65; OUT = ships[2].fuel; /**/',
      'lead = ships + 1 + *(char *)0xc100; depth = &lead->at.y; initial = lead->name + 1; ships[2].fuel = 9;',
    )
  const report = `*(long *)0xc010 = ships[1].fuel; *(long *)0xc014 = ships[1].at.x; *(long *)0xc018 = ships[1].at.y;
    *(char *)0xc01c = ships[1].name[1]; *(unsigned *)0xc01e = ticks;`

  test.for([
    ['gains a first field', 'char fuel;', 'long extra; char fuel;'],
    ['gains a field inside another', 'signed char x;', 'char z[5]; signed char x;'],
    [
      'has its fields reordered',
      'char fuel; struct point at; char name[3];',
      'char name[3]; struct point at; char fuel;',
    ],
    ['has a field widened', 'char fuel;', 'unsigned long fuel;'],
    ['has a signed field widened', 'signed char x;', 'long x;'],
    ['has an array in it grow', 'name[3]', 'name[9]'],
    ['has a field become a bit-field', 'char fuel;', 'unsigned spare : 3, fuel : 9;'],
    ['is in an array that grows', 'ships[3]', 'ships[20]'],
  ])('%s, and keeps its values and the pointers into it', ([, from, to]) => {
    const live = new Live(fleet()).patch(['main.c', from, to], ['main.c', '/**/', report]).run(3)
    const view = new DataView(live.machine.ram.buffer, 0xc010)
    const ticks = view.getUint16(14, true)
    expect([0, 4, 8].map((at) => view.getInt32(at, true))).toEqual([ticks, -ticks, 300 * ticks])
    expect([view.getUint8(12), live.word(out), ticks > 10]).toEqual([65, 9, true])
  })

  test('loses a field, and has another renamed and moved', () => {
    const live = new Live(looping('struct { char a, b, c; } it;', 'it.a += 1; it.b += 2; it.c += 3; OUT = it.c;'))
    live.patch(['main.c', 'a, b, c;', 'speed, a;'], ['main.c', 'it.b += 2;', ''], ['main.c', 'it.c', 'it.speed']).run(1)
    expect(live.byte('it')).toBe(3 * live.byte('it', 1))
    expect(live.byte('it', 1)).toBeGreaterThan(9)
  })

  test('takes the one initial value that was edited, and keeps the rest', () => {
    const live = new Live(looping('struct { char count, step; } it = {0, 1};', 'it.count += it.step;'))
    live.patch(['main.c', '{0, 1}', '{0, 5}'])
    expect([live.byte('it') >= 9, live.byte('it', 1)]).toEqual([true, 5])
  })

  test('on the heap may have a field renamed, but no more', () => {
    const declarations = '#include <stdlib.h>\ntypedef struct { char x, y; } Ship; Ship *ship;'
    const live = new Live(looping(declarations, 'OUT = ++ship->y;', 'ship = calloc(1, 9);'))
    expect(live.patch(['main.c', 'x, y;', 'x, row;'], ['main.c', '->y', '->row']).run(1).word(out)).toBeGreaterThan(9)
    expect(live.refusal(['main.c', 'x, row;', 'row, x;'])).toBe(
      'the layout of struct Ship has changed, and its objects cannot all be found',
    )
  })

  test('with a pointer to a field that is removed is replayed', () => {
    const live = new Live(looping('struct { char a, b; } it; char *at;', '++*at;', 'at = &it.a + 1 + *(char *)0xc100;'))
    expect(live.refusal(['main.c', 'a, b;', 'a;'])).toBe(
      'it has changed, and a pointer leads to a part of it that is gone',
    )
  })

  test('that was a number is replayed', () => {
    const live = new Live(looping('int it;', '++it;'))
    expect(live.refusal(['main.c', 'int it;', 'struct { int x; } it;'], ['main.c', '++it;', '++it.x;'])).toBe(
      'the type of it has changed too much for its value to be kept',
    )
  })
})

describe('a number', () => {
  test.for([
    ['signed char', 'long', -5, -5],
    ['long', 'unsigned char', 300, 44],
    ['long', 'long long', -70000, -70000],
    ['int', 'float', -7, -7],
    ['float', 'int', 2.75, 2],
    ['char', '_Bool', 4, 1],
  ])('goes from %s to %s by its value', ([from, to, value, expected]) => {
    const live = new Live(looping(`volatile ${from} it;`, `if (ticks == 1) it = ${value}; *(long *)0xc010 = it;`))
    live.patch(['main.c', `volatile ${from}`, `volatile ${to}`]).run(2)
    expect(new DataView(live.machine.ram.buffer).getInt32(0xc010, true)).toBe(expected)
  })

  test('in a local, and in each element of an array, is widened', () => {
    const live = new Live(
      looping('char cells[3];', 'cells[2] += 20; total += 20; OUT = total - cells[2];', 'char total = 7;'),
    )
    live.patch(['main.c', 'char cells', 'int cells'], ['main.c', 'char total', 'int total']).run(10)
    expect([live.word(out), live.word('cells', 4) > 300]).toEqual([7, true])
  })
})

describe('an enumerator', () => {
  const states = (type) =>
    looping(
      `enum state { TITLE, PLAYING, OVER }; ${type} state, last; char visits[8];`,
      'last = state; if (ticks == 3) state = PLAYING; if (ticks == 5) state = OVER; ++visits[state]; OUT = last == OVER;',
      'state = TITLE;',
    )

  test.for(['enum state', 'unsigned char'])('in an %s is kept by name, as are the elements that it indexes', (type) => {
    const live = new Live(states(type)).patch(['main.c', 'TITLE, PLAYING, OVER', 'PAUSED, OVER, TITLE, WON, PLAYING'])
    expect([live.byte('state'), live.byte('last'), live.byte('visits', 2), live.byte('visits', 4)]).toEqual([
      1, 1, 2, 2,
    ])
    expect(live.run(2).word(out)).toBe(1)
  })

  test('that is renamed as another is put in is the same one', () => {
    const live = new Live(states('enum state')).patch(
      ['main.c', 'OVER', 'LOST'],
      ['main.c', 'TITLE,', 'TITLE, PAUSED,'],
    )
    expect(live.byte('state')).toBe(3)
  })

  test('that is removed while a variable holds it is replayed', () => {
    const live = new Live(states('enum state'))
    const edits = [
      [', OVER', ''],
      ['if (ticks == 5) state = OVER;', ''],
      ['last == OVER', '0'],
    ]
    expect(live.refusal(...edits.map((edit) => ['main.c', ...edit]))).toMatch(
      /^(state|last) holds OVER, which its enum does not have now$/,
    )
  })
})

describe('a variable is the same one', () => {
  const twoFiles = () => ({
    ...looping('#pragma link("other.c")\nstatic unsigned score; void other(void);', 'OUT = score += 3; other();'),
    'other.c': 'void other(void) { static unsigned calls; *(unsigned *)0xc002 = ++calls; }',
  })
  const expectCounting = (live) => {
    live.run(2)
    expect(live.word(out)).toBe(3 * live.word(0xc002))
    expect(live.word(0xc002)).toBeGreaterThan(10)
  }

  test.for([
    ['when it is renamed', [['main.c', 'score', 'points']]],
    ['when it loses static', [['main.c', 'static unsigned score', 'unsigned score']]],
    [
      'when it moves to another file',
      [
        ['main.c', 'static unsigned score', 'extern unsigned score'],
        ['other.c', 'void other', 'unsigned score; void other'],
      ],
    ],
    [
      'when its function is renamed',
      [
        ['main.c', 'other(', 'count('],
        ['other.c', 'other(', 'count('],
      ],
    ],
    [
      'when it is renamed and leaves its function',
      [
        ['other.c', 'void other(void) { static unsigned calls;', 'unsigned turns; void other(void) {'],
        ['other.c', '++calls', '++turns'],
      ],
    ],
  ])('%s', ([, edits]) => expectCounting(new Live(twoFiles()).patch(...edits)))

  test('when it is a local that is renamed, or that gains a namesake before it', () => {
    const live = new Live(looping('', 'OUT = ++n;', '/**/ unsigned n = *(char *)0xc100;'))
    live.patch(['main.c', '/**/', '/**/ { char n = 0; while (*(char *)0xc101) { wait_frame(); (void)n; } }'])
    live.patch(['main.c', '++n;', '++count;'], ['main.c', 'unsigned n =', 'unsigned count =']).run(1)
    expect(live.word('ticks') - live.word(out)).toBeLessThanOrEqual(1)
    expectKept(live)
  })

  test('and one that takes the place of another is not', () => {
    const live = new Live(looping('unsigned score;', 'score += 3;'))
    live.patch(['main.c', 'unsigned score;', 'unsigned lives;'], ['main.c', 'score += 3;', `OUT = lives; ${bulk}`])
    expect(live.run(2).word('lives')).toBe(0)
  })
})

describe('in assembly', () => {
  const settled = (live) => live.machine.runUntil(() => live.machine.cpu.pc === live.address('loop'), 40_000) && live

  test('a variable that is renamed, or moved to another segment, keeps its value', () => {
    const live = new Live(loopingAssembly('inc score', 'before: .byte 0\nscore: .byte 100\nafter: .byte 0\n'))
    live.patch(['main.s', 'score', 'points'], ['main.s', 'before: ', 'extra: .byte 100\nbefore: '])
    live.patch(['main.s', 'points: .byte 100\n', ''], ['main.s', 'ticks: .byte', 'points: .byte 100\nticks: .byte'])
    expect([settled(live).byte('points'), live.byte('extra')]).toEqual([live.byte('ticks'), 100])
  })

  test('variables that equates place are carried to their new addresses', () => {
    const sources = loopingAssembly(
      'inc score\nldy #0\nlda (text),y\nsta $c002',
      'message: .byte 7',
      'lda #100\nsta score\nlda #<message\nsta text\nlda #>message\nsta text+1',
    )
    const live = new Live({ 'main.s': `score = $20\ntext = $21\n${sources['main.s']}` })
    live
      .patch(
        ['main.s', 'score = $20\ntext = $21', 'text = $20\nscore = $22'],
        ['main.s', 'inc score', 'nop\ninc score'],
      )
      .run(2)
    expect([settled(live).byte(0x22), live.byte(0xc002)]).toEqual([live.byte('ticks'), 7])
  })

  test('a variable that becomes an equate of another name keeps its value', () => {
    const live = new Live(loopingAssembly('inc score', 'score: .byte 100\n'))
    live.patch(['main.s', 'score: .byte 100', ''], ['main.s', 'inc score', 'inc $70'])
    expect(settled(live).byte(0x70)).toBe(live.byte('ticks'))
  })

  const ship = '.struct Ship\nxpos .byte\nypos .word\n.endstruct\n'

  test('a .tag keeps its fields by name', () => {
    const sources = loopingAssembly('inc hero+Ship::xpos\ndec hero+Ship::ypos', 'hero: .tag Ship\n')
    const live = new Live({ 'main.s': ship + sources['main.s'] })
    settled(live.patch(['main.s', 'xpos .byte\nypos .word', 'fuel .byte\nypos .word\nxpos .byte']))
    const turns = live.byte('ticks') - 100
    expect([0, 1, 3].map((at) => live.byte('hero', at))).toEqual([0, 256 - turns, turns])
  })

  test('a .struct with no known instance is replayed', () => {
    const sources = loopingAssembly('ldx #Ship::ypos\ninc $c100,x')
    const live = new Live({ 'main.s': ship + sources['main.s'] })
    expect(live.refusal(['main.s', 'xpos .byte', 'xpos .word'])).toBe(
      'struct Ship has changed, and its values cannot all be found',
    )
  })

  test('an .enum that is renumbered is replayed, and one whose constant is edited is not', () => {
    const sources = loopingAssembly('lda #Game::SPEED\nsta $c002')
    const live = new Live({ 'main.s': `.enum Game\nLIVES = 3\nSPEED\n.endenum\n${sources['main.s']}` })
    expect(live.patch(['main.s', 'LIVES = 3', 'LIVES = 5']).run(2).byte(0xc002)).toBe(6)
    expect(live.refusal(['main.s', 'SPEED\n.end', 'TIME\nSPEED\n.end'])).toBe(
      'enum Game has changed, and its values cannot all be found',
    )
  })
})
