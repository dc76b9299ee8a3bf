/** Machine code on its way: real 6502 instructions whose operands may still be virtual cells. */

import type { AssemblyLine } from '../ir/ir.ts'
import { Loops } from '../ir/loops.ts'
import { A, C, type Cell, firstVirtual, N, V, X, Y, Z } from './cells.ts'
import { accessOf, addressCells, isPlace, type Operand, renameOperand } from './operands.ts'

export type Branch = 'bcc' | 'bcs' | 'beq' | 'bne' | 'bmi' | 'bpl' | 'bvc' | 'bvs'

export const inverse: Record<Branch, Branch> = {
  bcc: 'bcs',
  bcs: 'bcc',
  beq: 'bne',
  bne: 'beq',
  bmi: 'bpl',
  bpl: 'bmi',
  bvc: 'bvs',
  bvs: 'bvc',
}

export function isBranch(mnemonic: string): mnemonic is Branch {
  return mnemonic in inverse
}

export interface Details {
  /** A branch that hops over this one instruction. */
  readonly guard?: Branch
  /** Cells read and written beyond what the mnemonic and operand say, as by a call. */
  readonly uses?: readonly Cell[]
  readonly defines?: readonly Cell[]
  /** On a store: the work could be done in place if the cell were this one. */
  readonly tiedTo?: Cell
  /** On a call: the function may be entered again before it returns. */
  readonly reenters?: boolean
  /** On a call: `longjmp` may make it return again, from anywhere later. */
  readonly returnsTwice?: boolean
  /** On a call: it touches no memory that the program can see. */
  readonly pure?: boolean
  /** The name of the safe point just after this instruction. */
  readonly safePoint?: string
  readonly lines?: readonly AssemblyLine[]
}

/**
 * Besides the 6502's mnemonics there are: `arrive`, which defines the parameters; `enter` and `leave`, which become
 * the saving and restoring; `point`, a safe point; `assembly`; and the terminators `table`, which takes the
 * successor that X numbers, and `stop`.
 */
export interface Op {
  readonly mnemonic: string
  readonly operand: Operand | undefined
  readonly details: Details
  readonly reads: readonly Cell[]
  readonly writes: readonly Cell[]
  /** The same two again, as bits for the registers and flags and as lists for the rest. */
  readonly registersRead: number
  readonly registersWritten: number
  readonly bytesRead: readonly Cell[]
  readonly bytesWritten: readonly Cell[]
  readonly writesOperand: boolean
  /** The register that a load fills, or that a store or a transfer reads. */
  readonly loads: Cell | undefined
  readonly stores: Cell | undefined
  readonly transfers: Cell | undefined
  /** It may read or write any memory, and nothing moves across it. */
  readonly isBarrier: boolean
  /** It stays even when no cell that it writes is live. */
  readonly hasEffect: boolean
}

export interface CodeBlock {
  readonly id: number
  /** The last is the terminator. A branch takes the first successor or falls to the second. */
  ops: Op[]
  successors: CodeBlock[]
  predecessors: CodeBlock[]
  /** How often it is guessed to run. */
  weight: number
}

export class Code {
  blocks: CodeBlock[] = []
  cellCount = firstVirtual
  /** The other half of each virtual pointer, which needs two neighbouring bytes of zero page. */
  readonly partners = new Map<Cell, { readonly other: Cell; readonly isLow: boolean }>()
  /** Where callers put each byte of each parameter; empty for those that come by cc65's convention. */
  arrivals: Cell[][] = []
  /** As `joinBlocks` last found them. */
  loops = new Loops<CodeBlock>([])
  /** Hears of each renaming, with a block's instructions before and after it. */
  onRename: ((rename: (cell: Cell) => Cell, before: readonly Op[], after: readonly Op[]) => void) | undefined
  /** One more than the highest id of a block. */
  blockCount = 0

  newCell(): Cell {
    return this.cellCount++
  }

  newPair(): [Cell, Cell] {
    const low = this.newCell()
    const high = this.newCell()
    this.partners.set(low, { other: high, isLow: true }).set(high, { other: low, isLow: false })
    return [low, high]
  }

  newBlock(): CodeBlock {
    const block = { id: this.blockCount++, ops: [], successors: [], predecessors: [], weight: 1 }
    this.blocks.push(block)
    return block
  }

  /** A block with the same instructions, as other objects, and no successors. */
  copyOf({ ops }: CodeBlock): CodeBlock {
    const copy = Object.assign(this.newBlock(), { ops: ops.map((each) => ({ ...each })) })
    this.onRename?.((cell) => cell, ops, copy.ops)
    return copy
  }

  rename(rename: (cell: Cell) => Cell): void {
    this.renameIn(this.blocks, rename)
    this.arrivals = this.arrivals.map((cells) => cells.map(rename))
  }

  renameIn(blocks: Iterable<CodeBlock>, rename: (cell: Cell) => Cell): void {
    for (const block of blocks) {
      const before = block.ops
      block.ops = before.map((each) => renameOp(each, rename))
      this.onRename?.(rename, before, block.ops)
    }
  }
}

interface Effects {
  /** One string for each mnemonic, so that comparing two takes no time. */
  readonly mnemonic: string
  readonly reads: readonly Cell[]
  readonly writes: readonly Cell[]
  readonly operand: 'none' | 'read' | 'write' | 'modify'
  readonly isBarrier: boolean
  readonly isAlwaysKept: boolean
  readonly loads: Cell | undefined
  readonly stores: Cell | undefined
  readonly transfers: Cell | undefined
}

const barriers = new Set('jsr arrive enter leave point assembly'.split(' '))
const alwaysKept = new Set([...barriers, ...Object.keys(inverse), ...'jmp rts stop table pha pla php plp'.split(' ')])
const effects = new Map<string, Effects>()
/** The engine keeps one copy of a string that has been a property's name. */
const interned = (text: string) => Object.keys({ [text]: true })[0]
function define(mnemonics: string, operand: Effects['operand'], reads: Cell[], writes: Cell[]): void {
  for (const mnemonic of mnemonics.split(' ')) {
    const loads = /^ld.$/.test(mnemonic) ? writes[0] : undefined
    const [stores, transfers] = [/^st[axy]$/, /^t..$/].map((pattern) => (pattern.test(mnemonic) ? reads[0] : undefined))
    const isBarrier = barriers.has(mnemonic)
    const isAlwaysKept = alwaysKept.has(mnemonic)
    effects.set(mnemonic, {
      mnemonic: interned(mnemonic),
      operand,
      reads,
      writes,
      isBarrier,
      isAlwaysKept,
      loads,
      stores,
      transfers,
    })
  }
}
for (const [name, register] of Object.entries({ a: A, x: X, y: Y })) {
  define(`ld${name}`, 'read', [], [register, N, Z])
  define(`st${name}`, 'write', [register], [])
  define(name === 'a' ? 'cmp' : `cp${name}`, 'read', [register], [N, Z, C])
  if (name === 'a') continue
  define(`in${name} de${name}`, 'none', [register], [register, N, Z])
  define(`ta${name}`, 'none', [A], [register, N, Z])
  define(`t${name}a`, 'none', [register], [A, N, Z])
}
define('and ora eor', 'read', [A], [A, N, Z])
define('adc sbc', 'read', [A, C], [A, N, Z, C, V])
define('inc dec', 'modify', [], [N, Z])
define('asl lsr', 'modify', [], [N, Z, C])
define('rol ror', 'modify', [C], [N, Z, C])
define('stz', 'write', [], [])
define('clc sec', 'none', [], [C])
define('bcc bcs', 'none', [C], [])
define('beq bne', 'none', [Z], [])
define('bmi bpl', 'none', [N], [])
define('bvc bvs', 'none', [V], [])
define('pha', 'none', [A], [])
define('pla', 'none', [], [A, N, Z])
define('php', 'none', [N, Z], [])
define('plp', 'none', [], [N, Z])
define('table', 'none', [X], [A, N, Z])
define('jsr jmp rts stop arrive enter leave point assembly', 'none', [], [])

const noDetails: Details = {}
const noBytes: readonly Cell[] = []

function registersAmong(cells: readonly Cell[]): number {
  let bits = 0
  for (let index = 0; index < cells.length; index++) if (cells[index] <= V) bits |= 1 << cells[index]
  return bits
}

function bytesAmong(cells: readonly Cell[]): readonly Cell[] {
  let bytes: Cell[] | undefined
  for (let index = 0; index < cells.length; index++) {
    if (cells[index] <= V) continue
    if (bytes) bytes.push(cells[index])
    else bytes = [cells[index]]
  }
  return bytes ?? noBytes
}

/** A shift or rotation with no operand works on A. */
export function op(mnemonic: string, operand?: Operand, details = noDetails): Op {
  const known = effects.get(mnemonic) as Effects
  const target = operand
    ? operand.kind === 'cell'
      ? operand.cell
      : undefined
    : known.operand === 'modify'
      ? A
      : undefined
  const writesOperand = known.operand === 'write' || known.operand === 'modify'
  let { reads, writes } = known
  if (isPlace(operand)) reads = [...reads, ...addressCells(operand)]
  else if (target !== undefined) {
    if (known.operand !== 'write') reads = [...reads, target]
    if (writesOperand) writes = [...writes, target]
  }
  if (details.uses) reads = [...reads, ...details.uses]
  if (details.defines) writes = [...writes, ...details.defines]
  if (details.guard) {
    const kept = writes.filter((cell) => cell < C || cell > V)
    reads = [...reads, ...(effects.get(details.guard) as Effects).reads, ...kept]
  }
  const isBarrier = known.isBarrier && !details.pure
  const hasEffect = known.isAlwaysKept || (writesOperand && isPlace(operand)) || accessOf(operand) === 'volatile'
  const { loads, stores, transfers } = known
  return {
    mnemonic: known.mnemonic,
    operand,
    details,
    reads,
    writes,
    registersRead: registersAmong(reads),
    registersWritten: registersAmong(writes),
    bytesRead: bytesAmong(reads),
    bytesWritten: bytesAmong(writes),
    writesOperand,
    loads,
    stores,
    transfers,
    isBarrier,
    hasEffect,
  }
}

export function withOperand(original: Op, operand: Operand): Op {
  return op(original.mnemonic, operand, original.details)
}

export function renameOp(original: Op, rename: (cell: Cell) => Cell): Op {
  const moves = (cell: Cell) => rename(cell) !== cell
  if (!original.bytesRead.some(moves) && !original.bytesWritten.some(moves)) return original
  const { uses, defines } = original.details
  const details =
    uses || defines ? { ...original.details, uses: uses?.map(rename), defines: defines?.map(rename) } : original.details
  return op(original.mnemonic, original.operand && renameOperand(original.operand, rename), details)
}

export const registerNames = ['a', 'x', 'y']
