/** Where the cfg has zero page to spare, small variables go there. Nothing clears it at start-up, so `main` does. */
import { newInstruction } from '../ir/builder.ts'
import type { IrFunction, IrModule } from '../ir/ir.ts'
import { constant, globalAddress } from '../ir/values.ts'
import { isRecord } from '../object/data-type.ts'
import type { Summary } from './summary.ts'

export interface Cleared {
  readonly symbol: string
  readonly size: number
}

/** Those that most functions name go first. `isPrivate` must refuse what anything could see before `main` starts. */
export function chooseZeroPageVariables(
  module: IrModule,
  summaries: readonly Summary[],
  room: number,
  isPrivate: (symbol: string) => boolean,
): Cleared[] {
  if (room <= 0) return []
  const users = new Map<string, number>()
  for (const { references } of summaries)
    for (const symbol of references) users.set(symbol, (users.get(symbol) ?? 0) + 1)
  const chosen: Cleared[] = []
  let left = room
  for (const [symbol] of [...users].sort((a, b) => b[1] - a[1])) {
    const { segment, type, size = 0 } = module.globals.get(symbol) ?? {}
    if (
      segment !== 'BSS' ||
      size > left ||
      ![1, 2, 4].includes(size) ||
      (type && (type.kind === 'array' || isRecord(type))) ||
      !isPrivate(symbol)
    )
      continue
    chosen.push({ symbol, size })
    left -= size
  }
  return chosen
}

export function clearVariables(fn: IrFunction, variables: readonly Cleared[]): void {
  const [entry] = fn.blocks
  const store = ({ symbol, size }: Cleared) =>
    newInstruction(fn, entry, { op: 'store', volatile: false }, 0, [globalAddress(symbol), constant(0, size)])
  entry.instructions.unshift(...variables.map(store))
}
