/** Rows as an assembler's source, and the files that go with it. */
import type { Analysis } from '../analysis/analyse.ts'
import { prgAddress, type Row } from './rows.ts'
import { hexNumber, type Syntax } from './syntaxes.ts'

/** Which labels get a line of their own. */
export const labelPlacements = ['none', 'long', 'all'] as const
export type LabelPlacement = (typeof labelPlacements)[number]

const operationColumn = 12
const operandColumn = 20
const commentColumn = 40

/** `mark` may dress the label, the operand and the comment, after the columns have been measured. */
export function linesOf(
  row: Row,
  syntax: Syntax,
  placement: LabelPlacement,
  mark = (text: string, _part: keyof Row) => text,
): string[] {
  const { kind, label = '', operation, operand, comment } = row
  if (kind === 'remark' || kind === 'note') return [mark(`${syntax.comment}${comment}`, 'comment')]
  const head = label && kind !== 'equate' ? label + syntax.labelEnd : label
  const isAlone =
    head &&
    operation &&
    kind !== 'equate' &&
    (placement === 'all' || (placement === 'long' && head.length >= operationColumn))
  let line = ''
  let width = 0
  const put = (column: number, text: string | undefined, part: keyof Row) => {
    if (!text) return
    const gap = column === 0 ? 0 : Math.max(1, column - width)
    line += ' '.repeat(gap) + mark(text, part)
    width += gap + text.length
  }
  if (!isAlone) put(0, head, 'label')
  put(operationColumn, operation, 'operation')
  put(operandColumn, operand, 'operand')
  put(commentColumn, comment && `;${comment}`, 'comment')
  return isAlone ? [mark(head, 'label'), line] : [line]
}

export function sourceText(rows: readonly Row[], syntax: Syntax, placement: LabelPlacement, fileName: string): string {
  const shown = fileName.replace(/\p{Cc}/gu, '')
  const lines = rows.flatMap((row) => (row.kind === 'note' ? [] : linesOf(row, syntax, placement)))
  return `${syntax.comment} ${syntax.command(shown, shown.replace(/\.\w+$/, ''))}\n${lines.join('\n').trimEnd()}\n`
}

/** For ca65's source. `.org` gives the addresses, and the linker has only to put the bytes in one file. */
export function linkerConfig(analysis: Analysis): string {
  const prg = prgAddress(analysis)
  const start = prg ?? analysis.regions.addressOf(0) ?? 0
  const size = Math.max(0x10000 - (start & 0xffff), analysis.bytes.length)
  const header =
    prg === undefined
      ? []
      : [[`LOADADDR: file = %O, start = ${hexNumber(prg - 2, 4)}, size = 2`, 'LOADADDR: load = LOADADDR, type = ro']]
  const entries = [
    ...header,
    [`MAIN: file = %O, start = ${hexNumber(start, 4)}, size = ${hexNumber(size, 4)}`, 'CODE: load = MAIN, type = rw'],
  ]
  return ['MEMORY', 'SEGMENTS']
    .map((name, column) => `${name} {\n${entries.map((it) => `    ${it[column]};\n`).join('')}}\n`)
    .join('')
}

/** The files that the source includes, by their paths from its folder. */
export function includedFiles({ bytes, layout }: Analysis): { path: string; bytes: Uint8Array }[] {
  return [...layout.formats]
    .filter(([, { kind }]) => kind === 'include')
    .map(([offset, { path = '', length }]) => ({ path, bytes: bytes.subarray(offset, offset + length) }))
}

/** As VICE's `ll` command loads them. */
export function viceLabels(rows: readonly Row[]): string {
  const taken = new Set<string>()
  const lines = rows.flatMap(({ label, address }) => {
    if (!label || address === undefined || address > 0xffff) return []
    const name = label.replace(/^\W/, '')
    const digits = address.toString(16).padStart(4, '0')
    const unique = taken.has(name) ? `${name}_${digits}` : name
    taken.add(name)
    return `al C:${digits} .${unique}\n`
  })
  return lines.join('')
}
