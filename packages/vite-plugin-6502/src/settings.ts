import { type Dirent, existsSync, readdirSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { nearName, type ProjectOptions, targetFor } from '@hot65/core'
import { type Config, checkOptions, fromFolder, loadConfig, type Options, projectOptionsFor } from '@hot65/core/node'
import { type NamedPaths, slashed } from '@hot65/core/served-files'
import { parseRequest, type Request } from './request.ts'

export function fromEnvironment() {
  const { CC65_HOME: home, SOURCE_DATE_EPOCH: time = '' } = process.env
  return {
    cc65Home: home ? fromFolder('.', home) : undefined,
    time: /^\d{1,11}$/.test(time) ? Number(time) : undefined,
  }
}

/** The sources in and a few levels under a folder, by their paths from it. */
function sourcesUnder(folder: string, depth = 4): string[] {
  let entries: Dirent[]
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
  return entries.flatMap((entry) => {
    if (!entry.isDirectory()) return parseRequest(entry.name) ? [entry.name] : []
    if (depth === 0 || /^(\.|node_modules$)/.test(entry.name)) return []
    return sourcesUnder(join(folder, entry.name), depth - 1).map((path) => `${entry.name}/${path}`)
  })
}

/** The options that were passed to the plugin, over those of `hot65.config.js`. */
export class Settings {
  /** Vite's root, or the bundler's working directory. */
  root = slashed(process.cwd())
  private readonly passed: Options
  private file: Config | undefined

  constructor(passed: Options) {
    checkOptions(passed)
    this.passed = passed
  }

  /** Reads the file, or reads it again. */
  load(): void {
    this.file = loadConfig(this.root)
  }

  get<Name extends Exclude<keyof Options, 'programs'>>(name: Name): Options[Name] {
    return this.passed[name] ?? this.file?.options[name]
  }

  projectOptions({ entry, target, cfg }: Pick<Request, 'entry' | 'target' | 'cfg'>): ProjectOptions {
    const { root, file, passed } = this
    // An entry's own target, wherever it is given, comes before the one for all.
    const programsOf = ({ folder, options }: Config) => ({ folder, options: { programs: options.programs } })
    const asked = { ...fromEnvironment(), root, target, cfg }
    const own = projectOptionsFor(entry, programsOf({ folder: root, options: passed }), asked)
    const merged = projectOptionsFor(entry, file && programsOf(file), own)
    return { ...merged, target: targetFor(entry, merged.target ?? this.get('target')) }
  }

  /** Each entry of `programs`, with the folder at which its paths start. */
  private get programs() {
    const configs = [{ folder: this.root, options: this.passed }, ...(this.file ? [this.file] : [])]
    return configs.flatMap(({ folder, options }) =>
      Object.entries(options.programs ?? {}).map(([entry, program]) => ({ folder, entry, program })),
    )
  }

  namedPaths(): NamedPaths {
    const files = this.programs.flatMap(({ folder, entry, program: { cfg, sources, files } }) =>
      [entry, cfg ?? entry, ...(sources ?? []), ...(files ?? [])].map((path) => fromFolder(folder, path)),
    )
    const folders = this.programs.flatMap(
      ({ folder, program }) => program.include?.map((path) => fromFolder(folder, path)) ?? [],
    )
    return { files, folders }
  }

  /** One for each key of `programs` that names no file. That is no error, since another tool may yet write it. */
  warnings(): string[] {
    const missing = this.programs.filter(({ folder, entry }) => !existsSync(fromFolder(folder, entry)))
    return missing.map(({ folder, entry }) => {
      const sources = sourcesUnder(folder)
      const near = nearName(entry, sources) ?? sources.find((path) => basename(path) === basename(entry))
      return `hot65: programs names '${entry}', which is not there${near ? `; did you mean '${near}'?` : ''}`
    })
  }

  /** A path as messages give it. */
  show(path: string): string {
    return slashed(relative(this.root, path))
  }
}
