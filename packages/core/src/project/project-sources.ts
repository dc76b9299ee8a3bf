/** Finds a program's sources from its entry, and translates each once for as long as what it read stays the same. */
import { type Diagnostic, Diagnostics, type Note, visibleName } from '../source/diagnostics.ts'
import { directoryOf, resolvePath } from '../source/files.ts'
import { findFile, unlessRefused } from '../source/find-file.ts'
import type { Lead, Translation } from '../sources/source-kind.ts'
import { reasonForTwin, sourcesBehind } from '../sources/twins.ts'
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
  readonly checkpoint?: () => void
}

export interface Found {
  readonly translations: readonly Translation[]
  readonly configs: readonly string[]
  /** The sources that nothing names but a header beside them, each with a note that says so. */
  readonly twins: ReadonlyMap<string, Note>
}

/** Runs `work`, and adds to the first error that each reason is found for the note that gives it. */
export function explaining<Result>(
  pass: Pass,
  reasonFor: (error: Diagnostic) => Note | undefined,
  work: (pass: Pass) => Result,
): Result {
  const diagnostics = new Diagnostics()
  const result = work({ ...pass, diagnostics })
  const given = new Set<Note>()
  for (const diagnostic of diagnostics.list) {
    const reason = diagnostic.severity === 'error' ? reasonFor(diagnostic) : undefined
    pass.diagnostics.add(
      reason && !given.has(reason) ? { ...diagnostic, notes: [...diagnostic.notes, reason] } : diagnostic,
    )
    if (reason) given.add(reason)
  }
  return result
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

  /** The entry, the `sources` option, and all that they lead to, but for the twins that another of them includes. */
  find(pass: Pass): Found {
    const leftOut = new Set<string>()
    for (;;) {
      const diagnostics = new Diagnostics()
      const found = this.search({ ...pass, diagnostics }, leftOut)
      // One at a time, since two twins may include each other.
      const needless = [...found.included].find((path) => found.twins.has(path))
      if (needless) leftOut.add(needless)
      else {
        for (const diagnostic of diagnostics.list) pass.diagnostics.add(diagnostic)
        return found
      }
    }
  }

  private search(pass: Pass, leftOut: Set<string>): Found & { included: ReadonlySet<string> } {
    const paths = new Set([this.entry, ...this.resolved(this.options.sources)])
    const translations: Translation[] = []
    const twins = new Map<string, Note>()
    const included = new Set<string>()
    for (const path of paths) {
      if (isConfig(path)) continue
      const reason = twins.get(path)
      if (reason && included.has(path)) {
        twins.delete(path)
        leftOut.add(path)
        continue
      }
      const translation = explaining(
        pass,
        () => reason,
        (own) => this.translate(own, path),
      )
      translations.push(translation)
      for (const it of translation.included ?? []) if (it !== path) included.add(it)
      for (const lead of translation.leads ?? []) {
        for (const next of this.follow(pass, lead)) {
          if (lead.kind === 'file') twins.delete(next)
          else if (leftOut.has(next)) continue
          else if (!paths.has(next)) twins.set(next, reasonForTwin(next, lead))
          paths.add(next)
        }
      }
    }
    return { translations, configs: [...paths].filter(isConfig), twins, included }
  }

  translate(pass: Pass, path: string): Translation {
    pass.visited.add(path)
    return this.translations.get(path, pass.files, pass.diagnostics, (files, diagnostics) => {
      const context = { files, target: pass.target, diagnostics }
      const bytes = requireFile(context, path)
      if (!bytes) return { units: [] }
      pass.checkpoint?.()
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
    const { define = {}, include, cc65Home, time, compiler: { optimise: _, macros, ...compiler } = {} } = this.options
    const shelf = this.libraryFolders().find((folder) => path.startsWith(`${folder}/`))
    return {
      name: relativePath(shelf ?? this.root, path),
      isEntry: path === this.entry,
      includeDirectories: this.resolved(include),
      cc65Home,
      time,
      compiler: {
        ...compiler,
        defines: {
          ...macros,
          ...Object.fromEntries(Object.entries(define).map(([key, value]) => [key, String(value)])),
        },
      },
      assembler: { defines: numericDefines(define), includeDirectories: [this.root], cpu: compiler.cpu },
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
      return found ? [found.path] : report(`cannot find the file '${visibleName(lead.name)}'`)
    }, report)
  }
}
