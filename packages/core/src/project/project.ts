/** A program that is built again and again as its files change. */
import type { LoadImage } from '../containers/container.ts'
import type { ProgramFormat } from '../containers/table.ts'
import type { Config } from '../link/config.ts'
import type { LinkResult } from '../link/link.ts'
import type { LinkOptions } from '../link/options.ts'
import type { OutputFile } from '../link/output.ts'
import { parseConfig } from '../link/parse-config.ts'
import { targets } from '../platforms/table.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { directoryOf, type Files, resolvePath } from '../source/files.ts'
import { findFile, unlessRefused } from '../source/find-file.ts'
import { suggestion } from '../source/near-name.ts'
import type { Span } from '../source/source-file.ts'
import type { Linked, SourceKind } from '../sources/source-kind.ts'
import { explained, sourceKindOf, targetFor } from '../sources/table.ts'
import { BackendCache } from './backend-cache.ts'
import { arrangeBareProgram } from './bare-program.ts'
import { libraryPath } from './foreign-targets.ts'
import { installation } from './installation.ts'
import { type BuildContext, requireSource } from './loaders.ts'
import { portablePath, stemOf } from './paths.ts'
import { type Program, packageProgram, romBanksIn } from './program.ts'
import type { ProjectOptions } from './project-options.ts'
import { explaining, type Pass, ProjectSources } from './project-sources.ts'
import { ReadCache, RecordingFiles } from './read-cache.ts'
import { backendFor, type LinkSettings, libraryAdvice, linkUnits } from './toolchain.ts'
import { definesMain, isIr, sectionsOf, type Unit } from './units.ts'

export type { ProjectOptions }

export interface Build {
  /** Nothing after an error. */
  readonly program: Program | undefined
  readonly link: LoadImage | undefined
  /** The files that belong beside the program's own, such as a cfg's overlays. Their names have no folder. */
  readonly companions: readonly OutputFile[]
  /** The containers that this program can be built as, which may be fewer than its target has. */
  readonly formats: readonly ProgramFormat[]
  readonly diagnostics: readonly Diagnostic[]
  /** Every path that was read or looked for in vain. A change to any other cannot change the build. */
  readonly paths: readonly string[]
  /** The files that were compiled, assembled or read afresh. The others came from the cache. */
  readonly translated: readonly string[]
}

/** For test builds: one more unit, given the program's own, and the name by which it is entered from outside. */
export type Harness = (
  units: readonly Unit[],
  hasMain: boolean,
  context: BuildContext,
) => { readonly unit: Unit; readonly entry: string } | undefined

interface Loadable {
  readonly image: LoadImage
  readonly obstacle: Linked['obstacle']
}

const nothingBuilt = { program: undefined, link: undefined, companions: [], formats: [] }

export class Project {
  private readonly files: Files
  private readonly entry: string
  private readonly kind: SourceKind | undefined
  private readonly root: string
  private readonly options: ProjectOptions
  private readonly harness: Harness | undefined
  private readonly sources: ProjectSources
  private readonly configs = new ReadCache<Config | undefined>()
  private readonly functions = new BackendCache()
  /** The last link, which the containers of an unchanged program share unless its source is laid out for each. */
  private readonly links = new ReadCache<Loadable | undefined>()

  constructor(files: Files, entry: string, options: ProjectOptions = {}, harness?: Harness) {
    this.harness = harness
    this.files = files
    this.entry = resolvePath(options.root ?? '.', entry)
    this.kind = sourceKindOf(this.entry)
    this.root = resolvePath('.', options.root ?? directoryOf(this.entry))
    this.options = options
    this.sources = new ProjectSources(this.entry, this.root, options)
  }

  /**
   * Does only the work that changed files call for. The format is by default the first that the program can be.
   * `checkpoint` is called many times on the way. What it throws ends the build, and the next goes on from there.
   */
  build(format?: ProgramFormat, checkpoint?: () => void): Build {
    const files = new RecordingFiles(this.files)
    const diagnostics = new Diagnostics()
    const translated: string[] = []
    const name = targetFor(this.entry, this.options.target)
    const target = targets.get(name)
    if (!target) diagnostics.error(undefined, `unknown target '${name}'${suggestion(name, targets.keys())}`)
    const built = target && this.package({ files, target, diagnostics }, format, { translated, checkpoint })
    const paths = [...files.reads.keys()]
    return { ...(built ?? nothingBuilt), diagnostics: explained(diagnostics.list), paths, translated }
  }

  private package(
    context: BuildContext,
    format: ProgramFormat | undefined,
    progress: Pick<Pass, 'translated' | 'checkpoint'>,
  ) {
    const { target } = context
    const linkWhole = this.kind?.link
    const loadable = this.links.get(
      (linkWhole && format) ?? '',
      context.files,
      context.diagnostics,
      (files, diagnostics) => {
        const pass = { files, target, diagnostics, visited: new Set<string>(), ...progress }
        if (!linkWhole) return this.linkSources(pass)
        const linked = linkWhole(this.entry, pass, format)
        return linked && { image: this.imageOf(pass, linked.link, []), obstacle: linked.obstacle }
      },
    )
    if (!loadable) return undefined
    const { image, obstacle } = loadable
    const extraFiles = this.sources.resolved(this.options.files)
    return { ...packageProgram({ ...context, extraFiles }, image, format, obstacle), link: image }
  }

  private imageOf({ target }: BuildContext, link: LinkResult, breakpoints: readonly Span[]): LoadImage {
    return {
      ...link,
      name: stemOf(this.entry),
      platform: target,
      romBanks: romBanksIn(target, link),
      breakpoints,
      restartReason: this.kind?.restartReason,
    }
  }

  /** The `cfg` option wins over `#pragma link`. It may name one that ships with the package. */
  private ownConfig({ files, diagnostics }: Pass, linked: readonly string[]): string | undefined {
    const { cfg } = this.options
    if (cfg) {
      const folders = [this.root, ...this.sources.configFolders()]
      const find = () => findFile(files, cfg, folders)?.path ?? resolvePath(this.root, cfg)
      return unlessRefused(find, (message) => void diagnostics.error(undefined, message))
    }
    if (linked.length > 1)
      diagnostics.error(undefined, `a program has one cfg, but this one names ${linked.join(' and ')}`)
    return linked[0]
  }

  private config(pass: Pass, path: string): Config | undefined {
    return this.configs.get(path, pass.files, pass.diagnostics, (files, diagnostics) => {
      const source = requireSource({ ...pass, files, diagnostics }, path)
      return source && parseConfig(source, diagnostics)
    })
  }

  /** Ours, or for C an installed cc65's. */
  private library(pass: Pass, hasC: boolean): readonly Unit[] {
    if (!hasC && pass.target.libraryFolders.length === 0) return []
    const path = unlessRefused(
      () => libraryPath(pass.files, pass.target, this.options.cc65Home),
      () => undefined,
    )
    return path ? this.sources.translate(pass, path).units : []
  }

  /** Nothing for a program that has a `main` or a cfg, or starts in C, and so needs no help to start. */
  private bareStart(pass: Pass, units: readonly Unit[]): LinkSettings['adjust'] {
    const { name, basicStart } = pass.target
    if (basicStart === undefined || units.some(definesMain) || units.slice(0, 1).some(isIr)) return undefined
    const config = this.config(pass, `${installation.configs}/${name}-asm.cfg`)
    // That cfg offers zero page that the firmware uses, so any C is compiled for the usual one.
    return (job) => config && arrangeBareProgram(pass, basicStart, { ...job, config })
  }

  private linkSources(pass: Pass): Loadable | undefined {
    const { target, diagnostics } = pass
    const { translations, configs, twins } = this.sources.find(pass)
    const units = translations.flatMap((translation) => translation.units)
    const own = this.ownConfig(pass, configs)
    const hasMain = units.some(definesMain)
    const adjust = own ? undefined : this.bareStart(pass, units)
    const harness = diagnostics.failed ? undefined : this.harness?.(units, hasMain, pass)
    if (harness) units.push(harness.unit)
    const ofSource = own ? undefined : translations.find(({ config }) => config)?.config
    const config = ofSource ?? this.config(pass, own ?? `${installation.configs}/${target.config}`)
    const library = this.library(pass, hasMain || units.some(isIr))
    this.sources.retain(pass)
    if (!config || diagnostics.failed) return undefined
    const needed = own ? undefined : target.neededSegment
    if (needed && !sectionsOf(units).some(({ segment }) => segment === needed.name))
      return void diagnostics.error(undefined, needed.advice)

    const forcedImports = library.length > 0 && !own && (hasMain || isIr(units[0])) ? ['__STARTUP__'] : []
    if (harness) forcedImports.push(harness.entry)
    const options: LinkOptions = {
      outputName: stemOf(this.entry),
      honourAlignment: true,
      forcedImports,
      showPath: (path) => portablePath(this.root, path),
    }
    const { optimise, cpu } = this.options.compiler ?? {}
    const settings: LinkSettings = {
      config,
      options,
      backend: { ...backendFor(target, optimise, cpu), cache: this.functions, checkpoint: pass.checkpoint },
      advice: () => libraryAdvice(pass, this.options.cc65Home),
      adjust,
    }
    const reasonFor = (error: Diagnostic) =>
      [error, ...error.notes].map(({ span }) => span && twins.get(span.file.path)).find(Boolean)
    const link = explaining(pass, reasonFor, (linking) => linkUnits(linking, [...units, ...library], settings))
    const breakpoints = translations.flatMap((translation) => translation.breakpoints ?? [])
    return link && { image: this.imageOf(pass, link, breakpoints), obstacle: (it) => this.kind?.obstacle?.(link, it) }
  }
}
