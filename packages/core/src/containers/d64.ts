import { type DiskFile, writeD64 } from '../formats/d64.ts'
import { readPrg } from '../formats/prg.ts'
import type { OutputFile } from '../link/output.ts'
import type { Target } from '../platforms/platform.ts'
import { extensionOf, stemOf } from '../project/paths.ts'
import { baseNameOf } from '../source/files.ts'
import type { Container } from './container.ts'
import { furtherFiles, ownFile, readExtraFiles } from './link-files.ts'

const longestName = 16

/** In the letters that are typed without shift, which is also what a lower-case C string becomes. */
function diskName({ charmap }: Target, name: string): Uint8Array {
  const codeOf = (character: string) => charmap[(/[ -~]/.test(character) ? character : '-').charCodeAt(0)]
  return Uint8Array.from(name.toLowerCase(), codeOf)
}

/** The extensions .prg, .seq and .usr give the file's type and are dropped. Any other file is a PRG under its whole name. */
function diskFile(target: Target, { name, bytes }: OutputFile): DiskFile {
  const type = (['prg', 'seq', 'usr'] as const).find((it) => it === extensionOf(name))
  return { name: diskName(target, type ? stemOf(name) : baseNameOf(name)), type: type ?? 'prg', bytes }
}

export const d64: Container<'d64'> = {
  name: 'd64',
  write(image, context) {
    const bytes = ownFile(image)
    const { loadAddress } = readPrg(bytes)
    const name = diskName(image.platform, image.name).slice(0, longestName)
    const others = [...furtherFiles(image), ...readExtraFiles(context, 'disk')]
    const files: DiskFile[] = [{ name, type: 'prg', bytes }, ...others.map((it) => diskFile(image.platform, it))]
    return { bytes: writeD64({ name, files }), loadAddress }
  },
}
