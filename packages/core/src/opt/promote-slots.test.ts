import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { promoteSlots } from './promote-slots.ts'

test('a local that two paths set becomes a phi', () => {
  const before = `
    function _f(1 -> 1)
      slot x size=1
    entry:
      %a:1 = parameter index=0
      store &x, 1:1
      branch %a -> then, join
    then:
      store &x, 2:1
      jump -> join
    join:
      %x:1 = load &x
      return %x`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      branch %a -> then, join
    then:
      jump -> join
    join:
      %x:1 = phi 1:1, 2:1
      return %x`
  expectChange(promoteSlots, before, after)
})

test('a local whose address is passed on stays in memory', () => {
  const text = `
    function _f(-> 1)
      slot x size=1
    entry:
      call @_g, &x (2)
      %x:1 = load &x
      return %x`
  expectNoChange(promoteSlots, text)
})

test('so does one that is written whole and read in part', () => {
  const text = `
    function _f(-> 1)
      slot x size=2
    entry:
      store &x, 258:2
      %high:1 = load &x+1
      return %high`
  expectNoChange(promoteSlots, text)
})
