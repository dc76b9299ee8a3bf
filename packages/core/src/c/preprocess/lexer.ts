/** Cuts text into preprocessing tokens. */
import type { Diagnostics } from '../../source/diagnostics.ts'
import { asCount, limits } from '../../source/limits.ts'
import { isPastedSpace, type SourceFile, type Span } from '../../source/source-file.ts'
import { abort } from '../failure.ts'

/** `stray` is text that makes no token. It is an error only if it reaches the parser. */
export type TokenKind = 'name' | 'number' | 'string' | 'character' | 'punctuator' | 'stray' | 'end'

/** A token from a macro's body has the span of the macro's use. */
export interface Token extends Span {
  readonly kind: TokenKind
  readonly text: string
  readonly startsLine: boolean
  readonly spaced: boolean
  /** Met inside its own macro's expansion, and so never expanded again. */
  readonly painted: boolean
}

export function makeToken(
  kind: TokenKind,
  text: string,
  at: Span,
  spaced: boolean,
  painted = false,
  expansion = at.expansion,
): Token {
  return { kind, text, file: at.file, start: at.start, end: at.end, startsLine: false, spaced, painted, expansion }
}

const patterns = {
  name: /\w+/y,
  number: /\.?\d[\w.]*(?:(?<=[eEpP])[+-][\w.]*){0,64}/y,
  punctuator: /<:|:>|<%|%>|%:(?:%:)?|[(){}[\];,?:~]|\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|[-+*/%&|^<>=!]=?|[.#]/y,
  stray: /./suy,
}

const digraphs: Record<string, string> = { '<:': '[', ':>': ']', '<%': '{', '%>': '}', '%:': '#', '%:%:': '##' }

export const tooManyTokens = `a unit may have ${asCount(limits.cTokens)} tokens, and this is one too many`

const isDigit = (char: string) => char >= '0' && char <= '9'

function expectedKind(text: string, at: number): Exclude<TokenKind, 'end'> {
  const char = text[at]
  const quote = char === 'L' ? text[at + 1] : char
  if (quote === '"') return 'string'
  if (quote === "'") return 'character'
  if ((char >= 'a' && char <= 'z') || (char >= 'A' && char <= 'Z') || char === '_') return 'name'
  return isDigit(char) || (char === '.' && isDigit(text[at + 1])) ? 'number' : 'punctuator'
}

/** Finds where quoted text ends: after its closing quote, or nowhere. Offsets must be asked in rising order. */
function quoteFinder(text: string): (start: number) => number | undefined {
  // Once a quote is left open, so is each later one of its kind on the line.
  const openUntil: Record<string, number> = {}
  return (start) => {
    let at = text[start] === 'L' ? start + 1 : start
    const quote = text[at]
    if (at < openUntil[quote]) return undefined
    for (at++; at < text.length && text[at] !== '\n'; at++) {
      if (text[at] === quote) return at + 1
      if (text[at] === '\\' && text[at + 1] !== '\n') at++
    }
    openUntil[quote] = at
    return undefined
  }
}

function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : undefined
}

/** The text with continued lines joined, and a map back to the file for offsets that are asked in rising order. */
function spliceLines(source: string): { text: string; original: (offset: number) => number } {
  const splices: { at: number; removed: number }[] = []
  let removed = 0
  const text = source.replace(/\\[ \t\xa0]*\n/g, (splice, at: number) => {
    splices.push({ at: at - removed, removed: removed + splice.length })
    removed += splice.length
    return ''
  })
  let passed = 0
  const original = (offset: number) => {
    while (passed < splices.length && splices[passed].at <= offset) passed++
    return offset + (passed ? splices[passed - 1].removed : 0)
  }
  return { text, original }
}

/** The last token is of kind `end`. C89 has no `//` comments. */
export function tokenize(file: SourceFile, diagnostics: Diagnostics, isC89 = false): Token[] {
  if (file.problem) abort(diagnostics, { file, start: 0, end: 0 }, file.problem)
  const { text, original } = spliceLines(file.text)
  const endOfQuoted = quoteFinder(text)
  const tokens: Token[] = []
  let startsLine = true
  let spaced = false
  for (let at = 0; at < text.length; ) {
    const char = text[at]
    if (
      char === ' ' ||
      char === '\n' ||
      char === '\t' ||
      char === '\f' ||
      char === '\v' ||
      (char > '~' && isPastedSpace(text.charCodeAt(at)))
    ) {
      if (char === '\n') startsLine = true
      spaced = true
      at++
    } else if (char === '/' && text[at + 1] === '/' && !(isC89 && text[at + 2] === '*')) {
      if (isC89) diagnostics.error({ file, start: original(at), end: original(at) + 2 }, "C89 has no '//' comments")
      const close = text.indexOf('\n', at)
      at = close < 0 ? text.length : close
    } else if (char === '/' && text[at + 1] === '*') {
      const close = text.indexOf('*/', at + 2)
      if (close < 0) diagnostics.error({ file, start: original(at), end: original(at) + 2 }, 'this comment never ends')
      at = close < 0 ? text.length : close + 2
      spaced = true
    } else {
      let kind = expectedKind(text, at)
      let stop = kind === 'string' || kind === 'character' ? endOfQuoted(at) : endOfMatch(patterns[kind], text, at)
      if (stop === undefined) {
        kind = char === 'L' ? 'name' : 'stray'
        stop = endOfMatch(patterns[kind], text, at) ?? at + 1
      }
      const start = original(at)
      const end = original(stop - 1) + 1
      const written = text.slice(at, stop)
      const spelling = kind === 'punctuator' && stop - at > 1 ? (digraphs[written] ?? written) : written
      tokens.push({ kind, text: spelling, file, start, end, startsLine, spaced, painted: false, expansion: undefined })
      if (tokens.length > limits.cTokens) abort(diagnostics, { file, start, end }, tooManyTokens)
      startsLine = spaced = false
      at = stop
    }
  }
  const end = tokens.at(-1)?.end ?? 0
  tokens.push({
    kind: 'end',
    text: '',
    file,
    start: end,
    end,
    startsLine: true,
    spaced,
    painted: false,
    expansion: undefined,
  })
  return tokens
}

/** The tokens as they were written, with one space for each gap. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index && token.spaced ? ` ${token.text}` : token.text)).join('')
}

/** The index of the `)` that matches the `(` at `opening`, or -1. */
export function closingParenthesis(tokens: readonly Token[], opening: number): number {
  for (let at = opening, depth = 0; at < tokens.length; at++) {
    if (tokens[at].text === '(') depth++
    else if (tokens[at].text === ')' && --depth === 0) return at
  }
  return -1
}
