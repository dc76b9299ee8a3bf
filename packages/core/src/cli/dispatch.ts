import { readFileSync } from 'node:fs'
import { suggestion } from '../source/near-name.ts'
import type { Command, Terminal } from './command.ts'
import { reportingErrors } from './report-errors.ts'
import { UsageError } from './usage-error.ts'

/** Each is `commands/NAME.ts`, loaded only when it is asked for. */
const commands: Record<string, string> = {
  init: 'write a starter project for Vite',
  build: 'build a program into a PRG, D64, CRT or CVT, fully optimised',
  run: 'run a PRG, D64, CRT or CVT with no window',
  disasm: 'turn a binary into source that assembles to the same bytes',
  cl65: 'compile, assemble and link',
  cc65: 'compile C to assembly',
  ca65: 'assemble',
  ld65: 'link',
  ar65: 'manage a library of objects',
  co65: 'convert an o65 module to assembly',
  grc65: 'compile GEOS resources',
  ca65html: 'make linked web pages of assembly files',
  sim65: 'run a program built for sim6502',
  shims: "write cc65's command names into a folder, for PATH",
}

/** The commands that stand in for cc65's tools of the same names. */
export const toolNames = Object.keys(commands).filter((name) => name.includes('65'))

export function version(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version
}

function help(): string {
  const lines = Object.entries(commands).map(([name, summary]) => `  ${name.padEnd(10)}${summary}\n`)
  return `Usage: hot65 COMMAND [options]\n\n${lines.join('')}\nhot65 COMMAND --help lists a command's options.\n`
}

/** The `hot65` command. Whatever goes wrong, it prints a message and returns 1. */
export function dispatch([name, ...args]: readonly string[], terminal: Terminal): Promise<number> {
  return reportingErrors(terminal, async () => {
    if (name === undefined) {
      terminal.error(help())
      return 1
    }
    if (name === 'help' && args.length > 0) return await dispatch([args[0], '--help'], terminal)
    if (['--help', '-h', 'help'].includes(name)) terminal.out(help())
    else if (['--version', '-V'].includes(name)) terminal.out(`hot65 ${version()}\n`)
    else if (Object.hasOwn(commands, name)) {
      const extension = import.meta.url.endsWith('.ts') ? 'ts' : 'js'
      const command: { run: Command } = await import(/* @vite-ignore */ `./commands/${name}.${extension}`)
      return await command.run(args, terminal)
    } else
      throw new UsageError(
        `unknown command '${name}'${suggestion(name, [...Object.keys(commands), '--help', '--version']) || '; hot65 --help lists them'}`,
      )
    return 0
  })
}
