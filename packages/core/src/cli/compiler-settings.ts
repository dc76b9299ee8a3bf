import type { CompileOptions } from '../c/compile.ts'
import { standards } from '../c/options.ts'
import { isWarningName, type WarningName, warningDefaults } from '../c/warnings.ts'
import { cpus } from '../isa/cpus.ts'
import type { Platform } from '../platforms/table.ts'
import type { BackendOptions } from '../project/backend-options.ts'
import { homeAdvice, systemHeaders } from '../project/foreign-targets.ts'
import { relativePath } from '../project/paths.ts'
import type { CompilerChoices } from '../project/project-options.ts'
import { backendFor, type FileSettings } from '../project/toolchain.ts'
import { resolvePath } from '../source/files.ts'
import { suggestion } from '../source/near-name.ts'
import { buildTime, cc65Home, diskFiles, foldersIn } from './disk.ts'
import { type Flag, flag, ignoredFlags, parseNumber, splitDefinition, switchFlag, textFlag } from './flags.ts'
import { UsageError } from './usage-error.ts'

const optimiseLetters = ['i', 'r', 's', 'ir', 'is', 'ri', 'rs', 'si', 'sr', 'irs', 'isr', 'ris', 'rsi', 'sir', 'sri']

type Switches = Pick<
  CompileOptions,
  'signedChars' | 'staticLocals' | 'writableStrings' | 'localStrings' | 'checkStack' | 'allCdecl' | 'rawEscapes'
>

function oneOf<Name extends string>(what: string, names: readonly Name[], given: string): Name {
  const found = names.find((name) => name.toLowerCase() === given.toLowerCase())
  if (!found)
    throw new UsageError(`unknown ${what} '${given}'${suggestion(given, names) || `; there are ${names.join(', ')}`}`)
  return found
}

function numberUpTo(most: number, option: string, text: string): number {
  const value = parseNumber(text)
  if (value < 0 || value > most) throw new UsageError(`${option} takes a number from 0 to ${most}, not ${text}`)
  return value
}

/** The flags of cc65, which cl65 also takes. */
export class CompilerSettings {
  preprocessOnly?: boolean
  addSource?: boolean
  debugInfo?: boolean
  private optimises = false
  private codeSize = 100
  private cpu?: string
  private standard?: CompileOptions['standard']
  private registerSpace?: number
  private hasBuiltInHeaders = true
  private includeDirectories: string[] = []
  private readonly switches: { -readonly [Key in keyof Switches]: Switches[Key] } = {}
  private readonly defines: Record<string, string> = {}
  private readonly warnings: Partial<Record<WarningName, boolean>> = {}
  private readonly segments: { code?: string; data?: string; rodata?: string; bss?: string } = {}

  private optimise(letters: string): void {
    this.optimises = true
    if (letters.includes('i')) this.codeSize = 200
    if (letters === 'z') this.codeSize = 50
    this.defines.__OPT__ = '1'
    for (const letter of letters) this.defines[`__OPT_${letter}__`] = letter === 'i' ? '200' : '1'
  }

  private switchWarnings(list: string): void {
    for (const item of list.split(',')) {
      const name = item.replace(/^[+-]/, '')
      this.warnings[
        isWarningName(name) ? name : oneOf('warning', Object.keys(warningDefaults) as WarningName[], name)
      ] = item[0] !== '-'
    }
  }

  flags(): Flag[] {
    return [
      ...this.programFlags(),
      flag('-I --include-dir DIR', 'search DIR for #include', (folder) => this.includeDirectories.push(folder)),
      flag('--forget-inc-paths', 'search only the folders that follow', () =>
        Object.assign(this, { includeDirectories: [], hasBuiltInHeaders: false }),
      ),
      flag('-D NAME[=TEXT]', 'define a macro', (text) => {
        const [name, value] = splitDefinition(text, '1')
        this.defines[name] = value
      }),
      switchFlag('-E', 'only preprocess', this, 'preprocessOnly'),
      switchFlag('-T --add-source', "put each function's source above its assembly", this, 'addSource'),
      switchFlag('-g --debug-info', 'keep lines and symbols, for -Ln and --dbgfile', this, 'debugInfo'),
    ]
  }

  /** Those that mean the same where a whole program is built. */
  programFlags(): Flag[] {
    const { switches } = this
    const set = (values: object) => Object.assign(this, values)
    return [
      flag('-O', 'optimise for speed; -Oi, -Or and -Os add only their macros', () => this.optimise('')),
      ...optimiseLetters.map((letters) => flag(`-O${letters}`, '', () => this.optimise(letters))),
      flag('-Oz', 'optimise for size', () => this.optimise('z')),
      flag('--codesize N', 'below 100, -O optimises for size', (text) =>
        set({ codeSize: numberUpTo(1000, '--codesize', text) }),
      ),
      flag('--cpu NAME', "compile for this CPU instead of the target's", (name) =>
        set({ cpu: oneOf('CPU', [...cpus.keys()], name) }),
      ),
      flag('--standard NAME', standards.join(', '), (name) => set({ standard: oneOf('standard', standards, name) })),
      flag('-W NAME,-NAME', 'turn warnings on, or off', (list) => this.switchWarnings(list)),
      flag('--warnings-as-errors', 'the same as -W error', () => this.switchWarnings('error')),
      {
        ...flag('--list-warnings', 'print the names for -W'),
        answer: () => `${Object.keys(warningDefaults).join('\n')}\n`,
      },
      switchFlag('-j --signed-chars', 'make plain char signed', switches, 'signedChars'),
      switchFlag('-Cl --static-locals', 'make local variables static', switches, 'staticLocals'),
      switchFlag('--writable-strings', 'let string literals be written to', switches, 'writableStrings'),
      switchFlag(
        '--local-strings',
        'put each string in the segment that is in force where it stands',
        switches,
        'localStrings',
      ),
      switchFlag('--raw-escapes', 'keep an escape such as \\x0a out of the character map', switches, 'rawEscapes'),
      switchFlag('--check-stack', 'abort when a stack overflows', switches, 'checkStack'),
      switchFlag('--all-cdecl', 'make functions __cdecl__ unless they say otherwise', switches, 'allCdecl'),
      flag('--register-space N', 'the bytes of zero page at regbank; by default, 6', (text) =>
        set({ registerSpace: numberUpTo(256, '--register-space', text) }),
      ),
      ...(['code', 'rodata', 'data', 'bss'] as const).map((kind) =>
        textFlag(`--${kind}-name NAME`, `the segment to use for ${kind.toUpperCase()}`, this.segments, kind),
      ),
      flag('--eagerly-inline-funcs', '', () => Object.assign(this.defines, { __EAGERLY_INLINE_FUNCS__: '1' })),
      // The optimiser does these things anyway.
      ...ignoredFlags('-r --register-vars', '--inline-stdfuncs'),
      ...ignoredFlags('--enable-opt NAME', '--disable-opt NAME', '--debug-opt FILE', '--debug-opt-output'),
      ...ignoredFlags('-mm --memory-model NAME', '-d --debug', '-v --verbose', '--color WHEN', '--no-utf8'),
    ]
  }

  /** What `programFlags` have chosen. A whole program is always optimised. */
  choices(): CompilerChoices {
    const { switches, defines: macros, segments, warnings, cpu, standard, registerSpace } = this
    const optimise = this.codeSize < 100 ? 'size' : 'speed'
    return { ...switches, macros, segments, warnings, cpu, standard, registerSpace, optimise }
  }

  backend(target: Platform): BackendOptions {
    return backendFor(target, !this.optimises ? 'none' : this.codeSize < 100 ? 'size' : 'speed', this.cpu)
  }

  fileSettings(target: Platform, path: string): FileSettings {
    const { includeDirectories, defines, segments, warnings, cpu, standard, registerSpace } = this
    const here = process.cwd().replaceAll('\\', '/')
    const builtIn = [...foldersIn('CC65_INC'), ...systemHeaders(target, cc65Home())]
    return {
      name: relativePath(here, resolvePath(here, path)),
      cc65Home: cc65Home(),
      time: buildTime(),
      compiler: {
        ...this.switches,
        includeDirectories,
        systemDirectories: this.hasBuiltInHeaders ? builtIn : [],
        missingHeaderAdvice: homeAdvice(diskFiles, target, cc65Home()),
        defines,
        segments,
        warnings,
        cpu,
        standard,
        registerSpace,
      },
    }
  }
}
