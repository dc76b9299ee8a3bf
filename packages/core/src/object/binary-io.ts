/** The numbers and strings of cc65's files: low byte first, or seven bits a byte for as long as bit 7 is set. */
import { FormatError } from '../formats/format-error.ts'

const utf8 = new TextDecoder()

export class ByteReader {
  private readonly bytes: Uint8Array
  private readonly name: string
  at = 0

  constructor(name: string, bytes: Uint8Array) {
    this.name = name
    this.bytes = bytes
  }

  fail(problem: string): never {
    throw new FormatError(`${this.name} is damaged: ${problem}`)
  }

  byte(): number {
    return this.bytes[this.at++] ?? this.fail('it ends too soon')
  }

  fixed(size: number): number {
    let value = 0
    for (let index = 0, scale = 1; index < size; index++, scale *= 256) value += this.byte() * scale
    return value
  }

  number(): number {
    if (this.bytes[this.at] < 0x80) return this.bytes[this.at++]
    for (let value = 0, scale = 1; scale < 2 ** 70; scale *= 128) {
      const byte = this.byte()
      value += (byte & 0x7f) * scale
      if (byte < 0x80) return value
    }
    return this.fail('a number has no end')
  }

  /** A negative number has as many bits as its writer's `long` had. */
  signedNumber(): number {
    const start = this.at
    this.number()
    return this.bytes
      .subarray(start, Math.min(this.at, start + 5))
      .reduce((sum, byte, at) => sum | ((byte & 0x7f) << (7 * at)), 0)
  }

  take(length: number): Uint8Array {
    if (this.at + length > this.bytes.length) this.fail('it ends too soon')
    this.at += length
    return this.bytes.subarray(this.at - length, this.at)
  }

  string(): string {
    return utf8.decode(this.take(this.number()))
  }

  /** A count, then that many items. */
  list<Item>(read: () => Item): Item[] {
    const items: Item[] = []
    for (let count = this.number(); count > 0; count--) items.push(read())
    return items
  }
}

export class ByteWriter {
  private buffer = new Uint8Array(256)
  length = 0

  private room(count: number): void {
    if (this.length + count <= this.buffer.length) return
    const larger = new Uint8Array(2 * (this.length + count))
    larger.set(this.buffer)
    this.buffer = larger
  }

  byte(value: number): this {
    this.room(1)
    this.buffer[this.length++] = value
    return this
  }

  fixed(size: number, value: number): this {
    for (let index = 0; index < size; index++) this.byte(value >> (8 * index))
    return this
  }

  /** Fills in four bytes that were left for a value not yet known. */
  patch(at: number, value: number): void {
    new DataView(this.buffer.buffer).setUint32(at, value, true)
  }

  number(value: number): this {
    let rest = value
    for (; rest >= 0x80; rest >>>= 7) this.byte((rest & 0x7f) | 0x80)
    return this.byte(rest)
  }

  put(bytes: Uint8Array): this {
    this.room(bytes.length)
    this.buffer.set(bytes, this.length)
    this.length += bytes.length
    return this
  }

  string(text: string): this {
    const bytes = new TextEncoder().encode(text)
    return this.number(bytes.length).put(bytes)
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): this {
    this.number(items.length)
    for (const item of items) write(item)
    return this
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length)
  }
}
