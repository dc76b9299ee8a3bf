import { FormatError } from '../formats/format-error.ts'
import { type Files, readSource } from '../source/files.ts'
import { unlessRefused } from '../source/find-file.ts'
import { limits } from '../source/limits.ts'
import type { Span } from '../source/source-file.ts'
import { ByteReader } from './binary-io.ts'
import {
  type CSymbol,
  cStorages,
  type DebugInfo,
  type DebugLine,
  type DebugRange,
  type DebugScope,
  type DebugSymbol,
  lineKinds,
  scopeKinds,
} from './debug-info.ts'
import type {
  AddressSize,
  Assertion,
  Export,
  Expression,
  Import,
  Label,
  ObjectFile,
  Relocation,
  Section,
  UnaryOperator,
} from './object-file.ts'
import {
  binaryCodes,
  CSymbolFlag,
  Fragment,
  hasDebugInfo,
  lineDepthShift,
  maskCodes,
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
import { addressSizes, hex } from './operators.ts'

const unaryOperators = new Map(Object.entries(unaryCodes).map(([name, code]) => [code, name as UnaryOperator]))
const deepestExpression = 2000
const headerSize = 8

export function startsWithMagic(bytes: Uint8Array, magic: number): boolean {
  return [0, 1, 2, 3].every((index) => bytes[index] === ((magic >> (8 * index)) & 0xff))
}

export const isObjectFile = (bytes: Uint8Array) => startsWithMagic(bytes, objectMagic)

/** The span of each line's text, without its indent. */
function lineSpans(sources: Files, path: string): Span[] | undefined {
  const file = unlessRefused(
    () => readSource(sources, path),
    () => undefined,
  )
  let end = -1
  return file?.text.split('\n').map((line) => {
    end += line.length + 1
    return { file, start: end - line.trimStart().length, end }
  })
}

/** What the segments may still take. The members of a library share one. */
export interface Budget {
  bytes: number
}

export const fullBudget = (): Budget => ({ bytes: limits.outputBytes })

class ObjectReader extends ByteReader {
  private strings: string[] = []
  private lines: (Span | undefined)[] = []
  private imports: Import[] = []
  private ranges: DebugRange[] = []
  private readonly budget: Budget

  constructor(name: string, bytes: Uint8Array, budget: Budget) {
    super(name, bytes)
    this.budget = budget
  }

  private part<Item>(part: Part, read: () => Item): Item[] {
    this.at = headerSize + 8 * parts.indexOf(part)
    this.at = this.fixed(4)
    return this.list(read)
  }

  private text(): string {
    return this.strings[this.number()] ?? this.fail('a name is missing')
  }

  private addressSize(): AddressSize {
    return addressSizes[this.byte() - 1] ?? 'absolute'
  }

  private positions(): Span[] {
    return this.list(() => this.lines[this.number()]).filter((span) => span !== undefined)
  }

  private indexes(): number[] {
    return this.list(() => this.number())
  }

  private rangeList(): DebugRange[] {
    return this.indexes().flatMap((index) => this.ranges[index] ?? [])
  }

  private readLines(sources?: Files): Pick<DebugInfo, 'files' | 'lines'> {
    this.ranges = this.part('spans', () => {
      const [section, offset, size] = [this.number(), this.number(), this.number(), this.number()]
      return { section, offset, size }
    })
    const files = this.part('files', () => ({ path: this.text(), time: this.fixed(4), size: this.number() }))
    const lines = this.part('lines', (): DebugLine => {
      const [line, , file, type] = [this.number(), this.number(), this.number(), this.number()]
      return { file, line, kind: lineKinds[type & 3], depth: type >> lineDepthShift, ranges: this.rangeList() }
    })
    const byPath = new Map<string, Span[] | undefined>()
    const texts = files.map(({ path }) => {
      if (sources && !byPath.has(path) && byPath.size < limits.entries) byPath.set(path, lineSpans(sources, path))
      return byPath.get(path)
    })
    this.lines = lines.map(({ file, line }) => texts[file]?.[line - 1])
    return { files, lines }
  }

  private scope(): DebugScope {
    const parent = this.number()
    const level = this.number()
    const flags = this.number()
    const kind = this.number()
    return {
      name: this.text(),
      kind: scopeKinds[kind] ?? 'scope',
      parent: level > 0 ? parent : undefined,
      size: flags & ScopeFlag.hasSize ? this.number() : undefined,
      label: flags & ScopeFlag.hasLabel ? this.number() : undefined,
      ranges: this.rangeList(),
    }
  }

  private expression(depth = 0): Expression {
    const code = this.byte()
    if (depth > deepestExpression) this.fail('an expression is nested too deeply')
    if (code === Node.none) return { kind: 'number', value: 0 }
    if (code === Node.number) return { kind: 'number', value: this.fixed(4) | 0 }
    if (code === Node.section) return { kind: 'section', section: this.number(), offset: 0 }
    if (code === Node.import)
      return { kind: 'import', name: this.imports[this.number()]?.name ?? this.fail('an import is missing') }
    const left = this.expression(depth + 1)
    const operator = binaryCodes[code - 1]
    if (operator) {
      const right = this.expression(depth + 1)
      const isOffset = operator === '+' && left.kind === 'section' && right.kind === 'number'
      return isOffset ? { ...left, offset: left.offset + right.value } : { kind: 'binary', operator, left, right }
    }
    this.byte()
    return this.unary(code, left)
  }

  private unary(code: number, operand: Expression): Expression {
    const apply = (operator: '&' | '*' | '/', left: Expression, value: number): Expression => ({
      kind: 'binary',
      operator,
      left,
      right: { kind: 'number', value },
    })
    const operator = unaryOperators.get(code)
    const mask = maskCodes.get(code)
    if (operator) return { kind: 'unary', operator, operand }
    if (mask) return apply('&', operand, mask)
    if (code === Node.bank) return { kind: 'bank', operand }
    if (code !== Node.swap) this.fail('an expression has an unknown operator')
    // Two copies of a word, side by side, have its swapped bytes in the middle.
    return apply('&', apply('/', apply('*', apply('&', operand, 0xffff), 0x10001), 0x100), 0xffff)
  }

  private section(): Section & { labels: Label[] } {
    this.fixed(4)
    const [segment, , length, alignment] = [this.text(), this.number(), this.number(), this.number()]
    const addressSize = this.addressSize()
    this.budget.bytes -= length
    if (this.budget.bytes < 0 || alignment < 1) this.fail(`segment ${segment} has an impossible size`)
    const bytes = new Uint8Array(length)
    const gaps: { offset: number; size: number }[] = []
    const relocations: Relocation[] = []
    let offset = 0
    this.list(() => {
      const type = this.byte()
      const size = type & Fragment.sizeMask || this.number()
      if (offset + size > length) this.fail(`segment ${segment} is longer than it says`)
      if (type === Fragment.literal) bytes.set(this.take(size), offset)
      else if (type === Fragment.gap) gaps.push({ offset, size })
      else if (size < 1 || size > 4) this.fail('a fragment has an unknown type')
      const value = type & Fragment.sizeMask ? this.expression() : undefined
      const [span] = this.positions()
      const signed = (type & Fragment.signedExpression) !== 0
      if (value) relocations.push({ offset, size: size as Relocation['size'], signed, value, span })
      offset += size
    })
    return { segment, addressSize, alignment, bytes, gaps, relocations, labels: [] }
  }

  private symbolValue(flags: number): [value: Expression, size?: number] {
    const value: Expression =
      flags & SymbolFlag.expression ? this.expression() : { kind: 'number', value: this.fixed(4) | 0 }
    return [value, flags & SymbolFlag.hasSize ? this.number() : undefined]
  }

  private export(): Export {
    const flags = this.number()
    const addressSize = this.addressSize()
    const tables = Array.from(this.take(flags & SymbolFlag.tableCountMask), (entry) => ({
      type: entry >> priorityBits,
      priority: (entry % (1 << priorityBits)) + 1,
    }))
    const [name, [value], [span]] = [this.text(), this.symbolValue(flags), this.positions(), this.positions()]
    return { name, addressSize, value, tables, span }
  }

  /** A label is also given to its section. */
  private debugSymbol(sections: readonly { labels: Label[] }[]): DebugSymbol {
    const flags = this.number()
    const addressSize = this.addressSize()
    const parent = this.number()
    const name = this.text()
    const [value, size] = this.symbolValue(flags)
    if (flags & SymbolFlag.imported) this.number()
    if (flags & SymbolFlag.exported) this.number()
    const kind = flags & SymbolFlag.imported ? 'import' : flags & SymbolFlag.label ? 'label' : 'equate'
    if (kind === 'label' && value.kind === 'section')
      sections[value.section]?.labels.push({ name, offset: value.offset })
    if (kind === 'label' && value.kind === 'number') sections[0]?.labels.push({ name, offset: 0, address: value.value })
    const home = flags & SymbolFlag.cheap ? { scope: 0, owner: parent } : { scope: parent }
    return { name, addressSize, kind, ...home, value, size, defined: this.indexes(), used: this.indexes() }
  }

  private cSymbol(): CSymbol {
    const flags = this.number()
    const storage = cStorages[(flags >> CSymbolFlag.storageShift) % cStorages.length]
    return {
      isFunction: !(flags & CSymbolFlag.variable),
      storage,
      name: this.text(),
      symbol: flags & CSymbolFlag.hasSymbol ? this.number() : undefined,
      offset: storage === 'auto' || storage === 'register' ? this.signedNumber() : undefined,
      type: Array.from(this.text(), (it) => hex(it.charCodeAt(0) & 0xff, 2)).join(''),
      scope: this.number(),
    }
  }

  private assertion(): Assertion {
    const condition = this.expression()
    const action = this.number()
    const message = this.text()
    const [span] = this.positions()
    return { condition, severity: action & 1 ? 'error' : 'warning', message, span }
  }

  read(name: string, sources?: Files): ObjectFile {
    this.at = 4
    const version = this.fixed(2)
    const flags = this.fixed(2)
    if (version !== objectVersion) throw new FormatError(`${name} has object format ${version}, not ${objectVersion}`)
    this.strings = this.part('strings', () => this.string())
    const isDebugged = (flags & hasDebugInfo) !== 0
    const source = sources || isDebugged ? this.readLines(sources) : undefined
    this.imports = this.part('imports', () => {
      const addressSize = this.addressSize()
      const name = this.text()
      const declared = this.positions()
      const used = this.positions()
      return { name, addressSize, spans: used.length > 0 ? used : declared }
    })
    const sections = this.part('sections', () => this.section())
    const symbols = this.part('debugSymbols', () => this.debugSymbol(sections))
    const cSymbols = isDebugged ? this.list(() => this.cSymbol()) : []
    const debug =
      source && isDebugged
        ? { ...source, symbols, cSymbols, scopes: this.part('scopes', () => this.scope()) }
        : undefined
    const exports = this.part('exports', () => this.export())
    return {
      name,
      sections,
      imports: this.imports,
      exports,
      debug,
      assertions: this.part('assertions', () => this.assertion()),
    }
  }
}

/** Reads cc65's `.o` format. Given `sources`, it looks there for the lines that messages should show. */
export function readObject(name: string, bytes: Uint8Array, sources?: Files, budget = fullBudget()): ObjectFile {
  if (!isObjectFile(bytes)) throw new FormatError(`${name} is not an object file`)
  return new ObjectReader(name, bytes, budget).read(name, sources)
}
