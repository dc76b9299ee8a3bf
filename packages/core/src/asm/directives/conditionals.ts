import { cpus } from '../../isa/cpus.ts'
import type { Assembler, Conditional, Directive } from '../assembler.ts'
import { parseConstant } from '../expressions.ts'
import { isConstant, isDefined, isReferenced } from '../pseudo-functions.ts'
import { endsLine, type Token } from '../token.ts'

type Test = (assembler: Assembler) => boolean

function isBlank(assembler: Assembler): boolean {
  const blank = endsLine(assembler.token)
  assembler.skipLine()
  return blank
}

const isTrue: Test = (assembler) => parseConstant(assembler) !== 0
const not = (test: Test) => (assembler: Assembler) => !test(assembler)
const cpuIs = (name: string) => (assembler: Assembler) => assembler.cpu.name === name

const tests: Record<string, Test> = {
  '.if': isTrue,
  '.ifblank': isBlank,
  '.ifnblank': not(isBlank),
  '.ifconst': isConstant,
  '.ifnconst': not(isConstant),
  '.ifdef': isDefined,
  '.ifndef': not(isDefined),
  '.ifref': isReferenced,
  '.ifnref': not(isReferenced),
  ...Object.fromEntries(
    [...cpus.values()].flatMap(({ name, suffix }) => (suffix ? [[`.ifp${suffix}`, cpuIs(name)]] : [])),
  ),
}

/** A test that fails with an error leaves every branch out, so that one mistake gives one message. */
function branch(assembler: Assembler, conditional: Conditional, test: Test): void {
  const open = conditional.state === 'waiting'
  conditional.state = 'done'
  try {
    assembler.skipping = !open
    assembler.next()
    if (open) conditional.state = test(assembler) ? 'taking' : 'waiting'
    else assembler.skipLine()
  } finally {
    assembler.updateSkipping()
  }
}

function opening(test: Test): Directive {
  return (assembler, keyword) => {
    const state = assembler.skipping ? 'done' : 'waiting'
    const conditional: Conditional = { site: assembler.siteOf(keyword), state, seenElse: false }
    assembler.conditionals.push(conditional)
    branch(assembler, conditional, test)
  }
}

function innermost(assembler: Assembler, keyword: Token): Conditional {
  return assembler.conditionals.at(-1) ?? assembler.fail(keyword, `${keyword.text} has no .if`)
}

function continuing(test: Test, isLast: boolean): Directive {
  return (assembler, keyword) => {
    const conditional = innermost(assembler, keyword)
    if (conditional.seenElse) assembler.fail(keyword, `${keyword.text} comes after this conditional's .else`)
    conditional.seenElse = isLast
    branch(assembler, conditional, test)
  }
}

function close(assembler: Assembler, keyword: Token): void {
  innermost(assembler, keyword)
  assembler.conditionals.pop()
  assembler.updateSkipping()
  assembler.next()
}

/** These also run in a branch that is left out. Unlike the others, they are called with their keyword in hand. */
export const conditionalDirectives = new Map<string, Directive>([
  ...Object.entries(tests).map(([name, test]): [string, Directive] => [name, opening(test)]),
  ['.elseif', continuing(isTrue, false)],
  ['.else', continuing(() => true, true)],
  ['.endif', close],
])
