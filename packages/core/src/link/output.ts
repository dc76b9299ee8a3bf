/** The last step: the bytes of each file that the cfg names. */
import { findOpcode } from '../isa/opcodes.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import type { Binding } from './bind.ts'
import { isUninitialised } from './config.ts'
import type { Layout, MemoryArea } from './layout.ts'
import { o65File } from './o65-output.ts'
import type { LinkOptions } from './options.ts'
import type { PlacedSection, Relocated } from './relocate.ts'
import { xexFile } from './xex-output.ts'

export interface OutputFile {
  /** As the cfg names it, with `%O` filled in. */
  readonly name: string
  readonly bytes: Uint8Array
}

const nop = findOpcode('nop', 'implied')?.code as number

function binaryFile(
  areas: readonly MemoryArea[],
  layout: Layout,
  sections: readonly PlacedSection[],
  options: LinkOptions,
): Uint8Array {
  const bytes = new Uint8Array(areas.reduce((sum, area) => sum + area.fileSize, 0))
  for (const area of areas) {
    bytes.fill(area.fillValue, area.fileOffset, area.fileOffset + area.fileSize)
    for (const { name, rule, fileOffset, loadAddress, size, fillValue } of layout.segments) {
      if (rule.load !== area.name || (isUninitialised(rule) && !area.rule.fill)) continue
      bytes.fill(fillValue, fileOffset, fileOffset + size)
      if (isUninitialised(rule)) continue
      // ld65 would leave no gap before a segment's first code, so what comes before, such as a BASIC line, may run into it.
      const first = sections.find(({ segment, bytes }) => segment === name && bytes.length > 0)
      if (options.honourAlignment && first?.section.instructions?.[0] === 0)
        bytes.fill(nop, fileOffset, fileOffset + first.loadAddress - loadAddress)
      for (const section of sections) {
        if (section.segment === name) bytes.set(section.bytes, fileOffset + section.loadAddress - loadAddress)
      }
    }
  }
  return bytes
}

export function outputName(pattern: string, options: LinkOptions): string {
  return pattern.replace(/%([O%])/g, (_, letter) => (letter === 'O' ? (options.outputName ?? 'a.out') : '%'))
}

export function outputFiles(
  binding: Binding,
  layout: Layout,
  relocated: Relocated,
  diagnostics: Diagnostics,
): OutputFile[] {
  const { config, options } = binding
  const patterns = new Set(layout.areas.map(({ rule }) => rule.file).filter(Boolean))
  return [...patterns].map((pattern) => {
    const name = outputName(pattern, options)
    const areas = layout.areas.filter(({ rule }) => rule.file === pattern)
    const format = config.files.find((file) => file.name === pattern)?.format
    if (format === 'o65') return { name, bytes: o65File(name, areas, binding, layout, relocated, diagnostics) }
    const image = binaryFile(areas, layout, relocated.sections, options)
    return { name, bytes: format === 'atari' ? xexFile(areas, config, layout, relocated.symbols, image) : image }
  })
}
