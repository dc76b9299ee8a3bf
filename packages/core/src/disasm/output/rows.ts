/** A disassembly as rows. Source text, the web page and the dev panel are all views of them. */
import type { Analysis } from '../analysis/analyse.ts'
import { findData } from '../analysis/find-data.ts'
import { Flag, isWide } from '../analysis/flags.ts'
import type { Named, UseKind } from '../analysis/references.ts'
import { addressIn, type Region } from '../analysis/regions.ts'
import type { Instruction } from '../analysis/trace.ts'
import type { Format, LongComment } from '../project/annotations.ts'
import { instructionStatement } from './code.ts'
import { cycleCount } from './cycles.ts'
import { byteParts, dataParts, type Part } from './data.ts'
import { assignNames } from './names.ts'
import { naturalSize, numberText, Operands } from './operands.ts'
import { hexNumber, type Statement, type Syntax } from './syntaxes.ts'

export interface Row {
  /** Of the bytes that it makes, or stands before. Absent above the first. */
  readonly offset?: number
  readonly length?: number
  readonly address?: number
  /** A `remark` is a comment on a line of its own. A `note` is one that is left out of the source. */
  readonly kind: 'code' | 'data' | 'directive' | 'equate' | 'remark' | 'note' | 'blank'
  readonly label?: string
  /** As the user would type the label: `@loop`, `score?`. Absent for an automatic one. */
  readonly userLabel?: string
  readonly operation?: string
  readonly operand?: string
  readonly comment?: string
  /** The part of `comment` that the user wrote. */
  readonly userComment?: string
  /** What the operand names. Each label and symbol has a number, which the row that defines it has as its `id`. */
  readonly target?: number
  readonly id?: number
  readonly uses?: readonly { readonly from: number; readonly kind: UseKind }[]
}

export interface RowOptions {
  readonly syntax: Syntax
  readonly bytesPerLine: number
  readonly cycles: boolean
}

const oneLine = (text: string) => text.replace(/\p{Cc}|[\u2028\u2029]/gu, ' ')

function wrapped({ text, width, isBoxed }: LongComment): string[] {
  const room = width - (isBoxed ? 5 : 1)
  const pattern = new RegExp(`.{1,${room}}(?= |$) ?|.{${room}}|^$`, 'gu')
  const lines = text
    .split(/\r\n?|\n/)
    .flatMap((it) => oneLine(it).match(pattern) ?? [])
    .map((it) => it.trimEnd())
  const rule = '*'.repeat(width - 1)
  return isBoxed ? [rule, ...lines.map((it) => (it === '*' ? rule : `* ${it.padEnd(room)} *`)), rule] : lines
}

/** The load address of a file that starts with it. */
export function prgAddress({ bytes, regions, layout, references }: Analysis): number | undefined {
  const isHeader = bytes.length > 2 && layout.starts[1] === 0 && !layout.instructions[0] && layout.starts[2] === 2
  const address = bytes[0] + 256 * bytes[1]
  const isPlain =
    isHeader &&
    !references.labels.has(0) &&
    !references.operands.has(0) &&
    regions.at(0).end === 2 &&
    !regions.at(2).parent?.parent
  return isPlain && address >= 2 && regions.addressOf(2) === address && !regions.at(2).isRelative ? address : undefined
}

class Writer {
  readonly rows: Row[] = []
  private readonly analysis: Analysis
  private readonly options: RowOptions
  private readonly operands: Operands
  private readonly ids = new Map<Named, number>()
  private offset = 0
  /** The 65816's register widths as the assembler believes them to be. */
  private widths = 'none'

  constructor(analysis: Analysis, options: RowOptions) {
    this.analysis = analysis
    this.options = options
    this.operands = new Operands(
      options.syntax,
      assignNames(analysis.references, analysis.bytes.length, options.syntax),
    )
  }

  write(): Row[] {
    const { annotations, references, regions } = this.analysis
    const { syntax } = this.options
    this.region(regions.root)
    const statements = [...this.operands.encodings].flatMap((it) => syntax.encoding(it)?.define ?? [])
    const symbols = references.symbols.toSorted(
      (a, b) => +!a.definition?.isConstant - +!b.definition?.isConstant || a.value - b.value,
    )
    const directive = ([operation, operand]: Statement): Row => ({ kind: 'directive', operation, operand })
    const header = annotations.longComments.get(-1)
    const groups: Row[][] = [
      (header ? wrapped(header) : []).map((comment) => ({ kind: 'remark', comment })),
      [...syntax.cpu(annotations.cpu, annotations.undocumented), ...statements].map(directive),
      symbols.map((it) => ({ ...this.definition(it), operation: syntax.equate })),
    ]
    return [...groups.flatMap((rows): Row[] => (rows.length > 0 ? [...rows, { kind: 'blank' }] : [])), ...this.rows]
  }

  private idOf(named: Named): number {
    if (!this.ids.has(named)) this.ids.set(named, this.ids.size)
    return this.ids.get(named) as number
  }

  private defining(named: Named | undefined): Partial<Row> {
    const { user } = named ?? {}
    const userLabel = user && `${user.scope === 'shared' ? '@' : ''}${user.name}${user.isGuess ? '?' : ''}`
    return named ? { label: this.operands.nameOf(named), id: this.idOf(named), uses: named.uses, userLabel } : {}
  }

  private definition(named: Named): Row {
    const { value, definition } = named
    return {
      kind: 'equate',
      ...this.defining(named),
      operand: numberText(value, naturalSize(value), definition?.style),
      comment: oneLine(definition?.comment ?? ''),
    }
  }

  private say(...statements: readonly Statement[]): void {
    for (const [operation, operand] of statements)
      this.rows.push({ kind: 'directive', offset: this.offset, operation, operand })
  }

  private region(region: Region): void {
    const { syntax } = this.options
    const isRoot = !region.parent
    for (const child of [...region.children, undefined]) {
      const end = child?.offset ?? region.end
      const resumes = this.offset < end || (child && (child.isRelative || child.preLabel))
      if (resumes && !syntax.close && (isRoot || this.offset > region.offset))
        this.say(syntax.open(hexNumber(addressIn(region, this.offset) ?? 0, 4)))
      if (isRoot && this.offset === 0 && syntax.close) this.say(['*', `= ${hexNumber(this.plainStart ?? 0, 4)}`])
      while (this.offset < end) this.item(end)
      if (!child) return
      const isSpelt = this.open(child)
      this.region(child)
      if (isSpelt && syntax.close) this.say([syntax.close])
    }
  }

  /** Where the file starts, if all its addresses simply follow on from there. */
  private get plainStart(): number | undefined {
    const { regions, bytes } = this.analysis
    const prg = prgAddress(this.analysis)
    const start = prg === undefined ? regions.addressOf(0) : prg - 2
    const isOne = regions.all.length === (prg === undefined ? 1 : 2) && regions.all.at(-1)?.end === bytes.length
    return isOne && start !== undefined && start + bytes.length <= 0x10000 ? start : undefined
  }

  /** False if nothing had to be said. */
  private open(region: Region): boolean {
    const { syntax } = this.options
    const { offset, address = 0, parent } = region
    const preLabel = this.analysis.references.preLabels.get(region)
    if (preLabel) this.rows.push({ kind: 'directive', offset, ...this.defining(preLabel) })
    if (syntax.close && this.plainStart !== undefined) return false
    // The linker is told too, so that the hot patcher finds the code where it really is.
    if (syntax.name === 'ca65' && offset <= 2 && !parent?.parent && prgAddress(this.analysis) !== undefined) {
      this.say(['.segment', offset === 0 ? '"LOADADDR"' : '"CODE"'])
      if (offset === 0) return false
    }
    const outer = region.isRelative && region.address !== undefined && parent ? addressIn(parent, offset) : undefined
    const distance = (address & syntax.addressMask) - ((outer ?? 0) & syntax.addressMask)
    this.say(
      syntax.open(
        outer === undefined
          ? hexNumber(distance, 4)
          : `*${distance < 0 ? '-' : '+'}${hexNumber(Math.abs(distance), 4)}`,
      ),
    )
    return true
  }

  /** Writes the item at the present offset, or all the data from there that has no format. */
  private item(limit: number): void {
    const { bytes, layout, annotations, references } = this.analysis
    const { offset } = this
    const instruction = layout.instructions[offset]
    const format = layout.formats.get(offset)
    this.introduce()
    if (instruction) this.instruction(instruction)
    else if (format) this.data(format)
    else {
      const tables = [
        layout.formats,
        references.labels,
        references.variables,
        annotations.comments,
        annotations.longComments,
        annotations.notes,
        annotations.pictures,
      ]
      let end = offset + 1
      while (end < limit && !layout.instructions[end] && !tables.some((it) => it.has(end))) end++
      const plainTo = (stop: number) => stop > this.offset && this.data({ kind: 'dense', length: stop - this.offset })
      for (const [at, found] of findData(bytes.subarray(offset, end), annotations)) {
        plainTo(offset + at)
        this.data(found)
      }
      plainTo(end)
    }
  }

  private introduce(): void {
    const { annotations, references } = this.analysis
    const { offset } = this
    const long = annotations.longComments.get(offset)
    const note = annotations.notes.get(offset)
    for (const comment of note ? wrapped({ text: note, width: 80, isBoxed: false }) : [])
      this.rows.push({ kind: 'note', offset, comment })
    for (const comment of long ? wrapped(long) : []) this.rows.push({ kind: 'remark', offset, comment })
    for (const variable of references.variables.get(offset) ?? []) {
      const row = this.definition(variable)
      const [label, operation, operand] = this.options.syntax.variable(row.label as string, row.operand as string)
      this.rows.push({ ...row, offset, label, operation, operand })
    }
  }

  /** What the first row of an item has besides its statement. */
  private annotation(remark: string | undefined): Partial<Row> {
    const { annotations, references } = this.analysis
    const reference = references.operands.get(this.offset)
    const userComment = annotations.comments.get(this.offset)
    const comment = remark && userComment ? `${remark}  ${userComment}` : (remark ?? userComment)
    const own = { comment: comment && oneLine(comment), userComment, target: reference && this.idOf(reference.to) }
    return Object.assign(own, this.defining(references.labels.get(this.offset)))
  }

  private add(kind: Row['kind'], parts: readonly Part[], remark?: string): void {
    const { regions } = this.analysis
    const start = this.offset
    this.say(...this.operands.takeStatements())
    for (const [[operation, operand], length] of parts) {
      const { offset } = this
      const row: Row = { kind, offset, length, address: regions.addressOf(offset), operation, operand }
      this.rows.push(offset === start ? Object.assign(row, this.annotation(remark)) : row)
      this.offset += length
    }
  }

  private data(format: Format): void {
    const { analysis, operands, offset } = this
    this.add('data', dataParts(offset, format, analysis, operands, this.options.bytesPerLine))
  }

  private instruction(instruction: Instruction): void {
    const { analysis, operands, offset } = this
    const { bytes, layout, annotations } = analysis
    const { size, decoded, flags, continues } = instruction
    const { syntax, cycles } = this.options
    if (annotations.cpu === '65816') {
      const widths = [isWide(flags, Flag.M), isWide(flags, Flag.X)] as const
      if (`${widths}` !== this.widths) this.say(...syntax.widths(...widths))
      // Merlin follows `rep` and `sep` by itself, but not the emulation flag.
      const isFollowed =
        syntax.name === 'merlin32' && /^(rep|sep)$/.test(decoded.mnemonic) && instruction.operand & (Flag.M | Flag.X)
      this.widths = isFollowed ? 'none' : `${widths}`
    }
    let length = 1
    while (length < size && layout.starts[offset + length] === offset) length++
    const statement = length === size ? instructionStatement(instruction, analysis, operands) : undefined
    const count = cycles ? cycleCount(instruction, bytes[offset], annotations.cpu) : undefined
    const remark = statement
      ? count
      : [count, decoded.mnemonic + (length < size ? ', over what follows' : '')].filter(Boolean).join('  ')
    this.add(
      'code',
      statement ? [[statement, size]] : byteParts(bytes.subarray(offset, offset + length), size, operands),
      remark,
    )
    if (!continues && length === size) this.rows.push({ kind: 'blank', offset: this.offset })
  }
}

export function rowsOf(analysis: Analysis, options: RowOptions): Row[] {
  return new Writer(analysis, options).write()
}
