/** A show as the data that `runtime/loaders/c128-show.s` plays. That file describes the layout. */
import type { Bitmap } from '../formats/pcx.ts'
import { writePrg } from '../formats/prg.ts'
import type { Sound } from '../formats/zbf.ts'
import type { Part, Show } from './show.ts'

export interface PackedShow {
  /** What follows the player in its PRG. */
  readonly resident: Uint8Array
  /** Those that the player loads. */
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[]
  /** The address after the last that any of it takes. */
  readonly end: number
}

/** Cycles a second, on an NTSC machine and a PAL one. */
const clockRates = [1022727, 985248]
const partSize = 10
const soundHeaderSize = 9
const longestRun = 0x7f
const runMark = 0x80
const shortestRun = 3

const word = (value: number) => [value & 0xff, (value >> 8) & 0xff]

function packPicture({ bits }: Bitmap): number[] {
  const packed: number[] = []
  /** Where the count of the open stretch of plain bytes is. */
  let stretch = -1
  for (let at = 0; at < bits.length; ) {
    let run = 1
    while (run < longestRun && bits[at + run] === bits[at]) run++
    if (run >= shortestRun) {
      packed.push(runMark + run, bits[at])
      stretch = -1
      at += run
    } else {
      if (stretch < 0 || packed[stretch] === longestRun) stretch = packed.push(0) - 1
      packed[stretch]++
      packed.push(bits[at++])
    }
  }
  return [...packed, 0]
}

/** A timer counts one more than its latch. The player adds the fraction's carry to the low byte alone. */
function timerFor(rate: number, clockRate: number): number[] {
  const latch = Math.round((256 * clockRate) / rate) - 256
  return (latch & 0xff00) === 0xff00 ? [0, ...word(Math.round(latch / 256))] : [latch & 0xff, ...word(latch >> 8)]
}

/** Bytes that are laid out from an address, each sound or picture once. */
class Block {
  readonly bytes: number[] = []
  private readonly start: number
  private readonly places = new Map<Sound | Bitmap, number>()

  constructor(start: number) {
    this.start = start
  }

  get end(): number {
    return this.start + this.bytes.length
  }

  add(bytes: Iterable<number>): number {
    const address = this.end
    for (const byte of bytes) this.bytes.push(byte)
    return address
  }

  picture(picture: Bitmap): number {
    const address = this.places.get(picture) ?? this.add(packPicture(picture))
    this.places.set(picture, address)
    return address
  }

  cues({ cues }: Part): number {
    return this.add([...cues.flatMap(({ sound, isRest }) => word(this.sound(sound) + (isRest ? 1 : 0))), 0, 0])
  }

  private sound(sound: Sound): number {
    let address = this.places.get(sound)
    if (address === undefined) {
      if (this.end % 2 !== 0) this.add([0])
      const end = this.end + soundHeaderSize + sound.samples.length
      address = this.add([...word(end), sound.bits, ...clockRates.flatMap((it) => timerFor(sound.rate, it))])
      this.add(sound.samples)
      this.places.set(sound, address)
    }
    return address
  }
}

/** `start` is the address after the player. `onDisk` makes a file of each picture, and of each part's sounds. */
export function packShow({ parts, loopsTo }: Show, start: number, onDisk: boolean): PackedShow {
  const pictures = [...new Set(parts.flatMap(({ picture }) => picture ?? []))]
  const names = [...pictures.map((_, index) => `${index + 1}.pic`), ...parts.map((_, index) => `${index + 1}.snd`)]
  const resident = new Block(start + partSize * parts.length)
  // PETSCII has the capitals' codes for the letters of a disk's names.
  const addName = (name: string) => resident.add([name.length, ...new TextEncoder().encode(name.toUpperCase())])
  const nameAddresses = onDisk ? names.map(addName) : []
  const blocks = names.map(() => (onDisk ? new Block(resident.end) : resident))
  const item = (file: number, place: (block: Block) => number) => [
    ...word(nameAddresses[file] ?? 0),
    ...word(place(blocks[file])),
  ]

  const table = parts.flatMap((part, index) => {
    const { picture } = part
    const next = index + 1 < parts.length ? index + 1 : loopsTo
    return [
      ...(picture ? item(pictures.indexOf(picture), (block) => block.picture(picture)) : [0, 0, 0, 0]),
      ...item(pictures.length + index, (block) => block.cues(part)),
      ...word(next === undefined ? 0 : start + partSize * next),
    ]
  })
  const fileOf = (name: string, index: number) => ({
    name,
    bytes: writePrg({ loadAddress: resident.end, bytes: Uint8Array.from(blocks[index].bytes) }),
  })
  return {
    resident: Uint8Array.from([...table, ...resident.bytes]),
    files: onDisk ? names.map(fileOf) : [],
    end: Math.max(...blocks.map(({ end }) => end)),
  }
}
