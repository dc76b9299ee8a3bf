/** One input file, taken as far as it can go alone. */
import { type AssemblerOptions, assemble } from '../asm/assemble.ts'
import { type CompiledUnit, type CompileOptions, compileUnit } from '../c/compile.ts'
import { FormatError } from '../formats/format-error.ts'
import type { Config } from '../link/config.ts'
import { isLibrary, type LinkInput } from '../link/select.ts'
import { readLinkInput } from '../object/archive.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { decodeSource } from '../source/source-file.ts'
import { isGrc, resourceAssembly, withResourceHeaders } from '../sources/grc.ts'
import { isProg8, translateProg8 } from '../sources/prog8.ts'
import { extensionOf } from './paths.ts'

/** Prog8 is compiled as C is, and brings an object and a cfg along. */
export type Unit =
  | ({ readonly kind: 'c'; readonly object?: LinkInput; readonly config?: Config } & CompiledUnit)
  | { readonly kind: 'linkable'; readonly input: LinkInput }

export const isAssembly = (path: string) => ['s', 'asm', 'a65'].includes(extensionOf(path))
export const isC = (path: string) => extensionOf(path) === 'c'

export function definesMain(unit: Unit): boolean {
  if (unit.kind === 'c') return unit.module.functions.has('_main')
  return (isLibrary(unit.input) ? unit.input.members : [unit.input]).some(({ exports }) =>
    exports.some(({ name }) => name === '_main'),
  )
}

/** Whether the cfg starts a program in STARTUP, and nothing but `main` could bring in code for that. */
export function lacksMain(units: readonly Unit[], config: Config): boolean {
  const startsItself = (unit: Unit) =>
    unit.kind === 'linkable' &&
    !isLibrary(unit.input) &&
    unit.input.sections.some(({ segment, bytes }) => segment === 'STARTUP' && bytes.length > 0)
  const needsStart = config.segments.some(({ name, optional }) => name === 'STARTUP' && !optional)
  return needsStart && !units.some((unit) => definesMain(unit) || startsItself(unit))
}

export function translate(
  path: string,
  bytes: Uint8Array,
  options: { readonly c: CompileOptions; readonly assembly: AssemblerOptions; readonly isEntry?: boolean },
  diagnostics: Diagnostics,
): Unit | undefined {
  const context = { files: options.c.files, target: options.c.target, diagnostics }
  if (isC(path)) {
    const files = withResourceHeaders(context)
    return { kind: 'c', ...compileUnit(decodeSource(path, bytes), { ...options.c, files }, diagnostics) }
  }
  if (isProg8(path)) return translateProg8(decodeSource(path, bytes), options, diagnostics)
  if (isGrc(path)) {
    const source = resourceAssembly(context, decodeSource(path, bytes), options.assembly.time)
    return { kind: 'linkable', input: assemble(source, options.assembly, diagnostics) }
  }
  if (isAssembly(path))
    return { kind: 'linkable', input: assemble(decodeSource(path, bytes), options.assembly, diagnostics) }
  try {
    return { kind: 'linkable', input: readLinkInput(options.assembly.name ?? path, bytes) }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
    diagnostics.error(undefined, error.message)
    return undefined
  }
}
