import { type Cell, isVirtual, isZeroPage, spareZeroPage } from './cells.ts'
import type { Code, CodeBlock } from './code.ts'
import { Liveness } from './liveness.ts'
import { cellOf } from './operands.ts'

/** Two cells that would be better as one. */
export interface Affinity {
  readonly cells: readonly [Cell, Cell]
  readonly weight: number
}

export interface Interference {
  /** For each virtual cell, the virtual and zero-page cells that it cannot share a place with. */
  readonly neighbours: Map<Cell, Set<Cell>>
  /** The strongest first. */
  readonly affinities: Affinity[]
  /** The cells that hold something across a call that may enter the function again. */
  readonly preserved: Set<Cell>
  /** The cells that are written before the function has saved anything. */
  readonly early: Set<Cell>
}

/** For each store of a register in a cell, the other cells that hold the same byte. */
function copiesIn({ ops }: CodeBlock): (readonly Cell[] | undefined)[] {
  const equal: Cell[][] = [[], [], []]
  return ops.map(({ loads, stores: stored, operand, writes, details }) => {
    const cell = cellOf(operand)
    const sources = stored === undefined ? undefined : equal[stored]
    for (const written of writes) {
      if (written < equal.length) equal[written] = []
      else if (written === cell || details.defines) {
        for (const [register, cells] of equal.entries()) equal[register] = cells.filter((it) => it !== written)
      }
    }
    const register = stored ?? loads
    if (register !== undefined && cell !== undefined && !details.guard) equal[register] = [...equal[register], cell]
    return sources
  })
}

function writtenBeforeEnter({ blocks }: Code): Set<Cell> {
  const written = new Set<Cell>()
  const reached = new Set([blocks[0]])
  for (const { ops, successors } of reached) {
    const end = ops.findIndex(({ mnemonic }) => mnemonic === 'enter')
    for (const { writes } of end < 0 ? ops : ops.slice(0, end)) for (const cell of writes) written.add(cell)
    if (end < 0) for (const next of successors) reached.add(next)
  }
  return written
}

export function findInterference(code: Code): Interference {
  const liveness = new Liveness(code)
  const neighbours = new Map<Cell, Set<Cell>>()
  const affinities: Affinity[] = []
  const preserved = new Set<Cell>()
  /** What is live after `setjmp` must stay as it is for the rest of the function. */
  const lasting = new Set<Cell>()
  const note = (cell: Cell, other?: Cell) => {
    if (!isVirtual(cell)) return
    let set = neighbours.get(cell)
    if (!set) {
      set = new Set()
      neighbours.set(cell, set)
    }
    if (other !== undefined && other !== cell) set.add(other)
  }
  const separate = (a: Cell, b: Cell) => {
    note(a, b)
    note(b, a)
  }
  for (const block of code.blocks) {
    const copies = copiesIn(block)
    liveness.walk(block, ({ bytesRead, bytesWritten: written, details, mnemonic }, live, index) => {
      for (const cell of bytesRead) note(cell)
      if (written.length === 0) return
      const sources = copies[index] ?? []
      const alive = live.bytes()
      for (const cell of written) {
        note(cell)
        for (const other of alive)
          if (!sources.includes(other) && (mnemonic !== 'jsr' || isVirtual(other))) separate(cell, other)
        for (const source of sources)
          if (source !== cell) affinities.push({ cells: [cell, source], weight: block.weight })
        if (details.tiedTo !== undefined) affinities.push({ cells: [cell, details.tiedTo], weight: block.weight / 10 })
      }
      if (details.returnsTwice) for (const cell of alive) if (isVirtual(cell)) lasting.add(cell)
      if (details.reenters) for (const cell of alive) if (isVirtual(cell)) preserved.add(cell)
    })
  }
  for (const cell of lasting) {
    for (const other of [...neighbours.keys(), ...spareZeroPage]) separate(cell, other)
    if (code.blocks.some(({ ops }) => ops.some(({ details }) => details.reenters))) preserved.add(cell)
  }
  const early = writtenBeforeEnter(code)
  for (const cell of preserved)
    for (const other of early) if (neighbours.has(other) || isZeroPage(other)) separate(cell, other)
  return { neighbours, affinities: affinities.sort((a, b) => b.weight - a.weight), preserved, early }
}
