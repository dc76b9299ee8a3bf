/** Before-and-after tests of the optimiser's passes, in the IR's text form. */
import { expect } from 'vitest'
import { cloneFunction } from '../../packages/core/src/ir/clone.ts'
import { parseFunction } from '../../packages/core/src/ir/parse.ts'
import { printFunction } from '../../packages/core/src/ir/print.ts'
import { verify } from '../../packages/core/src/ir/verify.ts'
import { removeDeadCode } from '../../packages/core/src/opt/dead-code.ts'
import { noFacts } from '../../packages/core/src/opt/facts.ts'
import { simplify } from '../../packages/core/src/opt/simplify.ts'

/** A program of which all is known: nothing is re-entered, and each variable is private, of `size` bytes. */
export function factsWith({ variable = {}, functions = {}, ...rest } = {}) {
  return {
    ...noFacts,
    variable: () => ({ size: 1, exposed: false, shared: false, zeroPage: false, ...variable }),
    function: (name) => functions[name],
    reenters: () => false,
    ...rest,
  }
}

export function sound(text) {
  const fn = parseFunction(text)
  verify(fn)
  return fn
}

/** A copy is numbered afresh, so the names in a test do not matter. */
const canonical = (fn) => printFunction(cloneFunction(fn))

function apply(pass, before, after, facts) {
  const fn = sound(before)
  const result = pass(fn, facts)
  verify(fn, 'the pass')
  expect(canonical(fn)).toBe(canonical(sound(after)))
  return result
}

/** A pass that reports whether it did anything must report it truly. */
export function expectChange(pass, before, after, facts = factsWith()) {
  expect(canonical(sound(after))).not.toBe(canonical(sound(before)))
  expect(apply(pass, before, after, facts)).not.toBe(false)
}

export function expectNoChange(pass, text, facts = factsWith()) {
  expect(apply(pass, text, text, facts)).not.toBe(true)
}

/** For a pass that leaves its litter to the passes after it. */
export const tidied = (pass) => (fn, facts) => {
  const changed = pass(fn, facts)
  verify(fn, 'the pass')
  while ([simplify(fn, facts), removeDeadCode(fn, facts)].includes(true));
  return changed
}
