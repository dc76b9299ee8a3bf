/** What the dev server and its building thread say to each other. Large results cross as JSON, which is never parsed in between. */
import type { MessagePort } from 'node:worker_threads'
import type { Program, ProgramFormat, ProjectOptions } from '@hot65/core'
import type { Failure } from '../../projects.ts'

export interface ThreadData {
  readonly root: string
  readonly cacheFolder: string
  /** For asking whether a file may be read, which only Vite on the server's thread knows. */
  readonly rules: MessagePort
  /** Where the answer is put. */
  readonly ruling: Int32Array
}

export const Ruling = { awaited: 0, allowed: 1, refused: 2 } as const

/** A program to build. */
export interface Order {
  readonly entry: string
  readonly options: ProjectOptions
  readonly format: ProgramFormat | undefined
}

/** What the watcher has seen since the last job. Stamps alone miss two writes within one tick of the clock. */
export interface Changes {
  readonly files: readonly string[]
  readonly folders: readonly string[]
}

export interface BuildReport {
  /** What the build, good or not, read or looked for. */
  readonly paths: readonly string[]
  readonly failure?: Failure
  readonly warnings: string
  /** Of the latest good build. */
  readonly version?: string
  /** The `Revision` that leads to that version from the one before, if this build made it. */
  readonly revision?: string
  /** It came from the disk cache, and nothing has been built. */
  readonly isCached?: boolean
}

export interface OneBuild extends Pick<BuildReport, 'failure' | 'warnings'> {
  readonly program: Program | undefined
  /** The user's files that it read. */
  readonly sources: readonly string[]
}

/** By name: what each job is given, and what it gives. */
export interface Jobs {
  /** Brings the program that pages know as `key` up to date. Gives nothing if a later save has overtaken it. */
  build(job: { key: string; order: Order; changes: Changes }): BuildReport | undefined
  /** The latest good `Release`. */
  release(job: { key: string }): string | undefined
  /** The `DebugMap` of a release. */
  debug(job: { key: string; version: string; cpu: string }): { map?: string; problem?: string }
  /** A build that no page follows. One that `isServed` may read only what Vite would serve. */
  once(job: { order: Order; isServed: boolean }): OneBuild
  /** Writes the disk cache now. */
  save(job: object): undefined
}

export type JobName = keyof Jobs
export type Given<Name extends JobName> = Parameters<Jobs[Name]>[0]
export type Posted = {
  [Name in JobName]: { readonly id: number; readonly name: Name; readonly job: Given<Name> }
}[JobName]
export type Reply = { readonly id: number } & ({ readonly result: unknown } | { readonly failure: Failure })

export function faultOf(error: unknown): Failure {
  return { message: `hot65 has a fault: ${error}`, stack: (error as Error | undefined)?.stack ?? '', plugin: 'hot65' }
}
