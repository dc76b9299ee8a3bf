import { statSync } from 'node:fs'
import type { Files } from '@hot65/core'
import { diskFiles } from '@hot65/core/node'

function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
  } catch {
    return undefined
  }
}

/** The disk, giving the same array again for a file that has not changed, so that the build need not compare it. */
export class CachedFiles implements Files {
  private readonly entries = new Map<string, { stamp: string | undefined; bytes: Uint8Array | undefined }>()

  read(path: string): Uint8Array | undefined {
    const stamp = stampOf(path)
    let entry = this.entries.get(path)
    if (!entry || entry.stamp !== stamp) {
      entry = { stamp, bytes: stamp === undefined ? undefined : diskFiles.read(path) }
      this.entries.set(path, entry)
    }
    return entry.bytes
  }

  /** What `read` last gave, without looking again. */
  lastRead(path: string): Uint8Array | undefined {
    return this.entries.get(path)?.bytes
  }

  forget(path: string): void {
    this.entries.delete(path)
  }

  /** Compares content, since two writes can fall within one tick of the file system's clock. */
  hasChanged(path: string): boolean {
    const before = this.entries.get(path)?.bytes
    this.forget(path)
    const after = this.read(path)
    return before && after ? !Buffer.from(before).equals(after) : before !== after
  }
}
