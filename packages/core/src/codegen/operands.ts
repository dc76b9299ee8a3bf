import type { Cell } from './cells.ts'

/** `shared` memory may change at any time but reading it does nothing; a `volatile` access is an event in itself. */
export type Access = 'plain' | 'shared' | 'volatile'

/** A number, or one byte of a symbol's address plus `value`. */
export interface ImmediateOperand {
  readonly kind: 'immediate'
  readonly value: number
  readonly symbol?: string
  readonly part?: 'low' | 'high'
}

export interface CellOperand {
  readonly kind: 'cell'
  readonly cell: Cell
}

/** `symbol + offset + index`. The index is any cell until `assignIndexes` makes it X or Y. */
export interface MemoryOperand {
  readonly kind: 'memory'
  readonly symbol?: string
  readonly offset: number
  readonly index?: Cell
  readonly access: Access
  readonly zeroPage: boolean
  /** A pointer may point here. */
  readonly exposed: boolean
}

/** `(low, high) + offset + index`. `assignIndexes` puts the sum of the last two in Y. */
export interface IndirectOperand {
  readonly kind: 'indirect'
  readonly low: Cell
  readonly high: Cell
  readonly offset: number
  readonly index?: Cell
  readonly access: Access
}

export type Byte = ImmediateOperand | CellOperand
export type Place = MemoryOperand | IndirectOperand
export type Operand = Byte | Place

const numbers = Array.from({ length: 0x100 }, (_, value): ImmediateOperand => ({ kind: 'immediate', value }))
const cells: CellOperand[] = []

export function immediate(value: number): ImmediateOperand {
  return numbers[value & 0xff]
}

export function inCell(cell: Cell): CellOperand {
  while (cells.length <= cell) cells.push({ kind: 'cell', cell: cells.length })
  return cells[cell]
}

/** A place that no pointer leads to: a routine, or a byte of a frame. */
export function atSymbol(symbol: string | undefined, offset = 0): MemoryOperand {
  return { kind: 'memory', symbol, offset, index: undefined, access: 'plain', zeroPage: false, exposed: false }
}

/** The value of an operand that is a plain number. */
export function numberOf(operand: Operand | undefined): number | undefined {
  return operand?.kind === 'immediate' && operand.symbol === undefined ? operand.value : undefined
}

export function isZero(operand: Operand | undefined): boolean {
  return numberOf(operand) === 0
}

export function cellOf(operand: Operand | undefined): Cell | undefined {
  return operand?.kind === 'cell' ? operand.cell : undefined
}

export function isPlace(operand: Operand | undefined): operand is Place {
  return operand?.kind === 'memory' || operand?.kind === 'indirect'
}

/** Whether `ldx`, `stx` and `cpx` can take it. */
export function isDirect(operand: Operand | undefined): boolean {
  return !isPlace(operand) || (operand.kind === 'memory' && operand.index === undefined)
}

export function accessOf(operand: Operand | undefined): Access {
  return isPlace(operand) ? operand.access : 'plain'
}

/** The cells that say where a place is. */
export function addressCells(operand: Operand | undefined): Cell[] {
  if (!isPlace(operand)) return []
  const pointer = operand.kind === 'indirect' ? [operand.low, operand.high] : []
  if (operand.index !== undefined) pointer.push(operand.index)
  return pointer
}

function sameBase(a: Place, b: Place): boolean {
  if (a.index !== b.index) return false
  if (a.kind === 'memory') return b.kind === 'memory' && a.symbol === b.symbol
  return b.kind === 'indirect' && a.low === b.low && a.high === b.high
}

export function sameOperand(a: Operand | undefined, b: Operand | undefined): boolean {
  if (!a || !b) return false
  if (a === b) return true
  if (a.kind === 'cell') return b.kind === 'cell' && a.cell === b.cell
  if (a.kind === 'immediate')
    return b.kind === 'immediate' && a.value === b.value && a.symbol === b.symbol && a.part === b.part
  return isPlace(b) && sameBase(a, b) && a.offset === b.offset
}

/** The cells that address the two must not change between the accesses. */
export function mayAlias(a: Place, b: Place): boolean {
  if (sameBase(a, b)) return a.offset === b.offset
  if (a.kind === 'memory' && b.kind === 'memory' && a.symbol === b.symbol) return true
  return (a.kind === 'indirect' || a.exposed) && (b.kind === 'indirect' || b.exposed)
}

export function renameOperand(operand: Operand, rename: (cell: Cell) => Cell): Operand {
  if (operand.kind === 'immediate') return operand
  if (operand.kind === 'cell') return rename(operand.cell) === operand.cell ? operand : inCell(rename(operand.cell))
  if (addressCells(operand).every((cell) => rename(cell) === cell)) return operand
  const index = operand.index === undefined ? undefined : rename(operand.index)
  return operand.kind === 'memory'
    ? { ...operand, index }
    : { ...operand, index, low: rename(operand.low), high: rename(operand.high) }
}
