/** A program whose cfg puts it in a cartridge's ROM. It needs no loader. */

import { type Cartridge, CartridgeType, type Chip, writeCrt } from '../formats/crt.ts'
import { FormatError } from '../formats/format-error.ts'
import type { LinkResult } from '../link/link.ts'
import { hex } from '../object/operators.ts'
import type { BuildContext } from '../project/loaders.ts'
import { linkLoader } from './cartridge-loader.ts'
import type { LoadImage } from './container.ts'

export const romStart = 0x8000
const lowRomEnd = 0xa000
const romEnd = 0xc000
const lastBank = 0x7f
/** Where the high ROM shows in Ultimax mode, in which an EasyFlash starts. */
const ultimaxRom = 0xe000
const chipSize = lowRomEnd - romStart
const imageSize = romEnd - romStart
const resetVector = 0xfffc % imageSize
const erased = 0xff
/** "CBM80", which the KERNAL looks for at $8004. */
const signature = [0xc3, 0xc2, 0xcd, 0x38, 0x30]
/** A cfg or a source exports this to choose the hardware, by its number in the CRT format. */
const typeSymbol = '__CARTRIDGE_TYPE__'

interface Rom {
  /** By memory area. */
  readonly banks: ReadonlyMap<string, number>
  /** Each from $8000. */
  readonly images: readonly Uint8Array[]
}

interface Board {
  readonly name: string
  readonly mostBanks: number
  /** Whether it has the ROM at $A000 too. */
  readonly wide: boolean
  fill(images: readonly Uint8Array[], isWide: boolean): Pick<Cartridge, 'exrom' | 'game' | 'chips'>
}

const blankImage = () => new Uint8Array(imageSize).fill(erased)

function chipsOf(images: readonly Uint8Array[], address: number, size = chipSize): Chip[] {
  const start = address - romStart
  return images.map((image, bank) => ({ bank, address, bytes: image.subarray(start, start + size) }))
}

const boards: Record<number, Board> = {
  [CartridgeType.normal]: {
    name: 'normal',
    mostBanks: 1,
    wide: true,
    fill: (images, isWide) => ({
      exrom: 0,
      game: +!isWide,
      chips: chipsOf(images, romStart, isWide ? imageSize : chipSize),
    }),
  },
  [CartridgeType.ocean]: {
    name: 'Ocean',
    mostBanks: 64,
    wide: false,
    // Those with every bank at $8000 were made with 32, 128 and 512 KB. All but the largest hold GAME low.
    fill(images) {
      const length = [4, 16].find((count) => images.length <= count) ?? 64
      const all = Array.from({ length }, (_, bank) => images[bank] ?? blankImage())
      return { exrom: 0, game: +(length === 64), chips: chipsOf(all, romStart) }
    },
  },
  [CartridgeType.magicDesk]: {
    name: 'Magic Desk',
    mostBanks: 128,
    wide: false,
    fill: (images) => ({ exrom: 0, game: 1, chips: chipsOf(images, romStart) }),
  },
  [CartridgeType.easyFlash]: {
    name: 'EasyFlash',
    mostBanks: 64,
    wide: true,
    fill(images) {
      const chips = [...chipsOf(images, romStart), ...chipsOf(images, lowRomEnd)].sort((a, b) => a.bank - b.bank)
      return { exrom: 1, game: 0, chips: chips.filter(({ bytes }) => bytes.some((byte) => byte !== erased)) }
    },
  },
}

const hasSignature = (image: Uint8Array) => signature.every((byte, at) => image[4 + at] === byte)

/** One image for each bank, up to the last that is used. */
function imagesOf({ layout, files }: LinkResult, banks: Rom['banks']): Uint8Array[] {
  const bytes = files[0]?.bytes ?? new Uint8Array()
  const images = [blankImage()]
  for (const { name, start, fileOffset, fileSize } of layout.areas) {
    const bank = banks.get(name)
    if (bank === undefined || bank > lastBank) continue
    while (images.length <= bank) images.push(blankImage())
    images[bank].set(bytes.subarray(fileOffset, fileOffset + fileSize), start % imageSize)
  }
  return images
}

/** An area's bank is its `bank` attribute; without one, each area that starts at $8000 begins the next. */
export function romBanksOf(link: LinkResult): Rom['banks'] | undefined {
  const type = link.symbols.get(typeSymbol)?.value
  const file = link.layout.areas.find(({ rule }) => rule.file !== '')?.rule.file
  const areas = link.layout.areas.filter(({ rule }) => rule.file === file)
  const isRom = (start: number, end: number) =>
    (start >= romStart && end <= romEnd) || (type === CartridgeType.easyFlash && start >= ultimaxRom && end <= 0x10000)
  if (areas.length === 0 || areas.some(({ start, fileSize }) => fileSize > 0 && !isRom(start, start + fileSize)))
    return undefined
  const banks = new Map<string, number>()
  let bank = -1
  for (const area of areas) {
    bank = area.bank ?? Math.max(0, area.start === romStart ? bank + 1 : bank)
    banks.set(area.name, bank)
  }
  return type !== undefined || hasSignature(imagesOf(link, banks)[0]) ? banks : undefined
}

/** Whether a segment has a byte in bank 0 within these offsets. */
function occupies({ layout }: LinkResult, { banks }: Rom, from: number, to: number): boolean {
  return layout.segments.some(({ rule, loadAddress, size }) => {
    const start = loadAddress % imageSize
    return banks.get(rule.load) === 0 && size > 0 && start < to && from < start + size
  })
}

/** An EasyFlash starts from its own reset vector. For a program that has none, this hands over to the KERNAL. */
function withBootCode(context: BuildContext, rom: Rom, result: LinkResult): readonly Uint8Array[] | undefined {
  const boot = linkLoader(context, 'c64-easyflash', {})
  if (!boot) return undefined
  const start = imageSize - boot.length
  if (occupies(result, rom, start, imageSize)) {
    throw new FormatError(`an EasyFlash needs bank 0 free from $${hex(romStart + start)}, or a reset vector at $FFFC`)
  }
  const first = rom.images[0].slice()
  first.set(boot, start)
  return rom.images.with(0, first)
}

/** The hardware is what `typeSymbol` says. Without it, one bank makes a plain 8K or 16K cartridge, and several a Magic Desk. */
export function writeRomCartridge(context: BuildContext, result: LoadImage, banks: Rom['banks']) {
  for (const [area, bank] of banks) {
    if (bank > lastBank)
      throw new FormatError(`memory area ${area} is in bank ${bank}, and a cartridge's last is ${lastBank}`)
  }
  const rom = { banks, images: imagesOf(result, banks) }
  const hardware =
    result.symbols.get(typeSymbol)?.value ?? (rom.images.length > 1 ? CartridgeType.magicDesk : CartridgeType.normal)
  const board = boards[hardware]
  if (!board) {
    const known = Object.entries(boards).map(([number, { name }]) => `${number} (${name})`)
    throw new FormatError(`${typeSymbol} is ${hardware}, but must be one of ${known.join(', ')}`)
  }
  const isWide = result.layout.areas.some(
    ({ start, fileSize, name }) => rom.banks.has(name) && fileSize > 0 && start + fileSize > lowRomEnd,
  )
  if (isWide && !board.wide) {
    const advice = `for 16K banks, export ${typeSymbol} = ${CartridgeType.easyFlash} (EasyFlash)`
    throw new FormatError(`a cartridge's banks must each lie within $8000-$9FFF; ${advice}`)
  }
  if (rom.images.length > board.mostBanks) {
    const last = `the last of a cartridge of type ${hardware} (${board.name}) is ${board.mostBanks - 1}`
    throw new FormatError(`the cfg has a bank ${rom.images.length - 1}, but ${last}`)
  }
  const isFlash = hardware === CartridgeType.easyFlash
  const startsItself = isFlash && occupies(result, rom, resetVector, resetVector + 2)
  if (!startsItself && !hasSignature(rom.images[0])) {
    const header = '.addr start, nmi, then .byte $C3, $C2, $CD, $38, $30'
    throw new FormatError(`the KERNAL starts a cartridge only if bank 0 begins with its header: ${header}`)
  }
  const images = isFlash && !startsItself ? withBootCode(context, rom, result) : rom.images
  return images && writeCrt({ name: result.name.toUpperCase(), hardware, ...board.fill(images, isWide) })
}
