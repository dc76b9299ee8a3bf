import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { compareSteps } from './compare-steps.js'
import { Debugged } from './session.ts'

test.each([1, 6, 10, 13, 24, 31])('steps through random program %i stop at the lines that run', (seed) => {
  const { wrong, lines, stops, steps } = compareSteps(seed)
  expect(wrong).toEqual([])
  expect(stops).toBeGreaterThan(lines / 3)
  expect(steps).toBeGreaterThan(0)
})

describe('in the playground', () => {
  const folder = new URL('../../playground/src/', import.meta.url)
  const names = ['main.c', ...readdirSync(folder)]
  const sources = Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]))
  const game = new Debugged(sources)

  /** Plays a new game up to the first line of `file` that has `text`, after the one that has `within`. */
  function stopAt(text, within = '', file = 'game.c') {
    const lines = sources[file].split('\n')
    const first = lines.findIndex((it) => it.includes(within))
    game.restart()
    game.breakpoints.lines = [{ file, line: lines.findIndex((it, at) => at >= first && it.includes(text)) + 1 }]
    for (let turn = 0; turn < 300 && !game.halt; turn++) {
      const steering = turn % 12 < 6 ? 4 : 8
      game.machine.input({ type: 'joystick', port: 2, state: steering | (turn % 3 === 0 ? 16 : 0) })
      game.go(undefined, 10)
    }
    game.breakpoints.lines = []
    return game.text
  }
  const steps = (...kinds) => kinds.map((kind) => game.go(kind).text)

  test('a step over goes down the lines of a function, past calls that are inlined or share their code', () => {
    expect(stopAt('chain = 0', 'void start_life')).toBe('chain = 0;')
    expect(steps('over', 'over', 'over')).toEqual(['frog_reset();', 'floaters_reset();', 'enter(READY, READY_FRAMES);'])
    expect(game.titles.slice(0, 3)).toEqual(['start_life', 'start_game', 'game_update'])
  })

  test('a step over stops at a line that is nothing but an inlined call', () => {
    stopAt('if (score > best_score)')
    expect(steps('over')).toEqual(['frog_bounce();'])
    expect(game.go('over').text).toMatch(/^sound_play/)
  })

  test('a step out comes to the rest of the caller', () => {
    stopAt('frog = ', 'void frog_reset', 'frog.c')
    expect(game.titles.slice(0, 2)).toEqual(['frog_reset', 'start_life'])
    expect(steps('out', 'over')).toEqual(['floaters_reset();', 'enter(READY, READY_FRAMES);'])
  })

  test('a breakpoint on an inlined call stops at the call, and steps go in one function at a time', () => {
    expect(stopAt('play(stick);', 'void game_update')).toBe('play(stick);')
    expect(game.titles[0]).toBe('game_update')
    expect(steps('into', 'into')).toEqual(['frog_move(stick);', 'steer(stick);'])
    expect(game.go('into').titles.slice(0, 4)).toEqual(['steer', 'frog_move', 'play', 'game_update'])
    expect(steps('out', 'out')).toEqual(['fall(stick);', 'frog_draw();'])
  })
})

const prelude = `#define IO (*(volatile char *)0xc000)
void __attribute__((noinline)) show(char c) { IO = c; IO = 0; } // show
`

test('breakpoints on a call and on the first line of what it inlines both stop, in that order', () => {
  const main = `${prelude}static void twice(void) {
    ++IO; // first
    ++IO;
  }
  int main(void) {
    for (;;) twice(); // call
  }`
  const session = new Debugged({ 'main.c': main }).breakAt('call').breakAt('first')
  const stacks = [1, 2, 3, 4].map(() => session.go().stack.join(', '))
  expect(stacks).toEqual(['main: call', 'twice: first, main: call', 'main: call', 'twice: first, main: call'])
})

test('of two lines that end alike, a breakpoint stops only for its own', () => {
  const main = `${prelude}char a, b, turn;
  void __attribute__((noinline)) choose(void) {
    if (++turn % 4 == 0) {
      a = 1;
      b = IO + 2; show(b); // rare
    } else {
      a = 2;
      b = IO + 2; show(b); // common
    }
  }
  int main(void) { for (;;) choose(); } // main`
  const session = new Debugged({ 'main.c': main }, { optimise: 'size' }).breakAt('rare')
  expect([1, 2, 3].map(() => session.go().variable('turn').value)).toEqual([4, 8, 12])
  expect(session.breakAt('show').go().stack).toEqual(['show: show', 'choose: rare', 'main: main'])
  expect(session.go().stack).toEqual(['show: show', 'choose: common', 'main: main'])
})

test('a null call that ends a function is on the stack, though nothing was being debugged when it ran', () => {
  const main = `${prelude}void (*volatile hook)(void);
  void __attribute__((noinline)) notify(void) {
    show(1);
    hook(); // null
  }
  int main(void) {
    notify(); // notify
    for (;;) show(2);
  }`
  const session = new Debugged({ 'main.c': main })
  const halt = session.execution.runFrame()
  session.execution.arm(session.view)
  const frames = session.view.callStack(halt?.by ?? session.machine.stopped.address).filter(({ file }) => file)
  expect(frames.map(({ line }) => main.split('\n')[line - 1].split(' ').at(-1))).toEqual(['null', 'notify'])
})

test('a function does not end on a line that it has skipped', () => {
  const main = `${prelude}void __attribute__((noinline)) maybe(void) {
    if (IO == 77) // test
      ++IO; // skipped
  } // end
  int main(void) {
    IO = 0;
    maybe();
    for (;;) show(2); // after
  }`
  const session = new Debugged({ 'main.c': main }).breakAt('test').breakAt('skipped').go()
  expect(session.go('over').stack[0]).toMatch(/maybe: end|main: after/)
  expect(session.go().halt).toBeUndefined()
})
