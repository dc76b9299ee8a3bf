import { readFileSync, writeFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { deflateSync } from 'node:zlib'
import { FormatError } from '../../formats/format-error.ts'
import { writePng } from '../../formats/png.ts'
import { writeWav } from '../../formats/wav.ts'
import { reuSizes } from '../../machine/chips/reu.ts'
import { keysFor } from '../../machine/commodore/controls.ts'
import type { Computer } from '../../machine/computer.ts'
import { hex } from '../../machine/hex.ts'
import { MachineError } from '../../machine/machine-error.ts'
import { isSimBinary } from '../../platforms/sim6502/sim6502.ts'
import { c128Hardware, c128Options, c128Usage } from '../c128-flags.ts'
import type { Command } from '../command.ts'
import { cx16Hardware, cx16Options, cx16Usage } from '../cx16-flags.ts'
import { unknownOption } from '../flags.ts'
import { type Hardware, machines, type RunFile, targetOf } from '../machines.ts'
import { UsageError } from '../usage-error.ts'
import { simulate } from './sim65.ts'

const defaultFrames = 250
const sampleRate = 44100
const runnable = 'PRG, P00, D64, D71, D81, CRT or CVT'

const machineNames = Object.keys(machines).join(', ')

const usage = `Usage: hot65 run FILE [options]

Runs a ${runnable} with no window. Exits with 1 if the machine stops.

  -t, --target NAME    ${machineNames}, or sim6502, which runs to its end and exits with its status
  --frames N           how long to run, from the program's start, at 50 or 60 a second (default ${defaultFrames})
  --ntsc               be an NTSC machine instead of a PAL one
  --reu KB             plug in a RAM expansion of 128 to 16384 KB
  --type TEXT          type this on the keyboard; \\n is RETURN
  --roms DIR           use the files kernal, basic and chargen in DIR instead of hot65's firmware
  --screen             print the text screen
  --dump C000-C00F     print these bytes; may be repeated
  --screenshot F.png   save the last frame
  --wav F.wav          save the sound

${c128Usage}
${cx16Usage}`

const options = {
  ...c128Options,
  ...cx16Options,
  target: { type: 'string', short: 't' },
  frames: { type: 'string' },
  ntsc: { type: 'boolean' },
  reu: { type: 'string' },
  type: { type: 'string' },
  roms: { type: 'string' },
  screen: { type: 'boolean' },
  dump: { type: 'string', multiple: true },
  screenshot: { type: 'string' },
  wav: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

function parse(args: readonly string[]) {
  try {
    return parseArgs({ args: [...args], options, allowPositionals: true })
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

function reuSize(text: string | undefined): number | undefined {
  if (text === undefined || reuSizes.includes(Number(text))) return text === undefined ? text : Number(text)
  throw new UsageError(`--reu takes one of ${reuSizes.join(', ')} KB, not '${text}'`)
}

function dumpedAddresses(text: string): number[] {
  const [, from, to = from] = /^(?:\$|0x)?([\da-f]{1,4})(?:-(?:\$|0x)?([\da-f]{1,4}))?$/i.exec(text) ?? []
  const [first, last] = [from, to].map((digits) => Number.parseInt(digits, 16))
  if (!(first <= last)) throw new UsageError(`--dump takes a rising range such as C000-C00F, not '${text}'`)
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

function typedText(text: string): string {
  const typed = text.replace(/\\r\\n|\\[nr]|\r\n?/g, '\n')
  const missing = [...typed].find((character) => !keysFor(character))
  if (missing) throw new UsageError(`--type: the C64's keyboard has no ${JSON.stringify(missing)}`)
  return typed
}

function runFile(path: string, bytes: Uint8Array): RunFile {
  const extension = extname(path).slice(1).toLowerCase()
  if (['c', 's', 'asm', 'mmf', 'p8'].includes(extension))
    throw new UsageError(`${path} is source: make a PRG of it with hot65 build`)
  if (['g64', 't64', 'tap'].includes(extension)) {
    throw new UsageError(`${path}: a .${extension} file cannot be run; a ${runnable} can`)
  }
  return { extension, bytes }
}

async function start(target: string, path: string, file: RunFile, hardware: Hardware): Promise<Computer> {
  try {
    return await machines[target].start(file, hardware)
  } catch (error) {
    if (error instanceof MachineError || error instanceof FormatError) throw new UsageError(`${path}: ${error.message}`)
    throw error
  }
}

function screenshot(machine: Computer): Uint8Array {
  const { width, height } = machine
  const rgba = new Uint8Array(width * height * 4)
  machine.drawTo(rgba)
  return writePng({ width, height, rgba }, deflateSync)
}

export const run: Command = async (args, terminal) => {
  const { values, positionals } = parse(args)
  if (values.help) {
    terminal.out(usage)
    return 0
  }
  const [path] = positionals
  if (path === undefined) throw new UsageError('no program file; see hot65 run --help')
  const bytes = read(path)
  const file = runFile(path, bytes)
  const target = values.target ?? (isSimBinary(bytes) ? 'sim6502' : targetOf(file))
  if (target === 'sim6502') {
    const unusable = Object.keys(values).find((name) => name !== 'target' && name !== 'frames')
    if (unusable) throw new UsageError(`--${unusable} does not apply to sim6502`)
    return simulate(bytes, positionals, {}, terminal)
  }
  if (!Object.hasOwn(machines, target))
    throw new UsageError(`there is no machine for the target '${target}'; ${machineNames} and sim6502 have one`)
  if (positionals.length > 1) throw new UsageError(`one program at a time: '${positionals[1]}' is a second`)

  const frames = frameCount(values.frames)
  const dumps = (values.dump ?? []).map(dumpedAddresses)
  const text = typedText(values.type ?? '')
  const reu = reuSize(values.reu)
  const { roms } = values
  const readRom = roms === undefined ? undefined : (name: string) => read(join(roms, name))
  const c128 = c128Hardware(target, values)
  const cx16 = cx16Hardware(target, values, read)
  const machine = await start(target, path, file, { readRom, standard: values.ntsc ? 'ntsc' : 'pal', reu, c128, cx16 })
  const sound: Float32Array[] = []
  if (values.wav) machine.setAudioOutput({ sampleRate, write: (block) => sound.push(block.slice()) })
  machine.input({ type: 'text', text })
  while (machine.frame < frames && !machine.stopped) machine.runFrame()
  // The beam has yet to draw what the program last did.
  if (machine.stopped) machine.runFrame()

  if (values.screen) terminal.out(`${machine.screenText()}\n`)
  for (const addresses of dumps) terminal.out(`${addresses.map((at) => hex(machine.peek(at), 2)).join(' ')}\n`)
  if (values.screenshot) write(values.screenshot, screenshot(machine))
  if (values.wav) write(values.wav, writeWav(sound, sampleRate))
  if (machine.stopped) terminal.error(`error: ${path}: ${machine.stopped.message}\n`)
  return machine.stopped ? 1 : 0
}
