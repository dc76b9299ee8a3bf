/** An assembled section's routines, lines and variables. */
import type { SourceType } from '../ir/source-names.ts'
import { opcodes } from '../isa/opcodes.ts'
import type { PlacedSection } from '../link/relocate.ts'
import type { AtomEntry, Point } from './debug-map.ts'
import type { Tables } from './tables.ts'

const byte: SourceType = { kind: 'unsigned', name: '.byte', size: 1 }
const word: SourceType = { kind: 'unsigned', name: '.word', size: 2 }

const isOwnName = ({ name }: { name: string }) => !/[@#]/.test(name)
const startsOf = ({ section }: PlacedSection) => section.instructions?.filter((_, index) => index % 2 === 0) ?? []

/** A routine starts at the first label, at each that is exported or called, and at each that nothing here leads to. */
function routinesOf(placed: PlacedSection, exported: ReadonlySet<number>): AtomEntry['names'] {
  const { section, bytes, runAddress } = placed
  const called = new Set<number>()
  const reached = new Set<number>()
  const base = section.origin ?? runAddress
  for (const [index, at] of startsOf(placed).entries()) {
    const { mnemonic, mode } = opcodes[bytes[at]]
    const target = (bytes[at + 1] | (bytes[at + 2] << 8)) - base
    if (mode === 'relative') reached.add(at + 2 + ((bytes[at + 1] << 24) >> 24))
    if (mode === 'absolute' && mnemonic[0] === 'j') (mnemonic === 'jsr' ? called : reached).add(target)
    if (!['jmp', 'rts', 'rti'].includes(mnemonic)) reached.add(section.instructions?.[2 * index + 1] ?? -1)
  }
  return section.labels
    .filter(isOwnName)
    .filter(
      ({ offset }, index) =>
        index === 0 || exported.has(runAddress + offset) || called.has(offset) || !reached.has(offset),
    )
    .map(({ name, offset }) => ({ name, offset }))
}

export function describeAssembly(placed: PlacedSection, exported: ReadonlySet<number>, tables: Tables): AtomEntry {
  const names = routinesOf(placed, exported)
  const starts = startsOf(placed)
  const { files = [], starts: written = [] } = placed.section.instructionSources ?? {}
  const spans = written.map((start, index) => ({ file: files[index], start, end: start }))
  const points = spans.map((span, index): Point => {
    const offset = starts[index]
    const title = names.findLast((it) => it.offset <= offset)?.name ?? placed.segment
    const isNewLine = spans[index - 1]?.start !== span.start || spans[index - 1].file !== span.file
    return { offset, sites: [tables.site(title, span)], stop: isNewLine || undefined }
  })
  return { size: placed.bytes.length, names, points, language: 'assembly' }
}

/** Each label that is not on an instruction, with the bytes up to the next label or instruction. */
export function assemblyVariables(placed: PlacedSection): { name: string; address: number; type: SourceType }[] {
  const { section, bytes, runAddress } = placed
  const labels = section.labels.filter(isOwnName)
  const starts = new Set(startsOf(placed))
  const ends = [...starts, ...labels.map(({ offset }) => offset), bytes.length].sort((a, b) => a - b)
  return labels.flatMap(({ name, offset }) => {
    const size = (ends.find((end) => end > offset) ?? offset) - offset
    if (size === 0 || starts.has(offset)) return []
    const type = [byte, word][size - 1] ?? { kind: 'array', name: `.byte[${size}]`, size, element: byte }
    return { name, address: runAddress + offset, type }
  })
}
