/** Objects as a program, for a tool's author. */
import type { ProgramFormat } from '../containers/table.ts'
import { type Build, Project } from '../project/project.ts'
import { layeredFiles, memoryFiles } from '../source/files.ts'
import { checkOptions, type StepOptions, withRuntimeAdvice } from './steps.ts'
import { targetNamed } from './target.ts'

export interface LinkOptions extends StepOptions {
  /** The program's name. By default, `main`. */
  readonly name?: string
  /** By default, the target's usual one. */
  readonly format?: ProgramFormat
  /** A path in `files`, or the name of a cfg that hot65 ships. By default, the target's. */
  readonly cfg?: string
  /** In place of `cfg`, its text. */
  readonly cfgText?: string
}

/**
 * Links `.o` and `.lib` files, and the target's library, as a `Project` of them would be. After the first, messages
 * call them `NAME-2.o` and so on.
 */
export function link(inputs: readonly Uint8Array[], options: LinkOptions = {}): Build {
  checkOptions(options, ['name', 'format', 'cfg', 'cfgText'])
  const { name = 'main', format, cfgText, files: given = memoryFiles({}) } = options
  if (!Array.isArray(inputs) || inputs.length === 0) throw new TypeError('link needs an array of objects')
  const wrong = inputs.findIndex((input) => !(input instanceof Uint8Array))
  if (wrong >= 0) throw new TypeError(`input ${wrong + 1} is not a Uint8Array; a source with errors gives no object`)
  if (cfgText !== undefined && options.cfg !== undefined) throw new TypeError("give 'cfg' or 'cfgText', not both")
  const target = targetNamed(options.target)

  const paths = inputs.map((_, index) => (index === 0 ? `${name}.o` : `${name}-${index + 1}.o`))
  const own: Record<string, string | Uint8Array> = Object.fromEntries(paths.map((path, index) => [path, inputs[index]]))
  const cfg = cfgText === undefined ? options.cfg : `${name}.cfg`
  if (cfgText !== undefined) own[`${name}.cfg`] = cfgText
  const [entry, ...sources] = paths
  const files = layeredFiles(memoryFiles(own), given)
  const build = new Project(files, entry, { root: '.', target: target.name, cfg, sources }).build(format)
  return { ...build, diagnostics: withRuntimeAdvice(build.diagnostics, build.paths, given, target) }
}
