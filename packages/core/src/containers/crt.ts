import { readPrg } from '../formats/prg.ts'
import { makeCartridge } from './cartridge-loader.ts'
import type { Container } from './container.ts'
import { ownFile } from './link-files.ts'
import { romBanksOf, romStart, writeRomCartridge } from './rom-cartridge.ts'

/** A C64's cartridge: the ROM that the cfg lays out, or else a loader that copies the program to RAM. */
export const crt: Container<'crt'> = {
  name: 'crt',
  romBanks: romBanksOf,
  write(image, context) {
    if (image.romBanks) {
      const bytes = writeRomCartridge(context, image, image.romBanks)
      return bytes && { bytes, loadAddress: romStart }
    }
    const prg = readPrg(ownFile(image))
    const bytes = makeCartridge(context, image.name, prg, image)
    return bytes && { bytes, loadAddress: prg.loadAddress }
  },
}
