import { FormatError } from '../formats/format-error.ts'
import type { Terminal } from './command.ts'
import { UsageError } from './usage-error.ts'

/** Runs a command. If it throws, that becomes a message and the status 1. */
export async function reportingErrors(terminal: Terminal, command: () => number | Promise<number>): Promise<number> {
  try {
    return await command()
  } catch (error) {
    const expected = error instanceof UsageError || error instanceof FormatError
    if (!expected && process.env.HOT65_DEBUG) throw error
    const message = error instanceof Error ? error.message : String(error)
    terminal.error(expected ? `error: ${message}\n` : `error: ${message} (set HOT65_DEBUG=1 to see where)\n`)
    return 1
  }
}
