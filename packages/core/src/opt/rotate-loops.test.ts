import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { rotateLoops } from './rotate-loops.ts'

test("a loop's opening test is copied in front of it, so that each round ends in the test", () => {
  const before = `
    function _f()
    entry:
      jump -> test
    test:
      %more:1 = load @_x
      branch %more -> body, done
    body:
      call @_g ()
      jump -> test
    done:
      return`
  const after = `
    function _f()
    entry:
      jump -> guard
    guard:
      %any:1 = load @_x
      branch %any -> body, done
    body: from test, guard
      call @_g ()
      jump -> test
    test:
      %more:1 = load @_x
      branch %more -> body, done
    done: from test, guard
      return`
  expectChange(rotateLoops, before, after)
})

test('a loop that only polls keeps its one read', () => {
  const text = `
    function _f()
    entry:
      jump -> test
    test:
      %line:1 = load 0xd012:2 volatile
      branch %line -> body, done
    body:
      jump -> test
    done:
      return`
  expectNoChange(rotateLoops, text)
})
