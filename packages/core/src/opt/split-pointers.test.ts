import { test } from 'vitest'
import { expectChange, expectNoChange, tidied } from '../../../../test/support/passes.ts'
import { splitPointers } from './split-pointers.ts'

test('Y carries the low byte of a 16-bit index', () => {
  const before = `
    function _f(2 -> 1)
    entry:
      %a:2 = parameter index=0
      %address:2 = add %a, @_table
      %value:1 = load %address offset=0
      return %value`
  const after = `
    function _f(2 -> 1)
    entry:
      %a:2 = parameter index=0
      %page:2 = and %a, 0xff00:2
      %base:2 = add %page, @_table
      %low:1 = trunc %a
      %value:1 = load %base, %low offset=0
      return %value`
  expectChange(tidied(splitPointers), before, after)
})

test('a word at any index is left, since Y might wrap between its bytes', () => {
  const text = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %address:2 = add %a, @_table
      %value:2 = load %address offset=0
      return %value`
  expectNoChange(splitPointers, text)
})
