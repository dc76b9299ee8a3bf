import { expect, test } from 'vitest'
import { expectChange, expectNoChange, factsWith, sound } from '../../../../test/support/passes.ts'
import { calleesFrom } from './callees.ts'
import { inlineCalls } from './inline.ts'

const twice = `
  function _twice(1 -> 1)
  entry:
    %a:1 = parameter index=0
    %sum:1 = add %a, %a
    return %sum`
const inlining = (callee) => (fn, facts) =>
  inlineCalls(
    fn,
    facts,
    calleesFrom(() => sound(callee)),
    'speed',
  )
const calling = (about) => factsWith({ functions: { _twice: about } })

test("a small function's body takes the place of its call", () => {
  const before = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %result:1 = call @_twice, %a (1 -> 1)
      return %result`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      jump -> body
    body:
      %sum:1 = add %a, %a
      jump -> rest
    rest:
      %result:1 = phi %sum
      return %result`
  expectChange(inlining(twice), before, after, calling({}))
})

test('a function that waits keeps its own frame', () => {
  const text = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %result:1 = call @_twice, %a (1 -> 1)
      return %result`
  expectNoChange(inlining(twice), text, calling({ waits: true }))
})

test('a call that does not match the definition stays a call', () => {
  const text = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %result:1 = call @_twice, 1:2 (2 -> 1)
      return %result`
  expectNoChange(inlining(twice), text, calling({}))
})

test("a callee's slot is told apart from its namesakes in the caller", () => {
  const callee = `
    function _twice()
      slot x size=1
    entry:
      store &x, 1:1 volatile
      return`
  const fn = sound(`
    function _f()
      slot x size=1
      slot x.2 size=1
    b0:
      %1:1 = load &x.2
      call @_twice ()
      return`)
  inlining(callee)(fn, calling({}))
  expect(new Set(fn.slots.map(({ name }) => name)).size).toBe(3)
})
