/** Tells the program's own file from the others that its cfg writes. */

import { FormatError } from '../formats/format-error.ts'
import type { LinkResult } from '../link/link.ts'
import type { OutputFile } from '../link/output.ts'
import { visibleName } from '../source/diagnostics.ts'
import type { LoadImage, WriteContext } from './container.ts'

export function ownFile({ files, name }: LoadImage): Uint8Array {
  const file = files.find((it) => it.name === name) ?? files[0]
  if (!file) throw new FormatError('the cfg writes no file')
  return file.bytes
}

/** Overlays and the like. */
export function furtherFiles(image: LoadImage): OutputFile[] {
  const own = ownFile(image)
  return image.files.filter(({ bytes }) => bytes !== own && bytes.length > 0)
}

/** A name with its folder dropped, as on a disk, so that the file cannot land outside the program's folder. */
export const nameBeside = (name: string) => name.replace(/^.*[/\\:]/s, '').replace(/^\.*$|[^ -\uffff]/g, '_')

export function furtherFilesBeside(image: LoadImage): OutputFile[] {
  return furtherFiles(image).map(({ name, bytes }) => ({ name: nameBeside(name), bytes }))
}

/** `medium` is what they go on. */
export function readExtraFiles({ files, extraFiles }: WriteContext, medium: string): OutputFile[] {
  return extraFiles.map((name) => {
    const bytes = files.read(name)
    if (!bytes) throw new FormatError(`cannot find the file ${visibleName(name)}, which should go on the ${medium}`)
    return { name, bytes }
  })
}

export function hasLoadAddress({ layout }: LinkResult): boolean {
  return layout.segments.some(({ name, size }) => name === 'LOADADDR' && size > 0)
}
