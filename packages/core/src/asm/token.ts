import type { SourceFile, Span } from '../source/source-file.ts'

export type Punctuation =
  | ('+' | '-' | '*' | '/' | 'mod' | '&' | '|' | '^' | '~' | '<<' | '>>' | '&&' | '||' | 'xor' | '!')
  | ('=' | '<>' | '<' | '>' | '<=' | '>=' | ':=' | ':' | '::' | ',' | '#' | '.' | '$')
  | ('(' | ')' | '[' | ']' | '{' | '}' | '@')

export type TokenKind =
  | Punctuation
  | ('identifier' | 'cheap' | 'directive' | 'number' | 'character' | 'string')
  | ('a' | 'x' | 'y' | 'z:' | 'a:' | 'f:')
  /** `:+` or `:--`, with the distance as its value. */
  | 'unnamed'
  /** In a macro's body, with the index as its value. */
  | ('parameter' | 'local')
  /** Its text says what is wrong, which matters only if it is assembled. */
  | 'invalid'
  | ('newline' | 'end')

export interface Token extends Span {
  readonly kind: TokenKind
  /** A name, a string's content, or a directive in lower case with its dot. */
  readonly text: string
  readonly value: number
}

export function makeToken(kind: TokenKind, text: string, value: number, file: SourceFile, start: number, end: number) {
  return { kind, text, value, file, start, end } satisfies Token
}

/** A new token at the place of another. */
export function tokenAt({ file, start, end }: Span, kind: TokenKind, text: string, value = 0): Token {
  return makeToken(kind, text, value, file, start, end)
}

export function endsLine({ kind }: Token): boolean {
  return kind === 'newline' || kind === 'end'
}

export function describeToken(token: Token): string {
  return endsLine(token) ? 'the end of the line' : `'${token.file.text.slice(token.start, token.end)}'`
}

/** One use of a macro, within those that led to it. */
export interface Expansion {
  readonly name: string
  readonly call: Span
  /** Of a `.define`, which is only a part of the line that names it. */
  readonly isInline: boolean
  readonly parent: Expansion | undefined
}

/** A place in the source, and how the assembler came to it. */
export interface Site {
  readonly span: Span
  readonly expansion: Expansion | undefined
}
