import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { expandArithmetic, lookUpMasks } from './expand-arithmetic.ts'

const expandFor = (goal) => (fn, facts) => expandArithmetic(fn, facts, goal)

test('multiplying by 40 becomes two shifts and an addition', () => {
  const before = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %product:2 = mul %a, 40:2
      return %product`
  const after = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %four:2 = shl %a, 2:1
      %five:2 = add %four, %a
      %product:2 = shl %five, 3:1
      return %product`
  expectChange(expandFor('speed'), before, after)
})

test('for size, a long expansion is left to the library', () => {
  const text = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %product:2 = mul %a, 40:2
      return %product`
  expectNoChange(expandFor('size'), text)
})

test('signed division by 4 raises a negative number before it shifts', () => {
  const before = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %quotient:2 = sdiv %a, 4:2
      return %quotient`
  const after = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %sign:2 = ashr %a, 15:1
      %bias:2 = and %sign, 3:2
      %raised:2 = add %a, %bias
      %quotient:2 = ashr %raised, 2:1
      return %quotient`
  expectChange(expandFor('speed'), before, after)
})

test('a bit chosen by a number below 8 is read from a table', () => {
  const before = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %bit:1 = and %a, 7:1
      %mask:1 = shl 1:1, %bit
      return %mask`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %bit:1 = and %a, 7:1
      %mask:1 = load @hot65_bits_up, %bit offset=0
      return %mask`
  expectChange(lookUpMasks, before, after)
})

test('a count that may pass the end of the table is left to a shift', () => {
  const text = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %mask:1 = shl 1:1, %a
      return %mask`
  expectNoChange(lookUpMasks, text)
})
