import { positionOf, type Span } from '../source/source-file.ts'
import { ByteWriter } from './binary-io.ts'
import type { Export, Expression, ObjectFile, Section } from './object-file.ts'
import {
  binaryCodes,
  Fragment,
  hasDebugInfo,
  Node,
  objectMagic,
  objectVersion,
  type Part,
  parts,
  priorityBits,
  SymbolFlag,
  unaryCodes,
} from './object-format.ts'
import { addressSizes } from './operators.ts'

export interface ObjectWriteOptions {
  /** Keeps the labels that are not exported, as `-g` does. */
  readonly labels?: boolean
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
  /** Keyed by `line column file`. */
  private readonly lines = new Map<string, number>()
  private readonly imports = new Map<string, number>()
  private readonly object: ObjectFile
  private readonly options: ObjectWriteOptions

  constructor(object: ObjectFile, options: ObjectWriteOptions) {
    this.object = object
    this.options = options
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
      this.out.number(indexIn(this.lines, `${line} ${column - 1} ${file}`))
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
    const sections = this.options.labels ? this.object.sections : []
    const labels = sections.flatMap(({ labels, addressSize }, section) =>
      labels.map((it) => ({ ...it, section, addressSize })),
    )
    out.list(labels, ({ name, offset, address, section, addressSize }) => {
      const fileScope = 0
      out
        .number(SymbolFlag.expression | SymbolFlag.label)
        .byte(addressSizes.indexOf(addressSize) + 1)
        .number(fileScope)
      this.name(name)
      this.expression(address === undefined ? { kind: 'section', section, offset } : { kind: 'number', value: address })
      out.number(0).number(0)
    })
    const cSymbols = 0
    out.number(cSymbols)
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
      // One nameless scope for the whole file: parent, level, flags, type, name and spans.
      scopes: () => out.put(Uint8Array.from(options.labels ? [1, 0, 0, 0, 1, 0, 0] : [0])),
      spans: () => out.number(0),
      lines: () =>
        out.list([...this.lines.keys()], (key) => {
          for (const field of [...key.split(' '), 0, 0]) out.number(Number(field))
        }),
      // A file's time and size are left as zero, so that builds repeat.
      files: () =>
        out.list(this.files.size > 0 ? [...this.files.keys()] : [object.name], (path) => {
          this.name(options.showPath?.(path) ?? path)
          out.fixed(4, 0).number(0)
        }),
      strings: () => out.list([...this.strings.keys()], (text) => out.string(text)),
    }
    out
      .fixed(4, objectMagic)
      .fixed(2, objectVersion)
      .fixed(2, options.labels ? hasDebugInfo : 0)
    const directory = out.length
    out.put(new Uint8Array(8 * parts.length))
    for (const [part, write] of Object.entries(writers)) {
      const [entry, start] = [directory + 8 * parts.indexOf(part as Part), out.length]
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
