import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { prebuiltExtensions, prebuiltKinds } from '../../containers/readers.ts'
import { FormatError } from '../../formats/format-error.ts'
import type { CommonInput, Computer } from '../../machine/computer.ts'
import { hex } from '../../machine/hex.ts'
import { MachineError } from '../../machine/machine-error.ts'
import type { System } from '../../machine/system.ts'
import { loadedSimulators, loadedSystems } from '../../platforms/loaded-systems.ts'
import { prebuiltProgram } from '../../platforms/prebuilt.ts'
import { hasSimulator, hasSystem } from '../../platforms/systems.ts'
import { extensionOf } from '../../project/paths.ts'
import type { Command } from '../command.ts'
import { unknownOption } from '../flags.ts'
import { flagSyntax, flagUsage, optionsFrom } from '../system-flags.ts'
import { UsageError } from '../usage-error.ts'
import { simulate } from './sim65.ts'

const defaultFrames = 250
const sampleRate = 44100

const systemNames = Object.keys(loadedSystems).join(', ')
const simulatorNames = Object.keys(loadedSimulators).join(', ')

const usage = `Usage: hot65 run FILE [options] [-- ARGUMENT...]

Runs a ${prebuiltKinds} with no window. Exits with 1 if the machine stops.
What follows -- goes to the program's main.

  -t, --target NAME    ${systemNames}; or ${simulatorNames}, which run to the end and exit with its status
  --frames N           how long to run, from the program's start, at 50 or 60 a second (default ${defaultFrames})
  --type TEXT          type this on the keyboard; \\n is RETURN
  --screen             print the text screen
  --dump C000-C00F     print these bytes; may be repeated
  --screenshot F.png   save the last frame
  --wav F.wav          save the sound

${flagUsage(loadedSystems)}`

const options = {
  ...flagSyntax(loadedSystems),
  target: { type: 'string', short: 't' },
  frames: { type: 'string' },
  type: { type: 'string' },
  screen: { type: 'boolean' },
  dump: { type: 'string', multiple: true },
  screenshot: { type: 'string' },
  wav: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

function parse(args: readonly string[]) {
  try {
    return parseArgs({ args: [...args], options, allowPositionals: true, tokens: true })
  } catch (error) {
    const [problem] = (error as Error).message.split(/\.\s/)
    const unknown = /^Unknown option '(.*)'/.exec(problem)?.[1]
    const names = Object.keys(options).map((name) => `--${name}`)
    throw unknown ? unknownOption(unknown, names) : new UsageError(`${problem}; see hot65 run --help`)
  }
}

function onDisk<T>(verb: string, path: string, action: (path: string) => T): T {
  try {
    return action(path)
  } catch (error) {
    const reason = /^\w+: ([^,]+)/.exec((error as Error).message)?.[1] ?? (error as Error).message
    throw new UsageError(`cannot ${verb} '${path}': ${reason}`)
  }
}

const read = (path: string) => onDisk('read', path, () => readFileSync(path))
const write = (path: string, bytes: Uint8Array) => onDisk('write', path, () => writeFileSync(path, bytes))

function frameCount(text = String(defaultFrames)): number {
  if (!/^\d+$/.test(text)) throw new UsageError(`--frames takes a whole number, not '${text}'`)
  return Number(text)
}

function dumpedAddresses(text: string): number[] {
  const [, from, to = from] = /^(?:\$|0x)?([\da-f]{1,4})(?:-(?:\$|0x)?([\da-f]{1,4}))?$/i.exec(text) ?? []
  const [first, last] = [from, to].map((digits) => Number.parseInt(digits, 16))
  if (!(first <= last)) throw new UsageError(`--dump takes a rising range such as C000-C00F, not '${text}'`)
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

function typedText({ name, keys: { keyboard } }: System, text: string): string {
  if (!keyboard) throw new UsageError(`--type: the ${name} has no keyboard`)
  const typed = text.replace(/\\r\\n|\\[nr]|\r\n?/g, '\n')
  const missing = [...typed].find((character) => !keyboard.keysFor(character))
  if (missing) throw new UsageError(`--type: the ${name}'s keyboard has no ${JSON.stringify(missing)}`)
  return typed
}

/** The table of sources brings the compilers with it, so it is loaded only for a name that no reader knows. */
async function refuseSource(path: string): Promise<void> {
  const extension = extensionOf(path)
  if (prebuiltExtensions.includes(extension)) return
  const { entryExtensions } = await import('../../sources/table.ts')
  if (entryExtensions.includes(extension)) throw new UsageError(`${path} is source: make a PRG of it with hot65 build`)
}

/** Names the file in what is wrong with it. */
function blaming<T>(path: string, action: () => T): T {
  try {
    return action()
  } catch (error) {
    if (error instanceof MachineError || error instanceof FormatError) throw new UsageError(`${path}: ${error.message}`)
    throw error
  }
}

// The libraries that write pictures and sound are loaded only when they are needed.

async function screenshot(machine: Computer): Promise<Uint8Array> {
  const { writePng } = await import('../../formats/png.ts')
  const { width, height } = machine
  const rgba = new Uint8Array(width * height * 4)
  machine.drawTo(rgba)
  return writePng({ width, height, rgba })
}

async function recording(sound: readonly Float32Array[]): Promise<Uint8Array> {
  const { writeWav } = await import('../../formats/wav.ts')
  return writeWav(sound, sampleRate)
}

export const run: Command = async (args, terminal) => {
  const { values, positionals, tokens } = parse(args)
  if (values.help) {
    terminal.out(usage)
    return 0
  }
  const [path] = positionals
  if (path === undefined) throw new UsageError('no program file; see hot65 run --help')
  const bytes = read(path)
  const asked = values.target ?? Object.entries(loadedSimulators).find(([, it]) => it.claims(bytes))?.[0]
  if (asked !== undefined && hasSimulator(asked)) {
    const unusable = Object.keys(values).find((name) => name !== 'target' && name !== 'frames')
    if (unusable) throw new UsageError(`--${unusable} does not apply to ${asked}`)
    return simulate(loadedSimulators[asked], bytes, positionals, {}, terminal)
  }
  await refuseSource(path)
  const program = blaming(path, () => prebuiltProgram(path, bytes, asked))
  const { target } = program
  if (!hasSystem(target))
    throw new UsageError(`there is no machine for the target '${target}'; ${systemNames}, ${simulatorNames} have one`)
  const [, second] = tokens.filter(({ kind }) => kind !== 'option')
  const separated = tokens.findLast(({ kind }) => kind === 'option-terminator')
  if (positionals.length > 1 && !(separated && separated.index <= second.index))
    throw new UsageError(`one program at a time: '${positionals[1]}' is a second. Put -- before its arguments`)

  const system = loadedSystems[target]
  const programArguments = positionals.slice(1)
  if (programArguments.length > 0 && !system.takesArguments)
    throw new UsageError(`a program for ${target} takes no arguments`)
  const frames = frameCount(values.frames)
  const dumps = (values.dump ?? []).map(dumpedAddresses)
  const text = values.type && typedText(system, values.type)
  const settings = optionsFrom(loadedSystems, target, values, read)
  const machine = blaming(path, () => system.create({ ...program, args: programArguments }, settings))
  const sound: Float32Array[] = []
  if (values.wav) machine.setAudioOutput({ sampleRate, write: (block) => sound.push(block.slice()) })
  if (text) machine.input({ type: 'text', text } satisfies CommonInput)
  while (machine.frame < frames && !machine.stopped) machine.runFrame()
  // The beam has yet to draw what the program last did.
  if (machine.stopped) machine.runFrame()

  if (values.screen) terminal.out(`${machine.screenText()}\n`)
  for (const addresses of dumps) terminal.out(`${addresses.map((at) => hex(machine.peek(at), 2)).join(' ')}\n`)
  if (values.screenshot) write(values.screenshot, await screenshot(machine))
  if (values.wav) write(values.wav, await recording(sound))
  if (machine.stopped) terminal.error(`error: ${path}: ${machine.stopped.message}\n`)
  return machine.stopped ? 1 : 0
}
