import { assemble } from '../asm/assemble.ts'
import type { AssemblerOptions } from '../asm/options.ts'
import { featureNames, findFeature } from '../asm/syntax.ts'
import { Trace } from '../asm/trace.ts'
import { cpus } from '../isa/cpus.ts'
import { listing } from '../listing/listing.ts'
import type { ObjectFile } from '../object/object-file.ts'
import type { Target } from '../platforms/table.ts'
import { installation } from '../project/installation.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import type { Files } from '../source/files.ts'
import { suggestion } from '../source/near-name.ts'
import type { SourceFile } from '../source/source-file.ts'
import type { Terminal } from './command.ts'
import { buildTime, foldersIn, homeFolders, type Output, recordedPath } from './disk.ts'
import { version } from './dispatch.ts'
import { type Flag, flag, ignoredFlags, parseNumber, splitDefinition, switchFlag, textFlag } from './flags.ts'
import { UsageError } from './usage-error.ts'

const memoryModels = ['near', 'far', 'huge'] as const

/** The flags of ca65, which cl65 also takes. */
export class AssemblerSettings {
  keepLabels?: boolean
  quiet?: boolean
  autoImport?: boolean
  ignoreCase?: boolean
  smart?: boolean
  relaxChecks?: boolean
  strict?: boolean
  listingName?: string
  expandMacros?: boolean
  showSegments?: boolean
  /** The listings of what has been assembled. */
  readonly listings: Output[] = []
  private readonly layout = { listBytes: 12, pageLength: 0 }
  private memoryModel?: AssemblerOptions['memoryModel']
  private cpu?: string
  private readonly includeDirectories: string[] = []
  private readonly binaryDirectories: string[] = []
  private readonly defines: Record<string, number> = {}
  private readonly features: string[] = []
  private readonly terminal: Terminal

  constructor(terminal: Terminal) {
    this.terminal = terminal
  }

  /** `include` and `define` are the spellings that differ between ca65 and cl65. */
  sharedFlags(include = '-I --include-dir', define = '-D'): Flag[] {
    return [
      flag(`${include} DIR`, 'search DIR for .include', (folder) => this.includeDirectories.push(folder)),
      flag('--bin-include-dir DIR', 'search DIR for .incbin', (folder) => this.binaryDirectories.push(folder)),
      flag(`${define} NAME[=N]`, 'define an assembly symbol', (text) => {
        const [name, value] = splitDefinition(text, '0')
        this.defines[name] = parseNumber(value)
      }),
      flag('--cpu NAME', 'assemble for the 6502, 6502X, 65SC02, 65C02, W65C02, 65816 or another', (name) => {
        if (!cpus.has(name.toUpperCase())) throw new UsageError(`unknown CPU '${name}'${suggestion(name, cpus.keys())}`)
        this.cpu = name
      }),
      flag('--feature NAME', 'turn on a feature, as .feature does', (name) => {
        if (!findFeature(name)) throw new UsageError(`unknown feature '${name}'${suggestion(name, featureNames)}`)
        this.features.push(name)
      }),
      switchFlag('-g --debug-info', 'keep lines and symbols in the object, for -Ln and --dbgfile', this, 'keepLabels'),
      textFlag('-l --listing FILE', 'write each line with its address and bytes', this, 'listingName'),
      flag('--list-bytes N', 'the most bytes listed for a line, or 0 for all', (text) =>
        Object.assign(this.layout, { listBytes: Math.max(0, parseNumber(text)) }),
      ),
      flag('-mm --memory-model NAME', 'near; far, for far code; or huge, for far data too', (name) => {
        this.memoryModel = memoryModels.find((model) => model === name.toLowerCase())
        if (!this.memoryModel)
          throw new UsageError(`unknown memory model '${name}'; there are ${memoryModels.join(', ')}`)
      }),
      ...ignoredFlags('-d --debug', '-v --verbose', '--color WHEN', '--no-utf8'),
    ]
  }

  flags(): Flag[] {
    return [
      ...this.sharedFlags(),
      switchFlag('-U --auto-import', 'import each symbol that is not defined', this, 'autoImport'),
      switchFlag('-i --ignore-case', 'ignore the case of symbols', this, 'ignoreCase'),
      flag('-W LEVEL', '0 for no warnings', (level) => Object.assign(this, { quiet: parseNumber(level) === 0 })),
      switchFlag('--warnings-as-errors', 'fail at a warning', this, 'strict'),
      switchFlag('-s --smart', "follow the 65816's rep and sep", this, 'smart'),
      switchFlag('--relax-checks', 'cut a wide address to the one byte that is there for it', this, 'relaxChecks'),
      switchFlag('-x --expand-macros', 'list the lines of macros too', this, 'expandMacros'),
      switchFlag('-S --segment-list', "list each line's segment", this, 'showSegments'),
      flag('--pagelength N', 'the lines on a page of the listing', (text) =>
        Object.assign(this.layout, { pageLength: parseNumber(text) }),
      ),
      ...ignoredFlags('--large-alignment', '--warn-align-waste'),
    ]
  }

  assemble(source: SourceFile, files: Files, target: Target, diagnostics: Diagnostics): ObjectFile {
    const { listingName, expandMacros, showSegments } = this
    const trace = listingName ? Object.assign(new Trace(), this.layout) : undefined
    const before = diagnostics.list.length
    const object = assemble(source, { ...this.options(files, target), trace }, diagnostics)
    if (this.strict && diagnostics.list.length > before && !diagnostics.failed)
      diagnostics.error(undefined, 'warnings count as errors')
    if (listingName && trace && !diagnostics.failed) {
      const bytes = listing(source, object, trace, {
        title: `hot65 ca65 ${version()}`,
        expandMacros,
        showSegments,
        showPath: recordedPath,
      })
      this.listings.push({ name: listingName, bytes })
    }
    return object
  }

  options(files: Files, target: Target): AssemblerOptions {
    const { binaryDirectories, defines, features, cpu, autoImport, ignoreCase, smart, relaxChecks, memoryModel } = this
    const includeDirectories = [
      ...this.includeDirectories,
      '.',
      ...foldersIn('CA65_INC'),
      installation.assemblyIncludes,
      ...homeFolders('asminc'),
    ]
    const time = buildTime() ?? Math.floor(Date.now() / 1000)
    const print = (line: string) => this.terminal.out(`${line}\n`)
    return {
      files,
      target,
      includeDirectories,
      binaryDirectories,
      defines,
      features,
      cpu,
      autoImport,
      ignoreCase,
      smart,
      relaxChecks,
      memoryModel,
      debugInfo: this.keepLabels,
      time,
      print,
    }
  }
}
