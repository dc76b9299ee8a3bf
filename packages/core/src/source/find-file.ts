/** Finds a file by the name that a source gives it, which may have been written for another system. */
import { baseNameOf, directoryOf, FileRefused, type Files, joinPath, resolvePath } from './files.ts'

export interface FoundFile {
  readonly path: string
  readonly bytes: Uint8Array
}

/** The most folders in a name whose case may be wrong. */
const deepestName = 32

/** macOS stores an accent apart from its letter. */
const folded = (name: string) => name.normalize().toLowerCase()

/** The paths that are `path` but for case. Only the last `depth` names in it may differ. */
function spellingsOf(files: Files, path: string, depth: number): string[] {
  const name = baseNameOf(path)
  if (depth === 0 || name === '' || name === '.' || name === '..' || name.endsWith(':')) return [path]
  return spellingsOf(files, directoryOf(path), depth - 1).flatMap((directory) =>
    (files.list?.(directory) ?? [])
      .filter((it) => folded(it) === folded(name))
      .sort()
      .map((it) => resolvePath(directory, it)),
  )
}

/** After a link to a folder, `..` leads to the parent of the real one. */
function pathIn(files: Files, directory: string, name: string): string {
  const written = joinPath(directory, name)
  const plain = resolvePath(directory, name)
  const real = written.includes('/../') ? files.realPath?.(written) : undefined
  return real && real !== files.realPath?.(plain) ? real : plain
}

/**
 * The first of `directories` that holds `name`; failing that, the first that holds it in another case. It throws
 * `FileRefused` if that has several spellings of it, or if the file is found nowhere and some folder was refused.
 */
export function findFile(files: Files, name: string, directories: readonly string[]): FoundFile | undefined {
  let refusal: FileRefused | undefined
  const probe = (path: string): FoundFile | undefined => {
    try {
      const bytes = files.read(path)
      return bytes && { path, bytes }
    } catch (error) {
      if (!(error instanceof FileRefused)) throw error
      refusal ??= error
      return undefined
    }
  }
  for (const directory of directories) {
    const found = probe(pathIn(files, directory, name))
    if (found) return found
  }
  const depth = Math.min(name.split(/[/\\]+/).length, deepestName)
  for (const directory of directories) {
    const found = spellingsOf(files, resolvePath(directory, name), depth).flatMap((path) => probe(path) ?? [])
    if (found.length === 1) return found[0]
    if (found.length > 1) {
      const paths = found.map(({ path }) => path).join(' or ')
      throw new FileRefused(`'${name}' could be ${paths}, which differ only in case`)
    }
  }
  if (refusal) throw refusal
  return undefined
}

/** Runs `read`. If it is refused a file, gives what `report` makes of the reason. */
export function unlessRefused<Result, Otherwise>(
  read: () => Result,
  report: (message: string) => Otherwise,
): Result | Otherwise {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof FileRefused)) throw error
    return report(error.message)
  }
}
