import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installation } from '@hot65/core'
import type { CachedFiles } from '../../cached-files.ts'

const hashOf = (content: Uint8Array | string) => createHash('sha256').update(content).digest('hex')

/** A checkout's compiler changes under one version number, and its libraries are then built again. */
function toolchainStamp(): string {
  const { version } = JSON.parse(readFileSync(join(installation.home, 'package.json'), 'utf8'))
  return `${version} ${statSync(installation.libraries, { throwIfNoEntry: false })?.mtimeMs}`
}

interface Entry<Value> {
  readonly toolchain: string
  /** The hash of each file that the build read; null for one that it looked for in vain. */
  readonly files: Readonly<Record<string, string | null>>
  readonly value: Value
}

/** Keeps a result between runs, for as long as the toolchain and the content of every file that it read are the same. */
export class DiskCache<Value> {
  private readonly folder: string
  private readonly files: CachedFiles
  private readonly toolchain = toolchainStamp()

  constructor(folder: string, files: CachedFiles) {
    this.folder = folder
    this.files = files
  }

  /** The file holds a checksum on one line, and the entry as JSON on the next. */
  private pathOf(key: string): string {
    return join(this.folder, `${hashOf(key).slice(0, 32)}.entry`)
  }

  read(key: string): { value: Value; paths: string[] } | undefined {
    try {
      const [checksum, text] = readFileSync(this.pathOf(key), 'utf8').split('\n')
      if (checksum !== hashOf(text)) return undefined
      const { toolchain, files, value }: Entry<Value> = JSON.parse(text)
      const isSame = ([path, hash]: [string, string | null]) => {
        const bytes = this.files.read(path)
        return hash === (bytes ? hashOf(bytes) : null)
      }
      return toolchain === this.toolchain && Object.entries(files).every(isSame)
        ? { value, paths: Object.keys(files) }
        : undefined
    } catch {
      // An entry that is missing or damaged, or names a file that may no longer be read, is built again.
      return undefined
    }
  }

  /** Notes what the files hold now, straight after the build, and returns the slower work of writing the entry. */
  prepare(key: string, paths: readonly string[], value: Value): () => void {
    const contents = paths.map((path) => [path, this.files.lastRead(path)] as const)
    return () => {
      const files = Object.fromEntries(contents.map(([path, bytes]) => [path, bytes ? hashOf(bytes) : null]))
      const entry: Entry<Value> = { toolchain: this.toolchain, files, value }
      const temporary = `${this.pathOf(key)}.${process.pid}`
      try {
        mkdirSync(this.folder, { recursive: true })
        const text = JSON.stringify(entry)
        writeFileSync(temporary, `${hashOf(text)}\n${text}`)
        renameSync(temporary, this.pathOf(key))
      } catch {
        // Without a cache the next start is slower, and no more.
      }
    }
  }
}
