/** Far above real use. They turn a runaway macro or count into an error. */
export const limits = {
  /** Includes, macros and repeats inside each other. */
  nesting: 512,
  /** Tokens that macros and repeats may give, in all. */
  expandedTokens: 20_000_000,
  sectionBytes: 0x1000000,
  stringLength: 0x100000,
  /** Operators in one expression that is left to the linker. */
  expressionNodes: 4096,
  errors: 100,
} as const
