import { randomUUID } from 'node:crypto'
import { relative } from 'node:path'
import { type Build, describeForDebugger, describeImage, differenceOf, installation, Project } from '@hot65/core'
import { type MayRead, slashed } from '@hot65/core/served-files'
import { CachedFiles } from '../../cached-files.ts'
import type { Release, Revision } from '../../hot/messages.ts'
import { base64 } from '../../module-code.ts'
import { errorsIn, logOf, warningsIn } from '../../projects.ts'
import { DiskCache } from './disk-cache.ts'
import type { BuildReport, Changes, Jobs, OneBuild, Order } from './jobs.ts'
import { Rehearsal } from './rehearsal.ts'

/** A program that pages run. Only its latest good build is kept. */
interface Followed {
  release?: Release
  /** Absent while the release is the one from the disk cache. */
  described?: Parameters<typeof describeImage>[1]
  hasFailed?: boolean
}

/** One project for each entry and set of options. All imports of it share its caches. */
class ProjectPool {
  readonly files: CachedFiles
  private readonly projects = new Map<string, Project>()

  constructor(files: CachedFiles) {
    this.files = files
  }

  build({ entry, options, format }: Order, checkpoint?: () => void): Build {
    const key = JSON.stringify([entry, options])
    const project = this.projects.get(key) ?? new Project(this.files, entry, options)
    this.projects.set(key, project)
    return project.build(format, checkpoint)
  }
}

/** The jobs of the building thread. */
export class Builder {
  private readonly root: string
  /** For pages. A request may come from any that can reach the server, and an error would quote the file. */
  private readonly served: ProjectPool
  /** For server-side code and tests, which Vite lets import any file. Nothing of these builds is sent to a page. */
  private readonly unserved = new ProjectPool(new CachedFiles())
  private readonly followed = new Map<string, Followed>()
  private readonly cache: DiskCache<{ release: Release; warnings: string }>
  private readonly unsaved = new Map<string, () => void>()
  private readonly rehearsal: Rehearsal

  constructor(root: string, cacheFolder: string, mayRead: MayRead) {
    this.root = root
    this.served = new ProjectPool(new CachedFiles(mayRead))
    this.cache = new DiskCache(cacheFolder, this.served.files)
    this.rehearsal = new Rehearsal(this.served.files)
  }

  private readonly show = (path: string) => slashed(relative(this.root, path))

  private verdictOn({ program, diagnostics }: Build): Pick<BuildReport, 'failure' | 'warnings'> {
    const paths = { show: this.show }
    const failure = program ? undefined : logOf(paths, errorsIn(diagnostics))
    return { failure, warnings: logOf(paths, warningsIn(diagnostics)).message }
  }

  note({ files, folders }: Changes): void {
    for (const path of files) this.served.files.reread(path)
    for (const path of folders) this.served.files.forgetListing(path)
  }

  build(key: string, order: Order, checkpoint: () => void): BuildReport {
    const cacheKey = JSON.stringify([key, order])
    let followed = this.followed.get(key)
    if (!followed) {
      const cached = this.cache.read(cacheKey)
      followed = { release: cached?.value.release }
      this.followed.set(key, followed)
      if (cached)
        return {
          paths: cached.paths,
          warnings: cached.value.warnings,
          version: cached.value.release.version,
          isCached: true,
        }
    }
    const build = this.served.build(order, checkpoint)
    const base = followed.release
    const report = { paths: build.paths, ...this.verdictOn(build), version: base?.version }
    const release = this.newRelease(key, followed, build)
    if (build.program) this.rehearsal.offer(order)
    if (!release) return report
    followed.release = release
    this.unsaved.set(key, this.cache.prepare(cacheKey, build.paths, { release, warnings: report.warnings }))
    const { version, program, image } = release
    const revision: Revision | undefined = base && {
      key,
      version,
      program,
      baseVersion: base.version,
      difference: differenceOf(base.image, image),
    }
    return { ...report, version, revision: revision && JSON.stringify(revision) }
  }

  /** Nothing if the build has failed, or gives pages nothing new. */
  private newRelease(key: string, followed: Followed, { program, link }: Build): Release | undefined {
    const { release: last, described, hasFailed } = followed
    followed.hasFailed = !program
    if (!program || !link) return undefined
    const bytes = base64(program.bytes)
    const image = described?.link === link ? described.image : describeImage(link, described)
    followed.described = { link, image }
    const sameImage = described ? link === described.link : JSON.stringify(image) === JSON.stringify(last?.image)
    const sameFiles = JSON.stringify(program.files) === JSON.stringify(last?.program.files)
    if (!hasFailed && sameImage && sameFiles && bytes === last?.program.bytes) return undefined
    return { key, version: randomUUID(), program: { ...program, bytes }, image }
  }

  release(key: string): string | undefined {
    const release = this.followed.get(key)?.release
    return release && JSON.stringify(release)
  }

  /** It holds only sources that the build was allowed to read. */
  debugMap(key: string, version: string, cpu: string): ReturnType<Jobs['debug']> {
    const { release, described } = this.followed.get(key) ?? {}
    if (!described || release?.version !== version) return { problem: 'the server no longer has this build' }
    return { map: JSON.stringify(describeForDebugger(described.link, { cpu, showPath: this.show })) }
  }

  once(order: Order, isServed: boolean): OneBuild {
    const pool = isServed ? this.served : this.unserved
    const build = pool.build(order)
    const isSource = (path: string) => !path.startsWith(`${installation.home}/`) && pool.files.lastRead(path)
    return { program: build.program, sources: build.paths.filter(isSource), ...this.verdictOn(build) }
  }

  save(): undefined {
    for (const write of this.unsaved.values()) write()
    this.unsaved.clear()
  }

  rehearse(checkpoint: () => void): void {
    this.rehearsal.goOn(checkpoint)
  }
}
