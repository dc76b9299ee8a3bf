import { test } from 'vitest'
import { expectChange, expectNoChange, tidied } from '../../../../test/support/passes.ts'
import { reduceStrength } from './reduce-strength.ts'

test("a row's offset grows by 40 in each round, and is not multiplied out", () => {
  const before = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:2 = phi 0:2, %next
      %row:2 = mul %i, 40:2
      store @_x, %row
      %next:2 = add %i, 1:2
      %more:1 = ult %next, 25:2
      branch %more -> loop, done
    done:
      return`
  const after = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:2 = phi 0:2, %next
      %row:2 = phi 0:2, %below
      store @_x, %row
      %below:2 = add %row, 40:2
      %next:2 = add %i, 1:2
      %more:1 = ult %next, 25:2
      branch %more -> loop, done
    done:
      return`
  expectChange(tidied(reduceStrength), before, after)
})

test('a square does not grow evenly, and stays', () => {
  const text = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:2 = phi 0:2, %next
      %square:2 = mul %i, %i
      store @_x, %square
      %next:2 = add %i, 1:2
      %more:1 = ult %next, 25:2
      branch %more -> loop, done
    done:
      return`
  expectNoChange(reduceStrength, text)
})
