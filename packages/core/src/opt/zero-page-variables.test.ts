import { test } from 'vitest'
import { expectChange } from '../../../../test/support/passes.ts'
import { clearVariables } from './zero-page-variables.ts'

const moved = [
  { symbol: '_x', size: 1 },
  { symbol: '_y', size: 2 },
]
const clear = (fn) => clearVariables(fn, moved)

test('variables that have moved to the zero page are cleared before anything else', () => {
  const before = `
    function _main()
    entry:
      call @_g ()
      return`
  const after = `
    function _main()
    entry:
      store @_x, 0:1
      store @_y, 0:2
      call @_g ()
      return`
  expectChange(clear, before, after)
})
