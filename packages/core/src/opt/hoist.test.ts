import { test } from 'vitest'
import { expectChange, expectNoChange } from '../../../../test/support/passes.ts'
import { hoistInvariants } from './hoist.ts'

test('what is the same in every round is worked out before the loop', () => {
  const before = `
    function _f(1)
    entry:
      %a:1 = parameter index=0
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      %same:1 = xor %a, 5:1
      store @_x, %same
      %next:1 = add %i, 1:1
      branch %next -> loop, done
    done:
      return`
  const after = `
    function _f(1)
    entry:
      %a:1 = parameter index=0
      %same:1 = xor %a, 5:1
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      store @_x, %same
      %next:1 = add %i, 1:1
      branch %next -> loop, done
    done:
      return`
  expectChange(hoistInvariants, before, after)
})

test('a read of what the loop writes stays in it', () => {
  const text = `
    function _f(1)
    entry:
      %a:1 = parameter index=0
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      %old:1 = load @_x
      %new:1 = xor %old, %a
      store @_x, %new
      %next:1 = add %i, 1:1
      branch %next -> loop, done
    done:
      return`
  expectNoChange(hoistInvariants, text)
})

test('a division that may be by zero stays where it is', () => {
  const text = `
    function _f(1)
    entry:
      %a:1 = parameter index=0
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      %share:1 = udiv 100:1, %a
      store @_x, %share
      %next:1 = add %i, 1:1
      branch %next -> loop, done
    done:
      return`
  expectNoChange(hoistInvariants, text)
})

test('nothing is kept alive across a safe point', () => {
  const text = `
    function _f(1)
    entry:
      %a:1 = parameter index=0
      jump -> loop
    loop:
      %i:1 = phi 0:1, %next
      safePoint name="loop"
      %same:1 = xor %a, 5:1
      store @_x, %same
      %next:1 = add %i, 1:1
      branch %next -> loop, done
    done:
      return`
  expectNoChange(hoistInvariants, text)
})
