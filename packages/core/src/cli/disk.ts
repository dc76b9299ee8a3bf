/** The real file system. */
import { existsSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { delimiter } from 'node:path'
import type { Files } from '../source/files.ts'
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

export function readInput(path: string): Uint8Array {
  try {
    return new Uint8Array(readFileSync(path))
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}`)
  }
}

export const diskFiles: Files = {
  read(path) {
    try {
      return statSync(path, { throwIfNoEntry: false })?.isFile() ? new Uint8Array(readFileSync(path)) : undefined
    } catch {
      return undefined
    }
  },
}

/** The folders that an environment variable lists. */
export function foldersIn(variable: string): string[] {
  return (process.env[variable] ?? '').split(delimiter).filter(Boolean)
}

/** A folder of the cc65 installation that CC65_HOME names. It supplies what hot65 does not ship. */
export function homeFolders(name: string): string[] {
  return process.env.CC65_HOME ? [`${process.env.CC65_HOME}/${name}`] : []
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
