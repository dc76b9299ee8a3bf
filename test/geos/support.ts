import { expect } from 'vitest'
import { diskFiles } from '../../packages/core/dist/cli/disk.js'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { formatDiagnostic, Project } from '../../packages/core/dist/index.js'
import { Geos, screenOrigin } from '../../packages/core/dist/platforms/geos-cbm/geos.js'

export { workshop } from '../toolchain/workshop.ts'

export const header = 'HEADER APPLICATION "test" "Test" "V1.0" { }\n'

/** Where test programs leave their findings. */
export const results = 0x5000

/** A project in memory, whose entry is `app.c`. It follows changes to `sources`. */
export function projectOf(sources, options = {}) {
  const read = (path) => {
    const content = path.startsWith('/project/') ? sources[path.slice('/project/'.length)] : diskFiles.read(path)
    return typeof content === 'string' ? new TextEncoder().encode(content) : content
  }
  return new Project({ read }, '/project/app.c', { target: 'geos-cbm', sources: ['app.grc'], ...options })
}

export function built(project, format = 'cvt') {
  const build = project.build(format)
  expect(build.diagnostics.filter((it) => it.severity === 'error').map((it) => formatDiagnostic(it))).toEqual([])
  return build
}

/** Builds C that has `geos.h`, and `out` for its findings, and starts it. */
export function start(code, { sources = {}, format = 'cvt', hardware = {}, ...options } = {}) {
  const prelude = `#include <geos.h>\n#define out ((unsigned char *)${results})\n`
  const project = projectOf({ 'app.c': prelude + code, 'app.grc': header, ...sources }, options)
  return new User(built(project, format).program, hardware)
}

/** Someone at the mouse and the keyboard. */
export class User {
  constructor(program, hardware = {}) {
    this.machine = new Geos({ roms: firmware, program, ...hardware })
  }

  wait(frames) {
    for (let frame = 0; frame < frames; frame++) this.machine.runFrame()
    return this
  }

  point(x, y, buttons = 0) {
    this.machine.input({ type: 'pointer', x, y, buttons })
    return this.wait(2)
  }

  click(x, y) {
    return this.point(x, y, 1).point(x, y).wait(16)
  }

  /** One of the three places for a button at the foot of a standard dialog box. */
  press(place) {
    return this.click(96 + 64 * place, 112)
  }

  type(text) {
    this.machine.input({ type: 'text', text })
    return this.wait(4 * text.length + 10)
  }

  /** Runs until the screen says this. */
  until(text, frames = 400) {
    for (let waited = 0; !this.text.includes(text) && waited < frames && !this.machine.stopped; waited += 20)
      this.wait(20)
    expect(this.machine.stopped).toBeUndefined()
    expect(this.text).toContain(text)
    return this
  }

  get text() {
    return this.machine.screenText()
  }

  get bitmap() {
    return Buffer.from(this.machine.ram.subarray(0xa000, 0xa000 + 8000))
  }

  out(count) {
    return [...this.machine.ram.subarray(results, results + count)]
  }

  /** The bitmap's pixels in a box, as rows of `#` and `.`. */
  pixels(left, top, width, height) {
    const at = (x, y) => (this.machine.ram[0xa000 + (y >> 3) * 320 + (x & ~7) + (y & 7)] << (x & 7)) & 0x80
    const row = (y) => Array.from({ length: width }, (_, x) => (at(left + x, top + y) ? '#' : '.')).join('')
    return Array.from({ length: height }, (_, y) => row(y))
  }

  /** The colour that the VIC-II shows at a place of GEOS's screen. */
  colorAt(x, y) {
    const { width, height } = this.machine
    const rgba = new Uint8Array(4 * width * height)
    const origin = screenOrigin()
    this.machine.drawTo(rgba)
    return `${rgba.subarray(4 * ((origin.y + y) * width + origin.x + x)).subarray(0, 3)}`
  }
}

/** Builds the files of a workshop with our cl65 and with Debian's, and gives the two Convert files. */
export async function builtByBoth(shop, ...files) {
  const command = (output) => `cl65 -t geos-cbm -O -o ~${[output, ...files].join(' ~')}`
  await shop.ours(command('ours.cvt'))
  shop.theirs(command('theirs.cvt'))
  return ['ours.cvt', 'theirs.cvt'].map(shop.bytes)
}
