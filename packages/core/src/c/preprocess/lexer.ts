/** Cuts text into preprocessing tokens. */
import type { Diagnostics } from '../../source/diagnostics.ts'
import type { SourceFile, Span } from '../../source/source-file.ts'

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

export function makeToken(kind: TokenKind, text: string, at: Span, spaced: boolean, painted = false): Token {
  return { kind, text, file: at.file, start: at.start, end: at.end, startsLine: false, spaced, painted }
}

const patterns: Record<Exclude<TokenKind, 'end'>, RegExp> = {
  name: /\w+/y,
  number: /\.?\d(?:[eEpP][+-]|[\w.])*/y,
  string: /L?"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"/y,
  character: /L?'[^'\\\n]*(?:\\[^\n][^'\\\n]*)*'/y,
  punctuator: /<:|:>|<%|%>|%:(?:%:)?|[(){}[\];,?:~]|\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|[-+*/%&|^<>=!]=?|[.#]/y,
  stray: /./suy,
}

const digraphs: Record<string, string> = { '<:': '[', ':>': ']', '<%': '{', '%>': '}', '%:': '#', '%:%:': '##' }

const isDigit = (char: string) => char >= '0' && char <= '9'

function expectedKind(text: string, at: number): keyof typeof patterns {
  const char = text[at]
  const quote = char === 'L' ? text[at + 1] : char
  if (quote === '"') return 'string'
  if (quote === "'") return 'character'
  if ((char >= 'a' && char <= 'z') || (char >= 'A' && char <= 'Z') || char === '_') return 'name'
  return isDigit(char) || (char === '.' && isDigit(text[at + 1])) ? 'number' : 'punctuator'
}

/** The text with continued lines joined, and a map back to the file for offsets that are asked in rising order. */
function spliceLines(source: string): { text: string; original: (offset: number) => number } {
  const splices: { at: number; removed: number }[] = []
  let removed = 0
  const text = source.replace(/\\[ \t]*\n/g, (splice, at: number) => {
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
  const { text, original } = spliceLines(file.text)
  const tokens: Token[] = []
  let startsLine = true
  let spaced = false
  for (let at = 0; at < text.length; ) {
    const char = text[at]
    if (char === ' ' || char === '\n' || char === '\t' || char === '\f' || char === '\v' || char === '\xa0') {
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
      patterns[kind].lastIndex = at
      if (!patterns[kind].test(text)) {
        kind = char === 'L' ? 'name' : 'stray'
        patterns[kind].lastIndex = at
        patterns[kind].test(text)
      }
      const stop = patterns[kind].lastIndex
      const start = original(at)
      const end = original(stop - 1) + 1
      const written = text.slice(at, stop)
      const spelling = kind === 'punctuator' && stop - at > 1 ? (digraphs[written] ?? written) : written
      tokens.push({ kind, text: spelling, file, start, end, startsLine, spaced, painted: false })
      startsLine = spaced = false
      at = stop
    }
  }
  const end = tokens.at(-1)?.end ?? 0
  tokens.push({ kind: 'end', text: '', file, start: end, end, startsLine: true, spaced, painted: false })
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
