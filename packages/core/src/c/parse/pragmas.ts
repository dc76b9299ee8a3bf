/** cc65's pragmas, and the settings that they change. */

import type { IrFunction } from '../../ir/ir.ts'
import { remappedEscape } from '../../platforms/glyphs.ts'
import type { Span } from '../../source/source-file.ts'
import { Failure, fail } from '../failure.ts'
import { type CharacterSet, readCharacter, readInteger, readText } from '../literals.ts'
import type { CompileOptions, SegmentKind } from '../options.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Entity, Wrapper } from '../tree.ts'
import { isWarningName, type UnitDiagnostics } from '../warnings.ts'

export interface Link {
  readonly name: string
  readonly span: Span
}

type Switch = 'signed-chars' | 'static-locals' | 'writable-strings' | 'local-strings' | 'check-stack' | 'raw-escapes'
type Setting = string | boolean | number | undefined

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

/** What these ask of cc65's code generator, ours decides for itself. They are only checked. */
const hints = ['allow-eager-inline', 'inline-stdfuncs', 'register-vars', 'regvaraddr']

const zeroPageSizes = /^(zp|zeropage|direct)$/
const otherSizes = /^(abs|absolute|near|default|far|long|dword)$/

const joined = (tokens: readonly Token[]) => tokens.map(({ text }) => text).join('')

export class Pragmas {
  readonly charmap: Uint8Array
  readonly glyphs: CharacterSet['glyphs']
  readonly links: Link[] = []
  readonly zeroPageSegments = new Set(['ZEROPAGE'])
  private readonly targetMap: Uint8Array
  private warnedAbout: Token | undefined
  private readonly wrappers: Wrapper[] = []
  /** The stack of each setting. The last value is in force. */
  private readonly settings: Map<string, Setting[]>
  private readonly linked: ReadonlyMap<string, Entity>
  private readonly diagnostics: UnitDiagnostics

  constructor(options: CompileOptions, linked: ReadonlyMap<string, Entity>, diagnostics: UnitDiagnostics) {
    this.charmap = options.target.charmap.slice()
    this.targetMap = options.target.charmap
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
      'local-strings': !!options.localStrings,
      'check-stack': !!options.checkStack,
      'raw-escapes': !!options.rawEscapes,
      optimize: undefined,
      codesize: undefined,
      ...Object.fromEntries(hints.map((name) => [name, false])),
    }
    this.settings = new Map(Object.entries(initial).map(([name, value]) => [name, [value]]))
  }

  isOn(name: Switch): boolean {
    return this.settings.get(name)?.at(-1) === true
  }

  /**
   * As in cc65 2.19, the character map applies to an escape that gives a number. As in later versions, an entry that
   * the program has changed does not, unless it is beyond ASCII, where an escape is the way to name it.
   */
  escaped(value: number, token: Token): number {
    const code = this.charmap[value]
    if (code === value || (value < 0x80 && code !== this.targetMap[value]) || this.isOn('raw-escapes')) return value
    if (this.warnedAbout !== token) {
      const note = { message: '#pragma raw-escapes (on) keeps the byte as it is written' }
      this.diagnostics.warn('remap-escape', token, remappedEscape(value, code), note)
    }
    this.warnedAbout = token
    return code
  }

  segment(kind: SegmentKind): string {
    return String(this.settings.get(`${kind}-name`)?.at(-1))
  }

  get wrapper(): Wrapper | undefined {
    return this.wrappers.at(-1)
  }

  /** Nothing where the flags decide. */
  get optimise(): IrFunction['optimise'] {
    const [on, codeSize] = ['optimize', 'codesize'].map((name) => this.settings.get(name)?.at(-1))
    if (on === false) return 'none'
    if (codeSize === undefined) return on ? 'speed' : undefined
    return Number(codeSize) < 100 ? 'size' : 'speed'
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
    const written = joined(tokens.slice(0, length))
    const name = oldSpellings.get(written) ?? written.replaceAll('_', '-')
    const stack = this.settings.get(name)
    const values = () => this.readArguments(name, head, tokens.slice(length))
    if (stack) this.change(name, stack, head, values())
    else if (name === 'charmap') this.remap(head, values())
    else if (name === 'link') this.links.push({ name: this.fileName(head, values()[0]), span: tokens[length + 1] })
    else if (name === 'warn') this.switchWarning(head, values())
    else if (name === 'wrapped-call') this.wrapCalls(head, values())
    else if (name === 'zpsym') this.declared(name, head, this.text(head, values()[0])).zeroPage = true
    else if (name === 'message')
      this.diagnostics.add({ severity: 'warning', span: head, message: this.text(head, values()[0]), notes: [] })
    else this.diagnostics.warn('unknown-pragma', head, `unknown #pragma ${written} is ignored`)
  }

  private declared(pragma: string, head: Token, name: string): Entity {
    return this.linked.get(name) ?? fail(this.diagnostics, head, `declare '${name}' before #pragma ${pragma}`)
  }

  private switchWarning(head: Token, [written, ...values]: Token[][]): void {
    const name = joined(written).replaceAll('_', '-')
    // Old programs switch all warnings at once.
    const all = values.length === 0 || /^push$/.test(name)
    if (all) {
      for (const [each, stack] of Object.entries(this.diagnostics.switches))
        if (each !== 'error') this.change('warn', stack, head, [written, ...values])
    } else if (isWarningName(name)) this.change('warn', this.diagnostics.switches[name], head, values)
    else this.diagnostics.warn('unknown-pragma', written[0] ?? head, `there is no warning '${name}'`)
  }

  private wrapCalls(head: Token, values: Token[][]): void {
    const [verb, name, identifier] = values.map(([first]) => first)
    if (verb?.text === 'pop') {
      if (!this.wrappers.pop()) fail(this.diagnostics, head, '#pragma wrapped-call has nothing to pop')
      return
    }
    const number = identifier?.kind === 'number' ? readInteger(identifier, this.diagnostics).value : Number.NaN
    const isBank = /^"?bank"?$/.test(identifier?.text)
    if (verb?.text !== 'push' || !name || !(isBank || number < 256))
      fail(this.diagnostics, head, '#pragma wrapped-call takes (push, function, 0 to 255 or bank), or (pop)')
    const entity = this.declared('wrapped-call', name, name.text)
    if (entity.type.kind !== 'function') fail(this.diagnostics, name, `'${name.text}' is not a function`)
    entity.used = true
    this.wrappers.push({ entity, identifier: isBank ? 'bank' : number })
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

  private change(name: string, stack: Setting[], head: Token, values: Token[][]): void {
    const verb = values[0][0]?.text
    if (verb === 'pop') {
      if (stack.length === 1) fail(this.diagnostics, head, `#pragma ${name} has nothing to pop`)
      stack.pop()
      return
    }
    const [written = [], addressSize] = values.slice(verb === 'push' ? 1 : 0)
    const value = name.endsWith('-name')
      ? this.segmentName(head, written, addressSize)
      : name === 'codesize'
        ? readInteger(written[0] ?? head, this.diagnostics).value
        : this.flag(head, written)
    stack[verb === 'push' ? stack.length : stack.length - 1] = value
  }

  private segmentName(head: Token, written: readonly Token[], addressSize: readonly Token[] | undefined): string {
    const name = this.text(head, written)
    if (!/^[A-Za-z_]\w*$/.test(name)) fail(this.diagnostics, written[0], `'${name}' is not a valid segment name`)
    const size = addressSize ? this.text(head, addressSize).toLowerCase() : 'default'
    if (zeroPageSizes.test(size)) this.zeroPageSegments.add(name)
    else if (!otherSizes.test(size))
      fail(this.diagnostics, head, `'${size}' is not an address size, such as "zp" or "abs"`)
    return name
  }

  private text(head: Token, tokens: readonly Token[]): string {
    if (tokens.length === 0 || tokens.some((token) => token.kind !== 'string'))
      fail(this.diagnostics, tokens[0] ?? head, 'expected a string')
    return tokens.map(readText).join('')
  }

  /** As in `#include`, a backslash parts folders and escapes nothing. */
  private fileName(head: Token, tokens: readonly Token[]): string {
    this.text(head, tokens)
    return tokens.map(({ text }) => text.slice(text.indexOf('"') + 1, -1)).join('')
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
    if ((codes[0] === 0) !== (codes[1] === 0))
      this.diagnostics.warn('remap-zero', head, 'mapping to or from 0 changes where strings end')
    this.charmap[codes[0]] = codes[1]
  }
}
