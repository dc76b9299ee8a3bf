/** Turns today's sounds and pictures into a show's. */
import { decode, hasPngSignature } from 'fast-png'
import { FormatError } from '../formats/format-error.ts'
import type { Bitmap } from '../formats/pcx.ts'
import { newWaveFile } from '../formats/wav.ts'
import type { Sound } from '../formats/zbf.ts'

/** In hertz. A WAV above this rate is brought down to the next or below, so that seconds of it fit. */
const fastestKept = 16000
const fastestConverted = 12000
const mostPixels = 1 << 26
const WavFormat = { float: 3, extensible: 0xfffe } as const

/** The libraries throw plain errors at a damaged file. */
function decoding<Result>(kind: string, step: () => Result): Result {
  try {
    return step()
  } catch (error) {
    if (error instanceof FormatError) throw error
    throw new FormatError(`it is not a ${kind} that can be read: ${(error as Error).message}`)
  }
}

/** Averages each `factor` of the levels, which are from 0 to 1, into a 4-bit sample. */
function fourBitSound(levels: ArrayLike<number>, rate: number, factor: number): Sound {
  const count = Math.ceil(levels.length / factor)
  const samples = new Uint8Array(Math.ceil(count / 2))
  for (let index = 0; index < 2 * samples.length; index++) {
    const from = Math.min(index, count - 1) * factor
    const to = Math.min(from + factor, levels.length)
    let sum = 0
    for (let at = from; at < to; at++) sum += levels[at]
    const level = Math.max(0, Math.min(15, Math.floor((16 * sum) / (to - from))))
    samples[index >> 1] |= index % 2 === 0 ? level << 4 : level
  }
  return { bits: 4, rate: rate / factor, samples }
}

/** The same sound at a rate of at most `fastest`. */
export function slowedSound({ bits, rate, samples }: Sound, fastest: number): Sound {
  const perByte = 8 / bits
  const most = (1 << bits) - 1
  const levelAt = (index: number) =>
    (samples[Math.floor(index / perByte)] >> (8 - bits * (1 + (index % perByte)))) & most
  const levels = Float32Array.from({ length: samples.length * perByte }, (_, index) => levelAt(index) / most)
  return fourBitSound(levels, rate, Math.ceil(rate / fastest))
}

/** Mixes the channels. */
export function soundOfWav(file: Uint8Array): Sound {
  return decoding('WAV', () => {
    const wav = newWaveFile(file)
    const format = wav.fmt as { audioFormat: number; subformat: number[]; numChannels: number; sampleRate: number }
    const { numChannels: channels, sampleRate: rate } = format
    const coding = format.audioFormat === WavFormat.extensible ? format.subformat[0] : format.audioFormat
    const expanders: Record<string, () => void> = {
      '8a': () => wav.fromALaw(),
      '8m': () => wav.fromMuLaw(),
    }
    if (![1, WavFormat.float, 6, 7].includes(coding))
      throw new FormatError(`its coding, ${coding}, is not supported; save it as PCM`)
    if (!(channels > 0 && rate > 0)) throw new FormatError(`it has ${channels} channels at ${rate} Hz`)
    expanders[wav.bitDepth]?.()
    // The library takes the floats of an extensible file for whole numbers.
    const isMisread = coding === WavFormat.float && wav.bitDepth === '32'
    const data = (wav.data as { samples: Uint8Array }).samples
    const values = isMisread
      ? new Float32Array(Uint8Array.from(data).buffer, 0, data.length >> 2)
      : wav.getSamples(true)
    const depth = Number.parseInt(wav.bitDepth, 10)
    const [lowest, range] = coding === WavFormat.float ? [-1, 2] : [depth === 8 ? 0 : -(2 ** (depth - 1)), 2 ** depth]
    const levels = new Float32Array(Math.floor(values.length / channels))
    for (let at = 0; at < levels.length * channels; at++) {
      levels[Math.floor(at / channels)] += (values[at] - lowest) / range / channels
    }
    return fourBitSound(levels, rate, rate > fastestKept ? Math.ceil(rate / fastestConverted) : 1)
  })
}

/** Gives how light each pixel is, from 0 to 1, over black. */
function lightnessOf({ width, depth, channels, data, palette, transparency }: ReturnType<typeof decode>) {
  const most = 2 ** depth - 1
  const rowBytes = Math.ceil((width * depth) / 8)
  const luma = (red: number, green: number, blue: number) => (299 * red + 587 * green + 114 * blue) / 1000
  return (x: number, y: number): number => {
    const at = (y * width + x) * channels
    const packed = () => (data[y * rowBytes + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & most
    const first = depth < 8 ? packed() : data[at]
    if (palette && channels === 1) {
      const [red, green, blue, alpha = 255] = palette[first] ?? [0, 0, 0]
      return (luma(red, green, blue) * alpha) / 255 / 255
    }
    const color = channels < 3 ? [first] : [first, data[at + 1], data[at + 2]]
    if (transparency?.length && color.every((part, index) => part === transparency[index])) return 0
    const alpha = channels % 2 === 0 ? data[at + channels - 1] / most : 1
    return ((channels < 3 ? first : luma(color[0], color[1], color[2])) * alpha) / most
  }
}

/** As `readPcx`. Greys are dithered by Floyd and Steinberg's method, which leaves black and white as they are. */
export function bitmapOfPng(file: Uint8Array, width: number, height: number): Bitmap {
  const png = decoding('PNG', () => {
    if (!hasPngSignature(file)) throw new FormatError('it is not a PNG')
    const header = new DataView(file.buffer, file.byteOffset, file.length)
    const columns = header.getUint32(16)
    const rows = header.getUint32(20)
    if (columns * rows > mostPixels) throw new FormatError(`it is too large, at ${columns} × ${rows} pixels`)
    return decode(file, { checkCrc: true })
  })
  const lightness = lightnessOf(png)
  const bits = new Uint8Array((width / 8) * height)
  // What is owed to each pixel, with a spare one at each end of the row.
  let owed = new Float32Array(width + 2)
  for (let y = 0; y < Math.min(height, png.height); y++) {
    const below = new Float32Array(width + 2)
    for (let x = 0; x < Math.min(width, png.width); x++) {
      const own = lightness(x, y)
      const wanted = own === 0 || own === 1 ? own : own + owed[x + 1]
      if (wanted >= 0.5) bits[(y * width + x) >> 3] |= 0x80 >> (x & 7)
      const error = (wanted >= 0.5 ? wanted - 1 : wanted) / 16
      owed[x + 2] += 7 * error
      for (const [offset, share] of [3, 5, 1].entries()) below[x + offset] += share * error
    }
    owed = below
  }
  return { width, height, bits }
}
