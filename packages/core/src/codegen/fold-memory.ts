/**
 * Selection passes every byte through a cell. This lets instructions work on memory directly: a load moves down to
 * where its byte is used, and a store moves up to where its byte is made.
 */
import { A, type Cell, isVirtual } from './cells.ts'
import { type Code, type Op, op, withOperand } from './code.ts'
import { accessOf, addressCells, cellOf, isDirect, isPlace, mayAlias, type Place } from './operands.ts'

const farthest = 48
const takesAnyOperand = new Set(['lda', 'adc', 'sbc', 'and', 'ora', 'eor', 'cmp'])

/** Whether an access to `place` must stay on its side of `other`. */
function conflicts(place: Place, isStore: boolean, other: Op): boolean {
  if (
    other.isBarrier ||
    (other.mnemonic === 'jsr' && (place.kind === 'indirect' || place.zeroPage)) ||
    addressCells(place).some((cell) => other.writes.includes(cell))
  )
    return true
  if (!isPlace(other.operand)) return false
  const accesses = [place.access, other.operand.access]
  const eitherWrites = isStore || other.writesOperand
  if (accesses.every((access) => access === 'volatile')) return true
  // A chip may switch banks, and an interrupt may look: at a buffer, say, once its count has been stored.
  if (isStore && other.writesOperand) return true
  return eitherWrites && (accesses.some((access) => access !== 'plain') || mayAlias(place, other.operand))
}

export function foldMemory(code: Code): void {
  const reads = new Uint32Array(code.cellCount)
  const writes = new Uint32Array(code.cellCount)
  for (const { ops } of code.blocks) {
    for (const each of ops) {
      for (const cell of each.reads) reads[cell]++
      for (const cell of each.writes) writes[cell]++
    }
  }
  const temporaryOf = ({ operand }: Op): Cell | undefined => {
    const cell = cellOf(operand)
    return cell !== undefined && isVirtual(cell) && writes[cell] === 1 ? cell : undefined
  }

  const sinkLoad = (ops: Op[], at: number): boolean => {
    const { mnemonic, operand: place } = ops[at]
    const store = ops[at + 1]
    const next = ops[at + 2]
    const cell = mnemonic === 'lda' && isPlace(place) && store.mnemonic === 'sta' ? temporaryOf(store) : undefined
    if (cell === undefined || !isPlace(place) || reads[cell] === 0 || next.reads.includes(A)) return false
    if (reads[cell] > 1 && !(place.access === 'plain' && isDirect(place))) return false
    const uses: number[] = []
    for (let index = at + 2; uses.length < reads[cell]; index++) {
      const user = ops[index]
      if (!user || index > at + farthest) return false
      if (user.reads.includes(cell)) {
        const takesIt = takesAnyOperand.has(user.mnemonic) || (user.mnemonic === 'ldx' && isDirect(place))
        if (!takesIt || cellOf(user.operand) !== cell) return false
        uses.push(index)
      } else if (conflicts(place, false, user)) return false
    }
    for (const index of uses) ops[index] = withOperand(ops[index], place)
    ops.splice(at, 2)
    return true
  }

  const raiseStore = (ops: Op[], at: number): boolean => {
    const load = ops[at]
    const { mnemonic, operand: place } = ops[at + 1]
    const next = ops[at + 2]
    const cell = load.mnemonic === 'lda' && mnemonic === 'sta' ? temporaryOf(load) : undefined
    if (cell === undefined || !isPlace(place) || next.reads.includes(A) || addressCells(place).includes(cell))
      return false
    for (let index = at - 1; index >= 0 && index > at - farthest; index--) {
      if (ops[index].writes.includes(cell)) {
        if (ops[index].mnemonic !== 'sta' || (accessOf(place) !== 'plain' && reads[cell] > 1 && index < at - 1))
          return false
        ops.splice(at, 2)
        ops.splice(index, +(--reads[cell] === 0), op('sta', place))
        return true
      }
      if (conflicts(place, true, ops[index])) return false
    }
    return false
  }

  for (const { ops } of code.blocks) {
    // From the last, so that a load is not held back by one that will move on.
    for (let at = ops.length - 3; at >= 0; at--) if (at + 2 < ops.length) sinkLoad(ops, at)
    for (let at = 0; at + 2 < ops.length; at++) if (raiseStore(ops, at)) at = Math.max(-1, at - 2)
  }
}
