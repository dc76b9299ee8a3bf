/**
 * The names in one assembly file: where each is defined, imported and used. It reads the text without assembling it,
 * so both branches of a conditional count, and a file need not be correct or whole.
 */
import { Scanner } from '../asm/scanner.ts'
import { findFeature, type Syntax } from '../asm/syntax.ts'
import type { Token } from '../asm/token.ts'
import { cpus } from '../isa/cpus.ts'
import type { SourceFile } from '../source/source-file.ts'

export interface Definition {
  readonly token: Token
  /** Unique in its file. */
  readonly anchor: string
  readonly isImport: boolean
}

export class NameScope {
  readonly parent: NameScope | undefined
  readonly prefix: string
  readonly names = new Map<string, Definition>()
  readonly children = new Map<string, NameScope>()

  constructor(name = '', parent?: NameScope) {
    this.parent = parent
    this.prefix = parent && name ? `${parent.prefix}${name}::` : (parent?.prefix ?? '')
    if (name) parent?.children.set(name, this)
  }
}

export interface Use {
  readonly scope: NameScope
  /** The scopes that are written before it. An empty name is the file's own. */
  readonly path: readonly string[]
  /** Whether `::` follows it. */
  readonly namesScope: boolean
}

const mnemonics = new Set(
  [...cpus.values()].flatMap(({ name, instructions }) =>
    name.startsWith('65') && name !== '65CE02' ? [...instructions.keys()] : [],
  ),
)
const listsImports = new Set(['.import', '.importzp', '.forceimport', '.global', '.globalzp'])
const listsExports = new Set([
  '.export',
  '.exportzp',
  '.global',
  '.globalzp',
  '.constructor',
  '.destructor',
  '.interruptor',
])
const opensScope = new Set(['.proc', '.scope', '.struct', '.union', '.enum', '.macro', '.mac'])

export class Outline {
  readonly file: SourceFile
  readonly lines: Token[][] = []
  readonly root = new NameScope()
  readonly definitions = new Map<Token, Definition>()
  readonly uses = new Map<Token, Use>()
  /** What each `:+` and `:-` means, as an index of `unnamedLabels`. */
  readonly unnamedUses = new Map<Token, number>()
  readonly unnamedLabels: Definition[] = []
  readonly instructions = new Set<Token>()
  /** With the scope in which each name is exported. */
  readonly exports = new Map<string, NameScope>()
  /** The names after `.include`. */
  readonly includes = new Set<Token>()
  /** The names in `.dbg line`, each with its line. */
  readonly cLines = new Map<Token, number>()
  private readonly anchors = new Map<string, number>()
  private readonly open: { directive: string; outer: NameScope }[] = []
  private readonly syntax: Syntax = {
    features: new Set(),
    ignoreCase: false,
    cheapPrefix: '@',
    atIsOperator: false,
    isKeyword: () => true,
  }
  private scope = this.root
  private cheapScope = new NameScope()

  constructor(file: SourceFile) {
    this.file = file
    const scanner = new Scanner(file, this.syntax)
    let line: Token[] = []
    for (let token = scanner.read(); token; token = scanner.read()) {
      line.push(token)
      if (token.kind !== 'newline') continue
      this.lines.push(line)
      this.readLine(line)
      line = []
    }
  }

  private newDefinition(token: Token, name: string, isImport = false): Definition {
    const count = (this.anchors.get(name) ?? 0) + 1
    this.anchors.set(name, count)
    // `line12` is the anchor of a line.
    const definition = { token, isImport, anchor: count > 1 || /^line\d+$/.test(name) ? `${name}-${count}` : name }
    this.definitions.set(token, definition)
    return definition
  }

  private define(token: Token | undefined, isImport = false, home = this.scope): void {
    if (token?.kind !== 'identifier' && token?.kind !== 'cheap') return
    const scope = token.kind === 'cheap' ? this.cheapScope : home
    const earlier = scope.names.get(token.text)
    const prefix = token.kind === 'cheap' ? scope.prefix.slice(0, -2) : scope.prefix
    const definition = this.newDefinition(token, prefix + token.text, isImport)
    if (!earlier || (earlier.isImport && !isImport)) scope.names.set(token.text, definition)
    if (token.kind === 'identifier' && !isImport) this.cheapScope = new NameScope(definition.anchor, new NameScope())
  }

  /** Gives the index of the first token after the label, if the line has one. */
  private readLabel(line: readonly Token[]): number {
    const [first, second] = line
    if (first.kind === ':') this.unnamedLabels.push(this.newDefinition(first, 'unnamed-label'))
    if (first.kind === ':') return 1
    if (first.kind !== 'identifier' && first.kind !== 'cheap') return 0
    const isMember = /struct|union|enum/.test(this.open.at(-1)?.directive ?? '')
    const inFirstColumn = first.start === 0 || this.file.text[first.start - 1] === '\n'
    const needsNoColon =
      inFirstColumn &&
      this.syntax.features.has('labels_without_colons') &&
      !mnemonics.has(first.text.toLowerCase()) &&
      !this.root.names.has(first.text)
    if (![':', '=', ':='].includes(second.kind) && second.text !== '.set' && !isMember && !needsNoColon) return 0
    this.define(first)
    return second.kind === ':' ? 2 : 1
  }

  private openScope(directive: string, operands: readonly Token[]): void {
    const [name] = operands
    const isMacro = directive.startsWith('.mac')
    const isNamed = name.kind === 'identifier'
    this.define(name, false, isMacro ? this.root : this.scope)
    this.open.push({ directive, outer: this.scope })
    // The members of an unnamed struct or enum belong to the scope around it.
    if (isNamed || directive === '.scope') this.scope = new NameScope(isNamed ? name.text : '', this.scope)
    if (isMacro) for (const parameter of operands.slice(1)) this.define(parameter)
  }

  private readDirective(directive: string, operands: readonly Token[]): void {
    const listed = operands.filter(
      (token, at) => token.kind === 'identifier' && (at === 0 || operands[at - 1].kind === ','),
    )
    const texts = operands.map(({ text }) => text.toLowerCase())
    if (opensScope.has(directive)) this.openScope(directive, operands)
    else if (directive.startsWith('.end') && opensScope.has(`.${directive.slice(4)}`))
      this.scope = this.open.pop()?.outer ?? this.root
    else if (directive === '.define') this.define(operands[0], false, this.root)
    else if (directive === '.include' && operands[0].kind === 'string') this.includes.add(operands[0])
    else if (directive === '.dbg' && texts[0] === 'line' && operands[4]) this.cLines.set(operands[2], operands[4].value)
    else if (directive === '.feature')
      for (const feature of texts.flatMap((text) => findFeature(text) ?? [])) this.syntax.features.add(feature)
    else if (directive === '.linecont') this.syntax.features.add('line_continuations')
    else if (directive === '.localchar') this.syntax.cheapPrefix = operands[0].text
    for (const token of listed) {
      if (listsImports.has(directive)) this.define(token, true)
      if (!listsExports.has(directive)) continue
      this.exports.set(token.text, this.scope)
      const rest = operands.slice(operands.indexOf(token) + 1)
      if (rest[rest[0].kind === ':' ? 2 : 0]?.kind.endsWith('=')) this.define(token)
    }
  }

  private readLine(line: readonly Token[]): void {
    const at = this.readLabel(line)
    const head = line[at]
    if (head.kind === 'directive') this.readDirective(head.text, line.slice(at + 1))
    else if (head.kind === 'identifier' && mnemonics.has(head.text.toLowerCase())) this.instructions.add(head)
    let path: string[] = []
    line.forEach((token, index) => {
      const { kind, text, value } = token
      if (kind === 'unnamed') this.unnamedUses.set(token, this.unnamedLabels.length + (value > 0 ? value - 1 : value))
      if (kind === '::')
        path = [...path, line[index - 1]?.kind === 'identifier' && line[index - 1] !== head ? line[index - 1].text : '']
      if ((kind !== 'identifier' && kind !== 'cheap') || !text || this.instructions.has(token)) return
      const namesScope = line[index + 1].kind === '::' && token !== head
      if (!this.definitions.has(token))
        this.uses.set(token, { scope: kind === 'cheap' ? this.cheapScope : this.scope, path, namesScope })
      if (!namesScope) path = []
    })
  }
}
