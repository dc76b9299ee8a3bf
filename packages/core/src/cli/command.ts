/** What a command may do besides compute. Tests supply their own. */
export interface Terminal {
  out(text: string | Uint8Array): void
  error(text: string | Uint8Array): void
}

/** Each file of `cli/commands` exports one as `run`. It returns the exit status. */
export type Command = (args: readonly string[], terminal: Terminal) => number | Promise<number>
