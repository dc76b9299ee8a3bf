// Hot patching and debugging, at both speeds.
import { expect, test } from 'vitest'
import { Breakpoints, Execution, Profile, ProgramView, Timeline } from '../../packages/core/dist/debug/index.js'
import { describeForDebugger } from '../../packages/core/dist/index.js'
import { Live } from '../patch/live.ts'
import { C128, firmware } from './support.js'

const live = (sources) =>
  new Live(sources, { target: 'c128', frames: 4, computer: (program) => new C128({ roms: firmware, program }) })

const counter = (speed) => `#include <cbm.h>
#include <conio.h>
unsigned total;
void __attribute__((noinline)) step(void) {
  total += 1;
}
int main(void) {
  unsigned char turns = 0;
  ${speed}();
  for (;;) {
    waitvsync();
    step();
    cputcxy(0, 0, 'a' + (++turns > 3));
  }
}`

test.for(['slow', 'fast'])("after %s(), a function and main's loop are patched, and keep their state", (speed) => {
  const it = live({ 'main.c': counter(speed) })
  expect(it.rate('total')).toBe(1)
  const before = it.word('total')
  it.patch(['main.c', 'total += 1;', 'total += 3; VIC.bordercolor = total; VIC.bgcolor0 = total >> 1;'])
  expect(it.word('total') - before).toBeLessThan(4)
  expect(it.rate('total')).toBe(3)
  it.patch(['main.c', "cputcxy(0, 0, 'a'", "step(); cputcxy(1, 0, 'x'"]).run(2)
  expect([it.machine.screenText().slice(0, 2), it.rate('total')]).toEqual(['by', 6])
})

test("a handler that must stay below BASIC's ROM moves only to where it can run", () => {
  const handler = `.export _hook\n.segment "LOWCODE"\nhandler: inc $1300\njmp $fa65
    .code\n_hook: sei\nlda #<handler\nsta $314\nlda #>handler\nsta $315\ncli\nrts\n`
  const it = live({
    'main.c': '#pragma link("irq.s")\nvoid hook(void);\nint main(void) { hook(); for (;;) {} }',
    'irq.s': handler,
  })
  it.patch(['irq.s', 'inc $1300', 'inc $1302'])
  expect(it.rate(0x1302)).toBe(1)
  it.patch(['irq.s', 'inc $1302', 'inc $1302\n'.repeat(20)])
  expect(it.rate(0x1302) & 0x3f).toBe(20)
})

test('at 2 MHz the debugger stops, steps, profiles and rewinds', () => {
  const it = live({ 'main.c': counter('fast') })
  const { machine } = it
  const map = describeForDebugger(it.described.link, { showPath: (path) => path.replace('/project/', '') })
  const view = new ProgramView(map, machine, it.patcher)
  const [breakpoints, execution] = [new Breakpoints(), new Execution(machine, () => undefined)]
  breakpoints.follow(map)
  breakpoints.toggleLine('main.c', 5)
  const go = (step) => {
    execution.arm(view, ...breakpoints.resolve(view))
    execution.aim(step)
    for (let frame = 0; frame < 5 && !execution.runFrame(); frame++);
    return view.callStack().flatMap(({ file, title, line }) => (file === 'main.c' ? `${title}:${line}` : []))
  }
  expect(go()).toEqual(['step:5', 'main:12'])
  expect(go('out')).toEqual(['main:13'])

  const profile = new Profile(machine)
  machine.runFrame()
  const timeline = new Timeline(machine, () => () => {})
  for (let frame = 0; frame < 3; frame++) {
    timeline.record()
    const { frame: now } = machine
    machine.runUntil(() => profile.note(machine.cpu.pc, machine.cycle) || machine.frame !== now, machine.cyclesPerFrame)
    profile.endFrame()
  }
  const cycles = profile.rows(view).reduce((sum, { own }) => sum + own, 0)
  expect(cycles / machine.cyclesPerFrame).toBeCloseTo(1, 2)
  const total = it.word('total')
  timeline.goTo(machine.frame - 2)
  expect(it.word('total')).toBe(total - 2)
})
