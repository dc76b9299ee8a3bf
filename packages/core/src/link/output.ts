/** The last step: the bytes of each file that the cfg names. */
import type { Diagnostics } from '../source/diagnostics.ts'
import type { Binding } from './bind.ts'
import { isUninitialised } from './config.ts'
import type { Layout, MemoryArea } from './layout.ts'
import type { PlacedSection } from './relocate.ts'

export interface OutputFile {
  /** As the cfg names it, with `%O` filled in. */
  readonly name: string
  readonly bytes: Uint8Array
}

function binaryFile(areas: readonly MemoryArea[], layout: Layout, sections: readonly PlacedSection[]): Uint8Array {
  const bytes = new Uint8Array(areas.reduce((sum, area) => sum + area.fileSize, 0))
  for (const area of areas) {
    bytes.fill(area.fillValue, area.fileOffset, area.fileOffset + area.fileSize)
    for (const { name, rule, fileOffset, loadAddress, size, fillValue } of layout.segments) {
      if (rule.load !== area.name || (isUninitialised(rule) && !area.rule.fill)) continue
      bytes.fill(fillValue, fileOffset, fileOffset + size)
      if (isUninitialised(rule)) continue
      for (const section of sections) {
        if (section.segment === name) bytes.set(section.bytes, fileOffset + section.loadAddress - loadAddress)
      }
    }
  }
  return bytes
}

export function outputFiles(
  { config, options }: Binding,
  layout: Layout,
  sections: readonly PlacedSection[],
  diagnostics: Diagnostics,
): OutputFile[] {
  for (const { format, span } of config.files) {
    if (format !== 'bin') diagnostics.error(span, `this linker writes only the bin format, not ${format}`)
  }
  const patterns = new Set(layout.areas.map(({ rule }) => rule.file).filter(Boolean))
  return [...patterns].map((pattern) => {
    const name = pattern.replace(/%([O%])/g, (_, letter) => (letter === 'O' ? (options.outputName ?? 'a.out') : '%'))
    const areas = layout.areas.filter(({ rule }) => rule.file === pattern)
    return { name, bytes: binaryFile(areas, layout, sections) }
  })
}
