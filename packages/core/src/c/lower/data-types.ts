/** C's types, as the hot patcher and JavaScript are told of them. */
import { arrayOf, byteArray, type DataType, type PointerData, type RecordData } from '../../object/data-type.ts'
import { isBool, isScalar, type RecordDefinition, sizeOf, type Type } from '../types.ts'

const records = new WeakMap<RecordDefinition, RecordData>()

export const recordName = ({ tag, alias }: RecordDefinition): string => tag ?? alias ?? ''

export function recordData(record: RecordDefinition): RecordData {
  const known = records.get(record)
  if (known) return known
  let unnamed = 0
  const fields = (record.members ?? []).map(({ name = `#${++unnamed}`, offset, type, bits }) => {
    return { name, offset, type: dataTypeOf(type), bits }
  })
  const data = { kind: record.keyword, size: record.size, name: recordName(record), fields }
  if (record.members) records.set(record, data)
  return data
}

function targetOf(type: Type): PointerData['target'] {
  if (type.kind === 'record') return { record: recordName(type.record) }
  return isScalar(type) ? 'scalar' : undefined
}

export function dataTypeOf(type: Type): DataType {
  switch (type.kind) {
    case 'integer': {
      const { size, signed, enumeration } = type
      return { kind: 'integer', size, signed, isBool: isBool(type) || undefined, enumerators: enumeration?.values }
    }
    case 'array':
      return arrayOf(dataTypeOf(type.element), type.length ?? 0)
    case 'record':
      return recordData(type.record)
    case 'pointer':
      return { kind: 'pointer', size: sizeOf(type), target: targetOf(type.target) }
    case 'float':
      return { kind: 'float', size: sizeOf(type) }
    default:
      return byteArray(type.kind === 'void' ? (type.size ?? 0) : 0)
  }
}
