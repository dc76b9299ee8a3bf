/** Names that stay the same across edits that do not touch what they name. */
import { isBool, type RecordDefinition, sizeOf, type Type } from '../types.ts'

/** FNV-1a, as eight hex digits. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return (hash >>> 0).toString(16).padStart(8, '0')
}

/** Hands out `name`, then `name.2` and so on. */
export class Namer {
  private readonly counts = new Map<string, number>()

  unique(name: string): string {
    const count = (this.counts.get(name) ?? 0) + 1
    this.counts.set(name, count)
    return count === 1 ? name : `${name}.${count}`
  }
}

const recordLayouts = new WeakMap<RecordDefinition, string>()

/** A union's bytes may mean anything, so it has none. */
function pointerOffsets(type: Type, base: number): number[] {
  if (type.kind === 'pointer') return [base]
  if (type.kind === 'record' && type.record.keyword === 'struct') {
    return (type.record.members ?? []).flatMap((member) => pointerOffsets(member.type, base + member.offset))
  }
  const inElement = type.kind === 'array' ? pointerOffsets(type.element, base) : []
  if (type.kind !== 'array' || inElement.length === 0) return []
  const stride = sizeOf(type.element) ?? 0
  return Array.from({ length: type.length ?? 0 }, (_, index) => inElement.map((it) => it + index * stride)).flat()
}

function recordLayout(type: Type & { kind: 'record' }): string {
  const { record } = type
  let layout = recordLayouts.get(record)
  if (!layout) {
    const members = (record.members ?? []).map(({ name = '', type, offset, bits }) => {
      return `${name}@${offset}${bits ? `.${bits.shift}+${bits.count}` : ''}:${layoutOf(type, false)}`
    })
    const pointers = pointerOffsets(type, 0)
    layout = `${record.keyword}#${hashOf(members.join())}${pointers.length > 0 ? `{${pointers}}` : ''}`
    if (record.members) recordLayouts.set(record, layout)
  }
  return layout
}

/**
 * See `IrGlobal.layout`. A struct lists the offsets of its pointers in braces. A pointer names the struct that it
 * points to, since such data may be on the heap, where nothing else describes it.
 */
export function layoutOf(type: Type, followsPointers = true): string {
  switch (type.kind) {
    case 'integer':
      return isBool(type) ? 'bool' : `${type.signed ? 'i' : 'u'}${type.size * 8}`
    case 'array':
      return `${layoutOf(type.element, followsPointers)}[${type.length ?? 0}]`
    case 'record':
      return recordLayout(type)
    case 'pointer':
      return followsPointers && type.target.kind === 'record' ? `pointer to ${recordLayout(type.target)}` : 'pointer'
    case 'void':
      return `void[${type.size}]`
    default:
      return type.kind
  }
}
