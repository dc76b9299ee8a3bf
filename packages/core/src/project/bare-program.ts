/** A program with no `main` and no cfg, for a computer with BASIC. It is given what it lacks of a load address and a BASIC line. */

import type { Config, SegmentRule } from '../link/config.ts'
import { isLibrary } from '../link/select.ts'
import type { Export, ObjectFile, Section } from '../object/object-file.ts'
import { hex } from '../object/operators.ts'
import { assembleLoader, type BuildContext } from './loaders.ts'
import type { LinkJob } from './toolchain.ts'

/** A line that is `SYS` and four digits, and the end of the program. */
const basicLineSize = 12
const sysToken = 0x9e
const headerSegments = ['LOADADDR', 'EXEHDR']
const codeSegments = ['STARTUP', 'CODE']
const dataSegments = ['ZEROPAGE', 'RODATA', 'DATA', 'BSS']

const wordAt = ({ bytes }: Section, offset: number) => bytes[offset] | (bytes[offset + 1] << 8)

/** A link to the next line, which reads as zero if the linker is to fill it in, a line number, then SYS. */
function hasBasicLine(section: Section, offset: number, basicStart: number): boolean {
  return section.bytes[offset + 4] === sysToken && [0, basicStart >> 8].includes(section.bytes[offset + 1])
}

/** The address that a section's first two bytes give, if they are the start of a PRG. */
function leadingLoadAddress(section: Section, basicStart: number): number | undefined {
  const word = wordAt(section, 0)
  if (hasBasicLine(section, 2, basicStart) && (word === basicStart || word === 0)) return basicStart
  return section.origin !== undefined && word === section.origin + 2 ? word : undefined
}

/** The cfg's segments with the program's own added, those of `leading` first, and each `.org` honoured. */
function arrangeSegments(config: Config, sections: readonly Section[], leading: readonly string[]): SegmentRule[] {
  const rules = new Map(config.segments.map((rule) => [rule.name, rule]))
  for (const { segment, addressSize } of sections) {
    const model = rules.get(addressSize === 'zeroPage' ? 'ZEROPAGE' : 'DATA')
    if (model && !rules.has(segment)) rules.set(segment, { ...model, name: segment })
  }
  const rank = ({ name, type }: SegmentRule) =>
    leading.includes(name) ? leading.indexOf(name) : type === 'bss' ? 9 : 8
  return [...rules.values()]
    .sort((a, b) => rank(a) - rank(b))
    .map((rule) => {
      const origin = sections.find(({ segment }) => segment === rule.name)?.origin
      return origin === undefined || rule.load !== 'MAIN' || rule.type === 'bss'
        ? rule
        : { ...rule, start: { kind: 'number', value: origin } }
    })
}

/** The job's cfg is the platform's for assembly. The entry's object comes first. */
export function arrangeBareProgram(context: BuildContext, basicStart: number, job: LinkJob): LinkJob | undefined {
  const { inputs, config, options } = job
  const objects = inputs.flatMap((input) => (isLibrary(input) ? [] : [input]))
  const afterBasicLine = basicStart + basicLineSize
  const sections = objects.flatMap((object) => object.sections).filter(({ bytes }) => bytes.length > 0)
  const inSegment = (name: string) => sections.find(({ segment }) => segment === name)
  const code = sections.filter(({ segment }) => ![...headerSegments, ...dataSegments].includes(segment))
  const first =
    code.find(
      (section) => hasBasicLine(section, 0, basicStart) || leadingLoadAddress(section, basicStart) === basicStart,
    ) ??
    codeSegments.map(inSegment).find(Boolean) ??
    code[0]
  if (!first) {
    context.diagnostics.error(undefined, `${objects[0].name} has no code, and the program has no main`)
    return undefined
  }
  const ownLoadAddress = inSegment('LOADADDR')
  const opening = inSegment('EXEHDR') ?? first
  const embedded = ownLoadAddress ? undefined : leadingLoadAddress(opening, basicStart)
  const hasOwnStart = opening !== first || hasBasicLine(first, 0, basicStart) || embedded !== undefined
  const isTooLow = first.origin !== undefined && first.origin < afterBasicLine
  let startAddress = (hasOwnStart || isTooLow ? opening.origin : undefined) ?? basicStart
  if (ownLoadAddress) startAddress = wordAt(ownLoadAddress, 0) || startAddress
  else if (embedded !== undefined) startAddress = embedded - 2
  if (isTooLow && !hasOwnStart) {
    context.diagnostics.warning(
      first.span,
      `there is no room for a BASIC line before $${hex(startAddress)}; start the program with SYS ${startAddress}`,
    )
  }

  const needsLine = !hasOwnStart && !isTooLow && startAddress === basicStart
  const header = assembleLoader(context, 'basic-header.s', {
    LOAD_ADDRESS: +(!ownLoadAddress && embedded === undefined),
    SYS_DIGITS: needsLine ? String(first.origin ?? Math.max(afterBasicLine, first.alignment)).length : 0,
  })
  const withEntry = (object: ObjectFile): ObjectFile => {
    const section = object.sections.indexOf(first)
    const entry: Export = { name: '__ENTRY__', addressSize: 'absolute', value: { kind: 'section', section, offset: 0 } }
    return section < 0 ? object : { ...object, exports: [...object.exports, entry] }
  }
  const segments = arrangeSegments(config, sections, [...headerSegments, first.segment])
  return (
    header && {
      inputs: [header, ...objects.map(withEntry), ...inputs.filter(isLibrary)],
      config: { ...config, segments, symbols: config.symbols.filter(({ type }) => type !== 'import') },
      options: { ...options, startAddress },
    }
  )
}
