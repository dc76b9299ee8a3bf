import { expect, test } from 'vitest'
import { need } from '../../support/oracles.ts'
import { interpreting } from '../each-pass.js'
import { compile, modes, translate } from '../toolchain.js'
import { disagreements, interpreted, native, underCc65 } from './compare.js'
import { generate } from './generate.js'
import { generateOpenOrder } from './open-order.js'

const seeds = [1, 2, 3, 4, 5]

test.each(seeds)('random program %i gives the same result compiled as interpreted', (seed) => {
  expect(disagreements(generate(seed))).toEqual([])
})

test.each(seeds)('random program %i gives the same result after every pass', (seed) => {
  const module = translate(generate(seed))
  expect(() => compile(module, modes['with spare zero page'], [], interpreting(module))).not.toThrow()
})

test('random programs give the same results interpreted as under gcc', (context) => {
  need(context, 'gcc', 'gcc')
  const texts = seeds.map((seed) => generate(seed))
  expect(texts.map((text) => interpreted(translate(text)))).toEqual(native(...texts))
})

test.for(seeds)("random program %i with side effects in open order gives cc65's result", (seed, context) => {
  need(context, 'cl65', 'cc65')
  const text = generateOpenOrder(seed)
  expect(disagreements(text, { others: { cc65: underCc65(text) } })).toEqual([])
})
