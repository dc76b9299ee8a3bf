import { fileURLToPath } from 'node:url'
import { Project } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'
import { build } from '@hot65/core/test'
import { expect, test } from 'vitest'

const c = (text, options?) => build({ 'main.c': text }, options)

test('C functions are called with their own widths, signs and conventions, though nothing else would keep them', () => {
  const program = c(`
    static int twice(int n) { return 2 * n; }
    signed char negate(signed char n) { return -n; }
    unsigned long mix(char a, unsigned long b, int c) { return a + b + twice(c); }
    int __cdecl__ minus(int a, char b) { return a - b; }
    int first(int a, ...) { return a; }
    unsigned fib(char n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
    long total;
    void add(long n) { total += n; }`)
  expect(program.call('twice', -300)).toBe(-600)
  expect(program.call('negate', 5)).toBe(-5)
  expect(program.call('mix', 200, 4_000_000_000, -1)).toBe(4_000_000_198)
  expect(program.call('minus', 1, 3)).toBe(-2)
  expect(program.call('first', 77)).toBe(77)
  expect(program.call('fib', 15)).toBe(610)
  expect(program.call('add', -70_000)).toBeUndefined()
  expect(program.read('total')).toBe(-70_000)
  expect(() => program.call('total')).toThrow('total is a variable, not a function')
  expect(() => program.call('twice')).toThrow('twice takes 1 argument, not 0')
  expect(() => program.call('negate', 256)).toThrow('argument 1 of negate is an integer of 8 bits, and cannot hold 256')
  expect(() => program.call('twise', 1)).toThrow(/no function 'twise'.*twice/)
})

test('a long long is a bigint, as a variable, an argument or a result', () => {
  const program = c(`
    long long total = -9007199254740993; unsigned long long pair[2] = { 1, -1 };
    long long add(char times, long long n) { return total += times * n; }
    int top(unsigned long long n) { return n >> 60; }`)
  expect([program.read('total'), program.read('pair')]).toEqual([-9007199254740993n, [1n, 2n ** 64n - 1n]])
  expect([program.call('add', 2, 2n ** 60n), program.call('top', -1)]).toEqual([2n ** 61n - 9007199254740993n, 15])
  program.write('pair', [2n ** 63n + 1n, 7])
  expect(program.read('pair', 'i64[2]')).toEqual([1n - 2n ** 63n, 7n])
  expect(() => program.write('total', 2n ** 64n)).toThrow('total is an integer of 64 bits, and cannot hold')
  expect(() => program.write('total', 2 ** 60)).toThrow('may have been rounded; give total a bigint')
})

test('variables are read and written by their C types', () => {
  const program = c(`
    signed char small = -2; unsigned wide = 65000; float ratio = 0.5; _Bool on; int *where;
    int grid[2][3] = { { 1, -2, 3 }, { 4, 5, -6 } };
    struct { char x; int y; } points[2] = { { 1, 0x302 }, { 4, 0x605 } };
    const int table[] = { 7, -8 };
    int corner(char i) { static int calls = -1; return grid[1][2] + table[i] + ++calls; }`)
  expect(['small', '_wide', 'ratio', 'table', 'calls'].map((it) => program.read(it))).toEqual([
    -2,
    65000,
    0.5,
    [7, -8],
    -1,
  ])
  expect(program.read('grid').flat()).toEqual([1, -2, 3, 4, 5, -6])
  expect(program.read('points')[1]).toEqual([4, 5, 6])
  expect(program.read('wide', 'u8[2]')).toEqual([0xe8, 0xfd])
  for (const [name, value] of Object.entries({ grid: [[], [0, 0, 100]], on: 7, where: 0xc000, ratio: -1.25 }))
    program.write(name, value)
  expect([program.call('corner', 0), ...['on', 'where', 'ratio'].map((it) => program.read(it))]).toEqual([
    107, 1, 0xc000, -1.25,
  ])
  expect(() => program.write('grid', [[9, 70_000]])).toThrow('grid[0][1] is an integer of 16 bits')
  expect(program.read('grid')[0]).toEqual([1, -2, 3])
  expect(() => program.write('grid', [[], [], []])).toThrow('at most 2 elements')
  expect(() => program.write('table', [1])).toThrow('table is const')
  expect(() => program.read('toString')).toThrow("no symbol 'toString'")
})

test('statics of one name are told apart by their files', () => {
  const unit = (n) => `static int count = ${n}; static int next(void) { return ++count; }`
  const program = build({ 'a.c': unit(-10), 'b.c': unit(500) })
  expect(() => program.call('next')).toThrow('use a.c:_next or b.c:_next')
  expect(() => program.read('count')).toThrow(/ambiguous.*b\.c:_count/)
  expect([program.call('b.c:_next'), program.read('a.c:_count')]).toEqual([501, -10])
})

test('assembly takes registers, and its cycles are those of the data sheet wherever the beam is', () => {
  const program = build({ 'main.s': 'plus: adc #10\n rts\n.align 16\nwait: dex\n bne wait\n rts' })
  expect(program.call('plus', { a: 250, y: 3, carry: true })).toEqual({ a: 5, x: 0, y: 3, carry: true })
  for (let round = 0; round < 60; round++) expect(program.cycles('wait', { x: 200 })).toBe(200 * 5 - 1 + 6)
})

test("assembly takes numbers by cc65's convention, and C's cycles are the function's alone", () => {
  const program = build({
    'main.c': 'void nothing(void) {}',
    'sum.s': '.import tosaddax\n.export _sum\n_sum: jmp tosaddax',
  })
  expect(program.call('sum', 1000, 234)).toBe(1234)
  expect(program.cycles('nothing')).toBe(6)
})

test('a running game can be called into between frames', () => {
  const game = build(new URL('../../playground/src/main.c', import.meta.url))
  game.runFrames(30)
  expect(game.machine.screenText()).toContain('HOP ON BALLOONS')
  game.machine.input({ type: 'joystick', port: 2, state: 16 })
  game.runFrames(3)
  game.machine.input({ type: 'joystick', port: 2, state: 0 })
  for (let frame = 0; frame < 150; frame++) {
    game.runFrames()
    expect(game.call('points_for', 1) > 0).toBe(game.read('chain') > 0)
  }
  expect(game.read('score')).toBeGreaterThan(0)
})

test('with no callable functions, a build is the one that ships', () => {
  const entry = fileURLToPath(new URL('../browser/counter/main.c', import.meta.url))
  const { bytes, symbols } = new Project(diskFiles, entry).build('prg').program
  const { machine } = build(entry, { functions: [] })
  const code = bytes.subarray(2, 2 + symbols._main - 0x801 + 50)
  expect(machine.cpu.pc).toBe(symbols._main)
  expect([...machine.ram.subarray(0x801, 0x801 + code.length)]).toEqual([...code])
})

test('failures say what went wrong', () => {
  expect(() => c('int f(void) { return x; }')).toThrow('main.c:1:22')
  expect(() => build('missing.c')).toThrow('cannot find the file')
  expect(() => c('void f(void) {}', { functions: ['g'] })).toThrow("there is no C function 'g'")
  expect(() => c('#include <stdlib.h>\nvoid f(void) { exit(3); }').call('f')).toThrow('f called exit(3)')
  expect(() => build({ 'main.s': 'f: .byte 2' }).call('f')).toThrow('f stopped the machine')
  const ended = c('void f(void) {} int main(void) { return 0; }')
  ended.runFrames(2)
  expect(() => ended.call('f')).toThrow('the program has exited')
  expect(() => c('int main(void) { return 0; }').call('main')).toThrow('not kept callable')
})

test('a file given as text is found whatever its letter case', () => {
  const program = build({
    'main.c': '#include "SUB\\DEFS.H"\nint get(void) { return N; }',
    'sub/defs.h': '#define N 7',
  })
  expect(program.call('get')).toBe(7)
})
