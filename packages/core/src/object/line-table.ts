/** Gathers the files and lines of an object's debug information, each once. */
import { positionOf, type SourceFile, type Span } from '../source/source-file.ts'
import type { DebugInfo, DebugLine, DebugRange } from './debug-info.ts'

export class LineTable {
  readonly files: DebugInfo['files'][number][] = []
  readonly lines: (DebugLine & { ranges: DebugRange[] })[] = []
  private readonly fileIndexes = new Map<string, number>()
  private readonly indexes = new Map<string, number>()

  file(path: string, size = 0, time = 0): number {
    if (!this.fileIndexes.has(path)) this.fileIndexes.set(path, this.files.push({ path, size, time }) - 1)
    return this.fileIndexes.get(path) ?? 0
  }

  source({ path, text }: SourceFile): number {
    return this.file(path, text.length)
  }

  line(file: number, line: number, kind: DebugLine['kind'], depth = 0): number {
    const key = `${file} ${line} ${kind} ${depth}`
    if (!this.indexes.has(key)) this.indexes.set(key, this.lines.push({ file, line, kind, depth, ranges: [] }) - 1)
    return this.indexes.get(key) ?? 0
  }

  at(span: Span, kind: DebugLine['kind'], depth = 0): number {
    return this.line(this.source(span.file), positionOf(span).line, kind, depth)
  }

  cover(index: number, range: DebugRange): void {
    const { ranges } = this.lines[index]
    const last = ranges.at(-1)
    if (last?.section === range.section && last.offset + last.size === range.offset) {
      ranges[ranges.length - 1] = { ...last, size: last.size + range.size }
    } else ranges.push(range)
  }
}
