/** Where the package keeps what it ships besides code. The build reads these through `Files`, like any source. */
import { resolvePath } from '../source/files.ts'

/** Where the package is taken to be when it is on no disk. `loadRuntime` puts its files there. */
const virtualHome = '/hot65'

/** In a bundle, `url` may be a page's, a blob's or a data URL, or there may be none. */
export function homeOf(url: string | undefined): string {
  if (!url?.startsWith('file:')) return virtualHome
  const here = decodeURIComponent(new URL(url).pathname).replace(/^\/(?=[A-Za-z]:)/, '')
  const folder = resolvePath(here, '../../..')
  const isRoot = folder.endsWith('/')
  return isRoot ? virtualHome : folder
}

const home = homeOf(import.meta.url)

export const installation = {
  home,
  headers: `${home}/runtime/include`,
  assemblyIncludes: `${home}/runtime/asminc`,
  configs: `${home}/runtime/cfg`,
  /** Sources that the build assembles into a program or its container. */
  loaders: `${home}/runtime/loaders`,
  /** Each platform's names, for the disassembler. */
  symbols: `${home}/runtime/symbols`,
  /** Prog8's library. */
  prog8: `${home}/runtime/prog8`,
  libraries: `${home}/dist/lib`,
} as const

/** A folder of an installed cc65, such as `include`, if there is one. */
export function installedFolders(cc65Home: string | undefined, name: string): string[] {
  return cc65Home ? [resolvePath(cc65Home, name)] : []
}
