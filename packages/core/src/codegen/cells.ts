/**
 * A cell is anything that holds a byte or a flag and that no pointer can reach: a register, a flag, a byte of the
 * compiler's zero page, or a virtual byte that has not been given a place yet. Cells are small integers.
 */
export type Cell = number

export const A = 0
export const X = 1
export const Y = 2
export const C = 3
export const Z = 4
export const N = 5
export const V = 6
export const registersAndFlags = [A, X, Y, C, Z, N, V]

const run = (first: Cell, count: number) => Array.from({ length: count }, (_, index) => first + index)

/** cc65's zero page, in its order. The spare bytes that a cfg may offer follow. */
const layout = {
  sp: 2,
  sreg: 2,
  regsave: 4,
  ptr1: 2,
  ptr2: 2,
  ptr3: 2,
  ptr4: 2,
  tmp1: 1,
  tmp2: 1,
  tmp3: 1,
  tmp4: 1,
  regbank: 6,
}
const places = Object.entries(layout).flatMap(([symbol, size]) => run(0, size).map((offset) => ({ symbol, offset })))
const firstZeroPage = 8
const cellsFrom = (symbol: string, count: number) =>
  run(firstZeroPage + places.findIndex((it) => it.symbol === symbol), count)

export const sp = cellsFrom('sp', 2)
export const sreg = cellsFrom('sreg', 2)
export const ptr1to2 = cellsFrom('ptr1', 4)
export const ptr3to4 = cellsFrom('ptr3', 4)
export const tmp = cellsFrom('tmp1', 4)
export const registerBank = cellsFrom('regbank', 6)
/** Any call by cc65's convention may change these. */
export const scratch = cellsFrom('sreg', 18)
/** Never allocated: a pointer that has no place in zero page is copied here to be used. */
export const pointerOfLastResort = cellsFrom('regsave', 4).slice(2)

export const mostSpareZeroPage = 62
export const spareZeroPage = run(firstZeroPage + places.length, mostSpareZeroPage)
export const spareZeroPageSymbol = 'hot65:zeropage'
export const firstVirtual = firstZeroPage + places.length + mostSpareZeroPage

export function isVirtual(cell: Cell): boolean {
  return cell >= firstVirtual
}

export function isZeroPage(cell: Cell): boolean {
  return cell >= firstZeroPage && cell < firstVirtual
}

export function zeroPagePlace(cell: Cell): { symbol: string; offset: number } {
  return places[cell - firstZeroPage] ?? { symbol: spareZeroPageSymbol, offset: cell - spareZeroPage[0] }
}

export function isRuntimeZeroPage(symbol: string): boolean {
  return Object.hasOwn(layout, symbol) || symbol === 'c_sp'
}

export class CellSet {
  /** A plain array is far quicker to make than a typed one. */
  private readonly words: number[] = []

  constructor(size: number) {
    for (let cell = 0; cell < size; cell += 32) this.words.push(0)
  }

  has(cell: Cell): boolean {
    return (this.words[cell >> 5] & (1 << cell)) !== 0
  }

  add(cell: Cell): void {
    this.words[cell >> 5] |= 1 << cell
  }

  delete(cell: Cell): void {
    this.words[cell >> 5] &= ~(1 << cell)
  }

  /** Bit n is set when register or flag n is in the set. */
  get registers(): number {
    return this.words[0] & 0x7f
  }

  assign(other: CellSet): void {
    for (let index = 0; index < this.words.length; index++) this.words[index] = other.words[index]
  }

  /** Returns whether the set grew. */
  absorb(other: CellSet): boolean {
    let grew = 0
    for (let index = 0; index < this.words.length; index++) {
      grew |= other.words[index] & ~this.words[index]
      this.words[index] |= other.words[index]
    }
    return grew !== 0
  }

  /** The members that are not registers or flags. */
  bytes(): Cell[] {
    const cells: Cell[] = []
    for (let index = 0; index < this.words.length; index++) {
      for (let word = index === 0 ? this.words[0] & ~0x7f : this.words[index]; word !== 0; word &= word - 1) {
        cells.push(index * 32 + 31 - Math.clz32(word & -word))
      }
    }
    return cells
  }
}
