import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** In milliseconds. */
const interval = 200

/**
 * Rolldown's watcher ignores a path at which there is no file yet. This looks for those that a build missed,
 * and when one comes, rewrites a file that the bundler does watch.
 */
export class AwaitedFiles {
  private readonly paths = new Set<string>()
  private timer: NodeJS.Timeout | undefined

  /** Gives the path to watch. */
  add(paths: readonly string[], folder: string): string {
    const signal = join(folder, 'awaited')
    mkdirSync(folder, { recursive: true })
    if (!existsSync(signal)) writeFileSync(signal, '')
    for (const path of paths) if (!existsSync(path)) this.paths.add(path)
    // The signal is given until the next build starts, since the watcher may not be ready for the first.
    this.timer ??= setInterval(() => {
      if (existsSync(folder) && [...this.paths].some(existsSync)) writeFileSync(signal, String(Date.now()))
    }, interval).unref()
    return signal
  }

  clear(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.paths.clear()
  }
}
