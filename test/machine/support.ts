import { readFileSync } from 'node:fs'
import { firmware } from '@hot65/core/firmware/c64'
import { assemble } from '../../packages/core/src/asm/assemble.ts'
import { link } from '../../packages/core/src/link/link.ts'
import { parseConfig } from '../../packages/core/src/link/parse-config.ts'
import { C64 } from '../../packages/core/src/machine/c64/c64.ts'
import { Diagnostics, formatDiagnostic } from '../../packages/core/src/source/diagnostics.ts'
import { memoryFiles } from '../../packages/core/src/source/files.ts'
import { sourceOf } from '../../packages/core/src/source/source-file.ts'
import { targets } from '../../packages/core/src/targets/targets.ts'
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

export function openRoms(context) {
  const folder = need(context, '/usr/share/open-roms/C64', 'open-roms')
  return Object.fromEntries(['kernal', 'basic', 'chargen'].map((name) => [name, readFileSync(`${folder}/${name}`)]))
}

/** Runs a command in this process. */
export async function hot65(...args) {
  const { dispatch } = await import('../../packages/core/src/cli/dispatch.ts')
  const result = { out: '', error: '', status: 0 }
  const collect = (stream) => (text) => {
    result[stream] += Buffer.from(text).toString()
  }
  result.status = await dispatch(args, { out: collect('out'), error: collect('error') })
  return result
}
