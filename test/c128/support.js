import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { firmware } from '../../packages/core/dist/firmware/c128.js'
import { C128 } from '../../packages/core/dist/platforms/c128/c128.js'
import { session as anySession } from '../c/c64-session.js'
import { need } from '../support/oracles.ts'
import { workshop } from '../toolchain/workshop.ts'

export { C128, firmware }

/** As in `c64-session.js`. */
export const session = (program, files, options) =>
  anySession(program, files, { Machine: C128, roms: firmware, ...options })

const folders = {
  ours: fileURLToPath(new URL('../../packages/core/dist/drivers', import.meta.url)),
  theirs: '/usr/share/cc65/target/c128/drv',
}

/** The loadable drivers of `ours` or `theirs` whose names match, in the order of their names. */
export function drivers(whose, pattern = /./) {
  const paths = readdirSync(folders[whose], { recursive: true }).filter(
    (it) => /(^|\/)c128-/.test(it) && pattern.test(it),
  )
  const entries = paths.map((path) => [basename(path), new Uint8Array(readFileSync(`${folders[whose]}/${path}`))])
  return Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b)))
}

/** Builds C with our toolchain and with Debian's, as the files `ours` and `theirs`. Gives a reader of the folder. */
export async function buildBoth(context, source, flags = '') {
  need(context, 'cl65', 'cc65')
  const { ours, theirs, bytes } = workshop(context, { 'main.c': source })
  await ours(`cl65 -O -t c128 ${flags}-o ~ours ~main.c`)
  theirs(`cl65 -O -t c128 ${flags}-o theirs main.c`)
  return bytes
}

/** The 80-column screen's display as rows of RGB numbers, one for each of the VDC's lines. */
export function vdcPixels(machine, lines = 200, shownLines = lines) {
  const { screens } = machine
  machine.screens = '80'
  const { width, height } = machine
  const rgba = new Uint8Array(width * height * 4)
  machine.drawTo(rgba)
  machine.screens = screens
  const scale = lines > 200 ? 1 : 2
  const corner = ((height - shownLines * scale) / 2) * width + (width - 640) / 2
  const view = new DataView(rgba.buffer)
  const row = (y) => Array.from({ length: 640 }, (_, x) => view.getUint32(4 * (corner + y * scale * width + x)) >>> 8)
  return Array.from({ length: lines }, (_, y) => row(y))
}

/** Calls `listener(address, value)` at each of the CPU's accesses to the I/O area, and `value` is absent for a read. */
export function watchIo({ cpu }, listener) {
  const [read, write] = [cpu.read.bind(cpu), cpu.write.bind(cpu)]
  cpu.read = (address) => {
    const value = read(address)
    if (address >> 12 === 0xd) listener(address, undefined, value)
    return value
  }
  cpu.write = (address, value) => {
    if (address >> 12 === 0xd) listener(address, value)
    write(address, value)
  }
}

/** Counts accesses to the VDC's data port, and those of them for which the program had not seen the ready bit. */
export function watchVdc(machine) {
  const counts = { accesses: 0, hurried: 0 }
  let isReady = false
  watchIo(machine, (address, written, read) => {
    if (address >> 8 !== 0xd6 || machine.peek(0xff00) & 1) return
    if (address & 1) {
      counts.accesses++
      if (!isReady) counts.hurried++
    }
    isReady = !(address & 1) && written === undefined && read >= 0x80
  })
  return counts
}
