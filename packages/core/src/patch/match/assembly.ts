/** Works out which tokens of edited assembly are which of the old. The labels that both builds have cut it into runs. */
import { isPlace, placesIn } from '../formula.ts'
import type { ImageAtom } from '../image.ts'
import { namesData } from '../instructions.ts'
import { isInstruction, type Layout, sizeOf, type Token } from '../layout.ts'
import { pairUp, Votes } from './diff.ts'

/** A mark of an atom, by their indexes. Mark -1 is the atom's start. */
export interface Label {
  readonly atom: number
  readonly mark: number
  readonly position: number
}

class Labels {
  readonly layout: Layout
  /** For each atom: its start, and then its marks. */
  readonly byAtom: Label[][]

  constructor(layout: Layout) {
    this.layout = layout
    this.byAtom = layout.atoms.map(({ kind, marks }, atom) => {
      const start = layout.starts[atom]
      const own = marks.map(({ offset }, mark) => ({ atom, mark, position: start + offset }))
      return kind === 'assembly' ? [{ atom, mark: -1, position: start }, ...own] : []
    })
  }

  /** The labels that `keyOf` tells from all others. */
  unique(labels: readonly Label[], keyOf: (name: string, atom: ImageAtom) => string): Map<string, Label | undefined> {
    const byKey = new Map<string, Label | undefined>()
    for (const label of labels) {
      const atom = this.layout.atoms[label.atom]
      const name = atom.marks[label.mark]?.name ?? `start of ${atom.segment}`
      // These are only numbered, and an edit renumbers them.
      if (/#|LOCAL-MACRO/.test(name)) continue
      const key = keyOf(name, atom)
      byKey.set(key, byKey.has(key) ? undefined : label)
    }
    return byKey
  }

  /** Those that the fixups in a token count from. */
  namedIn(token: Token): (Label | undefined)[] {
    const places = this.layout.fixupsIn(token).flatMap(({ value }) => placesIn(value))
    return places.map(([, atom, , anchor = -1]) => (anchor < 0 ? undefined : this.byAtom[atom][anchor + 1]))
  }

  /** The tokens from each of `cuts` to the next, by the position at which they start. */
  runs(cuts: ReadonlySet<number>): Map<number, Token[]> {
    const runs = new Map<number, Token[]>()
    for (const [atom, labels] of this.byAtom.entries()) {
      let run: Token[] = []
      for (const token of labels.length > 0 ? this.layout.tokensOf(atom) : []) {
        if (cuts.has(token.start)) {
          run = []
          runs.set(token.start, run)
        }
        run.push(token)
      }
    }
    return runs
  }
}

const bytesOf = ({ bytes }: Layout, { start, end }: Token) => bytes.subarray(start, end)

export class AssemblyMatch {
  readonly labels = new Map<Label, Label>()
  pairs: [Token, Token][] = []
  private readonly old: Labels
  private readonly fresh: Labels
  private readonly taken = new Set<Label>()

  constructor(old: Layout, fresh: Layout) {
    this.old = new Labels(old)
    this.fresh = new Labels(fresh)
    this.matchLabels((name, atom) => `${atom.name} ${name}`)
    this.matchLabels((name, { file, name: own }) => `${file ?? own} ${name}`)
    this.matchLabels((name, { file, name: own }) => (file ? name : own))
    this.pairTokens()
    if (this.matchByUse()) this.pairTokens()
  }

  /** What a mark, or with -1 the start of an atom, has become. */
  newLabelOf(atom: number, mark: number): Label | undefined {
    return this.labels.get(this.old.byAtom[atom][mark + 1])
  }

  private match(from: Label, to: Label): void {
    this.labels.set(from, to)
    this.taken.add(to)
  }

  private matchLabels(keyOf: (name: string, atom: ImageAtom) => string): void {
    const gone = this.old.byAtom.flat().filter((label) => !this.labels.has(label))
    if (gone.length === 0) return
    const unmatched = this.fresh.byAtom.flat().filter((label) => !this.taken.has(label))
    const come = this.fresh.unique(unmatched, keyOf)
    for (const [key, from] of this.old.unique(gone, keyOf)) {
      const to = come.get(key)
      if (from && to) this.match(from, to)
    }
  }

  /** A label that is gone has become the new one that stands in its place. */
  private matchByUse(): boolean {
    if (this.old.byAtom.every((labels) => labels.every((label) => this.labels.has(label)))) return false
    const votes = new Votes<Label>()
    for (const [before, after] of this.pairs) {
      const olds = this.old.namedIn(before)
      const news = this.fresh.namedIn(after)
      for (const [index, from] of olds.length === news.length ? olds.entries() : []) {
        const to = news[index]
        if (from && to && !this.labels.has(from) && !this.taken.has(to)) votes.add(from, to)
      }
    }
    const winners = votes.winners()
    for (const [from, to] of winners) this.match(from, to)
    return winners.size > 0
  }

  private pairTokens(): void {
    const oldRuns = this.old.runs(new Set([...this.labels.keys()].map(({ position }) => position)))
    const newRuns = this.fresh.runs(new Set([...this.taken].map(({ position }) => position)))
    this.pairs = []
    // Of the labels at one place, the last is the one that names what follows. The others may end what came before.
    const inOrder = [...this.labels].sort(([a], [b]) => b.position - a.position || b.mark - a.mark)
    const isLast = ({ byAtom }: Labels, { atom, mark, position }: Label) =>
      byAtom[atom][mark + 2]?.position !== position
    const naming = inOrder.filter(([from, to]) => isLast(this.old, from) && isLast(this.fresh, to))
    for (const [from, to] of [...naming, ...inOrder]) {
      const before = oldRuns.get(from.position)
      const after = newRuns.get(to.position)
      if (!before || !after) continue
      oldRuns.delete(from.position)
      newRuns.delete(to.position)
      for (const pair of this.pairRun(before, after, this.isPlainAfter(from) && this.isPlainAfter(from, to)))
        this.pairs.push(pair)
    }
  }

  /** Whether what follows a label is its own, and not that of a label there which only one build has. */
  private isPlainAfter(from: Label, to?: Label): boolean {
    const { atom, mark, position } = to ?? from
    const next = (to ? this.fresh : this.old).byAtom[atom][mark + 2]
    return next?.position !== position || (to ? this.taken.has(next) : this.labels.has(next))
  }

  private pairRun(before: readonly Token[], after: readonly Token[], sharesHead: boolean): [Token, Token][] {
    const old = this.old.layout
    const fresh = this.fresh.layout
    const isAlike = (a: Token, b: Token) => a.line === b.line && (isInstruction(a) || a === before[0]) && sharesHead
    if (before.length === after.length && before.every((token, index) => isAlike(token, after[index])))
      return before.map((token, index) => [token, after[index]])
    const whole = this.asOneTable(before, after)
    if (whole) return [whole]

    const layoutOf = (isOld: boolean) => (isOld ? old : fresh)
    /** Data under a label that only one build has is another variable, unless it is plainly the same table. */
    const dataKey = (token: Token, isOld: boolean) => {
      const layout = layoutOf(isOld)
      if (token === (isOld ? before : after)[0] && sharesHead) return 'head'
      const offset = layout.offsetAt(token.start)
      const isLabelled = layout.atomAt(token.start).marks.some((mark) => mark.offset === offset)
      if (!isLabelled) return 'unlabelled'
      const bytes = bytesOf(layout, token)
      return bytes.some(Boolean) && bytes.length > 2 ? bytes.join() : token
    }
    const by = (codeKey: (token: Token, layout: Layout) => string) => (token: Token, isOld: boolean) =>
      isInstruction(token) ? codeKey(token, layoutOf(isOld)) : dataKey(token, isOld)
    return pairUp(before, after, [
      by(({ start, line }, layout) => `${layout.decode(start).mnemonic} ${line}`),
      by(({ start }, layout) => {
        const value = layout.fixupAt(start + 1)?.value ?? 0
        return `${layout.bytes[start]} ${isPlace(value) ? '' : layout.operandAt(start)}`
      }),
      by(({ start }, layout) => `${layout.bytes[start]}`),
      // A variable that moves to or from zero page changes the opcodes that name it.
      by(({ start }, layout) => `${layout.decode(start).mnemonic} ${namesData(layout.decode(start))}`),
    ])
  }

  /** Data in which labels have only been added, or only taken away. */
  private asOneTable(before: readonly Token[], after: readonly Token[]): [Token, Token] | undefined {
    if (before.length === after.length || [...before, ...after].some(isInstruction)) return undefined
    const [a, b] = [before, after].map((run) => ({ start: run[0].start, end: run[run.length - 1].end }))
    if (sizeOf(a) !== sizeOf(b) || Math.min(before.length, after.length) > 1) return undefined
    const other = bytesOf(this.fresh.layout, b)
    return bytesOf(this.old.layout, a).every((byte, at) => byte === other[at]) ? [a, b] : undefined
  }
}
