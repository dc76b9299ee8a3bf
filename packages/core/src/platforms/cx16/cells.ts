import { type Cells, noCell } from '../../machine/cells.ts'
import { bankSize, windowStart } from './banks.ts'
import { type Board, ioPage, romStart } from './board.ts'

const fixedSize = 0x10000
/** The one that a program starts with. Its cells are those of the window itself, and the others come after the ROM's. */
const usualBank = 1

const isInWindow = (address: number) => address >= windowStart && address < romStart

export class BankedCells implements Cells {
  readonly count: number
  readonly #board: Board

  constructor(board: Board) {
    this.#board = board
    this.count = fixedSize + board.banks.count * bankSize
  }

  forRead(address: number): number {
    if (isInWindow(address)) return this.inBank(this.#board.banks.selected, address)
    return address >> 8 === ioPage ? noCell : address
  }

  forWrite(address: number): number {
    return address >= romStart ? noCell : this.forRead(address)
  }

  inBank(bank: number, address: number): number {
    if (bank >= this.#board.banks.count) return noCell
    return bank === usualBank ? address : fixedSize + bank * bankSize + address - windowStart
  }

  get(cell: number): number {
    return cell < fixedSize && !isInWindow(cell) ? this.#board.bytes[cell] : this.#bankOf(cell)[cell % bankSize]
  }

  set(cell: number, value: number): void {
    if (cell < fixedSize && !isInWindow(cell)) this.#board.bytes[cell] = value
    else this.#bankOf(cell)[cell % bankSize] = value
  }

  #bankOf(cell: number): Uint8Array {
    return this.#board.banks.bytesOf(cell < fixedSize ? usualBank : Math.floor((cell - fixedSize) / bankSize))
  }
}
