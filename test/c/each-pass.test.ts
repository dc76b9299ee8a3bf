import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { parseFunction } from '../../packages/core/dist/ir/parse.js'
import { printFunction } from '../../packages/core/dist/ir/print.js'
import { verify } from '../../packages/core/dist/ir/verify.js'
import { interpreting, onEachChange } from './each-pass.js'
import { compile, modes, translate } from './toolchain.js'

const folder = fileURLToPath(new URL('programs/', import.meta.url))
const programs = readdirSync(folder).filter((name) => name.endsWith('.c'))
const moduleOf = (name) => translate(readFileSync(folder + name, 'latin1'), folder + name)
const observe = (module, observer) => compile(module, modes['with spare zero page'], [], observer)

/** A function as plain data, made without the printer, so that what the printer leaves out shows. */
function dataOf({ name, signature, segment, exported, inline, optimise, registerSpace, interrupt, slots, blocks }) {
  const ids = (list) => list.map(({ id }) => id)
  const instructionData = ({ id, block, span, operands, shared = false, ...rest }) => ({
    ...rest,
    shared,
    id: rest.width && id,
    operands: operands.map((it) => it.id ?? it),
  })
  const blockData = (it) => [it.id, ids(it.predecessors), ids(it.successors), it.instructions.map(instructionData)]
  return [name, signature, segment, exported, inline, optimise, registerSpace, interrupt, slots, blocks.map(blockData)]
}

function expectRoundTrip(fn, pass, text) {
  const parsed = parseFunction(text)
  verify(parsed, `parsing what ${pass} left`)
  expect(printFunction(parsed)).toBe(text)
  expect(dataOf(parsed)).toEqual(dataOf(fn))
}

test.each(programs)('each function of %s is read back from its text, after every pass', (name) => {
  const module = moduleOf(name)
  const observer = onEachChange(expectRoundTrip)
  for (const fn of module.functions.values()) observer(fn, 'the front end')
  observe(module, observer)
})

test('so are inline assembly, an interrupt handler and a function in another segment', () => {
  const module = translate(`
    #pragma code-name("STARTUP")
    __attribute__((interrupt)) void tick(void) { __asm__("again: lda $d012"); __asm__("bne again"); }
    int main(void) { return 0; }`)
  expect(module.functions.get('_tick')).toMatchObject({ segment: 'STARTUP', interrupt: {} })
  observe(module, onEachChange(expectRoundTrip))
})

// That one runs too long to be run again for each pass.
test.each(programs.filter((name) => name !== 'arithmetic.c'))('%s passes its checks after every pass', (name) => {
  const module = moduleOf(name)
  expect(() => observe(module, interpreting(module))).not.toThrow()
})

test('a pass that changes what a program does is named', () => {
  const module = translate('int main(void) { return 0; }')
  const wrong = parseFunction('function _main(-> 2)\nentry:\nreturn 1:2')
  expect(() => interpreting(module)(wrong, 'spoil')).toThrow('after spoil of _main: 1, not 0')
})

test('the observer hears of each pass by name, up to the choice of instructions', () => {
  const heard = new Set()
  observe(moduleOf('loops.c'), (_, pass) => heard.add(pass))
  const late = ['inlineCalls', 'assumeBytes', 'formAddresses', 'expandArithmetic', 'replaceCounters', 'sinkValues']
  expect([...heard]).toEqual(expect.arrayContaining(late))
  expect(heard).not.toContain('')
})
