/** Turns a link into a debug map. This is the half of debugging that runs beside the toolchain. */

import type { LoadImage } from '../containers/container.ts'
import type { SourceVariable } from '../ir/source-names.ts'
import type { LinkResult } from '../link/link.ts'
import type { PlacedSection } from '../link/relocate.ts'
import { retrace } from '../project/backend.ts'
import { sameData } from '../source/same-data.ts'
import { positionOf } from '../source/source-file.ts'
import type { AtomEntry, DebugMap } from './debug-map.ts'
import { assemblyVariables, describeAssembly } from './describe-assembly.ts'
import { pointsOfFunction } from './describe-c.ts'
import { Tables } from './tables.ts'

export interface DebugOptions {
  /** A name from `isa/cpus.ts`. By default, the 6502 with its undocumented opcodes. */
  readonly cpu?: string
  readonly showPath?: (path: string) => string
}

function areasOf({ layout }: LinkResult): DebugMap['areas'] {
  return layout.areas.map(({ name, start, size, used }) => {
    const segments = layout.segments.flatMap((it) => {
      if (it.size === 0 || (it.rule.run !== name && it.rule.load !== name)) return []
      return { name: it.name, start: it.rule.run === name ? it.runAddress : it.loadAddress, size: it.size }
    })
    return { name, start, size, used, segments }
  })
}

/** The C is compiled once more, traced. Tracing changes no byte, and costs the live loop nothing until it is asked for. */
export function describeForDebugger(
  link: LoadImage,
  { cpu = '6502X', showPath = (path) => path }: DebugOptions = {},
): DebugMap {
  const tables = new Tables(showPath)
  const traced = link.binding.objects.flatMap((object) => retrace(object) ?? [])[0]
  const addresses = new Map([...link.symbols].map(([name, { value }]) => [name, value]))
  for (const { section, runAddress } of link.sections)
    for (const { name, offset } of section.atom ? section.labels : []) addresses.set(name, runAddress + offset)
  const sourceGlobals = new Map<string, SourceVariable>()
  for (const [key, describe] of traced?.modules.flatMap((module) => [...(module.variables ?? [])]) ?? [])
    if (typeof key === 'string' && addresses.has(key)) sourceGlobals.set(key, describe())

  const exports = [...link.symbols].filter(([, { object }]) => object)
  const exported = new Set(exports.map(([, { value }]) => value))
  const around = { tables, addresses, globals: sourceGlobals }
  const pieces = new Map(traced?.pieces.map((piece, index) => [piece.atom.name, { piece, index }]))
  const atomOf = (placed: PlacedSection): AtomEntry => {
    const { section, object, runAddress, bytes } = placed
    const size = bytes.length
    if (section.instructionSources) return describeAssembly(placed, exported, tables)
    if (!section.atom) {
      const inside = exports.filter(
        ([, it]) => it.object === object && it.value >= runAddress && it.value < runAddress + size,
      )
      const names = inside.map(([name, { value }]) => ({
        name: name.replace(/^_(?!_)/, ''),
        offset: value - runAddress,
      }))
      if (!names.some(({ offset }) => offset === 0))
        names.push({ name: object.name.replace(/^.*[/(]|\.\w+\)?$/g, ''), offset: 0 })
      return { size, names: names.sort((a, b) => a.offset - b.offset), points: [] }
    }
    const { name, title, kind } = section.atom
    const names = [{ name: kind === 'scratch' ? name.replace('hot65:', '') : title, offset: 0 }]
    const { piece, index = -1 } = pieces.get(name) ?? {}
    const code = kind === 'function' ? traced?.codeOf(name) : undefined
    if (!piece || !code || !sameData(traced?.object.sections[index].bytes, section.bytes))
      return { size, names, points: [] }
    return { size, names, points: pointsOfFunction(piece, code, around), language: 'c', savesCells: code.savesCells }
  }
  const atoms = link.sections.map(atomOf)

  const inC = [...sourceGlobals].map(([symbol, it]) => ({ ...it, address: addresses.get(symbol) as number }))
  const inAssembly = link.sections.flatMap((it) => (it.section.instructionSources ? assemblyVariables(it) : []))
  const globals = [...inC, ...inAssembly].map((variable) => {
    const { name, type, address } = variable
    const bytes = (['low', 'high'] as const).map((part) => ({ address, part }))
    const constant = 'constant' in variable && variable.constant === true
    return tables.variable({ name, type: tables.type(type), constant, address: { bytes } })
  })
  return {
    cpu,
    files: tables.files.entries,
    types: tables.types.entries,
    sites: tables.sites.entries,
    variables: tables.variables.entries,
    globals,
    atoms,
    breakpoints: link.breakpoints.map((span) => ({ file: showPath(span.file.path), line: positionOf(span).line })),
    areas: areasOf(link),
  }
}
