import { expect, test } from 'vitest'
import { Interpreter } from './interpret.ts'
import { parseFunction } from './parse.ts'
import { printFunction } from './print.ts'
import { verify } from './verify.ts'

const sum = `
  function _sum(1 -> 2) exported   ; 1 + 2 + ... + n
    slot total size=2
  entry:
    %n:1 = parameter index=0
    store &total, 0:2
    jump -> loop

  loop:
    %i:1 = phi %n, %next
    %old:2 = load &total
    %wide:2 = zext %i
    %new:2 = add %old, %wide
    store &total, %new
    %next:1 = add %i, -1:1
    branch %next -> loop, done
  done:
    return %new`

const run = (fn, ...values) =>
  new Interpreter([{ functions: new Map([[fn.name, fn]]), globals: new Map() }]).run(fn.name, values)

test('a function written with names, comments and no lists of predecessors is sound, and runs', () => {
  const fn = parseFunction(sum)
  verify(fn)
  expect(run(fn, 100)).toBe(5050)
})

test('odd names, negative offsets and details that it has never heard of come back as they were', () => {
  const text = [
    'function "my game/a-b.c:_f"(1, 4 -> 1 signedResult convention="cdecl") segment="LOW" interrupt={"exit":59953}',
    '  slot "a, b" size=4 layout="struct {x; y}" type={"kind":"array","of":[{"name":"} ; \\""}],"length":-1.5} fresh',
    'b4:',
    '  %9:2 = call @"x+1"-3, &"a, b"+2, @src/a.c:_b.c (2 -> 2 convention="variadic") safePoint="call of x:2"',
    '  switch %9 cases=[1,2] -> b2, b2, b2',
    'b2: from b4, b4, b4',
    '  unreachable',
  ].join('\n')
  const fn = parseFunction(text)
  expect(fn.slots[0].type).toEqual({ kind: 'array', of: [{ name: '} ; "' }], length: -1.5 })
  expect(fn.blocks[0].instructions[0].operands[0]).toMatchObject({ symbol: 'x+1', offset: -3 })
  expect(printFunction(fn)).toBe(text)
})

test('a block and a value with one number get different ids', () => {
  const { blocks, nextId } = parseFunction('function _f(1)\nb0:\n%0:1 = parameter index=0\nreturn')
  expect([blocks[0], ...blocks[0].instructions].map(({ id }) => id)).toEqual([0, 1, 2])
  expect(nextId).toBe(3)
})

test.each([
  ['', "1:1: expected 'function'"],
  ['function _f(3)', '1:13: expected a width of 1, 2 or 4'],
  ['function _f()', "1:14: expected a block's label"],
  ['function _f()\n  slot x', '2:9: a slot needs size='],
  ['function _f()\na:\na:', '3:1: a is defined twice'],
])('%j is refused with %s', (text, message) => {
  expect(() => parseFunction(text)).toThrow(message)
})

test.each([
  ['%a:1 = move 1:1', "3:8: there is no operation 'move'"],
  ['toString', "3:1: there is no operation 'toString'"],
  ['%a = add 1:1, 1:1', "3:4: expected ':' and a width"],
  ['%a:1 = add 1:1', "3:8: too few operands for 'add'"],
  ['jump 1:1', "3:1: too many operands for 'jump'"],
  ['return 256:1', '3:8: 256 does not fit a width of 1'],
  ['return %b', '3:8: there is no value %b'],
  ['return &b', '3:8: there is no slot b'],
  ['jump -> away', '3:9: there is no block away'],
  ['jump -> entry\nreturn', "4:1: expected a block's label"],
  ['%a:1 = parameter', "3:17: 'parameter' needs index="],
  ['switch 1:1 cases=[1,', '3:18: expected a value in JSON'],
  ['call @_g', "3:9: expected '('"],
  ['return 1:1 )', '3:12: expected the end of the line'],
])('the instruction %j is refused with %s', (line, message) => {
  expect(() => parseFunction(`function _f()\nentry:\n${line}`)).toThrow(message)
})

test.each([
  ['%a:1 = add %a, 1:1', 'a definition dominates its uses'],
  ['%a:1 = add 1:2, 1:1', 'widths agree'],
  ['%a:1 = load @_x, 1:2 offset=0', 'an index is one byte'],
])('%j can be read, and then breaks the rule that %s', (line, rule) => {
  const fn = parseFunction(`function _f()\nentry:\n${line}\nreturn`)
  expect(() => verify(fn)).toThrow(rule)
})

test('the interpreter adds an offset and an index to a pointer only as far as Y reaches', () => {
  const fn = parseFunction(`
    function _f(2, 1 -> 2)
    entry:
      %pointer:2 = parameter index=0
      %index:1 = parameter index=1
      store 0x10fe:2, 1234:2
      %word:2 = load %pointer, %index offset=2
      return %word`)
  expect(run(fn, 0x1000, 252)).toBe(1234)
  expect(() => run(fn, 0x1000, 253)).toThrow('_f reaches 255 bytes from a pointer')
})
