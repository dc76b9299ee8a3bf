import { test } from 'vitest'
import { expectChange, expectNoChange, factsWith } from '../../../../test/support/passes.ts'
import { removeDeadStores } from './dead-stores.ts'

test('a store that is overwritten before anything reads it goes', () => {
  const before = `
    function _f()
    entry:
      store @_x, 1:1
      store @_x, 2:1
      return`
  const after = `
    function _f()
    entry:
      store @_x, 2:1
      return`
  expectChange(removeDeadStores, before, after)
})

test('a store that an interrupt may see stays', () => {
  const text = `
    function _f()
    entry:
      store @_x, 1:1
      store @_x, 2:1
      return`
  expectNoChange(removeDeadStores, text, factsWith({ variable: { exposed: true } }))
})

test('a store that a call may read stays', () => {
  const text = `
    function _f()
    entry:
      store @_x, 1:1
      call @_g ()
      store @_x, 2:1
      return`
  expectNoChange(removeDeadStores, text)
})

test('a store that is only partly overwritten stays', () => {
  const text = `
    function _f()
    entry:
      store @_x, 1:2
      store @_x, 2:1
      return`
  expectNoChange(removeDeadStores, text)
})
