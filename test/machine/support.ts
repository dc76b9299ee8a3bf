import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { firmware } from '@hot65/core/firmware/c64'
import { afterAll } from 'vitest'
import { assemble } from '../../packages/core/src/asm/assemble.ts'
import { link } from '../../packages/core/src/link/link.ts'
import { parseConfig } from '../../packages/core/src/link/parse-config.ts'
import { toRgba } from '../../packages/core/src/machine/chips/vic-pixels.ts'
import { C64 } from '../../packages/core/src/platforms/c64/c64.ts'
import { targets } from '../../packages/core/src/platforms/table.ts'
import { Diagnostics, formatDiagnostic } from '../../packages/core/src/source/diagnostics.ts'
import { memoryFiles } from '../../packages/core/src/source/files.ts'
import { sourceOf } from '../../packages/core/src/source/source-file.ts'
import { need } from '../support/oracles.ts'

export { firmware }

/** `|` also ends a line. */
export function code(source, origin = 0xc000) {
  const diagnostics = new Diagnostics()
  const file = sourceOf('test.s', `${source.replaceAll(' | ', '\n')}\n`)
  const object = assemble(file, { files: memoryFiles({}), target: targets.get('none') }, diagnostics)
  const layout = `MEMORY { M: start = ${origin}, size = $1000, file = %O; } SEGMENTS { CODE: load = M; }`
  const result = link([object], parseConfig(sourceOf('test.cfg', layout), diagnostics), {}, diagnostics)
  if (diagnostics.failed) throw new Error(diagnostics.list.map((it) => formatDiagnostic(it)).join('\n'))
  return result.files[0].bytes
}

export function prg(source) {
  return Uint8Array.from([0x00, 0xc0, ...code(source)])
}

export function start(source, options = {}) {
  return new C64({ roms: firmware, program: { format: 'prg', bytes: prg(source) }, ...options })
}

export function runFrames(machine, count) {
  for (let frame = 0; frame < count; frame++) machine.runFrame()
  return machine
}

export function lines(machine) {
  return machine
    .screenText()
    .split('\n')
    .map((line) => line.trimEnd())
}

const palette = new Int32Array(16)
toRgba(Int32Array.of(0x01234567, 0x89abcdef), new Uint8Array(palette.buffer))

/** The picture, as colour numbers. */
export function picture(machine) {
  const rgba = new Int32Array(machine.width * machine.height)
  machine.drawTo(new Uint8Array(rgba.buffer))
  return new Uint8Array(rgba.map((pixel) => palette.indexOf(pixel)))
}

/** Colours from sprite coordinate `x` on, in a raster line, as hex digits. */
export function pixels(machine, x, line, count) {
  const firstLine = machine.rasterLines === 312 ? 16 : 28
  const from = (line - firstLine) * machine.width + x + 8
  return Array.from(picture(machine).subarray(from, from + count), (color) => color.toString(16)).join('')
}

/** Runs to `address`, and gives the cycles that it took. */
export function runTo(machine, address, maxCycles = 3e6) {
  const before = machine.cycle
  if (!machine.runUntil(() => machine.cpu.pc === address, maxCycles)) {
    throw new Error(machine.stopped?.message ?? `the program did not reach ${address.toString(16)}`)
  }
  return machine.cycle - before
}

/** Stores each value at the next address. */
export const pokes = (address, ...values) => values.map((value, at) => `lda #${value} | sta ${address + at}`).join('\n')

export const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0))

/** Gives whole numbers below its argument. */
export function seeded(seed) {
  let state = seed
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}

/** A folder for a test file's lifetime, and a way to put a file in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'hot65-machine-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const save = (name, content) => {
    writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
  return { folder, save }
}

export function buildWithCc65(context, target, source) {
  execFileSync(need(context, 'cl65', 'cc65'), ['-t', target, '-O', '-o', `${source}.out`, source], { stdio: 'pipe' })
  return `${source}.out`
}

export function openRoms(context) {
  const folder = need(context, '/usr/share/open-roms/C64', 'open-roms')
  return Object.fromEntries(['kernal', 'basic', 'chargen'].map((name) => [name, readFileSync(`${folder}/${name}`)]))
}

/** Runs a command in this process. */
export async function hot65(...args) {
  const { dispatch } = await import('../../packages/core/dist/cli/dispatch.js')
  const result = { out: '', error: '', status: 0 }
  const collect = (stream) => (text) => {
    result[stream] += Buffer.from(text).toString()
  }
  result.status = await dispatch(args, { out: collect('out'), error: collect('error') })
  return result
}
