/** Where the package keeps what it ships besides code. The build reads these through `Files`, like any source. */
import { resolvePath } from '../source/files.ts'

const here = decodeURIComponent(new URL(import.meta.url).pathname).replace(/^\/(?=[A-Za-z]:)/, '')
const home = resolvePath(here, '../../..')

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
