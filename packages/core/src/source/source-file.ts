/** A decoded text file. Its lines end in `\n` alone, whatever was on the disk. */
export interface SourceFile {
  readonly path: string
  readonly text: string
  /** `bytes` when each character stands for one byte of a legacy 8-bit file. */
  readonly encoding: 'unicode' | 'bytes'
}

/** A half-open range of characters in a file. */
export interface Span {
  readonly file: SourceFile
  readonly start: number
  readonly end: number
}

/** Line and column count from 1. */
export interface Position {
  readonly line: number
  readonly column: number
  readonly lineText: string
}

const lineStartsOf = new WeakMap<SourceFile, number[]>()

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsOf.get(file)
  if (!starts) {
    starts = [0]
    for (let at = file.text.indexOf('\n'); at >= 0; at = file.text.indexOf('\n', at + 1)) starts.push(at + 1)
    lineStartsOf.set(file, starts)
  }
  return starts
}

export function positionOf({ file, start }: Span): Position {
  const starts = lineStarts(file)
  let low = 0
  for (let high = starts.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1
    if (starts[middle] <= start) low = middle
    else high = middle - 1
  }
  const end = low + 1 < starts.length ? starts[low + 1] - 1 : file.text.length
  return { line: low + 1, column: start - starts[low] + 1, lineText: file.text.slice(starts[low], end) }
}

/** A file made from text that is already in memory. */
export function sourceOf(path: string, text: string): SourceFile {
  return { path, text: text.replace(/\r\n?/g, '\n'), encoding: 'unicode' }
}

function unicodeText(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] << 8) | bytes[1]
  const label = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** The one reader of text: UTF-8, UTF-16 with a mark, or 8-bit; any line ends; DOS and CP/M's closing Ctrl-Z. */
export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  const unicode = unicodeText(bytes)
  const text = unicode ?? Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  let end = text.length
  while (text[end - 1] === '\x1a') end--
  return { ...sourceOf(path, text.slice(0, end)), encoding: unicode === undefined ? 'bytes' : 'unicode' }
}
