import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { isAbsolute, parse, relative, resolve } from 'node:path'
import { type Files, formatDiagnostic, suggestion } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'
import { loadModule } from '@hot65/core/o65'
import { findAssetUrls, type MayRead, refusalOf, scriptIds, serverRules } from '@hot65/core/served-files'
import { createFilter, type FilterPattern, normalizePath } from '@rollup/pluginutils'
import MagicString from 'magic-string'
import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginInstance } from 'unplugin'
import { base64, moduleCode } from './module-code.ts'
import { idOf, ownId, parseId, type Request, requestOf, sourceSpecifier } from './request.ts'

export type { O65, Relocated, Segment, SegmentName } from './runtime.ts'

export interface Options {
  /** Whose character map, library and zero page a source gets, unless its import says. By default, c64. */
  readonly target?: string
  /** Searched by `#include` and `.include`. */
  readonly includeDirectories?: readonly string[]
  /** The scripts in which `new URL()` is rewritten. By default, all JavaScript and TypeScript. */
  readonly include?: FilterPattern
  readonly exclude?: FilterPattern
}

type Context = UnpluginBuildContext & UnpluginContext

const optionNames = ['target', 'includeDirectories', 'include', 'exclude']
const esbuildAssets = 'o65-asset'

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin((options = {}, { framework }) => {
  for (const name of Object.keys(options).filter((it) => !optionNames.includes(it))) {
    const advice = suggestion(name, optionNames)
    if (advice) throw new Error(`unplugin-o65: unknown option '${name}'${advice}`)
  }
  const isIncluded = createFilter(options.include, options.exclude)
  const includeDirectories = options.includeDirectories?.map((folder) => normalizePath(resolve(folder)))
  /** Only under Vite's dev server: whether it may serve a file. */
  let mayServe: MayRead | undefined
  let root = process.cwd()
  /** The files that each module was made from. */
  const sources = new Map<string, readonly string[]>()
  const assets = new Map<string, Uint8Array>()

  function load(context: Context, id: string, { path, target = options.target }: Request) {
    // A request may come from any page that can reach the server, and an error would quote the file.
    const { environment } = context as { environment?: { config: { consumer: string } } }
    const mayRead = (environment?.config.consumer !== 'server' && mayServe) || (() => true)
    const files: Files = {
      read(it) {
        if (!mayRead(it)) throw refusalOf(it)
        return diskFiles.read(it)
      },
      list: (folder) => (mayRead(folder) ? diskFiles.list?.(folder)?.filter((it) => mayRead(`${folder}/${it}`)) : []),
      realPath: (it) => (mayRead(it) ? diskFiles.realPath?.(it) : it),
    }
    const { file, diagnostics, paths } = loadModule(path, { target, includeDirectories, files })
    for (const read of paths) context.addWatchFile(read)
    sources.set(id, [...new Set([...(sources.get(id) ?? []), ...paths])])
    const message = diagnostics.map((it) => formatDiagnostic(it, (shown) => relative('.', shown))).join('\n')
    if (!file) throw Object.assign(new Error(message), { stack: message })
    if (message) context.warn(message)
    return file
  }

  /** Emits the file in the bundler's own way, and gives the arguments of `new URL()` that lead to it. */
  function emit(context: Context, code: MagicString, path: string, source: Uint8Array): string {
    const hash = createHash('sha256').update(source).digest('hex').slice(0, 8)
    const stem = parse(path).name
    if (mayServe) return JSON.stringify(`data:application/octet-stream;base64,${base64(source)}`)
    if (framework === 'webpack') {
      const fileName = `${stem}-${hash}.o65`
      context.emitFile({ type: 'asset', fileName, source })
      return `__webpack_public_path__ + ${JSON.stringify(encodeURIComponent(fileName))}, __webpack_base_uri__`
    }
    if (framework === 'esbuild') {
      const [name, key] = [`__o65_${hash}_${code.length()}`, `${hash}/${stem}.o65`]
      assets.set(key, source)
      code.append(`\nimport ${name} from ${JSON.stringify(`${esbuildAssets}:${key}`)}`)
      return `${name}, import.meta.url`
    }
    return `import.meta.ROLLUP_FILE_URL_${context.emitFile({ type: 'asset', name: `${stem}.o65`, source })}, import.meta.url`
  }

  return {
    name: 'unplugin-o65',
    enforce: 'pre',

    resolveId: {
      filter: { id: sourceSpecifier },
      async handler(specifier, importer) {
        if (specifier.startsWith('\0')) return specifier
        const request = requestOf(specifier, importer)
        if (specifier.startsWith('.') || (isAbsolute(specifier) && existsSync(request.path)))
          return idOf(request, framework, root)
        // Rollup and Vite can be asked about a package or an alias.
        const bundler = this as { resolve?: (...args: unknown[]) => Promise<{ id: string } | null> }
        const found = await bundler.resolve?.(specifier.split('?')[0], importer)
        return found ? idOf({ ...request, path: found.id }, framework, root) : undefined
      },
    },

    load: {
      filter: { id: ownId },
      handler(id) {
        const request = parseId(id, root)
        return moduleCode(request.path, load(this, id, request).module)
      },
    },

    transform: {
      filter: { id: scriptIds, code: /[?&]o65/ },
      handler(text, id) {
        const urls = isIncluded(id)
          ? findAssetUrls(text).filter(({ specifier }) => sourceSpecifier.test(specifier))
          : []
        if (urls.length === 0) return undefined
        const code = new MagicString(text)
        for (const { specifier, start, end } of urls) {
          const request = requestOf(specifier, id)
          code.overwrite(start, end, emit(this, code, request.path, load(this, id, request).bytes))
        }
        return { code: code.toString(), map: code.generateMap({ source: id, includeContent: true, hires: 'boundary' }) }
      },
    },

    vite: {
      configResolved(config) {
        root = config.root
      },
      async configureServer({ environments }) {
        const { isFileLoadingAllowed } = await import('vite')
        mayServe = serverRules(environments.client.config, isFileLoadingAllowed, { folders: includeDirectories })
      },
      // After vite-plugin-6502, which keeps changes to C and assembly files from reloading the page.
      hotUpdate: {
        order: 'post',
        handler({ file, modules }) {
          const { moduleGraph } = this.environment
          const own = [...sources].flatMap(
            ([id, paths]) => (paths.includes(file) && moduleGraph.getModuleById(id)) || [],
          )
          return own.length > 0 ? [...new Set([...modules, ...own])] : undefined
        },
      },
    },

    esbuild: {
      setup(build) {
        const [filter, namespace] = [new RegExp(`^${esbuildAssets}:`), esbuildAssets]
        build.onResolve({ filter }, ({ path }) => ({ path: path.replace(filter, ''), namespace }))
        build.onLoad({ filter: /^/, namespace }, ({ path }) => ({ contents: assets.get(path), loader: 'file' }))
      },
    },
  }
})

export default unplugin
