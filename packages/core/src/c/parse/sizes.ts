/** Stops a unit that would be too large for the later stages, which have no position to report. */
import type { Diagnostics } from '../../source/diagnostics.ts'
import { asCount, inMegabytes, limits } from '../../source/limits.ts'
import type { Span } from '../../source/source-file.ts'
import { abort } from '../failure.ts'
import type { Entity } from '../tree.ts'
import { sizeOf, type Type } from '../types.ts'

const partCounts = new WeakMap<Type, number>()
const mostRecounted = 16

/** A struct counts as one, since it is known by its name. */
function partsOf(type: Type): number {
  if (type.kind !== 'pointer' && type.kind !== 'array' && type.kind !== 'function') return 1
  let count = partCounts.get(type)
  if (count === undefined) {
    if (type.kind !== 'function') count = 1 + partsOf(type.kind === 'pointer' ? type.target : type.element)
    else count = type.parameters.reduce((sum, it) => sum + partsOf(it.type), 1 + partsOf(type.result))
    if (count > mostRecounted) partCounts.set(type, count)
  }
  return count
}

export class Sizes {
  private readonly diagnostics: Diagnostics
  private bytes = 0
  private values = 0
  private owner: Entity | undefined
  private functionParts = 0

  constructor(diagnostics: Diagnostics) {
    this.diagnostics = diagnostics
  }

  checkType(type: Type, span: Span): void {
    if (partsOf(type) > limits.typeParts)
      abort(this.diagnostics, span, `this type has more than ${asCount(limits.typeParts)} parts`)
  }

  addVariable(type: Type, span: Span): void {
    this.bytes += sizeOf(type)
    if (this.bytes > limits.segmentBytes)
      abort(this.diagnostics, span, `the unit's variables take more than ${inMegabytes(limits.segmentBytes)}`)
  }

  addValues(count: number, span: Span): void {
    this.values += count
    if (this.values > limits.initialValues)
      abort(
        this.diagnostics,
        span,
        `the unit's initialisers and strings hold more than ${asCount(limits.initialValues)} values`,
      )
  }

  /** A statement, or a use of a name. */
  addToFunction(owner: Entity, span: Span): void {
    this.functionParts = owner === this.owner ? this.functionParts + 1 : 1
    this.owner = owner
    if (this.functionParts > limits.functionParts)
      abort(
        this.diagnostics,
        span,
        `'${owner.name}' has more than ${asCount(limits.functionParts)} statements and uses of names`,
      )
  }
}
