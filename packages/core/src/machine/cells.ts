/** What a chip's register, or an address at which nothing answers, has in place of a cell. */
export const noCell = -1

/** All of a computer's memory as one row of bytes, whatever is banked in. The first 64 KB are its `ram`. */
export interface Cells {
  readonly count: number
  /** The cell that the CPU would now read at an address. */
  forRead(address: number): number
  forWrite(address: number): number
  /** The cell at an address when a bank, of RAM or of a cartridge, is selected. */
  inBank(bank: number, address: number): number
  get(cell: number): number
  /** Changes ROM too. */
  set(cell: number, value: number): void
}
