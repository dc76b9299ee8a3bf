/** The checksum of a generated program, by each way of running it. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Interpreter } from '../../../packages/core/dist/ir/interpret.js'
import { compile, finish, linked, load, modes, translate } from '../toolchain.js'

export function interpreted(module) {
  const interpreter = new Interpreter([module], { stepLimit: 20_000_000 })
  interpreter.run()
  return interpreter.load(interpreter.addressOf('_result'), 4)
}

export function compiled(module, mode, observer) {
  const program = linked(compile(module, mode, [], observer).object)
  const machine = load(program)
  const status = finish(machine)
  return status === 0 ? Buffer.from(machine.bytes).readUInt32LE(program.addressOf('_result')) : `ended with ${status}`
}

export function native(text) {
  const folder = mkdtempSync(join(tmpdir(), 'hot65-'))
  try {
    execFileSync('gcc', ['-w', '-DHOSTED', '-o', join(folder, 'program'), '-xc', '-'], { input: text })
    return Number(execFileSync(join(folder, 'program'), { encoding: 'latin1', timeout: 10_000 }))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** How the compiled code, and gcc's if asked for, differ from the interpreter. */
export function disagreements(text, { withGcc = false, observer } = {}) {
  const module = translate(text)
  const expected = interpreted(module)
  const ways = Object.entries(modes).map(([name, mode]) => [name, () => compiled(module, mode, observer)])
  if (withGcc) ways.push(['gcc', () => native(text)])
  return ways.flatMap(([name, way]) => {
    try {
      const found = way()
      return found === expected ? [] : `${name}: ${found}, not ${expected}`
    } catch (error) {
      return `${name}: ${error.message.split('\n')[0]}`
    }
  })
}
