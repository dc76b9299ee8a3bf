import { test } from 'vitest'
import { expectChange, expectNoChange, factsWith } from '../../../../test/support/passes.ts'
import { between } from '../source/ranges.ts'
import { noFacts } from './facts.ts'
import { expandIntrinsics } from './intrinsics.ts'

const platform = { ...noFacts.platform, io: [between(0x2000, 0x401f)] }
const facts = factsWith({ platform, isLibrary: () => true })

test('memset of a page at a fixed address becomes a fill, whose result is that address', () => {
  const before = `
    function _f(-> 2)
    entry:
      %result:2 = call @_memset, 0x400:2, 32:2, 256:2 (2, 2, 2 -> 2)
      return %result`
  const after = `
    function _f(-> 2)
    entry:
      %byte:1 = trunc 32:2
      fill 0x400:2, %byte size=256
      return 0x400:2`
  expectChange(expandIntrinsics, before, after, facts)
})

test('memcpy between two variables becomes a copy', () => {
  const before = `
    function _f(-> 2)
    entry:
      %result:2 = call @_memcpy, @_to, @_from, 8:2 (2, 2, 2 -> 2)
      return %result`
  const after = `
    function _f(-> 2)
    entry:
      copy @_to, @_from size=8
      return @_to`
  expectChange(expandIntrinsics, before, after, facts)
})

test("memcpy within one variable keeps the library's order", () => {
  const text = `
    function _f(-> 2)
    entry:
      %result:2 = call @_memcpy, @_rows, @_rows+40, 80:2 (2, 2, 2 -> 2)
      return %result`
  expectNoChange(expandIntrinsics, text, facts)
})

test("so does memset that runs into the platform's chips", () => {
  const text = `
    function _f(-> 2)
    entry:
      %result:2 = call @_memset, 0x1ff0:2, 0:2, 17:2 (2, 2, 2 -> 2)
      return %result`
  expectNoChange(expandIntrinsics, text, facts)
})

test("the program's own memset is called", () => {
  const text = `
    function _f(-> 2)
    entry:
      %result:2 = call @_memset, 0x400:2, 32:2, 8:2 (2, 2, 2 -> 2)
      return %result`
  expectNoChange(expandIntrinsics, text, { ...facts, isLibrary: () => false })
})
