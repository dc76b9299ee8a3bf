/** A loop that only counts is there to pass time, and passes much less of it than under cc65. */
import { effectsOf } from '../effects.ts'
import { type Entity, type Expression, withoutConversions } from '../tree.ts'
import { counterOf, expressionsOf, type Loop } from './counted-loops.ts'
import type { Parser } from './parser.ts'

/** The variables that `it` steps, if it does nothing else but compute. */
function stepsOf(it: Expression): Entity[] | undefined {
  switch (it.kind) {
    case 'number':
    case 'entity':
      return []
    case 'assembly':
      return it.assembly.lines.every((line) => line.kind === 'instruction' && line.mnemonic === 'nop') ? [] : undefined
    case 'convert':
    case 'not':
      return stepsOf(it.operand)
    case 'binary':
    case 'compare':
    case 'comma': {
      const left = stepsOf(it.left)
      const right = stepsOf(it.right)
      return left && right && [...left, ...right]
    }
    case 'dereference':
    case 'member':
      return effectsOf(it).writes.size === 0 ? [] : undefined
    default: {
      const counter = counterOf(it)
      return counter && [counter]
    }
  }
}

/** Whether the test looks at memory that the counter selects, or at a chip. */
function searches(test: Expression, counter: Entity): boolean {
  if (test.kind === 'dereference' || test.kind === 'member')
    return !!test.type.volatile || effectsOf(test).reads.has(counter)
  if (test.kind === 'convert' || test.kind === 'not') return searches(test.operand, counter)
  return 'left' in test && (searches(test.left, counter) || searches(test.right, counter))
}

function isCounter(value: Expression, counter: Entity): boolean {
  const it = withoutConversions(value)
  return (it.kind === 'entity' ? it.entity : counterOf(it)) === counter
}

/** Whether the counter itself, and not something worked out from it, decides the test. */
function endsByCounter(test: Expression, counter: Entity): boolean {
  if (test.kind !== 'compare') return isCounter(test, counter)
  return (isCounter(test.left, counter) || isCounter(test.right, counter)) && !searches(test, counter)
}

export function checkDelayLoop(parser: Parser, loop: Loop): void {
  const { test, step, body, span } = loop
  const inBody = body.kind === 'goto' && body.label === loop.next ? [] : expressionsOf(body)
  if (!test || !inBody) return
  const steps = [test, ...(step ? [step] : []), ...inBody].map(stepsOf)
  if (steps.includes(undefined)) return
  const counters = steps.flatMap((found) => found ?? [])
  if (counters.length !== 1 || !endsByCounter(test, counters[0])) return
  const note = { message: 'to wait for a time, use waitvsync(), clock() or the raster line' }
  parser.diagnostics.warn(
    'delay-loop',
    span,
    'this loop only counts, so as a delay it is many times shorter than under cc65',
    note,
  )
}
