import { rootOf } from '../ir/addresses.ts'
import { usersOf } from '../ir/graph.ts'
import type { IrFunction } from '../ir/ir.ts'

/** Makes volatile each access through a parameter for which some caller passes a chip's address, as in `poll(&CIA1)`. */
export function markChipAccesses(fn: IrFunction, chipArguments: readonly boolean[]): void {
  const addresses = new Set(fn.blocks[0].instructions.filter((it) => it.op === 'parameter' && chipArguments[it.index]))
  const users = addresses.size > 0 ? usersOf(fn) : []
  for (const address of addresses) {
    for (const user of users[address.id] ?? []) {
      if (user.op === 'phi' || (user.op === 'add' && !rootOf(user))) addresses.add(user)
      else if ((user.op === 'load' || user.op === 'store') && user.operands[0] === address) user.volatile = true
    }
  }
}
