/** Works out what each name of compiled code has become: it may be renamed, in another file, or of other linkage. */
import type { Outline, Routine, Step } from '../../object/outline.ts'
import { placesIn } from '../formula.ts'
import { isData } from '../image.ts'
import type { Layout } from '../layout.ts'
import { common, Votes } from './diff.ts'

/** An outline that an edit has not touched is the same object in both builds, and a new layout is the next old one. */
const counted = new WeakMap<Outline | Layout, ReadonlyMap<string, number>>()

function countIn(owner: Outline | Layout, count: (add: (name: string, times: number) => void) => void) {
  const known = counted.get(owner)
  if (known) return known
  const counts = new Map<string, number>()
  count((name, times) => counts.set(name, (counts.get(name) ?? 0) + times))
  counted.set(owner, counts)
  return counts
}

function mentionsInOutline(outline: Outline): ReadonlyMap<string, number> {
  return countIn(outline, (add) => {
    for (const { name, steps } of outline.routines) {
      add(name, 0)
      for (const { names } of steps) for (const it of names) add(it, 1)
    }
  })
}

/** How often each name is mentioned. Those that are only defined are there too. */
function mentionsIn(layout: Layout): ReadonlyMap<string, number> {
  return countIn(layout, (add) => {
    for (const { name, kind } of layout.atoms) if (kind !== 'assembly') add(name, 0)
    for (const outline of layout.image.outlines)
      mentionsInOutline(outline).forEach((times, name) => void add(name, times))
  })
}

/** Locals of one name in one function are numbered, so an edit may give one another's name. */
function numberedLocals(...layouts: Layout[]): Set<string> {
  const locals = layouts.flatMap(({ atoms }) => atoms.filter(({ local }) => local))
  const key = ({ local, title }: (typeof locals)[number]) => `${local?.owner} ${title}`
  const numbered = new Set(locals.filter(({ name, title }) => !name.endsWith(`.${title}`)).map(key))
  return new Set(locals.filter((it) => numbered.has(key(it))).map(({ name }) => name))
}

export class Names {
  private readonly old: Layout
  private readonly fresh: Layout
  private readonly oldMentions: ReadonlyMap<string, number>
  private readonly newMentions: ReadonlyMap<string, number>
  private readonly unsure: Set<string>
  private readonly renamed = new Map<string, string>()
  private readonly formerly = new Map<string, string>()

  constructor(old: Layout, fresh: Layout) {
    this.old = old
    this.fresh = fresh
    this.oldMentions = mentionsIn(old)
    this.newMentions = mentionsIn(fresh)
    this.unsure = numberedLocals(old, fresh)
    if (![...this.oldMentions.keys()].some((name) => this.isGone(name))) return
    this.matchAlike(({ title }) => title)
    this.matchAlike(({ steps }) => steps?.map(({ shape }) => shape).join())
    // A routine that is found by its callers has locals and callees of its own to find.
    for (let found = true; found; ) found = this.matchByUse()
    this.matchByReference()
  }

  get hasRenamed(): boolean {
    return this.renamed.size > 0
  }

  /** Nothing if it is gone. */
  newNameOf(name: string): string | undefined {
    const renamed = this.renamed.get(name)
    return renamed ?? (this.newMentions.has(name) && !this.formerly.has(name) ? name : undefined)
  }

  /** Nothing if it is new. */
  oldNameOf(name: string): string | undefined {
    const former = this.formerly.get(name)
    return former ?? (this.oldMentions.has(name) && !this.renamed.has(name) ? name : undefined)
  }

  /** Whether statements use both an old name and a new one, and yet do not show them to be the same. */
  areApart(from: string, to: string): boolean {
    return this.oldMentions.has(from) && this.newMentions.has(to) && this.newNameOf(from) !== to
  }

  /** Equal for an old step and a new one that say the same. */
  keyOf({ shape, names }: Step, isOld: boolean): string {
    return `${shape} ${isOld ? names.map((name) => this.renamed.get(name) ?? name) : names}`
  }

  newRoutineOf({ name }: Routine): Routine | undefined {
    return this.fresh.routines.get(this.newNameOf(name) ?? '')
  }

  oldRoutineOf({ name }: Routine): Routine | undefined {
    return this.old.routines.get(this.oldNameOf(name) ?? '')
  }

  private isGone(name: string): boolean {
    return !this.renamed.has(name) && (!this.newMentions.has(name) || this.unsure.has(name))
  }

  private isNew(name: string): boolean {
    return !this.formerly.has(name) && (!this.oldMentions.has(name) || this.unsure.has(name))
  }

  private match(from: string, to: string): void {
    this.renamed.set(from, to)
    this.formerly.set(to, from)
  }

  /** Pairs a routine or a variable that is gone with the only new one that has its key. */
  private matchAlike(keyOf: (it: { title: string; steps?: readonly Step[] }) => string | undefined): void {
    const groups = ({ atoms, routines }: Layout, isFree: (name: string) => boolean) => {
      const variables = atoms.filter((atom) => isData(atom) && !atom.local && atom.title !== 'string')
      const byKey = new Map<string, string[]>()
      for (const it of [...routines.values(), ...variables].filter(({ name }) => isFree(name))) {
        const key = keyOf(it) && `${'steps' in it} ${keyOf(it)}`
        if (key) byKey.set(key, [...(byKey.get(key) ?? []), it.name])
      }
      return byKey
    }
    const come = groups(this.fresh, (name) => this.isNew(name))
    for (const [key, gone] of groups(this.old, (name) => this.isGone(name))) {
      const names = come.get(key)
      if (gone.length === 1 && names?.length === 1) this.match(gone[0], names[0])
    }
  }

  /** A name has become the one that stands in its place in statements that are otherwise the same. */
  private matchByUse(): boolean {
    const votes = new Votes<string>()
    for (const before of this.old.routines.values()) {
      const after = this.newRoutineOf(before)
      if (!after || !before.steps.some(({ names }) => names.some((name) => this.isGone(name)))) continue
      const oldKeys = before.steps.map(({ shape, names }) => {
        return `${shape} ${names.map((name) => (this.isGone(name) ? '?' : this.newNameOf(name)))}`
      })
      const newKeys = after.steps.map(
        ({ shape, names }) => `${shape} ${names.map((it) => (this.isNew(it) ? '?' : it))}`,
      )
      for (const [from, to] of common(oldKeys, newKeys)) {
        for (const [index, name] of before.steps[from].names.entries())
          if (this.isGone(name)) votes.add(name, after.steps[to].names[index])
      }
    }
    const isEnough = (from: string, to: string, count: number) =>
      2 * count >= Math.min(this.oldMentions.get(from) ?? 0, this.newMentions.get(to) ?? 0)
    const winners = votes.winners(isEnough)
    for (const [from, to] of winners) this.match(from, to)
    return winners.size > 0
  }

  /** A constant or function that is gone is the one that has come in its place, where that is plain. */
  private matchByReference(): void {
    const { old, fresh } = this
    const targets = (layout: Layout, index: number, isWanted: (name: string) => boolean, kind: string) => {
      const atoms = layout.atoms[index].fixups.flatMap(({ value }) => placesIn(value).map(([, at]) => layout.atoms[at]))
      return [...new Set(atoms.filter((it) => it?.kind === kind && isWanted(it.name)).map(({ name }) => name))]
    }
    if (!old.atoms.some(({ kind, name }) => (kind === 'constant' || kind === 'function') && this.isGone(name))) return
    for (const [from, atom] of old.atoms.entries()) {
      const to = atom.kind === 'assembly' ? undefined : fresh.indexOf(this.newNameOf(atom.name) ?? '')
      if (to === undefined) continue
      for (const kind of isData(atom) ? ['constant', 'function'] : ['constant']) {
        const gone = targets(old, from, (name) => this.isGone(name), kind)
        const come = gone.length === 0 ? [] : targets(fresh, to, (name) => this.isNew(name), kind)
        if (gone.length === come.length) for (const [at, name] of gone.entries()) this.match(name, come[at])
      }
    }
  }
}
