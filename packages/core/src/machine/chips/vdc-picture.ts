/** What the VDC shows, made from its registers and RAM as they are now. */
import type { Vdc } from './vdc.ts'
import { Attribute, Horizontal, VdcRegister, Vertical } from './vdc-registers.ts'

/** An RGBI monitor's colours, whose bits are red, green, blue and intensity. Dark yellow shows as brown. */
const palette = new Int32Array(
  Uint8Array.from({ length: 64 }, (_, index) => {
    const color = index >> 2
    const channel = index & 3
    if (channel === 3) return 0xff
    if (color === 12 && channel === 1) return 0x55
    return (color & (8 >> channel) ? 0xaa : 0) + (color & 1 ? 0x55 : 0)
  }).buffer,
)

const CursorMode = { solid: 0, off: 1, fast: 2 } as const

/** A part of a picture: `height` rows of `width` pixels, `stride` apart, the first at `start`. */
export interface Area {
  readonly pixels: Int32Array
  readonly start: number
  readonly stride: number
  readonly width: number
  readonly height: number
}

/** How far apart the rows of characters, attributes or bitmap bytes are. */
function rowLength({ registers }: Vdc): number {
  return registers[VdcRegister.columns] + registers[VdcRegister.rowGap]
}

/** The screen codes, row by row. A code of the second set has bit 8. */
export function textRows(vdc: Vdc): number[][] {
  const { registers } = vdc
  const display = vdc.word(VdcRegister.display)
  const attributes = vdc.word(VdcRegister.attributes)
  const secondSet = registers[VdcRegister.horizontal] & Horizontal.attributes ? Attribute.secondSet : 0
  const codeAt = (cell: number) => vdc.byteAt(display + cell) | ((vdc.byteAt(attributes + cell) & secondSet) << 1)
  return Array.from({ length: registers[VdcRegister.rows] }, (_, row) =>
    Array.from({ length: registers[VdcRegister.columns] }, (_, column) => codeAt(row * rowLength(vdc) + column)),
  )
}

/** An interlaced bitmap holds the even lines, then one that is not shown, and then the odd lines. */
function bitmapLine(vdc: Vdc, line: number): number {
  return vdc.isInterlaced
    ? (line >> 1) + (line & 1 ? ((vdc.registers[VdcRegister.rows] * vdc.rowLines) >> 1) + 1 : 0)
    : line
}

function showsCursor({ registers }: Vdc, lineInRow: number, frame: number): boolean {
  const mode = (registers[VdcRegister.cursorStart] >> 5) & 3
  if (mode === CursorMode.off || (mode !== CursorMode.solid && frame & (mode === CursorMode.fast ? 8 : 16)))
    return false
  const first = registers[VdcRegister.cursorStart] & 0x1f
  const last = registers[VdcRegister.cursorEnd] & 0x1f
  return first <= last ? lineInRow >= first && lineInRow <= last : lineInRow >= first || lineInRow <= last
}

/** Draws one scan line of the display from `into[0]`, as far as that reaches. */
function drawLine(vdc: Vdc, line: number, frame: number, into: Int32Array, cellWidth: number, dotWidth: number): void {
  const { registers, rowLines, showsBitmap } = vdc
  const [vertical, horizontal, colors] = registers.subarray(VdcRegister.vertical)
  const lineInRow = line % rowLines
  const rowStart = Math.floor(line / rowLines) * rowLength(vdc)
  const display = vdc.word(VdcRegister.display) + (showsBitmap ? bitmapLine(vdc, line) * rowLength(vdc) : rowStart)
  const attributes = vdc.word(VdcRegister.attributes) + rowStart
  const glyphSize = rowLines > 16 ? 32 : 16
  const font = (registers[VdcRegister.font] & (rowLines > 16 ? 0xc0 : 0xe0)) << 8
  const cursor = showsCursor(vdc, lineInRow, frame) ? vdc.word(VdcRegister.cursor) : -1
  const isBlinkedOff = (frame & (vertical & Vertical.slowBlink ? 16 : 8)) !== 0
  const shownDots = Math.min(8, (registers[VdcRegister.cellWidth] & 0x0f) + 1)
  // A cell stands in its place while the scroll equals its last dot's number.
  let x = ((horizontal & Horizontal.scroll) - (registers[VdcRegister.cellWidth] >> 4) + dotWidth - 1) * dotWidth
  if (x > 0 || x <= -cellWidth * dotWidth) x = 0
  for (let column = 0; x < into.length; column++) {
    const hasAttribute = (horizontal & Horizontal.attributes) !== 0
    const attribute = hasAttribute ? vdc.byteAt(attributes + column) : colors >> 4
    const foreground = palette[attribute & Attribute.color]
    const background = palette[showsBitmap && hasAttribute ? attribute >> 4 : colors & 0x0f]
    let dots = vdc.byteAt(display + column)
    let reverse = vertical & Vertical.reverse ? 1 : 0
    if (!showsBitmap) {
      const glyph = font + (dots | ((attribute & Attribute.secondSet) << 1)) * glyphSize
      dots = lineInRow > (registers[VdcRegister.glyphLines] & 0x1f) ? 0 : vdc.byteAt(glyph + lineInRow)
      if (attribute & Attribute.underline && lineInRow === (registers[VdcRegister.underline] & 0x1f)) dots = 0xff
      if (attribute & Attribute.blink && isBlinkedOff) dots = 0
      if (attribute & Attribute.reverse) reverse ^= 1
      if (((display + column) & 0xffff) === cursor) reverse ^= 1
    }
    const gap = horizontal & Horizontal.semigraphics ? (dots >> (8 - shownDots)) & 1 : 0
    for (let dot = 0; dot < cellWidth; dot++) {
      const color = (dot < shownDots ? (dots >> (7 - dot)) & 1 : gap) ^ reverse ? foreground : background
      for (let part = 0; part < dotWidth; part++, x++) if (x >= 0 && x < into.length) into[x] = color
    }
  }
}

/** Centres the display in `area`. A line is two pixels high, unless it is interlaced or the display would not fit. */
export function drawVdc(vdc: Vdc, frame: number, { pixels, start, stride, width, height }: Area): void {
  const { registers } = vdc
  const dotWidth = registers[VdcRegister.horizontal] & Horizontal.doubleWidth ? 2 : 1
  const cellWidth = Math.max(1, (registers[VdcRegister.cellWidth] >> 4) + 2 - dotWidth)
  const shownWidth = Math.min(width, registers[VdcRegister.columns] * cellWidth * dotWidth)
  const lines = Math.min(height, registers[VdcRegister.rows] * vdc.rowLines)
  const lineHeight = vdc.isInterlaced || 2 * lines > height ? 1 : 2
  const border = palette[registers[VdcRegister.colors] & 0x0f]
  for (let y = 0; y < height; y++) pixels.fill(border, start + y * stride, start + y * stride + width)
  const corner = start + ((height - lines * lineHeight) >> 1) * stride + ((width - shownWidth) >> 1)
  const scroll = registers[VdcRegister.vertical] & Vertical.scroll
  for (let line = 0; line < lines; line++) {
    const at = corner + line * lineHeight * stride
    drawLine(vdc, line + scroll, frame, pixels.subarray(at, at + shownWidth), cellWidth, dotWidth)
    if (lineHeight === 2) pixels.copyWithin(at + stride, at, at + shownWidth)
  }
}
