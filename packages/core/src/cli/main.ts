import { dispatch } from './dispatch.ts'

// A reader that has seen enough, as `head` has, is no failure.
process.stdout.on('error', () => process.exit())

process.exitCode = await dispatch(process.argv.slice(2), {
  out: (text) => void process.stdout.write(text),
  error: (text) => void process.stderr.write(text),
})
