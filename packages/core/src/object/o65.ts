/** André Fachat's o65 format: a program with the tables that let a loader put it at any address. */
import { FormatError } from '../formats/format-error.ts'
import { ByteReader, ByteWriter } from './binary-io.ts'

export const o65SegmentNames = ['text', 'data', 'bss', 'zeroPage'] as const
export type O65SegmentName = (typeof o65SegmentNames)[number]

/** Which part of an address is stored: its size in bytes, how far it is shifted, and the code for it. */
export const o65Parts = {
  word: { size: 2, shift: 0, code: 0x80 },
  high: { size: 1, shift: 8, code: 0x40 },
  low: { size: 1, shift: 0, code: 0x20 },
  far: { size: 3, shift: 0, code: 0xc0 },
  bank: { size: 1, shift: 16, code: 0xa0 },
} as const

export interface O65Relocation {
  readonly offset: number
  readonly part: keyof typeof o65Parts
  /** A segment, or the index of an import. */
  readonly target: O65SegmentName | 'absolute' | number
  /** The address with each segment at its base and each import at 0. Bytes above the stored part are lost. */
  readonly value: number
}

export interface O65Segment {
  readonly base: number
  readonly size: number
  /** Empty for `bss` and `zeroPage`. */
  readonly bytes: Uint8Array
  /** In order of offset. */
  readonly relocations: readonly O65Relocation[]
}

export interface O65Export {
  readonly name: string
  readonly segment: O65SegmentName | 'absolute'
  readonly value: number
}

export interface O65Module {
  readonly mode: number
  readonly stackSize: number
  readonly options: readonly { readonly type: number; readonly bytes: Uint8Array }[]
  readonly segments: Readonly<Record<O65SegmentName, O65Segment>>
  readonly imports: readonly string[]
  readonly exports: readonly O65Export[]
}

export const O65Mode = {
  /** Relocated by whole pages, so a high byte's entry has no low byte. */
  pagewise: 0x4000,
  /** Sizes and addresses have 32 bits. */
  large: 0x2000,
  /** Data follows text, and bss follows data. */
  simple: 0x0800,
  /** Another module follows in the same file. */
  chained: 0x0400,
  alignmentMask: 3,
} as const

export const O65Option = { fileName: 0, system: 1, assembler: 2, author: 3, date: 4 } as const
export const o65Systems: Readonly<Record<string, number>> = { osa65: 1, lunix: 2, cc65: 3, opencbm: 4 }
/** Indexed by the mode's lowest two bits. */
export const o65Alignments = [1, 2, 4, 256] as const

const magic = [0x01, 0x00, 0x6f, 0x36, 0x35]
/** Indexed by a segment's number in the file. */
const segmentCodes = [undefined, 'absolute', ...o65SegmentNames] as const
const partNames = Object.keys(o65Parts) as O65Relocation['part'][]
const longestStep = 254

export const isO65 = (bytes: Uint8Array) => magic.every((byte, index) => bytes[index] === byte)

export function alignmentOf({ mode }: O65Module): number {
  return mode & O65Mode.pagewise ? 256 : o65Alignments[mode & O65Mode.alignmentMask]
}

class O65Reader extends ByteReader {
  private mode = 0
  private byLd65 = false
  private imports: string[] = []

  private size(): number {
    return this.fixed(this.mode & O65Mode.large ? 4 : 2)
  }

  private counted<Item>(read: () => Item): Item[] {
    const items: Item[] = []
    for (let count = this.size(); count > 0; count--) items.push(read())
    return items
  }

  private symbolName(): string {
    let name = ''
    for (let byte = this.byte(); byte !== 0; byte = this.byte()) name += String.fromCharCode(byte)
    return name
  }

  private relocation(offset: number, bytes: Uint8Array): O65Relocation {
    const type = this.byte()
    const part = partNames.find((name) => o65Parts[name].code === (type & 0xe0))
    const code = type & 0x1f
    if (!part || code >= segmentCodes.length) this.fail('a relocation has an unknown type')
    const target = segmentCodes[code] ?? this.size()
    if (typeof target === 'number' && target >= this.imports.length) this.fail('a relocation names a missing import')
    const { size, shift } = o65Parts[part]
    if (offset + size > bytes.length) this.fail('a relocation lies outside its segment')
    const stored = bytes.subarray(offset, offset + size).reduceRight((value, byte) => value * 256 + byte, 0)
    // ld65 departs from the specification: it keeps no lower bytes of an import's offset.
    const hasNoLowerBytes =
      (part === 'high' && this.mode & O65Mode.pagewise) || (this.byLd65 && typeof target === 'number')
    const below = hasNoLowerBytes ? 0 : this.fixed(shift / 8)
    return { offset, part, target, value: stored * 2 ** shift + below }
  }

  private relocations(bytes: Uint8Array): O65Relocation[] {
    const relocations: O65Relocation[] = []
    for (let offset = -1, step = this.byte(); step !== 0; step = this.byte()) {
      offset += Math.min(step, longestStep)
      if (step <= longestStep) relocations.push(this.relocation(offset, bytes))
    }
    return relocations
  }

  private export(): O65Export {
    const name = this.symbolName()
    // xa keeps flags of its own in the upper bits.
    const segment = segmentCodes[this.byte() & 7] ?? this.fail(`the export '${name}' is in no segment`)
    return { name, segment, value: this.size() }
  }

  read(name: string): O65Module {
    this.at = magic.length
    const version = this.byte()
    if (version !== 0) throw new FormatError(`${name} has o65 version ${version}, not 0`)
    const mode = this.fixed(2)
    if (mode & O65Mode.chained) throw new FormatError(`${name} is a chain of o65 modules, which is not supported`)
    this.mode = mode
    const [text, data, bss, zeroPage] = o65SegmentNames.map(
      (): O65Segment => ({ base: this.size(), size: this.size(), bytes: new Uint8Array(), relocations: [] }),
    )
    const stackSize = this.size()
    const options: O65Module['options'][number][] = []
    for (let length = this.byte(); length !== 0; length = this.byte()) {
      if (length < 2) this.fail('an option has no type')
      options.push({ type: this.byte(), bytes: this.take(length - 2) })
    }
    this.byLd65 = options.some(
      ({ type, bytes }) => type === O65Option.assembler && String.fromCharCode(...bytes).startsWith('ld65 '),
    )
    const textBytes = this.take(text.size)
    const dataBytes = this.take(data.size)
    this.imports = this.counted(() => this.symbolName())
    const segments = {
      text: { ...text, bytes: textBytes, relocations: this.relocations(textBytes) },
      data: { ...data, bytes: dataBytes, relocations: this.relocations(dataBytes) },
      bss,
      zeroPage,
    }
    return { mode, stackSize, options, segments, imports: this.imports, exports: this.counted(() => this.export()) }
  }
}

/** Throws a `FormatError` at a foreign or damaged file. */
export function readO65(name: string, bytes: Uint8Array): O65Module {
  if (!isO65(bytes)) throw new FormatError(`${name} is not an o65 file`)
  return new O65Reader(name, bytes).read(name)
}

export function writeO65({ mode, stackSize, options, segments, imports, exports }: O65Module): Uint8Array {
  const out = new ByteWriter()
  const size = (value: number) => out.fixed(mode & O65Mode.large ? 4 : 2, value)
  const name = (text: string) => out.put(Uint8Array.from(`${text}\0`, (character) => character.charCodeAt(0)))
  out.put(Uint8Array.from(magic)).byte(0).fixed(2, mode)
  for (const segment of o65SegmentNames) {
    size(segments[segment].base)
    size(segments[segment].size)
  }
  size(stackSize)
  for (const { type, bytes } of options) out.put(Uint8Array.of(bytes.length + 2, type, ...bytes))
  out.byte(0).put(segments.text.bytes).put(segments.data.bytes)
  size(imports.length)
  imports.forEach(name)
  for (const { relocations } of [segments.text, segments.data]) {
    let at = -1
    for (const { offset, part, target, value } of relocations) {
      for (; offset - at > longestStep; at += longestStep) out.byte(longestStep + 1)
      out.byte(offset - at).byte(o65Parts[part].code | (typeof target === 'number' ? 0 : segmentCodes.indexOf(target)))
      if (typeof target === 'number') size(target)
      if (part !== 'high' || !(mode & O65Mode.pagewise)) out.fixed(o65Parts[part].shift / 8, value)
      at = offset
    }
    out.byte(0)
  }
  size(exports.length)
  for (const exported of exports) {
    name(exported.name).byte(segmentCodes.indexOf(exported.segment))
    size(exported.value)
  }
  return out.finish()
}
