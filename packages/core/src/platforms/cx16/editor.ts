import { paletteRegisters, Register, Video } from '../../machine/chips/vera.ts'
import { bitmapMode, Layer, spriteAttributes, videoRamSize } from '../../machine/chips/vera-layers.ts'
import { defaultPalette } from '../../machine/chips/vera-palette.ts'
import { lowerCaseSet, upperCaseSet } from '../../machine/commodore/character-sets.ts'
import type { Board } from './board.ts'
import { fontSize, isoFont, isoSet } from './fonts.ts'
import { type Routines, Service, Variable } from './service.ts'

const textMap = 0x1b000
const fontAddress = 0x1f000
const rowSize = 256
export const graphicsMode = 0x80
const whiteOnBlue = 0x61
const blinkJiffies = 20
const quote = 0x22
const blank = 0x20
const carriageReturn = 0x0d
const deleteKey = 0x14

/** By mode: columns, rows, and how many pixels wide and high a dot is. The border takes the rest. */
const modes: Readonly<Record<number, readonly number[]>> = {
  ...[
    [80, 60, 1, 1],
    [80, 30, 1, 2],
    [40, 60, 2, 1],
    [40, 30, 2, 2],
    [40, 15, 2, 4],
    [20, 30, 4, 2],
    [20, 15, 4, 4],
    [22, 23, 2, 2],
    [64, 50, 1, 1],
    [64, 25, 1, 2],
    [32, 50, 2, 1],
    [32, 25, 2, 2],
  ],
  [graphicsMode]: [40, 30, 2, 2],
}
export const colourCodes = [0x90, 5, 0x1c, 0x9f, 0x9c, 0x1e, 0x1f, 0x9e, 0x81, 0x95, 0x96, 0x97, 0x98, 0x99, 0x9a, 0x9b]
/** By the top three bits of a PETSCII code, those of its screen code; and the other way. */
const toScreen = [0x80, 0x20, 0x00, 0x40, 0xc0, 0x60, 0x40, 0x60]
const toPetscii = [0x40, 0x20, 0xc0, 0xa0]

/** The screen editor. Each row is a line of its own. */
export class Editor extends Service {
  mode = 0
  iso = false
  lowerCase = false
  quoted = false
  verbatim = false
  /** Where the line that is being typed began, or -1. */
  inputRow = -1
  inputColumn = 0
  /** What has yet to be read of the last line. */
  line: readonly number[] = []
  readonly #fonts: readonly Uint8Array[]
  readonly #enterGraphics: () => void

  constructor(board: Board, chargen: Uint8Array, enterGraphics: () => void) {
    super(board)
    this.#fonts = [isoFont(chargen), chargen.subarray(0, fontSize), chargen.subarray(fontSize)]
    this.#enterGraphics = enterGraphics
  }

  get isoGlyphs(): Uint8Array {
    return this.#fonts[0]
  }

  routines(): Routines {
    const { cpu, ram } = this
    return {
      CINT: () => this.reset(),
      SCREEN: () => (this.xy = this.word(Variable.columns)),
      PLOT: () => {
        if (!cpu.carry) this.#goTo(cpu.y, cpu.x)
        this.xy = ram[Variable.row] | (ram[Variable.column] << 8)
      },
      screen_mode: () => {
        if (cpu.carry) [cpu.a, cpu.x, cpu.y] = [this.mode, ...modes[this.mode]]
        else if (cpu.a in modes) this.#setMode(cpu.a)
        cpu.carry = +!(cpu.a in modes)
      },
      screen_set_charset: () => {
        if (cpu.a === 0) this.#upload(ram.subarray(this.xy, this.xy + fontSize))
        else if (cpu.a <= 6) this.#useFont(cpu.a === 6 ? 0 : cpu.a > 3 ? cpu.a - 3 : cpu.a - 1)
        else this.board.stop(cpu.pc, `the program asked for character set ${cpu.a}, which hot65's firmware lacks`)
      },
      scnsiz: () => this.setWord(Variable.columns, this.xy),
      cursor_blink: () => this.blink(),
      blink_enable: () => {
        this.#hideCursor()
        ram[Variable.cursorOff] = +!cpu.x
      },
    }
  }

  reset(): void {
    const { ram } = this
    const { vera } = this.board
    vera.set(Register.video, 1)
    vera.set(Register.border, 0)
    vera.registers[Register.control] = 0
    vera.write(Register.interruptEnable, 1)
    for (let at = 0; at < 512; at++)
      vera.store(paletteRegisters + at, (defaultPalette[at >> 1] >> (8 * (at & 1))) & 0xff)
    for (let at = spriteAttributes; at < videoRamSize; at++) vera.store(at, 0)
    ram[Variable.inputDevice] = ram[Variable.reverse] = ram[Variable.cursorShown] = 0
    ram[Variable.outputDevice] = 3
    ram[Variable.cursorOff] = 1
    this.iso = this.quoted = false
    this.#useFont(1)
    this.#setMode(0)
  }

  /** What the top text layer shows, read with the character set that was last chosen. */
  text(): string {
    const { registers, ram } = this.board.vera
    const isText = (base: number, bit: number) =>
      registers[Register.video] & bit && !(registers[base] & (bitmapMode | 3))
    const base = isText(Register.layer1, Video.layer1)
      ? Register.layer1
      : isText(Register.layer0, Video.layer0) && Register.layer0
    if (!base) return ''
    const word = (at: number) => registers[base + at] | ((registers[base + at + 1] & 0x0f) << 8)
    const config = registers[base]
    const tile = registers[base + Layer.tileBase]
    const width = 8 << (tile & 1)
    const height = 8 << ((tile >> 1) & 1)
    const mapWidth = 32 << ((config >> 4) & 3)
    const mapHeight = 32 << (config >> 6)
    const across = (4 * (registers[Register.right] - registers[Register.left]) * registers[Register.scaleX]) / 128
    const down = (2 * (registers[Register.bottom] - registers[Register.top]) * registers[Register.scaleY]) / 128
    const character = (column: number, row: number) => {
      const x = (column + Math.floor(word(Layer.scrollX) / width)) % mapWidth
      const y = (row + Math.floor(word(Layer.scrollY) / height)) % mapHeight
      const code = ram[((registers[base + Layer.mapBase] << 9) + 2 * (y * mapWidth + x)) % videoRamSize]
      return this.iso ? isoSet[code] : (this.lowerCase ? lowerCaseSet : upperCaseSet)[code & 0x7f]
    }
    const line = (row: number) => Array.from({ length: across / width }, (_, column) => character(column, row))
    return Array.from({ length: down / height }, (_, row) => line(row).join('')).join('\n')
  }

  blink(): void {
    const { ram } = this
    if (ram[Variable.cursorOff] || (ram[Variable.blinkCount]-- > 1 && ram[Variable.blinkCount] < blinkJiffies)) return
    ram[Variable.blinkCount] = blinkJiffies
    if (ram[Variable.cursorShown]) {
      this.#hideCursor()
      return
    }
    const [code, colour] = this.board.vera.ram.subarray(this.#cursor)
    ram[Variable.cursorShown] = 1
    ram[Variable.underCursor] = code
    ram[Variable.colourUnderCursor] = colour
    this.#put(this.#cursor, this.iso ? 0x9f : code ^ 0x80)
  }

  /** The next character of a typed line, or nothing until RETURN is pressed. `key` takes one from the buffer. */
  input(key: () => number): number | undefined {
    const { ram } = this
    if (this.line.length === 0) {
      if (this.inputRow < 0) [this.inputRow, this.inputColumn] = [ram[Variable.row], ram[Variable.column]]
      ram[Variable.cursorOff] = 0
      const code = key()
      if (code === 0) return undefined
      this.#hideCursor()
      ram[Variable.blinkCount] = 1
      if (code !== carriageReturn) return void this.print(code)
      this.#takeLine()
    }
    const [first, ...rest] = this.line
    this.line = rest
    return first
  }

  print(code: number): void {
    const { ram } = this
    const { verbatim } = this
    this.verbatim = false
    this.#hideCursor()
    if (code & 0x60 || verbatim || (this.quoted && (code & 0x7f) !== carriageReturn && code !== deleteKey)) {
      const glyph = this.iso ? code : code === 0xff ? 0x5e : toScreen[code >> 5] | (code & 0x1f)
      if (code === quote && !verbatim) this.quoted = !this.quoted
      this.#put(this.#cursor, ram[Variable.reverse] && !this.iso ? glyph | 0x80 : glyph)
      this.#move(1, 0)
    } else if (colourCodes.includes(code))
      ram[Variable.colour] = (ram[Variable.colour] & 0xf0) | colourCodes.indexOf(code)
    else this.#obey(code)
  }

  #obey(code: number): void {
    const { ram } = this
    const isShifted = code >= 0x80
    const column = ram[Variable.column]
    switch (code & 0x7f) {
      case 0x00:
        this.verbatim = isShifted
        break
      case 0x01:
        ram[Variable.colour] = (ram[Variable.colour] << 4) | (ram[Variable.colour] >> 4)
        break
      case carriageReturn:
        this.quoted = false
        ram[Variable.reverse] = 0
        this.#move(-column, 1)
        break
      case 0x0e:
        if (!this.iso) this.#useFont(isShifted ? 1 : 2)
        break
      case 0x0f:
        if (this.iso !== isShifted) break
        this.iso = !isShifted
        this.#useFont(isShifted ? 1 : 0)
        this.#clear()
        break
      case 0x11:
        this.#move(0, isShifted ? -1 : 1)
        break
      case 0x12:
        ram[Variable.reverse] = isShifted ? 0 : code
        break
      case 0x13:
        if (isShifted) this.#clear()
        else this.#goTo(0, 0)
        break
      case deleteKey:
        if (!isShifted) this.#move(-1, 0)
        this.#shiftRest(isShifted)
        break
      case 0x19:
        this.#shiftRest(false)
        break
      case 0x1d:
        this.#move(isShifted ? -1 : 1, 0)
    }
  }

  #takeLine(): void {
    const { ram } = this
    const row = ram[Variable.row]
    const wrapped =
      row === this.inputRow + 1 && this.board.vera.ram[this.#cell(ram[Variable.columns] - 1, row - 1)] !== blank
    const firstRow = wrapped ? this.inputRow : row
    const codes: number[] = []
    for (let y = firstRow; y <= row; y++) {
      for (let x = y === this.inputRow ? this.inputColumn : 0; x < ram[Variable.columns]; x++) {
        const glyph = this.board.vera.ram[this.#cell(x, y)]
        codes.push(this.iso ? glyph : toPetscii[(glyph >> 5) & 3] | (glyph & 0x1f))
      }
    }
    this.line = [...codes.slice(0, codes.findLastIndex((code) => code !== blank) + 1), carriageReturn]
    this.inputRow = -1
    this.quoted = false
    ram[Variable.cursorOff] = 1
  }

  #hideCursor(): void {
    const { ram } = this
    if (ram[Variable.cursorShown]) this.#put(this.#cursor, ram[Variable.underCursor], ram[Variable.colourUnderCursor])
    ram[Variable.cursorShown] = 0
  }

  #cell(column: number, row: number): number {
    return textMap + (row & 63) * rowSize + 2 * (column & 127)
  }

  get #cursor(): number {
    return this.#cell(this.ram[Variable.column], this.ram[Variable.row])
  }

  #put(cell: number, glyph: number, colour = this.ram[Variable.colour]): void {
    this.board.vera.store(cell, glyph)
    this.board.vera.store(cell + 1, colour)
  }

  #copy(to: number, from: number): void {
    this.#put(to, this.board.vera.ram[from], this.board.vera.ram[from + 1])
  }

  #goTo(column: number, row: number): void {
    this.ram[Variable.column] = column
    this.ram[Variable.row] = row
    this.setWord(Variable.rowAddress, this.#cell(0, row))
  }

  #move(across: number, down: number): void {
    const [columns, rows] = this.ram.subarray(Variable.columns)
    let column = this.ram[Variable.column] + across
    let row = this.ram[Variable.row] + down
    if (column >= columns) [column, row] = [0, row + 1]
    else if (column < 0) [column, row] = row > 0 ? [columns - 1, row - 1] : [0, 0]
    if (row < 0 || row >= rows) this.#scroll(row < 0 ? -1 : 1)
    this.#goTo(column, Math.max(0, Math.min(rows - 1, row)))
  }

  #scroll(direction: number): void {
    const [columns, rows] = this.ram.subarray(Variable.columns)
    for (let count = 0, row = direction > 0 ? 0 : rows - 1; count < rows; count++, row += direction) {
      for (let column = 0; column < columns; column++) {
        if (count === rows - 1) this.#put(this.#cell(column, row), blank)
        else this.#copy(this.#cell(column, row), this.#cell(column, row + direction))
      }
    }
    if (this.inputRow > 0) this.inputRow -= direction
    this.cpu.cycle += 8 * columns * rows
  }

  /** Opens or closes a gap at the cursor. */
  #shiftRest(opens: boolean): void {
    const first = this.#cursor
    const last = this.#cell(this.ram[Variable.columns] - 1, this.ram[Variable.row])
    if (opens) for (let cell = last; cell > first; cell -= 2) this.#copy(cell, cell - 2)
    else for (let cell = first; cell < last; cell += 2) this.#copy(cell, cell + 2)
    this.#put(opens ? first : last, blank)
  }

  #clear(): void {
    for (let cell = textMap; cell < this.#cell(0, this.ram[Variable.rows]); cell += 2) this.#put(cell, blank)
    this.#goTo(0, 0)
  }

  #useFont(number: number): void {
    this.lowerCase = number === 2
    this.#upload(this.#fonts[number])
  }

  #upload(font: Uint8Array): void {
    for (const [offset, row] of font.entries()) this.board.vera.store(fontAddress + offset, row)
  }

  #setMode(mode: number): void {
    const { vera } = this.board
    const [columns, rows, dotWidth, dotHeight] = modes[mode]
    const left = 80 - columns * dotWidth
    const top = 120 - 2 * rows * dotHeight
    const setAll = (first: number, ...values: number[]) => {
      for (const [index, value] of values.entries()) vera.set(first + index, value)
    }
    const video = (vera.registers[Register.video] & ~Video.layer0) | Video.layer1
    setAll(Register.video, video, 128 / dotWidth, 128 / dotHeight)
    setAll(Register.left, left, 160 - left, top, 240 - top)
    // A map of 128 by 64.
    setAll(Register.layer1, 0x60, textMap >> 9, fontAddress >> 9, 0, 0, 0, 0)
    this.mode = mode
    this.ram.set([columns, rows], Variable.columns)
    this.ram[Variable.colour] = mode === graphicsMode ? 0x0e : whiteOnBlue
    this.#clear()
    if (mode === graphicsMode) this.#enterGraphics()
  }
}
