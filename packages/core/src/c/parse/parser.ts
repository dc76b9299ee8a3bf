/** What all parts of the parser share: the place in the tokens, the scopes, and recovery from errors. */

import type { Note } from '../../source/diagnostics.ts'
import { expansionOver } from '../../source/expansions.ts'
import { asCount, limits } from '../../source/limits.ts'
import type { Span } from '../../source/source-file.ts'
import { abort, Failure, FatalFailure, fail, tooDeep, tooManyErrors } from '../failure.ts'
import type { CompileOptions } from '../options.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Preprocessed } from '../preprocess/preprocessor.ts'
import type { CaseRange, Entity, Expression, Label, Region, Registers, Statement } from '../tree.ts'
import {
  type Enumeration,
  type FunctionType,
  type IntegerType,
  integerType,
  pointerTo,
  type RecordType,
  type Type,
  unsignedChar,
} from '../types.ts'
import type { UnitDiagnostics } from '../warnings.ts'
import { Pragmas } from './pragmas.ts'
import { Sizes } from './sizes.ts'
import { reportUnusedLocals } from './unused.ts'

export type Binding =
  | Entity
  | { readonly kind: 'typedef'; readonly type: Type; readonly span: Span }
  | {
      readonly kind: 'enumerator'
      readonly value: number
      readonly of: Enumeration
      readonly type: Type
      readonly span: Span
    }

interface Scope {
  readonly names: Map<string, Binding>
  readonly tags: Map<string, RecordType | IntegerType>
  /** Present in a list of parameters. It notes a `[*]` there. */
  prototype?: { unspecified?: Span }
}

export interface OpenSwitch {
  readonly type: Type
  readonly cases: Map<number, Label>
  readonly ranges: CaseRange[]
  readonly region: Region | undefined
  otherwise?: Label
}

export interface OpenFunction {
  readonly entity: Entity
  readonly type: FunctionType
  readonly parameters: readonly Entity[]
  readonly labels: Map<string, Label>
  readonly addressedLabels: Label[]
  registers?: Registers
  /** The `register` variables that inline assembly has named, by their offset in the register bank. */
  readonly banked: Map<Entity, number>
  breakTo?: Label
  continueTo?: Label
  switch?: OpenSwitch
  region?: Region
  firstArray?: Entity
  /** Each `goto`, with the region that it stands in. */
  readonly jumps: { readonly jump: Statement; readonly region: Region | undefined }[]
}

const keywords = new Set(
  `auto break case char const continue default do double else enum extern float for goto if int long register return
  short signed sizeof static struct switch typedef union unsigned void volatile while _Alignas _Alignof _Bool _Noreturn
  _Static_assert __asm__ __attribute__ __fastcall__ __cdecl__ __near__ __far__ __inline__ __restrict__
  _Generic __typeof__ __typeof_unqual__ __auto_type`.split(/\s+/),
)

/** Keywords that a standard also has without their underscores. */
const plainKeywords = {
  c89: [],
  c99: ['inline', 'restrict'],
  cc65: ['inline', 'restrict', 'asm', 'fastcall', 'cdecl'],
}

const gccSpellings = [
  ...['inline', 'restrict', 'asm', 'attribute', 'typeof', 'typeof_unqual'].map((word) => [`__${word}`, `__${word}__`]),
  ...['const', 'signed', 'volatile'].flatMap((word) => [`__${word}`, `__${word}__`].map((it) => [it, word])),
  ...['__alignof', '__alignof__'].map((word) => [word, '_Alignof']),
]

/** The parser knows each keyword by one spelling. */
function respell({ tokens, systemFiles }: Preprocessed, standard: keyof typeof plainKeywords): void {
  const spellings = new Map(plainKeywords.cc65.map((word) => [word, `__${word}__`]))
  for (const [word, spelling] of gccSpellings) spellings.set(word, spelling)
  const ordinary = plainKeywords.cc65.filter((word) => !plainKeywords[standard].some((it) => it === word))
  tokens.forEach((token, index) => {
    const text = token.kind === 'name' && spellings.get(token.text)
    if (text && (!ordinary.includes(token.text) || systemFiles.has(token.file))) tokens[index] = { ...token, text }
  })
}

export class Parser {
  readonly diagnostics: UnitDiagnostics
  readonly options: CompileOptions
  readonly source: Preprocessed
  readonly pragmas: Pragmas
  readonly sizes: Sizes
  readonly definitions: Entity[] = []
  readonly linked = new Map<string, Entity>()
  /** Names that have been reported as undeclared. */
  readonly undeclared = new Set<string>()
  function: OpenFunction | undefined
  /** How many `&` and `sizeof` stand around what is being parsed. */
  unreadDepth = 0
  /** Where the assignments of variable lengths are gathered, in a type that may have any. */
  lengths: Expression[] | undefined
  token: Token
  private position = 0
  private depth = 0
  private nextPragma = 0
  private readonly scopes: Scope[] = [{ names: new Map(), tags: new Map() }]
  private readonly errorLimit: number

  constructor(source: Preprocessed, options: CompileOptions, diagnostics: UnitDiagnostics) {
    respell(source, options.standard ?? 'cc65')
    this.source = source
    this.options = options
    this.diagnostics = diagnostics
    this.errorLimit = diagnostics.errorCount + limits.errors
    this.pragmas = new Pragmas(options, this.linked, diagnostics)
    this.sizes = new Sizes(diagnostics)
    this.token = source.tokens[0]
    this.bind('__builtin_va_list', { kind: 'typedef', type: pointerTo(unsignedChar), span: this.token })
  }

  get charType(): IntegerType {
    return integerType('char', 1, this.pragmas.isOn('signed-chars'))
  }

  peek(ahead = 1): Token {
    const { tokens } = this.source
    return tokens[Math.min(this.position + ahead, tokens.length - 1)]
  }

  /** A pragma takes effect as the token after it is taken, so that it cannot reach back to what stands before it. */
  next(): Token {
    const { token } = this
    const { pragmas } = this.source
    while (this.nextPragma < pragmas.length && pragmas[this.nextPragma].before <= this.position)
      this.pragmas.apply(pragmas[this.nextPragma++].tokens)
    if (token.kind !== 'end') this.token = this.source.tokens[++this.position]
    return token
  }

  at(text: string): boolean {
    return this.token.text === text
  }

  get atEnd(): boolean {
    return this.token.kind === 'end'
  }

  get atIdentifier(): boolean {
    return this.token.kind === 'name' && !keywords.has(this.token.text)
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false
    this.next()
    return true
  }

  expect(text: string): void {
    if (this.accept(text)) return
    if (text !== ';' || !this.token.startsLine) this.unexpected(`'${text}'`)
    // A semicolon is missing from the end of a line: say so there, and go on as if it were present.
    this.diagnostics.error(this.peek(-1), "expected ';' after this")
  }

  identifier(what: string): Token {
    return this.atIdentifier ? this.next() : this.unexpected(what)
  }

  unexpected(expected: string): never {
    const { token } = this
    if (token.kind !== 'stray')
      this.fail(token, `expected ${expected}, but found ${this.atEnd ? 'the end of the file' : `'${token.text}'`}`)
    if (token.text === '"' || token.text === "'") this.fail(token, `this ${token.text} is not closed on its line`)
    const code = token.text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
    this.fail(token, `stray ${/^[!-~]$/.test(token.text) ? `'${token.text}'` : `character U+${code}`} in the program`)
  }

  fail(span: Span, message: string, ...notes: Note[]): never {
    fail(this.diagnostics, span, message, ...notes)
  }

  /** From `first` to the last token taken. */
  spanFrom(first: Span): Span {
    const last = this.peek(-1)
    return {
      file: first.file,
      start: first.start,
      end: last.file === first.file ? Math.max(last.end, first.end) : first.end,
      expansion: expansionOver(first, last, this.peek(0)),
    }
  }

  get scope(): Scope {
    return this.scopes[this.scopes.length - 1]
  }

  get atFileScope(): boolean {
    return this.scopes.length === 1
  }

  /** The automatic variables in scope, hidden ones too, in the order of their declarations. */
  get locals(): Entity[] {
    const bindings = this.scopes.slice(1).flatMap(({ names }) => [...names.values()])
    return bindings.filter((it): it is Entity => it.kind === 'entity' && it.storage === 'automatic')
  }

  scoped<T>(parse: () => T): T {
    this.scopes.push({ names: new Map(), tags: new Map() })
    try {
      const parsed = parse()
      if (this.function) reportUnusedLocals(this)
      for (const it of this.scope.names.values()) if (it.kind === 'entity' && it.owner) it.scopeEnd = this.token
      return parsed
    } finally {
      this.scopes.pop()
    }
  }

  /** Parses something that stands inside another of its kind. Every later stage recurses as deeply. */
  nested<T>(parse: () => T): T {
    if (this.depth >= limits.nesting) abort(this.diagnostics, this.token, tooDeep)
    this.depth++
    try {
      return parse()
    } finally {
      this.depth--
    }
  }

  /** `count` is how many `links` stand in a row so far. Each makes the tree one deeper. */
  limitChain(count: number, links: string): void {
    if (count > limits.operators)
      abort(this.diagnostics, this.token, `there are more than ${asCount(limits.operators)} ${links} in a row`)
  }

  lookUp(name: string): Binding | undefined {
    for (let depth = this.scopes.length - 1; depth >= 0; depth--) {
      const binding = this.scopes[depth].names.get(name)
      if (binding) return binding
    }
    return undefined
  }

  lookUpTag(tag: string): RecordType | IntegerType | undefined {
    return this.scopes.findLast((scope) => scope.tags.has(tag))?.tags.get(tag)
  }

  bind(name: string, binding: Binding): void {
    const earlier = this.scope.names.get(name)
    if (earlier && earlier !== binding) {
      const note = { message: 'the earlier declaration is here', span: earlier.span }
      this.diagnostics.error(binding.span, `'${name}' is already declared`, note)
    }
    this.scope.names.set(name, binding)
  }

  /** Parses one statement or declaration. After an error in it, skips to its end. */
  recover(parse: () => void): void {
    const from = this.position
    try {
      parse()
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown
      if (this.atEnd) throw new FatalFailure()
      this.skipRest(from)
    }
    if (this.diagnostics.errorCount >= this.errorLimit) abort(this.diagnostics, this.token, tooManyErrors)
  }

  private skipRest(from: number): void {
    const { tokens } = this.source
    const failedAt = this.position
    let braces = 0
    let headerParentheses = 0
    let isBody = false
    for (let at = from; tokens[at].kind !== 'end'; at++) {
      const { text } = tokens[at]
      if (text === '}' && braces === 0 && at > from && at >= failedAt) return
      if (at >= failedAt) this.next()
      if (text === '{' && braces++ === 0) isBody = at === from || /^(\)|else)$/.test(tokens[at - 1].text)
      if (text === '}') braces--
      if (text === '(' && (headerParentheses > 0 || tokens[at - 1]?.text === 'for')) headerParentheses++
      if (text === ')' && headerParentheses > 0) headerParentheses--
      const ends = text === ';' ? headerParentheses === 0 : text === '}' && (isBody || braces < 0)
      if (ends && braces <= 0 && at >= failedAt - 1 && !this.at('else')) return
    }
  }
}
