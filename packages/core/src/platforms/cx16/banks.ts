import { SharedState } from '../../machine/state.ts'

export const windowStart = 0xa000
export const bankSize = 0x2000

interface Saved {
  readonly selected: number
  readonly banks: readonly (Uint8Array | undefined)[]
}

/**
 * The banked RAM. The selected bank is kept in the window itself, so that the first 64 KB are what the CPU sees.
 * Snapshots share each bank that has not been selected between them.
 */
export class Banks extends SharedState<Saved> {
  readonly count: number
  selected = 0
  readonly #window: Uint8Array
  /** Nothing for a bank of zeros. */
  #banks: (Uint8Array | undefined)[] = []
  /** The banks that no snapshot holds. */
  readonly #own = new Set<number>()

  constructor(ram: Uint8Array, count: number) {
    super()
    this.count = count
    this.#window = ram.subarray(windowStart, windowStart + bankSize)
  }

  select(bank: number): void {
    if (bank === this.selected) return
    if (this.selected < this.count) this.#stored(this.selected).set(this.#window)
    this.selected = bank
    const bytes = this.#banks[bank]
    if (bytes) this.#window.set(bytes)
    else this.#window.fill(bank < this.count ? 0 : 0xff)
  }

  /** To read or write, until the next selection or snapshot. A bank past the end keeps nothing. */
  bytesOf(bank: number): Uint8Array {
    if (bank >= this.count) return new Uint8Array(bankSize).fill(0xff)
    return bank === this.selected ? this.#window : this.#stored(bank)
  }

  save(): Saved {
    this.#own.clear()
    return { selected: this.selected, banks: [...this.#banks] }
  }

  load({ selected, banks }: Saved): void {
    this.#own.clear()
    this.selected = selected
    this.#banks = [...banks]
  }

  #stored(bank: number): Uint8Array {
    if (!this.#own.has(bank)) this.#banks[bank] = this.#banks[bank]?.slice() ?? new Uint8Array(bankSize)
    this.#own.add(bank)
    return this.#banks[bank] as Uint8Array
  }
}
