import { test } from 'vitest'
import { expectChange, expectNoChange, factsWith } from '../../../../test/support/passes.ts'
import { numberValues } from './number-values.ts'

test('a sum that has been made already, and a value just stored, are reused', () => {
  const before = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %first:1 = add %a, 1:1
      store @_x, %first
      %second:1 = add %a, 1:1
      %stored:1 = load @_x
      %both:1 = xor %second, %stored
      return %both`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %first:1 = add %a, 1:1
      store @_x, %first
      %both:1 = xor %first, %first
      return %both`
  expectChange(numberValues, before, after)
})

test('two volatile reads stay two', () => {
  const text = `
    function _f(-> 1)
    entry:
      %a:1 = load 0x4016:2 volatile
      %b:1 = load 0x4016:2 volatile
      return %b`
  expectNoChange(numberValues, text)
})

test('a variable is read again after a store through a pointer that may point at it', () => {
  const text = `
    function _f(2 -> 1)
    entry:
      %a:2 = parameter index=0
      %old:1 = load @_x
      store %a, 0:1
      %new:1 = load @_x
      return %new`
  expectNoChange(numberValues, text, factsWith({ variable: { exposed: true } }))
})
