/** A program whose cfg puts it in a cartridge's ROM. It needs no loader. */
import { type Chip, writeCrt } from '../formats/crt.ts'
import { FormatError } from '../formats/format-error.ts'
import type { LinkResult } from '../link/link.ts'

const [romStart, lowRomEnd, romEnd] = [0x8000, 0xa000, 0xc000]
/** "CBM80", which the KERNAL looks for at $8004. */
const signature = [0xc3, 0xc2, 0xcd, 0x38, 0x30]
const magicDesk = 19

interface Rom {
  /** By memory area. */
  readonly banks: ReadonlyMap<string, number>
  /** Each from $8000. */
  readonly images: readonly Uint8Array[]
}

/** An area's bank is its `bank` attribute; without one, each area that starts at $8000 begins the next. */
export function romOf({ layout, files }: LinkResult): Rom | undefined {
  const file = layout.areas.find(({ rule }) => rule.file !== '')?.rule.file
  const areas = layout.areas.filter(({ rule }) => rule.file === file)
  if (
    areas.length === 0 ||
    areas.some(({ start, fileSize }) => fileSize > 0 && (start < romStart || start + fileSize > romEnd))
  )
    return undefined
  const [{ bytes }] = files
  const banks = new Map<string, number>()
  const images: Uint8Array[] = []
  let bank = -1
  for (const area of areas) {
    bank = area.bank ?? Math.max(0, bank + +(area.start === romStart))
    if (bank > 0x7f) throw new FormatError(`memory area ${area.name} is in bank ${bank}, and a cartridge's last is 127`)
    banks.set(area.name, bank)
    while (images.length <= bank) images.push(new Uint8Array(romEnd - romStart).fill(0xff))
    images[bank].set(
      bytes.subarray(area.fileOffset, area.fileOffset + area.fileSize),
      Math.min(romEnd, area.start) - romStart,
    )
  }
  return signature.every((byte, at) => images[0][4 + at] === byte) ? { banks, images } : undefined
}

/** One bank makes a plain 8K or 16K cartridge, and several a Magic Desk. */
export function writeRomCartridge(name: string, { images }: Rom, { layout }: LinkResult): Uint8Array {
  const isWide = layout.areas.some(
    ({ start, fileSize, rule }) => rule.file !== '' && start + fileSize > lowRomEnd && start < romEnd,
  )
  if (isWide && images.length > 1) throw new FormatError("a cartridge's banks must each lie within $8000-$9FFF")
  const size = (isWide ? romEnd : lowRomEnd) - romStart
  const chips = images.map((image, bank): Chip => ({ bank, address: romStart, bytes: image.subarray(0, size) }))
  return writeCrt({
    name: name.toUpperCase(),
    hardware: images.length > 1 ? magicDesk : 0,
    exrom: 0,
    game: +!isWide,
    chips,
  })
}
