import { isAbsolute } from 'node:path'
import { isFileLoadingAllowed, normalizePath, type Plugin } from 'vite'
import { DevPrograms } from './dev-programs.ts'
import { embed } from './module-code.ts'
import type { Options } from './options.ts'
import { Projects } from './projects.ts'
import { parseRequest } from './request.ts'

const filePrefix = '@hot65/'

/** The dev server: builds on each save, and sends the build to the pages, which patch their own machines. */
export function servePlugin(options: Options): Plugin {
  let programs: DevPrograms
  let base = '/'
  return {
    name: 'hot65:serve',
    apply: 'serve',
    enforce: 'pre',
    // The player finds its audio worklet through `import.meta.url`, which pre-bundling would move.
    config: () => ({ optimizeDeps: { exclude: ['vite-plugin-6502', '@hot65/core'] } }),

    configureServer(server) {
      base = server.config.base
      programs = new DevPrograms(server, new Projects(server.config.root, options))
      server.watcher.on('all', (_, path) => programs.fileChanged(normalizePath(path)))
      server.middlewares.use(`${base}${filePrefix}`, (request, response, next) => {
        const release = programs.get(request.url?.split('/')[1] ?? '')?.release
        if (!release) return next()
        response.writeHead(200, { 'Content-Type': 'application/octet-stream', 'Cache-Control': 'no-store' })
        response.end(Buffer.from(release.program.bytes, 'base64'))
      })
    },

    load(id) {
      const request = parseRequest(id)
      if (!request) return undefined
      const ssr = this.environment.config.consumer === 'server'
      // A request may come from any page that can reach the server, and an error would quote the file.
      const named = [request.entry, ...(request.cfg && isAbsolute(request.cfg) ? [request.cfg] : [])]
      const refused = ssr ? undefined : named.find((path) => !isFileLoadingAllowed(this.environment.config, path))
      if (refused) this.error({ message: `${refused} is outside what server.fs lets Vite serve`, stack: '' })

      const { key, build, release, failure } = programs.load(id, request)
      let code: string
      if (request.wantsUrl) {
        const name = `${request.entry.replace(/^.*\/|\.\w+$/g, '')}.${request.format}`
        code = `export default ${JSON.stringify(`${base}${filePrefix}${key}/${encodeURIComponent(name)}`)}\n`
      } else if (ssr || this.environment.config.server.hmr === false)
        code = embed(build?.program ?? this.error(failure ?? ''))
      else {
        // A page that opens while the source is broken waits here, under the overlay, for the first good build.
        const first = failure ? 'undefined' : `JSON.parse(${JSON.stringify(JSON.stringify(release))})`
        code = `import { follow } from 'vite-plugin-6502/hot'\nexport default await follow(import.meta.hot, '${key}', ${first})\n`
      }
      return { code, moduleType: 'js', map: { mappings: '' } }
    },

    // The program's own modules are left out, or Vite would reload the page.
    hotUpdate({ modules }) {
      const others = modules.filter(({ id }) => id !== null && !parseRequest(id))
      return modules.some(({ id }) => id !== null && parseRequest(id)) ? others : undefined
    },

    closeBundle: () => programs?.close(),
  }
}
