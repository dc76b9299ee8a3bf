import type { BackendOptions } from '../build/backend-options.ts'
import { installation } from '../build/installation.ts'
import { relativePath } from '../build/paths.ts'
import type { CompileOptions } from '../c/compile.ts'
import { type Files, resolvePath } from '../source/files.ts'
import type { Target } from '../targets/targets.ts'
import { foldersIn } from './disk.ts'
import { type Flag, flag, ignoredFlags, splitDefinition, switchFlag, textFlag } from './flags.ts'

const optimiseLetters = ['i', 'r', 's', 'ir', 'is', 'ri', 'rs', 'si', 'sr', 'irs', 'isr', 'ris', 'rsi', 'sir', 'sri']

/** The flags of cc65, which cl65 also takes. */
export class CompilerSettings {
  optimise: BackendOptions['optimise'] = 'none'
  preprocessOnly?: boolean
  signedChars?: boolean
  staticLocals?: boolean
  writableStrings?: boolean
  private readonly includeDirectories: string[] = []
  private readonly defines: Record<string, string> = {}
  private readonly segments: { code?: string; data?: string; rodata?: string; bss?: string } = {}

  flags(): Flag[] {
    const optimise = () => Object.assign(this, { optimise: 'speed' })
    return [
      flag('-O', 'optimise for speed; -Oi, -Or and -Os mean the same', optimise),
      flag(optimiseLetters.map((letters) => `-O${letters}`).join(' '), '', optimise),
      flag('-I --include-dir DIR', 'search DIR for #include', (folder) => this.includeDirectories.push(folder)),
      flag('-D NAME[=TEXT]', 'define a macro', (text) => {
        const [name, value] = splitDefinition(text, '1')
        this.defines[name] = value
      }),
      switchFlag('-E', 'only preprocess', this, 'preprocessOnly'),
      switchFlag('-j --signed-chars', 'make plain char signed', this, 'signedChars'),
      switchFlag('-Cl --static-locals', 'make local variables static', this, 'staticLocals'),
      switchFlag('--writable-strings', 'let string literals be written to', this, 'writableStrings'),
      ...(['code', 'rodata', 'data', 'bss'] as const).map((kind) =>
        textFlag(`--${kind}-name NAME`, `the segment to use for ${kind.toUpperCase()}`, this.segments, kind),
      ),
      ...ignoredFlags('-T --add-source', '-r --register-vars', '--register-space N', '--codesize N', '--standard NAME'),
      ...ignoredFlags('-W NAMES', '--check-stack', '--local-strings', '--inline-stdfuncs', '--eagerly-inline-funcs'),
      ...ignoredFlags('--enable-opt NAME', '--disable-opt NAME', '--cpu NAME', '-mm --memory-model NAME'),
      ...ignoredFlags('-g --debug-info', '-d --debug', '-v --verbose'),
    ]
  }

  options(files: Files, target: Target, path: string): CompileOptions {
    const { includeDirectories, defines, segments, signedChars, staticLocals, writableStrings } = this
    const here = process.cwd().replaceAll('\\', '/')
    const unitName = relativePath(here, resolvePath(here, path))
    const systemDirectories = [...foldersIn('CC65_INC'), installation.headers]
    return {
      files,
      target,
      unitName,
      includeDirectories,
      systemDirectories,
      defines,
      segments,
      signedChars,
      staticLocals,
      writableStrings,
    }
  }
}
