import { baseNameOf, resolvePath } from '../source/files.ts'
import { installation } from './installation.ts'

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^./]*)$/.exec(path)?.[1].toLowerCase() ?? ''
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[^./]*$/, '')
}

export function stemOf(path: string): string {
  return withoutExtension(baseNameOf(path))
}

/** The way from `directory` to `path`. Both are resolved, and both absolute or both not. */
export function relativePath(directory: string, path: string): string {
  const [from, to] = [directory, path].map((it) => it.split('/').filter((part) => part !== '' && part !== '.'))
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).fill('..'), ...to.slice(shared)].join('/')
}

/** How an output names a file, so that it is the same wherever the build runs: from `directory`, or from the package. */
export function portablePath(directory: string, path: string): string {
  if (!/^([A-Za-z]:)?[/\\]/.test(path)) return path
  const resolved = resolvePath('/', path)
  if (resolved.startsWith(`${installation.libraries}/`)) return baseNameOf(resolved)
  const isShipped = resolved.startsWith(`${installation.home}/runtime/`)
  return relativePath(isShipped ? installation.home : directory, resolved)
}
