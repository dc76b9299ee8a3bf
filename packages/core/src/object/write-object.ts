import { positionOf, type Span } from '../source/source-file.ts'
import { ByteWriter } from './binary-io.ts'
import { cStorages, type DebugInfo, type DebugRange, lineKinds, scopeKinds } from './debug-info.ts'
import type { Export, Expression, ObjectFile, Section } from './object-file.ts'
import {
  binaryCodes,
  CSymbolFlag,
  Fragment,
  hasDebugInfo,
  lineDepthShift,
  Node,
  objectMagic,
  objectVersion,
  type Part,
  parts,
  priorityBits,
  ScopeFlag,
  SymbolFlag,
  unaryCodes,
} from './object-format.ts'
import { addressSizes } from './operators.ts'

export interface ObjectWriteOptions {
  /** How a source's path is recorded. */
  readonly showPath?: (path: string) => string
}

/** Numbers each distinct key in order of first use. */
function indexIn<Key>(table: Map<Key, number>, key: Key): number {
  if (!table.has(key)) table.set(key, table.size)
  return table.get(key) ?? 0
}

class ObjectWriter {
  private readonly out = new ByteWriter()
  private readonly strings = new Map([['', 0]])
  private readonly files = new Map<string, number>()
  private readonly spans = new Map<string, number>()
  private readonly debug: DebugInfo | undefined
  /** Keyed by `line column file`. They come after the lines of the debug information. */
  private readonly lines = new Map<string, number>()
  private readonly imports = new Map<string, number>()
  private readonly object: ObjectFile
  private readonly options: ObjectWriteOptions

  constructor(object: ObjectFile, options: ObjectWriteOptions) {
    this.object = object
    this.options = options
    this.debug = object.debug
    for (const { path } of this.debug?.files ?? []) indexIn(this.files, path)
    for (const { name } of object.imports) indexIn(this.imports, name)
  }

  private name(text: string): void {
    this.out.number(indexIn(this.strings, text))
  }

  /** ld65 counts on there being at least one. */
  private positions(spans: readonly (Span | undefined)[]): void {
    this.out.list(spans.length > 0 ? spans : [undefined], (span) => {
      const { line, column } = span ? positionOf(span) : { line: 0, column: 1 }
      const path = span?.file.path ?? this.object.name
      const file = indexIn(this.files, path)
      this.out.number((this.debug?.lines.length ?? 0) + indexIn(this.lines, `${line} ${column - 1} ${file}`))
    })
  }

  private expression(expression: Expression): void {
    const { out } = this
    switch (expression.kind) {
      case 'number':
        out.byte(Node.number).fixed(4, expression.value)
        break
      case 'import': {
        // The compiler's sections may name what the same object exports. A file must say where that is instead.
        const own = this.imports.has(expression.name)
          ? undefined
          : this.object.exports.find((it) => it.name === expression.name)
        if (own) this.expression(own.value)
        else out.byte(Node.import).number(indexIn(this.imports, expression.name))
        break
      }
      case 'section':
        if (expression.offset !== 0) out.byte(binaryCodes.indexOf('+') + 1)
        out.byte(Node.section).number(expression.section)
        if (expression.offset !== 0) out.byte(Node.number).fixed(4, expression.offset)
        break
      case 'binary':
        out.byte(binaryCodes.indexOf(expression.operator) + 1)
        this.expression(expression.left)
        this.expression(expression.right)
        break
      default:
        out.byte(expression.kind === 'bank' ? Node.bank : unaryCodes[expression.operator])
        this.expression(expression.operand)
        out.byte(Node.none)
    }
  }

  private section({ segment, bytes, alignment, addressSize, gaps, relocations }: Section): void {
    const { out } = this
    const sizeAt = out.length
    out.fixed(4, 0)
    this.name(segment)
    out
      .number(0)
      .number(bytes.length)
      .number(alignment)
      .byte(addressSizes.indexOf(addressSize) + 1)
    const holes = [...gaps, ...relocations].sort((a, b) => a.offset - b.offset)
    let at = 0
    const fragments = [...holes, { offset: bytes.length, size: 0 }].flatMap((hole) => {
      const literal = bytes.subarray(at, hole.offset)
      at = hole.offset + hole.size
      return [...(literal.length > 0 ? [literal] : []), ...(hole.size > 0 ? [hole] : [])]
    })
    out.list(fragments, (fragment: Uint8Array | Section['gaps' | 'relocations'][number]) => {
      if (fragment instanceof Uint8Array) out.byte(Fragment.literal).number(fragment.length).put(fragment)
      else if ('value' in fragment) {
        out.byte((fragment.signed ? Fragment.signedExpression : Fragment.expression) | fragment.size)
        this.expression(fragment.value)
      } else out.byte(Fragment.gap).number(fragment.size)
      this.positions(['span' in fragment ? fragment.span : undefined])
    })
    out.patch(sizeAt, out.length - sizeAt - 4)
  }

  private export({ name, addressSize, value, tables = [], span }: Export): void {
    const { out } = this
    const kind = value.kind === 'number' ? 0 : SymbolFlag.expression | (value.kind === 'section' ? SymbolFlag.label : 0)
    out.number(SymbolFlag.exported | kind | tables.length).byte(addressSizes.indexOf(addressSize) + 1)
    for (const { type, priority } of tables) out.byte((type << priorityBits) | (priority - 1))
    this.name(name)
    if (value.kind === 'number') out.fixed(4, value.value)
    else this.expression(value)
    this.positions([span])
    out.number(0)
  }

  private debugSymbols(): void {
    const { out } = this
    const exports = new Map(this.object.exports.map(({ name }, index) => [name, index]))
    const indexes = (lines: readonly number[]) => out.list(lines, (line) => out.number(line))
    out.list(this.debug?.symbols ?? [], ({ name, addressSize, kind, scope, owner, value, size, defined, used }) => {
      const ofKind = { label: SymbolFlag.label, equate: 0, import: SymbolFlag.imported }[kind]
      const cheap = owner === undefined ? 0 : SymbolFlag.cheap
      const exported = scope === 0 && !cheap && kind !== 'import' ? exports.get(name) : undefined
      const linkage = exported === undefined ? 0 : SymbolFlag.exported
      out.number(SymbolFlag.expression | ofKind | cheap | linkage | (size ? SymbolFlag.hasSize : 0))
      out.byte(addressSizes.indexOf(addressSize) + 1).number(owner ?? scope)
      this.name(name)
      this.expression(value)
      if (size) out.number(size)
      if (kind === 'import') out.number(indexIn(this.imports, name))
      if (exported !== undefined) out.number(exported)
      indexes(defined)
      indexes(used)
    })
    out.list(this.debug?.cSymbols ?? [], ({ name, isFunction, storage, scope, symbol, offset = 0, type }) => {
      const kind = (isFunction ? 0 : CSymbolFlag.variable) | (symbol === undefined ? 0 : CSymbolFlag.hasSymbol)
      out.number(kind | (cStorages.indexOf(storage) << CSymbolFlag.storageShift))
      this.name(name)
      if (symbol !== undefined) out.number(symbol)
      if (storage === 'auto' || storage === 'register') out.number(offset >>> 0)
      this.name(type.replace(/../g, (digits) => String.fromCharCode(Number.parseInt(digits, 16))))
      out.number(scope)
    })
  }

  private ranges(ranges: readonly DebugRange[]): void {
    this.out.list(ranges, (it) => this.out.number(indexIn(this.spans, `${it.section} ${it.offset} ${it.size}`)))
  }

  private scopes(): void {
    const { out } = this
    const scopes = this.debug?.scopes ?? []
    const levelOf = (parent?: number): number => (parent === undefined ? 0 : 1 + levelOf(scopes[parent].parent))
    out.list(scopes, ({ name, kind, parent, size, label, ranges }) => {
      const flags = (size === undefined ? 0 : ScopeFlag.hasSize) | (label === undefined ? 0 : ScopeFlag.hasLabel)
      for (const field of [parent ?? 0, levelOf(parent), flags, scopeKinds.indexOf(kind)]) out.number(field)
      this.name(name)
      for (const field of [size, label]) if (field !== undefined) out.number(field)
      this.ranges(ranges)
    })
  }

  private lineTable(): void {
    const { out } = this
    const described = this.debug?.lines ?? []
    out.number(described.length + this.lines.size)
    for (const { file, line, kind, depth, ranges } of described) {
      for (const field of [line, 0, file, lineKinds.indexOf(kind) | (depth << lineDepthShift)]) out.number(field)
      this.ranges(ranges)
    }
    for (const key of this.lines.keys()) for (const field of [...key.split(' '), 0, 0]) out.number(Number(field))
  }

  write(): Uint8Array {
    const { out, object, options } = this
    // The tables that fill up as other parts are written come after those parts.
    const writers: Record<Part, () => void> = {
      options: () => out.number(0),
      sections: () => out.list(object.sections, (section) => this.section(section)),
      exports: () => out.list(object.exports, (exported) => this.export(exported)),
      assertions: () =>
        out.list(object.assertions, ({ condition, severity, message, span }) => {
          this.expression(condition)
          out.number(severity === 'error' ? 1 : 0)
          this.name(message)
          this.positions([span])
        }),
      debugSymbols: () => this.debugSymbols(),
      imports: () => {
        const declared = new Map(object.imports.map((it) => [it.name, it]))
        out.list([...this.imports.keys()], (name) => {
          const { addressSize = 'absolute', spans = [] } = declared.get(name) ?? {}
          out.byte(addressSizes.indexOf(addressSize) + 1)
          this.name(name)
          this.positions(spans.slice(0, 1))
          this.positions(spans)
        })
      },
      scopes: () => this.scopes(),
      lines: () => this.lineTable(),
      spans: () =>
        out.list([...this.spans.keys()], (key) => {
          const noType = 0
          for (const field of [...key.split(' '), noType]) out.number(Number(field))
        }),
      // A source's time is left as zero, so that builds repeat.
      files: () =>
        out.list(this.files.size > 0 ? [...this.files.keys()] : [object.name], (path) => {
          const { time = 0, size = 0 } = this.debug?.files.find((file) => file.path === path) ?? {}
          this.name(options.showPath?.(path) ?? path)
          out.fixed(4, time).number(size)
        }),
      strings: () => out.list([...this.strings.keys()], (text) => out.string(text)),
    }
    out
      .fixed(4, objectMagic)
      .fixed(2, objectVersion)
      .fixed(2, this.debug ? hasDebugInfo : 0)
    const directory = out.length
    out.put(new Uint8Array(8 * parts.length))
    for (const [part, write] of Object.entries(writers)) {
      const entry = directory + 8 * parts.indexOf(part as Part)
      const start = out.length
      write()
      out.patch(entry, start)
      out.patch(entry + 4, out.length - start)
    }
    return out.finish()
  }
}

/** An object in cc65's `.o` format. Atoms and origins are not kept. */
export function writeObject(object: ObjectFile, options: ObjectWriteOptions = {}): Uint8Array {
  return new ObjectWriter(object, options).write()
}
