import { type Cells, noCell } from '../cells.ts'
import type { BoardMemory } from './board.ts'

/** A cell is a place in the memory's `bytes`. */
export class MemoryCells implements Cells {
  readonly count: number
  readonly #memory: BoardMemory
  readonly #bytes: Uint8Array

  constructor(memory: BoardMemory) {
    this.#memory = memory
    this.#bytes = memory.bytes
    this.count = memory.bytes.length
  }

  forRead(address: number): number {
    const start = this.#memory.locate(address >> 8)
    return start < 0 ? noCell : start + (address & 0xff)
  }

  forWrite(address: number): number {
    const start = this.#memory.locateWrite(address >> 8)
    return start < 0 ? noCell : start + (address & 0xff)
  }

  inBank(bank: number, address: number): number {
    return this.#memory.locateInCartridge?.(bank, address) ?? noCell
  }

  get(cell: number): number {
    return this.#bytes[cell]
  }

  set(cell: number, value: number): void {
    this.#bytes[cell] = value
  }
}
