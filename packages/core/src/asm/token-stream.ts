import { asCount, limits } from '../source/limits.ts'
import type { SourceFile, Span } from '../source/source-file.ts'
import { Scanner } from './scanner.ts'
import { SwallowedArguments } from './swallowed-arguments.ts'
import type { Syntax } from './syntax.ts'
import { describeToken, type Expansion, endsLine, makeToken, type Token, type TokenKind } from './token.ts'
import { type Macro, MacroCall, type TokenSource } from './token-sources.ts'

/**
 * The tokens of a file, with includes, macros and repeats stacked on top of it. The parser sees one token at a time.
 * A statement pushes its source while its own newline is in hand, so the new tokens begin a line.
 */
export abstract class TokenStream {
  readonly syntax: Syntax
  /** The `.define` macros, which are replaced before the parser sees them. */
  readonly defines = new Map<string, Macro>()
  protected readonly swallowed = new SwallowedArguments()
  /** The token in hand. */
  token: Token
  expansion: Expansion | undefined = undefined
  /** In a branch that is not assembled. */
  skipping = false
  /** In a body that is being recorded, whose token functions must wait. */
  recording = false
  /** Called with a directive in hand. It may put something else there. */
  onDirective: () => void = () => {}
  private readonly end: Token
  private readonly outerSources: TokenSource[] = []
  private source: TokenSource | undefined
  private expandedTokens = 0
  /** Of the different files that have been read. A large source may do more than a small one. */
  protected sourceLength: number
  /** Of the files that have been included. */
  readonly paths = new Set<string>()
  private callCount = 0
  private depth = 0
  private includeCount = 0

  constructor(file: SourceFile, syntax: Syntax) {
    this.syntax = syntax
    this.sourceLength = file.text.length
    this.source = new Scanner(file, syntax)
    this.token = makeToken('newline', '', 0, file, 0, 0)
    this.end = makeToken('end', '', 0, file, file.text.length, file.text.length)
  }

  /** Reports an error and gives up the line. */
  abstract fail(span: Span, message: string): never
  /** Reports an error and gives up the file. */
  abstract abort(span: Span, message: string): never
  /** A macro has ended, and with it the conditionals beyond `depth`. */
  protected abstract closeConditionals(depth: number): void

  push(source: TokenSource, cause: Span): void {
    if (this.outerSources.length >= limits.nesting) {
      this.abort(cause, `includes and macros are nested more than ${limits.nesting} deep`)
    }
    if (this.source) this.outerSources.push(this.source)
    this.source = source
  }

  countInclude(cause: Span, name: string): void {
    if (++this.includeCount > limits.includes) this.abort(cause, `too many includes: does '${name}' include itself?`)
  }

  enterFile(file: SourceFile, cause: Span): void {
    if (file.problem) this.abort(cause, file.problem)
    if (!this.paths.has(file.path)) this.sourceLength += file.text.length
    this.paths.add(file.path)
    // Comments make no tokens, but take time too.
    this.spend(file.text.length >> 4, cause)
    this.push(new Scanner(file, this.syntax), cause)
  }

  /** Parses something that stands inside another of its kind. */
  nested<Result>(parse: (stream: this) => Result): Result {
    if (this.depth >= limits.nesting) this.abort(this.token, `this is nested more than ${limits.nesting} deep`)
    this.depth++
    try {
      return parse(this)
    } finally {
      this.depth--
    }
  }

  /** Counts work, in tokens, against the limit on expansion. */
  spend(count: number, span: Span): void {
    this.expandedTokens += count
    if (this.expandedTokens > limits.expandedTokens + this.sourceLength)
      this.abort(span, `macros, repeats and includes give more than ${asCount(limits.expandedTokens)} tokens`)
  }

  private pop(): void {
    const { source } = this
    this.source = this.outerSources.pop()
    if (!(source instanceof MacroCall)) return
    this.expansion = source.expansion.parent
    if (source.conditionalDepth !== undefined) this.closeConditionals(source.conditionalDepth)
  }

  call(macro: Macro, call: Token, args: Token[][], conditionalDepth?: number): void {
    const expansion = { name: macro.name.text, call, isInline: conditionalDepth === undefined, parent: this.expansion }
    this.push(new MacroCall(macro, args, expansion, ++this.callCount, conditionalDepth), call)
    this.expansion = expansion
  }

  /** Drops the rest of the innermost `.macro`. False if there is none. */
  exitMacro(): boolean {
    const isMacro = (source?: TokenSource) => source instanceof MacroCall && source.conditionalDepth !== undefined
    if (!isMacro(this.source) && !this.outerSources.some(isMacro)) return false
    while (!isMacro(this.source)) this.pop()
    this.pop()
    return true
  }

  /** The files that are being read, the innermost first. */
  openFiles(): SourceFile[] {
    return [...this.outerSources, this.source].flatMap((it) => (it instanceof Scanner ? [it.file] : [])).reverse()
  }

  /** Whether the token in hand came straight from a file, and not from a macro or a repeat. */
  get readsFile(): boolean {
    return this.source instanceof Scanner
  }

  /** Where a file names the `.define` that the token in hand came from, if no macro or repeat lies between. */
  get inlineCall(): Span | undefined {
    const { source } = this
    const isInline = source instanceof MacroCall && source.expansion.isInline
    return isInline && this.outerSources.at(-1) instanceof Scanner ? source.expansion.call : undefined
  }

  /** Drops all that is left. */
  stop(): void {
    while (this.source) this.pop()
  }

  /** Moves on one token, with nothing replaced. */
  nextRaw(): Token {
    while (this.source) {
      const token = this.source.read()
      if (token) {
        if (this.outerSources.length > 0) this.spend(1 + (token.text.length >> 3), token)
        this.token = token
        return token
      }
      this.pop()
    }
    this.token = this.end
    return this.end
  }

  /** Moves on one token, and returns the one that was in hand. */
  next(): Token {
    const previous = this.token
    for (;;) {
      const token = this.nextRaw()
      if (this.skipping) return previous
      const macro = token.kind === 'identifier' && this.defines.size > 0 && this.defines.get(token.text)
      if (macro) this.expandDefine(macro, token)
      else {
        if (token.kind === 'directive' && !this.recording) this.onDirective()
        return previous
      }
    }
  }

  private expandDefine(macro: Macro, call: Token): void {
    if (macro.parameterCount === 0) {
      this.call(macro, call, [])
      return
    }
    const args: Token[][] = []
    this.nested(() => this.next())
    while (args.length < macro.parameterCount) {
      if (args.length > 0) this.expect(',')
      if (endsLine(this.token)) this.fail(call, `'${call.text}' takes ${macro.parameterCount} arguments`)
      const isBraced = this.at('{')
      args.push(this.nested(() => this.tokenList(',')))
      if (!isBraced && args.length === macro.parameterCount) this.swallowed.note(call, args[args.length - 1])
    }
    // The token that ended the arguments has been read, and must come again after the body.
    this.call({ ...macro, body: [...macro.body, this.token] }, call, args)
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false
    this.next()
    return true
  }

  unexpected(wanted: string): never {
    const { token } = this
    return this.fail(token, token.kind === 'invalid' ? token.text : `expected ${wanted}, not ${describeToken(token)}`)
  }

  /** Checks the token in hand without moving on. */
  require(kind: TokenKind, wanted = `'${kind}'`): Token {
    return this.token.kind === kind ? this.token : this.unexpected(wanted)
  }

  expect(kind: TokenKind, wanted?: string): Token {
    this.require(kind, wanted)
    return this.next()
  }

  requireEndOfLine(): void {
    if (!endsLine(this.token)) this.unexpected('the end of the line')
  }

  skipLine(): void {
    while (!endsLine(this.token)) this.nextRaw()
  }

  /** token-list = '{' tokens '}' | the tokens up to `terminator` or the end of the line */
  tokenList(terminator: TokenKind): Token[] {
    const tokens: Token[] = []
    if (!this.accept('{')) {
      while (this.token.kind !== terminator && !endsLine(this.token)) tokens.push(this.next())
      return tokens
    }
    for (let depth = 0; !endsLine(this.token) && (depth > 0 || !this.at('}')); tokens.push(this.next())) {
      depth += this.at('{') ? 1 : this.at('}') ? -1 : 0
    }
    this.expect('}')
    return tokens
  }
}
