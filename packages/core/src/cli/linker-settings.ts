import { debugFile } from '../debug/debug-file.ts'
import type { Config } from '../link/config.ts'
import type { LinkResult } from '../link/link.ts'
import type { LinkOptions } from '../link/options.ts'
import { parseConfig } from '../link/parse-config.ts'
import { labelFile, mapFile } from '../link/reports.ts'
import type { LinkInput } from '../link/select.ts'
import { readLinkInput } from '../object/archive.ts'
import { addressSizeWidths } from '../object/operators.ts'
import { type Platform, targets } from '../platforms/table.ts'
import { installation } from '../project/installation.ts'
import type { BuildContext } from '../project/loaders.ts'
import { type LinkJob, type LinkSettings, linkUnits } from '../project/toolchain.ts'
import type { Unit } from '../project/units.ts'
import { type Diagnostics, visibleName } from '../source/diagnostics.ts'
import { baseNameOf } from '../source/files.ts'
import { decodeSource, type SourceFile } from '../source/source-file.ts'
import { diskFiles, findInput, foldersIn, homeFolders, type Output, recordedPath } from './disk.ts'
import { type Flag, flag, ignoredFlags, parseNumber, splitDefinition, switchFlag, textFlag } from './flags.ts'
import { UsageError } from './usage-error.ts'

function find(name: string, folders: readonly string[]): { path: string; bytes: Uint8Array } {
  const found = findInput(name, folders)
  if (!found) throw new UsageError(`cannot find the file ${visibleName(name)}`)
  return found
}

/** The flags of ld65, which cl65 also takes. */
export class LinkerSettings {
  configName?: string
  mapName?: string
  labelsName?: string
  debugName?: string
  verboseMap?: boolean
  strict?: boolean
  allowMultipleDefinition?: boolean
  /** The input files, in order. */
  readonly operands: string[] = []
  private startAddress?: number
  private moduleId?: number
  private readonly configFolders: string[] = []
  private readonly inputFolders: string[] = []
  private readonly defines: Record<string, number> = {}
  private readonly forcedImports: string[] = []

  reportFlags(): Flag[] {
    return [
      textFlag('-m --mapfile FILE', 'write a map of segments and symbols', this, 'mapName'),
      textFlag('-Ln FILE', 'write labels for VICE', this, 'labelsName'),
      textFlag('--dbgfile FILE', 'write lines, scopes and symbols for a debugger', this, 'debugName'),
    ]
  }

  /** `start` is the spelling that differs between ld65 and cl65. */
  sharedFlags(start = '-S --start-addr'): Flag[] {
    return [
      textFlag('-C --config FILE', "link with this cfg instead of the target's", this, 'configName'),
      ...this.reportFlags(),
      flag(`${start} ADDRESS`, "the cfg's %S", (text) => Object.assign(this, { startAddress: parseNumber(text) })),
      flag('-u --force-import NAME', 'link what exports NAME', (text) => {
        const [name, size = 'abs'] = text.split(':')
        if (!addressSizeWidths.has(size.toLowerCase())) throw new UsageError(`'${size}' is not an address size`)
        this.forcedImports.push(name)
      }),
      flag('-L --lib-path --obj-path DIR', 'search DIR for libraries and objects', (it) => this.inputFolders.push(it)),
      flag('--cfg-path DIR', 'search DIR for the cfg', (folder) => this.configFolders.push(folder)),
      flag('--obj --lib FILE', '', (name) => this.operands.push(name)),
      flag('--module-id N', "an o65 module's id", (text) => Object.assign(this, { moduleId: parseNumber(text) })),
      switchFlag('-vm', 'list empty segments in the map too', this, 'verboseMap'),
      ...ignoredFlags('-v --verbose'),
    ]
  }

  flags(): Flag[] {
    return [
      ...this.sharedFlags(),
      flag('-D --define NAME=N', 'define a symbol', (text) => {
        const [name, value] = splitDefinition(text, '')
        this.defines[name] = parseNumber(value)
      }),
      switchFlag('--allow-multiple-definition', "let a symbol's first definition win", this, 'allowMultipleDefinition'),
      switchFlag('--warnings-as-errors', 'fail at a warning', this, 'strict'),
      ...ignoredFlags(
        '-( --start-group',
        '-) --end-group',
        '--large-alignment',
        '--warn-align-waste',
        '--color WHEN',
        '--no-utf8',
      ),
    ]
  }

  configSource(target: Platform | undefined): SourceFile {
    const name = this.configName ?? (target && `${installation.configs}/${target.config}`)
    if (!name) throw new UsageError('give a cfg with -C, or a target with -t')
    const { path, bytes } = find(name, [
      ...this.configFolders,
      ...foldersIn('LD65_CFG'),
      installation.configs,
      ...homeFolders('cfg'),
    ])
    return decodeSource(path, bytes)
  }

  config(target: Platform | undefined, diagnostics: Diagnostics): Config {
    return parseConfig(this.configSource(target), diagnostics)
  }

  input(name: string): LinkInput {
    const folders = [
      ...this.inputFolders,
      ...foldersIn('LD65_LIB'),
      ...foldersIn('LD65_OBJ'),
      installation.libraries,
      ...homeFolders('lib'),
    ]
    // Makefiles name their target's library even where they need nothing from it.
    const isUnshipped =
      name === baseNameOf(name) &&
      targets.get(name.replace(/\.lib$/, ''))?.libraryFolders.length === 0 &&
      name.endsWith('.lib')
    if (isUnshipped && !findInput(name, folders)) return { name, members: [] }
    const { path, bytes } = find(name, folders)
    return readLinkInput(path, bytes, diskFiles)
  }

  /** The output files and the reports. */
  link(context: BuildContext, units: readonly Unit[], settings: LinkSettings): Output[] {
    const { diagnostics } = context
    let before = diagnostics.list.length
    // Only the linker's own warnings count.
    const adjust = (job: LinkJob) => {
      before = diagnostics.list.length
      return job
    }
    const result = linkUnits(context, units, { ...settings, adjust })
    if (this.strict && result && diagnostics.list.length > before)
      diagnostics.error(undefined, 'warnings count as errors')
    return result ? [...result.files, ...this.reports(result)] : []
  }

  options(outputName: string): LinkOptions {
    const { startAddress, defines, forcedImports, allowMultipleDefinition, moduleId } = this
    return {
      outputName,
      startAddress,
      defines,
      forcedImports,
      allowMultipleDefinition,
      moduleId,
      showPath: recordedPath,
    }
  }

  reports(result: LinkResult): Output[] {
    return [
      ...(this.mapName ? [{ name: this.mapName, bytes: mapFile(result, this.verboseMap) }] : []),
      ...(this.labelsName ? [{ name: this.labelsName, bytes: labelFile(result) }] : []),
      ...(this.debugName ? [{ name: this.debugName, bytes: debugFile(result) }] : []),
    ]
  }
}
