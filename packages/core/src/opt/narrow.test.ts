import { test } from 'vitest'
import { expectChange, expectNoChange, tidied } from '../../../../test/support/passes.ts'
import { narrowToDemand, narrowToRange } from './narrow.ts'

test('a sum of which only the low byte is kept is made in one byte', () => {
  const before = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %wide:2 = zext %a
      %sum:2 = add %wide, 300:2
      %low:1 = trunc %sum
      return %low`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %sum:1 = add %a, 44:1
      return %sum`
  expectChange(tidied(narrowToDemand), before, after)
})

test('a sum whose carry is looked at stays wide', () => {
  const text = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %wide:2 = zext %a
      %sum:2 = add %wide, 300:2
      %half:2 = lshr %sum, 1:1
      %low:1 = trunc %half
      return %low`
  expectNoChange(narrowToDemand, text)
})

test('an int that counts to 100 becomes an unsigned byte', () => {
  const before = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:2 = phi 0:2, %next
      %next:2 = add %i, 1:2
      %more:1 = slt %next, 100:2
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
      %more:1 = ult %next, 100:1
      branch %more -> loop, done
    done:
      return`
  expectChange(tidied(narrowToRange), before, after)
})

test('a sum that may pass 255 stays wide', () => {
  const text = `
    function _f(1 -> 2)
    entry:
      %a:1 = parameter index=0
      %wide:2 = zext %a
      %sum:2 = add %wide, 1:2
      return %sum`
  expectNoChange(narrowToRange, text)
})
