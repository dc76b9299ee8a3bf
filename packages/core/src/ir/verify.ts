import { Dominators, reversePostorder } from './dominators.ts'
import type { Block, Instruction, IrFunction } from './ir.ts'
import { printFunction } from './print.ts'
import { isBinary, isCast, isCompare, isInstruction } from './values.ts'

function successorCount(instruction: Instruction): number | undefined {
  if (instruction.op === 'switch') return instruction.cases.length + 1
  return ({ jump: 1, branch: 2, return: 0, unreachable: 0 } as Record<string, number>)[instruction.op]
}

function widthsAgree(fn: IrFunction, { op, width, operands }: Instruction): boolean {
  const [first, second] = operands.map((operand) => operand.width)
  if (op === 'shl' || op === 'lshr' || op === 'ashr') return first === width && second === 1
  if (isBinary(op)) return first === width && second === width
  if (isCompare(op)) return width === 1 && first === second
  if (isCast(op)) return op === 'trunc' ? first > width : first < width
  if (op === 'phi') return operands.every((operand) => operand.width === width)
  if (op === 'load' || op === 'store' || op === 'call') return first === 2
  return op !== 'return' || (first ?? 0) === fn.signature.result
}

/** What `formAddresses` adds to a load or store: an index is one byte, and comes with an offset. */
function isWellAddressed(instruction: Instruction): boolean {
  if (instruction.op !== 'load' && instruction.op !== 'store') return true
  const [index, ...extra] = instruction.operands.slice(instruction.op === 'load' ? 1 : 2)
  return !index || (index.width === 1 && instruction.offset !== undefined && extra.length === 0)
}

/** Throws where `fn` breaks a rule of the IR. That is a fault of the compiler, never of its input. */
export function verify(fn: IrFunction, stage = 'input'): void {
  const check = (holds: boolean, rule: string, { id }: Block | Instruction) => {
    if (!holds) throw new Error(`after ${stage}, ${id} breaks the rule that ${rule}\n${printFunction(fn)}`)
  }
  const order = reversePostorder(fn.blocks[0])
  const reached = new Set(order)
  const dominators = new Dominators(order)
  const positions = new Map(fn.blocks.flatMap((block) => block.instructions.map((it, index) => [it, index] as const)))
  const count = (blocks: Block[], block: Block) => blocks.filter((other) => other === block).length
  check(fn.blocks[0].predecessors.length === 0, 'the entry has no predecessor', fn.blocks[0])
  const slots = new Set(fn.slots)
  check(new Set(fn.slots.map(({ name }) => name)).size === slots.size, 'each slot has its own name', fn.blocks[0])
  for (const block of order) {
    for (const next of block.successors) {
      check(count(next.predecessors, block) === count(block.successors, next), 'edges are listed at both ends', block)
    }
    for (const before of block.predecessors) check(before.successors.includes(block), 'edges are real', block)
    check(block.instructions.length > 0, 'a block has a terminator', block)
    for (const [index, instruction] of block.instructions.entries()) {
      const last = index === block.instructions.length - 1
      check(successorCount(instruction) === (last ? block.successors.length : undefined), 'a terminator ends', block)
      check(instruction.block === block, 'an instruction knows its block', instruction)
      check(widthsAgree(fn, instruction), 'widths agree', instruction)
      check(isWellAddressed(instruction), 'an index is one byte, beside an offset', instruction)
      if (instruction.op === 'phi') {
        check(index === 0 || block.instructions[index - 1].op === 'phi', 'phis come first', instruction)
        check(instruction.operands.length === block.predecessors.length, 'a phi covers each edge', instruction)
      }
      for (const [at, operand] of instruction.operands.entries()) {
        const user = instruction.op === 'phi' ? block.predecessors[at] : block
        if (operand.op === 'slot') check(slots.has(operand.slot), "a slot is its function's", instruction)
        if (!isInstruction(operand) || !reached.has(user)) continue
        const position = positions.get(operand)
        const before = instruction.op === 'phi' || operand.block !== block || (position ?? index) < index
        const dominated = position !== undefined && before && dominators.dominates(operand.block, user)
        check(dominated, 'a definition dominates its uses', instruction)
      }
    }
  }
}
