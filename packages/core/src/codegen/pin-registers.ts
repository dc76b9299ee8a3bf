/** Gives X or Y to a virtual cell for its whole life, where that saves most: loop counters and indexes. */
import { gather } from '../source/lists.ts'
import { type Cell, isVirtual, X, Y } from './cells.ts'
import { type Code, isBranch, type Op, op, registerNames, withOperand } from './code.ts'
import { Liveness } from './liveness.ts'
import { cellOf, inCell, isPlace, renameOperand } from './operands.ts'

const bitX = 1 << X
const bitY = 1 << Y

/** The registers, as bits, that can index an instruction's operand; none if it needs no index. */
export function indexChoices({ operand, mnemonic, writesOperand }: Op): number {
  if (operand?.kind === 'indirect') return bitY
  if (operand?.kind !== 'memory' || operand.index === undefined) return 0
  return writesOperand && mnemonic !== 'sta' ? bitX : bitX | bitY
}

interface Site {
  readonly op: Op
  /** X and Y, as bits, where they hold something before and after the instruction. */
  before: number
  after: number
  /** The registers of which one must be free to load an index into. */
  needs: number
}

interface Candidate {
  readonly cell: Cell
  /** Cycles saved, by how often they are run. */
  gain: number
  allowed: number
  readonly liveBefore: Site[]
  /** With the places where it is written. */
  readonly liveAfter: Site[]
}

/** Notes what keeping `cell` in a register would do to an instruction that mentions it. */
function weigh(candidate: Candidate, ops: readonly Op[], index: number, weight: number): void {
  const each = ops[index]
  const { mnemonic, operand } = each
  const register = each.loads ?? each.stores
  const mentions = (other: Op | undefined, expected: string) =>
    other?.mnemonic === expected && cellOf(other.operand) === candidate.cell
  let gain = 0
  if (isPlace(operand) && operand.index === candidate.cell) {
    candidate.allowed &= operand.kind === 'indirect' && operand.offset !== 0 ? 0 : indexChoices(each)
    gain = 2
  } else if (cellOf(operand) !== candidate.cell) candidate.allowed = 0
  else if (mnemonic === 'inc' || mnemonic === 'dec') gain = 3
  else if (register === X || register === Y) {
    candidate.allowed &= 1 << register
    gain = 3
  } else if (mnemonic === 'sta') gain = mentions(ops[index + 1], 'lda') ? 0 : 1
  else if (mnemonic === 'lda') {
    const next = ops[index + 1].mnemonic
    gain = mentions(ops[index - 1], 'sta') ? 0 : next === 'cmp' || isBranch(next) ? 2 : 1
  } else if (each.writesOperand) candidate.allowed = 0
  else gain = -3
  candidate.gain += gain * weight
}

function cellsOf({ bytesRead, bytesWritten }: Op): readonly Cell[] {
  if (bytesRead.length + bytesWritten.length === 0) return bytesRead
  return [...bytesRead, ...bytesWritten].filter((cell, index, all) => isVirtual(cell) && all.indexOf(cell) === index)
}

function findCandidates(code: Code): Candidate[] {
  const liveness = new Liveness(code)
  const candidates = new Map<Cell, Candidate>()
  for (const { ops, weight } of code.blocks) {
    for (const [index, each] of ops.entries()) {
      for (const cell of cellsOf(each)) {
        if (code.partners.has(cell)) continue
        const candidate = candidates.get(cell) ?? { cell, gain: 0, allowed: bitX | bitY, liveBefore: [], liveAfter: [] }
        candidates.set(cell, candidate)
        weigh(candidate, ops, index, weight)
      }
    }
  }
  for (const [cell, { gain, allowed }] of candidates) if (gain <= 0 || allowed === 0) candidates.delete(cell)
  for (const block of candidates.size > 0 ? code.blocks : []) {
    const registers = liveness.registers(block)
    liveness.walk(block, (each, live, index) => {
      const site = {
        op: each,
        before: registers[index],
        after: registers[index + 1] | each.registersWritten,
        needs: indexChoices(each),
      }
      for (const cell of [...live.bytes(), ...cellsOf(each).filter((it) => !live.has(it))]) {
        const candidate = candidates.get(cell)
        if (!candidate) continue
        const isWritten = each.writes.includes(cell)
        if (isWritten || live.has(cell)) candidate.liveAfter.push(site)
        if (each.reads.includes(cell) || !isWritten) candidate.liveBefore.push(site)
        if (each.details.reenters) candidate.allowed = 0
      }
    })
  }
  return [...candidates.values()].sort((a, b) => b.gain - a.gain)
}

function indexes({ op: { operand } }: Site, cell: Cell): boolean {
  return isPlace(operand) && operand.index === cell
}

function isFree({ cell, allowed, liveBefore, liveAfter }: Candidate, bit: number): boolean {
  if (!(allowed & bit) || liveAfter.some(({ after }) => after & bit)) return false
  return liveBefore.every((site) => site.needs === 0 || indexes(site, cell) || site.needs & ~site.before & ~bit)
}

function rewrite(code: Code, each: Op, pinned: ReadonlyMap<Cell, Cell>): Op[] {
  const { mnemonic, operand, details } = each
  if (isPlace(operand)) {
    const renamed = renameOperand(operand, (cell) => pinned.get(cell) ?? cell)
    return [renamed === operand ? each : withOperand(each, renamed)]
  }
  const register = pinned.get(cellOf(operand) ?? -1)
  if (register === undefined) return [each]
  const name = registerNames[register]
  const direct = ({ lda: `t${name}a`, sta: `ta${name}`, inc: `in${name}`, dec: `de${name}` } as Record<string, string>)[
    mnemonic
  ]
  if (direct) return [op(direct, undefined, details)]
  if (mnemonic === `ld${name}` || mnemonic === `st${name}`) return []
  const aside = inCell(code.newCell())
  return [op(`st${name}`, aside), withOperand(each, aside)]
}

export function pinRegisters(code: Code): void {
  const pinned = new Map<Cell, Cell>()
  for (const candidate of findCandidates(code)) {
    const register = [X, Y].find((it) => isFree(candidate, 1 << it))
    if (register === undefined) continue
    pinned.set(candidate.cell, register)
    for (const site of candidate.liveAfter) site.after |= 1 << register
    for (const site of candidate.liveBefore) {
      site.before |= 1 << register
      if (indexes(site, candidate.cell)) site.needs = 0
    }
  }
  if (pinned.size === 0) return
  for (const block of code.blocks) {
    code.onRename?.((cell) => pinned.get(cell) ?? cell, block.ops, block.ops)
    block.ops = gather(block.ops, (each) => rewrite(code, each, pinned))
  }
}
