/** An image in terms of the one before it, which is far less to send. */
import type { Outline, Routine } from '../object/outline.ts'
import { sameData } from '../source/same-data.ts'
import type { Image, ImageAtom } from './image.ts'

interface OutlineDifference extends Omit<Outline, 'routines'> {
  /** One that has not changed is its index in the earlier outline at the same place. */
  readonly routines: readonly (Routine | number)[]
}

export interface ImageDifference extends Omit<Image, 'atoms' | 'outlines'> {
  /** One that has not changed is its index in the earlier image. */
  readonly outlines: readonly (OutlineDifference | number)[]
  /** An atom that has at most moved is its index in the earlier image, and its address. */
  readonly atoms: readonly (ImageAtom | readonly [index: number, address: number])[]
}

function outlineDifference(base: Outline | undefined, outline: Outline): OutlineDifference {
  const indexes = new Map(base?.routines.map(({ name }, index) => [name, index]))
  const routines = outline.routines.map((routine) => {
    const index = indexes.get(routine.name) ?? -1
    return sameData(base?.routines[index], routine) ? index : routine
  })
  return { ...outline, routines }
}

function hasAtMostMoved(before: ImageAtom | undefined, after: ImageAtom): boolean {
  if (!before || before === after) return before === after
  const names = Object.keys(before) as (keyof ImageAtom)[]
  return (
    names.length === Object.keys(after).length &&
    names.every((name) => name === 'address' || before[name] === after[name] || sameData(before[name], after[name]))
  )
}

export function differenceOf(base: Image, image: Image): ImageDifference {
  const indexes = new Map(base.atoms.map(({ name }, index) => [name, index]))
  const atoms = image.atoms.map((atom) => {
    const index = indexes.get(atom.name) ?? -1
    return hasAtMostMoved(base.atoms[index], atom) ? ([index, atom.address] as const) : atom
  })
  const outlines = image.outlines.map((outline, index) =>
    sameData(base.outlines[index], outline) ? index : outlineDifference(base.outlines[index], outline),
  )
  return { ...image, atoms, outlines }
}

const movedTo = (atom: ImageAtom, address: number) => (atom.address === address ? atom : { ...atom, address })

export function applyDifference(base: Image, difference: ImageDifference): Image {
  const atoms = difference.atoms.map((atom) => ('name' in atom ? atom : movedTo(base.atoms[atom[0]], atom[1])))
  const outlines = difference.outlines.map((outline, index) => {
    if (typeof outline === 'number') return base.outlines[outline]
    const routines = outline.routines.map((it) => (typeof it === 'number' ? base.outlines[index].routines[it] : it))
    return { ...outline, routines }
  })
  return { ...difference, atoms, outlines }
}
