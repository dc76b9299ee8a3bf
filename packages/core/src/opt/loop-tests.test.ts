import { test } from 'vitest'
import { expectChange, expectNoChange, tidied } from '../../../../test/support/passes.ts'
import { replaceCounters, testForEquality } from './loop-tests.ts'

test('a counter that can only just reach its limit is tested for equality', () => {
  const before = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      %next:1 = add %i, 1:1
      %more:1 = ult %next, 10:1
      branch %more -> loop, done
    done:
      return`
  const after = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      %next:1 = add %i, 1:1
      %more:1 = ne %next, 10:1
      branch %more -> loop, done
    done:
      return`
  expectChange(testForEquality, before, after)
})

test('a value that may be anywhere past the limit keeps its comparison', () => {
  const text = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %less:1 = ult %a, 10:1
      return %less`
  expectNoChange(testForEquality, text)
})

test('a counter that only ends its loop counts down to zero', () => {
  const before = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      call @_g ()
      %next:1 = add %i, 1:1
      %more:1 = ne %next, 10:1
      branch %more -> loop, done
    done:
      return`
  const after = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:1 = phi 10:1, %next
      call @_g ()
      %next:1 = add %i, -1:1
      branch %next -> loop, done
    done:
      return`
  expectChange(tidied(replaceCounters), before, after)
})

test('a counter that the loop uses keeps its direction', () => {
  const text = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      call @_g, %i (1)
      %next:1 = add %i, 1:1
      %more:1 = ne %next, 10:1
      branch %more -> loop, done
    done:
      return`
  expectNoChange(replaceCounters, text)
})
