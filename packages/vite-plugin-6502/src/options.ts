import { type ProgramFormat, type ProjectOptions, programFormats } from '@hot65/core'
import { type ReportFormat, reportWriters } from './reports.ts'

/** Paths are relative to Vite's root. */
export type ProgramOptions = Omit<ProjectOptions, 'root'>

export interface Options {
  /** By default, c64. */
  readonly target?: string
  /** The containers and reports that `vite build` writes for each imported program, as `<entry name>.<format>`. */
  readonly emit?: readonly (ProgramFormat | ReportFormat)[]
  /** By entry, what a program needs that its sources do not say. */
  readonly programs?: Readonly<Record<string, ProgramOptions>>
}

function checkNames(what: string, given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`hot65: unknown ${what} '${unknown}'; the choices are ${known.join(', ')}`)
}

export function checkOptions(options: Options): void {
  checkNames('option', Object.keys(options), ['target', 'emit', 'programs'])
  if (!Array.isArray(options.emit ?? [])) throw new Error("hot65: emit must be a list, such as ['prg', 'd64']")
  checkNames('format in emit', options.emit ?? [], [...programFormats, ...Object.keys(reportWriters)])
  for (const [entry, program] of Object.entries(options.programs ?? {})) {
    checkNames(`option of ${entry}`, Object.keys(program), ['target', 'cfg', 'sources', 'define', 'include', 'files'])
  }
}
