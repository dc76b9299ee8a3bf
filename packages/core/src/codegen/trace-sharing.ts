/** Remembers the paths of a traced function that come to share instructions, so that a debugger can tell them apart. */
import type { Code, CodeBlock, Op } from './code.ts'

/** One path's stretch of shared instructions. */
export interface Way {
  /** The instructions that may run just before it. */
  readonly after: readonly Op[]
}

/** These may leave no trace in the finished code. */
const silent = new Set(['jmp', 'arrive', 'point', 'enter', 'leave'])

export class Sharing {
  private readonly before: ReadonlyMap<CodeBlock, Pick<CodeBlock, 'ops' | 'predecessors'>>
  private readonly twins = new Map<Op, Op>()

  constructor({ blocks }: Code) {
    this.before = new Map(blocks.map((it) => [it, { ops: [...it.ops], predecessors: [...it.predecessors] }]))
  }

  readonly share = (dropped: readonly Op[], kept: readonly Op[]): void => {
    for (const [at, each] of dropped.entries()) if (this.keptFor(kept[at]) !== each) this.twins.set(each, kept[at])
  }

  /** For each instruction that is now shared, those that it stands for. It comes first itself. */
  ways(): Map<Op, { original: Op; way: Way }[]> {
    const shared = new Map([...this.twins.keys()].map((it) => [this.keptFor(it), [] as { original: Op; way: Way }[]]))
    for (const [block, { ops }] of this.before) {
      let way: Way | undefined
      for (const [at, original] of ops.entries()) {
        const uses = shared.get(this.keptFor(original))
        if (!uses) {
          way = undefined
          continue
        }
        way ??= { after: this.lastBefore(block, at, new Set()) }
        uses.splice(this.twins.has(original) ? uses.length : 0, 0, { original, way })
      }
    }
    return shared
  }

  private keptFor(each: Op): Op {
    const twin = this.twins.get(each)
    return twin ? this.keptFor(twin) : each
  }

  private lastBefore(block: CodeBlock, end: number | undefined, seen: Set<CodeBlock>): Op[] {
    const { ops = [], predecessors = [] } = this.before.get(block) ?? {}
    const last = ops.slice(0, end).findLast(({ mnemonic }) => !silent.has(mnemonic))
    if (last) return [this.keptFor(last)]
    const unseen = predecessors.filter((it) => !seen.has(it))
    for (const each of unseen) seen.add(each)
    return unseen.flatMap((it) => this.lastBefore(it, undefined, seen))
  }
}
