import { contains } from '../source/ranges.ts'
import { evaluate } from './image.ts'
import { addressesIn, type Machine, type Range, type Running, wordAt } from './running.ts'

const page = 0x100
const zeroPageEnd = 0x100

/** Hands out memory that the program's atoms have given up, or that the cfg leaves free and the machine has never touched. */
export class FreeMemory {
  readonly owned: Uint8Array
  /** The lowest address taken from above the heap. */
  lowestClaimed = Number.POSITIVE_INFINITY
  private readonly used = new Uint8Array(0x10000)
  /** Pages that can still be claimed, the next one last. */
  private readonly spare: number[] = []

  constructor(running: Running, machine: Machine) {
    this.owned = running.owned.slice()
    const { heap } = running.image
    const [start, end] = running.first.free.memory
    const heapTop = heap ? wordAt(machine.ram, evaluate(heap.next, addressesIn(running))) : 0
    const { ram } = machine
    const showsRam = (address: number) => {
      const before = machine.peek(address)
      ram[address] ^= 0xff
      const shows = machine.peek(address) !== before
      ram[address] ^= 0xff
      return shows
    }
    for (let address = Math.ceil(Math.max(start, heapTop) / page) * page; address + page <= end; address += page) {
      if (!machine.touchedPages[address / page] && !this.owned[address] && showsRam(address)) this.spare.push(address)
    }
    // From the top down, to stay out of the heap's way, and last where something else may be banked in.
    const isSteady = (address: number) => +!running.image.bankWindows.some((window) => contains(window, address))
    this.spare.sort((a, b) => isSteady(a) - isSteady(b) || a - b)
  }

  isUnused({ address, size }: Range): boolean {
    return !this.used.subarray(address, address + size).includes(1)
  }

  isAvailable(range: Range): boolean {
    return this.isUnused(range) && !this.owned.subarray(range.address, range.address + range.size).includes(0)
  }

  use({ address, size }: Range): void {
    this.used.fill(1, address, address + size)
  }

  /** The smallest gap that will do, so that the large ones last. */
  allocate(size: number, alignment: number, inZeroPage: boolean): number | undefined {
    for (;;) {
      let best: { address: number; room: number } | undefined
      const limit = inZeroPage ? zeroPageEnd : 0x10000
      for (let start = this.owned.indexOf(1, inZeroPage ? 0 : zeroPageEnd); start >= 0 && start < limit; ) {
        let end = start
        while (end < limit && this.owned[end] && !this.used[end]) end++
        const address = Math.ceil(start / alignment) * alignment
        if (end > start && address + size <= end && (!best || end - start < best.room))
          best = { address, room: end - start }
        start = end === start && this.used[end] ? this.used.indexOf(0, end) : this.owned.indexOf(1, end + 1)
      }
      if (best) {
        this.use({ address: best.address, size })
        return best.address
      }
      for (let pages = 0; pages < Math.ceil((size || 1) / page); pages++) {
        const claimed = inZeroPage ? undefined : this.spare.pop()
        if (claimed === undefined) {
          if (pages === 0) return undefined
          break
        }
        this.owned.fill(1, claimed, claimed + page)
        this.lowestClaimed = Math.min(this.lowestClaimed, claimed)
      }
    }
  }
}
