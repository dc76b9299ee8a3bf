import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { installation } from '@hot65/core'
import type { ViteDevServer } from 'vite'
import type { CachedFiles, FileState } from '../cached-files.ts'
import { type Building, type ErrorRequest, events, type Greeting, type Verdict } from '../hot/messages.ts'
import type { Failure } from '../projects.ts'
import { onMessage } from './page-messages.ts'
import { type BuildThread, failureIn } from './thread/build-thread.ts'
import type { BuildReport, Order } from './thread/jobs.ts'
import { UnwatchedFiles } from './unwatched-files.ts'

export interface DevProgram {
  readonly key: string
  /** Its module's. */
  readonly id: string
  readonly order: Order
  /** What the latest build, good or not, read or looked for. */
  paths: ReadonlySet<string>
  /** Of the latest good one. */
  version?: string
  /** That came from the disk cache, and has no build behind it yet. */
  isCached?: boolean
  failure?: Failure
  warnings?: string
  /** The latest of the builds that are under way. */
  building?: Promise<void>
  /** Pages have been told that one is. */
  isBusy?: boolean
}

/** In milliseconds. Vite's watcher drops a write that follows another within 50, so each change gets a second look. */
const secondLook = 70
/** An editor that empties or renames a file before writing it has this long to finish. */
const settling = 25
/** Work that no one waits for is put off this long. */
const idle = 1000
/** Pages are told of a build that takes longer than this. */
const longBuild = 300

function verdictOn({ key, failure, warnings }: DevProgram): Verdict {
  return { key, hasFailed: failure !== undefined, warnings: warnings ? warnings.split(/\n(?=warning\b)/) : [] }
}

/** The programs that pages have imported from the dev server: when to build each, and what to tell the pages. */
export class DevPrograms {
  private readonly programs = new Map<string, DevProgram>()
  private readonly timers = new Map<string, NodeJS.Timeout>()
  private readonly watched = new Set<string>()
  /** The contents that every program has been built for. */
  private readonly followed = new WeakSet<FileState>()
  private readonly server: ViteDevServer
  private readonly thread: BuildThread
  /** Only to tell a new content from one that has been seen. */
  private readonly files: CachedFiles
  private readonly changedFolders = new Set<string>()
  private readonly installed = new UnwatchedFiles((path) => this.fileChanged(path))
  private isClosed = false

  constructor(server: ViteDevServer, thread: BuildThread, files: CachedFiles) {
    this.server = server
    this.thread = thread
    this.files = files
    onMessage<Greeting>(server, events.greeting, ({ key, version }, client) => {
      const program = this.programs.get(key)
      if (!program) return
      client.send(events.verdict, verdictOn(program))
      if (program.isBusy) client.send(events.building, { program: key, busy: true } satisfies Building)
      if (!program.failure && program.version !== version) this.sendRelease(program, client)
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
  async load(key: string, id: string, order: Order): Promise<DevProgram> {
    const program = this.programs.get(key) ?? { key, id, order, paths: new Set<string>() }
    this.programs.set(key, program)
    this.refresh(program)
    await this.settled(program)
    return program
  }

  /** Waits until the program that a page has loaded under `key` has a build behind its release. */
  async built(key: string): Promise<void> {
    const program = this.programs.get(key)
    if (!program?.isCached) return
    this.refresh(program)
    await this.settled(program)
  }

  private async settled(program: DevProgram): Promise<void> {
    while (program.building) await program.building
  }

  private later(name: string, delay: number, action: () => void): void {
    clearTimeout(this.timers.get(name))
    this.timers.set(name, setTimeout(action, delay).unref())
  }

  private readersOf(path: string): DevProgram[] {
    return [...this.programs.values()].filter(({ paths }) => paths.has(path))
  }

  /** Builds once for each content of the file, however many notices of it come. */
  private follow(path: string, state = this.files.reread(path)): void {
    if (state && this.followed.has(state)) return
    if (state) this.followed.add(state)
    for (const program of this.readersOf(path)) this.refresh(program, [path])
  }

  /** The system's own notice of a write. It comes some milliseconds before the watcher's, which first scans the folder. */
  fileTouched(path: string): void {
    const state = this.readersOf(path).length > 0 ? this.files.reread(path) : undefined
    if (state?.bytes?.length) this.follow(path, state)
  }

  fileChanged(path: string): void {
    if (this.readersOf(path).length === 0) return
    const lookTwice = (state?: FileState) => {
      this.follow(path, state)
      // An error that was dismissed shows again, though the save may have left it as it was.
      for (const program of this.readersOf(path).filter(({ failure }) => failure)) {
        const { failure } = program
        void this.settled(program).then(() => program.failure === failure && this.announce(program))
      }
      this.later(path, secondLook, () => this.follow(path))
    }
    const state = this.files.reread(path)
    if (state?.bytes?.length) lookTwice(state)
    else this.later(path, settling, lookTwice)
  }

  /** It may be, or hold, a file that a source names in another case. */
  fileCameOrWent(path: string): void {
    if (this.programs.size > 0) this.changedFolders.add(posix.dirname(path))
    const folded = `${path.toLowerCase()}/`
    for (const program of this.programs.values()) {
      const isConcerned = [...program.paths].some((it) => it !== path && `${it.toLowerCase()}/`.startsWith(folded))
      if (isConcerned) this.later(program.key, settling, () => this.refresh(program))
    }
  }

  close(): void {
    for (const timer of this.timers.values()) clearTimeout(timer)
    this.installed.close()
    this.isClosed = true
  }

  private refresh(program: DevProgram, saved: readonly string[] = []): void {
    const { key, order } = program
    const changes = { files: saved, folders: [...this.changedFolders] }
    this.changedFolders.clear()
    if (!program.building) this.later(`busy ${key}`, longBuild, () => this.setBusy(program, !!program.building))
    const building = this.thread
      .run('build', { key, order, changes })
      .then((report) => report && !this.isClosed && this.take(program, report))
      .catch((error) => !this.isClosed && this.fail(program, failureIn(error)))
      .then(() => {
        if (program.building !== building) return
        program.building = undefined
        this.setBusy(program, false)
      })
    program.building = building
  }

  private setBusy(program: DevProgram, busy: boolean): void {
    if (busy === !!program.isBusy) return
    program.isBusy = busy
    this.hot.send(events.building, { program: program.key, busy } satisfies Building)
  }

  private take(program: DevProgram, { paths, failure, warnings, version, revision, isCached }: BuildReport): void {
    const isFirst = program.paths.size === 0
    const newPaths = paths.filter((path) => !program.paths.has(path))
    const isNew = version !== program.version
    Object.assign(program, { paths: new Set(paths), version, isCached })
    if (failure) this.fail(program, failure)
    else this.pass(program, warnings)
    if (revision) this.hot.send(events.revision, revision)
    else if (isNew && !isFirst) this.sendRelease(program, this.hot)
    if (isNew) this.invalidate(program)
    this.watch(newPaths)
    // The page starts at once from the cache. The build follows, so that the first edit finds its work done.
    if (isCached) this.later(program.key, idle, () => this.refresh(program))
    // No one was watching those while it was built.
    else if (newPaths.length > 0) this.refresh(program)
  }

  private sendRelease({ key }: DevProgram, to: { send(event: string, data: string): void }): void {
    this.thread.run('release', { key }).then(
      (release) => release && to.send(events.release, release),
      // The next build tells of a thread that has died.
      () => {},
    )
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
    const { files } = this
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
