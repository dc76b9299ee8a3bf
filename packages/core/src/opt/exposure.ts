import { exposedBy, objectOf, type Root } from '../ir/addresses.ts'
import { instructionsOf } from '../ir/graph.ts'
import type { IrFunction } from '../ir/ir.ts'
import { gather } from '../source/lists.ts'
import type { Facts } from './facts.ts'

/** Tells whether a pointer of unknown origin may point into a variable, as far as `fn` is concerned. */
export function exposureIn(fn: IrFunction, facts: Facts): (root: Root) => boolean {
  const here = new Set(gather(instructionsOf(fn), exposedBy).map(objectOf))
  return (root) => here.has(objectOf(root)) || (root.op === 'global' && facts.variable(root.symbol).exposed)
}
