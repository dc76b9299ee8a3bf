/** Warnings that follow the flow of control: code that cannot be reached, and a missing `return`. */
import type { Span } from '../../source/source-file.ts'
import type { Expression, Label, Statement } from '../tree.ts'
import type { OpenFunction, Parser } from './parser.ts'

/** The standard's functions that never return, for headers that do not say so. */
const leaving = new Set(['exit', '_Exit', 'abort', 'longjmp'])

function neverReturns(expression: Expression): boolean {
  if (expression.kind === 'comma') return neverReturns(expression.left) || neverReturns(expression.right)
  if (expression.kind === 'convert') return neverReturns(expression.operand)
  if (expression.kind === 'conditional') return neverReturns(expression.whenTrue) && neverReturns(expression.whenFalse)
  const callee =
    expression.kind === 'call' && expression.callee.kind === 'address' ? expression.callee.operand : undefined
  if (callee?.kind !== 'entity') return false
  return !!callee.entity.neverReturns || (!!callee.entity.system && leaving.has(callee.entity.name))
}

const mayBe = (truth: boolean, test: Expression | undefined) =>
  test ? test.kind !== 'number' || (test.value !== 0) === truth : truth

class Flow {
  /** Statements that directly follow a jump. */
  readonly stranded: Span[] = []
  private readonly reached = new Set<Label>()

  private returnsFrom(expression: Expression, live: boolean): boolean {
    if (expression.kind === 'statements') return this.completes(expression.body, live)
    if (expression.kind === 'convert') return this.returnsFrom(expression.operand, live)
    if (expression.kind === 'comma') return this.returnsFrom(expression.right, this.returnsFrom(expression.left, live))
    return live && !neverReturns(expression)
  }

  /** Whether control may leave by the statement's end, given whether it may come in at its start. */
  completes(statement: Statement, live: boolean): boolean {
    switch (statement.kind) {
      case 'block':
        return statement.statements.reduce((alive, each, index, all) => {
          const jumped = /^(goto|return)$/.test(all[index - 1]?.kind)
          if (jumped && each.kind === 'expression' && each.expression.kind !== 'assembly') this.stranded.push(each.span)
          return this.completes(each, alive)
        }, live)
      case 'expression':
        return this.returnsFrom(statement.expression, live)
      case 'initialise':
      case 'release':
        return live
      case 'if': {
        const { test, whenTrue, whenFalse } = statement
        const first = this.completes(whenTrue, live && mayBe(true, test))
        const skips = live && mayBe(false, test)
        return (whenFalse ? this.completes(whenFalse, skips) : skips) || first
      }
      case 'loop': {
        const { test, testsFirst, body, next, exit } = statement
        const repeats = this.completes(body, live) || this.reached.has(next)
        return ((repeats || (live && testsFirst)) && mayBe(false, test)) || this.reached.has(exit)
      }
      case 'switch':
        if (live) for (const label of [statement.otherwise, ...statement.cases.values()]) this.reached.add(label)
        if (live) for (const { label } of statement.ranges ?? []) this.reached.add(label)
        return this.completes(statement.body, false) || this.reached.has(statement.exit)
      case 'label':
        return live || statement.label.name !== '' || this.reached.has(statement.label)
      case 'goto':
        if (live) this.reached.add(statement.label)
        return false
      default:
        return false
    }
  }
}

export function checkFlow(parser: Parser, { entity, type, registers }: OpenFunction, body: Statement): void {
  const { diagnostics } = parser
  if (diagnostics.failed) return
  const flow = new Flow()
  const runsOff = flow.completes(body, true)
  for (const span of flow.stranded) diagnostics.warn('unreachable-code', span, 'this is never reached')
  // `main` returns 0, and inline assembly leaves its result in the registers.
  if (runsOff && type.result.kind !== 'void' && entity.name !== 'main' && !registers)
    diagnostics.warn('return-type', parser.peek(-1), `'${entity.name}' can reach its end without returning a value`)
}

function isPure(expression: Expression): boolean {
  switch (expression.kind) {
    case 'number':
    case 'float':
      return true
    case 'entity':
      return !expression.type.volatile
    case 'convert':
    case 'not':
      return expression.type.kind !== 'void' && isPure(expression.operand)
    case 'binary':
    case 'compare':
      return isPure(expression.left) && isPure(expression.right)
    default:
      return false
  }
}

/** For an expression that is a whole statement. A constant is most likely what a disabled macro has left. */
export function checkEffect({ diagnostics }: Parser, expression: Expression): void {
  if (expression.kind === 'number' || !isPure(expression)) return
  const advice = expression.kind === 'compare' && expression.op === 'eq' ? "; is '=' meant?" : ''
  const uncalled = expression.type.kind === 'function' ? "; a call needs '()'" : advice
  diagnostics.warn('no-effect', expression.span, `this statement has no effect${uncalled}`)
}
