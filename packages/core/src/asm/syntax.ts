/** The switches that change how source is read. Their names are those of `.feature`. */
export const featureNames = [
  'addrsize',
  'at_in_identifiers',
  'bracket_as_indirect',
  'c_comments',
  'dollar_in_identifiers',
  'dollar_is_pc',
  'force_range',
  'labels_without_colons',
  'leading_dot_in_identifiers',
  'line_continuations',
  'long_jsr_jmp_rts',
  'loose_char_term',
  'loose_string_term',
  'missing_char_term',
  'org_per_seg',
  'pc_assignment',
  'string_escapes',
  'ubiquitous_idents',
  'underline_in_numbers',
] as const

export type Feature = (typeof featureNames)[number]

export function findFeature(name: string): Feature | undefined {
  return featureNames.find((feature) => feature === name.toLowerCase())
}

export interface Syntax {
  readonly features: Set<Feature>
  ignoreCase: boolean
  cheapPrefix: string
  /** In SWEET16 code, `@` marks a register as a pointer. */
  atIsOperator: boolean
  /** Tells a dotted word that the assembler knows from an identifier with a leading dot. */
  isKeyword(word: string): boolean
}
