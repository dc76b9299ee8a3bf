import { bundledCommand } from './bundles.ts'
import type { Terminal } from './command.ts'

// A reader that has seen enough, as `head` has, is no failure.
process.stdout.on('error', () => process.exit())

const words = process.argv.slice(2)
const terminal: Terminal = {
  out: (text) => void process.stdout.write(text),
  error: (text) => void process.stderr.write(text),
}
const bundled = bundledCommand(words[0])
process.exitCode = await (bundled
  ? bundled(words.slice(1), terminal)
  : (await import('./dispatch.ts')).dispatch(words, terminal))
