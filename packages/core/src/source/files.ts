import { decodeSource, type SourceFile } from './source-file.ts'

/** All that a stage knows of the disk. Paths use `/`. */
export interface Files {
  /** The file's content, or nothing where there is no such file. It may throw `FileRefused`. */
  read(path: string): Uint8Array | undefined
  /** The names of the files and folders in a folder. Without it, a name must be spelled in the file's own case. */
  list?(directory: string): readonly string[] | undefined
  /** Where a file is, once links are followed. Without it, `..` takes back the name before it. */
  realPath?(path: string): string | undefined
}

/** What `read` throws for a file that must not be read. The build reports the message where the file was asked for. */
export class FileRefused extends Error {}

/** Text or bytes, by path. `contents` is read afresh each time, so a change to it is an edit. */
export function memoryFiles(contents: Readonly<Record<string, string | Uint8Array>>): Files {
  /** `./a.c` and `a.c` are one file. */
  const keyOf = (path: string) => {
    if (Object.hasOwn(contents, path)) return path
    const wanted = resolvePath('.', path)
    const name = baseNameOf(wanted)
    return Object.keys(contents).find((key) => key.endsWith(name) && resolvePath('.', key) === wanted)
  }
  return {
    read(path) {
      const key = keyOf(path)
      if (key === undefined) return undefined
      const content = contents[key]
      return typeof content === 'string' ? new TextEncoder().encode(content) : content
    },
    list(directory) {
      const folder = resolvePath('.', directory)
      const prefix = folder === '.' ? '' : folder.replace(/\/?$/, '/')
      const paths = Object.keys(contents).map((key) => resolvePath('.', key))
      const names = paths
        .filter((path) => path.startsWith(prefix))
        .map((path) => path.slice(prefix.length).split('/')[0])
      return [...new Set(names)].filter(Boolean)
    },
  }
}

/** Each file comes from the first of `layers` that has it, and a folder holds what it holds in any. */
export function layeredFiles(...layers: readonly Files[]): Files {
  const first = <Answer>(ask: (layer: Files) => Answer | undefined) => {
    for (const layer of layers) {
      const answer = ask(layer)
      if (answer !== undefined) return answer
    }
    return undefined
  }
  return {
    read: (path) => first((layer) => layer.read(path)),
    list: (directory) => [...new Set(layers.flatMap((layer) => layer.list?.(directory) ?? []))],
    realPath: (path) => first((layer) => layer.realPath?.(path)),
  }
}

export function readSource(files: Files, path: string): SourceFile | undefined {
  const bytes = files.read(path)
  return bytes && decodeSource(path, bytes)
}

const lastSeparator = (path: string) => Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'))

export function directoryOf(path: string): string {
  const slash = lastSeparator(path)
  return slash < 0 ? '.' : path.slice(0, slash || 1)
}

export function baseNameOf(path: string): string {
  return path.slice(lastSeparator(path) + 1)
}

/** `name` as seen from `directory`, with `/` for Windows' `\`. */
export function joinPath(directory: string, name: string): string {
  const isAbsolute = /^([A-Za-z]:)?[/\\]/.test(name)
  return (isAbsolute ? name : `${directory === '/' ? '' : directory}/${name}`).replaceAll('\\', '/')
}

/** The same, with `.` and `..` taken out. A path may start with `/`, a drive, or the `//` of a Windows share. */
export function resolvePath(directory: string, name: string): string {
  const whole = joinPath(directory, name)
  const root = /^(\/\/(?=[^/])|\/|[A-Za-z]:\/)?/.exec(whole)?.[0] ?? ''
  const parts: string[] = []
  for (const part of whole.slice(root.length).split('/')) {
    if (part === '..' && (root || (parts.length > 0 && parts.at(-1) !== '..'))) parts.pop()
    else if (part !== '.' && part !== '') parts.push(part)
  }
  return root + parts.join('/') || '.'
}
