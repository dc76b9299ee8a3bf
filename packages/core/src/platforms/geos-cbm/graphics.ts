/** Lines, rectangles, bitmaps and `GraphicsString`. */
import { Own, r0, r1, r2, r3, r4, r5, r6, r11, r12, r13, r14, Var } from './addresses.ts'
import {
  type Box,
  basesOf,
  dashedAcross,
  dashedDown,
  frame,
  givenBox,
  holds,
  imprint,
  ink,
  inverse,
  offsetOf,
  paint,
  paper,
  pixelIn,
  recover,
  tiled,
  wholeScreen,
  xAt,
} from './canvas.ts'
import type { Kernal, Routines } from './kernal.ts'

interface Point {
  readonly x: number
  readonly y: number
}

/** `x` and `width` are in cards of 8 pixels. The skips are what is left out of the packed bitmap around that. */
export interface Picture extends Point {
  readonly width: number
  readonly height: number
  readonly skip?: { readonly left: number; readonly right: number; readonly top: number }
}

const Command = {
  end: 0,
  move: 1,
  line: 2,
  fill: 3,
  pattern: 5,
  text: 6,
  frame: 7,
  right: 8,
  down: 9,
  both: 10,
} as const
/** A rectangle too leaves the pen at its far corner. */
const movesPen: readonly number[] = [Command.move, Command.line, Command.fill, Command.frame]
/** A packet's first byte: below `plain` it repeats one byte, and from `group` on, a group of packets. */
const Packet = { plain: 128, group: 220 } as const
const negative = 0x80
const patternSize = 8
const cyclesPerUnpackedByte = 60

const between = (a: Point, b: Point): Box => ({
  top: Math.min(a.y, b.y),
  bottom: Math.max(a.y, b.y),
  left: Math.min(a.x, b.x),
  right: Math.max(a.x, b.x),
})

const givenPoint = (k: Kernal): Point => ({ x: xAt(k, r3), y: k.byte(r11) })
const givenRow = (k: Kernal) => between(givenPoint(k), { x: xAt(k, r4), y: k.byte(r11) })

export const patternAddress = (index: number) => Own.patterns + patternSize * (index & 31)

function line(from: Point, to: Point, plot: (box: Box) => void): void {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1)
  const [start, end] = from.x <= to.x ? [from, to] : [to, from]
  for (let step = 0; step <= steps; step++) {
    const along = (a: number, b: number) => Math.round(a + ((b - a) * step) / steps)
    const point = { x: along(start.x, end.x), y: along(start.y, end.y) }
    plot(between(point, point))
  }
}

/** N set recovers; otherwise the carry is the ink. */
function plotterByFlags(k: Kernal): (box: Box) => void {
  const { status, carry } = k.cpu
  return (box) => (status & negative ? recover(k, box) : paint(k, box, carry ? ink : paper))
}

function packetSize(code: number): number {
  return code < Packet.plain ? 2 : code < Packet.group ? 1 + code - Packet.plain : 2 + code - Packet.group
}

function unpacked([code, ...rest]: readonly number[], isInner = false): number[] {
  if (code < Packet.plain) return new Array(code).fill(rest[0] ?? 0)
  if (code < Packet.group || isInner) return rest
  const group: number[] = []
  for (let at = 1; at < rest.length; at += packetSize(rest[at]))
    group.push(...unpacked(rest.slice(at, at + packetSize(rest[at])), true))
  return Array.from({ length: rest[0] }, () => group).flat()
}

function packedSize({ width, height, skip = { left: 0, right: 0, top: 0 } }: Picture): number {
  return (skip.left + width + skip.right) * (skip.top + height)
}

/** Draws `bytes`, which come after `done` others in the unpacked bitmap. */
function drawBytes(k: Kernal, picture: Picture, done: number, bytes: readonly number[]): void {
  const { left = 0, right = 0, top = 0 } = picture.skip ?? {}
  const stride = left + picture.width + right
  for (const [index, byte] of bytes.entries()) {
    const column = ((done + index) % stride) - left
    const row = Math.floor((done + index) / stride) - top
    const x = 8 * (picture.x + column)
    const y = picture.y + row
    if (column >= 0 && column < picture.width && row >= 0 && row < picture.height)
      paint(k, { top: y, bottom: y, left: x, right: x + 7 }, dashedAcross(byte))
    else k.spend(cyclesPerUnpackedByte)
  }
}

/** The packets of a bitmap in memory, each as the bytes that it stands for. */
export function* unpackedParts(k: Kernal, address: number, picture: Picture): Iterable<number[]> {
  for (let at = address, done = 0; done < packedSize(picture) && at <= 0xffff; at += packetSize(k.byte(at))) {
    const bytes = unpacked(k.bytes(at, packetSize(k.byte(at))))
    done += bytes.length
    yield bytes
  }
}

export function drawBitmap(k: Kernal, address: number, picture: Picture): void {
  let done = 0
  for (const bytes of unpackedParts(k, address, picture)) {
    drawBytes(k, picture, done, bytes)
    done += bytes.length
  }
}

/** The top bit of `x` and of `width` is for GEOS 128. */
export function pictureAt(k: Kernal, address: number): Picture {
  const [x, y, width, height] = k.bytes(address, 4)
  return { x: x & 0x7f, y, width: width & 0x7f, height }
}

function clippedPicture(k: Kernal): Picture {
  return { ...pictureAt(k, r1), skip: { left: k.byte(r11), right: k.byte(r11 + 1), top: k.word(r12) } }
}

/** Runs the commands at r0, and leaves r0 after them. True if they end in text, for which r11 and r1H are set. */
export function runGraphics(k: Kernal): boolean {
  let at = k.word(r0)
  let pen: Point = { x: 0, y: 0 }
  const take = (size: number) => {
    at += size
    return size === 1 ? k.byte(at - 1) : xAt(k, at - 2)
  }
  const point = (): Point => ({ x: take(2), y: take(1) })
  let command = take(1)
  for (; command !== Command.end && command !== Command.text && at <= 0xffff; command = take(1)) {
    const from = pen
    if (movesPen.includes(command)) pen = point()
    if (command === Command.line) line(from, pen, (box) => paint(k, box, ink))
    if (command === Command.fill) paint(k, between(from, pen), tiled(k, k.word(Var.curPattern)))
    if (command === Command.frame) frame(k, between(from, pen))
    if (command === Command.pattern) k.setWord(Var.curPattern, patternAddress(take(1)))
    if (command === Command.right || command === Command.both) pen = { ...pen, x: pen.x + take(2) }
    if (command === Command.down || command === Command.both) pen = { ...pen, y: (pen.y + take(1)) & 0xff }
  }
  if (command === Command.text) {
    k.setWord(r11, take(2))
    k.setByte(r1 + 1, take(1))
  }
  k.setWord(r0, at)
  return command === Command.text
}

/** A routine whose `size` bytes of parameters follow the call, and go to the registers from `first` on. */
export function inline(name: string, first: number, size: number): Routines[string] {
  return (k) => {
    k.setBytes(first, k.bytes(k.afterCall, size))
    k.afterCall += size
    k.goTo(name)
  }
}

export const graphics: Routines = {
  SetPattern: (k) => k.setWord(Var.curPattern, patternAddress(k.cpu.a)),
  HorizontalLine: (k) => paint(k, givenRow(k), dashedAcross(k.cpu.a)),
  InvertLine: (k) => paint(k, givenRow(k), inverse),
  RecoverLine: (k) => recover(k, givenRow(k)),
  VerticalLine(k) {
    const x = xAt(k, r4)
    paint(k, between({ x, y: k.byte(r3) }, { x, y: k.byte(r3 + 1) }), dashedDown(k.cpu.a))
  },
  Rectangle: (k) => paint(k, givenBox(k), tiled(k, k.word(Var.curPattern))),
  FrameRectangle: (k) => frame(k, givenBox(k), k.cpu.a),
  InvertRectangle: (k) => paint(k, givenBox(k), inverse),
  RecoverRectangle: (k) => recover(k, givenBox(k)),
  ImprintRectangle: (k) => imprint(k, givenBox(k)),
  DrawLine: (k) => line(givenPoint(k), { x: xAt(k, r4), y: k.byte(r11 + 1) }, plotterByFlags(k)),
  DrawPoint: (k) => plotterByFlags(k)(between(givenPoint(k), givenPoint(k))),
  TestPoint(k) {
    const { x, y } = givenPoint(k)
    k.cpu.carry = +(holds(wholeScreen, x, y) && pixelIn(k.ram, basesOf(k.byte(Var.dispBufferOn))[0], x, y))
    k.spend(100)
  },
  GetScanLine(k) {
    const [first = Var.screen, second = first] = basesOf(k.byte(Var.dispBufferOn))
    k.setWord(r5, first + offsetOf(0, k.cpu.x))
    k.setWord(r6, second + offsetOf(0, k.cpu.x))
    k.spend(50)
  },
  GraphicsString(k) {
    if (runGraphics(k)) k.call(k.addressOf('PutString'), 'passTerminator')
  },
  passTerminator: (k) => k.setWord(r0, k.word(r0) + 1),
  BitmapUp: (k) => drawBitmap(k, k.word(r0), pictureAt(k, r1)),
  BitmapClip: (k) => drawBitmap(k, k.word(r0), clippedPicture(k)),

  /** The routine in r13 gives each packed byte, and the one in r14 is called after each packet. */
  BitOtherClip(k) {
    k.setWord(Own.unpacked, 0)
    k.goTo('fetchPacket')
  },
  fetchPacket(k) {
    k.setByte(Own.packetLength, 0)
    if (k.word(Own.unpacked) < packedSize(clippedPicture(k))) k.call(k.word(r13), 'takePackedByte')
  },
  takePackedByte(k) {
    const length = k.byte(Own.packetLength) + 1
    k.setByte(Own.packetLength, length)
    k.setByte(Own.packet + length - 1, k.cpu.a)
    if (length < packetSize(k.byte(Own.packet))) return k.call(k.word(r13), 'takePackedByte')
    const done = k.word(Own.unpacked)
    const bytes = unpacked(k.bytes(Own.packet, length))
    drawBytes(k, clippedPicture(k), done, bytes)
    k.setWord(Own.unpacked, Math.min(0xffff, done + bytes.length))
    k.goTo('endPacket')
  },
  endPacket: (k) => k.call(k.word(r14), 'fetchPacket'),

  i_Rectangle: inline('Rectangle', r2, 6),
  i_RecoverRectangle: inline('RecoverRectangle', r2, 6),
  i_ImprintRectangle: inline('ImprintRectangle', r2, 6),
  i_BitmapUp: inline('BitmapUp', r0, 6),
  i_FrameRectangle(k) {
    inline('FrameRectangle', r2, 6)(k)
    k.cpu.a = k.byte(k.afterCall++)
  },
  i_GraphicsString(k) {
    k.setWord(r0, k.afterCall)
    k.call(k.addressOf('GraphicsString'), 'returnToR0')
  },
  returnToR0(k) {
    k.afterCall = k.word(r0)
  },
}
