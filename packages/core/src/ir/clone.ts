import { newBlock, newInstruction } from './builder.ts'
import type { Block, Instruction, IrFunction, Value } from './ir.ts'
import { carryOrigins, Trace } from './origins.ts'
import { isInstruction } from './values.ts'

/** A copy for `block` of `fn`, with the same operands, not yet in the block's list. */
export function cloneInstruction(fn: IrFunction, block: Block, instruction: Instruction): Instruction {
  const copy = newInstruction(fn, block, instruction, instruction.width, instruction.operands.slice(), instruction.span)
  if (copy.op === 'switch') copy.cases = [...copy.cases]
  return copy
}

/** Copies the blocks of `source` into `fn`. `substitute` may give another value for any operand. */
export function cloneBlocks(
  fn: IrFunction,
  source: IrFunction,
  substitute: (value: Value) => Value | undefined = () => undefined,
): Block[] {
  const blocks = new Array<Block>(source.nextId)
  const values = new Array<Instruction | undefined>(source.nextId)
  const originals = new Array<Instruction | undefined>(source.nextId)
  const copyOf = (value: Value) =>
    substitute(value) ?? (isInstruction(value) && originals[value.id] === value ? values[value.id] : undefined)
  const copies = source.blocks.map((block) => {
    const copy = newBlock(fn)
    blocks[block.id] = copy
    for (const instruction of block.instructions) {
      const clone = cloneInstruction(fn, copy, instruction)
      originals[instruction.id] = instruction
      values[instruction.id] = clone
      copy.instructions.push(clone)
    }
    return copy
  })
  for (const [index, copy] of copies.entries()) {
    copy.successors = source.blocks[index].successors.map(({ id }) => blocks[id])
    copy.predecessors = source.blocks[index].predecessors.map(({ id }) => blocks[id])
    for (const { operands } of copy.instructions) {
      for (let at = 0; at < operands.length; at++) operands[at] = copyOf(operands[at]) ?? operands[at]
    }
  }
  if (source.trace && fn.trace) {
    const instructions = copies.flatMap((copy) => copy.instructions)
    carryOrigins(instructions, source.trace, fn.trace, copyOf)
  }
  return copies
}

export function cloneFunction(source: IrFunction): IrFunction {
  const fn: IrFunction = {
    ...source,
    blocks: [],
    slots: [...source.slots],
    nextId: 0,
    trace: source.trace && new Trace(),
  }
  cloneBlocks(fn, source)
  return fn
}
