import { test } from 'vitest'
import { expectChange, expectNoChange, factsWith } from '../../../../test/support/passes.ts'
import { addSafePoints } from './safe-points.ts'

const facts = factsWith({ isLibrary: () => true })

test('a loop and a call that wait get names, and a local that lives across them becomes a variable', () => {
  const before = `
    function _main()
      slot lives size=1 type={"kind":"integer","size":1,"signed":false}
    entry:
      store &lives, 3:1
      jump -> loop
    loop:
      call @_waitvsync ()
      %lives:1 = load &lives
      store 0x400:2, %lives
      jump -> loop`
  const after = `
    function _main()
    entry:
      store @_main:local.lives, 3:1
      jump -> loop
    loop:
      safePoint name="loop 1"
      call @_waitvsync () safePoint="call of _waitvsync:0 2"
      %lives:1 = load @_main:local.lives
      store 0x400:2, %lives
      jump -> loop`
  expectChange(addSafePoints, before, after, facts)
})

test('a loop that only counts gets none, and keeps its counter', () => {
  const text = `
    function _main()
      slot i size=1 type={"kind":"integer","size":1,"signed":false}
    entry:
      store &i, 9:1
      jump -> loop
    loop:
      %i:1 = load &i
      %next:1 = sub %i, 1:1
      store &i, %next
      branch %next -> loop, done
    done:
      return`
  expectNoChange(addSafePoints, text, facts)
})
