import { inMegabytes, limits } from './limits.ts'

/** A decoded text file. Its lines end in `\n` alone, whatever was on the disk. */
export interface SourceFile {
  readonly path: string
  readonly text: string
  /** `bytes` when each character stands for one byte of a legacy 8-bit file. */
  readonly encoding: 'unicode' | 'bytes'
  /** Why it cannot be read as text. Then `text` is only its start, and a parser reports this in place of reading it. */
  readonly problem?: string
}

/** A half-open range of characters in a file. */
export interface Span {
  readonly file: SourceFile
  readonly start: number
  readonly end: number
  /** Where the text came out of a macro of C. The span itself is then that of the outermost macro's use. */
  readonly expansion?: Expansion
}

export interface Expansion {
  /** The place in the macro's definition. */
  readonly written: Span
  /** The macro's name, where it is used. That may be in another macro. */
  readonly use: Span & { readonly text: string }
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

const endOfFile = 0x1a
const recordSize = 128
const shownOfUnreadable = 80

/** By its mark, or else by the zeros in its first two characters. */
function utf16Label([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le'
  return (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d) ? 'utf-16be' : undefined
}

/** CP/M keeps whole records, so anything may follow the Ctrl-Z after the last line. */
function withoutPadding(bytes: Uint8Array): Uint8Array {
  const end = bytes.length % recordSize === 0 ? bytes.indexOf(endOfFile, bytes.length - recordSize) : -1
  return end >= 0 && (bytes[end - 1] === 0x0a || bytes[end - 1] === 0x0d) ? bytes.subarray(0, end) : bytes
}

function decode(bytes: Uint8Array): Pick<SourceFile, 'text' | 'encoding'> {
  const label = utf16Label(bytes)
  // A tool that knows no UTF-16 adds its Ctrl-Z as one byte.
  if (label) return { text: new TextDecoder(label).decode(bytes.subarray(0, bytes.length & ~1)), encoding: 'unicode' }
  const content = withoutPadding(bytes)
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(content), encoding: 'unicode' }
  } catch {
    const text = new TextDecoder('utf-16le').decode(Uint16Array.from(content))
    return { text: text.replace(/^\xef\xbb\xbf/, ''), encoding: 'bytes' }
  }
}

/** Drops DOS's closing Ctrl-Z, with the padding and empty lines around it. */
function withoutEndMark(text: string): string {
  let end = text.length
  for (let at = end - 1; at >= 0 && '\x1a\0\r\n \t'.includes(text[at]); at--) if ('\x1a\0'.includes(text[at])) end = at
  return text.slice(0, end)
}

/** The one reader of text: UTF-8, UTF-16 or 8-bit; any line ends; DOS and CP/M's closing Ctrl-Z. */
export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  if (bytes.length > limits.sourceBytes) {
    const problem = `this file is larger than ${inMegabytes(limits.sourceBytes)}, the limit for a source`
    return { ...decodeSource(path, bytes.subarray(0, shownOfUnreadable)), problem }
  }
  const { text, encoding } = decode(bytes)
  return { ...sourceOf(path, withoutEndMark(text)), encoding }
}

/** Whether a character beyond ASCII is one of the spaces that come with text pasted from a page or a document. */
export function isPastedSpace(code: number): boolean {
  return code === 0xa0 || (code >= 0x2000 && code <= 0x200b) || code === 0x202f || code === 0x3000 || code === 0xfeff
}

/** The first place where `text` is written within `span`, or else all of that. */
export function spanOfPart(span: Span, text: string): Span {
  const at = span.file.text.slice(span.start, span.end).indexOf(text)
  return at < 0 ? span : { file: span.file, start: span.start + at, end: span.start + at + text.length }
}
