import { FormatError } from '../formats/format-error.ts'
import { readPrg } from '../formats/prg.ts'
import { baseNameOf } from '../source/files.ts'
import type { Container, LoadImage } from './container.ts'
import { furtherFiles, furtherFilesBeside, ownFile, readExtraFiles } from './link-files.ts'

const loadAddressSize = 2

function prgOf(image: LoadImage) {
  const bytes = ownFile(image)
  return { bytes, loadAddress: readPrg(bytes).loadAddress }
}

export const prg: Container<'prg'> = {
  name: 'prg',
  write: (image) => ({ ...prgOf(image), companions: furtherFilesBeside(image) }),
}

/** For a computer whose files lie loose on a memory card, where a name's case does not count. */
export const prgOnCard: Container<'prg'> = {
  name: 'prg',
  write(image, context) {
    const written = furtherFiles(image).filter(({ bytes }) => bytes.length > loadAddressSize)
    const all = [...written, ...readExtraFiles(context, 'card')]
    const companions = all.map(({ name, bytes }) => ({ name: baseNameOf(name), bytes }))
    const taken = new Set<string>()
    for (const { name } of companions) {
      if (taken.has(name.toUpperCase())) throw new FormatError(`two files would be called ${name} on the card`)
      taken.add(name.toUpperCase())
    }
    return { ...prgOf(image), companions, bringsCompanions: true }
  },
}
