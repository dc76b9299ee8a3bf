import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import type { Files } from '../source/files.ts'
import { sameData } from '../source/same-data.ts'

/** Notes each path that is asked for, and gives the same answer each time. */
export class RecordingFiles implements Files {
  readonly reads = new Map<string, Uint8Array | undefined>()
  private readonly files: Files

  constructor(files: Files) {
    this.files = files
  }

  read(path: string): Uint8Array | undefined {
    if (!this.reads.has(path)) this.reads.set(path, this.files.read(path))
    return this.reads.get(path)
  }

  /** The paths that were found. */
  found(): string[] {
    return [...this.reads].flatMap(([path, bytes]) => (bytes ? [path] : []))
  }
}

interface Entry<Result> {
  readonly result: Result
  readonly diagnostics: readonly Diagnostic[]
  readonly reads: RecordingFiles['reads']
}

/** Keeps a result for as long as every file that it read, or looked for in vain, is as it was. */
export class ReadCache<Result> {
  private readonly entries = new Map<string, Entry<Result>>()

  get(
    key: string,
    files: Files,
    diagnostics: Diagnostics,
    compute: (files: Files, diagnostics: Diagnostics) => Result,
  ): Result {
    let entry = this.entries.get(key)
    if (!entry || ![...entry.reads].every(([path, bytes]) => sameData(bytes, files.read(path)))) {
      const recording = new RecordingFiles(files)
      const own = new Diagnostics()
      entry = { result: compute(recording, own), diagnostics: own.list, reads: recording.reads }
      this.entries.set(key, entry)
    }
    for (const diagnostic of entry.diagnostics) diagnostics.add(diagnostic)
    return entry.result
  }

  /** Forgets all but `keys`. */
  retain(keys: ReadonlySet<string>): void {
    for (const key of this.entries.keys()) if (!keys.has(key)) this.entries.delete(key)
  }
}
