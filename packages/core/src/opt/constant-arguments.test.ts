import { test } from 'vitest'
import { expectChange, factsWith } from '../../../../test/support/passes.ts'
import { constant } from '../ir/values.ts'
import { useConstantArguments } from './constant-arguments.ts'

test('a parameter that every caller gives one constant becomes it, and the others stay', () => {
  const before = `
    function _f(1, 1 -> 1)
    entry:
      %a:1 = parameter index=0
      %b:1 = parameter index=1
      %sum:1 = add %a, %b
      return %sum`
  const after = `
    function _f(1, 1 -> 1)
    entry:
      %a:1 = parameter index=0
      %sum:1 = add %a, 7:1
      return %sum`
  expectChange(
    useConstantArguments,
    before,
    after,
    factsWith({ functions: { _f: { constantArguments: [undefined, constant(7, 1)] } } }),
  )
})
