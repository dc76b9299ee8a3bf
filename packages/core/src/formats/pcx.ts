/** ZSoft's PCX, with one plane of one bit a pixel. */
import { FormatError } from './format-error.ts'

/** A bit for each pixel, the leftmost highest. A set bit is white. */
export interface Bitmap {
  /** In pixels, a multiple of 8. */
  readonly width: number
  readonly height: number
  readonly bits: Uint8Array
}

const headerSize = 128
const At = { maker: 0, encoding: 2, depth: 3, left: 4, top: 6, right: 8, bottom: 10, planes: 65, rowBytes: 66 } as const
const zsoft = 0x0a
const runMark = 0xc0

/** Gives the picture's top left `width` × `height` pixels, with black where it is smaller than that. */
export function readPcx(file: Uint8Array, width: number, height: number): Bitmap {
  if (file.length < headerSize || file[At.maker] !== zsoft || file[At.encoding] > 1)
    throw new FormatError('it is not a PCX')
  const colorBits = file[At.depth] * file[At.planes]
  if (colorBits !== 1)
    throw new FormatError(`it has ${colorBits} bits a pixel, not 1; save it in black and white, or as a PNG`)
  const word = (at: number) => file[at] | (file[at + 1] << 8)
  const columns = word(At.right) - word(At.left) + 1
  const rows = word(At.bottom) - word(At.top) + 1
  const rowBytes = word(At.rowBytes)
  if (columns <= 0 || rows <= 0 || rowBytes * 8 < columns) {
    throw new FormatError(`its header gives ${columns} × ${rows} pixels in rows of ${rowBytes} bytes`)
  }

  const bits = new Uint8Array((width / 8) * height)
  let at = headerSize
  let count = 0
  let value = 0
  for (let row = 0; row < Math.min(rows, height); row++) {
    for (let byte = 0; byte < rowBytes; byte++, count--) {
      // A run may go on into the next row, and may be empty.
      while (count === 0) {
        count = file[At.encoding] === 1 && file[at] >= runMark ? file[at++] - runMark : 1
        if (at >= file.length) throw new FormatError(`it is cut short, in row ${row + 1} of ${rows}`)
        value = file[at++]
      }
      const shown = Math.min(columns, width) - 8 * byte
      if (shown > 0) bits[(row * width) / 8 + byte] = value & (0xff00 >> Math.min(shown, 8))
    }
  }
  return { width, height, bits }
}
