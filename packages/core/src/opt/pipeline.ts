/** The order of the passes. */

import { cloneFunction } from '../ir/clone.ts'
import { instructionsOf, orderBlocks } from '../ir/graph.ts'
import type { IrFunction } from '../ir/ir.ts'
import { Loops } from '../ir/loops.ts'
import { assumeBytes } from './byte-values.ts'
import type { Callees } from './callees.ts'
import { markChipAccesses } from './chip-arguments.ts'
import { useConstantArguments } from './constant-arguments.ts'
import { removeDeadCode } from './dead-code.ts'
import { removeDeadStores } from './dead-stores.ts'
import { expandArithmetic, lookUpMasks } from './expand-arithmetic.ts'
import { type Facts, type Goal, noFacts } from './facts.ts'
import { formAddresses } from './form-addresses.ts'
import { hoistInvariants } from './hoist.ts'
import { hidesControlFlow, inlineCalls } from './inline.ts'
import { expandIntrinsics } from './intrinsics.ts'
import { replaceCounters, testForEquality } from './loop-tests.ts'
import { narrowToDemand, narrowToRange } from './narrow.ts'
import { numberValues } from './number-values.ts'
import { promoteGlobals } from './promote-globals.ts'
import { promoteSlots } from './promote-slots.ts'
import { reduceStrength } from './reduce-strength.ts'
import type { Changed } from './rewrite.ts'
import { rotateLoops } from './rotate-loops.ts'
import { addSafePoints, type SafePoints } from './safe-points.ts'
import { simplify } from './simplify.ts'
import { simplifyFlow } from './simplify-flow.ts'
import { splitPointers } from './split-pointers.ts'
import { covering, type Summary, summarise } from './summary.ts'
import { removeTailRecursion } from './tail-recursion.ts'
import { contactsOf, shapeOf } from './waiting-loops.ts'
import { clearVariables } from './zero-page-variables.ts'

/** Sees the function after each pass. Tests verify and interpret it there. */
export type Observer = (fn: IrFunction, pass: string) => void

type Pass = (fn: IrFunction, facts: Facts) => Changed

/** `pass` with its further arguments, under its own name. */
function given<Rest extends unknown[]>(
  pass: (fn: IrFunction, facts: Facts, ...rest: Rest) => Changed,
  ...rest: Rest
): Pass {
  const bound: Pass = (fn, facts) => pass(fn, facts, ...rest)
  return Object.defineProperty(bound, 'name', { value: pass.name })
}

const mostRounds = 4
const noSafePoints: SafePoints = { locals: [], points: {} }

class Runner {
  private readonly fn: IrFunction
  private readonly facts: Facts
  private readonly observer: Observer | undefined
  /** The passes that found nothing to do in the function as it now is. */
  private readonly settled = new Set<Pass>()

  constructor(fn: IrFunction, facts: Facts, observer: Observer | undefined) {
    this.fn = fn
    this.facts = facts
    this.observer = observer
  }

  run(...passes: Pass[]): Changed {
    let changed = false
    for (const pass of passes) {
      if (this.settled.has(pass)) continue
      if (pass(this.fn, this.facts)) {
        changed = true
        this.settled.clear()
      } else this.settled.add(pass)
      this.observer?.(this.fn, pass.name)
    }
    return changed
  }

  tidy(): void {
    for (let round = 0; round < 2 * mostRounds; round++) {
      if (!this.run(simplify, removeDeadCode, simplifyFlow)) break
    }
  }

  /** Runs the passes, and tidies up if they did anything. */
  attempt(...passes: Pass[]): Changed {
    const changed = this.run(...passes)
    if (changed) this.tidy()
    return changed
  }

  /** Locals stay in memory where control can move in ways that the graph does not show. */
  promote(): Changed {
    return !instructionsOf(this.fn).some(hidesControlFlow) && this.attempt(promoteSlots)
  }

  toSsa(): void {
    this.run(simplifyFlow, rotateLoops)
    if (!this.promote()) this.tidy()
  }
}

function withPlainFlow(fn: IrFunction): IrFunction {
  orderBlocks(fn)
  simplifyFlow(fn)
  return fn
}

const workingCopy = (source: IrFunction) => withPlainFlow(cloneFunction(source))

/** A function after the passes that need to know nothing of the others. */
export interface Prepared {
  readonly source: IrFunction
  readonly ssa: IrFunction
  readonly summary: Summary
}

export function prepare(source: IrFunction, observer?: Observer): Prepared {
  const ssa = workingCopy(source)
  const contacts = contactsOf(instructionsOf(ssa))
  const loops = new Loops(ssa.blocks).all.map(shapeOf)
  const runner = new Runner(ssa, noFacts, observer)
  runner.toSsa()
  runner.attempt(removeTailRecursion)
  const promoted = summarise(ssa, contacts, loops)
  let covered: Summary | undefined
  const withSafePoints = () => {
    if (covered) return covered
    const inMemory = workingCopy(source)
    new Runner(inMemory, noFacts, undefined).tidy()
    covered = covering(summarise(inMemory, contacts, loops), promoted)
    return covered
  }
  return { source, ssa, summary: { ...promoted, withSafePoints } }
}

export interface Optimised extends SafePoints {
  /** In the form that suits inlining. */
  readonly body: IrFunction
  /** With the locals that have become variables. */
  readonly facts: Facts
}

/** `goal` is absent when no optimisation is asked for. */
export function optimise(
  prepared: Prepared,
  programFacts: Facts,
  callees: Callees,
  goal: Goal | undefined,
  observer?: Observer,
): Optimised {
  const about = programFacts.function(prepared.source.name)
  const fn = cloneFunction(about?.hasSafePoints ? prepared.source : prepared.ssa)
  const written = about?.hasSafePoints ? instructionsOf(fn) : undefined
  const { locals, points } = written ? addSafePoints(withPlainFlow(fn), programFacts, written) : noSafePoints
  const facts: Facts =
    locals.length === 0
      ? programFacts
      : {
          ...programFacts,
          variable(symbol) {
            const local = locals.find(({ name }) => name === symbol)
            return local
              ? { size: local.size, exposed: false, shared: false, zeroPage: false }
              : programFacts.variable(symbol)
          },
        }
  if (about?.hasSafePoints) {
    observer?.(fn, addSafePoints.name)
    new Runner(fn, facts, observer).toSsa()
  }
  clearVariables(fn, about?.clears ?? [])
  observer?.(fn, clearVariables.name)
  markChipAccesses(fn, about?.chipArguments ?? [])
  observer?.(fn, markChipAccesses.name)
  const runner = new Runner(fn, facts, observer)
  runner.run(useConstantArguments)
  runner.tidy()
  if (goal) {
    // What has been inlined into a loop may bring calls that are now worth inlining too.
    const inline = given(inlineCalls, callees, goal)
    for (let round = 0; round < 2 && runner.attempt(inline); round++) runner.promote()
    runner.attempt(given(assumeBytes, callees), expandIntrinsics, numberValues)
    if (runner.run(promoteGlobals)) runner.promote()
    for (let round = 0; round < mostRounds; round++) {
      if (!runner.attempt(narrowToRange, narrowToDemand, simplify, numberValues)) break
    }
    runner.run(removeDeadStores)
  }
  return { body: fn, locals, points, facts }
}

/** Puts an optimised function's loops and addresses in the 6502's terms. */
export function specialise(fn: IrFunction, facts: Facts, goal: Goal, observer?: Observer): void {
  const runner = new Runner(fn, facts, observer)
  const hasLoops = new Loops(fn.blocks).all.length > 0
  const inLoops = (...passes: Pass[]) => (hasLoops ? passes : [])
  runner.run(simplify, ...inLoops(hoistInvariants))
  runner.attempt(formAddresses, narrowToDemand, simplify, numberValues)
  if (goal === 'speed') runner.attempt(...inLoops(reduceStrength))
  if (runner.run(given(expandArithmetic, goal), splitPointers))
    runner.run(simplify, narrowToRange, simplify, narrowToDemand, simplify, numberValues)
  runner.run(
    lookUpMasks,
    removeDeadCode,
    testForEquality,
    simplify,
    removeDeadCode,
    ...inLoops(replaceCounters, simplify, removeDeadCode, hoistInvariants),
  )
  runner.tidy()
}
