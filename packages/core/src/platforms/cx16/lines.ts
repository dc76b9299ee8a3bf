import type { Board } from './board.ts'
import { Variable } from './service.ts'

export const textMap = 0x1b000
export const blank = 0x20
const rowSize = 256
const mapRows = 64
/** A line takes on rows until it holds this many characters. */
const longLine = 80

/**
 * The text screen and its cursor. A row that is printed past its end is joined to the next, and they make one line. As
 * on the real machine, the cursor's row is the one that it shows in, but its `place` counts from the start of the line.
 */
export class Lines {
  /** For each row, 1 if it continues the row above. */
  readonly joined = new Uint8Array(mapRows + 1)
  /** The row where input began, or -1 once the cursor has left that line. */
  promptRow = -1
  readonly #board: Board

  constructor(board: Board) {
    this.#board = board
  }

  get row(): number {
    return this.#ram[Variable.row]
  }

  get place(): number {
    return this.#ram[Variable.column]
  }

  get lastPlace(): number {
    return this.#ram[Variable.lastPlace]
  }

  get firstRow(): number {
    return (this.#ram[Variable.rowAddress + 1] - (textMap >> 8)) & (mapRows - 1)
  }

  /** The address in video RAM of a place in the cursor's line. */
  cell(place = this.place): number {
    const rowsDown = place > this.lastPlace ? 0 : Math.floor(place / this.#columns)
    return this.#cellAt(place - rowsDown * this.#columns, this.firstRow + rowsDown)
  }

  put(cell: number, glyph: number, colour = this.#ram[Variable.colour]): void {
    this.#board.vera.store(cell, glyph)
    this.#board.vera.store(cell + 1, colour)
  }

  /** `column` counts from the start of the row. */
  goTo(column: number, row: number): void {
    let first = row
    let last = row
    while (first > 0 && this.joined[first]) first--
    while (this.joined[last + 1]) last++
    const address = this.#cellAt(0, first)
    this.#ram.set([address, address >> 8], Variable.rowAddress)
    this.#ram[Variable.row] = row
    this.#ram[Variable.column] = column + (row - first) * this.#columns
    this.#ram[Variable.lastPlace] = (last - first + 1) * this.#columns - 1
  }

  clear(): void {
    for (let cell = textMap; cell < this.#cellAt(0, this.#rows); cell += 2) this.put(cell, blank)
    this.joined.fill(0)
    this.goTo(0, 0)
  }

  /** Moves on after a character. At its end the line grows into the row below, or if `pushes`, into a new one. */
  advance(pushes: boolean): void {
    if (this.place >= this.lastPlace && this.#mayGrow) this.#grow(pushes)
    this.right()
  }

  right(): void {
    if (this.place < this.lastPlace) this.#goToPlace(this.place + 1)
    else this.nextLine(0)
  }

  /** False at the top left corner. */
  left(): boolean {
    if (this.place > 0) this.#goToPlace(this.place - 1)
    else if (this.row === 0) return false
    else this.goTo(this.#columns - 1, this.row - 1)
    return true
  }

  down(): void {
    if (this.place + this.#columns <= this.lastPlace) this.#goToPlace(this.place + this.#columns)
    else this.nextLine(this.place % this.#columns)
  }

  /** At the top, the screen scrolls down. */
  up(): void {
    if (this.row === 0) this.#openRow(0)
    this.goTo(this.place % this.#columns, Math.max(0, this.row - 1))
  }

  nextLine(column: number): void {
    this.promptRow = -1
    this.goTo(column, this.#rowAfterLine())
  }

  /** Closes up the rest of the line over the cursor's character. */
  remove(): void {
    for (let place = this.place; place < this.lastPlace; place++) this.#copy(this.cell(place), this.cell(place + 1))
    this.put(this.cell(this.lastPlace), blank)
  }

  /** Opens a gap at the cursor. False if the line is full. */
  insert(): boolean {
    if (this.place === this.lastPlace || this.#board.vera.ram[this.cell(this.lastPlace)] !== blank) {
      if (!this.#mayGrow) return false
      this.#grow(true)
    }
    for (let place = this.lastPlace; place > this.place; place--) this.#copy(this.cell(place), this.cell(place - 1))
    this.put(this.cell(), blank)
    return true
  }

  get #ram(): Uint8Array {
    return this.#board.bytes
  }

  get #columns(): number {
    return this.#ram[Variable.columns]
  }

  get #rows(): number {
    return this.#ram[Variable.rows]
  }

  get #mayGrow(): boolean {
    return this.lastPlace < longLine - 1
  }

  #cellAt(column: number, row: number): number {
    return textMap + (row & (mapRows - 1)) * rowSize + 2 * (column & 127)
  }

  #copy(to: number, from: number): void {
    const { ram } = this.#board.vera
    this.put(to, ram[from], ram[from + 1])
  }

  #goToPlace(place: number): void {
    this.#ram[Variable.row] = this.firstRow + Math.floor(place / this.#columns)
    this.#ram[Variable.column] = place
  }

  #grow(pushes: boolean): void {
    const column = this.place % this.#columns
    const row = this.#rowAfterLine()
    if (pushes) this.#openRow(row)
    this.joined.set([1, 0], row)
    this.goTo(column, this.row)
  }

  /** Where there is none, the first line scrolls away, and the cursor's row goes up with the rest. */
  #rowAfterLine(): number {
    let cursorRow = Math.min(this.row, this.#rows - 1)
    let row = cursorRow + 1
    while (this.joined[row]) row++
    if (row < this.#rows) return row
    do {
      for (let to = 0; to < this.#rows; to++) this.#moveRow(to, to + 1 < this.#rows ? to + 1 : undefined)
      cursorRow--
      row--
      this.promptRow--
    } while (this.joined[0])
    this.#ram[Variable.row] = Math.max(0, cursorRow)
    return row
  }

  #openRow(row: number): void {
    for (let to = this.#rows - 1; to >= row; to--) this.#moveRow(to, to > row ? to - 1 : undefined)
  }

  /** From nowhere, it is blank. */
  #moveRow(to: number, from: number | undefined): void {
    for (let column = 0; column < this.#columns; column++) {
      if (from === undefined) this.put(this.#cellAt(column, to), blank)
      else this.#copy(this.#cellAt(column, to), this.#cellAt(column, from))
    }
    this.joined[to] = from === undefined ? 0 : this.joined[from]
    this.#board.cpu.cycle += 8 * this.#columns
  }
}
