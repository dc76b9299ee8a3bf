/** Atari DOS's executable: $FFFF, then runs of bytes, each headed by its first and last address. */
import { ByteWriter } from '../object/binary-io.ts'
import { type Config, formatValues, isUninitialised } from './config.ts'
import type { Layout, MemoryArea } from './layout.ts'
import type { LinkedSymbol } from './relocate.ts'

/** DOS calls the address that is loaded into INITAD at once, and the one in RUNAD when the file ends. */
const RUNAD = 0x2e0
const INITAD = 0x2e2

interface Run {
  readonly address: number
  readonly bytes: Uint8Array
}

/** `image` is the same areas as a plain binary file. */
function runsOf(area: MemoryArea, { segments }: Layout, image: Uint8Array): Run[] {
  const run = (address: number, from: number, to: number) => ({ address, bytes: image.subarray(from, to) })
  if (area.rule.fill) return [run(area.start, area.fileOffset, area.fileOffset + area.fileSize)]
  let written = area.fileOffset
  return segments.flatMap(({ rule, loadAddress, fileOffset, size }) => {
    if (rule.load !== area.name || isUninitialised(rule) || rule.type === 'overwrite') return []
    const from = written
    const padding = fileOffset - written
    written = fileOffset + size
    return [run(loadAddress - padding, from, written)]
  })
}

export function xexFile(
  areas: readonly MemoryArea[],
  config: Config,
  layout: Layout,
  symbols: ReadonlyMap<string, LinkedSymbol>,
  image: Uint8Array,
): Uint8Array {
  const out = new ByteWriter().fixed(2, 0xffff)
  let pending: Run[] = []
  const end = () => pending.reduce((address, { bytes }) => address + bytes.length, pending[0]?.address ?? -1)
  const flush = () => {
    if (pending.length > 0) out.fixed(2, pending[0].address).fixed(2, end() - 1)
    for (const { bytes } of pending) out.put(bytes)
    pending = []
  }
  const vector = (address: number, name: string) => {
    for (const word of [address, address + 1, symbols.get(name)?.value ?? 0]) out.fixed(2, word)
  }
  const initialisers = formatValues(config, 'atari', 'initad').map((value) => String(value).split(':'))
  for (const area of areas) {
    for (const run of runsOf(area, layout, image).filter(({ bytes }) => bytes.length > 0)) {
      if (run.address !== end()) flush()
      pending.push(run)
    }
    flush()
    for (const [name, symbol] of initialisers) if (name === area.name) vector(INITAD, symbol)
  }
  for (const symbol of formatValues(config, 'atari', 'runad')) vector(RUNAD, String(symbol))
  return out.finish()
}
