/** A mistake on the command line, or a file that cannot be read or written. The message is for the user. */
export class UsageError extends Error {
  override readonly name = 'UsageError'
}
