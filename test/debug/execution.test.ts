import { expect, test } from 'vitest'
import { Profile, Timeline } from '../../packages/core/dist/debug/index.js'
import { movedLine } from '../../packages/core/dist/debug/moved-line.js'
import { Live, waitFrame } from '../patch/live.ts'
import { Debugged } from './session.ts'

const game = `${waitFrame}
struct Ship { unsigned char x; signed speed: 4; const char *name; float fuel; } ships[2] = { { 5, -3, "a", 1.5 } };
unsigned score;
unsigned char table[10];
static void bump(unsigned char by) {
  *(volatile char *)0xc000 = by; // show
  score += by; // add
}
void __attribute__((noinline)) fill(unsigned char value) {
  unsigned char i;
  for (i = 0; i < 10; ++i) {
    table[i] = value + i; // store
  }
}
int main(void) {
  unsigned frames = 0;
  for (;;) {
    wait_frame();
    fill(frames); // fill
    bump(table[3]); // bump
    ships[1].x = ++frames; // count
  }
}`

test('a breakpoint stops once each time round, with the stack and the locals', () => {
  const session = new Debugged({ 'main.c': game }).breakAt('store')
  const seen = Array.from({ length: 12 }, () => session.go().variable('i').value)
  expect(seen).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 1])
  expect(session.stack).toEqual(['fill: store', 'main: fill'])
  expect(session.variable('frames', 1).value).toBe(1)
})

test('steps go over, into and out of calls, inlined or not', () => {
  const session = new Debugged({ 'main.c': game }).breakAt('fill').go()
  expect(session.go('over').stack.at(-1)).toBe('main: bump')
  expect(session.go('over').stack).toEqual(['main: count'])
  expect(session.go().go('into').stack[0]).toMatch(/^fill/)
  expect(session.go('out').stack.at(-1)).toBe('main: bump')
  expect(session.breakAt('show').go().stack.at(-1)).toMatch(/^main: (bump|fill)/)
  while (session.stack[0] !== 'bump: show') session.go()
  expect(session.go('over').stack).toEqual(['bump: add', 'main: bump'])
  expect(session.go('out').stack).toEqual(['main: count'])
  const { cycle } = session.machine
  expect(session.go('instruction').machine.cycle - cycle).toBeLessThan(8)
})

test('a breakpoint follows its line and its code through a patch', () => {
  const session = new Debugged({ 'main.c': game }).breakAt('store').go()
  const before = session.machine.cpu.pc
  session.patch(
    ['main.c', '  unsigned char i;\n', '  unsigned char i;\n  score ^= value * 77;\n\n'],
    ['main.c', 'value + i', 'i'],
  )
  session.load()
  expect(session.go().stack).toEqual(['fill: store', 'main: fill'])
  expect(session.machine.cpu.pc).not.toBe(before)
})

test.each([
  ['a\nb\nc', 'x\na\nb\nc', 2, 3],
  ['a\nb\nc', 'a\nb\nc\nx', 2, 2],
  ['a\nb\nc', 'a\nB\nc', 2, 2],
  ['a\nb\nc\nd', 'x\ny\na\nb\nC\nz\nd\nw', 3, 5],
  ['a\nb\nc', 'a\nc', 2, 2],
])('from %j to %j, line %i becomes %i', (before, after, line, expected) => {
  expect(movedLine(before, after, line)).toBe(expected)
})

test('variables are shown by their types, and a change to a local in a register takes effect', () => {
  const session = new Debugged({ 'main.c': game }).breakAt('store').go()
  const ship = session.variable('ships').part(0)
  expect(ship.text).toMatch(/^\{x: 5, speed: -3, name: \$[\dA-F]{4}, fuel: 1.5\}$/)
  expect(ship.part(2).part(0).value).toBe(0x41)
  ship.part(1).set('-8')
  ship.part(3).set('0.25')
  expect([0, 1, 3].map((at) => ship.part(at).value)).toEqual([5, -8, 0.25])
  expect(() => ship.part(0).set('256')).toThrow('x has 8 bits, and cannot hold 256')
  expect(() => ship.part(0).set('five')).toThrow("'five' is not a number")
  session.variable('i').set('$08')
  expect(session.go().variable('i').value).toBe(9)
  expect([session.byte('table', 1), session.byte('table', 8)]).toEqual([0, 8])
})

test('a long long is shown and changed to its last digit', () => {
  const text = `volatile struct { long long debt; unsigned long long low : 4, high : 60; } bank = { -9007199254740993, 3 };
    int main(void) {
      for (;;) ++bank.low; // step
    }`
  const bank = new Debugged({ 'main.c': text }).breakAt('step').go().variable('bank')
  bank.part(2).set('$FFFFFFFFFFFFFFD')
  expect([0, 1, 2].map((at) => bank.part(at).text)).toEqual(['-9007199254740993', '3', '1152921504606846973'])
  expect(() => bank.part(0).set('18446744073709551616')).toThrow('debt has 64 bits, and cannot hold')
})

test('a watchpoint stops after the statement, by name, by member or by address', () => {
  const session = new Debugged({ 'main.c': game }).breakAt('fill').go().breakAt('fill')
  const lineOf = ({ by }) =>
    game.split('\n')[session.view.map.sites[session.view.finder()(by).point.sites[0]].line - 1].split(' ').at(-1)
  const watch = (target, reads = false) => {
    session.breakpoints.watchpoints = [{ target, reads }]
    const { halt } = session.go()
    return halt && `${halt.access} at ${lineOf(halt)}`
  }
  expect(watch('score')).toBe('written at add')
  expect(session.variable('score').value).toBe(3)
  expect(watch('ships[1].x')).toBe('written at count')
  expect(watch('ships[0]')).toBeUndefined()
  expect(watch('$C000')).toBe('written at show')
  expect(watch('table[3]', true)).toBe('written at store')
  expect(watch('table[3]', true)).toBe('read at bump')
})

test('assembly has lines, routines and variables, and an interrupt does not repeat a breakpoint', () => {
  const session = new Debugged({
    'main.s': `.macro twice
  inc count
  inc count
.endmacro
start:
  jsr work ; call
  jmp start ; again
work:
  twice ; macro
  bne @done ; test
  inc count+1
@done:
  rts
.bss
count: .res 2`,
  })
  session.breakAt('macro', 'main.s').go()
  expect(session.stack).toEqual(['work: macro', 'start: call'])
  expect(session.go('over').stack[0]).toBe('work: test')
  expect(session.go('out').stack).toEqual(['start: again'])
  const rounds = 3000
  session.go()
  for (let round = 0; round < rounds; round++) {
    session.execution.aim(undefined)
    while (!session.execution.runFrame());
  }
  expect(session.machine.frame).toBeGreaterThan(2)
  expect(session.variable('count').value).toBe(2 + 2 * rounds)
})

test.each([
  ['hardware', 'void dive(void) { if (*(volatile char *)0xc000 == 0) dive(); *(volatile char *)0xc001 = 1; } // dive'],
  ['software', 'void dive(void) { volatile char big[200]; big[0] = 0; if (!big[0]) dive(); big[1] = 1; } // dive'],
])('an overflow of the %s stack halts in the function at fault', (stack, dive) => {
  const session = new Debugged({ 'main.c': `${dive}\nint main(void) { dive(); return 0; }` }).go()
  expect(session.halt).toEqual({ kind: 'overflow', stack })
  expect(session.stack[0]).toBe('dive: dive')
})

test('a BRK halts even where the program has taken the vector', () => {
  const main = 'sei\nlda #$35\nsta 1\nlda #<spin\nsta $fffe\nlda #>spin\nsta $ffff\nbrk\nspin: jmp spin'
  const session = new Debugged({ 'main.s': main }).go()
  expect(session.halt.kind).toBe('brk')
  expect(session.view.callStack(session.halt.by)[0].line).toBe(8)
})

test('a watched machine runs exactly as one that is not, and its profile adds up', () => {
  const [session, plain] = [new Debugged({ 'main.c': game }), new Live({ 'main.c': game }, { frames: 0 })]
  session.go(undefined, 2)
  session.execution.profile = new Profile(session.machine)
  session.go(undefined, 20)
  const stateOf = ({ cycle, cpu, ram }) => [cycle, cpu.pc, Buffer.from(ram).toString('hex')]
  expect(stateOf(session.machine)).toEqual(stateOf(plain.run(22).machine))
  const rows = session.execution.profile.rows(session.view)
  const row = (name) => rows.find((it) => it.name === name)
  expect(rows.reduce((sum, { own }) => sum + own, 0)).toBeCloseTo(session.machine.cyclesPerFrame, -1)
  expect(rows[0].name).toBe('wait_frame')
  expect(row('fill').own).toBeGreaterThan(100)
  expect(row('main').total).toBeGreaterThan(row('wait_frame').own)
  // It waits for line 256.
  const band = session.execution.profile.rasterBands(session.view).find(({ name }) => name === 'fill')
  expect(Math.floor(band.from)).toBe(256)
})

test('any frame of the last thirty seconds comes back as it was, input and all', () => {
  const { machine } = new Live(
    { 'main.s': 'loop: lda $dc00\neor $c000\nasl\nadc #1\nsta $c000\njmp loop' },
    { frames: 0 },
  )
  const timeline = new Timeline(machine, () => () => {})
  const states = new Map()
  while (machine.frame < 1600) {
    if (machine.frame % 7 === 0) machine.input({ type: 'joystick', port: 2, state: machine.frame & 15 })
    machine.runFrame()
    timeline.record()
    states.set(machine.frame, [machine.cycle, machine.peek(0xc000)])
  }
  expect(1600 - timeline.firstFrame).toBeGreaterThanOrEqual(30 * machine.framesPerSecond)
  expect(timeline.firstFrame).toBeGreaterThan(0)
  for (const frame of [1599, 120, 1600, 777]) {
    timeline.goTo(frame)
    expect([machine.cycle, machine.peek(0xc000)]).toEqual(states.get(frame))
  }
  machine.runFrame()
  timeline.record()
  expect(timeline.lastFrame).toBe(778)
})
