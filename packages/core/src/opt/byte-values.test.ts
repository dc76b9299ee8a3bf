import { test } from 'vitest'
import { expectChange, expectNoChange, factsWith, sound } from '../../../../test/support/passes.ts'
import { assumeBytes } from './byte-values.ts'
import { calleesFrom } from './callees.ts'

const returning = (value) => sound(`function _g(-> 2)\nentry:\nreturn ${value}:2`)
const bodies = { _small: returning(255), _large: returning(256) }
const assume = (fn, facts) =>
  assumeBytes(
    fn,
    facts,
    calleesFrom((name) => bodies[name]),
  )

test('a parameter that is a byte at every call is cut to one and widened again', () => {
  const before = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      return %a`
  const after = `
    function _f(2 -> 2)
    entry:
      %a:2 = parameter index=0
      %byte:1 = trunc %a
      %wide:2 = zext %byte
      return %wide`
  expectChange(assume, before, after, factsWith({ functions: { _f: { byteArguments: [true] } } }))
})

test('so is the result of a function that only returns bytes', () => {
  const before = `
    function _f(-> 2)
    entry:
      %a:2 = call @_small (-> 2)
      return %a`
  const after = `
    function _f(-> 2)
    entry:
      %a:2 = call @_small (-> 2)
      %byte:1 = trunc %a
      %wide:2 = zext %byte
      return %wide`
  expectChange(assume, before, after)
})

test('a result that may be 256 stays whole', () => {
  const text = `
    function _f(-> 2)
    entry:
      %a:2 = call @_large (-> 2)
      return %a`
  expectNoChange(assume, text)
})
