/** Pixels on the screen and in its back buffer. Both are bitmaps of 8 × 8 cards, in which a set bit is ink. */
import { Buffers, r2, screenHeight, screenWidth, Var } from './addresses.ts'
import type { Kernal } from './kernal.ts'

/** Every edge is inside it. In memory it is the bytes `top` and `bottom`, then the words `left` and `right`. */
export interface Box {
  readonly top: number
  readonly bottom: number
  readonly left: number
  readonly right: number
}

/** The new state of a pixel, given the old one. */
export type Paint = (x: number, y: number, old: boolean) => boolean

export const wholeScreen: Box = { top: 0, bottom: screenHeight - 1, left: 0, right: screenWidth - 1 }
const Cost = { line: 90, byte: 22 } as const

/** GEOS 128 doubles a coordinate that has one of its top bits set. In 40 columns they mean nothing. */
export function xAt(k: Kernal, address: number): number {
  const x = k.word(address)
  return x & 0x4000 ? (x | 0xa000) - 0x10000 : x & 0x1fff
}

export function boxAt(k: Kernal, address: number): Box {
  return { top: k.byte(address), bottom: k.byte(address + 1), left: xAt(k, address + 2), right: xAt(k, address + 4) }
}

export function setBox(k: Kernal, address: number, { top, bottom, left, right }: Box): void {
  k.setBytes(address, [top, bottom, left & 0xff, left >> 8, right & 0xff, right >> 8])
}

/** The rectangle routines' parameters, in r2 to r4. */
export const givenBox = (k: Kernal) => boxAt(k, r2)

export const grown = ({ top, bottom, left, right }: Box, by: number): Box => ({
  top: top - by,
  bottom: bottom + by,
  left: left - by,
  right: right + by,
})

export const holds = ({ top, bottom, left, right }: Box, x: number, y: number) =>
  x >= left && x <= right && y >= top && y <= bottom

export const offsetOf = (x: number, y: number) => (y >> 3) * screenWidth + (x & ~7) + (y & 7)
const bitOf = (byte: number, index: number) => ((byte << (index & 7)) & 0x80) !== 0

export const pixelIn = (ram: Uint8Array, base: number, x: number, y: number) => bitOf(ram[base + offsetOf(x, y)], x)

/** The bitmaps that `buffers` selects. The first is the one that is read. */
export function basesOf(buffers: number): number[] {
  return [...(buffers & Buffers.fore ? [Var.screen] : []), ...(buffers & Buffers.back ? [Var.backBuffer] : [])]
}

/** What lies off the screen is left out. */
export function paint(k: Kernal, box: Box, how: Paint, buffers = k.byte(Var.dispBufferOn)): void {
  const { ram } = k
  const bases = basesOf(buffers)
  const left = Math.max(0, box.left)
  const right = Math.min(screenWidth - 1, box.right)
  k.board.catchUp()
  for (let y = Math.max(0, box.top); y <= Math.min(screenHeight - 1, box.bottom) && left <= right; y++) {
    for (let x = left; x <= right; x++) {
      const offset = offsetOf(x, y)
      const mask = 0x80 >> (x & 7)
      const ink = how(x, y, (ram[bases[0] + offset] & mask) !== 0)
      for (const base of bases) ram[base + offset] = ink ? ram[base + offset] | mask : ram[base + offset] & ~mask
    }
    k.spend(Cost.line + Cost.byte * ((right >> 3) - (left >> 3)))
  }
}

export const ink: Paint = () => true
export const paper: Paint = () => false
export const inverse: Paint = (_x, _y, old) => !old

export function tiled(k: Kernal, pattern: number): Paint {
  return (x, y) => bitOf(k.byte(pattern + (y & 7)), x)
}

export const dashedAcross =
  (bits: number): Paint =>
  (x) =>
    bitOf(bits, x)

export const dashedDown =
  (bits: number): Paint =>
  (_x, y) =>
    bitOf(bits, y)

export function frame(k: Kernal, box: Box, bits = 0xff): void {
  for (const y of [box.top, box.bottom]) paint(k, { ...box, top: y, bottom: y }, dashedAcross(bits))
  for (const x of [box.left, box.right]) paint(k, { ...box, left: x, right: x }, dashedDown(bits))
}

/** Copies from the back buffer to the screen. */
export function recover(k: Kernal, box: Box): void {
  paint(k, box, (x, y) => pixelIn(k.ram, Var.backBuffer, x, y), Buffers.fore)
}

export function imprint(k: Kernal, box: Box): void {
  paint(k, box, (x, y) => pixelIn(k.ram, Var.screen, x, y), Buffers.back)
}

/** The program's font, style, buffers and margins, which menus and dialog boxes leave as they find them. */
const drawingState = { start: Var.baseline, size: Var.mouseOn - Var.baseline } as const

/** Lets `draw` work on the screen alone, so that the back buffer keeps what it covers. */
export function overlay(k: Kernal, draw: () => void): void {
  const state = k.bytes(drawingState.start, drawingState.size)
  const window = k.bytes(Var.window, 6)
  k.setByte(Var.dispBufferOn, Buffers.fore)
  setBox(k, Var.window, wholeScreen)
  draw()
  k.setBytes(drawingState.start, state)
  k.setBytes(Var.window, window)
}
