import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { removeDeadCode } from './dead-code.ts'
import { noFacts } from './facts.ts'

test('values that nothing needs go, with their slots, even where they feed each other', () => {
  const before = `
    function _f()
      slot x size=1
    entry:
      %first:1 = load &x
      jump -> loop
    loop:
      %i:1 = phi %first, %next
      %next:1 = add %i, 1:1
      jump -> loop`
  const after = `
    function _f()
    entry:
      jump -> loop
    loop:
      jump -> loop`
  expectChange(removeDeadCode, before, after)
})

test('a volatile read and a call stay, though their results are unused', () => {
  const text = `
    function _f()
    entry:
      %a:1 = load 0xdc0d:2 volatile
      %b:1 = call @_g (-> 1)
      return`
  expectNoChange(removeDeadCode, text)
})

test('before the program is known, a read through a pointer stays, since it may be of a chip', () => {
  const text = `
    function _f(2)
    entry:
      %a:2 = parameter index=0
      %b:1 = load %a
      return`
  expectNoChange(removeDeadCode, text, noFacts)
})
