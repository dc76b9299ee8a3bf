import { expect } from 'vitest'
import { diskFiles } from '../../packages/core/dist/cli/disk.js'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { describeImage, differenceOf, formatDiagnostic, Project } from '../../packages/core/dist/index.js'
import { applyDifference, LiveProgram } from '../../packages/core/dist/patch/live-program.js'
import { C64 } from '../../packages/core/dist/platforms/c64/c64.js'

/** C that waits for the next frame. */
export const waitFrame = `
static void wait_frame(void) {
  while (*(volatile unsigned char *)0xd011 & 0x80);
  while (!(*(volatile unsigned char *)0xd011 & 0x80));
}
`

const c64 = (program) => new C64({ roms: firmware, program })

/** A project in memory that runs on a C64, or another `computer`, and is edited. The first of `sources` is the entry. */
export class Live {
  constructor(sources, { format = 'prg', frames = 10, computer = c64, ...options } = {}) {
    this.sources = { ...sources }
    this.format = format
    const files = {
      read: (path) => {
        if (!path.startsWith('/project/')) return diskFiles.read(path)
        const content = this.sources[path.slice('/project/'.length)]
        return typeof content === 'string' ? new TextEncoder().encode(content) : content
      },
    }
    this.newProject = () => new Project(files, `/project/${Object.keys(sources)[0]}`, options)
    this.project = this.newProject()
    this.build()
    this.computer = computer
    this.start()
    this.run(frames)
  }

  start() {
    this.machine = this.computer(this.program)
    this.patcher = new LiveProgram(this.machine, this.image)
  }

  build() {
    const { program, link, diagnostics } = this.project.build(this.format)
    expect(diagnostics.filter((it) => it.severity === 'error').map((it) => formatDiagnostic(it))).toEqual([])
    this.program = program
    const image = describeImage(link, this.described)
    // What the server reuses must be what it would make afresh.
    expect(JSON.stringify(image)).toBe(JSON.stringify(describeImage(link)))
    // As the page gets it.
    const sent = JSON.parse(JSON.stringify(this.described ? differenceOf(this.described.image, image) : image))
    this.image = this.described ? applyDifference(this.image, sent) : sent
    this.described = { link, image }
  }

  run(frames) {
    for (let frame = 0; frame < frames; frame++) this.machine.runFrame()
    expect(this.machine.stopped).toBeUndefined()
    expect(this.patcher.fault).toBeUndefined()
    return this
  }

  /** Applies `[file, from, to]` replacements, or `[file, content]`, as one save. */
  save(...edits) {
    for (const [file, from, to] of edits) {
      if (to !== undefined) expect(this.sources[file]).toContain(from)
      this.sources[file] = to === undefined ? from : this.sources[file].replaceAll(from, () => to)
    }
    this.build()
    return this.patcher.patch(this.image)
  }

  /** The same, and as the page does, with a replay if the patch is refused. */
  update(...edits) {
    const outcome = this.save(...edits)
    if (outcome.kind !== 'refused') return outcome
    const { frame, inputLog } = this.machine
    this.start()
    this.machine.replay(inputLog)
    this.run(frame)
    return { ...outcome, kind: 'replayed' }
  }

  /** The same, and it must be patched. */
  patch(...edits) {
    const { kind, reason } = this.save(...edits)
    expect(kind, reason).toBe('patched')
    return this
  }

  /** The same, and it must be refused, with memory left as the old build runs in it. Gives the reason. */
  refusal(...edits) {
    const { kind, reason } = this.save(...edits)
    expect(kind).toBe('refused')
    this.run(2)
    return reason
  }

  address(name) {
    expect(Object.keys(this.program.symbols)).toContain(name)
    return this.program.symbols[name]
  }

  byte(place, offset = 0) {
    return this.machine.ram[(typeof place === 'string' ? this.address(place) : place) + offset]
  }

  word(place, offset = 0) {
    return this.byte(place, offset) | (this.byte(place, offset + 1) << 8)
  }

  /** How much a word grows in a frame, measured over several. */
  rate(place) {
    const before = this.run(2).word(place)
    return ((this.run(4).word(place) - before) & 0xffff) / 4
  }
}
