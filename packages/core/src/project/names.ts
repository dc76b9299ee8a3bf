/** The names by which JavaScript can reach into a linked program. */
import type { LinkResult } from '../link/link.ts'
import type { Program } from './program.ts'

export function symbolsOf({ sections, symbols }: LinkResult): Record<string, number> {
  const ambiguous = Number.NaN
  const candidates = new Map<string, number>()
  const offer = (name: string, address: number) =>
    candidates.set(name, (candidates.get(name) ?? address) === address ? address : ambiguous)
  for (const [name, { value }] of symbols) if (/^_[^_]/.test(name)) offer(name.slice(1), value)
  for (const { section, runAddress } of sections) {
    // An atom's name is `_score`, or for a static `unit.c:_score` or `unit.c:_function.count`.
    const cName = section.atom && /(?:^|:)_([\w.]+)$/.exec(section.atom.name)?.[1]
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

/** `Atom.layout` has the innermost length first. A struct or a union becomes an array of its bytes. */
function typeOf(layout: string, size: number): string {
  const [, element, dimensions] = /^(.*?)((?:\[\d+\])*)$/.exec(layout) as string[]
  const lengths = dimensions.match(/\[\d+\]/g)?.reverse() ?? []
  if (/^(void|.*\+\d+)$/.test(element)) return `u8[${size}]`
  if (element.startsWith('pointer')) return `u16${lengths.join('')}`
  if (/^([iu]\d+|bool|float)$/.test(element)) return element + lengths.join('')
  const count = lengths.reduce((all, length) => all * Number(length.slice(1, -1)), 1)
  return `u8${lengths.join('')}[${size / (count || 1)}]`
}

export function typesOf({ sections }: LinkResult, symbols: Program['symbols']): Program['types'] {
  const types: Program['types'] = {}
  for (const { section, runAddress, bytes } of sections) {
    const { atom } = section
    if (atom?.kind !== 'variable' && atom?.kind !== 'constant') continue
    const name = [atom.name.replace(/^(.*:)?_/, ''), atom.name].find((it) => symbols[it] === runAddress)
    if (name) types[name] = (atom.kind === 'constant' ? 'const ' : '') + typeOf(atom.layout, bytes.length)
  }
  return types
}
