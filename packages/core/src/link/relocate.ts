/** The fourth step: each section's bytes at the addresses of a layout. */

import type { AddressSize, Expression, ObjectFile } from '../object/object-file.ts'
import { rangeProblem, storeValue } from '../object/operators.ts'
import type { Diagnostics, Note } from '../source/diagnostics.ts'
import { limits } from '../source/limits.ts'
import type { Span } from '../source/source-file.ts'
import type { Binding } from './bind.ts'
import { isUninitialised, startAddressName } from './config.ts'
import { EvaluationError, evaluatorFor } from './evaluate.ts'
import type { Layout, Placement } from './layout.ts'

export interface PlacedSection extends Placement {
  readonly bytes: Uint8Array
}

export interface LinkedSymbol {
  readonly value: number
  readonly addressSize: AddressSize
  /** Nothing for a symbol of the cfg or the command line. */
  readonly object?: ObjectFile
}

export interface Relocated {
  readonly sections: readonly PlacedSection[]
  /** Every exported symbol. Other labels are in the sections. */
  readonly symbols: ReadonlyMap<string, LinkedSymbol>
}

export function relocate(binding: Binding, layout: Layout, diagnostics: Diagnostics): Relocated {
  const segments = new Map(layout.segments.map((segment) => [segment.name, segment]))
  const evaluator = evaluatorFor(binding, layout)
  const home = (span?: Span, object?: ObjectFile): Note[] => (object && !span ? [{ message: `in ${object.name}` }] : [])
  const error = (message: string, span?: Span, object?: ObjectFile) => {
    if (diagnostics.errorCount < limits.errors) diagnostics.error(span, message, ...home(span, object))
  }
  const valueAt = (expression: Expression, span?: Span, object?: ObjectFile) => {
    if (diagnostics.errorCount >= limits.errors) return 0
    try {
      return evaluator.value(expression, object)
    } catch (thrown) {
      if (!(thrown instanceof EvaluationError)) throw thrown
      error(thrown.message, span, object)
      return 0
    }
  }

  // One buffer is far quicker to make than one for each section.
  const all = new Uint8Array(layout.sections.reduce((size, { section }) => size + section.bytes.length, 0))
  let taken = 0
  const sections = layout.sections.map((placement) => {
    const { object, section } = placement
    const segment = segments.get(placement.segment)
    const bytes = all.subarray(taken, taken + section.bytes.length)
    bytes.set(section.bytes)
    taken += bytes.length
    if (segment && isUninitialised(segment.rule) && (section.relocations.length > 0 || bytes.some(Boolean))) {
      const message = `${object.name} puts values in segment ${segment.name}, whose type ${segment.rule.type} keeps none`
      diagnostics.warning(section.span, message)
    }
    for (const { offset, size } of section.gaps) bytes.fill(segment?.fillValue ?? 0, offset, offset + size)
    for (const { offset, size, signed, value, span } of section.relocations) {
      const result = valueAt(value, span, object)
      const problem = rangeProblem(result, size, signed)
      if (problem) error(problem, span, object)
      storeValue(bytes, offset, size, result)
    }
    return {
      object,
      section,
      segment: placement.segment,
      loadAddress: placement.loadAddress,
      runAddress: placement.runAddress,
      bytes,
    }
  })

  for (const object of binding.objects) {
    for (const { condition, severity, message, span } of object.assertions) {
      if (valueAt(condition, span, object) === 0)
        diagnostics.add({ severity, message, span, notes: home(span, object) })
    }
  }

  const symbols = new Map<string, LinkedSymbol>()
  for (const [name, value] of layout.symbols) symbols.set(name, { value, addressSize: 'absolute' })
  for (const { name, addressSize, span, object } of binding.definitions.values()) {
    if (name === startAddressName) continue
    symbols.set(name, { value: valueAt({ kind: 'import', name }, span, object), addressSize, object })
  }
  return { sections, symbols }
}
