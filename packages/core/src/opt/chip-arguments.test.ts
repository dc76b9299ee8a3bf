import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { markChipAccesses } from './chip-arguments.ts'

const marking = (chipArguments) => (fn) => markChipAccesses(fn, chipArguments)

test("each access through a parameter that may be a chip's address becomes volatile, but not a store of that address", () => {
  const before = `
    function _f(2, 2)
    entry:
      %chip:2 = parameter index=0
      %other:2 = parameter index=1
      %register:2 = add %chip, 13:2
      %flags:1 = load %register
      store %chip, 0:1
      store %other, %chip
      return`
  const after = `
    function _f(2, 2)
    entry:
      %chip:2 = parameter index=0
      %other:2 = parameter index=1
      %register:2 = add %chip, 13:2
      %flags:1 = load %register volatile
      store %chip, 0:1 volatile
      store %other, %chip
      return`
  expectChange(marking([true, false]), before, after)
})

test('such a number is only an index once it is added to a variable', () => {
  const text = `
    function _f(2 -> 1)
    entry:
      %a:2 = parameter index=0
      %element:2 = add %a, @_table
      %value:1 = load %element
      return %value`
  expectNoChange(marking([true]), text)
})
