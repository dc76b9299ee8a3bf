/** `@hot65/core/served-files`: which files the plugins may read for a request to Vite's dev server, and by what ids. */
import { readlinkSync, realpathSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { installation } from '../project/installation.ts'
import { FileRefused } from '../source/files.ts'

export { findAssetUrls, scriptIds } from './asset-urls.ts'

export const slashed = (path: string) => path.replaceAll(sep, '/')
const mostLinks = 40

/** Where a path leads, or would lead if the file were there. */
export function realPathOf(path: string, links = 0): string {
  try {
    return slashed(realpathSync.native(path))
  } catch {
    if (dirname(path) === path) return slashed(path)
  }
  const folder = realPathOf(dirname(path), links)
  try {
    if (links < mostLinks) return realPathOf(resolve(folder, readlinkSync(path)), links + 1)
  } catch {
    // It is no link.
  }
  return slashed(join(folder, basename(path)))
}

interface ServerConfig {
  readonly server: { readonly fs: { readonly strict?: unknown; readonly allow: readonly string[] } }
}

/** What the user's own options name, by absolute path. */
export interface NamedPaths {
  readonly files?: readonly string[]
  /** `server.fs.deny` still holds inside these. */
  readonly folders?: readonly string[]
}

export type MayRead = (path: string) => boolean

/**
 * Vite's rules, held against both a path and where its links lead. The answer does not depend on whether the file is
 * there. Core does not depend on Vite, so the caller brings `isFileLoadingAllowed`.
 */
export function serverRules<Config extends ServerConfig>(
  config: Config,
  isFileLoadingAllowed: (config: Config, path: string) => boolean,
  { files = [], folders = [] }: NamedPaths = {},
): MayRead {
  const { fs } = config.server
  if (!fs.strict) return () => true
  const withTargets = (paths: readonly string[]) => paths.flatMap((path) => [slashed(resolve(path)), realPathOf(path)])
  const named = new Set(withTargets(files))
  const allow = withTargets([...fs.allow, ...folders, ...(process.env.CC65_HOME ? [process.env.CC65_HOME] : [])])
  const widened: Config = Object.create(config, { server: { value: { ...config.server, fs: { ...fs, allow } } } })
  const shipped = [`${installation.home}/runtime/`, `${installation.home}/dist/`]
  const isOwn = (path: string) => named.has(path) || shipped.some((folder) => path.startsWith(folder))
  const passes = (path: string) => isOwn(path) || isFileLoadingAllowed(widened, path)
  return (path) => {
    const whole = slashed(resolve(path))
    return (whole === path && isOwn(path)) || (passes(whole) && passes(realPathOf(path)))
  }
}

export function refusalOf(path: string): FileRefused {
  return new FileRefused(`${path} is outside what server.fs lets Vite serve; see server.fs.allow and server.fs.deny`)
}

/** A path and query as text for a module's id. It passes through a URL, and is relative since a bundle may quote it. */
export function packPath(root: string, path: string, query = ''): string {
  const code = (character: string) => `~${character.charCodeAt(0).toString(16)}`
  return (slashed(relative(root, path)) + query).replace(/[#%?&~ ]|\.(?=\.)/g, code)
}

export function unpackPath(root: string, packed: string): string {
  const text = packed.replace(/~([\da-f]{2})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
  return text.replace(/^[^?]*/, (path) => slashed(resolve(root, path)))
}
