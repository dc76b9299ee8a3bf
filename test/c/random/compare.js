/** The checksum of a generated program, by each way of running it. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Interpreter } from '../../../packages/core/dist/ir/interpret.js'
import { compile, finish, linked, load, modes, translate } from '../toolchain.js'

export function interpreted(module) {
  const interpreter = new Interpreter([module], { stepLimit: 20_000_000 })
  interpreter.run()
  return interpreter.load(interpreter.addressOf('_result'), 4)
}

export function compiled(module, mode) {
  const program = linked(compile(module, mode).object)
  const machine = load(program)
  const status = finish(machine)
  return status === 0 ? Buffer.from(machine.bytes).readUInt32LE(program.addressOf('_result')) : `ended with ${status}`
}

const ownNames = /\b(?!(?:[ui]|u?int)(?:8|16|32|64)\b)(?:[a-z_]+\d+|Record|records|result|mix|grid|cursor|run|main)\b/g

/** Starting gcc costs more than a program does, so they go through it as one, each with names of its own. */
export function native(...texts) {
  const folder = mkdtempSync(join(tmpdir(), 'hot65-'))
  const parts = texts.map((text, index) => text.replace(ownNames, `$&_of_${index}`))
  const input = `${parts.join('\n')}\nint main(void) { ${texts.map((_, index) => `main_of_${index}(); printf(" ");`).join('')} }`
  try {
    execFileSync('gcc', ['-w', '-DHOSTED', '-o', join(folder, 'program'), '-xc', '-'], { input })
    const output = execFileSync(join(folder, 'program'), { encoding: 'latin1', timeout: 60_000 })
    return output.trim().split(' ').map(Number)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** By Debian's cc65, unoptimised: its optimiser changes the order of `n + n++`. */
export function underCc65(text) {
  const cwd = mkdtempSync(join(tmpdir(), 'hot65-'))
  try {
    writeFileSync(join(cwd, 'program.c'), text)
    execFileSync('cl65', ['-t', 'sim6502', '-r', '-DHOSTED', '-o', 'program', 'program.c'], { cwd, stdio: 'pipe' })
    return Number(execFileSync('sim65', ['-x', '100000000', 'program'], { cwd, encoding: 'latin1' }))
  } finally {
    rmSync(cwd, { recursive: true })
  }
}

/** How the compiled code, and another compiler's result if it is given, differ from the interpreter. */
export function disagreements(text, { others = {}, modeNames = Object.keys(modes) } = {}) {
  const module = translate(text)
  const expected = interpreted(module)
  const ways = modeNames.map((name) => [name, () => compiled(module, modes[name])])
  for (const [name, result] of Object.entries(others)) ways.push([name, () => result])
  return ways.flatMap(([name, way]) => {
    try {
      const found = way()
      return found === expected ? [] : `${name}: ${found}, not ${expected}`
    } catch (error) {
      return `${name}: ${error.message.split('\n')[0]}`
    }
  })
}
