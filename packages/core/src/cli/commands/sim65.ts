import { readFileSync } from 'node:fs'
import { hex } from '../../machine/hex.ts'
import { MachineError } from '../../machine/machine-error.ts'
import type { Simulator } from '../../machine/simulator.ts'
import { simulators } from '../../platforms/systems.ts'
import type { Command, Terminal } from '../command.ts'
import { version } from '../dispatch.ts'
import { unknownOption } from '../flags.ts'
import { simHost } from '../sim-host.ts'
import { UsageError } from '../usage-error.ts'

const usage = `Usage: hot65 sim65 [options] FILE [arguments]

Runs a program built for sim6502 or sim65c02, and exits with its status: 126 if it ran out of cycles, 127 if it could not run.

  -c, --cycles    print the number of cycles at the end
  -x N            stop after N cycles
  -v, --verbose   describe the file; given twice, also log each call to the host
  -V, --version   print the version
  -h, --help      print this text
`

const Status = { timeout: 126, error: 127 } as const

export interface SimOptions {
  printCycles?: boolean
  maxCycles?: number
  verbosity?: number
}

/** `args` starts with the file's name. */
export function simulate(
  simulator: Simulator,
  file: Uint8Array,
  args: readonly string[],
  options: SimOptions,
  terminal: Terminal,
): number {
  const { verbosity = 0 } = options
  const host = simHost(terminal)
  if (verbosity > 1) host.trace = (call) => terminal.error(`${call}\n`)
  try {
    const machine = simulator.spawn(file, host, args)
    if (verbosity > 0) {
      terminal.error(`Loaded '${args[0]}' at $${hex(machine.loadAddress, 4)}-$${hex(machine.endAddress - 1, 4)}\n`)
      terminal.error(`File version: ${machine.version}\nReset: $${hex(machine.resetAddress, 4)}\n`)
    }
    const outcome = machine.run(options.maxCycles || undefined)
    if (outcome.kind === 'error') throw new MachineError(outcome.message)
    if (outcome.kind === 'timeout') {
      terminal.error('error: maximum number of cycles reached\n')
      return Status.timeout
    }
    if (verbosity === 1) terminal.error(`PVExit ($${hex(outcome.status, 2)})\n`)
    if (options.printCycles) terminal.out(`${machine.cycle} cycles\n`)
    return outcome.status
  } catch (error) {
    if (!(error instanceof MachineError)) throw error
    terminal.error(`error: ${args[0]}: ${error.message}\n`)
    return Status.error
  } finally {
    host.closeAll()
  }
}

function cycleLimit(text: string | undefined): number {
  if (!/^(\d+|0x[\da-f]+)$/i.test(text ?? '')) throw new UsageError(`-x takes a number of cycles, not '${text ?? ''}'`)
  return Number(text)
}

export const run: Command = async (args, terminal) => {
  const options = { printCycles: false, maxCycles: 0, verbosity: 0 }
  // Options end at the file's name: what follows is the program's.
  const rest = [...args]
  while (rest[0]?.startsWith('-')) {
    const flag = rest.shift() as string
    if (flag === '-c' || flag === '--cycles') options.printCycles = true
    else if (flag === '-v' || flag === '--verbose') options.verbosity++
    else if (flag.startsWith('-x')) options.maxCycles = cycleLimit(flag.slice(2) || rest.shift())
    else if (['-h', '-?', '--help', '-V', '--version'].includes(flag)) {
      terminal.out(flag === '-V' || flag === '--version' ? `sim65 (hot65 ${version()})\n` : usage)
      return 0
    } else throw unknownOption(flag, ['--cycles', '--verbose', '--help', '--version'])
  }
  if (rest.length === 0) throw new UsageError('no program file')
  let file: Uint8Array
  try {
    file = readFileSync(rest[0])
  } catch (error) {
    terminal.error(`error: cannot open '${rest[0]}' (${(error as NodeJS.ErrnoException).code})\n`)
    return Status.error
  }
  const { default: simulator } = await simulators.sim6502()
  return simulate(simulator, file, rest, options, terminal)
}
