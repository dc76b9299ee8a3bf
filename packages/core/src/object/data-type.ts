/** What the bytes of a variable mean, as plain data. */

/** The value of each enumerator, by its name. */
export type Enumerators = Readonly<Record<string, number>>

export interface Field {
  /** `#1`, `#2` and so on for those that have none. */
  readonly name: string
  readonly offset: number
  readonly type: DataType
  /** Of a bit-field, counted from the lowest bit of its first byte. */
  readonly bits?: { readonly shift: number; readonly count: number }
}

export interface IntegerData {
  readonly kind: 'integer'
  readonly size: number
  readonly signed: boolean
  readonly isBool?: boolean
  readonly enumerators?: Enumerators
}

export interface ArrayData {
  readonly kind: 'array'
  readonly size: number
  readonly element: DataType
  readonly length: number
}

export interface RecordData {
  readonly kind: 'struct' | 'union'
  readonly size: number
  /** Its tag, or the first name that `typedef` gave it. Empty if it has neither. */
  readonly name: string
  readonly fields: readonly Field[]
}

export interface PointerData {
  readonly kind: 'pointer'
  readonly size: number
  /** What it points to: a record by its name, or a number or pointer. Absent for anything else. */
  readonly target?: { readonly record: string } | 'scalar'
}

export type DataType =
  IntegerData | ArrayData | RecordData | PointerData | { readonly kind: 'float'; readonly size: number }

export const isRecord = (type: DataType): type is RecordData => type.kind === 'struct' || type.kind === 'union'

export function integerData(size: number, signed = false): IntegerData {
  return { kind: 'integer', size, signed }
}

export function arrayOf(element: DataType, length: number): ArrayData {
  return { kind: 'array', size: element.size * length, element, length }
}

export const byteArray = (length: number): ArrayData => arrayOf(integerData(1), length)

/** In short: `u8[4]`, `pointer`, `struct{x@0:i16}`. Of several lengths, the innermost comes first. */
export function layoutOf(type: DataType): string {
  switch (type.kind) {
    case 'integer':
      return type.isBool ? 'bool' : `${type.signed ? 'i' : 'u'}${type.size * 8}`
    case 'array':
      return `${layoutOf(type.element)}[${type.length}]`
    case 'struct':
    case 'union': {
      const fields = type.fields.map(({ name, offset, bits, type }) => {
        const place = bits ? `${offset}.${bits.shift}+${bits.count}` : offset
        return `${name}@${place}:${layoutOf(type)}`
      })
      return `${type.kind}{${fields}}`
    }
    default:
      return type.kind
  }
}
