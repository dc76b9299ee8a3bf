/** Links a Mega Media show: the player, and the data that it plays. */
import { assemble } from '../asm/assemble.ts'
import { type LinkResult, link } from '../link/link.ts'
import { parseConfig } from '../link/parse-config.ts'
import { packShow } from '../mmf/pack.ts'
import { readShow } from '../mmf/show.ts'
import type { ProgramFormat } from '../platforms/table.ts'
import { installation } from '../project/installation.ts'
import { assembleLoader, type BuildContext, requireFile, requireSource } from '../project/loaders.ts'
import { extensionOf, stemOf } from '../project/paths.ts'
import { memoryFiles } from '../source/files.ts'
import { sourceOf } from '../source/source-file.ts'

export const showTarget = 'c128'
export const isShow = (path: string) => extensionOf(path) === 'mmf'

/** The MMU's registers are here in every bank. */
const endOfMemory = 0xff00

export interface LinkedShow {
  readonly link: LinkResult
  readonly format: ProgramFormat
}

/** With no format, it is a PRG if it fits in memory, and else a disk. */
export function linkShow(context: BuildContext, entry: string, format?: ProgramFormat): LinkedShow | undefined {
  const { files, target, diagnostics } = context
  const bytes = requireFile(context, entry)
  const show = bytes && readShow(files, { path: entry, bytes }, diagnostics)
  const layout = requireSource(context, `${installation.loaders}/c128-show.cfg`)
  if (!show || !layout || diagnostics.failed) return undefined
  const config = parseConfig(layout, diagnostics)
  const header = assembleLoader(context, 'c64-header.s', { LOAD_ADDRESS: 1, SYS_DIGITS: 4 })
  const player = assembleLoader(context, 'c128-show.s', {})
  if (!header || !player) return undefined
  const linkWith = (data: Uint8Array) => {
    const source = sourceOf('show.s', '.segment "SHOW"\n.incbin "data"\n')
    const object = assemble(source, { files: memoryFiles({ data }), target, name: 'show.s' }, diagnostics)
    return link([header, player, object], config, { outputName: stemOf(entry) }, diagnostics)
  }

  const start = linkWith(new Uint8Array())?.symbols.get('__SHOW__')?.value
  if (start === undefined) return undefined
  const whole = packShow(show, start, false)
  const chosen = format ?? (whole.end <= endOfMemory ? 'prg' : 'd64')
  const packed = chosen === 'd64' ? packShow(show, start, true) : whole
  if (packed.end > endOfMemory) {
    const excess = `the show is ${(packed.end - endOfMemory).toLocaleString('en-US')} bytes too large for memory`
    diagnostics.error(undefined, chosen === 'd64' ? excess : `${excess}, so it cannot be a ${chosen}; use d64`)
    return undefined
  }
  const result = linkWith(packed.resident)
  return result && { link: { ...result, files: [...result.files, ...packed.files] }, format: chosen }
}
