/** Names that stay the same across edits that do not touch what they name. */
import { isBool, type RecordDefinition, type Type } from '../types.ts'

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

function recordLayout(record: RecordDefinition): string {
  let layout = recordLayouts.get(record)
  if (!layout) {
    const members = (record.members ?? []).map(({ name = '', type, offset, bits }) => {
      return `${name}@${offset}${bits ? `.${bits.shift}+${bits.count}` : ''}:${layoutOf(type)}`
    })
    layout = `${record.keyword}#${hashOf(members.join())}`
    recordLayouts.set(record, layout)
  }
  return layout
}

/** See `IrGlobal.layout`. */
export function layoutOf(type: Type): string {
  switch (type.kind) {
    case 'integer':
      return isBool(type) ? 'bool' : `${type.signed ? 'i' : 'u'}${type.size * 8}`
    case 'array':
      return `${layoutOf(type.element)}[${type.length ?? 0}]`
    case 'record':
      return recordLayout(type.record)
    case 'void':
      return `void[${type.size}]`
    default:
      return type.kind
  }
}
