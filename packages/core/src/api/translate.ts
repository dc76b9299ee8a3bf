/** One source as one object, for a tool's author. */
import type { ObjectFile } from '../object/object-file.ts'
import { writeObject } from '../object/write-object.ts'
import { compileModules } from '../project/backend.ts'
import type { BuildContext } from '../project/loaders.ts'
import { portablePath } from '../project/paths.ts'
import { RecordingFiles } from '../project/read-cache.ts'
import { backendFor, type FileSettings, objectOf, translate } from '../project/toolchain.ts'
import { isIr } from '../project/units.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { directoryOf, memoryFiles } from '../source/files.ts'
import { sourceKindOf } from '../sources/table.ts'
import { checkOptions, type StepOptions, withRuntimeAdvice } from './steps.ts'
import { targetNamed } from './target.ts'

interface SourceOptions extends StepOptions {
  /** The source's path, for messages and for the files that it includes. By default, `main.c` or `main.s`. */
  readonly path?: string
  /** Folders of `files` to search for what it includes. */
  readonly include?: readonly string[]
}

export interface CompileOptions extends SourceOptions {
  readonly define?: Readonly<Record<string, string | number>>
  /** By default, speed. */
  readonly optimise?: 'none' | 'speed' | 'size'
}

export interface AssembleOptions extends SourceOptions {
  readonly define?: Readonly<Record<string, number>>
}

export interface Assembled {
  /** A `.o` file in cc65's format. Nothing after an error. */
  readonly object: Uint8Array | undefined
  readonly diagnostics: readonly Diagnostic[]
  /** Every path that was read or looked for in vain. */
  readonly paths: readonly string[]
}

export interface Compiled extends Assembled {
  /** The same code as text for ca65. Nothing after an error. */
  readonly assembly: string | undefined
}

type Step = (context: BuildContext, bytes: Uint8Array, settings: FileSettings) => ObjectFile | undefined

function runStep(source: string | Uint8Array, options: SourceOptions, usualPath: string, step: Step): Assembled {
  const { path = usualPath, files: given = memoryFiles({}), include } = options
  if (typeof source !== 'string' && !(source instanceof Uint8Array))
    throw new TypeError('the source must be text or a Uint8Array')
  if (sourceKindOf(path) !== sourceKindOf(usualPath))
    throw new TypeError(`'${path}' is not a name for this kind of source, as '${usualPath}' is`)
  const target = targetNamed(options.target)
  const files = new RecordingFiles(given)
  const diagnostics = new Diagnostics()
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source
  const object = step({ files, target, diagnostics }, bytes, { name: path, includeDirectories: include })
  const showPath = (it: string) => portablePath(directoryOf(path), it)
  const paths = [...files.reads.keys()]
  return {
    object: object && !diagnostics.failed ? writeObject(object, { showPath }) : undefined,
    diagnostics: withRuntimeAdvice(diagnostics.list, paths, given, target),
    paths,
  }
}

/** Compiles C alone, so that all it exports keeps cc65's calling convention. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): Compiled {
  checkOptions(options, ['path', 'include', 'define', 'optimise'])
  const { define = {}, optimise = 'speed' } = options
  if (!['none', 'speed', 'size'].includes(optimise))
    throw new TypeError(`the option 'optimise' is 'none', 'speed' or 'size', not '${optimise}'`)
  const defines = Object.fromEntries(Object.entries(define).map(([name, value]) => [name, String(value)]))
  let assembly: string | undefined
  const result = runStep(source, options, 'main.c', (context, bytes, settings) => {
    const { target, diagnostics } = context
    const { units } = translate(context, settings.name, bytes, { ...settings, compiler: { defines } })
    if (diagnostics.failed) return undefined
    const modules = units.filter(isIr).map(({ module }) => module)
    const compiled = compileModules(modules, backendFor(target, optimise), diagnostics)
    if (!diagnostics.failed) assembly = compiled.assembly()
    return compiled.object
  })
  return { ...result, assembly }
}

/** Assembles ca65's language. */
export function assemble(source: string | Uint8Array, options: AssembleOptions = {}): Assembled {
  checkOptions(options, ['path', 'include', 'define'])
  const { define: defines = {} } = options
  const wrong = Object.keys(defines).find((name) => !Number.isInteger(defines[name]))
  if (wrong !== undefined) throw new TypeError(`the symbol ${wrong} must be defined as a whole number`)
  return runStep(source, options, 'main.s', (context, bytes, settings) =>
    objectOf(context, settings.name, bytes, { ...settings, assembler: { defines } }),
  )
}
