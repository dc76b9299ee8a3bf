import { createHash } from 'node:crypto'
import { basename, join, parse } from 'node:path'
import { targetFor } from '@hot65/core'
import { type MayRead, refusalOf, serverRules, slashed } from '@hot65/core/served-files'
import type { Plugin } from 'vite'
import { CachedFiles } from '../cached-files.ts'
import { fail } from '../hooks.ts'
import { embed, javaScript, jsonLiteral, ownFolder, programModule, stringLiteral } from '../module-code.ts'
import { plainId } from '../module-ids.ts'
import { checkQuery, parseRequest, type Request } from '../request.ts'
import type { Settings } from '../settings.ts'
import { answerDebugRequests } from './debug-requests.ts'
import { DevPrograms } from './dev-programs.ts'
import { BuildThread, failureIn } from './thread/build-thread.ts'
import type { OneBuild, Order } from './thread/jobs.ts'

const filePrefix = '@hot65/'

const digestOf = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 16)

/** The dev server: builds on each save, and sends the build to the pages, which patch their own machines. */
export function programsPlugin(settings: Settings): Plugin {
  let programs: DevPrograms
  let thread: BuildThread
  let mayRead: MayRead
  /** A restart makes the new server before it closes the old. */
  const open = new Map<object, { programs: DevPrograms; thread: BuildThread }>()
  let base = '/'
  /** What `&url` has named. Each is built when it is fetched. */
  const downloads = new Map<string, Request>()
  const orderOf = (request: Request): Order => ({
    entry: request.entry,
    options: settings.projectOptions(request),
    format: request.format,
  })
  const buildOnce = (request: Request, isServed: boolean): Promise<OneBuild> =>
    thread
      .run('once', { order: orderOf(request), isServed })
      .catch((error) => ({ program: undefined, failure: failureIn(error), warnings: '', sources: [] }))
  return {
    name: 'hot65:serve',
    apply: 'serve',
    enforce: 'pre',

    configResolved({ server }) {
      // A linked installation lies outside the project, and no import leads Vite to the worklet.
      server.fs.allow.push(`${ownFolder}player`)
    },

    async configureServer(server) {
      const { isFileLoadingAllowed } = await import('vite')
      base = server.config.base
      mayRead = serverRules(server.environments.client.config, isFileLoadingAllowed, settings.namedPaths())
      thread = new BuildThread(server.config, mayRead)
      programs = new DevPrograms(server, thread, new CachedFiles(mayRead))
      const own = { programs, thread }
      open.set(server.environments.client, own)
      // It loads the compiler while the browser starts.
      server.httpServer?.once('listening', () => own.thread.start())
      answerDebugRequests(server, programs, thread)
      server.watcher.on('raw', (_, name, details) => {
        const { watchedPath } = (details ?? {}) as { watchedPath?: string }
        if (!name || !watchedPath) return
        programs.fileTouched(slashed(basename(watchedPath) === name ? watchedPath : join(watchedPath, name)))
      })
      server.watcher.on('all', (event, path) => {
        if (event !== 'change') programs.fileCameOrWent(slashed(path))
        programs.fileChanged(slashed(path))
      })
      server.middlewares.use(`${base}${filePrefix}`, ({ url = '' }, response, next) => {
        const request = downloads.get(url.split('/')[1])
        if (!request) return next()
        void buildOnce(request, true).then(({ program, failure }) => {
          const type = program ? 'application/octet-stream' : 'text/plain; charset=utf-8'
          response.writeHead(program ? 200 : 500, { 'Content-Type': type, 'Cache-Control': 'no-store' })
          response.end(program?.bytes ?? failure?.message)
        })
      })
    },

    async load(id) {
      const request = parseRequest(plainId(settings.root, id))
      if (!request) return undefined
      const { config } = this.environment
      checkQuery(request, this)
      const ssr = config.consumer === 'server'
      if (!ssr && !mayRead(request.entry)) fail(this, refusalOf(request.entry).message)

      const key = digestOf(id)
      if (request.wantsUrl) {
        downloads.set(key, request)
        const name = encodeURIComponent([parse(request.entry).name, request.format].filter(Boolean).join('.'))
        return javaScript(`export default ${stringLiteral(`${base}${filePrefix}${key}/${name}`)}\n`)
      }
      if (ssr) {
        const { program, failure = '', warnings, sources } = await buildOnce(request, false)
        for (const path of sources) this.addWatchFile(path)
        if (warnings) config.logger.warnOnce(warnings)
        return javaScript(embed(program ?? this.error(failure)))
      }
      const order = orderOf(request)
      const { failure } = await programs.load(key, id, order)
      // From the whole path, since one project after another is served from the same address.
      const programId = digestOf(request.entry)
      if (config.server.hmr === false) {
        const built = await buildOnce(request, true)
        return javaScript(embed({ ...(built.program ?? this.error(built.failure ?? '')), id: programId }))
      }
      // A page that opens while the source is broken waits here, under the overlay, for the first good build.
      const release = failure ? undefined : await thread.run('release', { key })
      const first = release ? jsonLiteral(release) : 'undefined'
      const followed = `await follow(import.meta.hot, '${key}', ${first}, '${programId}')`
      const program = programModule(targetFor(order.entry, order.options.target), followed)
      return javaScript(`import { follow } from ${JSON.stringify(`${ownFolder}hot/index.js`)}\n${program}`)
    },

    // The program's own modules are left out, or Vite would reload the page.
    hotUpdate({ modules }) {
      const { root, consumer } = this.environment.config
      if (consumer === 'server') return undefined
      const isProgram = ({ id }: (typeof modules)[number]) => id !== null && parseRequest(plainId(root, id))
      return modules.some(isProgram) ? modules.filter((it) => it.id !== null && !isProgram(it)) : undefined
    },

    async closeBundle() {
      const own = open.get(this.environment)
      open.delete(this.environment)
      own?.programs.close()
      await own?.thread.close()
    },
  }
}
