/** The map file and the VICE label file, laid out as ld65's are, since other tools read them. */
import { commonAlignment, hex } from '../object/operators.ts'
import type { LinkResult } from './link.ts'

const heading = (title: string) => [`${title}:`, '-'.repeat(title.length + 1)]
const byName = ([a]: readonly [string, unknown], [b]: readonly [string, unknown]) => (a < b ? -1 : +(a > b))

function modules({ binding, layout }: LinkResult): string[] {
  const starts = new Map(layout.segments.map(({ name, runAddress }) => [name, runAddress]))
  return binding.objects.flatMap((object) => [
    `${object.name}:`,
    ...layout.sections
      .filter((placement) => placement.object === object && placement.section.bytes.length > 0)
      .map(({ segment, runAddress, section: { bytes, alignment } }) => {
        const offset = runAddress - (starts.get(segment) ?? 0)
        return `    ${segment.padEnd(17)} Offs=${hex(offset, 6)}  Size=${hex(bytes.length, 6)}  Align=${hex(alignment, 5)}`
      }),
  ])
}

function segments({ layout }: LinkResult): string[] {
  const rows = layout.segments
    .filter(({ size }) => size > 0)
    .sort((a, b) => a.runAddress - b.runAddress)
    .map(({ name, runAddress, size }) => {
      const parts = layout.sections.filter(({ segment }) => segment === name)
      const alignment = parts.reduce((all, { section }) => commonAlignment(all, section.alignment), 1)
      const columns = [runAddress, runAddress + size - 1, size].map((value) => hex(value, 6))
      return [name.padEnd(20), ...columns, hex(alignment, 5)].join('  ')
    })
  return ['Name                   Start     End    Size  Align', '-'.repeat(52), ...rows]
}

function exportRows({ binding }: LinkResult, symbols: readonly [string, { value: number; addressSize: string }][]) {
  const imported = new Set(binding.objects.flatMap(({ imports }) => imports.map(({ name }) => name)))
  const cells = symbols.map(([name, { value, addressSize }]) => {
    const isLabel = binding.definitions.get(name)?.value.kind === 'section'
    const flags = `${imported.has(name) ? 'R' : ' '}${isLabel ? 'L' : 'E'}${addressSize[0].toUpperCase()}`
    return `${name.padEnd(25)} ${hex(value, 6)} ${flags}    `
  })
  return cells.flatMap((cell, index) => (index % 2 ? [] : [(cell + (cells[index + 1] ?? '')).trimEnd()]))
}

export function mapFile(result: LinkResult): string {
  const named = [...result.symbols].sort(byName)
  const parts = [
    [...heading('Modules list'), ...modules(result)],
    [...heading('Segment list'), ...segments(result)],
    [...heading('Exports list by name'), ...exportRows(result, named)],
    [
      ...heading('Exports list by value'),
      ...exportRows(
        result,
        named.toSorted(([, a], [, b]) => a.value - b.value),
      ),
    ],
  ]
  return `${parts.map((lines) => lines.join('\n')).join('\n\n\n')}\n`
}

/** Every label of every section, exported or not, with its run address. */
export function allLabels({ sections }: LinkResult): [name: string, address: number][] {
  return sections.flatMap(({ section, runAddress }) =>
    section.labels.map(({ name, offset, address }): [string, number] => [name, address ?? runAddress + offset]),
  )
}

export function labelFile(result: LinkResult): string {
  const exported = [...result.symbols].map(([name, { value }]): [string, number] => [name, value])
  const lines = [...exported, ...allLabels(result)]
    .filter(([, value]) => value >= 0)
    .sort(byName)
    .map(([name, value]) => `al ${hex(value, 6)} .${name.replace(/[^\w@:?]/g, '_')}\n`)
  return [...new Set(lines)].join('')
}
