/** cc65's pragmas, and the settings that they change. */
import type { Diagnostics } from '../../source/diagnostics.ts'
import type { Span } from '../../source/source-file.ts'
import { Failure, fail } from '../failure.ts'
import { type CharacterSet, readCharacter, readInteger, readText } from '../literals.ts'
import type { CompileOptions, SegmentKind } from '../options.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Entity } from '../tree.ts'

export interface Link {
  readonly name: string
  readonly span: Span
}

type Switch = 'signed-chars' | 'static-locals' | 'writable-strings' | 'local-strings'

const oldSpellings = new Map([
  ['bssseg', 'bss-name'],
  ['codeseg', 'code-name'],
  ['dataseg', 'data-name'],
  ['rodataseg', 'rodata-name'],
  ['checkstack', 'check-stack'],
  ['regvars', 'register-vars'],
  ['signedchars', 'signed-chars'],
  ['staticlocals', 'static-locals'],
])

/** These steer cc65's code generator and warnings, and do not change what a program means. */
const accepted = new Set(
  'allow-eager-inline check-stack codesize inline-stdfuncs optimize register-vars regvaraddr warn'.split(' '),
)

export class Pragmas {
  readonly charmap: Uint8Array
  readonly glyphs: CharacterSet['glyphs']
  readonly links: Link[] = []
  /** The stack of each setting. The last value is in force. */
  private readonly settings: Map<string, (string | boolean)[]>
  private readonly linked: ReadonlyMap<string, Entity>
  private readonly diagnostics: Diagnostics

  constructor(options: CompileOptions, linked: ReadonlyMap<string, Entity>, diagnostics: Diagnostics) {
    this.charmap = options.target.charmap.slice()
    this.glyphs = options.target.glyphs
    this.linked = linked
    this.diagnostics = diagnostics
    const initial = {
      'code-name': options.segments?.code ?? 'CODE',
      'data-name': options.segments?.data ?? 'DATA',
      'rodata-name': options.segments?.rodata ?? 'RODATA',
      'bss-name': options.segments?.bss ?? 'BSS',
      'signed-chars': !!options.signedChars,
      'static-locals': !!options.staticLocals,
      'writable-strings': !!options.writableStrings,
      'local-strings': false,
    }
    this.settings = new Map(Object.entries(initial).map(([name, value]) => [name, [value]]))
  }

  isOn(name: Switch): boolean {
    return this.settings.get(name)?.at(-1) === true
  }

  segment(kind: SegmentKind): string {
    return String(this.settings.get(`${kind}-name`)?.at(-1))
  }

  apply(tokens: readonly Token[]): void {
    try {
      this.dispatch(tokens)
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown
    }
  }

  private dispatch(tokens: readonly Token[]): void {
    const [head] = tokens
    let length = 1
    while (tokens[length]?.text === '-' && tokens[length + 1]) length += 2
    const written = tokens.slice(0, length).reduce((text, token) => text + token.text, '')
    const name = oldSpellings.get(written) ?? written.replaceAll('_', '-')
    const stack = this.settings.get(name)
    const values = () => this.readArguments(name, head, tokens.slice(length))
    if (stack) this.change(name, stack, head, values())
    else if (name === 'charmap') this.remap(head, values())
    else if (name === 'link') this.links.push({ name: this.text(head, values()[0]), span: tokens[length + 1] })
    else if (name === 'message') this.diagnostics.warning(head, this.text(head, values()[0]))
    else if (name === 'zpsym') {
      const symbol = this.text(head, values()[0])
      const entity = this.linked.get(symbol) ?? fail(this.diagnostics, head, `declare '${symbol}' before #pragma zpsym`)
      entity.zeroPage = true
    } else if (name === 'wrapped-call') this.diagnostics.error(head, '#pragma wrapped-call is not supported')
    else if (!accepted.has(name)) this.diagnostics.warning(head, `unknown #pragma ${written} is ignored`)
  }

  private readArguments(name: string, head: Token, tokens: readonly Token[]): Token[][] {
    const closing = tokens.length - (tokens.at(-1)?.text === ';' ? 2 : 1)
    if (tokens[0]?.text !== '(' || tokens[closing]?.text !== ')')
      fail(this.diagnostics, head, `the arguments of #pragma ${name} go in parentheses`)
    const values: Token[][] = [[]]
    for (const token of tokens.slice(1, closing)) {
      if (token.text === ',') values.push([])
      else values[values.length - 1].push(token)
    }
    return values
  }

  private change(name: string, stack: (string | boolean)[], head: Token, values: Token[][]): void {
    const verb = values[0][0]?.text
    if (verb === 'pop') {
      if (stack.length === 1) fail(this.diagnostics, head, `#pragma ${name} has nothing to pop`)
      stack.pop()
      return
    }
    const written = values[verb === 'push' ? 1 : 0] ?? []
    const value = typeof stack[0] === 'string' ? this.text(head, written) : this.flag(head, written)
    if (typeof value === 'string' && !/^[A-Za-z_]\w*$/.test(value))
      fail(this.diagnostics, written[0], `'${value}' is not a valid segment name`)
    stack[verb === 'push' ? stack.length : stack.length - 1] = value
  }

  private text(head: Token, tokens: readonly Token[]): string {
    if (tokens.length === 0 || tokens.some((token) => token.kind !== 'string'))
      fail(this.diagnostics, tokens[0] ?? head, 'expected a string')
    return tokens.map(readText).join('')
  }

  private flag(head: Token, [token]: readonly Token[]): boolean {
    if (token?.kind === 'number') return readInteger(token, this.diagnostics).value !== 0
    if (!/^(on|off|true|false)$/.test(token?.text)) fail(this.diagnostics, token ?? head, "expected 'on' or 'off'")
    return token.text === 'on' || token.text === 'true'
  }

  private remap(head: Token, values: Token[][]): void {
    const codes = values.map(([token, extra]) => {
      if (token?.kind === 'character' && !extra) return readCharacter(token, this, this.diagnostics)
      return token?.kind === 'number' && !extra ? readInteger(token, this.diagnostics).value : Number.NaN
    })
    if (codes.length !== 2 || !codes.every((code) => code < 256))
      fail(this.diagnostics, head, '#pragma charmap takes two numbers from 0 to 255')
    this.charmap[codes[0]] = codes[1]
  }
}
