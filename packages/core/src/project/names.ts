/** The names by which JavaScript can reach into a linked program. */
import type { LinkResult } from '../link/link.ts'
import { byteArray, type DataType, layoutOf } from '../object/data-type.ts'
import type { Atom } from '../object/object-file.ts'
import type { Program } from './program.ts'

function sourceNameOf(atom: Atom): string | undefined {
  if (atom.kind === 'scratch') return undefined
  return atom.kind === 'function' ? atom.title : atom.sourceName
}

export function symbolsOf({ sections, symbols }: LinkResult): Record<string, number> {
  const ambiguous = Number.NaN
  const candidates = new Map<string, number>()
  const offer = (name: string, address: number) =>
    candidates.set(name, (candidates.get(name) ?? address) === address ? address : ambiguous)
  for (const [name, { value }] of symbols) if (/^_[^_]/.test(name)) offer(name.slice(1), value)
  for (const { section, runAddress } of sections) {
    const cName = section.atom && sourceNameOf(section.atom)
    if (section.atom && cName) {
      for (const name of [section.atom.name, section.atom.title, cName, `_${cName}`]) offer(name, runAddress)
    }
    for (const { name, offset, address } of section.atom ? [] : section.labels) {
      if (!name.includes('#')) offer(name, address ?? runAddress + offset)
    }
  }
  for (const [name, { value }] of symbols) candidates.set(name, value)
  const result: Record<string, number> = {}
  for (const [name, address] of candidates) if (!Number.isNaN(address)) result[name] = address
  return result
}

/** As `player.read` spells it. A struct or a union becomes an array of its bytes. */
function spelling(type: DataType, lengths = ''): string {
  switch (type.kind) {
    case 'array':
      return spelling(type.element, `${lengths}[${type.length}]`)
    case 'pointer':
      return `u16${lengths}`
    case 'struct':
    case 'union':
      return `u8${lengths}[${type.size}]`
    default:
      return layoutOf(type) + lengths
  }
}

export function typesOf({ sections }: LinkResult, symbols: Program['symbols']): Program['types'] {
  const types: Program['types'] = {}
  for (const { section, runAddress, bytes } of sections) {
    const { atom } = section
    if (atom?.kind !== 'variable' && atom?.kind !== 'constant') continue
    const name = [atom.sourceName ?? atom.name, atom.name].find((it) => symbols[it] === runAddress)
    const type = atom.type.size === bytes.length ? atom.type : byteArray(bytes.length)
    if (name) types[name] = (atom.kind === 'constant' ? 'const ' : '') + spelling(type)
  }
  return types
}
