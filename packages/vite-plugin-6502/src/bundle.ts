import { readFileSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { containersOf, type ProgramFormat } from '@hot65/core'
import { configPaths } from '@hot65/core/node'
import { slashed } from '@hot65/core/served-files'
import { AwaitedFiles } from './awaited-files.ts'
import { CachedFiles } from './cached-files.ts'
import type { Emitted, File } from './emit.ts'
import { type Context, fail, type Log } from './hooks.ts'
import { loadData } from './imports/data-import.ts'
import { dataImportOf } from './imports/table.ts'
import { base64, embed } from './module-code.ts'
import { plainId } from './module-ids.ts'
import { logOf, Projects, warningsIn } from './projects.ts'
import { isReport, memoryUse, writeReport } from './reports.ts'
import { checkQuery, parseRequest, type Request } from './request.ts'
import type { Settings } from './settings.ts'

/** What differs between plain Rollup and Vite. */
export interface Host {
  cacheFolder(): string
  /** Whether this is Vite's library mode, whose output cannot know where it will be served from. */
  isLibrary(context: Context): boolean
  /** The URL that the output is served from, if that is known. */
  base(): string | undefined
  print(context: Context, text: string): void
}

/** The player's module that says where its audio worklet is. */
const workletUrlIds = /[\\/]player[\\/]speaker-worklet-url\.js$/

/** Makes the modules of a bundle. All that can fail is done before any output, since Vite first empties its folder. */
export class Bundle {
  /** By module. */
  readonly emitted = new Map<string, Emitted>()
  /** The files whose URLs the modules hold, by the bundler's references. */
  readonly references = new Set<string>()
  private readonly settings: Settings
  private readonly host: Host
  private readonly projects: Projects
  private readonly warned = new Set<string>()
  private readonly awaited = new AwaitedFiles()

  constructor(settings: Settings, host: Host) {
    this.settings = settings
    this.host = host
    this.projects = new Projects(settings)
  }

  start(context: Context): void {
    this.warned.clear()
    this.awaited.clear()
    this.watch(context, configPaths(this.settings.root))
    try {
      this.settings.load()
    } catch (error) {
      fail(context, (error as Error).message)
    }
  }

  close(): void {
    this.awaited.clear()
  }

  /** The code of a module, if it is one of hot65's. */
  load(context: Context, id: string): string | undefined {
    if (workletUrlIds.test(id)) return this.workletUrlModule(context, id)
    const plain = plainId(this.settings.root, id)
    const urlOf = (name: string, content: string | Uint8Array) => this.urlOf(context, name, content)
    const data = dataImportOf(plain)
    if (data) {
      const onRead = (path: string) => this.watch(context, [path])
      return loadData(plain, data.make, { context, settings: this.settings, files: new CachedFiles(), onRead, urlOf })
    }
    const request = parseRequest(plain)
    if (!request) return undefined
    const program = this.loadProgram(context, id, request)
    if (!request.wantsUrl) return embed({ ...program, id: slashed(relative(this.settings.root, request.entry)) })
    return `export default ${urlOf(`${program.name}.${program.format}`, program.bytes)}\n`
  }

  /** Adds a file to the output, and gives an expression for its URL. */
  private urlOf(context: Context, name: string, source: string | Uint8Array): string {
    const reference = context.emitFile({ type: 'asset', name, source })
    this.references.add(reference)
    return `import.meta.ROLLUP_FILE_URL_${reference}`
  }

  /** The URL is worked out at once, since a classic script knows its own only while it first runs. */
  private workletUrlModule(context: Context, id: string): string {
    const name = 'speaker-worklet.js'
    const source = readFileSync(join(id, '..', name))
    // A library may be bundled again, or copied as one file.
    const url = this.host.isLibrary(context)
      ? `'data:text/javascript;base64,${base64(source)}'`
      : this.urlOf(context, name, source)
    return `const url = ${url}\nexport const workletUrl = () => url\n`
  }

  private watch(context: Context, paths: readonly string[]): void {
    for (const path of paths) context.addWatchFile(path)
    const { watchMode, rolldownVersion } = context.meta
    if (watchMode && rolldownVersion) context.addWatchFile(this.awaited.add(paths, this.host.cacheFolder()))
  }

  private warnOnce(context: Context, log: Log): void {
    if (this.warned.has(log.message)) return
    this.warned.add(log.message)
    context.warn(log)
  }

  private build(context: Context, request: Request, format: ProgramFormat | undefined) {
    const build = this.projects.build(request, format)
    this.watch(context, build.paths)
    for (const warning of warningsIn(build.diagnostics)) this.warnOnce(context, logOf(this.settings, [warning]))
    const { program, link } = build
    return program && link ? { ...build, program, link } : context.error(this.projects.failureOf(build))
  }

  private loadProgram(context: Context, id: string, request: Request) {
    const { settings, projects } = this
    checkQuery(request, context)
    const { program, link, paths } = this.build(context, request, request.format)
    const files = (settings.get('emit') ?? []).flatMap((format): File[] => {
      const name = `${program.name}.${format}`
      if (isReport(format)) return [{ name, bytes: writeReport(format, link, settings.root, paths) }]
      if (!containersOf(program.target).includes(format)) return []
      const { formats } = projects.build(request, undefined)
      if (!formats.includes(format)) {
        const message = `${name} is not written: this program can only be a ${formats.join(' or a ')}`
        this.warnOnce(context, { message })
        return []
      }
      const built = this.build(context, request, format)
      return [{ name, bytes: built.program.bytes }, ...built.companions]
    })
    const title = `${settings.show(request.entry)} (${program.target}${request.cfg ? `, ${basename(request.cfg)}` : ''})`
    const isVariant = projects.keyOf(request) !== projects.keyOf({ ...request, target: undefined, cfg: undefined })
    this.emitted.set(id, { request, isVariant, title, table: memoryUse(title, link), files })
    return program
  }
}
