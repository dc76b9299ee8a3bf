import { existsSync, type FSWatcher, watch } from 'node:fs'
import { posix } from 'node:path'

/** Follows files in `node_modules`, which Vite's watcher ignores even when it is asked. */
export class UnwatchedFiles {
  private readonly watchers = new Map<string, FSWatcher>()
  private readonly onChange: (path: string) => void

  constructor(onChange: (path: string) => void) {
    this.onChange = onChange
  }

  /** Watches the folder, since an editor may replace the file, and it may not be there yet. */
  add(path: string): void {
    const folder = posix.dirname(path)
    if (this.watchers.has(folder) || !existsSync(folder)) return
    const watcher = watch(folder, { persistent: false }, (_, name) => name && this.onChange(`${folder}/${name}`))
    // As when the package is removed. The next build that reads from the folder watches it again.
    watcher.on('error', () => this.watchers.delete(folder))
    this.watchers.set(folder, watcher)
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close()
    this.watchers.clear()
  }
}
