import type { Cartridge } from '../../formats/crt.ts'
import { MachineError } from '../machine-error.ts'

export const bankSize = 0x2000
const mostBanks = 128

interface Hardware {
  readonly name: string
  /** One set of chips answers at both $8000 and $A000. */
  readonly mirrored?: boolean
  /** A write to $DE00-$DEFF. */
  select?(port: CartridgePort, value: number): void
}

/** By the CRT format's hardware number. */
const hardwareTypes: Record<number, Hardware> = {
  0: { name: 'normal' },
  5: {
    name: 'Ocean',
    mirrored: true,
    select(port, value) {
      port.bank = value & 0x3f
    },
  },
  19: {
    name: 'Magic Desk',
    select(port, value) {
      port.bank = value & 0x7f
      port.exrom = (value & 0x80) === 0
    },
  },
}

/** The expansion port. `exrom` and `game` are true when the cartridge pulls them low. */
export class CartridgePort {
  bank = 0
  exrom: boolean
  game: boolean
  readonly #hardware: Hardware
  readonly #bankMask: number
  readonly #rom: Uint8Array

  constructor(cartridge?: Cartridge) {
    this.#hardware = hardwareTypes[cartridge?.hardware ?? 0]
    if (!this.#hardware) {
      const known = Object.values(hardwareTypes).map(({ name }) => name)
      throw new MachineError(`cartridge type ${cartridge?.hardware} is not emulated; these are: ${known.join(', ')}`)
    }
    this.exrom = cartridge?.exrom === 0
    this.game = cartridge?.game === 0
    const chips = cartridge?.chips ?? []
    const lastBank = chips.reduce((last, chip) => Math.max(last, chip.bank), 0)
    if (lastBank >= mostBanks)
      throw new MachineError(`the cartridge has a bank ${lastBank}; the last is ${mostBanks - 1}`)
    this.#bankMask = (1 << (32 - Math.clz32(lastBank))) - 1
    this.#rom = new Uint8Array((this.#bankMask + 1) * 2 * bankSize).fill(0xff)
    for (const { bank, address, bytes } of chips) {
      const half = address >= 0xa000 && !this.#hardware.mirrored ? bankSize : 0
      const place = this.#rom.subarray(bank * 2 * bankSize + half, (bank + 1) * 2 * bankSize)
      if (bytes.length > place.length) throw new MachineError(`the chip in bank ${bank} is too large for its address`)
      // A 4K chip has no thirteenth address line, so it shows twice.
      for (let at = 0; bytes.length > 0 && at < bankSize; at += bytes.length) {
        place.set(bytes.subarray(0, Math.max(bytes.length, bankSize) - at), at)
      }
    }
  }

  /** Every bank: 8K for ROML, then 8K for ROMH. */
  get rom(): Uint8Array {
    return this.#rom
  }

  /** Where the present ROML starts in `rom`. */
  get low(): number {
    return (this.bank & this.#bankMask) * 2 * bankSize
  }

  get high(): number {
    return this.low + (this.#hardware.mirrored ? 0 : bankSize)
  }

  get ultimax(): boolean {
    return this.game && !this.exrom
  }

  write(value: number): void {
    this.#hardware.select?.(this, value)
  }
}
