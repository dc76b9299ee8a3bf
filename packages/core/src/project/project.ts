/** A program that is built again and again as its files change. */
import type { Config } from '../link/config.ts'
import { type LinkResult, link } from '../link/link.ts'
import type { LinkOptions } from '../link/options.ts'
import { parseConfig } from '../link/parse-config.ts'
import { isLibrary } from '../link/select.ts'
import { targets } from '../platforms/table.ts'
import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { baseNameOf, directoryOf, type Files, resolvePath } from '../source/files.ts'
import { findFile, unlessRefused } from '../source/find-file.ts'
import { suggestion } from '../source/near-name.ts'
import type { Span } from '../source/source-file.ts'
import { grcBehind, isGeos, lacksHeader, missingHeader, resourceErrorsAlone } from '../sources/grc.ts'
import { inProg8Source, isProg8, prog8Container } from '../sources/prog8.ts'
import { isShow, type LinkedShow, linkShow, showTarget } from '../sources/show.ts'
import { BackendCache } from './backend-cache.ts'
import { arrangeBareProgram, bareConfigOf } from './bare-program.ts'
import { homeAdvice, systemHeaders, withCompilerSupport } from './foreign-targets.ts'
import { installation, installedFolders } from './installation.ts'
import { type BuildContext, requireFile, requireSource } from './loaders.ts'
import { extensionOf, portablePath, relativePath, stemOf, withoutExtension } from './paths.ts'
import { type Program, type ProgramFormat, packageProgram } from './program.ts'
import { ReadCache, RecordingFiles } from './read-cache.ts'
import { definesMain, isC, translate, type Unit } from './units.ts'
import { compileTogether } from './whole-program.ts'

export interface ProjectOptions {
  /** What the other paths, and the names of units, are relative to. By default, the entry's folder. */
  readonly root?: string
  /** By default, c64. A show is always for c128. */
  readonly target?: string
  readonly cfg?: string
  /** C, assembly, objects and libraries, besides those that the entry leads to. */
  readonly sources?: readonly string[]
  /** Macros for C. Those that are numbers are also symbols for assembly. */
  readonly define?: Readonly<Record<string, string | number>>
  readonly include?: readonly string[]
  /** What goes on a disk beside the program. */
  readonly files?: readonly string[]
  /** An installed cc65, such as `/usr/share/cc65`, for a target that has no library of ours. */
  readonly cc65Home?: string
  /** For `__DATE__`, `__TIME__` and `.time`, in seconds since 1970. By default, the clock's for C and 0 for assembly. */
  readonly time?: number
}

export interface Build {
  /** Nothing after an error. */
  readonly program: Program | undefined
  readonly link: LinkResult | undefined
  /** The files that belong beside the program's own, such as a cfg's overlays. Their names have no folder. */
  readonly companions: readonly { readonly name: string; readonly bytes: Uint8Array }[]
  /** The containers that this program can be built as. A show that is too large for memory has only its disk. */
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

interface Pass extends BuildContext {
  readonly translated: string[]
  /** The units that this build has asked for. */
  readonly visited: Set<string>
}

function numericDefines(define: NonNullable<ProjectOptions['define']>): Record<string, number> {
  const numbers = Object.entries(define).map(
    ([name, value]) => [name, Number(String(value).replace('$', '0x') || 1)] as const,
  )
  return Object.fromEntries(numbers.filter(([, value]) => Number.isInteger(value)))
}

/** Where there are both, the assembly is most likely what cc65 made of the C. DOS's `GAME.H` goes with `GAME.C`. */
function twinOf(files: Files, header: string): string | undefined {
  for (const extension of ['c', 's']) {
    const path = `${withoutExtension(header)}.${extension}`
    const found = header.endsWith('.h')
      ? files.read(path) && path
      : findFile(files, baseNameOf(path), [directoryOf(path)])?.path
    if (found) return found
  }
  return undefined
}

function companionsOf({ name: programName, format, files: card }: Program, { files }: LinkResult): Build['companions'] {
  const decoded = (text: string) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0))
  if (card) return Object.entries(card).map(([name, text]) => ({ name, bytes: decoded(text) }))
  if (format !== 'prg' && format !== 'bin') return []
  const main = files.find(({ name }) => name === programName) ?? files[0]
  return files
    .filter((file) => file !== main && file.bytes.length > 0)
    .map(({ name, bytes }) => ({ name: name.replace(/^.*[/\\:]/s, '').replace(/^\.*$|[^ -\uffff]/g, '_'), bytes }))
}

export class Project {
  private readonly files: Files
  private readonly entry: string
  private readonly root: string
  private readonly options: ProjectOptions
  private readonly harness: Harness | undefined
  private readonly units = new ReadCache<Unit | undefined>()
  private readonly configs = new ReadCache<Config | undefined>()
  private readonly functions = new BackendCache()
  /** The last link, which each container of an unchanged program shares. */
  private readonly links = new ReadCache<LinkResult | undefined>()
  /** A show is laid out anew for each container. */
  private readonly shows = new ReadCache<LinkedShow | undefined>()

  constructor(files: Files, entry: string, options: ProjectOptions = {}, harness?: Harness) {
    this.harness = harness
    this.files = files
    this.entry = resolvePath(options.root ?? '.', entry)
    this.root = resolvePath('.', options.root ?? directoryOf(this.entry))
    this.options = options
  }

  /** Does only the work that changed files call for. The format is by default the target's own. */
  build(format?: ProgramFormat): Build {
    const files = new RecordingFiles(this.files)
    const diagnostics = new Diagnostics()
    const translated: string[] = []
    const targetName = isShow(this.entry) ? showTarget : (this.options.target ?? 'c64')
    const target = targets.get(targetName)
    let result: LinkResult | undefined
    let program: Program | undefined
    if (target) {
      let container = format ?? target.format
      if (isShow(this.entry)) {
        const show = this.shows.get(format ?? '', files, diagnostics, (files, diagnostics) =>
          linkShow({ files, target, diagnostics }, this.entry, format),
        )
        result = show?.link
        container = show?.format ?? container
      } else {
        result = this.links.get('', files, diagnostics, (files, diagnostics) =>
          this.link({ files, target, diagnostics, translated, visited: new Set() }),
        )
      }
      if (result && isProg8(this.entry)) {
        container = prog8Container(result, format, diagnostics) ?? container
        if (diagnostics.failed) result = undefined
      }
      const diskPaths = this.resolved(this.options.files)
      const context = { files, target, diagnostics }
      program = unlessRefused(
        () => result && packageProgram(context, stemOf(this.entry), container, result, diskPaths),
        (message) => void diagnostics.error(undefined, message),
      )
    } else diagnostics.error(undefined, `unknown target '${targetName}'${suggestion(targetName, targets.keys())}`)
    return {
      program,
      link: result,
      companions: program && result ? companionsOf(program, result) : [],
      formats: isShow(this.entry) && !format && program?.format === 'd64' ? ['d64'] : (target?.containers ?? []),
      diagnostics: resourceErrorsAlone(diagnostics.list).map(inProg8Source),
      paths: [...files.reads.keys()],
      translated,
    }
  }

  private resolved(paths: readonly string[] = []): string[] {
    return paths.map((path) => resolvePath(this.root, path))
  }

  private libraryFolders(): string[] {
    return [installation.libraries, ...installedFolders(this.options.cc65Home, 'lib')]
  }

  private homeAdvice({ files, target }: BuildContext): string | undefined {
    return unlessRefused(
      () => homeAdvice(files, target, this.options.cc65Home),
      (message) => message,
    )
  }

  /** Ours, or for C an installed cc65's. */
  private library(pass: Pass, hasC: boolean): Unit | undefined {
    const isOurs = pass.target.libraryFolders.length > 0
    if (!isOurs && (!hasC || this.homeAdvice(pass))) return undefined
    return this.unit(pass, `${this.libraryFolders()[isOurs ? 0 : 1]}/${pass.target.name}.lib`)
  }

  private unit(pass: Pass, path: string): Unit | undefined {
    const { target } = pass
    const { define = {}, cc65Home, time } = this.options
    pass.visited.add(path)
    return this.units.get(path, pass.files, pass.diagnostics, (files, diagnostics) => {
      const bytes = requireFile({ files, target, diagnostics }, path)
      if (!bytes) return undefined
      pass.translated.push(path)
      const shelf = this.libraryFolders().find((folder) => path.startsWith(`${folder}/`))
      const name = relativePath(shelf ?? this.root, path)
      const includeDirectories = this.resolved(this.options.include)
      const defines = Object.fromEntries(Object.entries(define).map(([key, value]) => [key, String(value)]))
      const c = {
        files,
        target,
        unitName: name,
        includeDirectories,
        systemDirectories: systemHeaders(target, cc65Home),
        missingHeaderAdvice: isC(path) ? this.homeAdvice({ files, target, diagnostics }) : undefined,
        defines,
        time,
      }
      const assemblyDirectories = [
        ...includeDirectories,
        this.root,
        installation.assemblyIncludes,
        ...installedFolders(cc65Home, 'asminc'),
      ]
      const assembly = {
        files,
        target,
        name,
        includeDirectories: assemblyDirectories,
        defines: numericDefines(define),
        time,
      }
      return translate(path, bytes, { c, assembly, isEntry: path === this.entry }, diagnostics)
    })
  }

  /** The sources that a C unit leads to: its quoted headers' twins, and what `#pragma link` names. */
  private *leadsOf({ files, target, diagnostics }: Pass, unit: Unit & { kind: 'c' }): Iterable<string> {
    const shipped = systemHeaders(target, this.options.cc65Home)
    const reportAt = (span: Span) => (message: string) => void diagnostics.error(span, message)
    for (const { path, quoted, span } of unit.includes) {
      if (!quoted || extensionOf(path) !== 'h' || shipped.some((folder) => path.startsWith(`${folder}/`))) continue
      const [grc, twin] = [() => grcBehind({ files, target }, path), () => twinOf(files, path)].map((find) =>
        unlessRefused(find, reportAt(span)),
      )
      if (grc) yield grc
      // Beside a .grc file, the assembly is what grc65 made of it.
      if (twin && (!grc || isC(twin))) yield twin
    }
    for (const { name, span } of unit.links) {
      const report = reportAt(span)
      const find = () => findFile(files, name, this.linkDirectories(name, span))
      const found = unlessRefused(() => find() ?? report(`cannot find the file '${name}'`), report)
      if (found) yield found.path
    }
  }

  private linkDirectories(name: string, span: Span): string[] {
    const shipped = extensionOf(name) === 'cfg' ? this.configFolders() : this.libraryFolders()
    return [directoryOf(span.file.path), ...this.resolved(this.options.include), ...shipped]
  }

  private configFolders(): string[] {
    return [installation.configs, ...installedFolders(this.options.cc65Home, 'cfg')]
  }

  private findUnits(pass: Pass): { units: Unit[]; configs: string[] } {
    const paths = new Set([this.entry, ...this.resolved(this.options.sources)])
    const units: Unit[] = []
    const configs: string[] = []
    for (const path of paths) {
      if (extensionOf(path) === 'cfg') configs.push(path)
      const unit = extensionOf(path) === 'cfg' ? undefined : this.unit(pass, path)
      if (unit?.kind === 'c' && unit.object) units.push({ kind: 'linkable', input: unit.object })
      if (unit) units.push(unit)
      if (unit?.kind === 'c') for (const lead of this.leadsOf(pass, unit)) paths.add(lead)
    }
    return { units, configs }
  }

  /** The `cfg` option wins over `#pragma link`. It may name one that ships with the package. */
  private ownConfig({ files, diagnostics }: Pass, linked: readonly string[]): string | undefined {
    const { cfg } = this.options
    if (cfg) {
      const find = () => findFile(files, cfg, [this.root, ...this.configFolders()])?.path ?? resolvePath(this.root, cfg)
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

  private link(pass: Pass): LinkResult | undefined {
    const { target, diagnostics } = pass
    const { units, configs } = this.findUnits(pass)
    const own = this.ownConfig(pass, configs)
    const hasMain = units.some(definesMain)
    const harness = diagnostics.failed ? undefined : this.harness?.(units, hasMain, pass)
    if (harness) units.push(harness.unit)
    const bareConfigName = bareConfigOf(target.name)
    const isBare = !own && !hasMain && bareConfigName !== undefined && units[0]?.kind !== 'c'
    const [ofProg8] = own ? [] : units.flatMap((unit) => (unit.kind === 'c' && unit.config) || [])
    const config =
      ofProg8 ?? this.config(pass, own ?? `${installation.configs}/${isBare ? bareConfigName : target.config}`)
    const hasC = units.some(({ kind }) => kind === 'c')
    const library = this.library(pass, hasC || hasMain)
    if (library) units.push(library)
    this.units.retain(pass.visited)
    if (isGeos(target) && !own && !diagnostics.failed && lacksHeader(units)) diagnostics.error(undefined, missingHeader)
    if (!config || diagnostics.failed) return undefined

    const forcedImports = library && !own && (hasMain || units[0].kind === 'c') ? ['__STARTUP__'] : []
    if (harness) forcedImports.push(harness.entry)
    const options: LinkOptions = {
      outputName: stemOf(this.entry),
      honourAlignment: true,
      forcedImports,
      showPath: (path) => portablePath(this.root, path),
    }
    // A bare program's cfg offers zero page that the KERNAL uses, so its C is compiled for the usual one.
    const configForC = (isBare && this.config(pass, `${installation.configs}/${target.config}`)) || config
    const inputs = compileTogether(
      units,
      configForC,
      { ...options, optimise: 'speed', cache: this.functions, cpu: target.cpu === '65C02' ? '65C02' : '6502' },
      diagnostics,
    )
    if (diagnostics.failed) return undefined
    if (target.libraryFolders.length === 0 && hasC) {
      const result = link(withCompilerSupport(pass.files, inputs), config, options, diagnostics)
      const advice = !result && this.homeAdvice(pass)
      if (advice) diagnostics.error(undefined, advice)
      return result
    }
    if (!isBare) return link(inputs, config, options, diagnostics)
    const bare = arrangeBareProgram(
      pass,
      inputs.flatMap((input) => (isLibrary(input) ? [] : [input])),
      config,
    )
    if (!bare) return undefined
    return link(
      [...bare.objects, ...inputs.filter(isLibrary)],
      bare.config,
      { ...options, startAddress: bare.startAddress },
      diagnostics,
    )
  }
}
