import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { sinkValues } from './sink.ts'

test('a value that one branch needs is made in that branch', () => {
  const before = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %flipped:1 = xor %a, 5:1
      branch %a -> then, else
    then:
      return %flipped
    else:
      return 0:1`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      branch %a -> then, else
    then:
      %flipped:1 = xor %a, 5:1
      return %flipped
    else:
      return 0:1`
  expectChange(sinkValues, before, after)
})

test('a read is not moved past a store', () => {
  const text = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %old:1 = load @_x
      store @_x, 0:1
      branch %a -> then, else
    then:
      return %old
    else:
      return 0:1`
  expectNoChange(sinkValues, text)
})
