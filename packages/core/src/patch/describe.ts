/** Turns a link into an image. This is the half of patching that runs beside the toolchain. */

import type { LoadImage } from '../containers/container.ts'
import { isUninitialised } from '../link/config.ts'
import { Evaluator } from '../link/evaluate.ts'
import type { Segment } from '../link/layout.ts'
import type { LinkResult } from '../link/link.ts'
import type { PlacedSection } from '../link/relocate.ts'
import type { Expression, ObjectFile, Relocation, Section } from '../object/object-file.ts'
import type { Outline } from '../object/outline.ts'
import { hookName } from '../opt/entry-points.ts'
import { gather } from '../source/lists.ts'
import { contains } from '../source/ranges.ts'
import { detailsOf, textOf, usesIn } from './describe-atom.ts'
import { type Addresses, evaluate, isPlace, type Place } from './formula.ts'
import type { Fixup, Formula, Image, ImageAtom, Space } from './image.ts'

const ordinary = new Set(['STARTUP', 'LOWCODE', 'CODE', 'RODATA', 'DATA', 'INIT', 'BSS', 'ZEROPAGE'])
const startup = new Set(['LOADADDR', 'EXEHDR', 'ONCE'])
const memorySize = 0x10000
const heapStart: Formula = ['+', ['$', '__BSS_RUN__'], ['$', '__BSS_SIZE__']]

/** In the place of a section that is never in memory. */
const absent: Omit<ImageAtom, 'name'> = {
  title: "the file's header",
  kind: 'scratch',
  space: { name: '', kind: 'ram' },
  segment: '',
  placement: 'fixed',
  address: 0,
  size: 0,
  alignment: 1,
  zeroPage: false,
  bytes: '',
  fixups: [],
  marks: [],
}

const displaced = ([, atom, offset, anchor]: Place, by: number): Place =>
  anchor === undefined ? ['@', atom, offset + by] : ['@', atom, offset + by, anchor]

/** An earlier link of the same program, and its image. */
export interface Described {
  readonly link: LoadImage
  readonly image: Image
}

/** Whether every formula of one link is the same in the other: only compiled atoms may differ, and only in content. */
function numbersAlike(a: LinkResult, b: LinkResult): boolean {
  const isTable = ({ name }: ObjectFile) => a.binding.config.tables.some(({ label }) => label === name)
  return (
    a.binding.config === b.binding.config &&
    a.sections.length === b.sections.length &&
    a.binding.objects.length === b.binding.objects.length &&
    a.binding.objects.every(
      (object, index) => object === b.binding.objects[index] || isTable(object) || object.sections[0]?.atom,
    ) &&
    a.sections.every(({ section }, index) => {
      const other = b.sections[index].section
      return (
        section.atom?.name === other.atom?.name &&
        section.segment === other.segment &&
        (section.atom || section.bytes.length === other.bytes.length)
      )
    })
  )
}

const namesUsed = new WeakMap<Outline, ReadonlySet<string>>()

function namesIn(outline: Outline): ReadonlySet<string> {
  const known = namesUsed.get(outline)
  if (known) return known
  const steps = gather(outline.routines, (routine) => routine.steps)
  const names = new Set([...gather(steps, (step) => step.names), ...gather(steps, (step) => step.others)])
  namesUsed.set(outline, names)
  return names
}

/** The symbols that C names and assembly defines. */
function exportsFor(outlines: readonly Outline[], named: (name: string) => Formula | undefined): Image['exports'] {
  const exports: Record<string, Formula> = {}
  for (const outline of outlines) {
    for (const name of namesIn(outline)) {
      const value = named(name)
      if (value !== undefined) exports[name] = value
    }
  }
  return exports
}

/** With `earlier`, what has not changed is taken from there. */
export function describe(link: LoadImage, earlier?: Described): Image {
  const { binding, layout, sections, symbols } = link
  const { platform, romBanks: banks } = link
  const { config, definitions } = binding
  const segments = new Map(layout.segments.map((segment) => [segment.name, segment]))
  const areaOf = (name: string | undefined) => layout.areas.find((area) => area.name === name)
  const indexes = new Map(sections.map(({ section }, index) => [section, index]))
  /** An area that is larger than memory only lays out a file, as that of a GEOS application does. */
  const isFile = (name: string | undefined) => (areaOf(name)?.size ?? 0) > memorySize
  const copied = layout.segments.filter(
    ({ rule, size }) => rule.load !== rule.run && !isUninitialised(rule) && size > 0 && !isFile(rule.load),
  )
  const mainFile = areaOf(segments.get('CODE')?.rule.load)?.rule.file

  const linked = new Evaluator(binding, {
    symbols: layout.symbols,
    runAddress: (section) => sections[indexes.get(section) ?? -1]?.runAddress,
    bank: (section) => areaOf(segments.get(section.segment)?.rule.run)?.bank,
  })

  const cold: Addresses = {
    symbols: Object.fromEntries(layout.symbols),
    place: ([, atom, offset]) => sections[atom]?.runAddress + offset,
  }

  const formulaOf = (expression: Expression, object?: ObjectFile): Formula => {
    switch (expression.kind) {
      case 'number':
        return expression.value
      case 'section': {
        const index = indexes.get(object?.sections[expression.section] as Section) ?? -1
        const { offset, anchor } = expression
        return anchor === undefined ? ['@', index, offset] : ['@', index, offset, anchor]
      }
      case 'import': {
        const definition = definitions.get(expression.name)
        const copy = copied.findIndex(({ name }) => expression.name === `__${name}_LOAD__`)
        if (definition) {
          const { value, place, object: home } = definition
          const unfixed = place && formulaOf(place, home)
          const isWhereItRuns = unfixed !== undefined && evaluate(unfixed, cold) === linked.value(value, home)
          return isWhereItRuns ? unfixed : formulaOf(value, home)
        }
        return copy < 0 ? ['$', expression.name] : ['@', sections.length + copy, 0]
      }
      case 'unary':
        return [expression.operator, formulaOf(expression.operand, object)]
      case 'bank':
        return linked.value(expression, object)
      case 'binary': {
        const { operator } = expression
        const left = formulaOf(expression.left, object)
        const right = formulaOf(expression.right, object)
        if (operator === '+' && isPlace(left) && typeof right === 'number') return displaced(left, right)
        if (operator === '-' && isPlace(left) && typeof right === 'number') return displaced(left, -right)
        if (operator === '+' && isPlace(right) && typeof left === 'number') return displaced(right, left)
        return [operator, left, right]
      }
    }
  }
  const named = (name: string) => (definitions.has(name) ? formulaOf({ kind: 'import', name }) : undefined)

  const placementOf = ({ name, rule }: Segment, section?: Section): ImageAtom['placement'] => {
    if (banks?.has(rule.run)) return 'rom'
    if (startup.has(name)) return 'startup'
    if (isFile(rule.load) && rule.run !== segments.get('CODE')?.rule.run) return 'overlay'
    if (!isUninitialised(rule) && areaOf(rule.load)?.rule.file !== mainFile) return 'overlay'
    if (section?.origin !== undefined) return 'fixed'
    const hasOwnArea = !layout.segments.some((other) => ordinary.has(other.name) && other.rule.run === rule.run)
    return !ordinary.has(name) && (rule.start || rule.offset || hasOwnArea) ? 'fixed' : 'free'
  }

  const spaceOf = (segment: Segment, name: string, address: number): Space => {
    const { bank } = areaOf(name) ?? {}
    if (banks?.has(name)) return { name, kind: 'rom', bank: banks.get(name) }
    if (bank !== undefined && platform.bankedRam && contains(platform.bankedRam, address))
      return { name, kind: 'bank', bank }
    return { name, kind: placementOf(segment) === 'overlay' ? 'overlay' : 'ram' }
  }

  const counts = new Map<string, number>()
  const reusable = earlier && numbersAlike(earlier.link, link) ? earlier : undefined
  const atomOf = ({ section, object, runAddress, bytes }: PlacedSection, index: number): ImageAtom => {
    const { atom, segment: segmentName, alignment } = section
    const segment = segments.get(segmentName) as Segment
    const stem = atom?.name ?? `${object.name}:${segmentName}`
    counts.set(stem, (counts.get(stem) ?? 0) + 1)
    if (isFile(segment.rule.run)) return { ...absent, name: `${stem}#${counts.get(stem)}` }
    const isReusable = reusable?.link.sections[index].section === section && section.origin === undefined
    if (isReusable && !segment.rule.align) {
      const known = reusable.image.atoms[index]
      return known.address === runAddress ? known : { ...known, address: runAddress }
    }
    const plain = bytes.slice()
    const useOf = usesIn(section)
    const fixups: Fixup[] = []
    const addFixup = (relocation: Relocation, value: Formula) => {
      const { offset, size } = relocation
      plain.fill(0, offset, offset + size)
      fixups.push({ offset, size, value, use: useOf(relocation) })
    }
    for (const relocation of section.relocations) addFixup(relocation, formulaOf(relocation.value, object))
    for (const relocation of section.fixedAddresses ?? []) {
      // Where `.org` gives other addresses than the linker does, the program copies the code there by number.
      const value = formulaOf(relocation.value, object)
      const result = evaluate(value, cold)
      const found = bytes.subarray(relocation.offset, relocation.offset + relocation.size)
      if (found.every((byte, at) => byte === ((result >> (8 * at)) & 0xff))) addFixup(relocation, value)
    }
    const space = spaceOf(segment, segment.rule.run, runAddress)
    const isBlank = isUninitialised(segment.rule)
    // The load address before a bank's file is never in memory.
    const isHeader = !!platform.bankedRam && space.kind === 'overlay' && runAddress === platform.bankedRam.start - 2
    return {
      name: counts.get(stem) === 1 ? stem : `${stem}#${counts.get(stem)}`,
      title: atom?.title ?? `segment ${segmentName} of ${object.name}`,
      kind: atom?.kind ?? 'assembly',
      space,
      segment: segmentName,
      isStartUp: (startup.has(segmentName) && space.kind !== 'rom') || isHeader || undefined,
      isBlank: isBlank || undefined,
      placement: placementOf(segment, section),
      ceiling: platform.ceilings?.[segmentName],
      bank: banks?.get(segment.rule.run),
      areaBank: areaOf(segment.rule.run)?.bank,
      address: runAddress,
      size: bytes.length,
      alignment: Math.max(
        alignment,
        runAddress === segment.runAddress && segment.rule.align?.kind === 'number' ? segment.rule.align.value : 1,
      ),
      zeroPage: segment.rule.type === 'zp' || segment.runAddress + segment.size <= 0x100,
      bytes: isBlank ? '' : textOf(plain),
      fixups: section.fixedAddresses ? fixups.sort((a, b) => a.offset - b.offset) : fixups,
      file: section.instructions && object.name,
      ...detailsOf(section),
    }
  }
  const atoms = sections.map(atomOf)

  for (const segment of copied) {
    const { name, size, loadAddress, rule } = segment
    const bytes = new Uint8Array(size)
    const fixups: Fixup[] = []
    for (const [index, part] of sections.entries()) {
      if (part.segment !== name) continue
      const start = part.loadAddress - loadAddress
      bytes.set(
        Array.from(atoms[index].bytes, (character) => character.charCodeAt(0)),
        start,
      )
      fixups.push(...atoms[index].fixups.map((fixup) => ({ ...fixup, offset: start + fixup.offset })))
    }
    const title = `the loaded copy of segment ${name}`
    atoms.push({
      name: title,
      title,
      kind: 'copy',
      space: spaceOf(segment, rule.load, loadAddress),
      segment: name,
      placement: banks?.has(rule.load) ? 'rom' : 'free',
      bank: banks?.get(rule.load),
      address: loadAddress,
      size,
      alignment: 1,
      zeroPage: false,
      bytes: textOf(bytes),
      fixups,
      marks: [],
    })
  }

  const freeAfter = (segment: string, reserved = 0): [number, number] => {
    const { start = 0, used = 0, size = 0 } = areaOf(segments.get(segment)?.rule.run) ?? {}
    return [start + used, start + size - reserved]
  }
  const following = layout.segments.filter((segment) => ['fixed', 'overlay', 'rom'].includes(placementOf(segment)))
  const next = named('__heapptr')
  const end = named('__heapend')
  const outlines = binding.objects.flatMap((object) => object.outlines ?? [])
  const { memory, symbols: configSymbols, startAddress } = config
  // Where the cfg lays out a file, a resource file says how large the areas are.
  const laidOutByProgram = layout.areas.some(({ name }) => isFile(name)) ? layout.areas.map(({ size }) => size) : []
  return {
    atoms,
    outlines,
    symbols: cold.symbols,
    exports: exportsFor(outlines, named),
    followingSymbols: following.flatMap(({ name }) => ['RUN', 'SIZE', 'LOAD'].map((suffix) => `__${name}_${suffix}__`)),
    memoryMap: JSON.stringify(
      [memory, config.segments, configSymbols, startAddress, binding.options.startAddress, ...laidOutByProgram],
      (key, value) => (key === 'span' ? undefined : value),
    ),
    free: {
      memory: freeAfter(segments.has('BSS') ? 'BSS' : 'CODE', symbols.get('__STACKSIZE__')?.value),
      zeroPage: freeAfter('ZEROPAGE'),
    },
    heap: next !== undefined && end !== undefined ? { start: heapStart, next, end } : undefined,
    stackPointer: named('sp') ?? named('c_sp'),
    hook: named(hookName),
    vectors: platform.vectors,
    isCmos: platform.cpu === '65C02',
    hasBreakpoints: link.breakpoints.length > 0,
    restartReason: link.restartReason,
  }
}
