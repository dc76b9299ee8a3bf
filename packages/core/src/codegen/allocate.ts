/**
 * Gives each virtual cell a byte of zero page or of the function's static frame. Callees are allocated first and a
 * call clobbers only what its callee uses, so the zero page is shared out along the whole call graph.
 */
import type { FunctionFacts } from '../opt/facts.ts'
import {
  type Cell,
  isVirtual,
  isZeroPage,
  pointerOfLastResort,
  ptr1to2,
  registerBank,
  scratch,
  spareZeroPage,
  sreg,
} from './cells.ts'
import type { Code } from './code.ts'
import { findInterference } from './interference.ts'
import { cellOf } from './operands.ts'

export interface Allocation {
  /** The offset in the frame of each cell that is still virtual. */
  readonly frameOffsets: ReadonlyMap<Cell, number>
  readonly frameSize: number
  /** What the function must put back before it returns. */
  readonly saved: readonly Cell[]
}

const scratchOrder = scratch.filter((cell) => !pointerOfLastResort.includes(cell))
const cyclesToSave = 14
const cyclesToCopyPointerByte = 7

/** The cycles that each cell saves by being in zero page. */
function gains(code: Code): Map<Cell, number> {
  const gain = new Map<Cell, number>()
  const add = (cell: Cell | undefined, amount: number) => {
    if (cell !== undefined && isVirtual(cell)) gain.set(cell, (gain.get(cell) ?? 0) + amount)
  }
  for (const { ops, weight } of code.blocks) {
    for (const { operand, details } of ops) {
      add(cellOf(operand), weight)
      for (const cell of details.uses ?? []) add(cell, weight)
      if (operand?.kind === 'indirect')
        for (const it of [operand.low, operand.high]) add(it, weight * cyclesToCopyPointerByte)
    }
  }
  return gain
}

export function allocate(
  code: Code,
  about: FunctionFacts,
  slotBytes: number,
  spare: number,
  registerSpace = registerBank.length,
): Allocation {
  const { neighbours, affinities, preserved, early } = findInterference(code)
  const gain = gains(code)
  const hints = new Map<Cell, Cell[]>()
  for (const { cells } of affinities) {
    for (const [side, cell] of cells.entries()) {
      if (!hints.has(cell)) hints.set(cell, [])
      hints.get(cell)?.push(cells[1 - side])
    }
  }
  const pointers = new Map<Cell, Cell>()
  for (const { ops } of code.blocks)
    for (const { operand } of ops)
      if (operand?.kind === 'indirect' && isVirtual(operand.low)) pointers.set(operand.low, operand.high)
  const highs = new Set(pointers.values())
  const groups = [...gain.keys()]
    .filter((cell) => !highs.has(cell))
    .map((cell) => {
      const high = pointers.get(cell)
      const cells = high === undefined ? [cell] : [cell, high]
      return { cells, worth: cells.reduce((sum, it) => sum + (gain.get(it) ?? 0), 0) / cells.length }
    })
  groups.sort((a, b) => b.worth - a.worth)

  const arrivals = new Set(code.arrivals.flat())
  const homes = new Map<Cell, Cell>()
  const frameOffsets = new Map<Cell, number>()
  const frameCells: Cell[] = []
  const callsSetjmp = code.blocks.some(({ ops }) => ops.some(({ details }) => details.returnsTwice))
  const saved = new Set<Cell>(callsSetjmp && !about.ownsRegisterBank ? registerBank : [])
  const homeOf = (cell: Cell) => (isZeroPage(cell) ? cell : homes.get(cell))
  const ownBank = about.ownsRegisterBank ? [...spareZeroPage.slice(0, spare), ...registerBank] : []

  const zeroPageFor = (cells: readonly Cell[], worth: number): readonly Cell[] => {
    const borrowsBank = !about.ownsRegisterBank && !about.hasSafePoints && !cells.some((cell) => early.has(cell))
    if (cells.some((cell) => preserved.has(cell))) {
      // The last two stay out of it: the result and a variadic count are there when the saved cells come back.
      const free = scratchOrder.filter((cell) => !sreg.includes(cell) && cell !== ptr1to2[0])
      return [...(about.reentry === 'self' ? [...free, ...ownBank] : []), ...(borrowsBank ? registerBank : [])]
    }
    // The last argument may come in sreg.
    if (cells.some((cell) => arrivals.has(cell)))
      return [...scratchOrder.filter((cell) => !sreg.includes(cell)), ...ownBank]
    if (about.interruptOnly && worth <= cyclesToSave && cells.length === 1) return []
    return [...scratchOrder, ...ownBank, ...(borrowsBank && worth > 2 * cyclesToSave ? registerBank : [])]
  }

  for (const { cells, worth } of groups) {
    const taken = cells.map((cell) => new Set([...(neighbours.get(cell) ?? [])].map(homeOf)))
    const pool = zeroPageFor(cells, worth).filter((cell) => registerBank.indexOf(cell) < registerSpace)
    const hinted = (hints.get(cells[0]) ?? []).flatMap((other) => homeOf(other) ?? [])
    const fits = (first: Cell) =>
      first % cells.length === 0 && cells.every((_, at) => pool.includes(first + at) && !taken[at].has(first + at))
    const first = hinted.find(fits) ?? pool.find(fits)
    for (const [at, cell] of cells.entries()) {
      let home =
        first === undefined
          ? [...(hints.get(cell) ?? []).map(homeOf), ...frameCells].find(
              (it) => it !== undefined && isVirtual(it) && !taken[at].has(it),
            )
          : first + at
      if (home === undefined) {
        home = cell
        frameOffsets.set(cell, slotBytes + frameCells.length)
        frameCells.push(cell)
      }
      homes.set(cell, home)
      if (first === undefined && at === 0) taken[1]?.add(home)
      if (preserved.has(cell) || (!about.ownsRegisterBank && registerBank.includes(home))) saved.add(home)
    }
  }
  code.rename((cell) => homes.get(cell) ?? cell)
  return { frameOffsets, frameSize: slotBytes + frameCells.length, saved: [...saved] }
}
