/** Carries a variable from one type to another by meaning: fields by name, integers by value, enumerators by name. */
import {
  type ArrayData,
  type DataType,
  type Enumerators,
  type Field,
  isRecord,
  layoutOf,
  type PointerData,
  type RecordData,
} from '../../object/data-type.ts'
import type { Enums, Renumbering } from './enums.ts'
import type { Names } from './names.ts'

/** A number, a pointer, a union, or an array of bytes that mean nothing more. */
export interface Slot {
  readonly offset: number
  readonly type: DataType
  readonly bits?: Field['bits']
}

/** A slot of the old variable and the one that it becomes. */
export interface Move {
  readonly from: Slot
  readonly to: Slot
  readonly renumbering?: Renumbering
  /** The same for all the moves that make up one array of numbers. */
  readonly table?: object
}

/** Part of the new variable that no old part becomes, with the name that steps know it by. */
export interface Addition {
  readonly offset: number
  readonly size: number
  readonly name: string
  readonly type?: DataType
  /** More elements of an array that was there. */
  readonly isGrowth?: boolean
}

export interface Retyping {
  readonly moves: Move[]
  readonly additions: Addition[]
}

/** A variable or field: where it is, and what steps call it. */
interface Part extends Slot {
  readonly name: string
}

const isNumber = ({ kind }: DataType) => kind === 'integer' || kind === 'float'
const isWord = ({ kind }: DataType) => kind === 'integer' || kind === 'pointer'
const fieldName = (record: RecordData, { name }: Field) => `${record.name}.${name.startsWith('#') ? '' : name}`

function fieldOf(part: Part, field: Field): Part {
  const name = fieldName(part.type as RecordData, field)
  return { offset: part.offset + field.offset, type: field.type, bits: field.bits, name }
}

function elementOf({ offset, type, name }: Part, index: number): Part {
  const { element } = type as ArrayData
  return { offset: offset + index * element.size, type: element, name }
}

const enumeratorsOf = (type: DataType): Enumerators | undefined =>
  type.kind === 'integer' ? type.enumerators : undefined

export class Retyper {
  private readonly names: Names
  private readonly enums: Enums
  private readonly fieldPairs = new WeakMap<RecordData, Map<RecordData, Map<Field, Field>>>()

  constructor(names: Names, enums: Enums) {
    this.names = names
    this.enums = enums
  }

  /** Nothing where the types are too different. */
  between(before: Omit<Part, 'offset'>, after: Omit<Part, 'offset'>): Retyping | undefined {
    const retyping: Retyping = { moves: [], additions: [] }
    return this.collect({ ...before, offset: 0 }, { ...after, offset: 0 }, retyping) ? retyping : undefined
  }

  /** Whether the bytes of one type mean what they did as the other. Names may differ. */
  isSame(before: Omit<Part, 'offset'>, after: Omit<Part, 'offset'>): boolean {
    const [a, b] = [before.type, after.type]
    if (a.size !== b.size || a.kind !== b.kind) return false
    if (a.kind === 'array' && b.kind === 'array') {
      const elements = this.isSame({ ...before, type: a.element }, { ...after, type: b.element })
      return elements && !this.enums.indexing(before.name, after.name)
    }
    if (!isRecord(a) || !isRecord(b)) return layoutOf(a) === layoutOf(b) && !this.renumbering(before, after)
    const pairs = this.fieldsOf(a, b)
    const isKept = ([from, to]: [Field, Field]) =>
      from.offset === to.offset &&
      from.bits?.shift === to.bits?.shift &&
      from.bits?.count === to.bits?.count &&
      this.isSame({ type: from.type, name: fieldName(a, from) }, { type: to.type, name: fieldName(b, to) })
    const isWhole = a.kind === 'union' || (pairs.size === a.fields.length && pairs.size === b.fields.length)
    return isWhole && [...pairs].every(isKept)
  }

  /**
   * Where a pointer to `offset` in the old variable should lead in the new. A struct and its first field are at one
   * address, so that may depend on `target`, the pointer's type. Nothing if it does and that is not known.
   */
  offsetIn(before: Part, after: Part, offset: number, target: PointerData['target']): number | undefined {
    const [a, b] = [before.type, after.type]
    const inside = offset - before.offset
    if (a.kind === 'array' && b.kind === 'array') {
      const index = Math.floor(inside / (a.element.size || 1))
      const isEnd = index === a.length
      const to = isEnd ? index : this.indexIn(before, after, index)
      if (to === undefined || to > b.length || (to === b.length && !isEnd)) return undefined
      return isEnd
        ? elementOf(after, to).offset
        : this.offsetIn(elementOf(before, index), elementOf(after, to), offset, target)
    }
    if (inside === a.size) return after.offset + b.size
    if (a.kind !== 'struct' || b.kind !== 'struct') return inside < b.size ? after.offset + inside : undefined
    if (inside === 0 && typeof target === 'object' && target.record === a.name) return after.offset
    const from = a.fields.find((field) => inside >= field.offset && inside < field.offset + field.type.size)
    const to = from && this.fieldsOf(a, b).get(from)
    const result = from && to && this.offsetIn(fieldOf(before, from), fieldOf(after, to), offset, target)
    return inside === 0 && target === undefined && result !== after.offset ? undefined : result
  }

  private indexIn(before: Part, after: Part, index: number): number | undefined {
    const renumbering = this.enums.indexing(before.name, after.name)
    return renumbering?.has(index) ? renumbering.get(index)?.value : index
  }

  private renumbering(before: Omit<Part, 'offset'>, after: Omit<Part, 'offset'>): Renumbering | undefined {
    if (before.type.kind !== 'integer') return undefined
    return this.enums.holding(before.name, after.name, enumeratorsOf(before.type), enumeratorsOf(after.type))
  }

  /** By name, then as the statements that use them show, and then, for those that none uses, by their place. */
  private fieldsOf(before: RecordData, after: RecordData): Map<Field, Field> {
    const known = this.fieldPairs.get(before)?.get(after)
    if (known) return known
    const pairs = new Map<Field, Field>()
    const free = new Set(after.fields)
    const pairBy = (isIt: (from: Field, to: Field) => boolean) => {
      for (const from of before.fields.filter((field) => !pairs.has(field))) {
        const to = [...free].find((field) => isIt(from, field))
        if (to && free.delete(to)) pairs.set(from, to)
      }
    }
    const { names } = this
    pairBy((from, to) => from.name === to.name)
    pairBy((from, to) => names.newNameOf(fieldName(before, from)) === fieldName(after, to))
    pairBy(
      (from, to) =>
        before.size === after.size &&
        from.offset === to.offset &&
        layoutOf(from.type) === layoutOf(to.type) &&
        !names.areApart(fieldName(before, from), fieldName(after, to)),
    )
    this.fieldPairs.set(before, (this.fieldPairs.get(before) ?? new Map()).set(after, pairs))
    return pairs
  }

  private collect(before: Part, after: Part, into: Retyping, table?: object): boolean {
    const [a, b] = [before.type, after.type]
    if (a.kind === 'array' && b.kind === 'array') return this.collectElements(before, after, into)
    if (a.kind === 'struct' && b.kind === 'struct') {
      const pairs = this.fieldsOf(a, b)
      const kept = new Set(pairs.values())
      for (const field of b.fields.filter((it) => !kept.has(it) && !it.bits)) {
        const { offset, name } = fieldOf(after, field)
        into.additions.push({ offset, size: field.type.size, name, type: field.type })
      }
      return [...pairs].every(([from, to]) => this.collect(fieldOf(before, from), fieldOf(after, to), into))
    }
    // Nothing says which member of a union is in use, so none may change.
    const isKeptUnion = a.kind === 'union' && this.isSame(before, { ...after, type: { ...b, size: a.size } })
    if (!isKeptUnion && !(isNumber(a) && isNumber(b)) && !(isWord(a) && isWord(b))) return false
    into.moves.push({ from: before, to: after, renumbering: this.renumbering(before, after), table })
    return true
  }

  private collectElements(before: Part, after: Part, into: Retyping): boolean {
    const [a, b] = [before.type as ArrayData, after.type as ArrayData]
    const table = a.element.kind === 'integer' ? {} : undefined
    const filled = new Set<number>()
    for (let index = 0; index < a.length; index++) {
      const to = this.indexIn(before, after, index)
      if (to === undefined || to >= b.length || filled.has(to)) continue
      filled.add(to)
      if (!this.collect(elementOf(before, index), elementOf(after, to), into, table)) return false
    }
    for (let index = 0; index < b.length; index++) {
      const { offset, name } = elementOf(after, index)
      if (!filled.has(index))
        into.additions.push({ offset, size: b.element.size, name, type: b.element, isGrowth: true })
    }
    return true
  }
}
