import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { removeTailRecursion } from './tail-recursion.ts'

test("a function's last call of itself becomes a loop", () => {
  const before = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      branch %a -> again, done
    again:
      %less:1 = sub %a, 1:1
      %result:1 = call @_f, %less (1 -> 1)
      return %result
    done:
      return 0:1`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      jump -> start
    start:
      %n:1 = phi %a, %less
      branch %n -> again, done
    again:
      %less:1 = sub %n, 1:1
      jump -> start
    done:
      return 0:1`
  expectChange(removeTailRecursion, before, after)
})

test('a call whose result is worked on stays a call', () => {
  const text = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      branch %a -> again, done
    again:
      %less:1 = sub %a, 1:1
      %result:1 = call @_f, %less (1 -> 1)
      %sum:1 = add %result, %a
      return %sum
    done:
      return 0:1`
  expectNoChange(removeTailRecursion, text)
})

test('so does one in a function with locals in memory, which the callee may point at', () => {
  const text = `
    function _f(1 -> 1)
      slot buffer size=8
    entry:
      %a:1 = parameter index=0
      branch %a -> again, done
    again:
      %less:1 = sub %a, 1:1
      %result:1 = call @_f, %less (1 -> 1)
      return %result
    done:
      return 0:1`
  expectNoChange(removeTailRecursion, text)
})
