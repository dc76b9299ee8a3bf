import { paletteRegisters, Register, Video } from '../../machine/chips/vera.ts'
import { bitmapMode, videoRamSize } from '../../machine/chips/vera-layers.ts'
import type { Board } from './board.ts'
import { colourCodes } from './editor.ts'
import { type Routines, Service } from './service.ts'

const screenWidth = 320
const screenHeight = 240
const glyphSize = 8
const baseline = 6
const signed = (word: number) => (word << 16) >> 16
const wholeScreen = { left: 0, top: 0, width: screenWidth, height: screenHeight }

/** The frame buffer and graphics calls, for the default driver: 320 by 240 in 256 colours. Text is in the 8 by 8 font. */
export class Graphics extends Service {
  cursor = 0
  lineStart = 0
  stroke = 0
  fill = 0
  background = 0
  window = wholeScreen
  readonly #glyphs: Uint8Array

  constructor(board: Board, glyphs: Uint8Array) {
    super(board)
    this.#glyphs = glyphs
  }

  routines(): Routines {
    const { cpu, board } = this
    const { vera } = board
    const r = (number: number) => this.r(number)
    const times = (count: number, action: (index: number) => void) => {
      for (let index = 0; index < count; index++) action(index)
    }
    const onlyDefault = (what: string, action: () => void) => () =>
      r(0) === 0
        ? action()
        : board.stop(cpu.pc, `the program gave the KERNAL its own ${what}, which hot65's firmware cannot use`)
    const pattern = (mask: number, ink: number, paper: number) =>
      times(8, (bit) => (mask & (0x80 >> bit) ? this.#write(cpu.a & (0x80 >> bit) ? ink : paper) : this.#read()))
    return {
      FB_init: () => this.#showBitmap(),
      FB_get_info: () => {
        this.setR(0, screenWidth)
        this.setR(1, screenHeight)
        this.give(8)
      },
      FB_set_palette: () =>
        times(2 * (cpu.x || 256), (at) =>
          vera.store(paletteRegisters + ((2 * cpu.a + at) & 0x1ff), board.read((r(0) + at) & 0xffff)),
        ),
      FB_cursor_position: () => (this.cursor = this.lineStart = (r(1) * screenWidth + r(0)) % videoRamSize),
      FB_cursor_next_line: () => (this.cursor = this.lineStart = (this.lineStart + screenWidth) % videoRamSize),
      FB_get_pixel: () => this.give(this.#read()),
      FB_get_pixels: () => times(r(1), (at) => board.write((r(0) + at) & 0xffff, this.#read())),
      FB_set_pixel: () => this.#write(cpu.a),
      FB_set_pixels: () => times(r(1), (at) => this.#write(board.read((r(0) + at) & 0xffff))),
      FB_set_8_pixels: () => pattern(cpu.a, cpu.x, 0),
      FB_set_8_pixels_opaque: () => pattern(r(0), cpu.x, cpu.y),
      FB_fill_pixels: () => times(r(0), () => this.#write(cpu.a, r(1) || 1)),
      FB_move_pixels: () => this.#move(r(4), 1),
      GRAPH_init: onlyDefault('frame buffer driver', () => this.enter()),
      GRAPH_set_font: onlyDefault('font', () => {}),
      GRAPH_clear: () => this.#clear(),
      GRAPH_set_window: () =>
        (this.window = { left: r(0), top: r(1), width: r(2) || screenWidth, height: r(3) || screenHeight }),
      GRAPH_set_colors: () => ([this.stroke, this.fill, this.background] = [cpu.a, cpu.x, cpu.y]),
      GRAPH_draw_line: () => this.#line(signed(r(0)), signed(r(1)), signed(r(2)), signed(r(3))),
      GRAPH_draw_rect: () => {
        const width = r(2)
        const height = r(3)
        this.#shape((x, y) => x >= 0 && y >= 0 && x < width && y < height)
      },
      GRAPH_draw_oval: () => {
        const width = r(2)
        const height = r(3)
        this.#shape((x, y) => ((2 * x + 1) / width - 1) ** 2 + ((2 * y + 1) / height - 1) ** 2 <= 1)
      },
      GRAPH_move_rect: () => this.#move(r(4), r(5)),
      GRAPH_draw_image: () =>
        this.#each(r(3), r(4), (x, y) => this.#plot(r(0) + x, r(1) + y, board.read((r(2) + y * r(3) + x) & 0xffff))),
      GRAPH_get_char_size: () => {
        cpu.carry = +!(cpu.a & 0x60)
        if (!cpu.carry) [cpu.a, cpu.x, cpu.y] = [baseline, glyphSize, glyphSize]
      },
      GRAPH_put_char: () => this.#character(cpu.a),
    }
  }

  /** Black on white. */
  enter(): void {
    this.#showBitmap()
    this.window = wholeScreen
    ;[this.stroke, this.fill, this.background] = [0, 4, 1]
    this.#clear()
  }

  #showBitmap(): void {
    const { vera } = this.board
    for (let offset = 0; offset < 7; offset++) vera.set(Register.layer0 + offset, offset ? 0 : bitmapMode | 3)
    vera.set(Register.video, vera.registers[Register.video] | Video.layer0)
    for (const scale of [Register.scaleX, Register.scaleY]) vera.set(scale, 64)
  }

  #read(step = 1): number {
    const colour = this.board.vera.ram[this.cursor]
    this.cursor = (this.cursor + step) % videoRamSize
    return colour
  }

  #write(colour: number, step = 1): void {
    this.board.vera.store(this.cursor, colour)
    this.#read(step)
  }

  #plot(x: number, y: number, colour: number): void {
    if (x >= 0 && x < screenWidth && y >= 0 && y < screenHeight) this.board.vera.store(y * screenWidth + x, colour)
  }

  #each(width: number, height: number, action: (x: number, y: number) => void): void {
    for (let y = 0; y < Math.min(height, screenHeight); y++)
      for (let x = 0; x < Math.min(width, screenWidth); x++) action(x, y)
  }

  #clear(): void {
    const { left, top, width, height } = this.window
    this.#each(width, height, (x, y) => this.#plot(left + x, top + y, this.background))
  }

  #move(width: number, height: number): void {
    const old = this.board.vera.ram.slice(this.r(1) * screenWidth + this.r(0), (this.r(1) + height + 1) * screenWidth)
    this.#each(width, height, (x, y) => this.#plot(this.r(2) + x, this.r(3) + y, old[y * screenWidth + x] ?? 0))
  }

  /** Its edge is in the stroke colour. With the carry set, the rest is filled. */
  #shape(holds: (x: number, y: number) => boolean): void {
    const left = signed(this.r(0))
    const top = signed(this.r(1))
    this.#each(this.r(2), this.r(3), (x, y) => {
      if (!holds(x, y)) return
      const isEdge = !(holds(x - 1, y) && holds(x + 1, y) && holds(x, y - 1) && holds(x, y + 1))
      if (isEdge || this.cpu.carry) this.#plot(left + x, top + y, isEdge ? this.stroke : this.fill)
    })
  }

  #line(x1: number, y1: number, x2: number, y2: number): void {
    const steps = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1))
    for (let step = 0; step <= steps; step++) {
      const share = step / (steps || 1)
      this.#plot(Math.round(x1 + (x2 - x1) * share), Math.round(y1 + (y2 - y1) * share), this.stroke)
    }
  }

  /** The carry is set if it does not fit in the window. */
  #character(code: number): void {
    const { left, top, width, height } = this.window
    const x = signed(this.r(0))
    const y = signed(this.r(1))
    this.cpu.carry = 0
    if (colourCodes.includes(code)) this.stroke = colourCodes.indexOf(code)
    else if (code === 0x0a || (code & 0x7f) === 0x0d) {
      this.setR(0, left)
      this.setR(1, y + glyphSize + 1)
    } else if (code & 0x60) {
      this.#each(glyphSize, glyphSize, (column, row) => {
        const atX = x + column
        const atY = y - baseline + row
        if (atX < left || atX >= left + width || atY < top || atY >= top + height) this.cpu.carry = 1
        else if (this.#glyphs[code * glyphSize + row] & (0x80 >> column)) this.#plot(atX, atY, this.stroke)
      })
      this.setR(0, x + glyphSize)
    }
  }
}
