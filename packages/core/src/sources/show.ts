/** Links a Mega Media show: the player, and the data that it plays. */
import { assemble } from '../asm/assemble.ts'
import type { ProgramFormat } from '../containers/table.ts'
import { link } from '../link/link.ts'
import { parseConfig } from '../link/parse-config.ts'
import { packShow } from '../mmf/pack.ts'
import { readShow } from '../mmf/show.ts'
import { installation } from '../project/installation.ts'
import { assembleLoader, type BuildContext, requireFile, requireSource } from '../project/loaders.ts'
import { extensionOf, stemOf } from '../project/paths.ts'
import { memoryFiles } from '../source/files.ts'
import { sourceOf } from '../source/source-file.ts'
import type { Linked, SourceKind } from './source-kind.ts'

/** The MMU's registers are here in every bank. */
const endOfMemory = 0xff00

/** With no format, it is a PRG if it fits in memory, and else a disk. */
function linkShow(entry: string, context: BuildContext, format: ProgramFormat | undefined): Linked | undefined {
  const { files, target, diagnostics } = context
  const bytes = requireFile(context, entry)
  const show = bytes && readShow(files, { path: entry, bytes }, diagnostics)
  const layout = requireSource(context, `${installation.loaders}/c128-show.cfg`)
  if (!show || !layout || diagnostics.failed) return undefined
  const config = parseConfig(layout, diagnostics)
  const header = assembleLoader(context, 'basic-header.s', { LOAD_ADDRESS: 1, SYS_DIGITS: 4 })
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
  const excessOf = ({ end }: typeof whole) =>
    end > endOfMemory
      ? `the show is ${(end - endOfMemory).toLocaleString('en-US')} bytes too large for memory`
      : undefined
  const excess = excessOf(whole)
  const obstacle = (it: ProgramFormat) =>
    excess && it !== 'd64' ? `${excess}, so it cannot be a ${it}; use d64` : undefined
  const packed = format === 'd64' || excess ? packShow(show, start, true) : whole
  const problem = (format && obstacle(format)) ?? excessOf(packed)
  if (problem) return void diagnostics.error(undefined, problem)
  const result = linkWith(packed.resident)
  return result && { link: { ...result, files: [...result.files, ...packed.files] }, obstacle }
}

export const show = {
  title: 'a show',
  extensions: ['mmf'],
  canBeEntry: true,
  link: linkShow,
  target: 'c128' as const,
  // Its player has no state worth keeping, and would not draw or play again what was edited.
  restartReason: 'the show has changed',
} satisfies SourceKind

export const showTarget = show.target
export const isShow = (path: string) => show.extensions.includes(extensionOf(path))
