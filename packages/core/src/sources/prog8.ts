/** A Prog8 module as a unit: IR like C's, with an object for its assembly and a cfg for its memory map. */
import { type AssemblerOptions, assemble } from '../asm/assemble.ts'
import type { CompileOptions } from '../c/compile.ts'
import { romOf } from '../containers/rom-cartridge.ts'
import type { LinkResult } from '../link/link.ts'
import { parseConfig } from '../link/parse-config.ts'
import type { ProgramFormat } from '../platforms/table.ts'
import { compileProg8 } from '../prog8/compile.ts'
import type { AssemblyText } from '../prog8/program.ts'
import { installation } from '../project/installation.ts'
import { extensionOf } from '../project/paths.ts'
import type { Unit } from '../project/units.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { positionOf, type SourceFile, type Span, sourceOf } from '../source/source-file.ts'

export const isProg8 = (path: string) => extensionOf(path) === 'p8'

/** For each file that the front end wrote, where each line comes from. */
const origins = new WeakMap<SourceFile, readonly Span[]>()

function written(path: string, lines: readonly AssemblyText[]): SourceFile {
  const file = sourceOf(path, lines.map(({ text }) => `${text}\n`).join(''))
  origins.set(
    file,
    lines.flatMap(({ text, span }) => text.split('\n').map(() => span)),
  )
  return file
}

/** Moves what the assembler or the linker says of a written file to the Prog8 behind it. */
export function inProg8Source(diagnostic: Diagnostic): Diagnostic {
  const moved = (span?: Span) => {
    const lines = span && origins.get(span.file)
    return lines ? (lines[positionOf(span).line - 1] ?? lines.at(-1)) : span
  }
  const { span, notes } = diagnostic
  if (![span, ...notes.map((it) => it.span)].some((it) => it && origins.has(it.file))) return diagnostic
  return { ...diagnostic, span: moved(span), notes: notes.map((it) => ({ ...it, span: moved(it.span) })) }
}

/** A program with `%output raw` has no load address, so it can only be a `bin`. */
export function prog8Container(link: LinkResult, asked: ProgramFormat | undefined, diagnostics: Diagnostics) {
  if (link.layout.segments.some(({ name, size }) => name === 'LOADADDR' && size > 0) || romOf(link)) return asked
  if (asked && asked !== 'bin')
    diagnostics.error(undefined, `a program without a load address, as with %output raw, cannot be a ${asked}; use bin`)
  return 'bin'
}

export function translateProg8(
  file: SourceFile,
  options: { readonly c: CompileOptions; readonly assembly: AssemblerOptions; readonly isEntry?: boolean },
  diagnostics: Diagnostics,
): Unit {
  const own = new Diagnostics()
  const { prog8: library, assemblyIncludes } = installation
  const { assembly, config, ...unit } = compileProg8(file, { ...options.c, library, isEntry: options.isEntry }, own)
  const settings = {
    ...options.assembly,
    name: `${options.c.unitName}.s`,
    includeDirectories: [library, assemblyIncludes],
    defines: {},
  }
  const companions = own.failed
    ? {}
    : {
        object: assemble(written(`${file.path}.s`, assembly), settings, own),
        config: config && parseConfig(written(`${file.path}.cfg`, config), own),
      }
  for (const diagnostic of own.list) diagnostics.add(inProg8Source(diagnostic))
  return { kind: 'c', ...unit, ...companions }
}
