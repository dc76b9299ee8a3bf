import { paletteRegisters, Register, Video } from '../../machine/chips/vera.ts'
import { bitmapMode, Layer, spriteAttributes, videoRamSize } from '../../machine/chips/vera-layers.ts'
import { defaultPalette } from '../../machine/chips/vera-palette.ts'
import { lowerCaseSet, upperCaseSet } from '../../machine/commodore/character-sets.ts'
import type { Board } from './board.ts'
import { fontSize, isoFont, isoSet } from './fonts.ts'
import { blank, Lines, textMap } from './lines.ts'
import { type Routines, Service, Variable } from './service.ts'

const fontAddress = 0x1f000
export const graphicsMode = 0x80
const whiteOnBlue = 0x61
const lightBlueOnClear = 0x0e
const blinkJiffies = 20
const quote = 0x22
const carriageReturn = 0x0d
const deleteKey = 0x14
const insertKey = 0x94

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

/** The screen editor. */
export class Editor extends Service {
  mode = 0
  iso = false
  lowerCase = false
  quoted = false
  verbatim = false
  /** How many inserted places are yet to be filled. */
  inserted = 0
  typing = false
  /** The place where typing began. */
  promptEnd = 0
  readonly lines: Lines
  /** What has yet to be read of the last line. */
  line: readonly number[] = []
  readonly #fonts: readonly Uint8Array[]
  readonly #enterGraphics: () => void

  constructor(board: Board, chargen: Uint8Array, enterGraphics: () => void) {
    super(board)
    this.lines = new Lines(board)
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
        if (!cpu.carry) this.lines.goTo(cpu.y, cpu.x)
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
      scnsiz: () => {
        this.setWord(Variable.columns, this.xy)
        this.lines.joined.fill(0)
        this.lines.goTo(ram[Variable.column], ram[Variable.row])
      },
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
    ram[Variable.colour] = whiteOnBlue
    this.inserted = 0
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
    const [code, colour] = this.board.vera.ram.subarray(this.lines.cell())
    ram[Variable.cursorShown] = 1
    ram[Variable.underCursor] = code
    ram[Variable.colourUnderCursor] = colour
    this.lines.put(this.lines.cell(), this.iso ? 0x9f : code ^ 0x80)
  }

  /** The next character of a typed line, or nothing until RETURN is pressed. `key` takes one from the buffer. */
  input(key: () => number): number | undefined {
    const { ram } = this
    if (this.line.length === 0) {
      if (!this.typing) {
        this.lines.promptRow = this.lines.row
        this.promptEnd = this.lines.place
      }
      this.typing = true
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
    if (verbatim || this.#shows(code)) {
      const glyph = this.iso ? code : code === 0xff ? 0x5e : toScreen[code >> 5] | (code & 0x1f)
      if (code === quote && !verbatim) this.quoted = !this.quoted
      this.lines.put(this.lines.cell(), ram[Variable.reverse] && !this.iso ? glyph | 0x80 : glyph)
      this.lines.advance(this.typing)
      if (this.inserted > 0) this.inserted--
    } else if (colourCodes.includes(code))
      ram[Variable.colour] = (ram[Variable.colour] & 0xf0) | colourCodes.indexOf(code)
    else this.#obey(code)
    if (this.inserted > 0) this.quoted = false
  }

  /** Between quotes and in inserted places, a control code shows instead of acting. */
  #shows(code: number): boolean {
    if (code & 0x60) return true
    if ((code & 0x7f) === carriageReturn) return false
    return (this.quoted && code !== deleteKey) || (this.inserted > 0 && code !== insertKey)
  }

  #obey(code: number): void {
    const { ram } = this
    const isShifted = code >= 0x80
    const { lines } = this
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
        this.inserted = 0
        lines.nextLine(0)
        break
      case 0x0e:
        if (!this.iso) this.#useFont(isShifted ? 1 : 2)
        break
      case 0x0f:
        if (this.iso !== isShifted) break
        this.iso = !isShifted
        this.#useFont(isShifted ? 1 : 0)
        this.lines.clear()
        break
      case 0x11:
        if (isShifted) lines.up()
        else lines.down()
        break
      case 0x12:
        ram[Variable.reverse] = isShifted ? 0 : code
        break
      case 0x13:
        if (isShifted) this.lines.clear()
        else lines.goTo(0, 0)
        break
      case deleteKey:
        if (isShifted) this.inserted += +lines.insert()
        else if (lines.left()) lines.remove()
        break
      case 0x19:
        if (!isShifted) lines.remove()
        break
      case 0x1d:
        if (isShifted) lines.left()
        else lines.right()
    }
  }

  #takeLine(): void {
    const { ram } = this
    const { lines } = this
    const afterPrompt = lines.promptRow === lines.row || lines.promptRow === lines.firstRow
    const codes: number[] = []
    for (let place = afterPrompt ? this.promptEnd : 0; place <= lines.lastPlace; place++) {
      const glyph = this.board.vera.ram[lines.cell(place)]
      codes.push(this.iso ? glyph : toPetscii[(glyph >> 5) & 3] | (glyph & 0x1f))
    }
    this.line = [...codes.slice(0, codes.findLastIndex((code) => code !== blank) + 1), carriageReturn]
    this.typing = false
    this.quoted = false
    ram[Variable.cursorOff] = 1
  }

  #hideCursor(): void {
    const { ram } = this
    if (ram[Variable.cursorShown])
      this.lines.put(this.lines.cell(), ram[Variable.underCursor], ram[Variable.colourUnderCursor])
    ram[Variable.cursorShown] = 0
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
    if (mode === graphicsMode) this.ram[Variable.colour] = lightBlueOnClear
    else if (this.mode === graphicsMode) this.ram[Variable.colour] = whiteOnBlue
    this.mode = mode
    this.ram.set([columns, rows], Variable.columns)
    this.lines.clear()
    if (mode === graphicsMode) this.#enterGraphics()
  }
}
