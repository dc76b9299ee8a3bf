/** Turns a link into an image. This is the half of patching that runs beside the toolchain. */

import type { LoadImage } from '../containers/container.ts'
import { jmp, jsr } from '../isa/opcodes.ts'
import { isUninitialised } from '../link/config.ts'
import { Evaluator } from '../link/evaluate.ts'
import type { Segment } from '../link/layout.ts'
import type { LinkResult } from '../link/link.ts'
import type { PlacedSection } from '../link/relocate.ts'
import type { Expression, ObjectFile, Section } from '../object/object-file.ts'
import { hookName } from '../opt/entry-points.ts'
import { type Fixup, type Formula, type Image, type ImageAtom, startsInstruction } from './image.ts'

const ordinary = new Set(['STARTUP', 'LOWCODE', 'CODE', 'RODATA', 'DATA', 'INIT', 'BSS', 'ZEROPAGE'])
const startup = new Set(['LOADADDR', 'EXEHDR', 'ONCE'])
const memorySize = 0x10000

/** In the place of a section that is never in memory. */
const absent = {
  ...{
    title: "the file's header",
    address: 0,
    size: 0,
    alignment: 1,
    zeroPage: false,
    bytes: '',
    fixups: [],
    marks: [],
  },
  ...({ kind: 'scratch', placement: 'fixed' } as const),
}

function textOf(bytes: Uint8Array): string {
  let text = ''
  const end = bytes.findLastIndex(Boolean) + 1
  for (let at = 0; at < end; at += 0x1000)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, Math.min(end, at + 0x1000)))
  return text
}

function takesAddress({ atom, instructions, bytes }: Section, offset: number, size: number): boolean {
  if (size !== 2) return true
  if (atom) return atom.kind !== 'function'
  if (!instructions) return bytes[offset - 1] !== jsr && bytes[offset - 1] !== jmp
  return !startsInstruction(instructions, offset - 1)
}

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

  const formulaOf = (expression: Expression, object?: ObjectFile): Formula => {
    switch (expression.kind) {
      case 'number':
        return expression.value
      case 'section':
        return ['@', indexes.get(object?.sections[expression.section] as Section) ?? -1, expression.offset]
      case 'import': {
        const definition = definitions.get(expression.name)
        const copy = copied.findIndex(({ name }) => expression.name === `__${name}_LOAD__`)
        if (definition) return formulaOf(definition.value, definition.object)
        return copy < 0 ? ['$', expression.name] : ['@', sections.length + copy, 0]
      }
      case 'unary':
        return [expression.operator, formulaOf(expression.operand, object)]
      case 'bank':
        return linked.value(expression, object)
      case 'binary': {
        const [left, right] = [formulaOf(expression.left, object), formulaOf(expression.right, object)]
        const isPlace = typeof left !== 'number' && left[0] === '@'
        return isPlace && expression.operator === '+' && typeof right === 'number'
          ? ['@', left[1], left[2] + right]
          : [expression.operator, left, right]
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

  const counts = new Map<string, number>()
  const reusable = earlier && numbersAlike(earlier.link, link) ? earlier : undefined
  const atomOf = ({ section, object, runAddress, bytes }: PlacedSection, index: number): ImageAtom => {
    const { atom, segment: segmentName, alignment, instructions } = section
    const segment = segments.get(segmentName) as Segment
    const stem = atom?.name ?? `${object.name}:${segmentName}`
    counts.set(stem, (counts.get(stem) ?? 0) + 1)
    if (isFile(segment.rule.run)) return { ...absent, name: `${stem}#${counts.get(stem)}` }
    if (reusable?.link.sections[index].section === section && !segment.rule.align) {
      const known = reusable.image.atoms[index]
      return known.address === runAddress ? known : { ...known, address: runAddress }
    }
    const plain = bytes.slice()
    const fixups: Fixup[] = []
    for (const { offset, size, signed, value } of section.relocations) {
      for (let at = offset; at < offset + size; at++) plain[at] = 0
      const use = signed ? 'branch' : takesAddress(section, offset, size) ? 'address' : 'operand'
      fixups.push({ offset, size, value: formulaOf(value, object), use })
    }
    const data = atom?.kind === 'variable' || atom?.kind === 'constant' ? atom : undefined
    return {
      name: counts.get(stem) === 1 ? stem : `${stem}#${counts.get(stem)}`,
      title: atom?.title ?? `segment ${segmentName} of ${object.name}`,
      kind: atom?.kind ?? 'assembly',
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
      bytes: isUninitialised(segment.rule) ? '' : textOf(plain),
      fixups,
      marks:
        atom?.kind === 'function'
          ? atom.safePoints
          : atom
            ? []
            : section.labels.map(({ name, offset }) => ({ name, offset })),
      instructions,
      layout: data?.layout,
      local: data?.local && { ...data.local, initial: data.local.initial && [...data.local.initial] },
    }
  }
  const atoms = sections.map(atomOf)

  for (const { name, size, loadAddress, rule } of copied) {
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
  const [next, end] = [named('__heapptr'), named('__heapend')]
  const { memory, symbols: configSymbols, startAddress } = config
  // Where the cfg lays out a file, a resource file says how large the areas are.
  const laidOutByProgram = layout.areas.some(({ name }) => isFile(name)) ? layout.areas.map(({ size }) => size) : []
  return {
    atoms,
    symbols: Object.fromEntries(layout.symbols),
    followingSymbols: following.flatMap(({ name }) => ['RUN', 'SIZE', 'LOAD'].map((suffix) => `__${name}_${suffix}__`)),
    memoryMap: JSON.stringify(
      [memory, config.segments, configSymbols, startAddress, binding.options.startAddress, ...laidOutByProgram],
      (key, value) => (key === 'span' ? undefined : value),
    ),
    free: {
      memory: freeAfter(segments.has('BSS') ? 'BSS' : 'CODE', symbols.get('__STACKSIZE__')?.value),
      zeroPage: freeAfter('ZEROPAGE'),
    },
    heap: next !== undefined && end !== undefined ? { next, end } : undefined,
    hook: named(hookName),
    vectors: platform.vectors,
    bankedRam: platform.bankedRam,
    bankWindows: platform.bankWindows,
    hasBreakpoints: link.breakpoints.length > 0,
    restartReason: link.restartReason,
  }
}
