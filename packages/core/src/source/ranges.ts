/** Addresses from `start` up to, but not including, `end`. */
export interface Range {
  readonly start: number
  readonly end: number
}

/** Both ends are included, as a memory map gives them. */
export const between = (first: number, last: number): Range => ({ start: first, end: last + 1 })

export const contains = ({ start, end }: Range, address: number) => address >= start && address < end

export const overlap = (a: Range, b: Range) => Math.max(a.start, b.start) < Math.min(a.end, b.end)
