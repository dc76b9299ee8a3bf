/** Pictures of the graphics in a binary. The generators and their parameters have SourceGen's names. */
import { encode } from 'fast-png'
import { palette } from '../../formats/vic-palette.ts'
import type { Picture } from '../project/annotations.ts'

const clear = -1
const mostPixels = 1 << 20

/** `colourAt` gives RGB, or `clear`. */
interface Bitmap {
  readonly width: number
  readonly height: number
  colourAt(x: number, y: number): number
}

/** A parameter, and the file's bytes from the picture's own offset. */
interface Source {
  number(name: string, otherwise: number): number
  byte(at: number): number
}

/** Cells side by side, in rows of `across`. */
function grid(count: number, across: number, gap: number, cell: (index: number) => Bitmap): Bitmap {
  const { width, height } = cell(0)
  const columns = Math.min(count, across)
  const pitchX = width + gap
  const pitchY = height + gap
  return {
    width: columns * pitchX - gap,
    height: Math.ceil(count / columns) * pitchY - gap,
    colourAt(x, y) {
      const index = Math.floor(y / pitchY) * columns + Math.floor(x / pitchX)
      return x % pitchX < width && y % pitchY < height && index < count
        ? cell(index).colourAt(x % pitchX, y % pitchY)
        : clear
    },
  }
}

/** The VIC-II's bits, or its pairs of bits, as indexes into `colours`. */
function vicCell(source: Source, start: number, bytesWide: number, height: number, colours: readonly number[]): Bitmap {
  const wide = 1 + source.number('doubleWide', 0)
  const high = 1 + source.number('doubleHigh', 0)
  return {
    width: 8 * bytesWide * wide,
    height: height * high,
    colourAt(across, down) {
      const x = Math.floor(across / wide)
      const y = Math.floor(down / high)
      const byte = source.byte(start + y * bytesWide + (x >> 3))
      return colours[colours.length === 2 ? (byte >> (7 - (x & 7))) & 1 : (byte >> (6 - (x & 6))) & 3]
    },
  }
}

function vicColours(source: Source, isMulticolour: boolean, background: number): number[] {
  const [own, first, second] = Object.entries({ color: 14, color01: 12, color11: 1 }).map(
    ([name, usual]) => palette[source.number(name, usual) & 15],
  )
  return isMulticolour ? [background, first, own, second] : [background, own]
}

const sprites = (isMulticolour: boolean) => (source: Source) =>
  grid(source.number('count', 1), 8, 1, (index) =>
    vicCell(source, 64 * index, 3, 21, vicColours(source, isMulticolour, clear)),
  )

const cells = (isMulticolour: boolean, count: number, across: number, gap: number) => (source: Source) =>
  grid(source.number('count', count), across, gap, (index) =>
    vicCell(source, 8 * index, 1, 8, vicColours(source, isMulticolour, 0)),
  )

/** By the high bit, then by the column's parity. */
const artefacts = [0xd043e5, 0x2fbc1a, 0x2f95e5, 0xd06a1a]

/** The Apple II shows seven bits of a byte, the lowest first. Two lit neighbours are white, and a lone bit has its column's colour. */
function hiRes(
  source: Source,
  bytesWide: number,
  height: number,
  offsetOf: (column: number, y: number) => number,
  hasColour = 1,
): Bitmap {
  const isColour = source.number('isColor', hasColour)
  const parity = source.number('isFirstOdd', 0)
  const flip = source.number('isHighBitFlipped', 0)
  const byteAt = (x: number, y: number) =>
    x < 0 || x >= 7 * bytesWide ? 0 : source.byte(offsetOf(Math.floor(x / 7), y))
  const isLit = (x: number, y: number) => (byteAt(x, y) >> (x % 7)) & 1
  const tint = (x: number, y: number) => artefacts[2 * ((byteAt(x, y) >> 7) ^ flip) + ((x + parity) & 1)]
  return {
    width: 7 * bytesWide,
    height,
    colourAt(x, y) {
      if (isLit(x, y)) return !isColour || isLit(x - 1, y) || isLit(x + 1, y) ? 0xffffff : tint(x, y)
      return isColour && isLit(x - 1, y) && isLit(x + 1, y) && !isLit(x - 2, y) ? tint(x - 1, y) : 0
    },
  }
}

/** A stride of 0 means that nothing lies between. */
const hiResCells = (widthName: string, heightName: string, count: number, hasColour: number) => (source: Source) => {
  const width = source.number(widthName, 1)
  const height = source.number(heightName, 8)
  const column = source.number('colStride', 0) || 1
  const row = source.number('rowStride', 0) || width * column
  const cell = source.number('cellStride', 0) || row * height
  return grid(source.number('count', count), 16, 1, (index) =>
    hiRes(source, width, height, (x, y) => index * cell + y * row + x * column, hasColour),
  )
}

export const generators: Readonly<Record<string, (source: Source) => Bitmap>> = {
  'c64-hi-res-sprite': sprites(false),
  'c64-hi-res-sprite-grid': sprites(false),
  'c64-multi-color-sprite': sprites(true),
  'c64-multi-color-sprite-grid': sprites(true),
  'c64-hi-res-font': cells(false, 256, 32, 1),
  'c64-multi-color-font': cells(true, 256, 32, 1),
  'c64-hi-res-bitmap': cells(false, 1000, 40, 0),
  'c64-multi-color-bitmap': cells(true, 1000, 40, 0),
  'apple2-hi-res-bitmap': hiResCells('byteWidth', 'height', 1, 1),
  'apple2-hi-res-bitmap-grid': hiResCells('itemByteWidth', 'itemHeight', 16, 1),
  'apple2-hi-res-bitmap-font': hiResCells('itemByteWidth', 'itemHeight', 96, 0),
  'apple2-hi-res-screen': (source) =>
    hiRes(source, 40, 192, (x, y) => 0x400 * (y & 7) + 0x80 * ((y >> 3) & 7) + 40 * (y >> 6) + x),
}

export interface Drawn {
  readonly tag: string
  readonly width: number
  readonly height: number
  /** A `data:` URL: a PNG, or for an animation an SVG that shows several in turn. */
  readonly url: string
}

function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}

function still({ tag, generator, parameters }: Picture, bytes: Uint8Array): Drawn | undefined {
  if (!Object.hasOwn(generators, generator)) return undefined
  const number = (name: string, otherwise: number) => {
    const value = Number(parameters[name])
    return Number.isInteger(value) && value >= 0 ? value : otherwise
  }
  const start = number('offset', 0)
  const { width, height, colourAt } = generators[generator]({ number, byte: (at) => bytes[start + at] ?? 0 })
  if (!(width * height > 0 && width * height <= mostPixels)) return undefined
  const data = new Uint8Array(4 * width * height)
  for (let at = 0; at < width * height; at++) {
    const colour = colourAt(at % width, Math.floor(at / width))
    if (colour !== clear) data.set([colour >> 16, colour >> 8, colour, 0xff], 4 * at)
  }
  return { tag, width, height, url: `data:image/png;base64,${base64(encode({ width, height, data }))}` }
}

/** Nothing for a kind of picture that we do not draw. */
export function draw(picture: Picture, all: ReadonlyMap<string, Picture>, bytes: Uint8Array): Drawn | undefined {
  if (!picture.frames) return still(picture, bytes)
  const frames = picture.frames.flatMap((tag) => (all.has(tag) && still(all.get(tag) as Picture, bytes)) || [])
  if (frames.length === 0) return undefined
  const [width, height] = (['width', 'height'] as const).map((side) => Math.max(...frames.map((it) => it[side])))
  const delay = Number(picture.parameters['frame-delay-msec'] ?? picture.parameters._frameDelayMsec) || 100
  const images = frames.map((frame, index) => {
    const values = frames.map((_, at) => +(at === index)).join(';')
    const turns = `<animate attributeName="opacity" values="${values}" dur="${delay * frames.length}ms" calcMode="discrete" repeatCount="indefinite"/>`
    return `<image href="${frame.url}" width="${frame.width}" height="${frame.height}" style="image-rendering:pixelated">${turns}</image>`
  })
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${images.join('')}</svg>`
  return { tag: picture.tag, width, height, url: `data:image/svg+xml;base64,${btoa(svg)}` }
}
