import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { Cx16 } from '../../packages/core/dist/platforms/cx16/cx16.js'
import { Live } from '../patch/live.ts'

export function computer(program, options = {}) {
  const files = Object.entries(program.files ?? {}).map(([name, text]) => [name, Buffer.from(text, 'base64')])
  return new Cx16({ chargen: firmware.chargen, program, files: Object.fromEntries(files), ...options })
}

/** A project on an X16. `sources` may be the text of main.c. */
export const start = (sources, options = {}) =>
  new Live(typeof sources === 'string' ? { 'main.c': sources } : sources, { target: 'cx16', computer, ...options })

/** A machine whose program is an endless loop, with interrupts off, to be driven by pokes. */
export function idle() {
  const machine = computer({ format: 'prg', bytes: Uint8Array.of(0x00, 0x04, 0x78, 0x80, 0xfe) })
  const set = (address, ...values) => values.map((value, index) => machine.poke(address + index, value))
  function video(address, ...values) {
    set(0x9f20, address, address >> 8, 0x10 | (address >> 16))
    for (const value of values) machine.poke(0x9f23, value)
  }
  return { machine, set, video }
}

export const lines = (machine) =>
  machine
    .screenText()
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd())

/** Runs a frame. Gives a function from a place to its colour, as three hex digits. */
export function picture(machine) {
  const rgba = Buffer.alloc(640 * 480 * 4)
  machine.runFrame()
  machine.drawTo(rgba)
  return (x, y) => rgba.toString('hex', 4 * (y * 640 + x), 4 * (y * 640 + x) + 3).replace(/.(.)/g, '$1')
}

const sampleRate = 48000

export function listen(machine, frames) {
  const samples = []
  machine.setAudioOutput({ sampleRate, write: (block) => samples.push(...block) })
  for (let frame = 0; frame < frames; frame++) machine.runFrame()
  machine.setAudioOutput(undefined)
  return samples
}

/** In hertz, from the first rise through zero to the last. */
export function pitchOf(samples) {
  const rises = samples.flatMap((level, at) => (at > 2000 && samples[at - 1] < 0 && level >= 0 ? [at] : []))
  return ((rises.length - 1) * sampleRate) / (rises.at(-1) - rises[0])
}

export const peakOf = (samples) => samples.reduce((peak, level) => Math.max(peak, Math.abs(level)), 0)
