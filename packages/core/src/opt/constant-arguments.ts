import type { IrFunction } from '../ir/ir.ts'
import type { Facts } from './facts.ts'
import { type Changed, rewrite } from './rewrite.ts'

/** Replaces each parameter for which every caller passes the same constant. */
export function useConstantArguments(fn: IrFunction, facts: Facts): Changed {
  const constants = facts.function(fn.name)?.constantArguments ?? []
  return rewrite(fn, (it) => (it.op === 'parameter' ? constants[it.index] : undefined))
}
