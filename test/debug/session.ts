import { Breakpoints, Execution, globalsOf, localsOf, ProgramView } from '../../packages/core/dist/debug/index.js'
import { describeForDebugger } from '../../packages/core/dist/index.js'
import { Live } from '../patch/live.ts'

/** Lines are named by a comment at their end. */
export class Debugged extends Live {
  constructor(sources, options) {
    super(sources, { frames: 0, ...options })
    this.breakpoints = new Breakpoints()
    this.watch()
    this.load()
  }

  watch() {
    const { sp } = this.program.symbols
    this.execution = new Execution(this.machine, () => sp && { pointer: sp, bottom: this.image.free.memory[1] })
  }

  restart() {
    this.start()
    this.watch()
    this.view = new ProgramView(this.view.map, this.machine, this.patcher)
    this.halt = undefined
  }

  load() {
    const map = describeForDebugger(this.described.link, { showPath: (path) => path.replace('/project/', '') })
    this.view = new ProgramView(JSON.parse(JSON.stringify(map)), this.machine, this.patcher)
    this.breakpoints.follow(this.view.map)
    this.execution.forget()
  }

  breakAt(name, file = 'main.c') {
    this.breakpoints.toggleLine(file, this.sources[file].split('\n').findIndex((it) => it.endsWith(` ${name}`)) + 1)
    return this
  }

  go(step, frames = 20) {
    this.execution.arm(this.view, ...this.breakpoints.resolve(this.view))
    this.execution.aim(step)
    this.halt = undefined
    for (let frame = 0; frame < frames && !this.halt; frame++) this.halt = this.execution.runFrame()
    return this
  }

  get stack() {
    const frames = this.view.callStack().filter(({ file }) => file)
    return frames.map(
      ({ title, file, line }) => `${title}: ${this.sources[file].split('\n')[line - 1].split(' ').at(-1)}`,
    )
  }

  get titles() {
    return this.view.callStack().map(({ title }) => title)
  }

  /** Of the line that it has stopped at. */
  get text() {
    const [{ file, line }] = this.view.callStack()
    return this.sources[file]?.split('\n')[line - 1].trim()
  }

  variable(name, depth = 0) {
    return [...localsOf(this.view, this.view.callStack()[depth]), ...globalsOf(this.view)].find(
      (it) => it.name === name,
    )
  }
}
