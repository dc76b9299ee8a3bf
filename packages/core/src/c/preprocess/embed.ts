/** C23's `#embed "file" limit(n) prefix(...) suffix(...) if_empty(...)`, with GCC's `offset(n)`. */
import type { Diagnostics } from '../../source/diagnostics.ts'
import { fail } from '../failure.ts'
import { largestObject } from '../types.ts'
import type { HeaderName } from './headers.ts'
import { closingParenthesis, makeToken, type Token } from './lexer.ts'

const parameterNames = ['limit', 'offset', 'prefix', 'suffix', 'if_empty']

function readParameters(tokens: readonly Token[], diagnostics: Diagnostics): Record<string, readonly Token[]> {
  const parameters: Record<string, readonly Token[]> = {}
  for (let at = 0; at < tokens.length; ) {
    if (/^(gnu|clang)$/.test(tokens[at].text) && tokens[at + 3]) at += 3
    const name = tokens[at].text.replace(/^__(.+)__$/, '$1')
    if (!parameterNames.includes(name))
      fail(diagnostics, tokens[at], `#embed takes ${parameterNames.join(', ')}, but not '${tokens[at].text}'`)
    const closing = tokens[at + 1]?.text === '(' ? closingParenthesis(tokens, at + 1) : -1
    if (closing < 0) fail(diagnostics, tokens[at], `the argument of '${name}' goes in parentheses`)
    parameters[name] = tokens.slice(at + 2, closing)
    at = closing + 1
  }
  return parameters
}

/** The last is of kind `end`. */
export function embeddedTokens(
  file: Uint8Array,
  { name, span, rest }: HeaderName,
  evaluate: (tokens: readonly Token[]) => number,
  diagnostics: Diagnostics,
): Token[] {
  const { limit, offset, prefix = [], suffix = [], if_empty: ifEmpty = [] } = readParameters(rest, diagnostics)
  const start = offset ? evaluate(offset) : 0
  const count = limit ? evaluate(limit) : file.length
  if (start < 0 || count < 0) fail(diagnostics, span, 'the limit and offset of #embed cannot be negative')
  const bytes = file.subarray(start, start + count)
  if (bytes.length > largestObject) fail(diagnostics, span, `'${name}' is larger than 64 KB; give #embed a limit`)
  const comma = makeToken('punctuator', ',', span, false)
  const list = Array.from(bytes).flatMap((byte) => [comma, makeToken('number', `${byte}`, span, false)])
  const tokens = bytes.length > 0 ? [...prefix, ...list.slice(1), ...suffix] : ifEmpty
  return [...tokens, makeToken('end', '', span, false)]
}
