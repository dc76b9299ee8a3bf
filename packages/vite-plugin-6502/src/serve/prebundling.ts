/** Keeps hot65's imports out of Vite's pre-bundled dependencies, so that the dev server builds and patches them. */
import { readFileSync } from 'node:fs'
import type { Plugin, UserConfig } from 'vite'
import type { Context } from '../hooks.ts'
import { candidateIds, isOurs } from '../imports/table.ts'
import { besideImporter, specifierOf } from '../module-ids.ts'
import { importUrls, newUrlPlugin } from '../new-url.ts'
import { splitId } from '../request.ts'
import type { Settings } from '../settings.ts'

const name = 'hot65:prebundling'

/** The specifier that the pre-bundled file keeps. `find` gives the path of a package's file. */
async function keptSpecifier(
  { root }: Settings,
  specifier: string,
  importer: string | undefined,
  find: (name: string) => Promise<string | undefined>,
): Promise<string | undefined> {
  if (!isOurs(specifier)) return undefined
  const [name, query] = splitId(specifier)
  const path = besideImporter(name, importer) ?? (await find(name))
  return path && isOurs(path + query) ? specifierOf(root, path, query) : undefined
}

/** For Vite 8. */
function rolldownPlugin(settings: Settings) {
  async function handler(this: Context, specifier: string, importer: string | undefined) {
    const id = await keptSpecifier(settings, specifier, importer, async (it) => (await this.resolve(it, importer))?.id)
    return id ? { id, external: true } : undefined
  }
  return { ...newUrlPlugin(), name, resolveId: { filter: { id: candidateIds }, handler } }
}

interface EsbuildImport {
  readonly path: string
  readonly importer: string
  readonly resolveDir: string
  readonly kind: string
  readonly pluginData?: unknown
}

/** The part of esbuild's interface that is used here. Vite 8 does not install it. */
interface Esbuild {
  onResolve(options: { filter: RegExp }, callback: (args: EsbuildImport) => unknown): void
  onLoad(options: { filter: RegExp; namespace: string }, callback: (args: { path: string }) => unknown): void
  resolve(path: string, options: Omit<EsbuildImport, 'path'>): Promise<{ path: string }>
}

/** For Vite 6 and 7. */
function esbuildPlugin(settings: Settings) {
  const setup = (build: Esbuild) => {
    // Go reads the filters, and has its own syntax, so this one only asks for an extension.
    build.onResolve({ filter: /\.\w+(\?|$)/ }, async ({ path: specifier, importer, resolveDir, kind, pluginData }) => {
      if (pluginData === name) return undefined
      const find = async (it: string) =>
        (await build.resolve(it, { importer, resolveDir, kind, pluginData: name })).path
      const path = await keptSpecifier(settings, specifier, importer, find)
      return path ? { path, external: true } : undefined
    })
    build.onLoad({ filter: /node_modules.*\.m?js$/, namespace: 'file' }, ({ path }) => {
      const contents = importUrls(readFileSync(path, 'utf8'), path)
      return contents ? { contents } : undefined
    })
  }
  return { name, setup }
}

export function prebundlingPlugin(settings: Settings): Plugin {
  return {
    name,
    apply: 'serve',
    config() {
      // Vite 6 gives this hook no context.
      const bundler = this?.meta.rolldownVersion
        ? { rolldownOptions: { plugins: [rolldownPlugin(settings)] } }
        : { esbuildOptions: { plugins: [esbuildPlugin(settings)] } }
      // The player finds its audio worklet through `import.meta.url`, which pre-bundling would move.
      return { optimizeDeps: { exclude: ['hot65', 'vite-plugin-6502', '@hot65/core'], ...bundler } } as UserConfig
    },
  }
}
