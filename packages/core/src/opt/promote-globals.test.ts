import { test } from 'vitest'
import { expectChange, expectNoChange, factsWith } from '../../../../test/support/passes.ts'
import { promoteGlobals } from './promote-globals.ts'
import { promoteSlots } from './promote-slots.ts'

const promote = (fn, facts) => promoteGlobals(fn, facts) && promoteSlots(fn)

test('a global counter is read before its loop and written after it', () => {
  const before = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:1 = load @_i
      %next:1 = add %i, 1:1
      store @_i, %next
      branch %next -> loop, done
    done:
      return`
  const after = `
    function _f()
    entry:
      %first:1 = load @_i
      jump -> loop
    loop:
      %i:1 = phi %first, %next
      %next:1 = add %i, 1:1
      branch %next -> loop, exit
    exit:
      store @_i, %next
      jump -> done
    done:
      return`
  expectChange(promote, before, after)
})

test('a counter that an interrupt may write stays in memory', () => {
  const text = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:1 = load @_i
      %next:1 = add %i, 1:1
      store @_i, %next
      branch %next -> loop, done
    done:
      return`
  expectNoChange(promoteGlobals, text, factsWith({ variable: { shared: true } }))
})

test('so does one that a call in the loop may look at', () => {
  const text = `
    function _f()
    entry:
      jump -> loop
    loop:
      %i:1 = load @_i
      %next:1 = add %i, 1:1
      store @_i, %next
      call @_g ()
      branch %next -> loop, done
    done:
      return`
  expectNoChange(promoteGlobals, text)
})
