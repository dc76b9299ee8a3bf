import { type Diagnostic, Diagnostics } from '../source/diagnostics.ts'
import { FileRefused, type Files } from '../source/files.ts'
import { unlessRefused } from '../source/find-file.ts'
import { sameData } from '../source/same-data.ts'

/** A refusal is kept as its message. */
type Content = Uint8Array | string | undefined

function contentOf(files: Files, path: string): Content {
  return unlessRefused(
    () => files.read(path),
    (message) => message,
  )
}

function remembered<Answer>(answers: Map<string, Answer>, path: string, ask: () => Answer): Answer {
  if (!answers.has(path)) answers.set(path, ask())
  return answers.get(path) as Answer
}

/** Notes each question that is asked, and gives the same answer each time. */
export class RecordingFiles implements Files {
  readonly reads = new Map<string, Content>()
  readonly listings = new Map<string, readonly string[] | undefined>()
  readonly realPaths = new Map<string, string | undefined>()
  private readonly files: Files

  constructor(files: Files) {
    this.files = files
  }

  read(path: string): Uint8Array | undefined {
    const content = remembered(this.reads, path, () => contentOf(this.files, path))
    if (typeof content === 'string') throw new FileRefused(content)
    return content
  }

  list(directory: string): readonly string[] | undefined {
    return remembered(this.listings, directory, () => this.files.list?.(directory))
  }

  realPath(path: string): string | undefined {
    return remembered(this.realPaths, path, () => this.files.realPath?.(path))
  }

  /** The paths that were found. */
  found(): string[] {
    return [...this.reads].flatMap(([path, content]) => (typeof content === 'object' ? [path] : []))
  }
}

type Answers = Pick<RecordingFiles, 'reads' | 'listings' | 'realPaths'>

function stillHold({ reads, listings, realPaths }: Answers, files: Files): boolean {
  return (
    [...reads].every(([path, content]) => sameData(content, contentOf(files, path))) &&
    [...listings].every(([directory, names]) => sameData(names, files.list?.(directory))) &&
    [...realPaths].every(([path, real]) => real === files.realPath?.(path))
  )
}

interface Entry<Result> extends Answers {
  readonly result: Result
  readonly diagnostics: readonly Diagnostic[]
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
    if (!entry || !stillHold(entry, files)) {
      const recording = new RecordingFiles(files)
      const own = new Diagnostics()
      const { reads, listings, realPaths } = recording
      entry = { result: compute(recording, own), diagnostics: own.list, reads, listings, realPaths }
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
