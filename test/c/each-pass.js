/** Observers that check a function after each pass of the optimiser. */
import { Interpreter } from '../../packages/core/dist/ir/interpret.js'
import { printFunction } from '../../packages/core/dist/ir/print.js'
import { verify } from '../../packages/core/dist/ir/verify.js'

/** Shows `check` each form of a function once: most passes change nothing. */
export function onEachChange(check) {
  const seen = new Set()
  return (fn, pass) => {
    verify(fn, pass)
    const text = printFunction(fn)
    if (!seen.has(text)) check(fn, pass, text)
    seen.add(text)
  }
}

/** `module` with `fn` in place of its namesake, and the variables that safe points have made of its locals. */
function withFunction(module, fn, text) {
  const locals = [...module.functions.values()]
    .flatMap((owner) => owner.slots.map(({ name, size }) => ({ name: `${owner.name}:local.${name}`, size })))
    .filter(({ name }) => text.includes(name))
    .map((local) => [local.name, { ...local, alignment: 1, relocations: [] }])
  return { functions: new Map(module.functions).set(fn.name, fn), globals: new Map([...module.globals, ...locals]) }
}

/** The status of `main`, and the checksum of a generated program. */
function outcomeOf(module) {
  const interpreter = new Interpreter([module])
  const status = interpreter.run()
  return module.globals.has('_result') ? `${status}, ${interpreter.load(interpreter.addressOf('_result'), 4)}` : status
}

/** Runs the whole program with each new form of a function, and throws at the pass that changes its outcome. */
export function interpreting(module) {
  const expected = outcomeOf(module)
  return onEachChange((fn, pass, text) => {
    let found
    try {
      found = outcomeOf(withFunction(module, fn, text))
    } catch (error) {
      found = error.message
    }
    if (found !== expected) throw new Error(`after ${pass} of ${fn.name}: ${found}, not ${expected}\n${text}`)
  })
}
