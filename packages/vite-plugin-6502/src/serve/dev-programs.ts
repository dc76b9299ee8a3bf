import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type Build, describeImage, differenceOf, FileRefused, installation } from '@hot65/core'
import type { ViteDevServer } from 'vite'
import type { FileState } from '../cached-files.ts'
import { type ErrorRequest, events, type Greeting, type Release, type Revision, type Verdict } from '../hot/messages.ts'
import { base64 } from '../module-code.ts'
import type { Failure, Projects } from '../projects.ts'
import type { Request } from '../request.ts'
import { DiskCache } from './disk-cache.ts'
import { onMessage } from './page-messages.ts'
import { UnwatchedFiles } from './unwatched-files.ts'

export interface DevProgram {
  readonly key: string
  /** Its module's. */
  readonly id: string
  readonly request: Request
  /** What the latest build, good or not, read or looked for. */
  paths: readonly string[]
  /** Absent while the release is the one from the disk cache. */
  build?: Build
  described?: Parameters<typeof describeImage>[1]
  /** The latest good one. */
  release?: Release
  failure?: Failure
  warnings?: string
}

/** In milliseconds. Vite's watcher drops a write that follows another within 50, so each change gets a second look. */
const secondLook = 70
/** An editor that empties or renames a file before writing it has this long to finish. */
const settling = 25
/** Work that no one waits for is put off this long. */
const idle = 1000

function verdictOn({ key, failure, warnings }: DevProgram): Verdict {
  return { key, hasFailed: failure !== undefined, warnings: warnings ? warnings.split(/\n(?=warning\b)/) : [] }
}

/** The programs that pages have imported from the dev server. It keeps each one's latest build, and nothing older. */
export class DevPrograms {
  private readonly programs = new Map<string, DevProgram>()
  private readonly timers = new Map<string, NodeJS.Timeout>()
  private readonly watched = new Set<string>()
  /** The contents that every program has been built for. */
  private readonly followed = new WeakSet<FileState>()
  private readonly server: ViteDevServer
  private readonly projects: Projects
  private readonly cache: DiskCache<Pick<DevProgram, 'release' | 'warnings'>>
  private readonly unsaved = new Map<string, () => void>()
  private readonly installed = new UnwatchedFiles((path) => this.fileChanged(path))

  constructor(server: ViteDevServer, projects: Projects) {
    this.server = server
    this.projects = projects
    this.cache = new DiskCache(join(server.config.cacheDir, 'hot65'), projects.files)
    onMessage<Greeting>(server, events.greeting, ({ key, version }, client) => {
      const program = this.programs.get(key)
      if (!program) return
      const { release, failure } = program
      client.send(events.verdict, verdictOn(program))
      if (!failure && release && release.version !== version) client.send(events.release, release)
    })
    onMessage<ErrorRequest>(server, events.errorRequest, ({ key, isForAllPages }, client) => {
      const failure = this.programs.get(key)?.failure
      if (!failure) return
      const error = { type: 'error', err: { ...failure, program: key } } as const
      if (isForAllPages) this.hot.send(error)
      else client.send(error)
    })
  }

  private get hot() {
    return this.server.environments.client.hot
  }

  /** The program that `key` names, up to date. */
  load(key: string, id: string, request: Request): DevProgram {
    let program = this.programs.get(key)
    if (!program) {
      const cached = this.cache.read(this.cacheKey({ key, request }))
      program = { key, id, request, paths: cached?.paths ?? [], ...cached?.value }
      this.programs.set(key, program)
      if (cached) return this.resume(program)
    }
    this.refresh(program)
    return program
  }

  /** The program that a page has loaded under `key`, with a build behind its release. */
  built(key: string): DevProgram | undefined {
    const program = this.programs.get(key)
    if (program && !program.build) this.refresh(program)
    return program
  }

  private cacheKey({ key, request }: Pick<DevProgram, 'key' | 'request'>): string {
    return `${key} ${this.projects.keyOf(request)}`
  }

  /** The page starts at once from the cache. The build follows, so that the first edit finds its work done. */
  private resume(program: DevProgram): DevProgram {
    if (program.warnings) this.server.config.logger.warn(program.warnings, { timestamp: true })
    this.watch(program.paths)
    this.later(program.key, idle, () => this.refresh(program))
    return program
  }

  private later(name: string, delay: number, action: () => void): void {
    clearTimeout(this.timers.get(name))
    this.timers.set(name, setTimeout(action, delay).unref())
  }

  private save(): void {
    for (const write of this.unsaved.values()) write()
    this.unsaved.clear()
  }

  private readersOf(path: string): DevProgram[] {
    return [...this.programs.values()].filter(({ paths }) => paths.includes(path))
  }

  /** Builds once for each content of the file, however many notices of it come. */
  private follow(path: string, state = this.projects.files.reread(path)): void {
    if (state && this.followed.has(state)) return
    if (state) this.followed.add(state)
    for (const program of this.readersOf(path)) this.refresh(program)
  }

  /** The system's own notice of a write. It comes some milliseconds before the watcher's, which first scans the folder. */
  fileTouched(path: string): void {
    const state = this.readersOf(path).length > 0 ? this.projects.files.reread(path) : undefined
    if (state?.bytes?.length) this.follow(path, state)
  }

  fileChanged(path: string): void {
    if (this.readersOf(path).length === 0) return
    const lookTwice = (state?: FileState) => {
      this.follow(path, state)
      // An error that was dismissed shows again, though the save may have left it as it was.
      for (const program of this.readersOf(path)) if (program.failure) this.announce(program)
      this.later(path, secondLook, () => this.follow(path))
    }
    const state = this.projects.files.reread(path)
    if (state?.bytes?.length) lookTwice(state)
    else this.later(path, settling, lookTwice)
  }

  /** It may be, or hold, a file that a source names in another case. */
  fileCameOrWent(path: string): void {
    this.projects.files.forgetListing(posix.dirname(path))
    const folded = `${path.toLowerCase()}/`
    for (const program of this.programs.values()) {
      const isConcerned = program.paths.some((it) => it !== path && `${it.toLowerCase()}/`.startsWith(folded))
      if (isConcerned) this.later(program.key, settling, () => this.refresh(program))
    }
  }

  close(): void {
    for (const timer of this.timers.values()) clearTimeout(timer)
    this.installed.close()
    this.save()
  }

  /** It runs in the watcher's and timers' callbacks, where an exception would end the server. */
  private refresh(program: DevProgram): void {
    try {
      this.rebuild(program)
    } catch (error) {
      const [message, stack = ''] =
        error instanceof FileRefused ? [error.message] : [`hot65 has a fault: ${error}`, (error as Error).stack]
      this.fail(program, { message, stack, plugin: 'hot65' })
    }
  }

  private rebuild(program: DevProgram): void {
    const { key, request, build: before } = program
    const build = this.projects.build(request, request.format)
    program.build = build
    program.paths = build.paths
    this.watch(build.paths)
    const { program: built, link } = build
    if (!built || !link) {
      this.fail(program, this.projects.failureOf(build))
      return
    }
    const bytes = base64(built.bytes)
    const image = program.described?.link === link ? program.described.image : describeImage(link, program.described)
    program.described = { link, image }
    const isAsBefore = before ? link === before.link : JSON.stringify(image) === JSON.stringify(program.release?.image)
    const sameFiles = JSON.stringify(built.files) === JSON.stringify(program.release?.program.files)
    const isUnchanged = !program.failure && isAsBefore && sameFiles && bytes === program.release?.program.bytes
    const warnings = this.projects.warningsOf(build)
    this.pass(program, warnings)
    if (isUnchanged) return

    const base = program.release
    const release = { key, version: randomUUID(), program: { ...built, bytes }, image }
    program.release = release
    if (base) {
      const revision: Revision = {
        key,
        version: release.version,
        program: release.program,
        baseVersion: base.version,
        difference: differenceOf(base.image, image),
      }
      this.hot.send(events.revision, revision)
    } else if (before) this.hot.send(events.release, release)
    this.invalidate(program)
    this.unsaved.set(key, this.cache.prepare(this.cacheKey(program), build.paths, { release, warnings }))
    this.later('save', idle, () => this.save())
  }

  private pass(program: DevProgram, warnings: string): void {
    if (!program.failure && warnings === (program.warnings ?? '')) return
    if (warnings && warnings !== program.warnings) this.server.config.logger.warn(warnings, { timestamp: true })
    program.warnings = warnings
    program.failure = undefined
    this.announce(program)
  }

  private fail(program: DevProgram, failure: Failure): void {
    if (failure.message === program.failure?.message) return
    const isReported = [...this.programs.values()].some((other) => other.failure?.message === failure.message)
    program.failure = failure
    this.invalidate(program)
    if (!isReported) this.server.config.logger.error(failure.message, { timestamp: true })
    this.announce(program)
  }

  /** The pages that run a program that has failed then ask for its error, so it covers no other page. */
  private announce(program: DevProgram): void {
    this.hot.send(events.verdict, verdictOn(program))
  }

  /** So that a page that loads from now on starts with this build. */
  private invalidate({ id }: DevProgram): void {
    for (const { moduleGraph } of Object.values(this.server.environments)) {
      const module = moduleGraph.getModuleById(id)
      if (module) moduleGraph.invalidateModule(module)
    }
  }

  /** Vite watches its root already. A folder would be watched with all that is under it. */
  private watch(paths: readonly string[]): void {
    const { root, server } = this.server.config
    const { files } = this.projects
    for (const path of paths) {
      if (this.watched.has(path) || path.startsWith(`${installation.home}/`)) continue
      if (path.includes('/node_modules/')) {
        if (server.watch !== null && files.mayRead(path)) this.installed.add(path)
      } else if (!path.startsWith(`${root}/`) && files.mayRead(path)) {
        this.watched.add(path)
        if (!existsSync(`${path}/`)) this.server.watcher.add(path)
      }
    }
  }
}
