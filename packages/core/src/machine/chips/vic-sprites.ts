import { blend, solid } from './vic-pixels.ts'
import { Register, readVideo, type VideoMemory } from './vic-registers.ts'

const lastByte = 63
const pointerOffset = 0x3f8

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
  /** What the last `draw` found. */
  hitSprites = 0
  hitBackground = 0

  readonly #registers: Uint8Array
  readonly #memory: VideoMemory
  readonly #opaque = new Uint8Array(8)

  constructor(registers: Uint8Array, memory: VideoMemory) {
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
      const [counter, base] = [this.counter[sprite], this.counterBase[sprite]]
      if (released & (1 << sprite)) this.counter[sprite] = (0x2a & counter & base) | (0x15 & (counter | base))
    }
  }

  fetch(sprite: number): void {
    const memory = this.#memory
    const pointer = ((this.#registers[Register.memory] & 0xf0) << 6) | pointerOffset | sprite
    const block = readVideo(memory, pointer) << 6
    memory.watch(pointer, 1)
    memory.watch(block, 1)
    let row = 0
    for (let byte = 0; byte < 3; byte++) {
      row = (row << 8) | readVideo(memory, block | this.counter[sprite])
      this.counter[sprite] = (this.counter[sprite] + 1) & lastByte
    }
    this.fetchedRow[sprite] = row
    this.armed = (this.armed & ~(1 << sprite)) | (this.display & (1 << sprite))
  }

  /** Starts each armed sprite whose X lies in the eight pixels from `x`. */
  trigger(x: number): void {
    const registers = this.#registers
    for (let rest = this.armed & ~this.shifting; rest; rest &= rest - 1) {
      const bit = rest & -rest
      const sprite = 31 - Math.clz32(bit)
      const left = registers[2 * sprite] | (registers[Register.spriteXHigh] & bit ? 0x100 : 0)
      if ((left & ~7) !== x) continue
      this.armed &= ~bit
      this.shifting |= bit
      this.shiftedRow[sprite] = this.fetchedRow[sprite]
      this.position[sprite] = (x - left) * (registers[Register.spriteExpandX] & bit ? 1 : 2)
    }
  }

  /** Lays eight pixels of the shifting sprites over `graphics`, and notes their collisions. */
  draw(graphics: number, foreground: number): number {
    const registers = this.#registers
    const drawn = this.shifting
    let pixels = graphics
    let covered = 0
    let coveredTwice = 0
    for (let rest = drawn; rest; rest &= rest - 1) {
      const bit = rest & -rest
      const sprite = 31 - Math.clz32(bit)
      const planes = this.shift(sprite, bit)
      const high = planes >> 8
      const low = planes & 0xff
      const opaque = high | low
      const lowColors = blend(
        high,
        solid(registers[Register.spriteShared + 1]),
        solid(registers[Register.spriteShared]),
      )
      const colors = blend(low, lowColors, solid(registers[Register.spriteColor + sprite]))
      // The lowest sprite wins a pixel even where the foreground then hides it.
      pixels = blend(opaque & ~covered & ~(registers[Register.spriteBehind] & bit ? foreground : 0), colors, pixels)
      coveredTwice |= covered & opaque
      covered |= opaque
      this.#opaque[sprite] = opaque
    }
    this.hitSprites = coveredTwice && this.covering(drawn, coveredTwice)
    this.hitBackground = covered & foreground && this.covering(drawn, foreground)
    return pixels
  }

  /** The next eight pixels as two bit planes, high in bits 8-15. A single-colour pixel is the pair 10. */
  private shift(sprite: number, bit: number): number {
    const step = this.#registers[Register.spriteExpandX] & bit ? 1 : 2
    const paired = this.#registers[Register.spriteMulticolor] & bit
    const row = this.shiftedRow[sprite]
    let position = this.position[sprite]
    let planes = 0
    for (let pixel = 0; pixel < 8; pixel++, position += step) {
      planes <<= 1
      if (position < 0 || position >= 48) continue
      const pair = paired ? (row >> (22 - ((position >> 1) & ~1))) & 3 : ((row >> (23 - (position >> 1))) & 1) << 1
      planes |= ((pair & 2) << 7) | (pair & 1)
    }
    this.position[sprite] = position
    if (position >= 48) this.shifting &= ~bit
    return planes
  }

  private covering(sprites: number, pixels: number): number {
    let found = 0
    for (let sprite = 0; sprites >> sprite; sprite++) if (this.#opaque[sprite] & pixels) found |= 1 << sprite
    return found & sprites
  }

  private matching(sprites: number, rasterLine: number): number {
    let found = 0
    for (let sprite = 0; sprites >> sprite; sprite++) {
      if (this.#registers[2 * sprite + 1] === (rasterLine & 0xff)) found |= 1 << sprite
    }
    return found & sprites
  }
}
