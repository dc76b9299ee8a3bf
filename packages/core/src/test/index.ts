/** `@hot65/core/test`: runs 6502 code from a test runner. */
import { fileURLToPath } from 'node:url'
import { configFor, type FlaggedOptions, projectOptionsFor } from '../cli/config.ts'
import { diskFiles } from '../cli/disk.ts'
import type { Processor } from '../machine/computer.ts'
import type { Simulation } from '../machine/simulator.ts'
import type { MachineOf, OptionsOf, SimulatorName } from '../platforms/systems.ts'
import { relativePath } from '../project/paths.ts'
import { type Build, Project } from '../project/project.ts'
import { formatDiagnostic } from '../source/diagnostics.ts'
import { type Files, memoryFiles, resolvePath } from '../source/files.ts'
import type { showTarget } from '../sources/show.ts'
import { entryExtensions, sourceKindOf, targetFor } from '../sources/table.ts'
import { type Callee, harnessFor } from './harness.ts'
import { checkTarget, start } from './start.ts'
import { TestProgram } from './test-program.ts'

export type { Registers, TestProgram } from './test-program.ts'
export type { BigValue, Value } from './variables.ts'

/** Paths start at the working directory. */
export interface BuildOptions<Target extends string = string>
  extends Omit<FlaggedOptions, 'root' | 'target' | 'compiler'> {
  /** Any that has a machine. By default, that of `hot65.config.js`, or else c64. */
  readonly target?: Target
  /** The computer's own options, such as `{ standard: 'ntsc' }`. */
  readonly machine?: OptionsOf<Target>
  /** The C functions to keep callable. By default, all. With none, the program is the one that ships. */
  readonly functions?: readonly string[]
}

/** A path, a `file:` URL, or files as text by name, of which the first source is the entry. */
export type Source = string | URL | Readonly<Record<string, string | Uint8Array>>

const optionNames = ['target', 'machine', 'cfg', 'sources', 'define', 'include', 'files', 'flags', 'functions']

function locate(source: Source, root: string): { files: Files; paths: string[] } {
  if (source instanceof URL) return { files: diskFiles, paths: [fileURLToPath(source)] }
  if (typeof source === 'string') {
    if (/[\n;{]/.test(source)) throw new TypeError("a string is a path; give text a name, as in { 'main.c': text }")
    return { files: diskFiles, paths: [source] }
  }
  const given = Object.entries(source).map(([name, content]) => [resolvePath(root, name), content] as const)
  const memory = memoryFiles(Object.fromEntries(given))
  const sources = given.map(([path]) => path).filter((path) => sourceKindOf(path))
  const entry = sources.find((path) => sourceKindOf(path)?.canBeEntry)
  if (!entry) throw new TypeError(`build needs a file whose name ends in one of .${entryExtensions.join(', .')}`)
  const kind = sourceKindOf(entry)
  const isLinked = (path: string) => path !== entry && !(kind?.hasModules && sourceKindOf(path) === kind)
  const paths = [entry, ...sources.filter(isLinked)]
  const files: Files = {
    read: (path) => memory.read(path) ?? diskFiles.read(path),
    list: (folder) => [...new Set([memory, diskFiles].flatMap((it) => it.list?.(folder) ?? []))],
  }
  return { files, paths }
}

/** On a disk where that can be, so that the program has all its files. One that has a card brings them itself. */
function buildWhole(project: Project): Build {
  const usual = project.build()
  const { formats, program } = usual
  if (formats.length === 0 || program?.files) return usual
  return project.build(formats.includes('d64') ? 'd64' : formats[0])
}

type ShowTarget = typeof showTarget

type MachineFor<Target extends string> = Target extends SimulatorName ? Simulation : MachineOf<Target>

/** Builds a program, and starts it on a new machine. Throws the compiler's errors. */
export function build(source: `${string}.mmf`, options?: BuildOptions<ShowTarget>): TestProgram<MachineOf<ShowTarget>>
export function build<Target extends string = string>(
  source: Source,
  options?: BuildOptions<Target>,
): TestProgram<MachineFor<Target>>
export function build(source: Source, options: BuildOptions = {}): TestProgram<Processor> {
  const unknown = Object.keys(options).find((name) => !optionNames.includes(name))
  if (unknown) throw new TypeError(`unknown option '${unknown}'; the choices are ${optionNames.join(', ')}`)
  const { functions, machine = {}, ...passed } = options
  const root = process.cwd().replaceAll('\\', '/')
  const { files, paths } = locate(source, root)
  const [entry, ...others] = paths.map((path) => resolvePath(root, path))
  const settings = projectOptionsFor(entry, configFor(entry), { ...passed, root })
  checkTarget(targetFor(entry, settings.target))
  const sources = [...others, ...(settings.sources ?? [])]
  const callees: Callee[] = []
  const project = new Project(files, entry, { ...settings, sources }, harnessFor(functions, callees))
  const { program, link, diagnostics } = buildWhole(project)
  if (!program || !link) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    throw new Error(errors.map((error) => formatDiagnostic(error, (path) => relativePath(root, path))).join('\n'))
  }
  const compiled = link.sections.flatMap(({ section: { atom } }) =>
    atom?.kind === 'function' ? [atom.title, atom.name] : [],
  )
  return new TestProgram(program, start(program, { ...machine }), callees, new Set(compiled))
}
