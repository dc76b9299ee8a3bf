/** Macro definitions and their expansion. */

import { Diagnostics } from '../../source/diagnostics.ts'
import { asCount, limits } from '../../source/limits.ts'
import { sourceOf } from '../../source/source-file.ts'
import { abort, fail, tooDeep } from '../failure.ts'
import { makeToken, spell, type Token, tokenize } from './lexer.ts'

interface Macro {
  readonly kind: 'macro'
  readonly name: Token
  /** Absent for an object-like macro. A variadic one's last is `__VA_ARGS__`. */
  readonly parameters?: readonly string[]
  readonly variadic: boolean
  readonly body: readonly Token[]
  /** The user did not write it, so an error in it is shown where it is used. */
  readonly isSystem: boolean
  expanding: boolean
}

export class Macros {
  private readonly table = new Map<string, Macro>()
  /** What `push_macro` has kept of each name, which may be that it had no definition. */
  private readonly saved = new Map<string, (Macro | undefined)[]>()
  /** Macros such as `__LINE__`, whose value depends on where they are used. */
  readonly dynamic = new Map<string, (use: Token) => Token>()
  /** The text of macros that are defined only once they are used, and that a program may define anew. */
  implied = new Map<string, string>()
  /** What is to be read before the source, last first. A macro marks the end of its own expansion. */
  private readonly pending: (Token | Macro)[] = []
  private readonly readSource: () => Token
  private readonly diagnostics: Diagnostics
  private expandedTokens = 0
  private depth = 0

  constructor(readSource: () => Token, diagnostics: Diagnostics) {
    this.readSource = readSource
    this.diagnostics = diagnostics
  }

  has(name: string): boolean {
    return this.table.has(name) || this.dynamic.has(name) || this.implied.has(name)
  }

  remove(name: string): void {
    this.table.delete(name)
    this.implied.delete(name)
  }

  private lookUp(use: Token): Macro | undefined {
    const text = this.table.has(use.text) ? undefined : this.implied.get(use.text)
    if (text !== undefined) {
      const body = tokenize(sourceOf('<built-in>', text), this.diagnostics).slice(0, -1)
      this.table.set(use.text, { kind: 'macro', name: use, variadic: false, body, isSystem: true, expanding: false })
    }
    return this.table.get(use.text)
  }

  save(name: string): void {
    const stack = this.saved.get(name) ?? []
    stack.push(this.table.get(name))
    this.saved.set(name, stack)
  }

  /** False if nothing was saved. */
  restore(name: string): boolean {
    const stack = this.saved.get(name)
    if (!stack?.length) return false
    const macro = stack.pop()
    if (macro) this.table.set(name, macro)
    else this.table.delete(name)
    return true
  }

  /** `rest` is what follows the name in a `#define`. */
  define(name: Token, rest: readonly Token[], isSystem: boolean): void {
    const functionLike = rest[0]?.text === '(' && !rest[0].spaced
    const { parameters, variadic, length } = functionLike
      ? this.readParameters(rest)
      : { parameters: undefined, variadic: false, length: 0 }
    const body = rest.slice(length)
    body.forEach((token, index) => {
      if (token.text === '##' && (index === 0 || index === body.length - 1))
        fail(this.diagnostics, token, "'##' needs a token on each side")
      if (token.text === '#' && parameters && !parameters.includes(body[index + 1]?.text))
        fail(this.diagnostics, token, "'#' must be followed by a parameter of the macro")
    })
    const earlier = this.implied.has(name.text) ? undefined : this.table.get(name.text)
    if (earlier && (spell(earlier.body) !== spell(body) || earlier.parameters?.join() !== parameters?.join())) {
      const note = { message: 'the earlier definition is here', span: earlier.name }
      this.diagnostics.warning(name, `macro '${name.text}' is redefined`, note)
    }
    this.table.set(name.text, { kind: 'macro', name, parameters, variadic, body, isSystem, expanding: false })
  }

  private readParameters(tokens: readonly Token[]) {
    const parameters: string[] = []
    if (tokens[1]?.text === ')') return { parameters, variadic: false, length: 2 }
    for (let at = 1; ; at += 2) {
      const token = tokens[at] ?? tokens[at - 1]
      let variadic = token.text === '...'
      if (token.kind !== 'name' && !variadic) fail(this.diagnostics, token, 'expected the name of a parameter')
      if (parameters.length >= limits.entries)
        fail(this.diagnostics, token, `a macro may have ${asCount(limits.entries)} parameters`)
      if (parameters.includes(token.text)) fail(this.diagnostics, token, `parameter '${token.text}' is named twice`)
      parameters.push(variadic ? '__VA_ARGS__' : token.text)
      if (!variadic && tokens[at + 1]?.text === '...') {
        variadic = true
        at++
      }
      if (tokens[at + 1]?.text === ')') return { parameters, variadic, length: at + 2 }
      if (variadic || tokens[at + 1]?.text !== ',') fail(this.diagnostics, token, "expected ')' after this parameter")
    }
  }

  /** The next token, fully expanded. In a condition, the operand of `defined` is left alone. */
  next(inCondition = false): Token {
    for (;;) {
      const token = this.nextUnexpanded()
      if (token.kind !== 'name' || token.painted) return token
      if (inCondition && token.text === 'defined') return this.readDefined(token)
      const macro = this.lookUp(token)
      if (!macro) return this.dynamic.get(token.text)?.(token) ?? token
      if (macro.expanding) return makeToken('name', token.text, token, token.spaced, true)
      if (macro.parameters) {
        const following = this.nextUnexpanded()
        if (following.text !== '(') {
          this.pending.push(following)
          return token
        }
      }
      const values = macro.parameters ? this.readArguments(macro, macro.parameters.length, token) : []
      if (!values) continue
      const replacement = this.substitute(macro, values, token)
      macro.expanding = true
      this.pending.push(macro)
      this.push(replacement, token)
    }
  }

  /** Expands a list by itself, with nothing after it. */
  expand(tokens: readonly Token[], inCondition = false): Token[] {
    if (tokens.length === 0) return []
    if (++this.depth > limits.nesting) abort(this.diagnostics, tokens[0], tooDeep)
    this.pending.push(makeToken('end', '', tokens[0], false))
    this.push(tokens, tokens[0])
    const result: Token[] = []
    for (let token = this.next(inCondition); token.kind !== 'end'; token = this.next(inCondition)) result.push(token)
    this.depth--
    return result
  }

  private push(tokens: readonly Token[], use: Token): void {
    this.spend(tokens.length + 1, use)
    for (let index = tokens.length - 1; index >= 0; index--) this.pending.push(tokens[index])
  }

  private spend(count: number, use: Token): void {
    this.expandedTokens += count
    if (this.expandedTokens > limits.macroTokens)
      abort(this.diagnostics, use, `macros expand to more than ${asCount(limits.macroTokens)} tokens`)
  }

  private nextUnexpanded(): Token {
    for (;;) {
      const item = this.pending.pop() ?? this.readSource()
      if (item.kind !== 'macro') return item
      item.expanding = false
    }
  }

  private readDefined(operator: Token): Token {
    let token = this.nextUnexpanded()
    const parenthesised = token.text === '('
    if (parenthesised) token = this.nextUnexpanded()
    const name = token
    if (parenthesised && name.kind === 'name') token = this.nextUnexpanded()
    if (name.kind !== 'name' || (parenthesised && token.text !== ')')) {
      this.diagnostics.error(operator, "write 'defined NAME' or 'defined(NAME)'")
      if (token.kind === 'end') this.pending.push(token)
    }
    return makeToken('number', this.has(name.text) ? '1' : '0', operator, true)
  }

  private readArguments(macro: Macro, count: number, use: Token): Token[][] | undefined {
    const values: Token[][] = [[]]
    for (let depth = 0; ; ) {
      let token = this.nextUnexpanded()
      if (token.kind === 'end') {
        this.pending.push(token)
        this.diagnostics.error(use, `the arguments of macro '${use.text}' have no closing ')'`)
        return undefined
      }
      if (token.text === '(') depth++
      if (token.text === ')' && depth-- === 0) break
      if (token.kind === 'name' && this.table.get(token.text)?.expanding)
        token = makeToken('name', token.text, token, token.spaced, true)
      if (token.text === ',' && depth === 0 && !(macro.variadic && values.length === count)) values.push([])
      else values[values.length - 1].push(token)
    }
    if (count === 0 && values.length === 1 && values[0].length === 0) return []
    if (macro.variadic && values.length === count - 1) values.push([])
    if (values.length === count) return values
    this.diagnostics.error(use, `macro '${use.text}' takes ${count} argument(s), but is given ${values.length}`)
    return undefined
  }

  private substitute({ body, parameters, variadic, isSystem }: Macro, values: Token[][], use: Token): Token[] {
    const expansionOf = (written: Token) => (isSystem ? use.expansion : { written, use })
    const result: Token[] = []
    const expanded: Token[][] = []
    let leftIsEmpty = false
    for (let at = 0; at < body.length; at++) {
      const pasted = body[at].text === '##'
      if (pasted) at++
      const token = body[at]
      const spaced = result.length ? token.spaced : use.spaced
      const index = parameters ? parameters.indexOf(token.text) : -1
      let piece: readonly Token[]
      if (parameters && token.text === '#') {
        piece = [this.stringify(values[parameters.indexOf(body[++at].text)], use)]
      } else if (index < 0) {
        piece = [makeToken(token.kind, token.text, use, spaced, false, expansionOf(token))]
      } else if (pasted || body[at + 1]?.text === '##') {
        piece = values[index]
      } else {
        expanded[index] ??= this.expand(values[index])
        piece = expanded[index]
      }
      // GCC's `, ## __VA_ARGS__` drops the comma when there are no further arguments.
      const afterComma = pasted && variadic && index === values.length - 1 && body[at - 2].text === ','
      if (afterComma && piece.length === 0) result.pop()
      // Stop before a body that names a long argument many times has filled the memory.
      if (result.length + piece.length > limits.macroTokens) this.spend(limits.macroTokens, use)
      piece.forEach((part, position) => {
        const left = position === 0 && pasted && !leftIsEmpty && !afterComma ? result.pop() : undefined
        if (left) result.push(...this.paste(left, part, use, expansionOf(token)))
        else if (position > 0 || part.spaced === spaced) result.push(part)
        else result.push(makeToken(part.kind, part.text, part, spaced, part.painted))
      })
      leftIsEmpty = piece.length === 0 && (leftIsEmpty || !pasted)
    }
    return result
  }

  private stringify(tokens: readonly Token[], use: Token): Token {
    const quoted = tokens.map((token) =>
      token.kind === 'string' || token.kind === 'character'
        ? { ...token, text: token.text.replace(/["\\]/g, '\\$&') }
        : token,
    )
    const text = `"${spell(quoted)}"`
    this.spend(text.length, use)
    return makeToken('string', text, use, true)
  }

  /** cc65 pastes text, so two tokens that make no single one simply stay two. */
  private paste(left: Token, right: Token, use: Token, expansion: Token['expansion']): Token[] {
    const text = left.text + right.text
    this.spend(text.length, use)
    const tokens = tokenize({ ...use.file, text }, new Diagnostics())
    return tokens.length === 2 ? [makeToken(tokens[0].kind, text, use, left.spaced, false, expansion)] : [left, right]
  }
}
