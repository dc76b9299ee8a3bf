/** Scopes, and the declarations that are scopes: procedures, structs, unions and enums. */

import { arrayOf, type DataType, type Field, integerData, type RecordData } from '../../object/data-type.ts'
import { limits } from '../../source/limits.ts'
import { type Assembler, abandonLine, type Directive } from '../assembler.ts'
import { parseAddressSize, parseConstant, parseExpression } from '../expressions.ts'
import { findScope, parseName } from '../names.ts'
import { Scope, type ScopeKind, type SymbolEntry } from '../symbols.ts'
import { endsLine, type Token } from '../token.ts'
import { binary, type Value } from '../values.ts'
import { conditionalDirectives } from './conditionals.ts'

function enterScope(assembler: Assembler, kind: ScopeKind, token?: Token): void {
  const { symbols } = assembler
  const name = token?.text ?? `#${symbols.scope.children.size}`
  const earlier = symbols.scope.children.get(name)
  const promised = earlier?.kind === 'promised' ? earlier : undefined
  if (token && kind !== 'proc' && earlier && !promised) assembler.error(token, `there is already a scope '${name}'`)
  symbols.scope = promised ?? new Scope(kind, name, symbols.scope)
  symbols.scope.kind = kind
}

function leaveScope({ symbols }: Assembler, size?: number): void {
  symbols.scope.size = size
  symbols.scope = symbols.scope.parent ?? symbols.root
}

function optionalName(assembler: Assembler): Token | undefined {
  return assembler.at('identifier') ? assembler.next() : undefined
}

function opening(kind: 'proc' | 'scope'): Directive {
  return (assembler: Assembler, keyword) => {
    const { section, openScopes } = assembler
    if (openScopes.length >= limits.nesting)
      assembler.abort(keyword, `scopes are nested more than ${limits.nesting} deep`)
    // A scope has two tables of its own.
    assembler.remember(keyword, 3)
    const token = optionalName(assembler)
    let label: SymbolEntry | undefined
    if (kind === 'proc' && token) {
      label = assembler.symbols.entry(token.text)
      assembler.defineLabel(label, token)
    }
    enterScope(assembler, kind, token)
    const open = { site: assembler.siteOf(keyword), section, offset: section.length, width: section.width, label }
    openScopes.push(open)
    assembler.symbols.scope.start = { section: section.index, offset: section.length }
    const width = parseAddressSize(assembler)
    if (width) open.width = width
    if (label && width) label.width = width
  }
}

function closing(kind: 'proc' | 'scope'): Directive {
  return (assembler: Assembler, keyword) => {
    const open = assembler.symbols.scope.kind === kind ? assembler.openScopes.pop() : undefined
    if (!open) assembler.fail(keyword, `${keyword.text} has no .${kind}`)
    const size = open.section.length - open.offset
    if (open.label) open.label.size = size
    leaveScope(assembler, size)
  }
}

/** Calls `member` for each line up to the directive that closes `keyword`, and runs the conditionals among them. */
function parseBody(assembler: Assembler, keyword: Token, member: () => void): void {
  const closer = `.end${keyword.text.slice(1)}`
  assembler.requireEndOfLine()
  for (;;) {
    try {
      assembler.next()
      const { token } = assembler
      const directive = token.kind === 'directive' ? token.text : ''
      const conditional = conditionalDirectives.get(directive)
      if (token.kind === 'end') assembler.abort(keyword, `${keyword.text} has no ${closer}`)
      if (conditional) conditional(assembler, token)
      else if (assembler.skipping) assembler.skipLine()
      else if (directive === closer) break
      else if (!endsLine(token)) assembler.nested(member)
      assembler.requireEndOfLine()
    } catch (thrown) {
      if (thrown !== abandonLine) throw thrown
      assembler.skipLine()
    }
  }
  assembler.next()
}

export function parseStructName(assembler: Assembler): RecordData {
  const name = parseName(assembler)
  const type = assembler.layouts.structs.get(findScope(assembler, name))
  return type ?? assembler.fail(name.token, `'${name.token.text}' is not a struct or a union`)
}

const unitSizes: Record<string, number> = {
  '.byte': 1,
  '.byt': 1,
  '.res': 1,
  '.word': 2,
  '.addr': 2,
  '.dbyt': 2,
  '.faraddr': 3,
  '.dword': 4,
}

/** storage = unit [count] | '.tag' name [count] | struct */
function parseStorage(assembler: Assembler, offset: number): DataType {
  const keyword = assembler.token
  const word = keyword.kind === 'directive' ? keyword.text : ''
  if (!unitSizes[word] && !['.tag', '.struct', '.union'].includes(word)) {
    assembler.unexpected('a storage directive, such as .byte')
  }
  assembler.next()
  if (word === '.struct' || word === '.union') return parseStruct(assembler, keyword, offset)
  const unit = word === '.tag' ? parseStructName(assembler) : integerData(unitSizes[word])
  const count = endsLine(assembler.token) && word !== '.res' ? 1 : parseConstant(assembler, 0, 0xffffff)
  return count === 1 ? unit : arrayOf(unit, count)
}

/** The members of an unnamed struct or union belong to the enclosing scope, and count on from `base`. */
function parseStruct(assembler: Assembler, keyword: Token, base = 0): RecordData {
  const name = optionalName(assembler)
  const isUnion = keyword.text === '.union'
  const start = name ? 0 : base
  const fields: Field[] = []
  let offset = start
  let size = 0
  if (name) enterScope(assembler, 'struct', name)
  parseBody(assembler, keyword, () => {
    const token = optionalName(assembler)
    const symbol = token && assembler.symbols.entry(token.text)
    if (symbol) assembler.define(symbol, offset, token)
    if (assembler.at('directive') && assembler.token.text === '.org') {
      assembler.next()
      offset = parseConstant(assembler, 0, 0xffffff)
      return
    }
    const type = parseStorage(assembler, offset)
    fields.push({ name: token?.text ?? `#${fields.length}`, offset: offset - start, type })
    if (symbol) symbol.size = type.size
    size = isUnion ? Math.max(size, type.size) : size + type.size
    if (!isUnion) offset += type.size
  })
  const record = { kind: isUnion ? 'union' : 'struct', name: name?.text ?? '', size, fields } as const
  assembler.layouts.structs.set(name ? assembler.symbols.scope : keyword, record)
  if (name) leaveScope(assembler, size)
  return record
}

function parseEnum(assembler: Assembler, keyword: Token): void {
  const name = optionalName(assembler)
  const enumerators: Record<string, number> = Object.create(null)
  let value: Value = -1
  if (name) enterScope(assembler, 'enum', name)
  parseBody(assembler, keyword, () => {
    const token = assembler.expect('identifier', 'a name')
    value = assembler.accept('=') ? parseExpression(assembler) : binary('+', value, 1)
    assembler.define(assembler.symbols.entry(token.text), value, token)
    if (typeof value === 'number') enumerators[token.text] = value
  })
  assembler.layouts.enums.push({ kind: 'enum', name: name?.text ?? '', enumerators })
  if (name) leaveScope(assembler)
}

export const scopeDirectives: Record<string, Directive> = {
  '.proc': opening('proc'),
  '.endproc': closing('proc'),
  '.scope': opening('scope'),
  '.endscope': closing('scope'),
  '.struct .union': (assembler, keyword) => void parseStruct(assembler, keyword),
  '.enum': parseEnum,
  '.endstruct .endunion .endenum': (assembler, keyword) =>
    assembler.fail(keyword, `${keyword.text} has no .${keyword.text.slice(4)}`),
}
