import type { Diagnostics } from '../source/diagnostics.ts'
import { type Binding, bind } from './bind.ts'
import type { Config } from './config.ts'
import { type Layout, layOut } from './layout.ts'
import type { LinkOptions } from './options.ts'
import { type OutputFile, outputFiles } from './output.ts'
import { type Relocated, relocate } from './relocate.ts'
import { type LinkInput, selectObjects } from './select.ts'

export interface LinkResult extends Relocated {
  readonly binding: Binding
  /** The memory areas, the segments and where each section is. */
  readonly layout: Layout
  readonly files: readonly OutputFile[]
}

/** All the steps of a link, in turn. It gives nothing if one of them reports an error. */
export function link(
  inputs: readonly LinkInput[],
  config: Config,
  options: LinkOptions,
  diagnostics: Diagnostics,
): LinkResult | undefined {
  const errorsBefore = diagnostics.errorCount
  const failed = () => diagnostics.errorCount > errorsBefore
  const binding = bind(selectObjects(inputs, config, options), config, options, diagnostics)
  if (failed()) return undefined
  const layout = layOut(binding, diagnostics)
  if (failed()) return undefined
  const { sections, symbols } = relocate(binding, layout, diagnostics)
  if (failed()) return undefined
  const files = outputFiles(binding, layout, { sections, symbols }, diagnostics)
  return failed() ? undefined : { binding, layout, sections, symbols, files }
}
