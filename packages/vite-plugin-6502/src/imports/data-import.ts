import { FileRefused, type Files } from '@hot65/core'
import { type Context, fail } from '../hooks.ts'
import { splitId } from '../request.ts'
import type { Settings } from '../settings.ts'

/** What a data import is made from. */
export interface DataRequest {
  readonly context: Context
  readonly settings: Settings
  readonly path: string
  readonly query: URLSearchParams
  /** All reading goes through here, so that the module follows changes. */
  readonly files: Files
  /** An expression for the URL of a file with this content. */
  urlOf(name: string, content: string, type: string): string
}

/** A kind of import that is data made from files, not a program to build. */
export interface DataImport {
  readonly ids: RegExp
  /** Whether Vite would claim the module, if its id were its path. */
  readonly needsOwnId?: boolean
  /** Gives the module's code. */
  make(request: DataRequest): string
}

export function importedBytes({ context, files, path }: DataRequest): Uint8Array {
  return files.read(path) ?? fail(context, `cannot find the file ${path}`)
}

interface Loading extends Omit<DataRequest, 'path' | 'query'> {
  onRead(path: string): void
}

/** Runs `make` for the module `id`, and tells `onRead` of each path that it reads or looks for. */
export function loadData(id: string, make: DataImport['make'], { files: disk, onRead, ...rest }: Loading): string {
  const [path, query] = splitId(id)
  const files: Files = {
    read(it) {
      const bytes = disk.read(it)
      onRead(it)
      return bytes
    },
    list: (it) => disk.list?.(it),
    realPath: (it) => disk.realPath?.(it),
  }
  try {
    return make({ ...rest, path, query: new URLSearchParams(query), files })
  } catch (error) {
    if (error instanceof FileRefused) fail(rest.context, error.message)
    throw error
  }
}
