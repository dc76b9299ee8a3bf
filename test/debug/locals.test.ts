import { expect, test } from 'vitest'
import { compareLocals } from './compare-locals.js'

// These have recursion, inlining, removed stores, a return that was copied and long long.
test.each([24, 98, 104, 42, 5])('what is shown of the variables of random program %i is what they hold', (seed) => {
  const { wrong, untraced, shown, hidden } = compareLocals(seed)
  expect(wrong).toEqual([])
  expect(untraced).toBe(0)
  expect(shown).toBeGreaterThan(hidden)
})
