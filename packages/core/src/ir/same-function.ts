/** Tells whether two functions would compile to the same code. Their places in the source do not count. */
import { sameData } from '../source/same-data.ts'
import type { Block, Instruction, IrFunction, Value } from './ir.ts'
import { isInstruction, sameValue } from './values.ts'

const placeInSource = { span: undefined, extent: undefined, trace: undefined }
const headOf = (fn: IrFunction) => ({ ...fn, ...placeInSource, blocks: undefined, nextId: undefined })

/** Blocks and instructions by their order, since ids depend on what passes have come and gone. */
function positionsIn({ blocks, nextId }: IrFunction): number[] {
  const positions: number[] = new Array(nextId)
  let count = 0
  for (const { id, instructions } of blocks) {
    positions[id] = count++
    for (const instruction of instructions) positions[instruction.id] = count++
  }
  return positions
}

/** Every member that is not compared elsewhere, so that one which the IR gains counts with no change here. */
function sameDetails(a: Instruction, b: Instruction): boolean {
  const first: Record<string, unknown> = a
  const second: Record<string, unknown> = b
  for (const name in first) {
    const value = first[name]
    if (name === 'id' || name === 'operands' || name === 'block' || name === 'span') continue
    if (value !== second[name] && !sameData(value, second[name])) return false
  }
  return true
}

function pairwise<Item>(a: readonly Item[], b: readonly Item[], isSame: (a: Item, b: Item) => boolean): boolean {
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) if (!isSame(a[index], b[index])) return false
  return true
}

export function sameFunction(a: IrFunction, b: IrFunction): boolean {
  if (a.blocks.length !== b.blocks.length || !sameData(headOf(a), headOf(b))) return false
  const inA = positionsIn(a)
  const inB = positionsIn(b)
  const samePlace = (x: Block | Instruction, y: Block | Instruction) => inA[x.id] === inB[y.id]
  const sameOperand = (x: Value, y: Value) => {
    if (x.op === 'slot') return y.op === 'slot' && x.slot.name === y.slot.name && x.offset === y.offset
    return isInstruction(x) ? isInstruction(y) && samePlace(x, y) : sameValue(x, y)
  }
  const sameInstruction = (x: Instruction, y: Instruction) =>
    pairwise(x.operands, y.operands, sameOperand) && sameDetails(x, y)
  const sameBlock = (x: Block, y: Block) =>
    pairwise(x.successors, y.successors, samePlace) &&
    pairwise(x.predecessors, y.predecessors, samePlace) &&
    pairwise(x.instructions, y.instructions, sameInstruction)
  return pairwise(a.blocks, b.blocks, sameBlock)
}
