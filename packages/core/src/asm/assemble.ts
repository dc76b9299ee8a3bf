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
import { applyTokenFunction, tokenFunctions } from './token-functions.ts'
import { ValueError, widthOf } from './values.ts'

export type { AssemblerOptions }

function syntaxFor(options: AssemblerOptions): Syntax {
  const tables = [directives, conditionalDirectives, pseudoFunctions, pseudoVariables, tokenFunctions]
  return {
    features: new Set((options.features ?? []).flatMap((name) => findFeature(name) ?? [])),
    ignoreCase: options.ignoreCase ?? false,
    cheapPrefix: '@',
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
  if (cpu) selectCpu(assembler, cpu, assembler.token)
}

function parseLines(assembler: Assembler): void {
  while (!assembler.at('end')) {
    let first = assembler.token
    try {
      assembler.next()
      first = assembler.token
      parseLine(assembler)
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
    predefine(assembler)
    parseLines(assembler)
    return finish(assembler, name)
  } catch (thrown) {
    if (thrown !== abandonFile && thrown !== abandonLine) throw thrown
    return { name, sections: [], imports: [], exports: [], assertions: [] }
  }
}
