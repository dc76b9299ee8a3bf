/**
 * When each instruction last ran. It needs no debug map, so it is kept all the time, and tells afterwards what the
 * machine's state cannot: which way led into shared code, and which calls were made as jumps.
 */
import type { Registers } from '../machine/computer.ts'
import { StackTag } from '../machine/cpu/cpu.ts'
import type { Point, Way } from './debug-map.ts'

const never = -1
/** The slot of the code that nothing has called. */
export const outermostSlot = 0xff

/** Where on the stack the present routine's return address is. It tells one activation from those around it. */
export function frameSlot({ s, stackTags }: Registers): number {
  for (let slot = s + 1; slot < outermostSlot; slot++) {
    const tag = stackTags[slot]
    if ((tag === StackTag.callLow || tag === StackTag.interruptLow) && stackTags[slot + 1] === tag + 1) return slot
  }
  return outermostSlot
}

export class Trail {
  /** By slot: the cycle at which the routine was called. */
  readonly calledAt = new Float64Array(0x100)
  /** The machine stands at the start of this many inlined calls, which the user has yet to step into. */
  unentered = 0
  private readonly ranAt = new Float64Array(0x10000).fill(never)
  private readonly stackPointers = new Uint8Array(0x10000)

  note(pc: number, s: number, cycle: number): void {
    this.ranAt[pc] = cycle
    this.stackPointers[pc] = s
  }

  /** Call when the stack has grown. */
  notePush(cpu: Registers, cycle: number): void {
    const slot = frameSlot(cpu)
    const isInterrupt = cpu.stackTags[slot] === StackTag.interruptLow
    // An interrupt pushes the flags too.
    if (slot === cpu.s + (isInterrupt ? 2 : 1)) this.calledAt[slot] = cycle
  }

  clear(): void {
    this.ranAt.fill(never)
    this.calledAt.fill(0)
    this.unentered = 0
  }

  /** Those of `jumps` that the routine at `slot` has taken since it was called, the last first. */
  taken(jumps: readonly number[], slot: number): number[] {
    const { ranAt } = this
    return jumps
      .filter((it) => this.stackPointers[it] + 1 === slot && ranAt[it] >= this.calledAt[slot])
      .sort((a, b) => ranAt[b] - ranAt[a])
  }

  /** The ways by which the machine may have come to `point`, in the atom at `base`. Mostly there is just one. */
  waysTo(point: Point, base: number): readonly Point[] {
    const { ranAt } = this
    if (!point.ways) return [point]
    const cameAt = ({ after }: Way) => Math.max(never, ...after.map((offset) => ranAt[base + offset]))
    const latest = Math.max(...point.ways.map(cameAt))
    // Two ways out of one branch differ in where they join the shared code.
    const joinedAt = ({ from }: Way) => {
      if (ranAt[base + from] > latest) return ranAt[base + from]
      return from === point.offset ? Number.MAX_VALUE : Number.POSITIVE_INFINITY
    }
    const recent = point.ways.filter((way) => cameAt(way) === latest)
    if (latest === never) return recent
    const first = Math.min(...recent.map(joinedAt))
    return recent.filter((way) => joinedAt(way) === first)
  }
}
