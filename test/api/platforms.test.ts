import { join } from 'node:path'
import { C64 } from '@hot65/core/machine/c64'
import { C128 } from '@hot65/core/machine/c128'
import { Cx16 } from '@hot65/core/machine/cx16'
import { Geos } from '@hot65/core/machine/geos'
import { build } from '@hot65/core/test'
import { expect, test } from 'vitest'
import { workspace } from '../support/browser.ts'
import { scratchTree } from '../support/projects.ts'

const example = (path) => join(workspace, 'playground/examples', path)

const counting = `#include <stdio.h>
  int total = 5;
  int add(int n) { return total += n; }
  int main(void) { printf("total %d", total); return 3; }`

test.for(['c64', 'c128', 'cx16', 'sim6502', 'sim65c02'])('C is called, timed and run to its end on %s', (target) => {
  const program = build({ 'main.c': counting }, { target })
  expect(program.machine).toBeInstanceOf({ c64: C64, c128: C128, cx16: Cx16 }[target] ?? Object)
  expect(program.call('add', 300)).toBe(305)
  expect(program.cycles('add', 1)).toBeLessThan(100)
  expect(program.runToExit()).toBe(3)
  expect(program.output).toMatch(/total 306/i)
  expect(() => program.call('add', 1)).toThrow('the program has exited')
})

test('a GEOS application is built with its resources', () => {
  const files = {
    'app.c':
      '#include <geos.h>\nint twice(int n) { return 2 * n; }\nvoid main(void) { PutString("Hello", 50, 20); MainLoop(); }',
    'app.grc': 'HEADER APPLICATION "test" "Test" "V1.0" { }\n',
  }
  const program = build(files, { target: 'geos-cbm' })
  expect(program.machine).toBeInstanceOf(Geos)
  expect(program.call('twice', 21)).toBe(42)
  program.runFrames(5)
  expect(program.output).toContain('Hello')
})

test.for(['c64', 'cx16'])('Prog8 and the modules beside it run on %s', (target) => {
  const files = {
    'main.p8':
      '%import textio\n%import sums\nmain {\n sub start() {\n txt.print_uw(sums.twice(617))\n repeat { }\n }\n}\n',
    'sums.p8': 'sums {\n sub twice(uword n) -> uword {\n return n + n\n }\n}\n',
  }
  const program = build(files, { target })
  program.runFrames(5)
  expect(program.output).toContain('1234')
  expect(program.call('sums.twice', 21)).toBe(42)
})

test('a show plays on a C128', () => {
  const show = build(example('show/intro.mmf'))
  expect(show.machine).toBeInstanceOf(C128)
  show.runFrames(50)
  expect(show.machine.width).toBe(768)
})

test("an X16's card has the program's files, and machine gives the computer's options", (context) => {
  const root = scratchTree(context, { 'Level One.bin': 'abc' })
  const { machine } = build({ 'main.c': counting }, { target: 'cx16', files: [join(root, 'Level One.bin')] })
  expect(Object.values(machine.files).map((bytes) => Buffer.from(bytes).toString())).toEqual(['abc'])
  expect(build({ 'main.c': counting }, { machine: { standard: 'ntsc' } }).machine.rasterLines).toBe(263)
})

test('hot65.config.js describes the program, and what is passed wins', (context) => {
  const programs = { 'src/main.c': { sources: ['lib/bonus.c'], define: { LIVES: 3, LEVEL: 1 } } }
  const root = scratchTree(context, {
    'package.json': '{}',
    'hot65.config.js': `export default ${JSON.stringify({ target: 'cx16', programs })}`,
    'src/main.c': 'extern int bonus;\nint score(void) { return 100 * LIVES + 10 * LEVEL + bonus; }',
    'lib/bonus.c': 'int bonus = 7;',
  })
  const configured = build(join(root, 'src/main.c'))
  expect([configured.machine.constructor, configured.call('score')]).toEqual([Cx16, 317])
  const overruled = build(join(root, 'src/main.c'), { target: 'c128', define: { LEVEL: 2 } })
  expect([overruled.machine.constructor, overruled.call('score')]).toEqual([C128, 327])
})

test('what a target lacks is refused by name', () => {
  const on = (options) => build({ 'main.c': counting }, options)
  expect(() => on({ target: 'pet' })).toThrow("there is no machine for the target 'pet'; c64, c128,")
  expect(() => on({ target: 'cx16', machine: { reu: 512 } })).toThrow("the machine for cx16 has no option 'reu'")
  expect(() => on({ target: 'sim6502' }).runFrames()).toThrow('sim6502 has no frames; use runToExit')
})
