import { test } from 'vitest'
import { expectChange, factsWith, tidied } from '../../../../test/support/passes.ts'
import { formAddresses } from './form-addresses.ts'

test('an element of an array becomes a fixed base and a one-byte index', () => {
  const before = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %wide:2 = zext %a
      %address:2 = add %wide, @_table+3
      %value:1 = load %address
      return %value`
  const after = `
    function _f(1 -> 1)
    entry:
      %a:1 = parameter index=0
      %value:1 = load @_table+3, %a offset=0
      return %value`
  expectChange(tidied(formAddresses), before, after, factsWith({ variable: { size: 1000 } }))
})

test('a field becomes an offset from its pointer', () => {
  const before = `
    function _f(2)
    entry:
      %a:2 = parameter index=0
      %field:2 = add %a, 5:2
      store %field, 0:1
      return`
  const after = `
    function _f(2)
    entry:
      %a:2 = parameter index=0
      store %a, 0:1 offset=5
      return`
  expectChange(tidied(formAddresses), before, after)
})

test('a field that Y cannot reach whole is added to the pointer', () => {
  const before = `
    function _f(2)
    entry:
      %a:2 = parameter index=0
      %field:2 = add %a, 255:2
      store %field, 0:2
      return`
  const after = `
    function _f(2)
    entry:
      %a:2 = parameter index=0
      %field:2 = add %a, 255:2
      store %field, 0:2 offset=0
      return`
  expectChange(tidied(formAddresses), before, after)
})
