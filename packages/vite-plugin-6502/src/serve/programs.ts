import { createHash } from 'node:crypto'
import { basename, join, parse } from 'node:path'
import { installation } from '@hot65/core'
import { refusalOf, serverRules, slashed } from '@hot65/core/served-files'
import type { Plugin } from 'vite'
import { CachedFiles } from '../cached-files.ts'
import { fail } from '../hooks.ts'
import { dataLiteral, embed, javaScript, ownFolder, programModule, stringLiteral } from '../module-code.ts'
import { plainId } from '../module-ids.ts'
import { Projects } from '../projects.ts'
import { checkQuery, parseRequest, type Request } from '../request.ts'
import type { Settings } from '../settings.ts'
import { answerDebugRequests } from './debug-requests.ts'
import { DevPrograms } from './dev-programs.ts'

const filePrefix = '@hot65/'

const digestOf = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 16)

/** The dev server: builds on each save, and sends the build to the pages, which patch their own machines. */
export function programsPlugin(settings: Settings): Plugin {
  let programs: DevPrograms
  /** For pages. A request may come from any that can reach the server, and an error would quote the file. */
  let served: Projects
  /** For server-side code and tests, which Vite lets import any file. Nothing of these builds is sent to a page. */
  const unserved = new Projects(settings)
  /** A restart makes the new server before it closes the old. */
  const open = new Map<object, DevPrograms>()
  let base = '/'
  /** What `&url` has named. Each is built when it is fetched. */
  const downloads = new Map<string, Request>()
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
      const rules = serverRules(server.environments.client.config, isFileLoadingAllowed, settings.namedPaths())
      served = new Projects(settings, new CachedFiles(rules))
      programs = new DevPrograms(server, served)
      open.set(server.environments.client, programs)
      answerDebugRequests(server, programs, served)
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
        const build = served.build(request, request.format)
        const type = build.program ? 'application/octet-stream' : 'text/plain; charset=utf-8'
        response.writeHead(build.program ? 200 : 500, { 'Content-Type': type, 'Cache-Control': 'no-store' })
        response.end(build.program?.bytes ?? served.failureOf(build).message)
      })
    },

    load(id) {
      const request = parseRequest(plainId(settings.root, id))
      if (!request) return undefined
      const { config } = this.environment
      checkQuery(request, this)
      const ssr = config.consumer === 'server'
      if (!ssr && !served.files.mayRead(request.entry)) fail(this, refusalOf(request.entry).message)

      const key = digestOf(id)
      if (request.wantsUrl) {
        downloads.set(key, request)
        const name = encodeURIComponent([parse(request.entry).name, request.format].filter(Boolean).join('.'))
        return javaScript(`export default ${stringLiteral(`${base}${filePrefix}${key}/${name}`)}\n`)
      }
      if (ssr) {
        const build = unserved.build(request, request.format)
        const isSource = (path: string) => !path.startsWith(`${installation.home}/`) && unserved.files.lastRead(path)
        for (const path of build.paths.filter(isSource)) this.addWatchFile(path)
        const warnings = unserved.warningsOf(build)
        if (warnings) config.logger.warnOnce(warnings)
        return javaScript(embed(build.program ?? this.error(unserved.failureOf(build))))
      }
      const { release, failure } = programs.load(key, id, request)
      // From the whole path, since one project after another is served from the same address.
      const programId = digestOf(request.entry)
      if (config.server.hmr === false) {
        const built = programs.built(key)
        return javaScript(embed({ ...(built?.build?.program ?? this.error(built?.failure ?? '')), id: programId }))
      }
      // A page that opens while the source is broken waits here, under the overlay, for the first good build.
      const first = failure ? 'undefined' : dataLiteral(release)
      const followed = `await follow(import.meta.hot, '${key}', ${first}, '${programId}')`
      const program = programModule(served.targetOf(request), followed)
      return javaScript(`import { follow } from ${JSON.stringify(`${ownFolder}hot/index.js`)}\n${program}`)
    },

    // The program's own modules are left out, or Vite would reload the page.
    hotUpdate({ modules }) {
      const { root, consumer } = this.environment.config
      if (consumer === 'server') return undefined
      const isProgram = ({ id }: (typeof modules)[number]) => id !== null && parseRequest(plainId(root, id))
      return modules.some(isProgram) ? modules.filter((it) => it.id !== null && !isProgram(it)) : undefined
    },

    closeBundle() {
      open.get(this.environment)?.close()
      open.delete(this.environment)
    },
  }
}
