/** The module that a unit becomes: its names, its data and what it needs from outside. */

import type { DataRelocation, IrModule } from '../../ir/ir.ts'
import { signed } from '../../ir/values.ts'
import { byteArray } from '../../object/data-type.ts'
import type { Outline, Routine } from '../../object/outline.ts'
import type { Diagnostics } from '../../source/diagnostics.ts'
import { hashOf } from '../../source/hash.ts'
import type { Span } from '../../source/source-file.ts'
import { linkConstant, type StaticObject } from '../constants.ts'
import { zeroPageNames } from '../parse/assembly-line.ts'
import { isInZeroPage } from '../parse/entities.ts'
import type { Entity, Initialiser, InitialPart, Unit } from '../tree.ts'
import { alignmentOf, holdsVolatile, innermost, sizeOf } from '../types.ts'
import { dataTypeOf } from './data-types.ts'
import { Namer } from './namer.ts'
import { DataUses, type Naming, Phrase } from './phrase.ts'
import { sourceVariable } from './source-variables.ts'

export interface Image {
  readonly bytes: Uint8Array
  readonly relocations: DataRelocation[]
  /** The parts that are not constant, and so are not in the bytes. */
  readonly computed: InitialPart[]
}

export function emptyModule(name: string): IrModule {
  const [functions, globals, externals, variables] = [new Map(), new Map(), new Map(), new Map()]
  return { name, functions, globals, externals, forcedImports: new Set(), variables }
}

export class ModuleLowering {
  readonly module: IrModule
  readonly unit: Unit
  readonly diagnostics: Diagnostics
  readonly routines: Routine[] = []
  readonly uses = new DataUses()
  private readonly initials: Record<string, Outline['initials'][string]> = {}
  private readonly strings = new Map<StaticObject, string>()
  private readonly names = new Map<Entity, string>()
  private readonly namer = new Namer()
  /** The name of each anonymous constant, by its content. */
  private readonly pool = new Map<string | StaticObject, string>()

  constructor(unit: Unit, name: string, diagnostics: Diagnostics) {
    this.module = emptyModule(name)
    this.unit = unit
    this.diagnostics = diagnostics
    for (const entity of unit.definitions) this.nameOf(entity)
  }

  isExported(entity: Entity): boolean {
    return entity.storage === 'external' && !(entity.inlineOnly && entity.body)
  }

  nameOf(entity: Entity): string {
    let name = this.names.get(entity)
    if (!name) {
      const own = entity.owner ? `_${entity.owner.name}.${entity.name}` : `_${entity.name}`
      name = this.isExported(entity) ? (entity.symbol ?? own) : this.namer.unique(`${this.module.name}:${own}`)
      this.names.set(entity, name)
    }
    return name
  }

  /** The linker's name for an entity that is used at `span`. */
  use(entity: Entity, span: Span | undefined): string {
    const name = this.nameOf(entity)
    if (entity.segment !== undefined || this.module.externals.has(name)) return name
    if (entity.storage === 'internal') this.diagnostics.error(span, `'${entity.name}' is static but never defined`)
    this.module.externals.set(name, { name, zeroPage: !!entity.zeroPage, system: !!entity.system, span })
    return name
  }

  /** The same for a name that inline assembly spells out. */
  useSymbol(name: string, span: Span | undefined): string {
    const entity = name[0] === '_' ? this.unit.linked.get(name.slice(1)) : undefined
    if (entity) return this.use(entity, span)
    const { externals } = this.module
    if (!externals.has(name)) externals.set(name, { name, zeroPage: zeroPageNames.has(name), system: false, span })
    return name
  }

  /** The name of a routine of the runtime. */
  useRoutine(name: string, span: Span | undefined): string {
    const { externals } = this.module
    if (!externals.has(name)) externals.set(name, { name, zeroPage: false, system: true, span })
    return name
  }

  useObject(object: StaticObject): string {
    if (object.kind === 'entity') return this.use(object.entity, object.span)
    const image = { bytes: Uint8Array.from(object.bytes), relocations: [], computed: [] }
    const name = this.anonymous('string', image, object.span, object.segment, object.writable ? object : undefined)
    this.strings.set(object, name)
    return name
  }

  /** The names that lowering has given so far. It gives no new one. */
  get naming(): Naming {
    return {
      entity: (entity) => this.names.get(entity) ?? entity.symbol ?? `_${entity.name}`,
      string: (string) => this.strings.get(string),
    }
  }

  outline(): Outline {
    const { enumUses, copies, indexes, looseTypes } = this.uses
    return {
      routines: this.routines,
      initials: this.initials,
      enumUses: [...enumUses.values()],
      copies: [...copies.values()],
      indexes: [...indexes.values()],
      looseTypes: [...looseTypes.values()],
    }
  }

  /** Data that is named after its content. Equal constants are one; what is writable belongs to its one `owner`. */
  anonymous(title: string, image: Image, span: Span, segment = this.unit.stringSegment, owner?: StaticObject): string {
    const { bytes, relocations } = image
    const content = `${segment} ${bytes.join()} ${JSON.stringify(relocations)}`
    let name = this.pool.get(owner ?? content)
    if (name) return name
    name = this.namer.unique(`${this.module.name}:${title}.${hashOf(content).toString(16).padStart(8, '0')}`)
    this.pool.set(owner ?? content, name)
    const size = bytes.length
    const place = { name, title, exported: false, segment, span, zeroPage: false, alignment: 1 }
    this.module.globals.set(name, { size, bytes, relocations, constant: !owner, type: byteArray(size), ...place })
    return name
  }

  /** Bytes of BSS for the compiler's own use. */
  scratch(title: string, size: number, span: Span | undefined): string {
    const name = `${this.module.name}:_${title}.${size}`
    const place = { name, title, exported: false, segment: 'BSS', span, zeroPage: false, alignment: 1 }
    this.module.globals.set(name, { ...place, size, relocations: [], constant: false, type: byteArray(size) })
    return name
  }

  imageOf({ parts, size }: Initialiser): Image {
    const bytes = new Uint8Array(size)
    const relocations = new Map<number, DataRelocation>()
    const computed: InitialPart[] = []
    for (const part of parts) {
      const { offset, bits, value } = part
      const constant = linkConstant(value)
      relocations.delete(offset)
      if (!constant || (constant.base && bits)) computed.push(part)
      else if (constant.base) {
        bytes.fill(0, offset, offset + sizeOf(value.type))
        const symbol = this.useObject(constant.base)
        relocations.set(offset, { offset, symbol, addend: signed(constant.offset, 2), part: constant.part })
      } else {
        const exact = value.kind === 'number' ? value.exact : undefined
        const from = (bit: number) =>
          exact === undefined ? constant.offset >> bit : Number((exact >> BigInt(bit)) & 0xffn)
        if (!bits) for (let byte = sizeOf(value.type); byte--; ) bytes[offset + byte] = from(byte * 8)
        for (let bit = 0; bits && bit < bits.count; bit++) {
          const [at, position] = [offset + ((bits.shift + bit) >> 3), (bits.shift + bit) & 7]
          bytes[at] = (bytes[at] & ~(1 << position)) | ((from(bit) & 1) << position)
        }
      }
    }
    return { bytes, relocations: [...relocations.values()].sort((a, b) => a.offset - b.offset), computed }
  }

  defineVariable(entity: Entity, segment: string): void {
    const { type, initialiser } = entity
    const image = initialiser && this.imageOf(initialiser)
    for (const { value } of image?.computed.slice(0, 1) ?? [])
      this.diagnostics.error(value.span, 'a global or static variable must be initialised with a constant')
    const name = this.nameOf(entity)
    const size = initialiser?.size ?? sizeOf(type)
    const sourceName = entity.owner ? `${entity.owner.name}.${entity.name}` : entity.name
    this.module.variables?.set(name, sourceVariable(entity, sourceName))
    // Without its zeros, it is the same when it is only widened or gains a field.
    if (image) this.initials[name] = { title: entity.name, hash: hashOf(image.bytes.filter(Boolean).join()) }
    if (initialiser && type.kind !== 'array') new Phrase(this.naming, this.uses).initialiser(entity, initialiser)
    this.module.globals.set(name, {
      name,
      title: entity.name,
      exported: this.isExported(entity),
      segment,
      span: entity.span,
      size,
      alignment: Math.max(entity.alignment ?? 1, alignmentOf(type)),
      bytes: image?.bytes,
      relocations: image?.relocations ?? [],
      constant: !!image && !!innermost(type).const && !holdsVolatile(type),
      type: dataTypeOf(type),
      // A namesake has a number after it.
      sourceName: this.isExported(entity) ? sourceName : name.slice(name.lastIndexOf(sourceName)),
      zeroPage: isInZeroPage(entity, this.unit.zeroPageSegments, segment),
    })
  }
}
