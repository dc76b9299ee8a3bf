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

const firstByte = registersAndFlags.length

export interface Cells {
  /** Bit n is set when register or flag n is in the set. */
  readonly registers: number
  has(cell: Cell): boolean
  /** The members that are not registers or flags, in no order. */
  bytes(): readonly Cell[]
}

/** A set as it once was. It takes room for its members only, so there can be one for each block. */
export class FixedCells implements Cells {
  readonly registers: number
  private readonly members: readonly Cell[]

  constructor(registers: number, members: readonly Cell[]) {
    this.registers = registers
    this.members = members
  }

  has(cell: Cell): boolean {
    return cell < firstByte ? (this.registers & (1 << cell)) !== 0 : this.members.includes(cell)
  }

  bytes(): readonly Cell[] {
    return this.members
  }
}

export const noCells = new FixedCells(0, [])

/** Briggs and Torczon's sparse set: nothing that is done to it takes longer for there being more cells. */
export class CellSet implements Cells {
  registers = 0
  /** Of the members that are not registers or flags. */
  size = 0
  private readonly members: Cell[] = []
  private readonly positions: number[]

  constructor(cellCount: number) {
    this.positions = new Array(cellCount).fill(0)
  }

  has(cell: Cell): boolean {
    if (cell < firstByte) return (this.registers & (1 << cell)) !== 0
    const position = this.positions[cell]
    return position < this.size && this.members[position] === cell
  }

  add(cell: Cell): void {
    if (cell < firstByte) this.registers |= 1 << cell
    else if (!this.has(cell)) {
      this.positions[cell] = this.size
      this.members[this.size++] = cell
    }
  }

  addAll(other: Cells): void {
    this.registers |= other.registers
    const bytes = other.bytes()
    for (let index = 0; index < bytes.length; index++) this.add(bytes[index])
  }

  delete(cell: Cell): void {
    if (cell < firstByte) this.registers &= ~(1 << cell)
    else if (this.has(cell)) {
      const last = this.members[--this.size]
      this.positions[last] = this.positions[cell]
      this.members[this.positions[cell]] = last
    }
  }

  clear(): void {
    this.registers = 0
    this.size = 0
  }

  bytes(): Cell[] {
    return this.members.slice(0, this.size)
  }

  fixed(): FixedCells {
    return new FixedCells(this.registers, this.bytes())
  }
}
