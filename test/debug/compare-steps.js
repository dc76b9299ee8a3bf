/**
 * Compares where the debugger's steps stop in a random program with the lines that the IR interpreter runs. The
 * optimiser may leave any line without a stop, but for the probes; what is stopped at must be true, and in order.
 * `node test/debug/compare-steps.js FIRST LAST` checks a range of seeds, after `npm run build`.
 */
import { fileURLToPath } from 'node:url'
import { diskFiles } from '../../packages/core/dist/cli/disk.js'
import { Execution, ProgramView } from '../../packages/core/dist/debug/index.js'
import { firmware } from '../../packages/core/dist/firmware/c64.js'
import { describeForDebugger, describeImage, Project } from '../../packages/core/dist/index.js'
import { newInstruction } from '../../packages/core/dist/ir/builder.js'
import { Exit, Interpreter } from '../../packages/core/dist/ir/interpret.js'
import { constant, globalAddress } from '../../packages/core/dist/ir/values.js'
import { LiveProgram } from '../../packages/core/dist/patch/live-program.js'
import { C64 } from '../../packages/core/dist/platforms/c64/c64.js'
import { positionOf } from '../../packages/core/dist/source/source-file.js'
import { translate } from '../c/toolchain.js'
import { probe, probed } from './probes.js'

const mostLines = 4000
const mostFramesPerStep = 100
const signature = { parameters: [2], result: 0, signedResult: false, convention: 'fastcall' }

/** A function's last call of itself may become a loop, so only the innermost of such a series counts. */
const nameOf = (frames) =>
  frames
    .filter(({ title }, depth) => title !== frames[depth - 1]?.title)
    .map(({ title, line }) => `${title}:${line}`)
    .join(' < ')

/** Each line that begins: its stack, the activations on that, and how many probes have run. */
function linesRun(text) {
  const module = translate(text)
  const actions = []
  const lines = []
  const stack = []
  for (const fn of module.functions.values()) {
    const call = (block, action) => {
      const operands = [globalAddress('note'), constant(actions.push(action) - 1, 2)]
      return newInstruction(fn, block, { op: 'call', signature }, 0, operands)
    }
    const reach = (line, instruction) => (probes) => {
      const [frame] = stack
      if (frame.line !== line || frame.passed.has(instruction)) {
        Object.assign(frame, { line, passed: new Set() })
        if (lines.push({ name: nameOf(stack), line, activations: [...stack], probes }) === mostLines) throw new Exit(0)
      }
      frame.passed.add(instruction)
    }
    for (const block of fn.blocks) {
      block.instructions = block.instructions.flatMap((it) => [
        ...(it.span && it.span !== fn.span ? [call(block, reach(positionOf(it.span).line, it))] : []),
        ...(it.op === 'return' ? [call(block, () => stack.shift())] : []),
        it,
      ])
    }
    fn.blocks[0].instructions.unshift(call(fn.blocks[0], () => stack.unshift({ title: fn.title })))
  }
  const note = ([action], { memory }) => void actions[action](memory[probe])
  new Interpreter([module], { host: { note } }).run()
  return lines
}

/** Gives a function that starts the program afresh, and gives one that steps it. */
function debugging(text, optimise) {
  const files = { read: (path) => (path === '/main.c' ? Buffer.from(text) : diskFiles.read(path)) }
  const { program, link } = new Project(files, '/main.c', { optimise }).build('prg')
  const map = JSON.parse(JSON.stringify(describeForDebugger(link)))
  return () => {
    const machine = new C64({ roms: firmware, program })
    const view = new ProgramView(map, machine, new LiveProgram(machine, describeImage(link)))
    // Nothing moves in these programs, and a finder is slow to make.
    const find = view.finder()
    view.finder = () => find
    const execution = new Execution(machine, () => undefined)
    machine.poke(probe, 0)
    execution.arm(view)
    return (step) => {
      execution.aim(step)
      for (let frame = 0; frame < mostFramesPerStep; frame++) {
        if (!execution.runFrame()) continue
        const frames = view.callStack().filter(({ file }) => file)
        return { name: nameOf(frames), cycle: machine.cycle, probes: machine.peek(probe) }
      }
    }
  }
}

/** Steps into everything, and pairs each stop with a line that has run. */
function stepThrough(step, lines, isProbe, wrong) {
  const stops = []
  const stoppedAt = new Map()
  for (let next = 0; next < lines.length; ) {
    const stop = step('into')
    let at = next
    while (at < lines.length && (lines[at].name !== stop?.name || lines[at].probes !== stop.probes)) {
      if (isProbe(lines[at++].line)) {
        wrong.push(`after ${stops.at(-1)?.name}, came to ${stop?.name} and not by ${lines[at - 1].name}`)
        return stops
      }
    }
    if (at === lines.length) break
    const { activations, name } = lines[at]
    const callers = name.split(' < ').slice(1).join(' < ')
    if (callers && !stoppedAt.has(callers)) wrong.push(`came to ${name} with no stop at its call`)
    stoppedAt.set(name, true)
    stops.push({ ...stop, activations })
    next = at + 1
  }
  return stops
}

/** Steps over and out must come to those of the same stops that are in the activations which they began in. */
function stepAbout(step, stops, seed, wrong) {
  const isRecursive = ({ activations }) => new Set(activations.map(({ title }) => title)).size < activations.length
  let taken = 0
  step('into')
  for (let at = 0, turn = seed; at < stops.length - 1; turn++) {
    const from = stops[at]
    const kinds = ['into', 'over', 'into', 'over', 'into', 'over', 'out']
    let kind = from.activations.length === 1 ? 'into' : kinds[turn % kinds.length]
    const outer = from.activations.slice(kind === 'out' ? 1 : 0)
    let end = stops.findIndex((it, index) => index > at && (kind === 'into' || outer.includes(it.activations[0])))
    if (end < 0 || stops.slice(at, end).some(isRecursive)) [kind, end] = ['into', at + 1]
    const isThere = (stop) => stop?.name === stops[end].name && stop.cycle === stops[end].cycle
    let stop = step(kind)
    // A step out may end in the rest of the line that made the call.
    if (kind === 'out' && !isThere(stop) && from.name.endsWith(` < ${stop?.name}`)) stop = step('over')
    if (!isThere(stop)) {
      wrong.push(`${kind} from ${from.name} came to ${stop?.name}, not ${stops[end].name}`)
      break
    }
    taken += +(kind !== 'into')
    at = end
  }
  return taken
}

export function compareSteps(seed) {
  const text = probed(seed, [3, 7, 11][seed % 3])
  const source = text.split('\n')
  const start = debugging(text, ['speed', 'size', 'speed', 'none', 'size'][seed % 5])
  const lines = linesRun(text)
  const wrong = []
  const stops = stepThrough(start(), lines, (line) => source[line - 1].includes(`*)${probe}`), wrong)
  const steps = stepAbout(start(), stops, seed, wrong)
  return { wrong, lines: lines.length, stops: stops.length, steps }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [first, last = first] = process.argv.slice(2).map(Number)
  const total = { programs: 0, wrong: 0, lines: 0, stops: 0, steps: 0 }
  for (let seed = first; seed <= last; seed++) {
    const { wrong, ...counts } = compareSteps(seed)
    if (wrong.length > 0) console.log(`seed ${seed}: ${wrong[0]}`)
    for (const [name, count] of Object.entries({ programs: 1, wrong: +(wrong.length > 0), ...counts }))
      total[name] += count
  }
  console.log(total)
  process.exitCode = +(total.wrong > 0)
}
