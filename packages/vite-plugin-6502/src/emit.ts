/** Where the files of `emit` go. */
import { parse } from 'node:path'
import type { Request } from './request.ts'

export interface File {
  readonly name: string
  readonly bytes: Uint8Array
}

/** What one import adds to the output. */
export interface Emitted {
  readonly request: Request
  /** Whether its query makes it another program than the entry alone would be. */
  readonly isVariant: boolean
  /** How messages name it. */
  readonly title: string
  /** Its use of memory. */
  readonly table: string
  readonly files: readonly File[]
}

/** The name under which two imports would write different bytes. */
function clashOf(first: Emitted, second: Emitted): string | undefined {
  const differs = (a: File, b: File) => a.name === b.name && Buffer.compare(a.bytes, b.bytes) !== 0
  return first.files.find((a) => second.files.some((b) => differs(a, b)))?.name
}

/** A folder, not a longer name, since a program loads its further files by theirs. */
function inOwnFolder(emitted: Emitted): Emitted {
  const { target, cfg } = emitted.request
  const folder = [target, cfg && parse(cfg).name]
    .filter(Boolean)
    .join('-')
    .replace(/[^\w-]/g, '_')
  return { ...emitted, files: emitted.files.map(({ name, bytes }) => ({ name: `${folder}/${name}`, bytes })) }
}

/** The bytes for each path in the output. An entry that is built in several ways has its variants in folders. */
export function placeFiles(all: readonly Emitted[], fail: (message: string) => never): Map<string, Uint8Array> {
  const clashesWithItself = (emitted: Emitted) =>
    all.some((other) => other.request.entry === emitted.request.entry && clashOf(emitted, other))
  const placed = all.map((it) => (it.isVariant && clashesWithItself(it) ? inOwnFolder(it) : it))
  for (const first of placed) {
    for (const second of placed) {
      const name = clashOf(first, second)
      if (!name) continue
      const remedy = first.request.entry === second.request.entry ? 'one of their cfgs' : 'one of them'
      fail(`emit would write ${name} for two different programs, ${first.title} and ${second.title}; rename ${remedy}`)
    }
  }
  return new Map(placed.flatMap(({ files }) => files.map(({ name, bytes }) => [name, bytes] as const)))
}
