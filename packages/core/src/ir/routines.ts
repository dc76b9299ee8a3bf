/** Routines of the runtime that take one argument, as a fastcall function does. */

/** What each computes of an `unsigned long`. */
export const integerRoutines = {
  hot65_count_ones: (value: number) => value.toString(2).replaceAll('0', '').length,
  hot65_leading_zeros: (value: number) => Math.clz32(value),
} satisfies Record<string, (value: number) => number>

export type IntegerRoutine = keyof typeof integerRoutines

/**
 * For variable-length arrays. The first takes a size as an `unsigned long`, and gives an address. The second takes such
 * an address, and frees that array and all later ones.
 */
export const arrayRoutines = { allocate: 'hot65_allocate_array', release: 'hot65_release_array' } as const
