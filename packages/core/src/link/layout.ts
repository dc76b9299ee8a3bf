/** The third step: an address for everything. */

import type { Expression, ObjectFile, Section } from '../object/object-file.ts'
import { hex } from '../object/operators.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { inMegabytes, limits } from '../source/limits.ts'
import { suggestion } from '../source/near-name.ts'
import type { Span } from '../source/source-file.ts'
import type { Binding } from './bind.ts'
import { isUninitialised, type MemoryRule, type SegmentRule } from './config.ts'
import { EvaluationError, Evaluator } from './evaluate.ts'
import { byteCount, largestParts } from './sizes.ts'

export interface MemoryArea {
  readonly name: string
  readonly rule: MemoryRule
  readonly start: number
  readonly size: number
  /** From its start to the end of its last segment. */
  readonly used: number
  readonly fillValue: number
  readonly bank: number | undefined
  /** Where its bytes are in its file. */
  readonly fileOffset: number
  readonly fileSize: number
}

export interface Segment {
  readonly name: string
  readonly rule: SegmentRule
  readonly runAddress: number
  readonly loadAddress: number
  readonly size: number
  readonly fillValue: number
  /** Where it is in the file of its load area. */
  readonly fileOffset: number
}

export interface Placement {
  readonly object: ObjectFile
  readonly section: Section
  readonly segment: string
  readonly runAddress: number
  readonly loadAddress: number
}

/** Plain data. A caller may move sections and relocate again. */
export interface Layout {
  readonly areas: readonly MemoryArea[]
  readonly segments: readonly Segment[]
  readonly sections: readonly Placement[]
  /** The symbols that `define = yes` makes. */
  readonly symbols: ReadonlyMap<string, number>
}

interface Part {
  readonly object: ObjectFile
  readonly section: Section
  offset: number
}

type Plan = { -readonly [Key in keyof Segment]: Segment[Key] } & { readonly parts: Part[]; packed: boolean }

const largestAlignment = 0x10000
const alignUp = (address: number, alignment: number) => Math.ceil(address / alignment) * alignment

class Planner {
  readonly areas: MemoryArea[] = []
  readonly symbols = new Map<string, number>()
  readonly plans = new Map<string, Plan>()
  private readonly runAddresses = new Map<Section, number>()
  private readonly fileSizes = new Map<string, number>()
  private written = 0
  private readonly evaluator: Evaluator
  private readonly binding: Binding
  private readonly diagnostics: Diagnostics

  constructor(binding: Binding, diagnostics: Diagnostics) {
    this.binding = binding
    this.diagnostics = diagnostics
    const runAddress = (section: Section) => this.runAddresses.get(section)
    this.evaluator = new Evaluator(binding, { symbols: this.symbols, runAddress, bank: () => undefined })
    for (const rule of binding.config.segments) {
      const unplaced = { runAddress: 0, loadAddress: 0, size: 0, fillValue: 0, fileOffset: 0 }
      this.plans.set(rule.name, { name: rule.name, rule, ...unplaced, parts: [], packed: false })
    }
  }

  gatherSections(): void {
    const missing = new Set<string>()
    for (const object of this.binding.objects) {
      for (const section of object.sections) {
        const { segment, bytes, span } = section
        const plan = this.plans.get(segment)
        if (plan) plan.parts.push({ object, section, offset: 0 })
        else if (bytes.length > 0 && !missing.has(segment)) {
          missing.add(segment)
          const advice = this.diagnostics.wantsAdvice ? suggestion(segment, this.plans.keys()) : ''
          this.diagnostics.error(span, `the cfg has no segment ${segment}, which ${object.name} uses${advice}`)
        }
      }
    }
  }

  private number(expression: Expression, what: string, span: Span, lowest: number, highest: number): number {
    try {
      const value = this.evaluator.value(expression)
      if (value >= lowest && value <= highest) return value
      this.diagnostics.error(span, `the ${what} is ${value}, which is not in ${lowest} to ${highest}`)
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error
      this.diagnostics.error(span, `cannot work out the ${what}: ${error.message}`)
    }
    return Number.NaN
  }

  private define({ name, define }: MemoryRule | SegmentRule, values: Record<string, number>): void {
    if (define) for (const [suffix, value] of Object.entries(values)) this.symbols.set(`__${name}_${suffix}__`, value)
  }

  /** Fixes each section's offset, once. `address` is where the segment runs, if that is known yet. */
  private pack(plan: Plan, address = 0): void {
    if (plan.packed) return
    plan.packed = true
    for (const part of plan.parts) {
      const { alignment, bytes, atom, origin } = part.section
      const base = atom || (this.binding.options.honourAlignment && origin === undefined) ? address : 0
      part.offset = alignUp(base + plan.size, alignment) - base
      plan.size = part.offset + bytes.length
    }
  }

  /** Where a segment goes in an area whose next free address is `next`. */
  private addressFor({ rule }: Plan, area: MemoryRule, areaStart: number, next: number): number {
    const { span, name } = rule
    const runsHere = rule.run === area.name
    const alignment = runsHere ? rule.align : rule.alignLoad
    if (alignment) return alignUp(next, this.number(alignment, 'alignment', span, 1, largestAlignment))
    const fixed = runsHere && (rule.start ?? rule.offset)
    if (!fixed) return next
    const address = this.number(fixed, 'address', span, 0, 0xffffffff) + (rule.offset ? areaStart : 0)
    if (address < areaStart) this.diagnostics.error(span, `segment ${name} starts before memory area ${area.name} does`)
    else if (address < next && rule.type !== 'overwrite') {
      const excess = byteCount(next - address)
      this.diagnostics.error(
        span,
        `segment ${name} must start at $${hex(address)}, but what comes before overruns that by ${excess}`,
      )
    } else return address
    return next
  }

  private setRunAddress(plan: Plan, address: number): void {
    plan.runAddress = address
    for (const { section, offset } of plan.parts) this.runAddresses.set(section, address + offset)
    this.define(plan.rule, { RUN: address, SIZE: plan.size })
    const misaligned = plan.parts.find(({ section, offset }) => (address + offset) % section.alignment > 0)?.section
    if (!misaligned) return
    const message = `segment ${plan.name} is not aligned as its code asks; give it align = ${misaligned.alignment}`
    this.diagnostics.warning(plan.rule.span, message)
  }

  placeArea(rule: MemoryRule): void {
    const { name, span } = rule
    const start = this.number(rule.start, `start of ${name}`, span, 0, 0xffffffff)
    this.define(rule, { START: start })
    const size = this.number(rule.size, `size of ${name}`, span, 0, rule.fill ? limits.segmentBytes : 0xffffffff)
    const fillValue = rule.fillValue ? this.number(rule.fillValue, 'fillval', span, 0, 255) : 0
    const bank = rule.bank && this.number(rule.bank, 'bank', span, 0, 0xffffffff)
    const fileOffset = this.fileSizes.get(rule.file) ?? 0
    const plans = [...this.plans.values()].filter((plan) => plan.rule.run === name || plan.rule.load === name)
    let next = start
    let end = start
    let written = 0
    let overflowing: Plan | undefined
    for (const plan of plans) {
      const present = plan.parts.length > 0
      const address = present ? this.addressFor(plan, rule, start, next) : next
      const { run, load, type } = plan.rule
      this.pack(plan, run === name ? address : undefined)
      if (run === name) this.setRunAddress(plan, address)
      // ld65 leaves an uninitialised segment out of the file even when others follow it, unless the area is filled.
      const inFile = rule.fill || (load === name && !isUninitialised(plan.rule))
      const position = type === 'overwrite' ? address - start : written + address - next
      if (load === name) {
        plan.loadAddress = address
        plan.fileOffset = fileOffset + position
        this.define(plan.rule, { LOAD: address })
      }
      if (load === name || !plan.fillValue) {
        plan.fillValue = plan.rule.fillValue
          ? this.number(plan.rule.fillValue, 'fillval', plan.rule.span, 0, 255)
          : fillValue
      }
      if (inFile) written = Math.max(written, position + plan.size)
      end = Math.max(end, address + plan.size)
      next = end
      if (end > start + size) overflowing ??= plan
    }
    if (overflowing) {
      const message = `segment ${overflowing.name} overflows memory area ${name} by ${byteCount(end - start - size)}`
      this.diagnostics.error(span, message, ...largestParts(plans.flatMap(({ parts }) => parts)))
    } else if (written > limits.segmentBytes)
      this.diagnostics.error(span, `memory area ${name} would write over ${inMegabytes(limits.segmentBytes)}`)
    const fileSize = rule.fill ? size : written
    this.fileSizes.set(rule.file, fileOffset + fileSize)
    const wasWithin = this.written <= limits.outputBytes && fileSize <= limits.segmentBytes
    if (rule.file) this.written += fileSize
    if (wasWithin && this.written > limits.outputBytes)
      this.diagnostics.error(
        span,
        `with memory area ${name}, the output would be over ${inMegabytes(limits.outputBytes)}`,
      )
    this.define(rule, { SIZE: size, LAST: end, FILEOFFS: fileOffset })
    this.areas.push({ name, rule, start, size, used: end - start, fillValue, bank, fileOffset, fileSize })
  }
}

/** Areas are filled in the cfg's order, segments likewise, and a segment's sections follow each other in input order. */
export function layOut(binding: Binding, diagnostics: Diagnostics): Layout {
  const planner = new Planner(binding, diagnostics)
  planner.gatherSections()
  const errorsBefore = diagnostics.errorCount
  // Later areas often start where earlier ones end, so one error would bring others.
  for (const rule of binding.config.memory) if (diagnostics.errorCount === errorsBefore) planner.placeArea(rule)
  const plans = [...planner.plans.values()]
  const sections = plans.flatMap(({ name, parts, runAddress, loadAddress }) =>
    parts.map(({ object, section, offset }) => ({
      object,
      section,
      segment: name,
      runAddress: runAddress + offset,
      loadAddress: loadAddress + offset,
    })),
  )
  const segments = plans.map(({ parts, packed, ...segment }) => segment)
  return { areas: planner.areas, segments, sections, symbols: planner.symbols }
}
