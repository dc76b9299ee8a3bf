import type { RecordData } from '../object/data-type.ts'
import type { Label } from '../object/object-file.ts'
import { inMegabytes, limits } from '../source/limits.ts'
import type { SourceFile, Span } from '../source/source-file.ts'
import type { Site } from './token.ts'
import { type Value, ValueError } from './values.ts'

/** Bytes whose value was not known when they were assembled. */
export interface Fixup extends Site {
  readonly offset: number
  readonly size: 1 | 2 | 3 | 4
  readonly signed: boolean
  readonly value: Value
}

/** What one file puts in one segment. */
export class SectionBuilder {
  readonly segment: string
  readonly index: number
  /** The address size in bytes. */
  readonly width: number
  readonly gaps: { offset: number; size: number }[] = []
  readonly fixups: Fixup[] = []
  /** Those whose value is known only because of `.org`, with places for its labels. */
  readonly fixedAddresses: Fixup[] = []
  readonly records: { offset: number; type: RecordData }[] = []
  readonly labels: Label[] = []
  readonly instructions: number[] = []
  readonly instructionSources = { files: [] as SourceFile[], starts: [] as number[] }
  bytes = new Uint8Array(256)
  length = 0
  alignment = 1
  /** Under `.org`, the address that offset 0 would have. */
  base: number | undefined = undefined
  origin: number | undefined = undefined
  span: Span | undefined = undefined

  constructor(segment: string, index: number, width: number) {
    this.segment = segment
    this.index = index
    this.width = width
  }

  /** Adds `count` zeros, and returns the offset of the first. */
  extend(count: number): number {
    const offset = this.length
    if (offset + count > this.bytes.length) {
      if (offset + count > limits.segmentBytes)
        throw new ValueError(`segment ${this.segment} would be over ${inMegabytes(limits.segmentBytes)}`)
      const larger = new Uint8Array(Math.min(limits.segmentBytes, 2 * (offset + count)))
      larger.set(this.bytes)
      this.bytes = larger
    }
    this.length += count
    return offset
  }

  putByte(byte: number): void {
    const offset = this.extend(1)
    this.bytes[offset] = byte
  }

  /** An opcode above 255 has prefix bytes. */
  putOpcode(code: number): void {
    if (code > 0xff) this.putOpcode(code >>> 8)
    this.putByte(code)
  }

  putBytes(bytes: ArrayLike<number>): void {
    const offset = this.extend(bytes.length)
    this.bytes.set(bytes, offset)
  }

  /** With no `fill`, the linker chooses the value. */
  reserve(size: number, fill?: number): void {
    const offset = this.extend(size)
    const last = this.gaps.at(-1)
    if (fill !== undefined) this.bytes.fill(fill, offset, offset + size)
    else if (last && last.offset + last.size === offset) last.size += size
    else if (size > 0) this.gaps.push({ offset, size })
  }
}
