import type { AssemblerOptions } from '../asm/options.ts'
import { featureNames, findFeature } from '../asm/syntax.ts'
import { installation } from '../build/installation.ts'
import { cpus } from '../isa/cpus.ts'
import type { Files } from '../source/files.ts'
import { suggestion } from '../source/near-name.ts'
import type { Target } from '../targets/targets.ts'
import type { Terminal } from './command.ts'
import { foldersIn } from './disk.ts'
import { type Flag, flag, ignoredFlags, parseNumber, splitDefinition, switchFlag, unwrittenFlag } from './flags.ts'
import { UsageError } from './usage-error.ts'

/** The flags of ca65, which cl65 also takes. */
export class AssemblerSettings {
  keepLabels?: boolean
  quiet?: boolean
  autoImport?: boolean
  ignoreCase?: boolean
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
      flag('--cpu NAME', 'assemble for the 6502, 6502X, 65SC02 or 65C02', (name) => {
        if (!cpus.has(name.toUpperCase())) throw new UsageError(`unknown CPU '${name}'${suggestion(name, cpus.keys())}`)
        this.cpu = name
      }),
      flag('--feature NAME', 'turn on a feature, as .feature does', (name) => {
        if (!findFeature(name)) throw new UsageError(`unknown feature '${name}'${suggestion(name, featureNames)}`)
        this.features.push(name)
      }),
      switchFlag('-g --debug-info', 'keep every label in the object, for -Ln', this, 'keepLabels'),
      unwrittenFlag('-l --listing FILE', 'listings', this.terminal),
      ...ignoredFlags('-d --debug', '-v --verbose', '-mm --memory-model NAME', '--list-bytes N'),
    ]
  }

  flags(): Flag[] {
    return [
      ...this.sharedFlags(),
      switchFlag('-U --auto-import', 'import each symbol that is not defined', this, 'autoImport'),
      switchFlag('-i --ignore-case', 'ignore the case of symbols', this, 'ignoreCase'),
      flag('-W LEVEL', '0 for no warnings', (level) => Object.assign(this, { quiet: parseNumber(level) === 0 })),
      ...ignoredFlags('-s --smart', '--large-alignment', '--relax-checks', '--pagelength N'),
    ]
  }

  options(files: Files, target: Target): AssemblerOptions {
    const { binaryDirectories, defines, features, cpu, autoImport, ignoreCase } = this
    const includeDirectories = [
      ...this.includeDirectories,
      '.',
      ...foldersIn('CA65_INC'),
      installation.assemblyIncludes,
    ]
    const time = Number(process.env.SOURCE_DATE_EPOCH) || Math.floor(Date.now() / 1000)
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
      time,
      print,
    }
  }
}
