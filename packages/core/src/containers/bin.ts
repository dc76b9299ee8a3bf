import { readPrg } from '../formats/prg.ts'
import type { Container, LoadImage } from './container.ts'
import { furtherFilesBeside, hasLoadAddress, ownFile } from './link-files.ts'

const headerSegments = ['EXEHDR', 'LOADADDR']

function loadAddressOf(image: LoadImage): number {
  if (image.platform.basicStart !== undefined && hasLoadAddress(image)) return readPrg(ownFile(image)).loadAddress
  const first = image.layout.segments.find(
    ({ name, size, rule }) => size > 0 && rule.type !== 'zp' && !headerSegments.includes(name),
  )
  return first?.loadAddress ?? 0
}

/** The linker's output as it is. */
export const bin: Container<'bin'> = {
  name: 'bin',
  write: (image) => ({
    bytes: ownFile(image),
    loadAddress: loadAddressOf(image),
    companions: furtherFilesBeside(image),
  }),
}
