/** All of the plugin that goes into a bundle. It imports nothing. */

export type SegmentName = 'text' | 'data' | 'bss' | 'zeroPage'

export interface Segment {
  /** The address that it was linked for. */
  readonly base: number
  readonly size: number
  /** As linked for `base`. Empty for `bss` and `zeroPage`. */
  readonly bytes: Uint8Array
}

export interface Relocated {
  /** Text and then data, to be stored at the address that was asked for. */
  readonly bytes: Uint8Array
  /** Where each segment now starts. The loader should clear `bss`. */
  readonly addresses: Readonly<Record<SegmentName, number>>
  readonly exports: Readonly<Record<string, number>>
}

export interface O65 {
  readonly segments: Readonly<Record<SegmentName, Segment>>
  readonly imports: readonly string[]
  /** Each value is as linked, with its segment at `base`. */
  readonly exports: Readonly<Record<string, { readonly segment: SegmentName | 'absolute'; readonly value: number }>>
  /** What `address` must be a multiple of. */
  readonly alignment: number
  /** Data follows text and bss follows data, unless `places` moves bss. Zero page stays unless `places` moves it. */
  relocate(
    address: number,
    imports?: Readonly<Record<string, number>>,
    places?: { readonly bss?: number; readonly zeroPage?: number },
  ): Relocated
}

/** Store `size` bytes of `(value + how far the target moved) >> shift`. A number is the index of an import. */
export type Fix = readonly [
  offset: number,
  size: number,
  shift: number,
  target: SegmentName | 'absolute' | number,
  value: number,
]

/** What the plugin writes into a bundle. Only the plugin of the same version may rely on it. */
export interface Embedded extends Pick<O65, 'imports' | 'alignment'> {
  readonly name: string
  readonly exports: readonly (readonly [string, O65['exports'][string]])[]
  /** The address after the last that the module can use. */
  readonly limit: number
  readonly segments: Record<SegmentName, { base: number; size: number; base64: string; fixes: readonly Fix[] }>
}

const hex = (value: number) => `$${value.toString(16).toUpperCase()}`

export function createModule({ name, limit, imports, alignment, ...embedded }: Embedded): O65 {
  const segment = (key: SegmentName): Segment => {
    const { base, size, base64 } = embedded.segments[key]
    return { base, size, bytes: Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)) }
  }
  const segments = { text: segment('text'), data: segment('data'), bss: segment('bss'), zeroPage: segment('zeroPage') }
  const fail = (problem: string): never => {
    throw new RangeError(`cannot relocate ${name}: ${problem}`)
  }

  const place = (address: number, places: Parameters<O65['relocate']>[2] = {}) => {
    // A segment keeps its distance from a multiple of the alignment.
    const after = (end: number, { base, size }: Segment) => (size > 0 ? end + ((base - end) & (alignment - 1)) : end)
    const data = after(address + segments.text.size, segments.data)
    const { bss = after(data + segments.data.size, segments.bss), zeroPage = segments.zeroPage.base } = places
    const addresses = { text: address, data, bss, zeroPage }
    for (const [key, start] of Object.entries(addresses) as [SegmentName, number][]) {
      const { base, size } = segments[key]
      const end = key === 'zeroPage' ? Math.max(0x100, base + size) : limit
      if (!Number.isInteger(start) || start < 0) fail(`${start} is not an address`)
      if (start + size > end) fail(`the ${size} bytes of ${key} at ${hex(start)} would go beyond ${hex(end - 1)}`)
      if (key !== 'zeroPage' && size > 0 && (start - base) % alignment !== 0)
        fail(`${hex(start)} does not keep its alignment of ${alignment}`)
    }
    return addresses
  }

  const relocate: O65['relocate'] = (address, given = {}, places) => {
    const addresses = place(address, places)
    const missing = imports.filter((key) => !Number.isInteger(given[key]))
    if (missing.length > 0) fail(`it needs a value for ${missing.join(', ')}`)
    const moved = (target: Fix[3]) => {
      if (typeof target === 'number') return given[imports[target]]
      return target === 'absolute' ? 0 : addresses[target] - segments[target].base
    }
    const bytes = new Uint8Array(addresses.data + segments.data.size - address)
    for (const key of ['text', 'data'] as const) {
      const start = addresses[key] - address
      bytes.set(segments[key].bytes, start)
      for (const [offset, size, shift, target, value] of embedded.segments[key].fixes) {
        for (let index = 0; index < size; index++)
          bytes[start + offset + index] = (value + moved(target)) >> (shift + 8 * index)
      }
    }
    const exports = Object.fromEntries(
      embedded.exports.map(([key, { segment, value }]) => [key, value + moved(segment)]),
    )
    return { bytes, addresses, exports }
  }

  return { segments, imports, exports: Object.fromEntries(embedded.exports), alignment, relocate }
}
