/**
 * Joins the stages: a file to units, and units to an object or a linked program. `Project`, cl65, o65 modules and
 * the runtime's build all go through here, and differ only in their settings.
 */
import { type AssemblerOptions, assemble } from '../asm/assemble.ts'
import { type CompileOptions, cpuOf } from '../c/options.ts'
import { FormatError } from '../formats/format-error.ts'
import type { Config } from '../link/config.ts'
import { type LinkResult, link } from '../link/link.ts'
import type { LinkOptions } from '../link/options.ts'
import { isLibrary, type LinkInput } from '../link/select.ts'
import { readLinkInput } from '../object/archive.ts'
import type { ObjectFile } from '../object/object-file.ts'
import type { Platform } from '../platforms/platform.ts'
import { unlessRefused } from '../source/find-file.ts'
import { decodeSource, type SourceFile } from '../source/source-file.ts'
import type { Translation, TranslationContext } from '../sources/source-kind.ts'
import { sourceKindOf, withMadeHeaders } from '../sources/table.ts'
import { compileModules } from './backend.ts'
import type { BackendOptions } from './backend-options.ts'
import { homeAdvice, systemHeaders, withCompilerSupport } from './foreign-targets.ts'
import { installation, installedFolders } from './installation.ts'
import type { BuildContext } from './loaders.ts'
import { isIr, type Unit } from './units.ts'
import { compileTogether } from './whole-program.ts'

/** How one file is translated. */
export interface FileSettings {
  /** Names its unit. It must differ between the files of a program, and stay the same across edits. */
  readonly name: string
  readonly isEntry?: boolean
  /** For C and assembly alike. What hot65 ships is searched after these. */
  readonly includeDirectories?: readonly string[]
  /** An installed cc65, for a target that has no library of ours. */
  readonly cc65Home?: string
  readonly time?: number
  /** What differs for one tool. */
  readonly compiler?: Partial<CompileOptions>
  readonly assembler?: Partial<AssemblerOptions>
  /** Takes the place of a plain run of the assembler. */
  assemble?(source: SourceFile): ObjectFile
}

const cmosCpus = new Set(['65SC02', '65C02', 'W65C02', '65816'])

/** `cpu` is by default the target's. */
export function backendFor(
  target: Platform,
  optimise: BackendOptions['optimise'] = 'speed',
  cpu?: string,
): BackendOptions {
  return { optimise, platform: target, cpu: cmosCpus.has(cpuOf({ cpu, target })) ? '65C02' : '6502' }
}

/** What to tell a user who has C for a target with no library. */
export function libraryAdvice({ files, target }: BuildContext, cc65Home: string | undefined): string | undefined {
  return unlessRefused(
    () => homeAdvice(files, target, cc65Home),
    (message) => message,
  )
}

export function toolsFor(context: BuildContext, settings: FileSettings): TranslationContext {
  const { files, target, diagnostics } = context
  const { name, isEntry = false, includeDirectories = [], cc65Home, time, compiler, assembler } = settings
  const assemblerOptions: AssemblerOptions = {
    files,
    target,
    name,
    time,
    ...assembler,
    includeDirectories: [
      ...includeDirectories,
      ...(assembler?.includeDirectories ?? []),
      installation.assemblyIncludes,
      ...installedFolders(cc65Home, 'asminc'),
    ],
  }
  const compilerOptions = (): CompileOptions => ({
    files: withMadeHeaders(context),
    target,
    unitName: name,
    includeDirectories,
    systemDirectories: systemHeaders(target, cc65Home),
    missingHeaderAdvice: libraryAdvice(context, cc65Home),
    defines: {},
    time,
    ...compiler,
  })
  const plainly = (source: SourceFile) => assemble(source, assemblerOptions, diagnostics)
  return {
    files,
    target,
    diagnostics,
    isEntry,
    compilerOptions,
    assemblerOptions,
    assemble: settings.assemble ?? plainly,
  }
}

/** Takes a source as far as it can go alone. Any other file is read as an object or a library. */
export function translate(context: BuildContext, path: string, bytes: Uint8Array, settings: FileSettings): Translation {
  const kind = sourceKindOf(path)
  if (kind?.translate) return kind.translate(decodeSource(path, bytes), toolsFor(context, settings))
  try {
    if (kind) throw new FormatError(`${settings.name} is ${kind.title}, which is a whole program; use hot65 build`)
    return { units: [{ kind: 'linkable', input: readLinkInput(settings.name, bytes) }] }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
    context.diagnostics.error(undefined, error.message)
    return { units: [] }
  }
}

/** One source as one object, with no knowledge of the rest of its program. Nothing after an error. */
export function objectOf(
  context: BuildContext,
  path: string,
  bytes: Uint8Array,
  settings: FileSettings,
  backend = backendFor(context.target),
): ObjectFile | undefined {
  const { diagnostics } = context
  const { units } = translate(context, path, bytes, settings)
  if (diagnostics.failed) return undefined
  const [unit] = units
  const object = isIr(unit) ? compileModules([unit.module], backend, diagnostics).object : unit.input
  if (units.length > 1 || isLibrary(object))
    return void diagnostics.error(undefined, `${settings.name} cannot be made one object; link it with its program`)
  return diagnostics.failed ? undefined : object
}

/** What the linker is given. */
export interface LinkJob {
  readonly inputs: readonly LinkInput[]
  readonly config: Config
  readonly options: LinkOptions
}

export interface LinkSettings extends Omit<LinkJob, 'inputs'> {
  readonly backend?: BackendOptions
  /** What to add when IR has compiled but does not link. */
  readonly advice?: () => string | undefined
  /** A last say, once the IR has become an object. It gives nothing after an error. */
  readonly adjust?: (job: LinkJob) => LinkJob | undefined
}

/** Compiles all the IR together, and links it with the rest. Nothing after an error. */
export function linkUnits(
  context: BuildContext,
  units: readonly Unit[],
  settings: LinkSettings,
): LinkResult | undefined {
  const { files, target, diagnostics } = context
  const { config, options, backend = backendFor(target), adjust = (job) => job } = settings
  if (diagnostics.failed) return undefined
  const inputs = compileTogether(units, config, options, backend, diagnostics)
  const job = diagnostics.failed ? undefined : adjust({ inputs, config, options })
  if (!job) return undefined
  const result = link(withCompilerSupport(files, job.inputs), job.config, job.options, diagnostics)
  const advice = !result && units.some(isIr) && settings.advice?.()
  if (advice) diagnostics.error(undefined, advice)
  return result
}
