/**
 * New state that a cold start would have set by now. It starts as zero after a patch, so the program must set it before
 * it reads it.
 */
export interface Unset {
  /** Cells of the new build. */
  readonly start: number
  readonly size: number
  readonly title: string
  /** It may be left for later: whatever reads it most likely sets it first. */
  readonly canWait: boolean
}

export const unsetReason = ({ title }: Unset): string =>
  `${title} is new, and gets its value from code that has already run`
