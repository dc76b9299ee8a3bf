/** The words, numbers and JSON values of the IR's text form. */

export class IrSyntaxError extends Error {
  /** Both count from 1. */
  readonly line: number
  readonly column: number

  constructor(message: string, line: number, column: number) {
    super(`${line}:${column}: ${message}`)
    this.line = line
    this.column = column
  }
}

const blanks = /[ \t\r]*(?:;.*)?/y
const jsonToken = /"(?:[^"\\\n]|\\.)*"|[\w.+-]+|[[\]{},:]/y

export class TextReader {
  private readonly text: string
  private offset = 0

  constructor(text: string) {
    this.text = text
  }

  /** Where the next token starts. */
  get position(): number {
    blanks.lastIndex = this.offset
    blanks.test(this.text)
    return blanks.lastIndex
  }

  get isAtEnd(): boolean {
    return this.position === this.text.length
  }

  fail(message: string, at = this.position): never {
    const lines = this.text.slice(0, at).split('\n')
    throw new IrSyntaxError(message, lines.length, lines[lines.length - 1].length + 1)
  }

  /** The next token, if it is that text or matches that sticky pattern. */
  peek(token: string | RegExp): string | undefined {
    if (typeof token === 'string') return this.text.startsWith(token, this.position) ? token : undefined
    token.lastIndex = this.position
    return token.exec(this.text)?.[0]
  }

  accept(token: string | RegExp): string | undefined {
    const found = this.peek(token)
    if (found !== undefined) this.offset = this.position + found.length
    return found
  }

  expect(token: string | RegExp, what = `'${token}'`): string {
    return this.accept(token) ?? this.fail(`expected ${what}`)
  }

  skipEmptyLines(): void {
    while (this.accept('\n'));
  }

  endLine(): void {
    if (!this.isAtEnd) this.expect('\n', 'the end of the line')
    this.skipEmptyLines()
  }

  json(): unknown {
    const start = this.position
    let depth = 0
    do {
      const token = this.accept(jsonToken) ?? this.fail('expected a value in JSON', start)
      if (token === '[' || token === '{') depth++
      if (token === ']' || token === '}') depth--
    } while (depth > 0)
    try {
      return JSON.parse(this.text.slice(start, this.offset))
    } catch {
      return this.fail('expected a value in JSON', start)
    }
  }
}
