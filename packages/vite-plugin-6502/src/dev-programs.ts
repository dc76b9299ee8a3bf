import { randomUUID } from 'node:crypto'
import { statSync } from 'node:fs'
import { type Build, describeImage, differenceOf, installation } from '@hot65/core'
import type { ViteDevServer } from 'vite'
import { events, type Greeting, type Release, type Revision } from './hot/messages.ts'
import { base64 } from './module-code.ts'
import type { Failure, Projects } from './projects.ts'
import type { Request } from './request.ts'

export interface DevProgram {
  readonly key: string
  readonly request: Request
  /** The latest, good or not. */
  build?: Build
  /** The latest good one. */
  release?: Release
  failure?: Failure
  warnings?: string
}

/** In milliseconds. Vite's watcher drops a write that follows another within 50, so each change gets a second look. */
const secondLook = 70
/** An editor that empties or renames a file before writing it has this long to finish. */
const settling = 25

/** The programs that pages have imported from the dev server. It keeps each one's latest build, and nothing older. */
export class DevPrograms {
  private readonly programs = new Map<string, DevProgram>()
  private readonly timers = new Map<string, NodeJS.Timeout>()
  private readonly watched = new Set<string>()
  private readonly server: ViteDevServer
  private readonly projects: Projects

  constructor(server: ViteDevServer, projects: Projects) {
    this.server = server
    this.projects = projects
    this.hot.on(events.greeting, ({ key, version }: Greeting, client) => {
      const { release, failure } = this.programs.get(key) ?? {}
      if (failure) client.send({ type: 'error', err: failure })
      else if (release && release.version !== version) client.send(events.release, release)
    })
  }

  private get hot() {
    return this.server.environments.client.hot
  }

  /** The program that `key` names, up to date. */
  load(key: string, request: Request): DevProgram {
    const program = this.programs.get(key) ?? { key, request }
    this.programs.set(key, program)
    this.refresh(program)
    return program
  }

  fileChanged(path: string): void {
    const affected = () => [...this.programs.values()].filter(({ build }) => build?.paths.includes(path))
    this.projects.files.forget(path)
    if (affected().length === 0) return
    const look = () => {
      for (const program of affected()) this.refresh(program)
    }
    const later = (delay: number, action: () => void) => {
      clearTimeout(this.timers.get(path))
      this.timers.set(path, setTimeout(action, delay).unref())
    }
    const lookTwice = () => {
      look()
      later(secondLook, () => this.projects.files.hasChanged(path) && look())
    }
    if (statSync(path, { throwIfNoEntry: false })?.size) lookTwice()
    else later(settling, lookTwice)
  }

  close(): void {
    for (const timer of this.timers.values()) clearTimeout(timer)
  }

  private refresh(program: DevProgram): void {
    const { logger } = this.server.config
    const { key, request, build: before } = program
    let build: Build
    try {
      build = this.projects.build(request, request.format)
    } catch (error) {
      this.fail(program, {
        message: `hot65 has a fault: ${error}`,
        stack: (error as Error).stack ?? '',
        plugin: 'hot65',
      })
      return
    }
    program.build = build
    this.watch(build.paths)
    const { program: built, link } = build
    if (!built || !link) {
      this.fail(program, this.projects.failureOf(build))
      return
    }
    const bytes = base64(built.bytes)
    if (!program.failure && link === before?.link && bytes === program.release?.program.bytes) return

    const warnings = this.projects.warningsOf(build)
    if (warnings && warnings !== program.warnings) logger.warn(warnings, { timestamp: true })
    program.warnings = warnings
    const base = program.release
    const release = { key, version: randomUUID(), program: { ...built, bytes }, image: describeImage(link) }
    program.release = release
    if (program.failure) {
      program.failure = undefined
      this.hot.send(events.mended)
      for (const { failure } of this.programs.values()) if (failure) this.hot.send({ type: 'error', err: failure })
    }
    if (base) {
      const { image, ...rest } = release
      const revision: Revision = { ...rest, baseVersion: base.version, difference: differenceOf(base.image, image) }
      this.hot.send(events.revision, revision)
    } else if (before) this.hot.send(events.release, release)
    this.invalidate(request)
  }

  private fail(program: DevProgram, failure: Failure): void {
    if (failure.message === program.failure?.message) return
    const isReported = [...this.programs.values()].some((other) => other.failure?.message === failure.message)
    program.failure = failure
    this.invalidate(program.request)
    if (isReported) return
    this.server.config.logger.error(failure.message, { timestamp: true })
    // With no page to show it in, Vite would keep the error for the next one, by when it may be mended.
    if (this.server.ws.clients.size > 0) this.hot.send({ type: 'error', err: failure })
  }

  /** So that a page that loads from now on starts with this build. */
  private invalidate({ entry }: Request): void {
    for (const { moduleGraph } of Object.values(this.server.environments)) {
      for (const module of moduleGraph.getModulesByFile(entry) ?? []) moduleGraph.invalidateModule(module)
    }
  }

  /** Vite watches its root already. */
  private watch(paths: readonly string[]): void {
    for (const path of paths) {
      if (
        this.watched.has(path) ||
        path.startsWith(`${this.server.config.root}/`) ||
        path.startsWith(`${installation.home}/`)
      )
        continue
      this.watched.add(path)
      this.server.watcher.add(path)
    }
  }
}
