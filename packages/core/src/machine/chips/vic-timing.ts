/** What differs between television standards. A line's cycles are numbered from 1. */
export interface Timing {
  /** Cycles a second. */
  readonly clockRate: number
  /** The mains frequency, which drives the time-of-day clocks. */
  readonly mainsRate: number
  readonly cyclesPerLine: number
  readonly lines: number
  readonly firstVisibleLine: number
  readonly visibleLines: number
  /** The cycle of sprite 0's pointer fetch. The other sprites follow, two cycles apart. */
  readonly spriteFetchCycle: number
}

/** The 6569. */
export const pal: Timing = {
  clockRate: 985248,
  mainsRate: 50,
  cyclesPerLine: 63,
  lines: 312,
  firstVisibleLine: 16,
  visibleLines: 272,
  spriteFetchCycle: 58,
}
