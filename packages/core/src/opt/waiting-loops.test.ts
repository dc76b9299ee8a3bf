import { expect, test } from 'vitest'
import { factsWith, sound } from '../../../../test/support/passes.ts'
import { Loops } from '../ir/loops.ts'
import { noFacts } from './facts.ts'
import { loopWaits, shapeOf } from './waiting-loops.ts'

/** `body` sets `%more`. */
function waits(body, facts = {}) {
  const fn = sound(`
    function _f()
      slot i size=1
    entry:
      jump -> loop
    loop:
      ${body}
      branch %more -> loop, done
    done:
      return`)
  return loopWaits(shapeOf(new Loops(fn.blocks).all[0]), factsWith({ isLibrary: () => true, ...facts }))
}

const counting = `
  %i:1 = load &i
  %more:1 = sub %i, 1:1
  store &i, %more`

test('a loop that polls a chip waits, but not one that reads it a counted number of times', () => {
  expect(waits('%more:1 = load 0xd012:2 volatile')).toBe(true)
  expect(waits(`%noise:1 = load 0xd41b:2 volatile ${counting}`)).toBe(false)
})

test('a loop on a variable waits only if an interrupt may write it', () => {
  expect(waits('%more:1 = load @_flag', { variable: { shared: true } })).toBe(true)
  expect(waits('%more:1 = load @_flag')).toBe(false)
})

test('a counted loop waits if it calls what blocks, everywhere or on its platform', () => {
  const platform = { ...noFacts.platform, blockingCalls: ['DoDlgBox'] }
  expect(waits(`call @_waitvsync () ${counting}`)).toBe(true)
  expect(waits(`call @_DoDlgBox () ${counting}`, { platform })).toBe(true)
  expect(waits(`call @_DoDlgBox () ${counting}`)).toBe(false)
})
