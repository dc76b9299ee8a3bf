/** `sizeof` in `#if`, which cc65 2.19 answers because it parses as it preprocesses. */
import type { Diagnostics } from '../../source/diagnostics.ts'
import { fail, runStage } from '../failure.ts'
import type { CompileOptions } from '../options.ts'
import { translationUnit } from '../parse/declarations.ts'
import { Parser } from '../parse/parser.ts'
import { UnitDiagnostics, warnOfOldCc65 } from '../warnings.ts'
import { closingParenthesis, makeToken, type Token } from './lexer.ts'
import type { Preprocessed } from './preprocessor.ts'

/** Each one has all that stands before it parsed again. */
const mostSizes = 64
const answerName = '__size_in_condition'

/** The tokens up to the end of the last whole declaration. */
function wholeDeclarations(tokens: readonly Token[]): Token[] {
  let end = 0
  let depth = 0
  for (const [at, { text }] of tokens.entries()) {
    depth += +(text === '{' || text === '(') - +(text === '}' || text === ')')
    if (depth === 0 && text === ';') end = at + 1
  }
  return tokens.slice(0, end)
}

export class ConditionSizes {
  private count = 0
  private readonly source: Preprocessed
  private readonly options: CompileOptions
  private readonly diagnostics: Diagnostics

  /** `source` grows as the file is read. */
  constructor(source: Preprocessed, options: CompileOptions, diagnostics: Diagnostics) {
    this.source = source
    this.options = options
    this.diagnostics = diagnostics
  }

  /** Puts a number in place of each `sizeof(...)` and `sizeof name`. */
  answer(tokens: readonly Token[]): readonly Token[] {
    const answered: Token[] = []
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]
      const next = token.text === 'sizeof' ? tokens[at + 1] : undefined
      const last = next?.text === '(' ? closingParenthesis(tokens, at + 1) : next?.kind === 'name' ? at + 1 : -1
      answered.push(last < 0 ? token : makeToken('number', `${this.sizeOf(tokens.slice(at, last + 1))}u`, token, true))
      at = Math.max(at, last)
    }
    return answered
  }

  private sizeOf(written: readonly Token[]): number {
    const [keyword] = written
    if (++this.count > mostSizes) fail(this.diagnostics, keyword, `a file may have sizeof in #if ${mostSizes} times`)
    const words = (text: string) =>
      text.split(' ').map((word) => makeToken(/\w/.test(word) ? 'name' : 'punctuator', word, keyword, true))
    const before = wholeDeclarations(this.source.tokens)
    const pragmas = this.source.pragmas.filter((it) => it.before <= before.length)
    const tokens = [
      ...before,
      ...words(`enum { ${answerName} =`),
      ...written,
      ...words('} ;'),
      makeToken('end', '', keyword, true),
    ]
    // What is wrong with the declarations is reported when they are parsed in earnest.
    const unheard = new UnitDiagnostics()
    const parser = new Parser({ ...this.source, tokens, pragmas }, this.options, unheard)
    runStage(
      unheard,
      () => keyword,
      () => translationUnit(parser),
    )
    const found = parser.lookUp(answerName)
    if (found?.kind !== 'enumerator')
      fail(
        this.diagnostics,
        keyword,
        'in #if, sizeof knows only the types and variables that are declared outside functions',
      )
    warnOfOldCc65(this.diagnostics, keyword, 'sizeof in #if is not C; as in cc65 2.19, it gives the size')
    return found.value
  }
}
