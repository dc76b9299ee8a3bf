/** Compares the structs and enums whose objects are not all known, and so cannot be converted. */
import type { LooseType } from '../../object/outline.ts'
import type { Layout } from '../layout.ts'
import type { Comparison } from './comparison.ts'

const membersOf = (type: LooseType) =>
  type.kind === 'enum' ? Object.keys(type.enumerators) : type.fields.map(({ name }) => name)

/** An outline of assembly has no routines. */
const typesOf = ({ image }: Layout, language: 'c' | 'assembly') =>
  image.outlines.flatMap(({ routines, looseTypes }) => (routines.length > 0 === (language === 'c') ? looseTypes : []))

/** Its namesakes; or, if it has no name or has lost it, those with no old name that share a member with it. */
function successorsOf(type: LooseType, olds: readonly LooseType[], news: readonly LooseType[]): LooseType[] {
  const ofKind = news.filter(({ kind }) => kind === type.kind)
  const namesakes = ofKind.filter(({ name }) => name !== '' && name === type.name)
  if (namesakes.length > 0) return namesakes
  const members = membersOf(type).filter((name) => !name.startsWith('#'))
  const isFree = ({ name }: LooseType) => name === '' || !olds.some((old) => old.name === name)
  return ofKind.filter((it) => isFree(it) && membersOf(it).some((name) => members.includes(name)))
}

function meansTheSame({ retyper, enums }: Comparison, before: LooseType, after: LooseType): boolean {
  if (before.kind !== 'enum' && after.kind !== 'enum')
    return retyper.isSame({ name: '', type: before }, { name: '', type: after })
  // Where only values were edited, it is a list of constants.
  if (membersOf(before).join() === membersOf(after).join()) return true
  return before.kind === 'enum' && after.kind === 'enum' && !enums.between(before.enumerators, after.enumerators)
}

/** The title of the first that no longer means the same by the same bytes. */
export function changedLooseType(comparison: Comparison, language: 'c' | 'assembly'): string | undefined {
  const olds = typesOf(comparison.old, language)
  const news = typesOf(comparison.fresh, language)
  const changed = olds.find((before) => {
    if (news.includes(before)) return false
    const successors = successorsOf(before, olds, news)
    return successors.length > 0 && !successors.some((after) => meansTheSame(comparison, before, after))
  })
  return changed && (changed.name ? `${changed.kind} ${changed.name}` : `an unnamed ${changed.kind}`)
}
