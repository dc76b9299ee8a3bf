/** A GEOS application, as a Convert file or on a disk of its own. */
import { Entry, type GeosFile, isCvt, loadAddressOf, readCvt } from '../formats/cvt.ts'
import { addFile } from '../formats/disk-directory.ts'
import { FormatError } from '../formats/format-error.ts'
import { addGeosFile, blocksOf, diskWith } from '../formats/geos-disk.ts'
import { baseNameOf } from '../source/files.ts'
import type { Container, LoadImage } from './container.ts'
import { ownFile, readExtraFiles } from './link-files.ts'

function applicationOf(image: LoadImage): GeosFile {
  const linked = ownFile(image)
  if (!isCvt(linked)) throw new FormatError(image.platform.neededSegment?.advice ?? 'this is no GEOS application')
  return readCvt(linked)
}

export const cvt: Container<'cvt'> = {
  name: 'cvt',
  write(image) {
    const application = applicationOf(image)
    // The resource compiler cannot know the number of blocks, which cbmconvert checks.
    const blocks = blocksOf(application)
    const bytes = ownFile(image).slice()
    bytes.set([blocks & 0xff, blocks >> 8], Entry.blocks)
    return { bytes, loadAddress: loadAddressOf(application) }
  },
}

/** A further Convert file is unpacked. Any other goes on the disk as a sequential file, under its own name. */
export const geosDisk: Container<'d64'> = {
  name: 'd64',
  write(image, context) {
    const application = applicationOf(image)
    const disk = diskWith(application)
    for (const { name, bytes } of readExtraFiles(context, 'disk')) {
      if (isCvt(bytes)) addGeosFile(disk, readCvt(bytes))
      else addFile(disk, new TextEncoder().encode(baseNameOf(name).replace(/[^ -~]/gu, '-')), 'seq', bytes)
    }
    return { bytes: disk.image, loadAddress: loadAddressOf(application) }
  },
}
