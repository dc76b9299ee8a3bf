import type { Expression } from '../object/object-file.ts'
import { addressSizes, addressSizeWidths } from '../object/operators.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { asCount, limits } from '../source/limits.ts'
import { suggestion } from '../source/near-name.ts'
import type { SourceFile, Span } from '../source/source-file.ts'
import type { Config, FileRule, FormatRule, MemoryRule, SegmentRule, SymbolRule, TableRule } from './config.ts'
import { abandonEntry, ConfigReader } from './config-reader.ts'

type Read<Value> = (reader: ConfigReader) => Value

interface Draft {
  readonly memory: MemoryRule[]
  readonly segments: SegmentRule[]
  readonly symbols: SymbolRule[]
  readonly tables: TableRule[]
  readonly files: FileRule[]
  readonly formats: FormatRule[]
  startAddress?: Expression
}

const name: Read<string> = (reader) => reader.name()
const symbol: Read<string> = (reader) => reader.symbol()
const flag: Read<boolean> = (reader) => reader.boolean()
const expression: Read<Expression> = (reader) => reader.expression()
const oneOf =
  <const Word extends string>(...words: Word[]): Read<Word> =>
  (reader) =>
    reader.keyword(words)

const format: Read<FileRule['format']> = (reader) => {
  const word = reader.keyword(['bin', 'binary', 'o65', 'atari'])
  return word === 'binary' ? 'bin' : word
}

const tableTypes = ['constructor', 'destructor', 'interruptor']
const tableType: Read<number> = (reader) =>
  /^[0-6]$/.test(reader.text) ? Number(reader.next()) : tableTypes.indexOf(reader.keyword(tableTypes))

/** attributes = ':' {keyword ['='] value [',']}, up to a ';' that is left in hand */
function parseAttributes<Table extends Record<string, Read<unknown>>, Needed extends keyof Table & string>(
  reader: ConfigReader,
  span: Span,
  table: Table,
  ...needed: Needed[]
) {
  const values: Record<string, unknown> = {}
  reader.expect(':')
  while (reader.text !== ';') {
    const keySpan = reader.span
    if (reader.text === '}' || reader.text === '') reader.unexpected("';'")
    const key = reader.keyword(Object.keys(table))
    if (key in values) reader.fail(`'${key}' is given twice`, keySpan)
    reader.accept('=')
    values[key] = table[key](reader)
    reader.accept(',')
  }
  for (const key of needed) if (!(key in values)) reader.fail(`the attribute '${key}' is missing`, span)
  type Values = { [Key in keyof Table]: ReturnType<Table[Key]> }
  return values as Partial<Values> & Pick<Values, Needed>
}

function newName(reader: ConfigReader, earlier: readonly { name: string }[]): { name: string; span: Span } {
  const { span, text } = reader
  if (earlier.some((rule) => rule.name === text)) reader.fail(`'${text}' is defined twice`)
  return { name: reader.name(), span }
}

function parseMemory(reader: ConfigReader, { memory }: Draft): void {
  const head = newName(reader, memory)
  const table = {
    start: expression,
    size: expression,
    type: oneOf('ro', 'rw'),
    file: () => reader.fileName(),
    define: flag,
    fill: flag,
    fillval: expression,
    bank: expression,
  }
  const { fillval, ...given } = parseAttributes(reader, head.span, table, 'start', 'size')
  memory.push({ ...head, type: 'rw', file: '%O', define: false, fill: false, fillValue: fillval, ...given })
}

function parseSegment(reader: ConfigReader, { segments }: Draft): void {
  const head = newName(reader, segments)
  const table = {
    load: name,
    run: name,
    type: oneOf('ro', 'rw', 'bss', 'zp', 'overwrite'),
    define: flag,
    optional: flag,
    align: expression,
    align_load: expression,
    offset: expression,
    start: expression,
    fillval: expression,
  }
  const { fillval: fillValue, align_load: alignLoad, ...given } = parseAttributes(reader, head.span, table, 'load')
  const { align, offset, start, type } = given
  if ([align, offset, start].filter(Boolean).length > 1)
    reader.fail('give only one of align, offset and start', head.span)
  if (type === 'overwrite' && !offset && !start)
    reader.fail('an overwrite segment needs a start or an offset', head.span)
  segments.push({
    ...head,
    run: given.load,
    type: 'ro',
    define: false,
    optional: false,
    fillValue,
    alignLoad,
    ...given,
  })
}

function parseSymbol(reader: ConfigReader, { symbols }: Draft): void {
  const head = newName(reader, symbols)
  // Before cc65 2.14 a symbol was `NAME = value;`, or had `weak = yes` and no type.
  if (reader.accept('=')) {
    symbols.push({ ...head, addressSize: 'absolute', type: 'export', value: reader.expression() })
    return
  }
  const table = { type: oneOf('export', 'import', 'weak'), value: expression, weak: flag }
  const given = parseAttributes(reader, head.span, { ...table, addrsize: oneOf(...addressSizeWidths.keys()) })
  const { value, weak, type = weak ? 'weak' : 'export', addrsize = 'abs' } = given
  const addressSize = addressSizes[(addressSizeWidths.get(addrsize) ?? 2) - 1]
  if (type === 'import' && !value) symbols.push({ ...head, addressSize, type })
  else if (type !== 'import' && value) symbols.push({ ...head, addressSize, type, value })
  else reader.fail(value ? 'an import cannot have a value' : "the attribute 'value' is missing", head.span)
}

function parseFeature(reader: ConfigReader, draft: Draft): void {
  const { span } = reader
  if (reader.keyword(['condes', 'startaddress']) === 'startaddress') {
    draft.startAddress = parseAttributes(reader, span, { default: expression }, 'default').default
    return
  }
  const table = { segment: name, label: name, count: name, import: name, type: tableType }
  const order = oneOf('increasing', 'decreasing')
  const given = parseAttributes(reader, span, { ...table, order }, 'segment', 'label', 'type')
  if (draft.tables.some(({ type }) => type === given.type)) reader.fail('this CONDES type already has a table', span)
  draft.tables.push({ ...given, decreasing: given.order === 'decreasing', span })
}

function parseFile(reader: ConfigReader, { files }: Draft): void {
  const { span } = reader
  files.push({ name: reader.fileName(), span, format: parseAttributes(reader, span, { format }).format ?? 'bin' })
}

const formatAttributes: Record<FileRule['format'], Record<string, Read<string | Expression>>> = {
  bin: {},
  o65: {
    export: symbol,
    import: name,
    type: oneOf('small', 'large'),
    id: expression,
    version: expression,
    os: (reader) =>
      /^[a-z]/i.test(reader.text) ? reader.keyword(['lunix', 'osa65', 'cc65', 'opencbm']) : reader.expression(),
  },
  atari: {
    runad: symbol,
    initad: (reader) => [reader.name(), reader.expect(':'), reader.symbol()].filter(Boolean).join(':'),
  },
}

/** A format's attributes may be repeated. */
function parseFormat(reader: ConfigReader, { formats }: Draft): void {
  const rule = { format: format(reader), attributes: [] as FormatRule['attributes'][number][] }
  const table = formatAttributes[rule.format]
  reader.expect(':')
  while (reader.text !== ';') {
    const key = reader.keyword(Object.keys(table))
    reader.accept('=')
    rule.attributes.push({ name: key, value: table[key](reader) })
    reader.accept(',')
  }
  formats.push(rule)
}

const entryParsers = {
  memory: parseMemory,
  segments: parseSegment,
  symbols: parseSymbol,
  features: parseFeature,
  files: parseFile,
  formats: parseFormat,
}

function recovering(parse: () => void): boolean {
  try {
    parse()
    return true
  } catch (thrown) {
    if (thrown !== abandonEntry) throw thrown
    return false
  }
}

/** block = keyword '{' {entry ';'} '}' */
function parseBlock(reader: ConfigReader, draft: Draft): void {
  const parseEntry = entryParsers[reader.keyword(Object.keys(entryParsers) as (keyof typeof entryParsers)[])]
  reader.expect('{')
  while (reader.text !== '}' && reader.text !== '') {
    if (++reader.entryCount > limits.entries) reader.fail(`a cfg may have ${asCount(limits.entries)} entries`)
    if (reader.errorCount >= limits.errors) reader.fail('too many errors')
    const parsed = recovering(() => {
      parseEntry(reader, draft)
      reader.expect(';')
    })
    if (!parsed) while (!reader.accept(';') && !['}', ''].includes(reader.text)) reader.next()
  }
  reader.expect('}')
}

function checkAreas({ memory, segments, formats }: Draft, diagnostics: Diagnostics): void {
  const areas = new Map(memory.map((area) => [area.name, area]))
  for (const { name, value } of formats.flatMap(({ attributes }) => attributes)) {
    const [area] = String(value).split(':')
    if (name === 'initad' && !areas.has(area)) {
      diagnostics.error(undefined, `initad names no memory area '${area}'${suggestion(area, areas.keys())}`)
    }
  }
  for (const { name, load, run, type, span } of segments) {
    for (const area of new Set([load, run])) {
      if (!areas.has(area))
        diagnostics.error(
          span,
          `there is no memory area '${area}'${diagnostics.wantsAdvice ? suggestion(area, areas.keys()) : ''}`,
        )
    }
    if (areas.get(run)?.type === 'ro' && type !== 'ro' && type !== 'overwrite') {
      diagnostics.error(span, `segment ${name} is written to, so it cannot run in the read-only area ${run}`)
    }
  }
}

/** Reads an ld65 configuration. */
export function parseConfig(file: SourceFile, diagnostics: Diagnostics): Config {
  const errorsBefore = diagnostics.errorCount
  const reader = new ConfigReader(file, diagnostics)
  const draft: Draft = { memory: [], segments: [], symbols: [], tables: [], files: [], formats: [] }
  recovering(() => {
    if (file.problem) reader.fail(file.problem, { file, start: 0, end: 0 })
    while (reader.text !== '') parseBlock(reader, draft)
  })
  if (diagnostics.errorCount === errorsBefore) checkAreas(draft, diagnostics)
  return { ...draft, uses: reader.uses }
}
