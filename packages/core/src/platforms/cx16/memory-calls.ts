import { bankSize, windowStart } from './banks.ts'
import { ioPage } from './board.ts'
import { type Routines, Service, Variable } from './service.ts'

/** An address in the I/O page is a port, and stays. */
const stepped = (address: number, offset: number) => (address >> 8 === ioPage ? address : (address + offset) & 0xffff)

/** Unpacks a raw LZSA2 block. Gives what it held, as far as that fits in video RAM. */
function unpackLzsa2(next: () => number): number[] {
  const out: number[] = []
  let spare = -1
  const nibble = () => {
    const byte = spare < 0 ? next() : -1
    const value = byte < 0 ? spare : byte >> 4
    spare = byte < 0 ? -1 : byte & 0x0f
    return value
  }
  const word = () => next() | (next() << 8)
  for (let offset = 0; out.length < 0x20000; ) {
    const token = next()
    let literals = (token >> 3) & 3
    if (literals === 3) literals += nibble()
    if (literals === 18) literals += next()
    if (literals === 18 + 239) literals = word()
    for (; literals > 0; literals--) out.push(next())
    const flipped = (~token >> 5) & 1
    if (token < 0x40) offset = -32 | (nibble() << 1) | flipped
    else if (token < 0x80) offset = -512 | (flipped << 8) | next()
    else if (token < 0xc0) offset = (-0x2000 | (nibble() << 9) | (flipped << 8) | next()) - 512
    else if (token < 0xe0) offset = -0x10000 | (next() << 8) | next()
    let length = (token & 7) + 2
    if (length === 9) length += nibble()
    if (length === 24) length += next()
    if (length === 24 + 232) break
    if (length === 24 + 233) length = word()
    for (length ||= 1; length > 0; length--) out.push(out[out.length + offset] ?? 0)
  }
  return out
}

export class MemoryCalls extends Service {
  bottom = 0x800

  routines(): Routines {
    const { cpu, ram, board } = this
    const take = (from: number, length: number) => Array.from({ length }, (_, at) => board.read(stepped(from, at)))
    const put = (to: number, bytes: readonly number[]) => {
      for (const [at, byte] of bytes.entries()) board.write(stepped(to, at), byte)
    }
    /** The memory that the pointer at an address leads to, with Y added, in bank X. */
    const far = (pointer: number): [Uint8Array, number] => {
      const address = (this.word(pointer) + cpu.y) & 0xffff
      const offset = address - windowStart
      return offset >= 0 && offset < bankSize ? [board.banks.bytesOf(cpu.x), offset] : [ram, address]
    }
    return {
      memory_fill: () => put(this.r(0), Array(this.r(1)).fill(cpu.a)),
      memory_copy: () => put(this.r(1), take(this.r(0), this.r(2))),
      memory_crc: () => {
        let crc = 0xffff
        for (const byte of take(this.r(0), this.r(1))) {
          crc ^= byte << 8
          for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff
        }
        this.setR(2, crc)
      },
      memory_decompress: () => {
        let address = this.r(0)
        const bytes = unpackLzsa2(() => board.read(address++ & 0xffff))
        put(this.r(1), bytes)
        this.setR(1, stepped(this.r(1), bytes.length))
      },
      fetch: () => {
        const [bytes, at] = far(cpu.a)
        this.give(bytes[at])
      },
      stash: () => {
        const [bytes, at] = far(ram[Variable.stashPointer])
        if (bytes === ram) board.write(at, cpu.a)
        else bytes[at] = cpu.a
      },
      MEMTOP: () => {
        if (cpu.carry) this.give(board.banks.count)
        else this.setWord(Variable.memoryTop, this.xy)
        this.xy = this.word(Variable.memoryTop)
      },
      MEMBOT: () => {
        if (cpu.carry) this.xy = this.bottom
        else this.bottom = this.xy
      },
      IOBASE: () => (this.xy = ioPage << 8),
    }
  }
}
