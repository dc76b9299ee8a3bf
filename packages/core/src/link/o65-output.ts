/** A link's result as an o65 module. Each address in it must be one segment's, or one import's, plus a constant. */
import {
  type O65Export,
  O65Mode,
  O65Option,
  type O65Relocation,
  type O65Segment,
  type O65SegmentName,
  o65Alignments,
  o65SegmentNames,
  o65Systems,
  writeO65,
} from '../object/o65.ts'
import type { Expression, ObjectFile } from '../object/object-file.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { baseNameOf } from '../source/files.ts'
import type { Span } from '../source/source-file.ts'
import type { Binding } from './bind.ts'
import { formatValues, isUninitialised, o65Names, type SegmentRule } from './config.ts'
import { EvaluationError, type Evaluator, evaluatorFor } from './evaluate.ts'
import type { Layout, MemoryArea, Segment } from './layout.ts'
import type { Relocated } from './relocate.ts'

type Target = O65Relocation['target']

const homes: Record<SegmentRule['type'], O65SegmentName> = {
  ro: 'text',
  overwrite: 'text',
  rw: 'data',
  bss: 'bss',
  zp: 'zeroPage',
}

const partOfOperator = { byte0: 'low', byte1: 'high', byte2: 'bank', word0: 'word' } as const
const partOfSize = { 1: 'low', 2: 'word', 3: 'far', 4: 'far' } as const
const longestOption = 252

class ModuleBuilder {
  readonly imports: string[]
  private readonly homeOfSegment: Map<string, O65SegmentName>
  /** Of the addresses that `define = yes` makes. */
  private readonly homeOfSymbol = new Map<string, O65SegmentName>()
  private readonly evaluator: Evaluator
  private readonly binding: Binding
  private readonly layout: Layout
  private readonly relocated: Relocated
  private readonly diagnostics: Diagnostics

  constructor(binding: Binding, layout: Layout, relocated: Relocated, diagnostics: Diagnostics) {
    this.binding = binding
    this.layout = layout
    this.relocated = relocated
    this.diagnostics = diagnostics
    this.imports = o65Names(binding.config, 'import')
    this.evaluator = evaluatorFor(binding, layout)
    this.homeOfSegment = new Map(layout.segments.map(({ name, rule }) => [name, homes[rule.type]]))
    for (const { name, rule } of layout.segments) {
      const ofSegment = [`__${name}_RUN__`, `__${name}_LOAD__`, `__${rule.run}_LAST__`]
      for (const symbol of ofSegment) this.homeOfSymbol.set(symbol, homes[rule.type])
    }
    for (const { rule } of layout.segments.toReversed())
      this.homeOfSymbol.set(`__${rule.run}_START__`, homes[rule.type])
  }

  /** Counts how often each base is added in. False where a base takes part in anything but a sum. */
  private addBases(
    bases: Map<Target, number>,
    expression: Expression,
    object: ObjectFile | undefined,
    sign: number,
  ): boolean {
    const add = (target?: Target) => target === undefined || Boolean(bases.set(target, (bases.get(target) ?? 0) + sign))
    const isFixed = (operand: Expression) => this.targetOf(operand, object) === 'absolute'
    switch (expression.kind) {
      case 'section':
        return add(this.homeOfSegment.get(object?.sections[expression.section].segment ?? ''))
      case 'import': {
        const { name } = expression
        const definition = this.binding.definitions.get(name)
        if (this.imports.includes(name)) return add(this.imports.indexOf(name))
        return definition
          ? this.addBases(bases, definition.value, definition.object, sign)
          : add(this.homeOfSymbol.get(name))
      }
      case 'unary':
        return expression.operator === 'negate'
          ? this.addBases(bases, expression.operand, object, -sign)
          : isFixed(expression.operand)
      case 'binary': {
        const { operator, left, right } = expression
        if (operator !== '+' && operator !== '-') return isFixed(left) && isFixed(right)
        return (
          this.addBases(bases, left, object, sign) &&
          this.addBases(bases, right, object, operator === '+' ? sign : -sign)
        )
      }
      default:
        return true
    }
  }

  /** What a value moves with. Nothing where o65 cannot say it. */
  private targetOf(expression: Expression, object?: ObjectFile): Target | undefined {
    const bases = new Map<Target, number>()
    if (!this.addBases(bases, expression, object, 1)) return undefined
    const [[target, count] = ['absolute' as const, 1], other] = [...bases].filter(([, times]) => times !== 0)
    return count === 1 && !other ? target : undefined
  }

  /** Takes the `<` or `>` off an address, even where that stands in a symbol's definition. */
  private split(
    expression: Expression,
    object?: ObjectFile,
  ): [Expression, ObjectFile | undefined, O65Relocation['part']?] {
    const definition =
      expression.kind === 'import' &&
      !this.imports.includes(expression.name) &&
      this.binding.definitions.get(expression.name)
    if (definition) return this.split(definition.value, definition.object)
    if (expression.kind === 'unary' && expression.operator in partOfOperator) {
      return [expression.operand, object, partOfOperator[expression.operator as keyof typeof partOfOperator]]
    }
    // The 65816 cuts a near address to its bank with this mask.
    const masks = expression.kind === 'binary' && expression.operator === '&' && expression.right.kind === 'number'
    return masks && expression.right.value === 0xffff ? [expression.left, object, 'word'] : [expression, object]
  }

  private refuse(span?: Span): [] {
    this.diagnostics.error(span, 'o65 cannot relocate this value', {
      message: 'it can relocate one address plus a constant, and the low, high or bank byte of that',
    })
    return []
  }

  private relocations(segment: Segment, base: number): O65Relocation[] {
    const sections = this.relocated.sections.filter((it) => it.segment === segment.name)
    return sections.flatMap(({ object, section, runAddress }) =>
      section.relocations.flatMap(({ offset, size, signed, value, span }) => {
        const [address, owner, part = partOfSize[size]] = this.split(value, object)
        const target = this.targetOf(address, owner)
        if (target === 'absolute') return []
        if (target === undefined || signed) return this.refuse(span)
        return [{ offset: runAddress + offset - base, part, target, value: this.evaluator.value(address, owner) }]
      }),
    )
  }

  /** The cfg's segments of one kind, with whatever lies between them. An empty one is at `otherwise`. */
  segment(home: O65SegmentName, areas: readonly MemoryArea[], otherwise: number): O65Segment {
    const isWritten = ({ rule }: Segment) => isUninitialised(rule) || areas.some(({ name }) => name === rule.load)
    const parts = this.layout.segments.filter((it) => homes[it.rule.type] === home && it.size > 0 && isWritten(it))
    const base = parts.length > 0 ? Math.min(...parts.map(({ runAddress }) => runAddress)) : otherwise
    const size = Math.max(base, ...parts.map((it) => it.runAddress + it.size)) - base
    const stored = parts.filter(({ rule }) => !isUninitialised(rule))
    const bytes = new Uint8Array(stored.length > 0 ? size : 0)
    for (const section of this.relocated.sections) {
      if (stored.some(({ name }) => name === section.segment)) bytes.set(section.bytes, section.runAddress - base)
    }
    const relocations = stored.flatMap((it) => this.relocations(it, base)).sort((a, b) => a.offset - b.offset)
    return { base, size, bytes, relocations }
  }

  exports(): O65Export[] {
    return o65Names(this.binding.config, 'export').flatMap((name) => {
      const segment = this.targetOf({ kind: 'import', name })
      if (typeof segment === 'string') return [{ name, segment, value: this.evaluator.symbol(name) }]
      return this.refuse(this.binding.definitions.get(name)?.span)
    })
  }

  /** The operating system, its version, and for cc65's loader the module's id. */
  system(): Uint8Array {
    const setting = (name: string, otherwise = 0) => {
      const value = formatValues(this.binding.config, 'o65', name).at(-1) ?? { kind: 'number', value: otherwise }
      return typeof value === 'string' ? o65Systems[value] : this.evaluator.value(value)
    }
    const system = setting('os', o65Systems.cc65)
    const version = setting('version')
    const id = this.binding.options.moduleId ?? setting('id')
    return Uint8Array.from(system === o65Systems.cc65 ? [system, version, id, id >> 8] : [system, version])
  }
}

const textOption = (type: number, text: string) => ({
  type,
  bytes: Uint8Array.of(...new TextEncoder().encode(text).subarray(0, longestOption), 0),
})

export function o65File(
  name: string,
  areas: readonly MemoryArea[],
  binding: Binding,
  layout: Layout,
  relocated: Relocated,
  diagnostics: Diagnostics,
): Uint8Array {
  try {
    const builder = new ModuleBuilder(binding, layout, relocated, diagnostics)
    const end = ({ base, size }: O65Segment) => base + size
    const text = builder.segment('text', areas, areas.at(-1)?.start ?? 0)
    const data = builder.segment('data', areas, end(text))
    const bss = builder.segment('bss', areas, end(data))
    const segments = { text, data, bss, zeroPage: builder.segment('zeroPage', areas, 0) }
    const large = formatValues(binding.config, 'o65', 'type').at(-1) === 'large'
    if (!large && o65SegmentNames.some((it) => end(segments[it]) > 0x10000)) {
      diagnostics.error(undefined, `${name} reaches beyond $FFFF, so its format needs type = large`)
    }
    const alignment = relocated.sections.reduce((most, { section }) => Math.max(most, section.alignment), 1)
    const mode =
      (large ? O65Mode.large : 0) |
      (data.base === end(text) && bss.base === end(data) ? O65Mode.simple : 0) |
      o65Alignments.findIndex((it) => it >= Math.min(alignment, 256))
    const options = [
      textOption(O65Option.fileName, baseNameOf(name)),
      textOption(O65Option.assembler, 'hot65'),
      { type: O65Option.system, bytes: builder.system() },
    ]
    return writeO65({ mode, stackSize: 0, options, segments, imports: builder.imports, exports: builder.exports() })
  } catch (error) {
    if (!(error instanceof EvaluationError)) throw error
    diagnostics.error(undefined, `cannot write ${name}: ${error.message}`)
    return new Uint8Array()
  }
}
