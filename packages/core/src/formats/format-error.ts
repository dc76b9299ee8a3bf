/** A binary file is malformed, or what should go into one does not fit. The message is for the user. */
export class FormatError extends Error {
  override readonly name = 'FormatError'
}
