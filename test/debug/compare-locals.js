/** Compares what the debugger shows of a random program's variables with what the IR interpreter holds in them. */
import { diskFiles } from '../../packages/core/dist/cli/disk.js'
import { globalsOf, localsOf, ProgramView } from '../../packages/core/dist/debug/index.js'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { describeForDebugger, describeImage, Project } from '../../packages/core/dist/index.js'
import { Interpreter } from '../../packages/core/dist/ir/interpret.js'
import { LiveProgram } from '../../packages/core/dist/patch/live-program.js'
import { C64 } from '../../packages/core/dist/platforms/c64/c64.js'
import { translate } from '../c/toolchain.js'
import { probe, probed } from './probes.js'

const mostProbes = 300

/** At each probe: for each activation, innermost first, its line and the bytes of each variable that has been written. */
function expectedAtProbes(text) {
  const module = translate(text)
  const seen = []
  const frames = []
  const written = new Uint8Array(0x10000)
  class Watched extends Interpreter {
    execute(frame) {
      for (const [slot, address] of frame.slots) written.fill(0, address, address + slot.size)
      frames.unshift(frame)
      const result = super.execute(frame)
      frames.shift()
      return result
    }
    store(address, value, width) {
      super.store(address, value, width)
      written.fill(1, address, address + width)
      if (address !== probe || seen.length === mostProbes) return
      const memory = new DataView(this.memory.buffer)
      const scalar = (variable, at) => [variable, written[at] ? memory.getBigUint64(at, true) : undefined]
      const scalars = (entries) =>
        entries
          .map(([key, at]) => [module.variables.get(key)?.(), at])
          .filter(([variable]) => /signed/.test(variable?.type.kind))
          .map(([variable, at]) => scalar(variable, at))
      const globals = scalars([...module.globals.keys()].map((name) => [name, this.addressOf(name)]))
      seen.push({ globals, frames: frames.map(({ fn, slots }) => ({ title: fn.title, locals: scalars([...slots]) })) })
    }
  }
  new Watched([module], { stepLimit: 20_000_000 }).run()
  return seen
}

/** Gives how many values were shown and how many were not, and each that was wrong. */
export function compareLocals(seed) {
  const text = probed(seed)
  const files = { read: (path) => (path === '/main.c' ? Buffer.from(text) : diskFiles.read(path)) }
  const { program, link } = new Project(files, '/main.c').build('prg')
  const machine = new C64({ roms: firmware, program })
  const map = JSON.parse(JSON.stringify(describeForDebugger(link)))
  const view = new ProgramView(map, machine, new LiveProgram(machine, describeImage(link)))
  const { cpu } = machine
  // With no interrupts, an instruction that is about to run does.
  machine.poke(0xdc0d, 0x7f)
  const atProbe = () =>
    view.decode[machine.peek(cpu.pc)].writes && machine.peek(cpu.pc + 1) + 256 * machine.peek(cpu.pc + 2) === probe
  const result = {
    shown: 0,
    hidden: 0,
    wrong: [],
    untraced: link.sections.filter(({ section }, at) => section.atom?.kind === 'function' && !map.atoms[at].language)
      .length,
  }
  const compare = (variables, known, where) => {
    for (const variable of variables) {
      const namesakes = known.filter(([{ name }]) => name === variable.name)
      const expected = namesakes.length === 1 ? namesakes[0][1] : undefined
      if (expected === undefined) continue
      const { value, text, type, name } = variable
      result[value === undefined ? 'hidden' : 'shown']++
      if (value !== undefined && BigInt.asUintN(8 * type.size, BigInt(text) - expected) !== 0n)
        result.wrong.push(`${where}: ${name} is ${BigInt.asUintN(8 * type.size, expected)}, not ${text}`)
    }
  }
  for (const expected of expectedAtProbes(text)) {
    if (!machine.runUntil(atProbe, 30_000_000)) throw new Error('a probe was not reached')
    const stack = view.callStack()
    // Only while the two stacks agree: a call that has become a jump leaves no frame.
    for (const [depth, { title, locals }] of expected.frames.entries()) {
      if (stack[depth]?.title !== title) break
      compare(localsOf(view, stack[depth]), locals, `line ${stack[depth].line}, depth ${depth}`)
      if (stack[depth + 1]?.title === title || expected.frames[depth + 1]?.title === title) break
    }
    if (stack[0].title !== expected.frames[0].title && !stack[0].isUnsure)
      result.wrong.push(`in ${expected.frames[0].title}, not ${stack[0].title}`)
    compare(globalsOf(view), expected.globals, `line ${stack[0].line}`)
    machine.runUntil(() => false, 1)
  }
  return result
}
