/** What `compile`, `assemble` and `link` share. A mistake in a source is a diagnostic; one in a call is thrown. */
import type { Platform } from '../platforms/table.ts'
import { installation } from '../project/installation.ts'
import type { Diagnostic } from '../source/diagnostics.ts'
import type { Files } from '../source/files.ts'
import { suggestion } from '../source/near-name.ts'

export interface StepOptions {
  /** By default, c64. */
  readonly target?: string
  /** All else that is read, hot65's own headers, cfgs and libraries included. By default, there is nothing. */
  readonly files?: Files
}

export function checkOptions(options: StepOptions, ownNames: readonly string[]): void {
  const names = ['target', 'files', ...ownNames]
  const unknown = Object.keys(options).find((name) => !names.includes(name))
  if (unknown !== undefined) {
    const advice = suggestion(unknown, names) || `; the choices are ${names.join(', ')}`
    throw new TypeError(`unknown option '${unknown}'${advice}`)
  }
  if (options.files !== undefined && typeof options.files?.read !== 'function')
    throw new TypeError("the option 'files' takes a Files, such as memoryFiles({ ... }) or await loadRuntime()")
}

/** Adds a note to the first error, if the step looked for a file of the runtime and the target's is not there. */
export function withRuntimeAdvice(
  diagnostics: readonly Diagnostic[],
  paths: readonly string[],
  files: Files,
  { name, libraryFolders }: Platform,
): readonly Diagnostic[] {
  const first = diagnostics.find(({ severity }) => severity === 'error')
  if (!first || !paths.some((path) => path.startsWith(`${installation.home}/`))) return diagnostics
  const sign = libraryFolders.length > 0 ? `${installation.libraries}/${name}.lib` : `${installation.configs}/none.cfg`
  if (files.read(sign)) return diagnostics
  const message = `hot65's own files are not among 'files'; add those of await loadRuntime('${name}')`
  return diagnostics.map((it) => (it === first ? { ...it, notes: [...it.notes, { message }] } : it))
}
