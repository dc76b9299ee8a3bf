/** A loop that only counts is there to pass time, and passes much less of it than under cc65. */
import { effectsOf } from '../effects.ts'
import type { Entity, Expression, Statement } from '../tree.ts'
import type { Parser } from './parser.ts'

/** The expressions of a body that has nothing else. */
function expressionsOf(statement: Statement): Expression[] | undefined {
  if (statement.kind === 'expression') return [statement.expression]
  if (statement.kind !== 'block') return undefined
  const parts = statement.statements.map(expressionsOf)
  return parts.every((it) => it !== undefined) ? parts.flat() : undefined
}

const bare = (it: Expression): Expression => (it.kind === 'convert' ? bare(it.operand) : it)

/** The variable that `it` steps by one. */
function counterOf(it: Expression): Entity | undefined {
  if (it.kind !== 'update' && it.kind !== 'assign') return undefined
  const { target } = it
  const sum = bare(it.value)
  if (target.kind !== 'entity' || target.type.kind !== 'integer' || sum.kind !== 'binary') return undefined
  const old = bare(sum.left)
  const isOwn = old.kind === 'updating' || (old.kind === 'entity' && old.entity === target.entity)
  const byOne = sum.right.kind === 'number' && sum.right.value === 1 && (sum.op === 'add' || sum.op === 'sub')
  return isOwn && byOne ? target.entity : undefined
}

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
  const it = bare(value)
  return (it.kind === 'entity' ? it.entity : counterOf(it)) === counter
}

/** Whether the counter itself, and not something worked out from it, decides the test. */
function endsByCounter(test: Expression, counter: Entity): boolean {
  if (test.kind !== 'compare') return isCounter(test, counter)
  return (isCounter(test.left, counter) || isCounter(test.right, counter)) && !searches(test, counter)
}

export function checkDelayLoop(parser: Parser, loop: Extract<Statement, { kind: 'loop' }>): void {
  const { test, step, body, span } = loop
  const inBody = expressionsOf(body)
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
