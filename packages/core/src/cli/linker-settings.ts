import { installation } from '../build/installation.ts'
import type { Config } from '../link/config.ts'
import type { LinkResult } from '../link/link.ts'
import type { LinkOptions } from '../link/options.ts'
import { parseConfig } from '../link/parse-config.ts'
import { labelFile, mapFile } from '../link/reports.ts'
import type { LinkInput } from '../link/select.ts'
import { readLinkInput } from '../object/archive.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { findFile } from '../source/files.ts'
import { decodeSource } from '../source/source-file.ts'
import type { Target } from '../targets/targets.ts'
import type { Terminal } from './command.ts'
import { diskFiles, foldersIn, type Output } from './disk.ts'
import {
  type Flag,
  flag,
  ignoredFlags,
  parseNumber,
  splitDefinition,
  switchFlag,
  textFlag,
  unwrittenFlag,
} from './flags.ts'
import { UsageError } from './usage-error.ts'

function find(name: string, folders: readonly string[]): { path: string; bytes: Uint8Array } {
  const found = findFile(diskFiles, name, ['.', ...folders])
  if (!found) throw new UsageError(`cannot find the file ${name}`)
  return found
}

/** The flags of ld65, which cl65 also takes. */
export class LinkerSettings {
  configName?: string
  mapName?: string
  labelsName?: string
  allowMultipleDefinition?: boolean
  /** The input files, in order. */
  readonly operands: string[] = []
  private startAddress?: number
  private moduleId?: number
  private readonly configFolders: string[] = []
  private readonly inputFolders: string[] = []
  private readonly defines: Record<string, number> = {}
  private readonly forcedImports: string[] = []
  private readonly terminal: Terminal

  constructor(terminal: Terminal) {
    this.terminal = terminal
  }

  reportFlags(): Flag[] {
    return [
      textFlag('-m --mapfile FILE', 'write a map of segments and symbols', this, 'mapName'),
      textFlag('-Ln FILE', 'write labels for VICE', this, 'labelsName'),
    ]
  }

  /** `start` is the spelling that differs between ld65 and cl65. */
  sharedFlags(start = '-S --start-addr'): Flag[] {
    return [
      textFlag('-C --config FILE', "link with this cfg instead of the target's", this, 'configName'),
      ...this.reportFlags(),
      flag(`${start} ADDRESS`, "the cfg's %S", (text) => Object.assign(this, { startAddress: parseNumber(text) })),
      flag('-u --force-import NAME', 'link what exports NAME', (name) => this.forcedImports.push(name.split(':')[0])),
      flag('-L --lib-path --obj-path DIR', 'search DIR for libraries and objects', (it) => this.inputFolders.push(it)),
      flag('--cfg-path DIR', 'search DIR for the cfg', (folder) => this.configFolders.push(folder)),
      flag('--obj --lib FILE', '', (name) => this.operands.push(name)),
      flag('--module-id N', "an o65 module's id", (text) => Object.assign(this, { moduleId: parseNumber(text) })),
      ...ignoredFlags('-vm', '-v --verbose'),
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
      unwrittenFlag('--dbgfile FILE', 'debug files', this.terminal),
      ...ignoredFlags('-( --start-group', '-) --end-group', '--large-alignment'),
    ]
  }

  config(target: Target | undefined, diagnostics: Diagnostics): Config {
    const name = this.configName ?? (target && `${installation.configs}/${target.config}`)
    if (!name) throw new UsageError('give a cfg with -C, or a target with -t')
    const { path, bytes } = find(name, [...this.configFolders, ...foldersIn('LD65_CFG'), installation.configs])
    return parseConfig(decodeSource(path, bytes), diagnostics)
  }

  input(name: string): LinkInput {
    const { path, bytes } = find(name, [
      ...this.inputFolders,
      ...foldersIn('LD65_LIB'),
      ...foldersIn('LD65_OBJ'),
      installation.libraries,
    ])
    return readLinkInput(path, bytes, diskFiles)
  }

  options(outputName: string): LinkOptions {
    const { startAddress, defines, forcedImports, allowMultipleDefinition, moduleId } = this
    return { outputName, startAddress, defines, forcedImports, allowMultipleDefinition, moduleId }
  }

  reports(result: LinkResult): Output[] {
    return [
      ...(this.mapName ? [{ name: this.mapName, bytes: mapFile(result) }] : []),
      ...(this.labelsName ? [{ name: this.labelsName, bytes: labelFile(result) }] : []),
    ]
  }
}
