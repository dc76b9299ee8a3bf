/** What tokens come from, besides a file. */
import { type Expansion, type Token, tokenAt } from './token.ts'

export interface TokenSource {
  /** Nothing once it is used up. */
  read(): Token | undefined
}

export interface Macro {
  readonly name: Token
  readonly parameterCount: number
  readonly body: readonly Token[]
}

/** Gives a list of tokens `count` times, with the turn's number in place of the identifier `counter`. */
export class Replay implements TokenSource {
  private readonly tokens: readonly Token[]
  private readonly count: number
  private readonly counter: string | undefined
  private index = 0
  private turn = 0

  constructor(tokens: readonly Token[], count = 1, counter?: string) {
    this.tokens = tokens
    this.count = tokens.length > 0 ? count : 0
    this.counter = counter
  }

  read(): Token | undefined {
    if (this.index === this.tokens.length) {
      this.index = 0
      this.turn++
    }
    if (this.turn >= this.count) return undefined
    const token = this.tokens[this.index++]
    return token.kind === 'identifier' && token.text === this.counter ? tokenAt(token, 'number', '', this.turn) : token
  }
}

/** Gives a macro's body, with its arguments and its own names for `.local` symbols. */
export class MacroCall implements TokenSource {
  readonly expansion: Expansion
  /** How many conditionals were open at the call. Nothing for a `.define`, which `.exitmacro` passes over. */
  readonly conditionalDepth: number | undefined
  private readonly body: readonly Token[]
  private readonly args: readonly (readonly Token[])[]
  private readonly serial: number
  private index = 0
  private argument: readonly Token[] = []
  private argumentIndex = 0

  constructor(macro: Macro, args: readonly Token[][], expansion: Expansion, serial: number, conditionalDepth?: number) {
    this.body = macro.body
    this.args = args
    this.expansion = expansion
    this.serial = serial
    this.conditionalDepth = conditionalDepth
  }

  read(): Token | undefined {
    while (this.argumentIndex === this.argument.length) {
      if (this.index === this.body.length) return undefined
      const token = this.body[this.index++]
      if (token.kind === 'local')
        return tokenAt(token, token.value ? 'cheap' : 'identifier', `${token.text}#${this.serial}`)
      if (token.kind === 'directive' && token.text === '.paramcount')
        return tokenAt(token, 'number', '', this.args.length)
      if (token.kind !== 'parameter') return token
      this.argument = this.args[token.value] ?? []
      this.argumentIndex = 0
    }
    return this.argument[this.argumentIndex++]
  }
}
