/** The parts of a loop that its warnings look at. */
import { type Entity, type Expression, type Statement, withoutConversions } from '../tree.ts'

export type Loop = Extract<Statement, { kind: 'loop' }>

/** The expressions of a body that has nothing else. */
export function expressionsOf(statement: Statement): Expression[] | undefined {
  if (statement.kind === 'expression') return [statement.expression]
  if (statement.kind !== 'block') return undefined
  const parts = statement.statements.map(expressionsOf)
  return parts.every((it) => it !== undefined) ? parts.flat() : undefined
}

/** The variable that `it` steps by one, in the direction of `op` if that is given. */
export function counterOf(it: Expression, op?: 'add' | 'sub'): Entity | undefined {
  if (it.kind !== 'update' && it.kind !== 'assign') return undefined
  const { target } = it
  const sum = withoutConversions(it.value)
  if (target.kind !== 'entity' || target.type.kind !== 'integer' || sum.kind !== 'binary') return undefined
  const old = withoutConversions(sum.left)
  const isOwn = old.kind === 'updating' || (old.kind === 'entity' && old.entity === target.entity)
  const byOne = sum.right.kind === 'number' && sum.right.value === 1 && (sum.op === 'add' || sum.op === 'sub')
  return isOwn && byOne && sum.op === (op ?? sum.op) ? target.entity : undefined
}
