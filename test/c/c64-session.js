/** Runs a C64 program from a disk, for tests of the library. */
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { writeD64 } from '../../packages/core/dist/formats/d64.js'
import { C64 } from '../../packages/core/dist/platforms/c64/c64.js'

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => /(^|\/)c64-(hi|1351|joy|ram|stdjoy|swlink)\.\w+$/.test(path))
      .map((path) => [path.split('/').at(-1), new Uint8Array(readFileSync(`${folder}/${path}`))]),
  )

export const ourDrivers = () => filesIn(fileURLToPath(new URL('../../packages/core/dist/drivers', import.meta.url)))
export const debianDrivers = () => filesIn('/usr/share/cc65/target/c64/drv')

/** `files` are by name, in lower case. */
export function session(program, files = {}, { Machine = C64, ...options } = {}) {
  const petscii = (name) => new Uint8Array(Buffer.from(name.toUpperCase()))
  const entries = Object.entries({ program, ...files }).map(([name, bytes]) => ({
    name: petscii(name),
    type: 'prg',
    bytes,
  }))
  const machine = new Machine({
    roms: firmware,
    ...options,
    program: { format: 'd64', bytes: writeD64({ name: petscii('test'), files: entries }) },
  })
  const run = (frames, text = '') => {
    machine.input({ type: 'text', text })
    for (let frame = 0; frame < frames; frame++) machine.runFrame()
    if (machine.stopped) throw new Error(machine.stopped.message)
    return machine.screenText()
  }
  return {
    machine,
    run,
    /** Runs until the condition holds, or the screen matches it. */
    until(condition, frames = 3000) {
      const holds = () => (condition.test ? condition.test(machine.screenText()) : condition(machine))
      for (let left = frames; !holds(); left -= 5) {
        if (left <= 0) throw new Error(`never ${condition}:\n${machine.screenText()}`)
        run(5)
      }
      return machine.screenText()
    },
    bitmap: () => Buffer.from(machine.ram.subarray(0xe000, 0xe000 + 8000)),
    picture() {
      const rgba = new Uint8Array(machine.width * machine.height * 4)
      machine.drawTo(rgba)
      return Buffer.from(rgba)
    },
  }
}
