import type { Cells } from '../../machine/cells.ts'
import type { Computer } from '../../machine/computer.ts'
import type { Cpu } from '../../machine/cpu/cpu.ts'
import { Touch } from '../../machine/touch.ts'
import { evaluate, type Formula, halfOf, isConstant, placesIn } from '../formula.ts'
import { type Layout, nowhere } from '../layout.ts'
import type { Comparison } from '../match/comparison.ts'
import type { Residence } from '../residence.ts'
import type { Shadow } from '../track/shadow.ts'
import type { Tracker } from '../track/tracker.ts'

/** A machine, standing between two instructions, and the edit that is to be made to it. */
export interface Situation {
  readonly machine: Computer
  readonly cpu: Cpu
  readonly cells: Cells
  readonly tracker: Tracker
  readonly shadow: Shadow
  readonly residence: Residence
  readonly comparison: Comparison
  readonly old: Layout
  readonly fresh: Layout
}

/** Whether one of the shadow's times lies within the last `frames`. */
export function isRecent({ cpu, machine }: Situation, cycle: number, frames: number): boolean {
  return cycle > 0 && cpu.cycle - cycle < frames * machine.cyclesPerFrame
}

/** The latest of the times of some positions of the running build, or 0. */
export function latest({ old }: Situation, times: Float64Array, start: number, end: number): number {
  let time = 0
  for (let cell = old.cellAt(start), count = end - start; count > 0; count--) time = Math.max(time, times[cell++] ?? 0)
  return time
}

/** Whether the program has changed a byte of a resident atom. Loading the atom does not count. */
export function isWritten({ old, shadow, cells }: Situation, position: number): boolean {
  const cell = old.cellAt(position)
  return (
    cells.get(cell) !== old.bytes[position] || (shadow.writers[cell] !== 0 && !shadow.isLate[old.indexAt(position)])
  )
}

/** The positions that a value of the running build is made from, or, if it names no place, that it is the address of. */
export function targetsOf({ old, residence }: Situation, value: Formula): number[] {
  const places = placesIn(value)
  if (places.length > 0) return places.map((place) => old.positionOf(place)).filter((it) => it !== nowhere)
  const position = isConstant(value) ? nowhere : residence.positionAt(evaluate(halfOf(value, 0).word, old) & 0xffff)
  return position === nowhere ? [] : [position]
}

/** Whether the video chip has read the memory of some positions of the running build. */
export function isOnScreen({ old, machine }: Situation, start: number, end: number): boolean {
  const pages = machine.touchedPages.subarray(old.cellAt(start) >> 8, (old.cellAt(end - 1) >> 8) + 1)
  return pages.some((bits) => bits & Touch.video)
}
