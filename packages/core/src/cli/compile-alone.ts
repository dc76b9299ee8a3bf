import { compileUnit, preprocessToText } from '../c/compile.ts'
import { writeAssembly } from '../codegen/write-assembly.ts'
import { cDebugInfo } from '../debug/c-debug-info.ts'
import { writeObject } from '../object/write-object.ts'
import type { Platform } from '../platforms/table.ts'
import { compileModules } from '../project/backend.ts'
import { toolsFor } from '../project/toolchain.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import type { Files } from '../source/files.ts'
import { decodeSource } from '../source/source-file.ts'
import { withSourceComments } from './annotate-source.ts'
import type { CompilerSettings } from './compiler-settings.ts'
import { readInput, recordedPath } from './disk.ts'

export interface LoneUnit {
  readonly path: string
  /** The extension of what is wanted: preprocessed text, assembly or an object. */
  readonly stage: 'i' | 's' | 'o'
  readonly files: Files
  readonly target: Platform
}

/** Compiles one C file with no knowledge of the rest of its program. */
export function compileAlone(
  unit: LoneUnit,
  compiler: CompilerSettings,
  diagnostics: Diagnostics,
): string | Uint8Array {
  const source = decodeSource(unit.path, readInput(unit.path))
  const options = toolsFor({ ...unit, diagnostics }, compiler.fileSettings(unit.target, unit.path)).compilerOptions()
  if (unit.stage === 'i') return preprocessToText(source, options, diagnostics)
  const { module } = compileUnit(source, options, diagnostics)
  if (diagnostics.failed) return ''
  const compiled = compileModules([module], compiler.backend(unit.target), diagnostics)
  if (diagnostics.failed) return ''
  const debug = compiler.debugInfo ? cDebugInfo(compiled.object)?.get(module.name) : undefined
  if (unit.stage === 'o') return writeObject({ ...compiled.object, debug }, { showPath: recordedPath })
  const files = debug?.files.map((file) => ({ ...file, path: recordedPath(file.path) })) ?? []
  const text = debug ? writeAssembly(compiled.pieces, module, { ...debug, files }) : compiled.assembly()
  return compiler.addSource ? withSourceComments(text, module) : text
}
