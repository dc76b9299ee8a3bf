/** Finds a program's sources from its entry, and translates each once for as long as what it read stays the same. */
import { directoryOf, resolvePath } from '../source/files.ts'
import { findFile, unlessRefused } from '../source/find-file.ts'
import type { Lead, Translation } from '../sources/source-kind.ts'
import { sourcesBehind } from '../sources/twins.ts'
import { installation, installedFolders } from './installation.ts'
import { type BuildContext, requireFile } from './loaders.ts'
import { extensionOf, relativePath } from './paths.ts'
import { numericDefines, type ProjectOptions } from './project-options.ts'
import { ReadCache } from './read-cache.ts'
import { type FileSettings, translate } from './toolchain.ts'

/** One build's work. */
export interface Pass extends BuildContext {
  /** The files that have been translated afresh. */
  readonly translated: string[]
  /** Those that have been asked for. */
  readonly visited: Set<string>
}

const isConfig = (path: string) => extensionOf(path) === 'cfg'

export class ProjectSources {
  private readonly entry: string
  private readonly root: string
  private readonly options: ProjectOptions
  private readonly translations = new ReadCache<Translation>()

  constructor(entry: string, root: string, options: ProjectOptions) {
    this.entry = entry
    this.root = root
    this.options = options
  }

  resolved(paths: readonly string[] = []): string[] {
    return paths.map((path) => resolvePath(this.root, path))
  }

  configFolders(): string[] {
    return [installation.configs, ...installedFolders(this.options.cc65Home, 'cfg')]
  }

  /** The entry, the `sources` option, and all that they lead to. */
  find(pass: Pass): { translations: Translation[]; configs: string[] } {
    const paths = new Set([this.entry, ...this.resolved(this.options.sources)])
    const translations: Translation[] = []
    for (const path of paths) {
      if (isConfig(path)) continue
      const translation = this.translate(pass, path)
      translations.push(translation)
      for (const lead of translation.leads ?? []) for (const next of this.follow(pass, lead)) paths.add(next)
    }
    return { translations, configs: [...paths].filter(isConfig) }
  }

  translate(pass: Pass, path: string): Translation {
    pass.visited.add(path)
    return this.translations.get(path, pass.files, pass.diagnostics, (files, diagnostics) => {
      const context = { files, target: pass.target, diagnostics }
      const bytes = requireFile(context, path)
      if (!bytes) return { units: [] }
      pass.translated.push(path)
      return translate(context, path, bytes, this.settingsFor(path))
    })
  }

  /** Forgets the files that a build had no use for. */
  retain({ visited }: Pass): void {
    this.translations.retain(visited)
  }

  private libraryFolders(): string[] {
    return [installation.libraries, ...installedFolders(this.options.cc65Home, 'lib')]
  }

  private settingsFor(path: string): FileSettings {
    const { define = {}, include, cc65Home, time } = this.options
    const shelf = this.libraryFolders().find((folder) => path.startsWith(`${folder}/`))
    return {
      name: relativePath(shelf ?? this.root, path),
      isEntry: path === this.entry,
      includeDirectories: this.resolved(include),
      cc65Home,
      time,
      compiler: { defines: Object.fromEntries(Object.entries(define).map(([key, value]) => [key, String(value)])) },
      assembler: { defines: numericDefines(define), includeDirectories: [this.root] },
    }
  }

  private follow(pass: Pass, lead: Lead): string[] {
    const report = (message: string) => {
      pass.diagnostics.error(lead.span, message)
      return []
    }
    if (lead.kind === 'header') return unlessRefused(() => sourcesBehind(pass, lead.path), report)
    const shipped = isConfig(lead.name) ? this.configFolders() : this.libraryFolders()
    const folders = [directoryOf(lead.span.file.path), ...this.resolved(this.options.include), ...shipped]
    return unlessRefused(() => {
      const found = findFile(pass.files, lead.name, folders)
      return found ? [found.path] : report(`cannot find the file '${lead.name}'`)
    }, report)
  }
}
