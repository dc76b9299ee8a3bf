/** A Prog8 module as a unit: IR like C's, with an object for its assembly and a cfg for its memory map. */

import { assemble } from '../asm/assemble.ts'
import { bin } from '../containers/bin.ts'
import { hasLoadAddress } from '../containers/link-files.ts'
import type { Config } from '../link/config.ts'
import { parseConfig } from '../link/parse-config.ts'
import { compileProg8 } from '../prog8/compile.ts'
import type { AssemblyText } from '../prog8/program.ts'
import { installation } from '../project/installation.ts'
import type { Unit } from '../project/units.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { positionOf, type SourceFile, type Span, sourceOf } from '../source/source-file.ts'
import type { SourceKind, Translation, TranslationContext } from './source-kind.ts'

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
function inProg8Source(diagnostic: Diagnostic): Diagnostic {
  const moved = (span?: Span) => {
    const lines = span && origins.get(span.file)
    return lines ? (lines[positionOf(span).line - 1] ?? lines.at(-1)) : span
  }
  const { span, notes } = diagnostic
  if (![span, ...notes.map((it) => it.span)].some((it) => it && origins.has(it.file))) return diagnostic
  return { ...diagnostic, span: moved(span), notes: notes.map((it) => ({ ...it, span: moved(it.span) })) }
}

function translate(file: SourceFile, context: TranslationContext): Translation {
  const own = new Diagnostics()
  const { prog8: library, assemblyIncludes } = installation
  const options = { ...context.compilerOptions(), target: context.target, library, isEntry: context.isEntry }
  const { module, links, assembly, config: configLines, breakpoints } = compileProg8(file, options, own)
  const units: Unit[] = [{ kind: 'ir', module }]
  let config: Config | undefined
  if (!own.failed) {
    const settings = {
      ...context.assemblerOptions,
      name: `${options.unitName}.s`,
      includeDirectories: [library, assemblyIncludes],
      defines: {},
    }
    units.unshift({ kind: 'linkable', input: assemble(written(`${file.path}.s`, assembly), settings, own) })
    config = configLines && parseConfig(written(`${file.path}.cfg`, configLines), own)
  }
  for (const diagnostic of own.list) context.diagnostics.add(inProg8Source(diagnostic))
  return { units, leads: links.map(({ name, span }) => ({ kind: 'file', name, span })), config, breakpoints }
}

export const prog8: SourceKind = {
  title: 'Prog8',
  extensions: ['p8'],
  canBeEntry: true,
  hasModules: true,
  translate,
  obstacle(link, format) {
    if (format === bin.name || hasLoadAddress(link)) return undefined
    return `a program without a load address, as with %output raw, cannot be a ${format}; use bin`
  },
  explain: (diagnostics) => diagnostics.map(inProg8Source),
}
