import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { simplifyFlow } from './simplify-flow.ts'

test('a branch on a constant goes, with the way not taken, and what is left is one block', () => {
  const before = `
    function _f(-> 1)
    entry:
      branch 0:1 -> then, else
    then:
      jump -> join
    else:
      jump -> join
    join:
      %x:1 = phi 1:1, 2:1
      return %x`
  const after = `
    function _f(-> 1)
    entry:
      return 2:1`
  expectChange(simplifyFlow, before, after)
})

test('an empty block stays where it is all that tells two values of a phi apart', () => {
  const text = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      branch %a -> then, join
    then:
      jump -> join
    join:
      %x:1 = phi 1:1, 2:1
      return %x`
  expectNoChange(simplifyFlow, text)
})
