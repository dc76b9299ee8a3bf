import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { simplify } from './simplify.ts'

test('constants are folded, and go on the right', () => {
  const before = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %six:1 = mul 2:1, 3:1
      %sum:1 = add %six, %a
      return %sum`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %sum:1 = add %a, 6:1
      return %sum`
  expectChange(simplify, before, after)
})

test('unsigned division by a power of two becomes a shift', () => {
  const before = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %eighth:2 = udiv %a, 8:2
      return %eighth`
  const after = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %eighth:2 = lshr %a, 3:1
      return %eighth`
  expectChange(simplify, before, after)
})

test('a division by zero is not folded', () => {
  const text = `
    function _f(-> 1)
    entry:
      %a:1 = udiv 1:1, 0:1
      return %a`
  expectNoChange(simplify, text)
})
