/** The real file system. */

import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { delimiter } from 'node:path'
import { installedFolders } from '../project/installation.ts'
import { portablePath } from '../project/paths.ts'
import { FileRefused, type Files } from '../source/files.ts'
import { type FoundFile, findFile, unlessRefused } from '../source/find-file.ts'
import { inMegabytes, limits } from '../source/limits.ts'
import { UsageError } from './usage-error.ts'

export interface Output {
  readonly name: string
  readonly bytes: Uint8Array | string
}

/** The system's own words, as in `no such file or directory`. */
function reasonOf(error: unknown): string {
  const { message } = error as Error
  return /^\w+: ([^,]+)/.exec(message)?.[1] ?? message
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

const tooLarge = (path: string) => `${path} is larger than ${inMegabytes(limits.fileBytes)}, the limit for any file`

/** A pipe or a device has no size to ask for, and may never end. */
function readStream(path: string): Uint8Array {
  const descriptor = openSync(path, 'r')
  try {
    const bytes = new Uint8Array(limits.fileBytes + 1)
    let length = 0
    for (let count = 1; count > 0 && length < bytes.length; length += count)
      count = readSync(descriptor, bytes, length, bytes.length - length, null)
    return bytes.slice(0, length)
  } finally {
    closeSync(descriptor)
  }
}

/** A file that the command line names. */
export function readInput(path: string): Uint8Array {
  let bytes: Uint8Array
  try {
    const stats = statSync(path)
    bytes = stats.isFile() && stats.size <= limits.fileBytes ? new Uint8Array(readFileSync(path)) : readStream(path)
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}`)
  }
  if (bytes.length > limits.fileBytes) throw new UsageError(tooLarge(path))
  return bytes
}

export const diskFiles: Files = {
  read(path) {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }))
    if (!stats?.isFile()) return undefined
    if (stats.size > limits.fileBytes) throw new FileRefused(tooLarge(path))
    return attempt(() => new Uint8Array(readFileSync(path)))
  },
  list: (directory) => attempt(() => readdirSync(directory)),
  realPath: (path) => attempt(() => realpathSync.native(path).replaceAll('\\', '/')),
}

/** Finds a file that the command line names. */
export function findInput(name: string, folders: readonly string[] = []): FoundFile | undefined {
  return unlessRefused(
    () => findFile(diskFiles, name, ['.', ...folders]),
    (message) => {
      throw new UsageError(message)
    },
  )
}

/** How an output names a file. */
export const recordedPath = (path: string) => portablePath(process.cwd().replaceAll('\\', '/'), path)

/** Whether two paths lead to one file. */
export function isSameFile(first: string, second: string): boolean {
  const real = diskFiles.realPath?.(first)
  return real !== undefined && real === diskFiles.realPath?.(second) && statSync(real).isFile()
}

/** The cc65 installation that supplies what hot65 does not ship. */
export const cc65Home = () => process.env.CC65_HOME || undefined

/** When a build says that it was made: `SOURCE_DATE_EPOCH` makes that the same every time. */
export function buildTime(): number | undefined {
  const text = process.env.SOURCE_DATE_EPOCH ?? ''
  return /^\d{1,11}$/.test(text) ? Number(text) : undefined
}

/** The folders that an environment variable lists. */
export function foldersIn(variable: string): string[] {
  return (process.env[variable] ?? '').split(delimiter).filter(Boolean)
}

export function homeFolders(name: string): string[] {
  return installedFolders(cc65Home(), name)
}

/** Writes beside each file and then renames, so that a failure leaves the old files whole. */
export function writeOutputs(outputs: readonly Output[]): void {
  const staged: [temporary: string, path: string][] = []
  let current = ''
  try {
    for (const { name, bytes } of outputs) {
      current = name
      const exists = existsSync(name)
      if (exists && !statSync(name).isFile()) writeFileSync(name, bytes)
      else {
        const path = exists ? realpathSync(name) : name
        const temporary = `${path}.${process.pid}.${staged.length}.tmp`
        staged.push([temporary, path])
        writeFileSync(temporary, bytes)
      }
    }
    for (const [temporary, path] of staged) renameSync(temporary, path)
  } catch (error) {
    for (const [temporary] of staged) if (existsSync(temporary)) rmSync(temporary)
    throw new UsageError(`cannot write ${current}: ${reasonOf(error)}`)
  }
}
