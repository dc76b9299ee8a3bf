/** Carries out directives, and gives the parser a flat list of tokens. */

import type { Diagnostics } from '../../source/diagnostics.ts'
import { directoryOf } from '../../source/files.ts'
import { asCount, limits } from '../../source/limits.ts'
import { positionOf, type SourceFile, type Span, sourceOf } from '../../source/source-file.ts'
import { abort, Failure, fail, runStage, tooDeep, tooManyErrors } from '../failure.ts'
import { readText } from '../literals.ts'
import type { CompileOptions } from '../options.ts'
import { isBuiltIn } from '../parse/built-ins.ts'
import { evaluateCondition } from './condition.ts'
import { embeddedTokens } from './embed.ts'
import { gccMacros } from './gcc-macros.ts'
import { type HeaderName, Headers, readHeaderName } from './headers.ts'
import { closingParenthesis, makeToken, spell, type Token, tokenize, tooManyTokens } from './lexer.ts'
import { Macros } from './macros.ts'
import { predefinedMacros } from './predefined.ts'
import { ConditionSizes } from './sizes.ts'

export interface Pragma {
  /** The index of the token that follows it. */
  readonly before: number
  readonly tokens: readonly Token[]
}

export interface Include {
  readonly path: string
  readonly quoted: boolean
  /** Where it is first asked for. */
  readonly span: Span
}

export interface Preprocessed {
  /** The last is of kind `end`. */
  readonly tokens: Token[]
  readonly pragmas: Pragma[]
  readonly includes: Include[]
  readonly systemFiles: Set<SourceFile>
  /** False when an error cut the reading short. */
  complete: boolean
}

interface Conditional {
  readonly directive: Token
  taken: boolean
  hasElse: boolean
}

interface OpenFile {
  readonly file: SourceFile
  readonly tokens: readonly Token[]
  readonly conditionals: Conditional[]
  at: number
  /** What `#line` has made of `__LINE__` and `__FILE__`. */
  lineShift: number
  name: string
}

/** `__DATE__` and `__TIME__`. */
function dateAndTime(seconds: number | undefined): [date: string, time: string] {
  const now = new Date()
  const moment = seconds === undefined ? now.getTime() - now.getTimezoneOffset() * 60_000 : seconds * 1000
  const [, day, month, year, time] = new Date(moment).toUTCString().split(' ')
  return [`${month} ${day.replace(/^0/, ' ')} ${year}`, time]
}

/** Puts a number in place of each `__has_builtin(name)`. */
function answerBuiltIns(tokens: readonly Token[]): Token[] {
  const answered: Token[] = []
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]
    const isProbe = token.text === '__has_builtin' && closingParenthesis(tokens, at + 1) === at + 3
    answered.push(isProbe ? makeToken('number', `${+isBuiltIn(tokens[at + 2].text)}`, token, true) : token)
    if (isProbe) at += 3
  }
  return answered
}

class Preprocessor {
  readonly result: Preprocessed = { tokens: [], pragmas: [], includes: [], systemFiles: new Set(), complete: false }
  lastRead: Token | undefined
  private readonly options: CompileOptions
  private readonly diagnostics: Diagnostics
  private readonly macros: Macros
  private readonly open: OpenFile[] = []
  private readonly onceOnly = new Set<string>()
  private readonly headers: Headers
  private readonly sizes: ConditionSizes
  private includeCount = 0
  private openPragmas = 0
  private includedTokens = 0

  constructor(options: CompileOptions, diagnostics: Diagnostics) {
    this.options = options
    this.diagnostics = diagnostics
    this.headers = new Headers(options, diagnostics)
    this.sizes = new ConditionSizes(this.result, options, diagnostics)
    this.macros = new Macros(() => this.readSource(), diagnostics)
  }

  run(file: SourceFile): void {
    this.predefine()
    this.enter(tokenize(file, this.diagnostics, this.options.standard === 'c89'))
    for (;;) {
      const token = this.next()
      this.result.tokens.push(token)
      if (token.kind === 'end') return
      if (this.result.tokens.length > limits.cTokens) abort(this.diagnostics, token, tooManyTokens)
    }
  }

  private next(): Token {
    for (;;) {
      const token = this.macros.next()
      if (token.text !== '_Pragma') return token
      this.pragmaOperator(token)
    }
  }

  private get current(): OpenFile {
    return this.open[this.open.length - 1]
  }

  private predefine(): void {
    this.macros.implied = gccMacros(!!this.options.signedChars)
    for (const [name, value] of Object.entries(predefinedMacros(this.options))) {
      const line = tokenize(sourceOf('<command line>', `${name} ${value}`), this.diagnostics)
      this.attempt(() => this.macros.define(this.macroName(line[0], line), line.slice(1, -1), true))
    }
    const [date, time] = dateAndTime(this.options.time)
    let counter = 0
    const number = (value: (use: Token) => number) => (use: Token) =>
      makeToken('number', `${value(use)}`, use, use.spaced)
    const string = (value: () => string) => (use: Token) =>
      makeToken('string', JSON.stringify(value()), use, use.spaced)
    const dynamic = {
      __LINE__: number((use) => positionOf(use).line + this.current.lineShift),
      __COUNTER__: number(() => counter++),
      __FILE__: string(() => this.current.name),
      __DATE__: string(() => date),
      __TIME__: string(() => time),
    }
    for (const [name, value] of Object.entries(dynamic)) this.macros.dynamic.set(name, value)
    // They mean something only in a condition, but count as defined.
    for (const name of ['__has_include', '__has_embed', '__has_builtin']) this.macros.dynamic.set(name, (use) => use)
  }

  private attempt(action: () => void): void {
    try {
      action()
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown
    }
  }

  private enter(tokens: readonly Token[]): void {
    const { file } = tokens[0]
    // The unit's name keeps the folder of the build out of the program.
    const name = this.open.length ? file.path.slice(file.path.lastIndexOf('/') + 1) : this.options.unitName
    this.open.push({ file, tokens, conditionals: [], at: 0, lineShift: 0, name })
  }

  private readSource(): Token {
    for (;;) {
      const { current } = this
      const token = current.tokens[current.at]
      this.lastRead = token
      if (token.kind === 'end') {
        for (const { directive } of current.conditionals.splice(0))
          this.diagnostics.error(directive, `this #${directive.text} has no #endif`)
        if (this.open.length === 1) return token
        this.open.pop()
      } else {
        current.at++
        if (!token.startsLine || token.text !== '#') return token
        const [name, ...rest] = this.restOfLine()
        if (name) this.attempt(() => this.directive(name, rest))
        if (this.diagnostics.errorCount >= limits.errors) abort(this.diagnostics, token, tooManyErrors)
      }
    }
  }

  private restOfLine(): Token[] {
    const { current } = this
    const from = current.at
    while (!current.tokens[current.at].startsLine) current.at++
    return current.tokens.slice(from, current.at)
  }

  private directive(name: Token, rest: Token[]): void {
    switch (name.text) {
      case 'define':
        this.macros.define(this.macroName(name, rest), rest.slice(1), this.result.systemFiles.has(name.file))
        break
      case 'undef':
        this.macros.remove(this.macroName(name, rest).text)
        break
      case 'include':
        this.include(name, rest)
        break
      case 'embed':
        this.embed(name, rest)
        break
      case 'if':
      case 'ifdef':
      case 'ifndef':
        this.current.conditionals.push({ directive: name, taken: false, hasElse: false })
        this.group(name, rest)
        break
      case 'elif':
      case 'elifdef':
      case 'elifndef':
      case 'else':
        this.group(name, rest)
        break
      case 'endif':
        if (!this.current.conditionals.pop()) this.diagnostics.error(name, '#endif without #if')
        break
      case 'error':
        this.diagnostics.error(name, `#error ${spell(rest)}`)
        break
      case 'warning':
        this.diagnostics.warning(name, `#warning ${spell(rest)}`)
        break
      case 'pragma':
        this.pragma(rest)
        break
      case 'line':
        this.line(name, this.macros.expand(rest))
        break
      default:
        if (name.kind === 'number') this.line(name, [name, ...rest])
        else this.diagnostics.error(name, `unknown directive #${name.text}`)
    }
  }

  private macroName(directive: Token, [name]: readonly Token[]): Token {
    if (name?.kind !== 'name' || name.text === 'defined')
      fail(this.diagnostics, name ?? directive, 'expected the name of a macro')
    return name
  }

  /** Enters the group of lines that `directive` heads, or skips to the directive that ends it. */
  private group(directive: Token, rest: Token[]): void {
    const conditional = this.current.conditionals.at(-1)
    if (!conditional) fail(this.diagnostics, directive, `#${directive.text} without #if`)
    if (conditional.hasElse) this.diagnostics.error(directive, `#${directive.text} after #else`)
    conditional.hasElse ||= directive.text === 'else'
    if (!conditional.taken) {
      this.attempt(() => {
        conditional.taken = this.holds(directive, rest)
      })
      if (conditional.taken) return
    }
    const { current } = this
    for (let depth = 0; current.tokens[current.at].kind !== 'end'; current.at++) {
      const token = current.tokens[current.at]
      const name = current.tokens[current.at + 1]
      if (!token.startsLine || token.text !== '#' || name.startsLine) continue
      if (/^if(n?def)?$/.test(name.text)) depth++
      else if (name.text === 'endif' ? depth-- === 0 : depth === 0 && /^el(se|if(n?def)?)$/.test(name.text)) return
    }
  }

  private holds(directive: Token, rest: Token[]): boolean {
    const { text } = directive
    if (text === 'else') return true
    if (text.endsWith('def')) return this.macros.has(this.macroName(directive, rest).text) !== text.endsWith('ndef')
    return this.evaluate(directive, this.answerProbes(rest)) !== 0
  }

  private evaluate(directive: Token, tokens: readonly Token[]): number {
    const expanded = this.sizes.answer(answerBuiltIns(this.macros.expand(tokens, true)))
    return evaluateCondition(expanded, directive, this.options.target, this.diagnostics)
  }

  /** Puts a number in place of each `__has_include(...)` and `__has_embed(...)`. */
  private answerProbes(tokens: readonly Token[]): readonly Token[] {
    const answered: Token[] = []
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]
      if (/^__has_(include|embed)$/.test(token.text) && tokens[at + 1]?.text === '(') {
        const closing = closingParenthesis(tokens, at + 1)
        if (closing < 0) fail(this.diagnostics, token, `expected ')' after the argument of ${token.text}`)
        const found = this.headers.find(this.headerName(token, tokens.slice(at + 2, closing)), this.beside)
        const answer = !found ? 0 : token.text === '__has_embed' && found.bytes.length === 0 ? 2 : 1
        answered.push(makeToken('number', `${answer}`, token, true))
        at = closing
      } else answered.push(token)
    }
    return answered
  }

  /** Like cc65, a quoted name is looked for beside every file that is being read, the innermost first. */
  private get beside(): string[] {
    return this.open.map(({ file }) => directoryOf(file.path)).reverse()
  }

  private headerName(directive: Token, rest: readonly Token[]): HeaderName {
    const name = readHeaderName(rest[0]?.kind === 'name' ? this.macros.expand(rest) : rest)
    return name ?? fail(this.diagnostics, rest[0] ?? directive, `expected "file" or <file> after #${directive.text}`)
  }

  private include(directive: Token, rest: Token[]): void {
    const header = this.headerName(directive, rest)
    const found = this.headers.require(header, this.beside)
    if (this.open.length > limits.nesting || ++this.includeCount > limits.includes)
      abort(this.diagnostics, header.span, `too many includes: does '${header.name}' include itself?`)
    const { path, system } = found
    const { quoted, span } = header
    if (!this.result.includes.some((it) => it.path === path && it.quoted === quoted))
      this.result.includes.push({ path, quoted, span })
    if (this.onceOnly.has(path)) return
    const tokens = this.headers.tokensOf(found)
    this.countIncluded(tokens, span)
    if (system) this.result.systemFiles.add(tokens[0].file)
    this.enter(tokens)
  }

  private countIncluded({ length }: readonly Token[], span: Span): void {
    this.includedTokens += length
    if (this.includedTokens > limits.expandedTokens)
      abort(this.diagnostics, span, `the included files have more than ${asCount(limits.expandedTokens)} tokens in all`)
  }

  private embed(directive: Token, rest: Token[]): void {
    const header = this.headerName(directive, rest)
    const { bytes } = this.headers.require(header, this.beside)
    const evaluate = (tokens: readonly Token[]) => this.evaluate(directive, tokens)
    const tokens = embeddedTokens(bytes, header, evaluate, this.diagnostics)
    this.countIncluded(tokens, header.span)
    this.open.push({ ...this.current, tokens, conditionals: [], at: 0 })
  }

  private line(directive: Token, [number, name]: Token[]): void {
    if (!/^\d+$/.test(number?.text)) fail(this.diagnostics, directive, 'expected a line number after #line')
    this.current.lineShift = Number(number.text) - positionOf(directive).line - 1
    if (name?.kind === 'string') this.current.name = readText(name)
  }

  private pragma(tokens: Token[]): void {
    if (tokens.length === 0) return
    if (tokens[0].text === 'once') {
      this.onceOnly.add(this.current.file.path)
      return
    }
    if (/^(push|pop)_macro$/.test(tokens[0].text)) {
      this.stackMacro(tokens)
      return
    }
    // Arguments may be macros; the pragma's own words may not.
    const opening = tokens.findIndex((token) => token.text === '(')
    const guarded = tokens.map((token, index) =>
      opening < 0 || index < opening || /^(push|pop|on|off|true|false)$/.test(token.text)
        ? { ...token, painted: true }
        : token,
    )
    this.result.pragmas.push({ before: this.result.tokens.length, tokens: this.macros.expand(guarded) })
  }

  /** push_macro("NAME") | pop_macro("NAME") */
  private stackMacro([word, opening, name, closing]: readonly Token[]): void {
    if (opening?.text !== '(' || name?.kind !== 'string' || closing?.text !== ')')
      this.diagnostics.error(word, `write #pragma ${word.text}("NAME")`)
    else if (word.text === 'push_macro') this.macros.save(readText(name))
    else if (!this.macros.restore(readText(name))) this.diagnostics.warning(name, `${name.text} has no push_macro`)
  }

  private pragmaOperator(operator: Token): void {
    const strings: Token[] = []
    if (++this.openPragmas > limits.nesting) abort(this.diagnostics, operator, tooDeep)
    const opening = this.next()
    let token = this.next()
    for (; token.kind === 'string'; token = this.next()) strings.push(token)
    this.openPragmas--
    if (opening.text !== '(' || strings.length === 0 || token.text !== ')') {
      this.diagnostics.error(operator, 'write _Pragma("...")')
      return
    }
    const text = strings.map((it) => it.text.replace(/^L?"|"$/g, '').replace(/\\(["\\])/g, '$1')).join('')
    const tokens = tokenize({ ...operator.file, text }, this.diagnostics).slice(0, -1)
    this.pragma(tokens.map((token) => makeToken(token.kind, token.text, operator, token.spaced)))
  }
}

export function preprocess(file: SourceFile, options: CompileOptions, diagnostics: Diagnostics): Preprocessed {
  const preprocessor = new Preprocessor(options, diagnostics)
  preprocessor.result.complete = runStage(
    diagnostics,
    () => preprocessor.lastRead,
    () => preprocessor.run(file),
  )
  return preprocessor.result
}
