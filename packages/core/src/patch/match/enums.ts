/** Finds the variables that hold enumerators, even as plain `char`s, and how an edit has renumbered those. */
import type { Enumerators } from '../../object/data-type.ts'
import type { EnumUse, Outline } from '../../object/outline.ts'
import type { Names } from './names.ts'

/** By old value: its enumerator, and that one's new value unless it is gone. */
export type Renumbering = ReadonlyMap<number, { readonly name: string; readonly value?: number }>

type Uses = Record<EnumUse['role'], Map<string, Enumerators>>

function usesIn(outlines: readonly Outline[]): Uses {
  const uses: Uses = { value: new Map(), index: new Map() }
  for (const { name, role, enumerators } of outlines.flatMap(({ enumUses }) => enumUses))
    uses[role].set(name, enumerators)
  if (uses.value.size === 0) return uses
  // What is given a holder's value holds the same, and so does what a holder is given.
  const copies = outlines.flatMap((outline) => outline.copies)
  for (let count = 0; count !== uses.value.size; ) {
    count = uses.value.size
    for (const pair of copies) {
      const enumerators = uses.value.get(pair[0]) ?? uses.value.get(pair[1])
      for (const name of pair) if (enumerators && !uses.value.has(name)) uses.value.set(name, enumerators)
    }
  }
  for (const [array, index] of outlines.flatMap(({ indexes }) => indexes)) {
    const enumerators = uses.value.get(index)
    if (enumerators && !uses.index.has(array)) uses.index.set(array, enumerators)
  }
  return uses
}

export class Enums {
  private readonly names: Names
  private readonly old: Uses
  private readonly fresh: Uses
  private readonly known = new WeakMap<Enumerators, WeakMap<Enumerators, Renumbering | undefined>>()

  constructor(old: readonly Outline[], fresh: readonly Outline[], names: Names) {
    this.names = names
    this.old = usesIn(old)
    this.fresh = usesIn(fresh)
  }

  /** For a variable or field, given what its types declare. Nothing if no number changes. */
  holding(oldName: string, newName: string, before?: Enumerators, after?: Enumerators): Renumbering | undefined {
    return this.between(before ?? this.old.value.get(oldName), after ?? this.fresh.value.get(newName))
  }

  /** For the elements of an array that enumerators index. */
  indexing(oldName: string, newName: string): Renumbering | undefined {
    return this.between(this.old.index.get(oldName), this.fresh.index.get(newName))
  }

  between(before?: Enumerators, after?: Enumerators): Renumbering | undefined {
    if (!before || !after) return undefined
    const known = this.known.get(before) ?? new WeakMap<Enumerators, Renumbering | undefined>()
    this.known.set(before, known)
    if (!known.has(after)) known.set(after, this.renumber(before, after))
    return known.get(after)
  }

  private renumber(before: Enumerators, after: Enumerators): Renumbering | undefined {
    const values = new Map(Object.entries(after))
    const come = new Map([...values].filter(([name]) => !Object.hasOwn(before, name)).map(([name, at]) => [at, name]))
    const renumbering = new Map<number, { name: string; value?: number }>()
    for (const [name, old] of Object.entries(before)) {
      const renamed = this.names.newNameOf(`#${name}`)?.slice(1) ?? come.get(old)
      const value = values.get(name) ?? values.get(renamed ?? '')
      if (renumbering.get(old)?.value === undefined) renumbering.set(old, { name, value })
    }
    return [...renumbering].every(([old, { value }]) => value === old) ? undefined : renumbering
  }
}
