/** The structs and enums of a file, which the hot patcher must know: an edit to one changes what live data means. */
import type { RecordData } from '../object/data-type.ts'
import type { LooseType, Outline } from '../object/outline.ts'

export class Layouts {
  readonly enums: LooseType[] = []
  /** By the scope that each is. */
  readonly structs = new Map<unknown, RecordData>()
  private readonly tagged = new Set<RecordData>()
  private readonly measured = new Set<RecordData>()

  /** `.tag` has made an object of this struct. */
  noteObject(type: RecordData): void {
    this.tagged.add(type)
    for (const field of type.fields) if (field.type.kind === 'struct') this.noteObject(field.type)
  }

  /** `.sizeof` was asked of this scope, so there may be objects of it anywhere. */
  noteMeasured(scope: unknown): void {
    const type = this.structs.get(scope)
    if (type) this.measured.add(type)
  }

  outlines(): Outline[] | undefined {
    const loose = [...this.structs.values()].filter((type) => this.measured.has(type) || !this.tagged.has(type))
    const looseTypes = [...loose, ...this.enums]
    return looseTypes.length > 0
      ? [{ routines: [], initials: {}, enumUses: [], copies: [], indexes: [], looseTypes }]
      : undefined
  }
}
