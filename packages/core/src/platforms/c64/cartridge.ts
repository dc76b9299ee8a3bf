import { type Cartridge, CartridgeType } from '../../formats/crt.ts'
import { Flash, flashIdentity, flashSize } from '../../machine/chips/flash.ts'
import { MachineError } from '../../machine/machine-error.ts'
import { TrackedBytes } from '../../machine/tracked-bytes.ts'

const bankSize = 0x2000
const mostBanks = 128
const flashBanks = flashSize / bankSize

interface Hardware {
  readonly name: string
  /** One set of chips answers at both $8000 and $A000. */
  readonly mirrored?: boolean
  /** It has two flash chips and a page of RAM at $DF00, and starts in Ultimax mode. */
  readonly writable?: boolean
  /** A write to $DE00-$DEFF. */
  select?(port: CartridgePort, value: number, address: number): void
}

const EasyFlashControl = { game: 1, exrom: 2, setsGame: 4 } as const

const hardwareTypes: Record<number, Hardware> = {
  [CartridgeType.normal]: { name: 'normal' },
  [CartridgeType.ocean]: {
    name: 'Ocean',
    mirrored: true,
    select(port, value) {
      port.bank = value & 0x3f
    },
  },
  [CartridgeType.magicDesk]: {
    name: 'Magic Desk',
    select(port, value) {
      port.bank = value & 0x7f
      port.exrom = (value & 0x80) === 0
    },
  },
  [CartridgeType.easyFlash]: {
    name: 'EasyFlash',
    writable: true,
    select(port, value, address) {
      if (address & 2) {
        port.exrom = (value & EasyFlashControl.exrom) !== 0
        // Left to itself, GAME follows the jumper, which is set to boot.
        port.game = (value & EasyFlashControl.game) !== 0 || !(value & EasyFlashControl.setsGame)
      } else port.bank = value & 0x3f
    },
  },
}

function hardwareOf(cartridge?: Cartridge): Hardware {
  const hardware = hardwareTypes[cartridge?.hardware ?? CartridgeType.normal]
  if (hardware) return hardware
  const known = Object.values(hardwareTypes).map(({ name }) => name)
  throw new MachineError(`cartridge type ${cartridge?.hardware} is not emulated; these are: ${known.join(', ')}`)
}

/** A power of two. */
function banksOf(cartridge?: Cartridge): number {
  const { writable } = hardwareOf(cartridge)
  const most = writable ? flashBanks : mostBanks
  const lastBank = cartridge?.chips.reduce((last, chip) => Math.max(last, chip.bank), 0) ?? 0
  if (lastBank >= most) throw new MachineError(`the cartridge has a bank ${lastBank}; the last is ${most - 1}`)
  return writable ? most : 1 << (32 - Math.clz32(lastBank))
}

/** Each bank has 8K for ROML, then 8K for ROMH. After the last comes what a flash chip shows to identify itself. */
export function romSizeOf(cartridge?: Cartridge): number {
  return (2 * banksOf(cartridge) + 1) * bankSize
}

/** The expansion port. `exrom` and `game` are true when the cartridge pulls them low. */
export class CartridgePort {
  bank = 0
  exrom: boolean
  game: boolean
  /** At $DF00. */
  readonly ram: Uint8Array | undefined
  readonly rom: TrackedBytes
  /** For ROML and ROMH, if they can be written. */
  readonly flash: readonly Flash[]
  readonly #hardware: Hardware
  readonly #banks: number

  /** Loads `cartridge` into `rom`, which has `romSizeOf(cartridge)` bytes. */
  constructor(cartridge: Cartridge | undefined, rom: Uint8Array) {
    this.#hardware = hardwareOf(cartridge)
    this.#banks = banksOf(cartridge)
    const { writable, mirrored } = this.#hardware
    this.exrom = !writable && cartridge?.exrom === 0
    this.game = writable || cartridge?.game === 0
    this.ram = writable ? new Uint8Array(0x100) : undefined
    this.rom = new TrackedBytes(rom.fill(0xff))
    this.flash = writable ? [this.#flashChip(0), this.#flashChip(bankSize)] : []
    for (let at = rom.length - bankSize; at < rom.length; at += 0x100) rom.set(flashIdentity, at)
    for (const { bank, address, bytes } of cartridge?.chips ?? []) {
      const half = address >= 0xa000 && !mirrored ? bankSize : 0
      const place = rom.subarray(bank * 2 * bankSize + half, (bank + 1) * 2 * bankSize)
      if (bytes.length > place.length) throw new MachineError(`the chip in bank ${bank} is too large for its address`)
      // A 4K chip has no thirteenth address line, so it shows twice.
      for (let at = 0; bytes.length > 0 && at < bankSize; at += writable ? bankSize : bytes.length) {
        place.set(bytes.subarray(0, Math.max(bytes.length, bankSize) - at), at)
      }
    }
  }

  /** Where the present ROML starts in `rom`. */
  get low(): number {
    return this.#startOf(0)
  }

  get high(): number {
    return this.#startOf(this.#hardware.mirrored ? 0 : 1)
  }

  get ultimax(): boolean {
    return this.game && !this.exrom
  }

  /** A write to $DE00-$DEFF, or in Ultimax mode to either ROM. */
  write(address: number, value: number): void {
    if (address >> 8 === 0xde) this.#hardware.select?.(this, value, address)
    else this.flash[address < 0xa000 ? 0 : 1]?.write(this.bank * bankSize + (address % bankSize), value)
  }

  /** Changes the ROM from outside the machine, at an address in $8000-$BFFF or $E000-$FFFF. */
  reprogram(bank: number, address: number, bytes: ArrayLike<number>): void {
    this.rom.bytes.set(bytes, this.offsetOf(bank, address))
  }

  /** Where a bank's byte is in `rom`. */
  offsetOf(bank: number, address: number): number {
    return bank * 2 * bankSize + (address % (2 * bankSize))
  }

  #startOf(half: number): number {
    return (this.flash[half]?.identifying ? 2 * this.#banks : 2 * (this.bank % this.#banks) + half) * bankSize
  }

  #flashChip(start: number): Flash {
    const place = (address: number) => start + 2 * address - (address % bankSize)
    return new Flash({
      read: (address) => this.rom.bytes[place(address)],
      write: (address, value) => this.rom.write(place(address), value),
    })
  }
}
