/** `@hot65/core/test`: runs 6502 code from a test runner. */
import { fileURLToPath } from 'node:url'
import { diskFiles } from '../cli/disk.ts'
import { relativePath } from '../project/paths.ts'
import { Project, type ProjectOptions } from '../project/project.ts'
import { formatDiagnostic } from '../source/diagnostics.ts'
import { type Files, memoryFiles, resolvePath } from '../source/files.ts'
import { sourceKindOf } from '../sources/table.ts'
import { type Callee, harnessFor } from './harness.ts'
import { TestProgram } from './test-program.ts'

export type { Registers, TestProgram } from './test-program.ts'
export type { Value } from './variables.ts'

/** Paths start at the working directory. */
export interface BuildOptions extends Omit<ProjectOptions, 'root' | 'target'> {
  /** The C functions to keep callable. By default, all. With none, the program is the one that ships. */
  readonly functions?: readonly string[]
}

/** A path, a `file:` URL, or files as text by name, of which the first source is the entry. */
export type Source = string | URL | Readonly<Record<string, string | Uint8Array>>

const optionNames = ['cfg', 'sources', 'define', 'include', 'files', 'functions']

function locate(source: Source, root: string): { files: Files; paths: string[] } {
  if (source instanceof URL) return { files: diskFiles, paths: [fileURLToPath(source)] }
  if (typeof source === 'string') {
    if (/[\n;{]/.test(source)) throw new TypeError("a string is a path; give text a name, as in { 'main.c': text }")
    return { files: diskFiles, paths: [source] }
  }
  const given = Object.entries(source).map(([name, content]) => [resolvePath(root, name), content] as const)
  const memory = memoryFiles(Object.fromEntries(given))
  const paths = given.map(([path]) => path).filter((path) => sourceKindOf(path))
  if (paths.length === 0) throw new TypeError('build needs a file whose name ends in .c or .s')
  const files: Files = {
    read: (path) => memory.read(path) ?? diskFiles.read(path),
    list: (folder) => [...new Set([memory, diskFiles].flatMap((it) => it.list?.(folder) ?? []))],
  }
  return { files, paths }
}

/** Builds a program, and starts it on a new C64. Throws the compiler's errors. */
export function build(source: Source, options: BuildOptions = {}): TestProgram {
  const unknown = Object.keys(options).find((name) => !optionNames.includes(name))
  if (unknown) throw new TypeError(`unknown option '${unknown}'; the choices are ${optionNames.join(', ')}`)
  const root = process.cwd().replaceAll('\\', '/')
  const { files, paths } = locate(source, root)
  const sources = [...paths.slice(1), ...(options.sources ?? [])]
  const callees: Callee[] = []
  const project = new Project(files, paths[0], { ...options, root, sources }, harnessFor(options.functions, callees))
  const { link } = project.build('bin')
  const { program, diagnostics } = project.build(link?.romBanks ? 'crt' : 'd64')
  if (!program || !link) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    throw new Error(errors.map((error) => formatDiagnostic(error, (path) => relativePath(root, path))).join('\n'))
  }
  const compiled = link.sections.flatMap(({ section: { atom } }) =>
    atom?.kind === 'function' ? [atom.title, atom.name] : [],
  )
  return new TestProgram(program, callees, new Set(compiled))
}
