/** An image in terms of the one before it, which is far less to send. */
import { sameData } from '../source/same-data.ts'
import type { Image, ImageAtom } from './image.ts'

export interface ImageDifference extends Omit<Image, 'atoms'> {
  /** An atom that has at most moved is its index in the earlier image, and its address. */
  readonly atoms: readonly (ImageAtom | readonly [index: number, address: number])[]
}

export function differenceOf(base: Image, image: Image): ImageDifference {
  const indexes = new Map(base.atoms.map(({ name }, index) => [name, index]))
  const atoms = image.atoms.map((atom) => {
    const index = indexes.get(atom.name) ?? -1
    return sameData(
      base.atoms[index]?.address === atom.address ? base.atoms[index] : { ...base.atoms[index], address: atom.address },
      atom,
    )
      ? ([index, atom.address] as const)
      : atom
  })
  return { ...image, atoms }
}

export function applyDifference(base: Image, difference: ImageDifference): Image {
  const atoms = difference.atoms.map((atom) => ('name' in atom ? atom : { ...base.atoms[atom[0]], address: atom[1] }))
  return { ...difference, atoms }
}
