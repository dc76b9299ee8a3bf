/** Carries out directives, and gives the parser a flat list of tokens. */
import { Diagnostics } from '../../source/diagnostics.ts'
import { directoryOf, findFile } from '../../source/files.ts'
import { decodeSource, positionOf, type SourceFile, sourceOf } from '../../source/source-file.ts'
import { Failure, FatalFailure, fail, runStage } from '../failure.ts'
import { readText } from '../literals.ts'
import type { CompileOptions } from '../options.ts'
import { evaluateCondition } from './condition.ts'
import { makeToken, spell, type Token, tokenize } from './lexer.ts'
import { Macros } from './macros.ts'

export interface Pragma {
  /** The index of the token that follows it. */
  readonly before: number
  readonly tokens: readonly Token[]
}

export interface Include {
  readonly path: string
  readonly quoted: boolean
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

const deepestInclude = 100
const mostIncludes = 20_000

const predefined: Record<string, string> = {
  __HOT65__: '1',
  __CC65__: '0x0330',
  __CC65_STD_C89__: '0',
  __CC65_STD_C99__: '1',
  __CC65_STD_CC65__: '2',
  __CC65_STD__: '2',
  __STDC__: '1',
  __STDC_HOSTED__: '1',
}

class Preprocessor {
  readonly result: Preprocessed = { tokens: [], pragmas: [], includes: [], systemFiles: new Set(), complete: false }
  lastRead: Token | undefined
  private readonly options: CompileOptions
  private readonly diagnostics: Diagnostics
  private readonly macros: Macros
  private readonly open: OpenFile[] = []
  private readonly onceOnly = new Set<string>()
  private readonly headers = new Map<string, Token[]>()
  private includeCount = 0

  constructor(options: CompileOptions, diagnostics: Diagnostics) {
    this.options = options
    this.diagnostics = diagnostics
    this.macros = new Macros(() => this.readSource(), diagnostics)
  }

  run(file: SourceFile): void {
    this.predefine()
    this.enter(tokenize(file, this.diagnostics))
    for (;;) {
      const token = this.macros.next()
      if (token.text === '_Pragma') this.pragmaOperator(token)
      else this.result.tokens.push(token)
      if (token.kind === 'end') return
    }
  }

  private get current(): OpenFile {
    return this.open[this.open.length - 1]
  }

  private predefine(): void {
    const { target, defines, signedChars } = this.options
    const flags = [...target.defines, ...(signedChars ? ['__SIGNED_CHARS__'] : [])]
    const all = { ...predefined, ...Object.fromEntries(flags.map((name) => [name, '1'])), ...defines }
    for (const [name, value] of Object.entries(all)) {
      const line = tokenize(sourceOf('<command line>', `${name} ${value}`), this.diagnostics)
      this.attempt(() => this.macros.define(this.macroName(line[0], line), line.slice(1, -1)))
    }
    const [, month, day, year, time] = new Date().toString().split(' ')
    let counter = 0
    const number = (value: (use: Token) => number) => (use: Token) =>
      makeToken('number', `${value(use)}`, use, use.spaced)
    const string = (value: () => string) => (use: Token) =>
      makeToken('string', JSON.stringify(value()), use, use.spaced)
    const dynamic = {
      __LINE__: number((use) => positionOf(use).line + this.current.lineShift),
      __COUNTER__: number(() => counter++),
      __FILE__: string(() => this.current.name),
      __DATE__: string(() => `${month} ${day.replace(/^0/, ' ')} ${year}`),
      __TIME__: string(() => time),
    }
    for (const [name, value] of Object.entries(dynamic)) this.macros.dynamic.set(name, value)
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
        this.macros.define(this.macroName(name, rest), rest.slice(1))
        break
      case 'undef':
        this.macros.remove(this.macroName(name, rest).text)
        break
      case 'include':
        this.include(name, rest)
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
    return evaluateCondition(this.macros.expand(rest, true), directive, this.options.target, this.diagnostics)
  }

  private include(directive: Token, rest: Token[]): void {
    const tokens = rest[0]?.kind === 'name' ? this.macros.expand(rest) : rest
    const match = /^"([^"]+)"|^<([^>]+)>/.exec(spell(tokens))
    if (!match) fail(this.diagnostics, rest[0] ?? directive, 'expected "file" or <file> after #include')
    const quoted = match[1] !== undefined
    const name = match[1] ?? match[2].trim()
    const span = { file: directive.file, start: rest[0].start, end: rest[rest.length - 1].end }
    const { files, includeDirectories, systemDirectories } = this.options
    // Like cc65, look beside every file that is being read, the innermost first.
    const beside = quoted ? this.open.map(({ file }) => directoryOf(file.path)).reverse() : []
    const directories = [...new Set([...beside, ...includeDirectories, ...systemDirectories])]
    const found = findFile(files, name, directories)
    if (!found || this.open.length > deepestInclude || ++this.includeCount > mostIncludes) {
      if (found) this.diagnostics.error(span, `too many includes: does '${name}' include itself?`)
      else this.diagnostics.error(span, `cannot find '${name}'`, { message: `looked in ${directories.join(', ')}` })
      throw new FatalFailure()
    }
    const { path, bytes } = found
    if (!this.result.includes.some((it) => it.path === path && it.quoted === quoted))
      this.result.includes.push({ path, quoted })
    if (this.onceOnly.has(path)) return
    const header = this.headers.get(path) ?? tokenize(decodeSource(path, bytes), this.diagnostics)
    this.headers.set(path, header)
    if (findFile(files, name, systemDirectories)?.path === path) this.result.systemFiles.add(header[0].file)
    this.enter(header)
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
    // Arguments may be macros; the pragma's own words may not.
    const opening = tokens.findIndex((token) => token.text === '(')
    const guarded = tokens.map((token, index) =>
      opening < 0 || index < opening || /^(push|pop|on|off|true|false)$/.test(token.text)
        ? { ...token, painted: true }
        : token,
    )
    this.result.pragmas.push({ before: this.result.tokens.length, tokens: this.macros.expand(guarded) })
  }

  private pragmaOperator(operator: Token): void {
    const [opening, string, closing] = [this.macros.next(), this.macros.next(), this.macros.next()]
    if (opening.text !== '(' || string.kind !== 'string' || closing.text !== ')') {
      this.diagnostics.error(operator, 'write _Pragma("...")')
      return
    }
    const text = string.text.replace(/^L?"|"$/g, '').replace(/\\(["\\])/g, '$1')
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

function wouldJoin(left: Token, right: Token): boolean {
  return (
    tokenize(sourceOf('', left.text + right.text), new Diagnostics())[0].text !== left.text ||
    (left.text === '.' && right.text === '.')
  )
}

/** Text that compiles to the same program, with the source's line breaks. */
export function formatPreprocessed({ tokens, pragmas }: Preprocessed): string {
  const lines: string[] = []
  let line = ''
  let lineNumber = 0
  let pragma = 0
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1]
    const number = positionOf(token).line
    if (token.file !== previous?.file || number > lineNumber || pragmas[pragma]?.before === index) {
      if (line) lines.push(line)
      line = ''
      lineNumber = number
    }
    while (pragmas[pragma]?.before === index) lines.push(`#pragma ${spell(pragmas[pragma++].tokens)}`)
    if (token.kind === 'end') return
    line += line && (token.spaced || wouldJoin(previous, token)) ? ` ${token.text}` : token.text
  })
  if (line) lines.push(line)
  return lines.map((text) => `${text}\n`).join('')
}
