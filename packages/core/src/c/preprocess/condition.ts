/** The arithmetic of `#if`, in 32 bits as under cc65, or in 64 where a `long long` is written. */

import type { Diagnostics } from '../../source/diagnostics.ts'
import { limits } from '../../source/limits.ts'
import { fail, tooDeep } from '../failure.ts'
import { type CharacterSet, readCharacter, readInteger } from '../literals.ts'
import { precedenceOf } from '../precedence.ts'
import type { Token } from './lexer.ts'

interface Operand {
  readonly value: bigint
  readonly unsigned: boolean
}

/** As in cc65, a negative count shifts the other way. */
const limited = (count: bigint) => (count > 64n ? 64n : count < -64n ? -64n : count)

const operators: Record<string, (a: bigint, b: bigint) => bigint | boolean> = {
  '||': (a, b) => !!(a || b),
  '&&': (a, b) => !!(a && b),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << limited(b),
  '>>': (a, b) => a >> limited(b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => b && a / b,
  '%': (a, b) => b && a % b,
}

/** `tokens` are already expanded. A name that is left counts as 0. */
export function evaluateCondition(
  tokens: readonly Token[],
  directive: Token,
  characters: CharacterSet,
  diagnostics: Diagnostics,
): number {
  let at = 0
  let depth = 0
  const bits = tokens.some((it) => it.kind === 'number' && readInteger(it, diagnostics).longLong) ? 64 : 32

  function operand(value: bigint | boolean, unsigned: boolean): Operand {
    if (typeof value === 'boolean') return { value: BigInt(value), unsigned: false }
    return { value: unsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value), unsigned }
  }

  function complain(message: string): never {
    fail(diagnostics, tokens[at] ?? tokens.at(-1) ?? directive, `${message} in #${directive.text}`)
  }

  function expect(text: string): void {
    if (tokens[at]?.text !== text) complain(`expected '${text}'`)
    at++
  }

  function nested(parse: (live: boolean) => Operand, live: boolean): Operand {
    if (++depth > limits.nesting) fail(diagnostics, tokens[at] ?? directive, tooDeep)
    const inner = parse(live)
    depth--
    return inner
  }

  /** `live` is false in an operand that is not evaluated, where division by zero is no error. */
  function unary(live: boolean): Operand {
    const token = tokens[at++] ?? complain('expected a value')
    if (token.kind === 'name') return operand(0n, false)
    if (token.kind === 'character') return operand(BigInt(readCharacter(token, characters, diagnostics)), false)
    if (token.kind === 'number') {
      const literal = readInteger(token, diagnostics)
      return operand(literal.exact, literal.unsigned || literal.exact >> BigInt(bits - 1) > 0n)
    }
    if (token.text === '(') {
      let inner = nested(conditional, live)
      // C99 allows a comma where it is not evaluated.
      while (!live && tokens[at]?.text === ',' && ++at) inner = nested(conditional, live)
      expect(')')
      return inner
    }
    if (!['+', '-', '~', '!'].includes(token.text)) {
      at--
      complain('expected a value')
    }
    const { value, unsigned } = nested(unary, live)
    return operand(
      token.text === '!' ? !value : token.text === '~' ? ~value : token.text === '-' ? -value : value,
      unsigned,
    )
  }

  function binary(lowest: number, live: boolean): Operand {
    for (let left = unary(live); ; ) {
      const text = tokens[at]?.text
      const precedence = precedenceOf.get(text) ?? 0
      if (precedence < lowest) return left
      at++
      const decided = text === (left.value ? '||' : '&&')
      const right = binary(precedence + 1, live && !decided)
      if (live && !right.value && (text === '/' || text === '%')) complain('division by zero')
      const shifts = text === '<<' || text === '>>'
      const unsigned = left.unsigned || (right.unsigned && !shifts)
      const second = shifts ? right : operand(right.value, unsigned)
      left = operand(operators[text](operand(left.value, unsigned).value, second.value), unsigned)
    }
  }

  function conditional(live: boolean): Operand {
    const test = binary(1, live)
    if (tokens[at]?.text !== '?') return test
    at++
    const first = nested(conditional, live && !!test.value)
    expect(':')
    const second = nested(conditional, live && !test.value)
    return operand((test.value ? first : second).value, first.unsigned || second.unsigned)
  }

  let { value } = conditional(true)
  // cc65 takes a comma here, though not inside parentheses.
  while (tokens[at]?.text === ',' && ++at) value = conditional(true).value
  if (at < tokens.length) complain(`unexpected '${tokens[at].text}'`)
  return Number(value)
}
