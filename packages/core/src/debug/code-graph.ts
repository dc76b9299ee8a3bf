/** The flow of a function's finished code, as it would be if no two paths shared an instruction. */
import type { Op } from '../codegen/code.ts'
import { type Line, sizeOf } from '../codegen/lines.ts'
import type { SourcePoint } from '../codegen/trace-code.ts'
import type { Way } from '../codegen/trace-sharing.ts'

export interface Placed {
  readonly offset: number
  readonly line: Line & { kind: 'instruction' }
}

/** What one operation of the back end has become. Shared code has a spot for each way through it. */
export interface Spot {
  readonly instructions: readonly Placed[]
  readonly point: SourcePoint | undefined
  readonly way?: Way
  /** As in the debug map's `Way`. */
  wayIn?: { readonly after: readonly number[]; readonly from: number }
  readonly successors: Spot[]
  readonly predecessors: Spot[]
}

interface Group {
  readonly instructions: Placed[]
  readonly point: SourcePoint | undefined
  /** The labels that it may go to. */
  readonly targets: string[]
}

type Points = ReadonlyMap<Line, SourcePoint | undefined>

const neverFallsThrough = new Set(['jmp', 'bra', 'rts', 'rti'])

/** A branch that could not reach its label has become a jump there, perhaps behind the opposite branch. */
function pointFinder(lines: readonly Line[], points: Points): (index: number) => SourcePoint | undefined {
  const operandOf = (line: Line | undefined) => (line?.kind === 'instruction' ? line.operand : undefined)
  const byOperand = new Map([...points].map(([line, point]) => [operandOf(line), point]))
  const relaxed = (index: number) => {
    const operand = operandOf(lines[index])
    return operand?.label === undefined || points.has(lines[index]) ? undefined : byOperand.get(operand)
  }
  const hops = (index: number) => operandOf(lines[index])?.label?.startsWith('.far')
  return (index) => points.get(lines[index]) ?? relaxed(hops(index) ? index + 1 : index)
}

export class CodeGraph {
  /** In the order of memory: the spots that have the same instructions. */
  readonly groups: readonly (readonly Spot[])[]
  readonly spots: readonly Spot[]
  private readonly code: Group[] = []
  private readonly labels = new Map<string, number>()

  constructor(lines: readonly Line[], points: Points) {
    this.read(lines, points)
    this.groups = this.code.map(({ instructions, point }) =>
      (point?.ways ?? [undefined]).map((use) => {
        const own = point && { ...point, ...use }
        return { instructions, point: own, way: use?.way, successors: [], predecessors: [] }
      }),
    )
    this.spots = this.groups.flat()
    this.findWaysIn()
    for (const [index, spots] of this.groups.entries()) {
      const next = this.after(index, new Set()).flatMap((it) => this.groups[it])
      for (const from of spots) {
        from.successors.push(...choices(from, next))
        for (const to of from.successors) to.predecessors.push(from)
      }
    }
  }

  private read(lines: readonly Line[], points: Points): void {
    const { code } = this
    const pointOf = pointFinder(lines, points)
    const waiting: string[] = []
    let offset = 0
    for (const [index, line] of lines.entries()) {
      if (line.kind === 'label') waiting.push(line.name)
      if (line.kind === 'instruction') {
        const point = pointOf(index)
        if (!point || point !== code.at(-1)?.point) {
          for (const name of waiting) this.labels.set(name, code.length)
          code.push({ instructions: [], point, targets: [] })
        }
        waiting.length = 0
        code[code.length - 1].instructions.push({ offset, line })
      }
      // The labels of a jump table's own rows lead nowhere.
      if (line.kind === 'address') waiting.length = 0
      const label = (line.kind === 'instruction' || line.kind === 'address') && line.operand?.label
      if (label) code.at(-1)?.targets.push(label)
      offset += sizeOf(line)
    }
  }

  /** The groups that may run next. Mere jumps are looked through. */
  private after(index: number, seen: Set<number>): number[] {
    const { instructions, targets } = this.code[index]
    const next = targets.flatMap((name) => this.labels.get(name) ?? [])
    const goesOn = !neverFallsThrough.has(instructions[instructions.length - 1].line.mnemonic)
    if (goesOn && index + 1 < this.code.length) next.push(index + 1)
    return next.flatMap((it) => {
      if (seen.has(it)) return []
      seen.add(it)
      const { point, targets } = this.code[it]
      return point?.op.mnemonic === 'jmp' && targets.length > 0 ? this.after(it, seen) : it
    })
  }

  private findWaysIn(): void {
    const offsets = new Map<Op | undefined, number>(this.code.map((it) => [it.point?.op, it.instructions[0].offset]))
    const known = new Map<Way, Spot['wayIn']>()
    for (const spot of this.spots) {
      if (!spot.way) continue
      const after = spot.way.after.flatMap((it) => offsets.get(it) ?? [])
      spot.wayIn = known.get(spot.way) ?? { after, from: spot.instructions[0].offset }
      known.set(spot.way, spot.wayIn)
    }
  }
}

/** A path keeps to its way while that lasts, and joins only those that start after it. */
function choices(from: Spot, next: readonly Spot[]): Spot[] {
  const startsWay = ({ wayIn, instructions }: Spot) => wayIn?.from === instructions[0].offset
  const onward = next.filter((to) => to.way && to.way === from.way && !startsWay(to))
  if (onward.length > 0) return onward
  const { offset } = from.instructions[0]
  const comesAfter = ({ wayIn }: Spot) => wayIn?.after.length === 0 || wayIn?.after.includes(offset)
  return next.filter((to) => !to.way || (startsWay(to) && comesAfter(to)))
}
