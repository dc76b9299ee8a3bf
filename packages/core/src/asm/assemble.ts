/** The ca65 language, in one pass. */
import type { ObjectFile } from '../object/object-file.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import type { SourceFile } from '../source/source-file.ts'
import { Assembler, abandonFile, abandonLine } from './assembler.ts'
import { conditionalDirectives } from './directives/conditionals.ts'
import { selectCpu } from './directives/control.ts'
import { directives } from './directives/table.ts'
import { finish } from './finish.ts'
import type { AssemblerOptions } from './options.ts'
import { pseudoFunctions, pseudoVariables } from './pseudo-functions.ts'
import { parseLine } from './statements.ts'
import { findFeature, type Syntax } from './syntax.ts'
import type { Expansion, Token } from './token.ts'
import { applyTokenFunction, tokenFunctions } from './token-functions.ts'
import type { Trace } from './trace.ts'
import { ValueError, widthOf } from './values.ts'

export type { AssemblerOptions }

function syntaxFor(options: AssemblerOptions): Syntax {
  const tables = [directives, conditionalDirectives, pseudoFunctions, pseudoVariables, tokenFunctions]
  return {
    // ca65 2.19 always makes far calls and returns long. Later versions do so only on request.
    features: new Set(['long_jsr_jmp_rts', ...(options.features ?? []).flatMap((name) => findFeature(name) ?? [])]),
    ignoreCase: options.ignoreCase ?? false,
    cheapPrefix: '@',
    atIsOperator: false,
    isKeyword: (word) => word === '.set' || word === '.paramcount' || tables.some((table) => table.has(word)),
  }
}

function predefine(assembler: Assembler): void {
  const { target, defines, cpu, ignoreCase } = assembler.options
  const values = { ...Object.fromEntries(target.defines.map((name) => [name, 1])), ...defines }
  for (const [name, value] of Object.entries(values)) {
    const symbol = assembler.symbols.entry(ignoreCase ? name.toUpperCase() : name)
    symbol.value = value
    symbol.width = widthOf(value)
  }
  selectCpu(assembler, cpu ?? target.cpu ?? '6502', assembler.token)
}

/** Besides its tokens, a line takes as long as this many more. One that is traced also stays in memory. */
const lineCost = 3
const tracedLineCost = 8

/** Parses the line in hand, and notes what it put where. */
function traceLine(assembler: Assembler, trace: Trace, first: Token, expansion: Expansion | undefined): void {
  const { section } = assembler
  const { index, length: offset, base } = section
  const { listLevel, listBytes, external } = trace
  // A line that begins with a `.define` is the line of that macro's name.
  const written = assembler.readsFile ? first : assembler.inlineCall
  const fromFile = written && { file: written.file, start: written.start, depth: assembler.openFiles().length }
  const address = base === undefined ? undefined : base + offset
  assembler.spend(tracedLineCost, first)
  parseLine(assembler)
  const size = section.length - offset
  const listed = listLevel > 0 || trace.listLevel > 0
  trace.statements.push({
    span: first,
    expansion,
    fromFile,
    section: index,
    offset,
    size,
    address,
    listed,
    listBytes,
    external,
  })
}

function parseLines(assembler: Assembler): void {
  while (!assembler.at('end')) {
    let first = assembler.token
    try {
      assembler.next()
      first = assembler.token
      if (assembler.trace) traceLine(assembler, assembler.trace, first, assembler.expansion)
      else parseLine(assembler)
      assembler.remember(first, 0)
      if (!assembler.readsFile) assembler.spend(lineCost, first)
    } catch (thrown) {
      if (thrown instanceof ValueError) assembler.error(first, thrown.message)
      else if (thrown instanceof RangeError) assembler.abort(first, 'this is nested too deeply')
      else if (thrown !== abandonLine) throw thrown
      assembler.skipLine()
    }
  }
}

/** After an error the object is incomplete, and fit only to be dropped. */
export function assemble(file: SourceFile, options: AssemblerOptions, diagnostics: Diagnostics): ObjectFile {
  const name = options.name ?? file.path
  const assembler = new Assembler(file, options, syntaxFor(options), diagnostics)
  assembler.onDirective = () => applyTokenFunction(assembler)
  try {
    if (file.problem) assembler.abort(assembler.token, file.problem)
    predefine(assembler)
    parseLines(assembler)
    return finish(assembler, name)
  } catch (thrown) {
    if (thrown !== abandonFile && thrown !== abandonLine) throw thrown
    return { name, sections: [], imports: [], exports: [], assertions: [], included: [...assembler.paths] }
  }
}
