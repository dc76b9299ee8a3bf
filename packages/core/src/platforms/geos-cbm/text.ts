/** Characters in the current font and style, with the codes that move the pen and change the style. */
import { firstCharacter } from '../../formats/geos-font-metrics.ts'
import { Own, r0, r1, r11, Var, Vector } from './addresses.ts'
import { boxAt, paint, paper, xAt } from './canvas.ts'
import { runGraphics } from './graphics.ts'
import { codesOf, type Kernal, type Routines } from './kernal.ts'

export const Style = { underline: 0x80, bold: 0x40, reverse: 0x20, italic: 0x10, outline: 0x08 } as const

const Code = {
  backspace: 8,
  forward: 9,
  down: 10,
  home: 11,
  up: 12,
  newLine: 13,
  graphics: 16,
  goToX: 20,
  goToY: 21,
  goToXY: 22,
  newFont: 23,
  useLast: 127,
  shortcut: 128,
} as const

/** By code: the bits of the style that it keeps, and those that it sets. */
const styleCodes: Record<number, readonly [keep: number, set: number]> = {
  14: [0xff, Style.underline],
  15: [~Style.underline, 0],
  18: [0xff, Style.reverse],
  19: [~Style.reverse, 0],
  24: [0xff, Style.bold],
  25: [0xff, Style.italic],
  26: [0xff, Style.outline],
  27: [0, 0],
}

/** How many bytes follow a code in a string. */
const operandSizes: Record<number, number> = { [Code.goToX]: 2, [Code.goToY]: 1, [Code.goToXY]: 3, [Code.newFont]: 3 }

const Decimal = { leftJustified: 0x80, withoutZeros: 0x40, fieldWidth: 0x3f } as const
const penY = r1 + 1
const cyclesPerCharacter = 500

export function loadFont(k: Kernal, address: number): void {
  k.setBytes(Var.baseline, k.bytes(address, 4))
  k.setWord(Var.fontIndex, address + k.word(address + 4))
  k.setWord(Var.fontData, address + k.word(address + 6))
}

export function usePlainSystemFont(k: Kernal): void {
  loadFont(k, Own.font)
  k.setByte(Var.currentMode, 0)
}

/** Where a character's bits start in each row of the font, and how many it has. */
function columnsOf(k: Kernal, code: number): { start: number; count: number } {
  if (code < firstCharacter || code > Code.shortcut) return { start: 0, count: 0 }
  if (code === Code.useLast) return { start: 0, count: k.byte(Own.lastWidth) }
  const index = k.word(Var.fontIndex) + 2 * (Math.min(code, Code.useLast) - firstCharacter)
  return { start: k.word(index), count: (k.word(index + 2) - k.word(index)) & 0xff }
}

function sizeOf(k: Kernal, code: number, style: number) {
  const rim = style & Style.outline ? 1 : 0
  const width = columnsOf(k, code).count + (style & Style.bold ? 1 : 0) + 2 * rim
  return { width, height: k.byte(Var.fontHeight) + 2 * rim, baseline: k.byte(Var.baseline) + rim, rim }
}

const styleAfter = (style: number, code: number) =>
  styleCodes[code] ? (style & styleCodes[code][0]) | styleCodes[code][1] : style

/** The width of text that starts in `style`, and the style in which it ends. */
export function measure(k: Kernal, codes: readonly number[], first: number): { width: number; style: number } {
  let width = 0
  let style = first
  for (const code of codes) {
    style = styleAfter(style, code)
    if (code >= firstCharacter) width += sizeOf(k, code, style).width
  }
  return { width, style }
}

/** A character replaces all that is in its cell, within the window. Italics lean out of it. */
function drawCharacter(k: Kernal, code: number): void {
  const style = k.byte(Var.currentMode)
  const { start, count } = columnsOf(k, code)
  const { width, height, baseline, rim } = sizeOf(k, code, style)
  const data = k.word(Var.fontData)
  const rowBytes = k.word(Var.setWidth)
  const plain = (x: number, y: number) =>
    code !== Code.useLast &&
    x >= 0 &&
    x < count &&
    y >= 0 &&
    y < height - 2 * rim &&
    ((k.byte(data + y * rowBytes + ((start + x) >> 3)) << ((start + x) & 7)) & 0x80) !== 0
  const body = (x: number, y: number) => plain(x, y) || ((style & Style.bold) !== 0 && plain(x - 1, y))
  const outline = (x: number, y: number) =>
    !body(x - 1, y - 1) && [0, 1, 2].some((dx) => [0, 1, 2].some((dy) => body(x - dx, y - dy)))
  const window = boxAt(k, Var.window)
  for (let row = 0; row < height; row++) {
    const y = k.byte(penY) - baseline + row
    const left = xAt(k, r11) + (style & Style.italic ? (baseline - row) >> 1 : 0)
    const isUnderline = (style & Style.underline) !== 0 && row === baseline + 1
    const isInk = (x: number) => (rim ? outline : body)(x - left, row) !== isUnderline
    const box = {
      top: y,
      bottom: y,
      left: Math.max(left, window.left),
      right: Math.min(left + width - 1, window.right),
    }
    if (y >= window.top && y <= window.bottom) paint(k, box, (x) => isInk(x) !== ((style & Style.reverse) !== 0))
  }
  k.setByte(Own.lastWidth, width)
  k.setWord(r11, k.word(r11) + width)
  k.spend(cyclesPerCharacter)
}

/** Moves the pen back over a character of this width, and blanks it. */
export function erase(k: Kernal, width: number): void {
  k.setWord(r11, k.word(r11) - width)
  const left = xAt(k, r11)
  const top = k.byte(penY) - k.byte(Var.baseline)
  paint(k, { top, bottom: top + k.byte(Var.fontHeight) - 1, left, right: left + width - 1 }, paper)
}

/** False for a character that lies outside the margins, and is not drawn. */
export function put(k: Kernal, code: number): boolean {
  const style = k.byte(Var.currentMode)
  if (code >= firstCharacter) {
    const x = xAt(k, r11)
    const { width } = sizeOf(k, code, style)
    const { left, right } = boxAt(k, Var.window)
    const fits = x >= left && x + width - 1 <= right
    if (fits) drawCharacter(k, code)
    else if (x < left) k.setWord(r11, k.word(r11) + width)
    return fits
  }
  k.setByte(Var.currentMode, styleAfter(style, code))
  const lines = code === Code.down || code === Code.newLine ? 1 : code === Code.up ? -1 : 0
  k.setByte(penY, code === Code.home ? 0 : k.byte(penY) + lines * (k.byte(Var.fontHeight) + 1))
  if (code === Code.home || code === Code.newLine) k.setWord(r11, code === Code.home ? 0 : k.word(Var.leftMargin))
  if (code === Code.forward) k.setWord(r11, k.word(r11) + columnsOf(k, firstCharacter).count)
  if (code === Code.backspace) erase(k, k.byte(Own.lastWidth))
  return true
}

/** Prints from r0 up to the terminator, and leaves r0 there. With `heedsFaults` it stops, false, at a fault. */
function putString(k: Kernal, heedsFaults: boolean): boolean {
  for (let at = k.word(r0); k.byte(at) !== 0 && at < 0xffff; at = k.word(r0)) {
    const code = k.byte(at)
    if (!put(k, code) && heedsFaults) return false
    if (code === Code.goToX || code === Code.goToXY) k.setWord(r11, k.word(at + 1))
    if (code === Code.goToY || code === Code.goToXY) k.setByte(penY, k.byte(at + operandSizes[code]))
    k.setWord(r0, Math.min(0xffff, at + 1 + (operandSizes[code] ?? 0)))
    if (code === Code.graphics && !runGraphics(k)) {
      k.setWord(r0, k.word(r0) - 1)
      break
    }
  }
  return true
}

export function movePen(k: Kernal, x: number, baseline: number): void {
  k.setWord(r11, x)
  k.setByte(penY, baseline)
}

/** For the kernal's own use: a string in memory, or codes. */
export function write(k: Kernal, text: number | readonly number[], x: number, baseline: number): void {
  movePen(k, x, baseline)
  if (typeof text !== 'number') for (const code of text) put(k, code)
  else if (text !== 0) {
    k.setWord(r0, text)
    putString(k, false)
  }
}

export const text: Routines = {
  UseSystemFont: (k) => loadFont(k, Own.font),
  LoadCharSet: (k) => loadFont(k, k.word(r0)),
  GetCharWidth: (k) => k.answer(columnsOf(k, k.cpu.a).count),
  GetRealSize(k) {
    const { width, height, baseline } = sizeOf(k, k.cpu.a, k.cpu.x)
    Object.assign(k.cpu, { a: baseline, x: height, y: width })
  },
  SmallPutChar: (k) => drawCharacter(k, k.cpu.a),
  PutChar(k) {
    if (!put(k, k.cpu.a)) k.jump(k.word(Vector.stringFault))
  },
  PutString(k) {
    const onFault = k.word(Vector.stringFault)
    if (putString(k, onFault !== 0)) return
    k.cpu.a = k.byte(k.word(r0))
    k.call(onFault, 'putRestOfString')
  },
  putRestOfString(k) {
    k.setWord(r0, k.word(r0) + 1)
    k.goTo('PutString')
  },
  i_PutString(k) {
    movePen(k, k.word(k.afterCall), k.byte(k.afterCall + 2))
    k.setWord(r0, k.afterCall + 3)
    k.call(k.addressOf('PutString'), 'returnPastString')
  },
  returnPastString(k) {
    k.afterCall = k.word(r0) + 1
  },
  PutDecimal(k) {
    const format = k.cpu.a
    const digits = codesOf(String(k.word(r0)).padStart(format & Decimal.withoutZeros ? 1 : 5, '0'))
    const gap = (format & Decimal.fieldWidth) - measure(k, digits, k.byte(Var.currentMode)).width
    write(k, digits, k.word(r11) + (format & Decimal.leftJustified ? 0 : gap), k.byte(penY))
  },
}
