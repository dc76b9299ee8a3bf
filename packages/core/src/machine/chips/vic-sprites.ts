import { blend } from './vic-pixels.ts'
import { Register, readVideo, type VideoMemory } from './vic-registers.ts'

const lastByte = 63
const pointerOffset = 0x3f8
const rowHalfBits = 48

/** For each byte, its bits twice as wide. */
const doubled = Uint16Array.from({ length: 256 }, (_, bits) => {
  let wide = 0
  for (let bit = 0; bit < 8; bit++) if (bits & (1 << bit)) wide |= 3 << (2 * bit)
  return wide
})

/** Eight pixels of a 24-bit row from `position`, in half bits. Those before and after the row are clear. */
function pixelsFrom(row: number, position: number, expanded: boolean): number {
  const bits = ((row << 8) >>> (24 - (position >> 1))) & 0xff
  return expanded ? (doubled[bits] >> (8 - (position & 1))) & 0xff : bits
}

/** The VIC-II's eight sprite units. A plain number here is a mask, with a bit for each sprite. */
export class Sprites {
  dma = 0
  display = 0
  /** The Y expansion flip-flops: a sprite whose bit is clear repeats its row. */
  advancing = 0xff
  /** Has fetched a row, and waits for the beam to reach its X. */
  armed = 0
  shifting = 0
  /** The data sheet's MC and MCBASE. */
  readonly counter = new Uint8Array(8)
  readonly counterBase = new Uint8Array(8)
  readonly fetchedRow = new Int32Array(8)
  readonly shiftedRow = new Int32Array(8)
  /** How far into the sprite the next eight pixels start, in half bits. */
  readonly position = new Int32Array(8)
  /** For each eight pixels of a line, the sprites whose X lies in them. */
  readonly startingIn = new Uint8Array(64).fill(0xff, 0, 1)
  /** What the last `draw` found. */
  hitSprites = 0
  hitBackground = 0

  readonly #registers: Uint8Array
  readonly #solids: Int32Array
  readonly #memory: VideoMemory
  readonly #opaque = new Uint8Array(8)

  constructor(registers: Uint8Array, solids: Int32Array, memory: VideoMemory) {
    this.#solids = solids
    this.#registers = registers
    this.#memory = memory
  }

  startDma(rasterLine: number): void {
    const starting = this.matching(this.#registers[Register.spriteEnable] & ~this.dma, rasterLine)
    this.dma |= starting
    this.advancing |= starting
    for (let sprite = 0; starting >> sprite; sprite++) if (starting & (1 << sprite)) this.counterBase[sprite] = 0
  }

  toggleExpansion(): void {
    this.advancing ^= this.dma & this.#registers[Register.spriteExpandY]
  }

  startRow(rasterLine: number): void {
    this.display =
      (this.display | this.matching(this.dma & this.#registers[Register.spriteEnable], rasterLine)) & this.dma
    for (let sprite = 0; this.dma >> sprite; sprite++) this.counter[sprite] = this.counterBase[sprite]
  }

  finishRow(): void {
    const moving = this.dma & this.advancing
    for (let sprite = 0; moving >> sprite; sprite++) {
      if (!(moving & (1 << sprite))) continue
      this.counterBase[sprite] = this.counter[sprite]
      if (this.counter[sprite] === lastByte) this.dma &= ~(1 << sprite)
    }
  }

  /** Clearing a bit in the cycle before `finishRow` mixes the two counters: the "sprite crunch". */
  setExpansion(expanded: number, crunching: boolean): void {
    const released = ~expanded & ~this.advancing & 0xff
    this.advancing |= released
    for (let sprite = 0; crunching && sprite < 8; sprite++) {
      const counter = this.counter[sprite]
      const base = this.counterBase[sprite]
      if (released & (1 << sprite)) this.counter[sprite] = (0x2a & counter & base) | (0x15 & (counter | base))
    }
  }

  fetch(sprite: number): void {
    const memory = this.#memory
    const pointer = ((this.#registers[Register.memory] & 0xf0) << 6) | pointerOffset | sprite
    const block = readVideo(memory, pointer) << 6
    memory.use(pointer, 1)
    memory.use(block, 1)
    let row = 0
    for (let byte = 0; byte < 3; byte++) {
      row = (row << 8) | readVideo(memory, block | this.counter[sprite])
      this.counter[sprite] = (this.counter[sprite] + 1) & lastByte
    }
    this.fetchedRow[sprite] = row
    this.armed = (this.armed & ~(1 << sprite)) | (this.display & (1 << sprite))
  }

  /** Due after a write to a coordinate. */
  place(): void {
    this.startingIn.fill(0)
    for (let sprite = 0; sprite < 8; sprite++) this.startingIn[this.leftOf(sprite) >> 3] |= 1 << sprite
  }

  /** Starts each armed sprite whose X lies in the eight pixels from `x`. */
  trigger(x: number): void {
    const registers = this.#registers
    for (let rest = this.armed & ~this.shifting & this.startingIn[x >> 3]; rest; rest &= rest - 1) {
      const bit = rest & -rest
      const sprite = 31 - Math.clz32(bit)
      this.armed &= ~bit
      this.shifting |= bit
      this.shiftedRow[sprite] = this.fetchedRow[sprite]
      this.position[sprite] = (x - this.leftOf(sprite)) * (registers[Register.spriteExpandX] & bit ? 1 : 2)
    }
  }

  /** Lays eight pixels of the shifting sprites over `graphics`, and notes their collisions. */
  draw(graphics: number, foreground: number): number {
    const registers = this.#registers
    const solids = this.#solids
    const drawn = this.shifting
    let pixels = graphics
    let covered = 0
    let coveredTwice = 0
    let hitBackground = 0
    for (let rest = drawn; rest; rest &= rest - 1) {
      const bit = rest & -rest
      const sprite = 31 - Math.clz32(bit)
      const planes = this.shift(sprite, bit)
      const high = planes >> 8
      const low = planes & 0xff
      const opaque = high | low
      let colors = solids[Register.spriteColor + sprite]
      if (low)
        colors = blend(low, blend(high, solids[Register.spriteShared + 1], solids[Register.spriteShared]), colors)
      // The lowest sprite wins a pixel even where the foreground then hides it.
      pixels = blend(opaque & ~covered & ~(registers[Register.spriteBehind] & bit ? foreground : 0), colors, pixels)
      coveredTwice |= covered & opaque
      covered |= opaque
      this.#opaque[sprite] = opaque
      if (opaque & foreground) hitBackground |= bit
    }
    this.hitSprites = coveredTwice && this.covering(drawn, coveredTwice)
    this.hitBackground = hitBackground
    return pixels
  }

  /** The next eight pixels as two bit planes, high in bits 8-15. A single-colour pixel is the pair 10. */
  private shift(sprite: number, bit: number): number {
    const expanded = (this.#registers[Register.spriteExpandX] & bit) !== 0
    const row = this.shiftedRow[sprite]
    const position = this.position[sprite]
    this.position[sprite] += expanded ? 8 : 16
    if (this.position[sprite] >= rowHalfBits) this.shifting &= ~bit
    if (!(this.#registers[Register.spriteMulticolor] & bit)) return pixelsFrom(row, position, expanded) << 8
    const high = row & 0xaaaaaa
    const low = row & 0x555555
    return (pixelsFrom(high | (high >> 1), position, expanded) << 8) | pixelsFrom(low | (low << 1), position, expanded)
  }

  private leftOf(sprite: number): number {
    return this.#registers[2 * sprite] | (((this.#registers[Register.spriteXHigh] >> sprite) & 1) << 8)
  }

  private covering(sprites: number, pixels: number): number {
    let found = 0
    for (let sprite = 0; sprites >> sprite; sprite++) if (this.#opaque[sprite] & pixels) found |= 1 << sprite
    return found & sprites
  }

  /** Those of `sprites` whose Y is this line. */
  matching(sprites: number, rasterLine: number): number {
    let found = 0
    for (let sprite = 0; sprites >> sprite; sprite++) {
      if (this.#registers[2 * sprite + 1] === (rasterLine & 0xff)) found |= 1 << sprite
    }
    return found & sprites
  }
}
