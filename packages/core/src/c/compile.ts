/** The C front end: preprocess, parse to a typed tree, lower to IR. */

import type { IrModule } from '../ir/ir.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import type { SourceFile } from '../source/source-file.ts'
import { runStage } from './failure.ts'
import { emptyModule } from './lower/module.ts'
import { lowerUnit } from './lower/unit.ts'
import type { CompileOptions } from './options.ts'
import { translationUnit } from './parse/declarations.ts'
import { Parser } from './parse/parser.ts'
import type { Link } from './parse/pragmas.ts'
import { formatPreprocessed } from './preprocess/format.ts'
import { type Include, preprocess } from './preprocess/preprocessor.ts'
import { UnitDiagnostics } from './warnings.ts'

export type { CompileOptions }

export interface CompiledUnit {
  /** Not to be used if an error was reported. */
  readonly module: IrModule
  /** Every header that was read, even after an error. */
  readonly includes: Include[]
  /** What `#pragma link` names. */
  readonly links: Link[]
}

export function compileUnit(file: SourceFile, options: CompileOptions, diagnostics: Diagnostics): CompiledUnit {
  const own = new UnitDiagnostics(options.warnings)
  const source = preprocess(file, options, own)
  const parser = new Parser(source, options, own)
  let module = emptyModule(options.unitName)
  const translate = () => {
    const unit = translationUnit(parser)
    if (!own.failed) module = lowerUnit(unit, options.unitName, own)
  }
  if (source.complete) runStage(own, () => parser.token, translate)
  for (const diagnostic of own.list) diagnostics.add(diagnostic)
  return { module, includes: source.includes, links: parser.pragmas.links }
}

export function preprocessToText(file: SourceFile, options: CompileOptions, diagnostics: Diagnostics): string {
  return formatPreprocessed(preprocess(file, options, diagnostics))
}
