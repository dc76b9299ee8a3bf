/**
 * A cycle's eight pixels are one 32-bit word of colour nibbles, leftmost highest, so a cycle is drawn with a few masks.
 * A cell is what the chip fetched for a column: graphics in bits 0-7, the screen byte in 8-15 and colour RAM in 16-19.
 */
import { palette } from '../../formats/vic-palette.ts'
import { Control1, Control2, Register } from './vic-registers.ts'

/** For each byte, a word with a full nibble for each set bit. */
export const spread = Int32Array.from({ length: 256 }, (_, bits) => {
  let word = 0
  for (let bit = 0; bit < 8; bit++) if (bits & (1 << bit)) word |= 0xf << (4 * bit)
  return word
})

export function solid(color: number): number {
  return Math.imul(color & 0xf, 0x11111111)
}

/** `over` where `bits` are set, and `under` elsewhere. */
export function blend(bits: number, over: number, under: number): number {
  return under ^ ((under ^ over) & spread[bits])
}

/** The end of the `left` word, and then the start of the `right` one, moved on by `scroll` pixels. */
export function scrolled(left: number, right: number, scroll: number): number {
  return scroll ? (left << (32 - 4 * scroll)) | (right >>> (4 * scroll)) : right
}

function highOfPairs(cell: number): number {
  return (cell & 0xaa) | ((cell & 0xaa) >> 1)
}

/** Picks among four words, by two words of masks. */
function choose(high: number, low: number, word0: number, word1: number, word2: number, word3: number): number {
  const lower = word0 ^ ((word0 ^ word1) & low)
  return lower ^ ((lower ^ word2 ^ ((word2 ^ word3) & low)) & high)
}

const bitmap = Control1.bitmap
const extended = Control1.extendedColor
const multi = Control2.multicolor
const multicolorCharacter = 8 << 16

export function modeOf(registers: Uint8Array): number {
  return (registers[Register.control1] & (bitmap | extended)) | (registers[Register.control2] & multi)
}

/** `solids` has a solid word for each register that is a colour. */
export function cellPixels(solids: Int32Array, mode: number, cell: number): number {
  let under = solids[Register.background]
  let over = cell >> 16
  if (mode & multi && (mode & bitmap || cell & multicolorCharacter)) return multicolorPixels(solids, mode, cell)
  if (mode === bitmap) {
    under = solid(cell >> 8)
    over = cell >> 12
  } else if (mode === extended) under = solids[Register.background + ((cell >> 14) & 3)]
  // With either of the other two bits, extended colour shows black.
  else if (mode & extended) return 0
  return blend(cell & 0xff, solid(over), under)
}

function multicolorPixels(solids: Int32Array, mode: number, cell: number): number {
  if (mode & extended) return 0
  const isText = mode === multi
  return choose(
    spread[highOfPairs(cell)],
    spread[(cell & 0x55) * 3],
    solids[Register.background],
    isText ? solids[Register.background + 1] : solid(cell >> 12),
    isText ? solids[Register.background + 2] : solid(cell >> 8),
    solid(isText ? (cell >> 16) & 7 : cell >> 16),
  )
}

/** The pixels that collide with sprites and can hide them. The multicolour pair 01 counts as background. */
function cellForeground(mode: number, cell: number): number {
  return mode & multi && (mode & bitmap || cell & multicolorCharacter) ? highOfPairs(cell) : cell & 0xff
}

export function scrolledForeground(mode: number, leftCell: number, rightCell: number, scroll: number): number {
  return (((cellForeground(mode, leftCell) << 8) | cellForeground(mode, rightCell)) >> scroll) & 0xff
}

const rgba = new Int32Array(Uint8Array.from(palette.flatMap((rgb) => [rgb >> 16, rgb >> 8, rgb, 0xff])).buffer)

/** Expands words of nibbles to four bytes a pixel. */
export function toRgba(words: Int32Array, into: Uint8Array | Uint8ClampedArray): void {
  const pixels = new Int32Array(into.buffer, into.byteOffset, words.length * 8)
  for (let index = 0, at = 0; index < words.length; index++) {
    const word = words[index]
    for (let shift = 28; shift >= 0; shift -= 4) pixels[at++] = rgba[(word >> shift) & 0xf]
  }
}
